#include <pthread.h>
#include <stdlib.h>

const char *source(void);
void sink(const char *);

struct ops { void (*read)(const char *); void (*write)(const char *); };
static void disk_read(const char *s) { sink(s); } // $ value
static void disk_write(const char *s) { sink(s); }
static const struct ops disk = {.read = disk_read, .write = disk_write};
struct device { const struct ops *ops; };

void mount(struct device *d) { d->ops = &disk; }
void use(struct device *d) { d->ops->read(source()); d->ops->write("fixed"); }

typedef void (*callback)(void *data, const char *s);
struct watch { callback cb; void *data; struct watch *next; };
struct state { const char *name; const char *kind; };
static struct watch *watches;

static void add_watch(callback cb, void *data) {
  struct watch *w = malloc(sizeof *w);
  w->cb = cb;
  w->data = data;
  w->next = watches;
  watches = w;
}

static void changed(void *data, const char *s) {
  struct state *state = data;
  sink(s); // $ value
  sink(state->name); // $ value
  sink(state->kind);
}

void start(void) {
  struct state *state = malloc(sizeof *state);
  state->name = source();
  add_watch(&changed, state);
}

void notify(void) { for (struct watch *w = watches; w; w = w->next) (*w->cb)(w->data, source()); }

static void *worker(void *arg) { sink(((struct state *)arg)->name); return NULL; } // $ value

void spawn(void) {
  pthread_t thread;
  struct state state = {source(), "a"};
  pthread_create(&thread, NULL, worker, &state);
}

static void chosen(const char *s) { sink(s); } // $ value
static void (*pick(int n))(const char *) { return n ? chosen : NULL; }
void picked(int n) { pick(n)(source()); }

static int load(const char *s, const char **error) { *error = s; return -1; }

void outputs(struct state *p) {
  const char *error = NULL;
  sink(error);
  if (load(source(), &error) < 0) sink(error); // $ value
  p->name = source();
  struct state copy = *p;
  p->name = "fixed";
  sink(copy.name); // $ value
  sink(p->name);
}

struct session { struct state own; struct state *shared; };

void stored(struct session *s, struct state a, struct state b) {
  s->own = a;
  a.name = source();
  sink(s->own.name);
  s->shared = &b;
  b.name = source();
  sink(s->shared->name); // $ value
}
