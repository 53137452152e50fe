external predicate next(int node, int after);

external predicate defines(int node, int variable);

predicate reaches(int definition, int node) {
  exists(int variable | defines(definition, variable) and next(definition, node))
  or
  exists(int before, int variable | reaches(definition, before) and defines(definition, variable) and not defines(before, variable) and next(before, node))
}

select count(int definition, int node | reaches(definition, node))
