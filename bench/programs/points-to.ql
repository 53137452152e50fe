external predicate allocate(int variable, int object);

external predicate assign(int to, int origin);

external predicate load(int to, int base, int field);

external predicate store(int base, int field, int origin);

predicate points(int variable, int object) {
  allocate(variable, object)
  or
  exists(int origin | points(origin, object) and assign(variable, origin))
  or
  exists(int base, int holder, int field | points(base, holder) and load(variable, base, field) and heap(holder, field, object))
}

predicate heap(int holder, int field, int object) {
  exists(int base, int origin | points(base, holder) and store(base, field, origin) and points(origin, object))
}

select count(int variable, int object | points(variable, object))
