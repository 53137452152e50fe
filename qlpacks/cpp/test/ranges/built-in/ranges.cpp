#include <algorithm>
#include <array>
#include <vector>

template <class T> void show(T);

void guards(int a, unsigned long wide) {
  if (a > 0 && a <= 10) show(a); // $ range=1..10
  if (a >= 0 && a < 5 && a != 0) show(a); // $ range=1..4
  if ((unsigned)a < 8) show(a); // $ range=0..7
  if (!a) show(a); // $ range=0..0
  if (wide < 0xffffffffffffffff) show(wide + 1); // $ range=1..18446744073709551615
  show(wide + 1); // $ range=0..18446744073709551615 overflow
}

void operators(unsigned char a, signed char b) {
  show(a & 12); // $ range=0..12
  show(a | 256); // $ range=256..511
  show(a << 2); // $ range=0..1020
  show(b >> 1); // $ range=-64..63
  show(b * b); // $ range=-16256..16384
  show(1000 / a); // $ range=3..1000
  show(b % 10); // $ range=-9..9
  show(std::min<int>(a, 7)); // $ range=0..7
  int c = a;
  c *= -2;
  c /= 5;
  show(c); // $ range=-102..0
}

void loops(int limit) {
  for (int i = 0; i < 10; i++) show(i); // $ range=0..9
  for (int i = 100; i > 0; i -= 3) show(i); // $ range=1..100
  for (int i = 0; limit--; i = (i + 1) % 7) show(i); // $ range=0..6
  for (unsigned char i = 250; limit--; i++) show(i); // $ range=0..255
}

void relations(const std::vector<int> &list, std::array<int, 4> &four, size_t n, unsigned b, unsigned c) {
  if (n <= list.size()) show(list.size() - n); // $ range=0..18446744073709551615
  show(list.size() - n); // $ range=0..18446744073709551615 underflow
  unsigned a = std::min(b, c);
  show(c - a); // $ range=0..4294967295
  show(four.size()); // $ range=4..4
}

struct Flags { unsigned mode : 3; int count; };

void memory(Flags *flags) {
  show(flags->mode); // $ range=0..7
  flags->count = 5;
  show(flags->count); // $ range=5..5
}
