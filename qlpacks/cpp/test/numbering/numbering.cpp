#define SQUARE(x) ((x) * (x))
template <class A, class B> void pair(A, B) __attribute__((pure));
struct Point { int x, y; };
int change(Point *);
int half(int a) { return a / 2; }

void test(int a, int b, Point *p) {
  int copy = a;
  pair(a + 1, a + 1); // value, shape
  pair(a + 1, copy + 1); // value
  pair(a + 1, 1 + a); // neither
  pair(16, 0x10); // value, shape
  pair(p->x, p->x); // value, shape
  pair(p->x, (*p).x); // value
  pair(p->x, p->y); // neither
  pair(change(p), change(p)); // shape
  pair(half(a), half(copy)); // value
  int before = p->x;
  change(p);
  pair(before, p->x); // neither
  p->y = b;
  pair(p->y, b); // value
  pair(SQUARE(b + 1), (b + 1) * (b + 1)); // value, shape
  pair(new int[a], new int[a]); // shape
  pair(new int[a], new int[b]); // neither
  pair(sizeof(int), sizeof(unsigned)); // value
  pair(Point{1, 2}, Point{1, 2}); // shape
  pair(Point{1, 2}, Point{2, 1}); // neither
  pair(a ? throw 1 : 0, a ? throw 1 : 0); // shape
  pair((delete p, 0), (delete[] p, 0)); // value
}
