external predicate link(int a, int b);

predicate triangle(int a, int b, int c) { link(a, b) and link(b, c) and link(c, a) }

select count(int a, int b, int c | triangle(a, b, c))
