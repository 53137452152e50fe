external predicate edge(int a, int b);

predicate path(int a, int b) {
  edge(a, b)
  or
  exists(int middle | path(a, middle) and edge(middle, b))
}

select count(int a, int b | path(a, b))
