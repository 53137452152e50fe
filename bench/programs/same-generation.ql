external predicate parent(int child, int above);

predicate same(int x, int y) {
  exists(int above | parent(x, above) and parent(y, above) and x != y)
  or
  exists(int a, int b | same(a, b) and parent(x, a) and parent(y, b))
}

select count(int x, int y | same(x, y))
