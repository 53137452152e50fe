/** Provides expressions by the context that they read. Names are in lower case, since GitHub ignores case. */

private import codeql.actions.Ast

/** An expression that reads a context. */
class SimpleReferenceExpression extends Expression {
  Reference reference;

  SimpleReferenceExpression() { reference = this.getAReference() }

  /** Gets the name of the value that it reads, such as an output's. */
  string getFieldName() {
    if reference.getContext() = ["steps", "needs", "jobs"]
    then reference.getSegment(2) = "outputs" and result = reference.getSegment(3)
    else result = reference.getSegment(1)
  }

  /** Gets the step, job, input or value that it reads from. */
  AstNode getTarget() { result = targetOf(reference) }
}

/** An expression that reads `github`. */
class GitHubExpression extends SimpleReferenceExpression {
  GitHubExpression() { reference.getContext() = "github" }
}

/** An expression that reads `secrets`. */
class SecretsExpression extends Expression {
  SecretsExpression() { this.getAReference().getContext() = "secrets" }

  /** Gets the name of a secret that it reads. */
  string getFieldName() {
    result =
      any(Reference secret | secret = this.getAReference() and secret.getContext() = "secrets")
          .getSegment(1)
  }
}

/** An expression that reads `steps`. */
class StepsExpression extends SimpleReferenceExpression {
  StepsExpression() { reference.getContext() = "steps" }

  /** Gets the id of the step. */
  string getStepId() { result = reference.getSegment(1) }
}

/** An expression that reads `needs`. */
class NeedsExpression extends SimpleReferenceExpression {
  NeedsExpression() { reference.getContext() = "needs" }

  /** Gets the id of the job. */
  string getNeededJobId() { result = reference.getSegment(1) }
}

/** An expression that reads `jobs`, in the outputs of a reusable workflow. */
class JobsExpression extends SimpleReferenceExpression {
  JobsExpression() { reference.getContext() = "jobs" }
}

/** An expression that reads `inputs`. */
class InputsExpression extends SimpleReferenceExpression {
  InputsExpression() { reference.getContext() = "inputs" }
}

/** An expression that reads `env`. */
class EnvExpression extends SimpleReferenceExpression {
  EnvExpression() { reference.getContext() = "env" }
}

/** An expression that reads `matrix`. */
class MatrixExpression extends SimpleReferenceExpression {
  MatrixExpression() { reference.getContext() = "matrix" }
}

/** Holds if `reference`, in `expression`, starts with `context.name`. */
predicate readsContext(Expression expression, Reference reference, string context, string name) {
  expression = reference.getExpression() and
  (
    context = reference.getContext() and name = reference.getSegment(1)
    or
    reference.getPath().matches("github.event.inputs.%") and
    context = "inputs" and
    name = reference.getSegment(3)
  )
}

/** Gets the step, job, input or value that `reference` reads from. */
AstNode targetOf(Reference reference) {
  exists(Expression expression, string context, string name |
    readsContext(expression, reference, context, name)
  |
    context = "steps" and
    result = stepNamed(stepsAround(expression), name) and
    not result.(Step).getIndex() >= expression.getEnclosingStep().getIndex()
    or
    context = ["needs", "jobs"] and result = named(expression.getRoot(), name).(Job)
    or
    context = "inputs" and result = named(expression.getRoot(), name).(Input)
    or
    context = "env" and result = variableNamed(environmentAround(expression), name)
    or
    context = "matrix" and
    exists(Strategy strategy | strategy = expression.getOwnJob().getStrategy() |
      result = strategy.getAWholeMatrixExpr() or
      result = strategy.getMatrixVarExpr(any(string written | written.toLowerCase() = name))
    )
  )
}

private AstNode named(AstNode root, string name) {
  result.getRoot() = root and
  name = any(string written | actions_names(result, written)).toLowerCase()
}

private Step stepNamed(StepsContainer container, string name) {
  result = container.getAStep() and name = result.getId().toLowerCase()
}

private StepsContainer stepsAround(Expression expression) {
  result =
    [expression.getOwnJob().(StepsContainer), expression.getEnclosingCompositeAction().getRuns()]
}

private AstNode variableNamed(AstNode scope, string name) {
  exists(string written |
    result = declaredVariable(scope, written) and name = written.toLowerCase()
  )
}

/** Gets the scope whose variables `expression` sees. One in an `env` sees only those around that. */
AstNode environmentAround(Expression expression) {
  if expression.getParentNode().getParentNode() instanceof Env
  then result = outerScope(scopeOf(expression))
  else result = scopeOf(expression)
}
