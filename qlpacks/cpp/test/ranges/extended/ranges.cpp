#include <string>

template <class T> void show(T);
int doubled(int);

static int next(int value) {
  show(value); // $ range=-3..8
  return value + 1;
}

static int depth(int level) { return level > 0 ? depth(level - 1) : 0; }

void uses(const std::string &text, signed char small) {
  show(text.size() + 1); // $ range=1..1001
  show(doubled(small)); // $ range=-256..254
  next(-3);
  show(next(8)); // $ range=-2..9
  show(depth(2) & 3); // $ range=0..3
}
