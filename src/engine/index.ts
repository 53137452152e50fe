export { type CompiledPredicate, deserialise, serialise } from "./compiled.ts";
export { type Budget, EvaluationStopped, type Limits } from "./evaluate/budget.ts";
export { Evaluator, type Inputs, type Memory } from "./evaluate/evaluator.ts";
export { type PredicateProfile, Profiler } from "./evaluate/profiler.ts";
export { FIRST_CONSTRUCTED_ENTITY } from "./operators/construct.ts";
export { optimise } from "./optimise/optimiser.ts";
export { sharedTable } from "./parallel/divide.ts";
