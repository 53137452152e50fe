#include <stdlib.h>
#include <string.h>

char *source(void);
void sink(const char *);
int safe(const char *);
void fill(void *);

static const int limit = 40;
int verbose = 0;
enum mode { FAST, SLOW };

void values(void) {
  int n = 7;
  unsigned none = 0;
  if (n / 2 != 3 || limit < n || none - 1 < 5) sink(source());
  if (verbose) sink(source()); // $ value
  enum mode mode = SLOW;
  switch (mode) {
    case FAST: sink(source()); break;
    case SLOW: sink(source()); break; // $ value
  }
  int filled = 0;
  fill(&filled);
  if (filled) sink(source()); // $ value
  const char *name = "fast", *empty = "";
  if (strcmp(name, "fast") != 0 || strlen(name) != 4) sink(source());
  if (strlen(name + 1) == 3) sink(source()); // $ value
  if (empty) sink(source()); // $ value
  char buffer[8] = "fast";
  fill(buffer);
  if (strcmp(buffer, "fast") != 0) sink(source()); // $ value
  char *items[2] = {"a", source()};
  sink(items[n - 7]);
  sink(items[n - 6]); // $ value
}

static void die(void) { exit(1); }
static void die_loudly(void) { fill(0); die(); }
static void warn(int strict) { if (strict) die(); }

void endings(int strict) {
  char *a = source();
  if (!safe(a)) warn(strict);
  sink(a); // $ value
  if (!safe(a)) die_loudly();
  sink(a);
}
