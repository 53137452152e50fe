#include <stdio.h>
#include <string.h>

char *source(void);
void sink(const void *);
int safe(const char *);

struct pair { char *first, *second; };
union either { char *text; void *raw; };
static char *shared, *untouched;

static void fill(char **out) { *out = source(); }
static void fillFirst(struct pair *pair) { pair->first = source(); }
static char *same(char *text) { return text; }
static void show(char *text) { sink(text); } // $ value
static void hide(char *text) { sink(text); }
static void (*const handlers[])(char *) = { show };

void variables(int flag) {
  char *text = source();
  sink(text); // $ value
  sink(text + 1); // $ value
  sink(flag ? "a" : text); // $ value
  if (safe(text)) sink(text);
  if (safe(text) != 0) sink(text);
  if (strcmp(text, "fixed") == 0) sink(text); // $ value
  text = "clean";
  sink(text);
}

void outParameters(void) {
  char *text, *other = "";
  fill(&text);
  sink(text); // $ value
  sink(other);
  sink(same(text)); // $ value
  sink(same(other));
}

void fields(void) {
  struct pair pair, copy;
  union either either;
  fillFirst(&pair);
  copy = pair;
  sink(copy.first); // $ value
  sink(copy.second);
  either.text = source();
  sink(either.raw); // $ value
}

void setGlobal(void) { shared = source(); }

void useGlobal(void) {
  sink(shared); // $ value
  sink(untouched);
}

void functionPointers(int index) {
  void (*other)(char *) = hide;
  handlers[index](source());
  other("clean");
}

void buffers(void) {
  char copied[64], printed[64], clean[64];
  strcpy(copied, source());
  snprintf(printed, sizeof printed, "<%s>", copied);
  strcpy(clean, "clean");
  sink(printed); // $ taint
  sink(clean);
}
