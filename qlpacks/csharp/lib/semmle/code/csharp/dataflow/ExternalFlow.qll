/** Provides what models name. */

private import csharp
private import quern.program.Semantics as Shared

/** Holds if a model makes `node` a source of the given kind, which is a threat model. */
predicate sourceNode = Shared::sourceNode/2;

/** Holds if a model makes `node` a sink of the given kind. */
predicate sinkNode = Shared::sinkNode/2;
