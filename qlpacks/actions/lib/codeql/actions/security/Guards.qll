/**
 * Provides the checks that keep outsiders from a job or step, and what each is good for.
 *
 * A threat is `injection` (the text of the event), `code` (running what a pull request holds), or `race` (running
 * what it holds by the time of the checkout, which need not be what was approved).
 */

private import codeql.actions.Ast
private import codeql.actions.Models

private string anyThreat() { result = ["injection", "code", "race"] }

/** Holds if a check of `kind` protects from `threat` when the event is `event`. */
bindingset[event]
private predicate protects(string kind, string event, string threat) {
  kind = "actor" and
  (
    threat = ["injection", "code"]
    or
    // Whoever comments, reviews or labels is not who pushes.
    threat = "race" and
    not event = ["issue_comment", "pull_request_review", "pull_request_review_comment"]
  )
  or
  kind = ["label", "environment"] and threat = ["injection", "code"]
  or
  kind = "origin" and threat = anyThreat() and event.matches(["pull_request%", "workflow_run"])
}

/** Holds if `test` having `outcome` means that `reference` equals, or is among, some values. */
private predicate confines(Term test, boolean outcome, Reference reference, Term values) {
  test.(BinaryTerm).hasOperands(reference, values) and
  (
    test.(BinaryTerm).getOperator() = "==" and outcome = true
    or
    test.(BinaryTerm).getOperator() = "!=" and outcome = false
  )
  or
  test.(CallTerm).getName() = ["contains", "startswith"] and
  outcome = true and
  exists(int index | reference = test.getOperand(index) and values = test.getOperand(1 - index))
}

/** Holds if `test` having `outcome` passes a check of `kind`. */
private predicate passes(Term test, boolean outcome, string kind) {
  exists(Reference reference, Term values | confines(test, outcome, reference, values) |
    contextHasRole(reference, "label") and kind = "label"
    or
    contextHasRole(reference, "association") and
    not values.toString().regexpMatch("(?i).*\\b(NONE|FIRST_TIME\\w*)\\b.*") and
    kind = "actor"
    or
    // Anybody can make a bot act on their pull request.
    contextHasRole(reference, "actor") and
    not values.toString().matches("%[bot]%") and
    kind = "actor"
    or
    contextHasRole(reference, "author") and kind = "actor"
    or
    contextHasRole(reference, "head-repository") and kind = "origin"
    or
    contextHasRole(reference, "fork-flag") and values.toString() = "false" and kind = "origin"
    or
    reference.getPath() = "github.event.workflow_run.event" and
    not values.toString().matches("%pull_request%") and
    kind = "origin"
  )
  or
  exists(Reference reference, Term value |
    confines(test, outcome.booleanNot(), reference, value) and kind = "origin"
  |
    contextHasRole(reference, "fork-flag") and value.toString() = "true"
    or
    reference.getPath() = "github.event.workflow_run.event" and
    value.toString().matches("%pull_request%")
  )
  or
  contextHasRole(test, "fork-flag") and outcome = false and kind = "origin"
  or
  // A condition on what a checking step or job has found.
  exists(AstNode checker | checker = targetOf(test) and kind = "actor" and outcome = true |
    actionHasRole([checker, checker.(LocalJob).getAStep()], "checks-actor", _)
  )
  or
  exists(Reference found, LiteralTerm value |
    confines(test, outcome, found, value) and
    passes(found, true, kind) and
    value.getValue() != "false"
  )
}

private string eventAround(Term test) {
  test.getExpression().getParentNode() instanceof If and
  result = test.getExpression().getATriggerEvent().getName()
}

/** Holds if, when the event is `event`, `test` cannot have `outcome` for an outsider who poses `threat`. */
private predicate stops(Term test, boolean outcome, string event, string threat) {
  event = eventAround(test) and
  (
    exists(string kind | passes(test, outcome, kind) and protects(kind, event, threat))
    or
    threat = anyThreat() and excludes(test, outcome, event)
  )
  or
  test instanceof NotTerm and stops(test.getOperand(0), outcome.booleanNot(), event, threat)
  or
  exists(boolean needsBoth |
    test.(BinaryTerm).getOperator() = "&&" and needsBoth = true
    or
    test.(BinaryTerm).getOperator() = "||" and needsBoth = false
  |
    outcome = needsBoth and stops(test.getOperand(_), outcome, event, threat)
    or
    stops(test.getOperand(0), outcome, event, threat) and
    stops(test.getOperand(1), outcome, event, threat)
  )
}

