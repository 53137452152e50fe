#include <iostream>
#include <stdexcept>
#include <string>

char *source();
void sink(const char *);
bool safe(const char *);

constexpr bool raw = false;
static int changed = 0;

static bool off() { return false; }
static void bump(int &n) { n++; }
static void refuse() { throw std::runtime_error("no"); }
void change() { changed = 1; }

void references() {
  if (raw || off()) sink(source());
  if (changed) sink(source()); // $ value
  int passed = 0;
  bump(passed);
  if (passed) sink(source()); // $ value
  int read = 0;
  std::cin >> read;
  if (read) sink(source()); // $ value
  int bound = 0;
  int &other = bound;
  other = 1;
  if (bound) sink(source()); // $ value
  int captured = 0;
  auto set = [&] { captured = 1; };
  set();
  if (captured) sink(source()); // $ value
  static int calls = 0;
  if (calls++) sink(source()); // $ value
  int pointed = 0;
  int *pointer = &pointed;
  pointed = 0;
  *pointer = 2;
  if (pointed) sink(source()); // $ value
  int counts[1] = {0};
  bump(counts[0]);
  if (counts[0]) sink(source()); // $ value
  volatile int signalled = 0;
  if (signalled) sink(source()); // $ value
}

void guards() {
  char *a = source(), *b = source();
  if (!safe(a)) refuse();
  sink(a);
  try {
    if (!safe(b)) refuse();
  } catch (...) {
  }
  sink(b); // $ value
}
