#include <stdio.h>
#include <string.h>
const char *source(void);
int sink(const char *);

struct req { char path[256]; char *user; };
typedef int (*handler_t)(struct req *);
static int get(struct req *r) { return sink(r->path); } // $ taint
static int who(struct req *r) { return sink(r->user); }
static struct { const char *name; handler_t fn; } table[] = { {"get", get}, {"who", who}, {NULL, NULL} };
static handler_t hooks[8]; static int count;
static void on(handler_t h) { hooks[count++] = h; }
static int hook(struct req *r) { return sink(r->path); } // $ taint
static void each(char **items, int n, void (*f)(const char *, void *), void *ctx) { for (int i = 0; i < n; i++) f(items[i], ctx); }
static void runit(const char *s, void *ctx) { sink(s); } // $ taint
static void safeit(const char *s, void *ctx) { sink(s); }
struct err { char msg[128]; };
static int parse(const char *s, struct err *e) { snprintf(e->msg, sizeof e->msg, "bad %s", s); return -1; }
void serve(void) {
  struct req r; r.user = "nobody";
  strcpy(r.path, source());
  for (int i = 0; table[i].name; i++) table[i].fn(&r);
  on(hook);
  for (int i = 0; i < count; i++) hooks[i](&r);
  char *a[] = { r.path }; char *b[] = { "ls" };
  each(a, 1, runit, NULL);
  each(b, 1, safeit, NULL);
  struct err e;
  if (parse(r.path, &e)) sink(e.msg); // $ taint
}

static void verb1(const char *s) {}
static void verb2(const char *s) {}
static void verb3(const char *s) {}
static void verb4(const char *s) {}
static void verb5(const char *s) {}
static void verb6(const char *s) {}
static void verb7(const char *s) {}
static void verb8(const char *s) {}
static void last(const char *s) { sink(s); } // $ value

// More rows than a field that is assigned here and there may have functions.
static const struct verb { int code; void (*run)(const char *); } verbs[] = {
  {1, verb1}, {2, verb2}, {3, verb3}, {4, verb4}, {5, verb5}, {6, verb6}, {7, verb7}, {8, verb8}, {9, last},
};

void obey(int index) { verbs[index].run(source()); }
