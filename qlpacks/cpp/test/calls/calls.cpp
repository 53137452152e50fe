#include <functional>
#include <stdexcept>
#include <string>

const char *source();
void sink(const char *);

static void run(const char *s) { sink(s); } // $ value
static void note(const char *s) { sink(s); }
static void named(const char *s) { sink(s); } // $ value

struct Command { const char *name; void (*handle)(const char *); };
static Command commands[] = {{"named", named}};
static void (*const table[])(const char *) = {run, note};

static const char *same(const char *s) { return s; }
static const char *fixed(const char *) { return "fixed"; }
static const char *apply(const char *(*change)(const char *), const char *s) { return change(s); }

void functions(int index) {
  table[0](source());
  commands[index].handle(source());
  sink(apply(same, source())); // $ value
  sink(apply(fixed, source()));
  std::function<void(const char *)> hook = [](const char *s) { sink(s); }; // $ value
  hook(source());
}

struct Store { virtual void find(const char *s) = 0; };
struct Chosen : Store { void find(const char *s) override { sink(s); } }; // $ value
struct Unused : Store { void find(const char *s) override { sink(s); } };

void dispatch() {
  Store *store = new Chosen();
  store->find(source());
}

struct Refused { const char *user; const char *code; };
struct Missing : std::runtime_error {
  Missing(const char *page) : std::runtime_error(page) {}
};

static void bad(const char *s) { throw std::runtime_error(s); }
static void miss(const char *s) { throw Missing(s); }
static void refuse(const char *s) { throw Refused{s, "403"}; }

void failures() {
  try { bad(source()); } catch (const std::exception &e) { sink(e.what()); } // $ taint
  try { bad("fixed"); } catch (const std::exception &e) { sink(e.what()); }
  try { miss(source()); } catch (const Missing &e) { sink(e.what()); } // $ taint
  try { refuse(source()); } catch (const Refused &e) {
    sink(e.user); // $ value
    sink(e.code);
  }
}

struct Track { const char *path; };

static void byValue(Track t) { t.path = source(); }
static void byPointer(Track *t) { t->path = source(); }
static void byReference(Track &t) { t.path = source(); }
static Track *self(Track *t) { return t; }

void order(Track *t) {
  sink(t->path);
  t->path = source();
  sink(t->path); // $ value
  t->path = "fixed";
  sink(t->path);
}

void copies(Track a, Track b, Track c, Track d, Track *e) {
  Track other = a;
  other.path = source();
  sink(a.path);
  byValue(b);
  sink(b.path);
  byPointer(&c);
  sink(c.path); // $ value
  byReference(d);
  sink(d.path); // $ value
  self(e)->path = source();
  sink(e->path); // $ value
}