/** Holds if `test` cannot have `outcome` when the event is `event`. */
private predicate excludes(BinaryTerm test, boolean outcome, string event) {
  exists(Reference name, LiteralTerm value, boolean ifEqual |
    name.getPath() = "github.event_name" and confines(test, ifEqual, name, value)
  |
    event = eventAround(test) and
    if value.getValue() = event then outcome = ifEqual.booleanNot() else outcome = ifEqual
  )
}

/** Holds if GitHub reads `condition` as text, which is true whatever its expressions give. */
predicate isAlwaysTrue(If condition) {
  condition.getCondition().matches("%${{%") and
  not condition.getCondition() = condition.getConditionExpr().getRawExpression()
}

/** Holds if `condition` looks at who or what started the run, and so was meant to keep some out. */
predicate isGate(If condition) {
  condition.getCondition().regexpMatch("(?is).*\\bgithub\\s*[.\\[].*")
}

/** Holds if `check` decides whether `guarded`, a job or a step, runs. */
private predicate controls(AstNode check, AstNode guarded) {
  check = [guarded.(Job).getIf(), guarded.(Step).getIf()] and not isAlwaysTrue(check)
  or
  check = guarded.(Job).getEnvironment()
  or
  actionHasRole(check, "checks-actor", "fails") and
  not actionHasSetting(check, "admits-anybody") and
  not exists(check.(Step).getMember("continue-on-error")) and
  (guarded = check.(Step).getAFollowingStep() or guarded.(Job).getANeededJob() = check.getOwnJob())
  or
  controls(check, guarded.(Step).getOwnJob())
  or
  exists(Job needed |
    needed = guarded.(Job).getANeededJob() and controls(check, needed) and waitsFor(guarded, needed)
  )
}

/** Holds if `job` runs only once `needed` has succeeded. A status function turns that off, unless it is tested again. */
private predicate waitsFor(Job job, Job needed) {
  needed = job.getANeededJob() and
  (
    not job.getIf().getCondition().regexpMatch("(?is).*(always|cancelled|failure)\\(\\).*")
    or
    exists(Term test, Reference status, LiteralTerm success |
      test = conjunctOf*(job.getIf().getConditionExpr().getTerm())
    |
      confines(test, true, status, success) and
      targetOf(status) = needed and
      status.getSegment(2) = "result" and
      success.getValue() = "success"
    )
  )
}

private Term conjunctOf(Term test) {
  test.(BinaryTerm).getOperator() = "&&" and result = test.getOperand(_)
}

bindingset[event]
private predicate checkStops(AstNode check, string event, string threat) {
  stops(check.(If).getConditionExpr().getTerm(), true, event, threat)
  or
  check instanceof Environment and protects("environment", event, threat)
  or
  check instanceof Step and protects("actor", event, threat)
}

/** Holds if `check` keeps an outsider who poses `threat` from `guarded`, a job or a step, when the event is `event`. */
predicate guards(AstNode check, AstNode guarded, Event event, string threat) {
  event = guarded.getATriggerEvent() and
  controls(check, guarded) and
  checkStops(check, event.getName(), threat)
}

/** Holds if an outsider who causes `event`, and poses `threat`, gets as far as `target`, a job or a step. */
predicate isExposed(AstNode target, Event event, string threat) {
  (target instanceof Job or target instanceof Step) and
  threat = anyThreat() and
  not guards(_, target, event, threat) and
  (
    event = target.getEnclosingWorkflow().getOn().getAnEvent() and event.isExternallyTriggerable()
    or
    isExposed(any(Uses caller | caller.getCalleeDefinition() = target.getRoot()), event, threat)
  )
}

/** Holds if an outsider can cause `event`, and `node` then runs with privileges unless something guards it. */
pragma[inline]
predicate isPrivilegedContext(AstNode node, Event event) {
  node.getEnclosingJob().isPrivilegedExternallyTriggerable(event)
}

/** Holds if `check` tests a label. */
predicate isLabelCheck(If check) {
  passes(any(Term test | test.getExpression() = check.getConditionExpr()), _, "label")
}
