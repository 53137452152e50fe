/** Provides the values that a test has shown to be safe. */

private import Constants
private import Patterns
private import quern.ir.Values
private import internal.Arguments
private import internal.Control
private import Nodes
private import Semantics

/** Holds if `checked` is safe once `test` has had `outcome`. */
signature predicate guardChecksSig(Node test, Node checked, boolean outcome);

/** Holds if `test` has `outcome` when its two operands, `a` and `b` in either order, are equal. */
predicate isEquality(OperatorInstruction test, Instruction a, Instruction b, boolean outcome) {
  (
    test.getName() = ["==", "===", "is"] and outcome = true
    or
    test.getName() = ["!=", "!==", "is not"] and outcome = false
  ) and
  exists(int side | side = [0, 1] and a = test.getOperand(side) and b = test.getOperand(1 - side))
}

private predicate isMinusOne(OperatorInstruction value) {
  value.getName() = "-" and
  value.getOperand(0).(ConstantInstruction).getValue() = "1" and
  not exists(value.getOperand(1))
}

/** Holds if `outer` has the outcome of `inner`, or if `flips` the other one. A position that was found counts as true. */
private predicate follows(OperatorInstruction outer, Instruction inner, boolean flips) {
  inner = outer.getOperand(0) and
  (
    outer.getName() = ["not", "nullish"] and flips = true
    or
    outer.getName() = ["~", "falsy"] and flips = false
    or
    outer.getName() = ">" and isMinusOne(outer.getOperand(1)) and flips = false
    or
    outer.getOperand(1).(ConstantInstruction).getValue() = "0" and
    (outer.getName() = ">=" and flips = false or outer.getName() = "<" and flips = true)
  )
  or
  exists(Instruction other, boolean whenEqual | isEquality(outer, inner, other, whenEqual) |
    (
      isMinusOne(other)
      or
      other.(ConstantInstruction).getValue() = "0" and
      inner instanceof CallInstruction and
      not hasTrait(inner, "position")
      or
      truthOf(other) = false and other.(ConstantInstruction).getKind() = ["boolean", "null"]
    ) and
    flips = whenEqual
    or
    other.(ConstantInstruction).getKind() = "boolean" and
    truthOf(other) = true and
    flips = whenEqual.booleanNot()
  )
}

private boolean truthOf(Instruction value) {
  exists(ConstantInstruction constant | constant = value |
    if constant.getKind() = "null" or constant.getValue() = ["", "0", "false"]
    then result = false
    else result = true
  )
  or
  value.(OperatorInstruction).getName() = "falsy" and result = false
  or
  hasTrait(value, "makes-error") and result = true
}

/** Gets the block before `block` on every path, counting where its function is made. */
private IRBlock above(IRBlock block) {
  result = dominator(block)
  or
  exists(IRFunction function |
    block = function.getEntryBlock() and result = function.getClosure().getBlock()
  )
}

/** Gets what the right side of `&&` gives, where the left has led to `start`. */
private Origin afterTest(IRBlock start) {
  exists(Instruction write |
    write instanceof @ir_write and
    write.getVariable().getName() = "" and
    result = originOf(write.getOperand(0))
  |
    dominator(write.getBlock()) = start or
    dominator(dominator(write.getBlock())) = start
  )
}

/** Holds if `later` certainly has the value of `earlier`. */
private predicate keeps(Instruction earlier, Instruction later) {
  copyStep(earlier, later) and not later instanceof @ir_phi and not exists(later.getOperand(1))
  or
  later instanceof @ir_refine and earlier = later.getOperand(0)
  or
  later instanceof @ir_entry and earlier = unique(Instruction write | captureStep(write, later))
}

/** Holds if `access` reads the part called `name` of `base`. */
private predicate readsPart(Instruction access, Instruction base, string name) {
  base = access.getOperand(0) and
  (
    name = access.(LoadInstruction).getName()
    or
    access instanceof @ir_index and name = keyOf(access)
  )
}

/** Provides the nodes that a kind of test makes safe. */
module Guarded<guardChecksSig/3 guardChecks> {
  /** Tests count through negations, variables and functions that do nothing but test. */
  private predicate checks(Instruction test, Instruction checked, boolean outcome) {
    guardChecks(test, checked, outcome)
    or
    // The first of several results, where the other is an error.
    ir_tags(test.(@ir_iterate), "component") and
    keyOf(test) = "0" and
    guardChecks(test.getOperand(0), checked, outcome)
    or
    exists(Instruction inner, boolean innerOutcome, boolean flips |
      checks(inner, checked, innerOutcome) and
      follows(test, inner, flips) and
      outcome = innerOutcome.booleanXor(flips)
    )
    or
    exists(Origin inner | checks(inner, checked, outcome) and inner = originOf(test) |
      forall(Origin other | other = originOf(test) and other != inner |
        truthOf(other) = outcome.booleanNot()
      )
    )
    or
    // As in `isFine = check(a) && b`, which is either false or made where the check has held.
    exists(Origin inner, Origin otherwise |
      inner = afterTest(safeBlock(checked)) and
      inner = originOf(test) and
      otherwise = originOf(test) and
      truthOf(otherwise) = outcome.booleanNot() and
      outcome = [true, false]
    |
      forall(Origin other | other = originOf(test) | other = [inner, otherwise])
    )
    or
    exists(IRFunction function, int shift, ParameterInstruction parameter |
      vouchesFor(function, parameter, outcome) and
      semantics().calls(test, function, shift) and
      binds(test, function, shift, checked, parameter)
    )
  }

  private predicate vouchesFor(IRFunction function, ParameterInstruction parameter, boolean outcome) {
    parameter = function.getAParameter() and
    showsSafe(originOf(function.getAReturnedValue()), parameter, outcome) and
    forall(Origin answer | answer = originOf(function.getAReturnedValue()) |
      truthOf(answer) = outcome.booleanNot() or showsSafe(answer, parameter, outcome)
    )
  }

  private predicate showsSafe(Origin answer, ParameterInstruction parameter, boolean outcome) {
    exists(Instruction checked | parameter = originOf(checked) |
      checks(answer, checked, outcome)
      or
      answer = originOf(parameter.getEnclosingFunction().getAReturnedValue()) and
      dominator*(answer.getBlock()) = safeBlock(checked) and
      outcome = [true, false] and
      not truthOf(answer) = outcome.booleanNot()
    )
  }

  private IRBlock safeBlock(Instruction checked) {
    exists(Instruction branch, boolean outcome |
      branch instanceof @ir_branch and checks(branch.getOperand(0), checked, outcome)
    |
      result = branch.getBlock().getSuccessor(outcome)
    )
  }

  /** Holds if `function` throws unless `parameter` is safe. */
  private predicate insistsOn(IRFunction function, ParameterInstruction parameter) {
    exists(Instruction checked |
      parameter = originOf(checked) and
      exists(safeBlock(checked)) and
      parameter = function.getAParameter()
    |
      forex(Instruction exit | exit = anExitOf(function) |
        dominator*(exit.getBlock()) = safeBlock(checked)
      )
    )
  }

  private predicate validates(CallInstruction call, Instruction checked) {
    exists(IRFunction function, int shift, ParameterInstruction parameter |
      insistsOn(function, parameter) and
      semantics().calls(call, function, shift) and
      binds(call, function, shift, checked, parameter)
    )
  }

  private predicate isNeeded(Instruction value) {
    exists(safeBlock(value))
    or
    validates(_, value)
    or
    exists(Instruction later | isNeeded(later) | keeps(value, later) or readsPart(later, value, _))
  }

  /** Gets the first instruction to have the value of `value`. It stands for all that keep it. */
  private Instruction firstOf(Instruction value) {
    isNeeded(value) and not keeps(_, value) and result = value
    or
    exists(Instruction earlier | isNeeded(value) and keeps(earlier, value) |
      result = firstOf(earlier)
    )
  }

  /** Holds if `other` is made in the same way as `first`, from the same variable. */
  private predicate isAlike(Instruction first, Instruction other) {
    first = firstOf(_) and other = first
    or
    exists(Instruction earlier | isAlike(first, earlier) and keeps(earlier, other))
    or
    other instanceof @ir_phi and
    forex(Instruction operand | operand = other.getAnOperand() | isAlike(first, operand)) and
    isAlike(first, other.getOperand(0))
    or
    exists(Instruction base, Instruction otherBase, string name |
      isNeeded(first) and
      readsPart(first, base, name) and
      isAlike(firstOf(base), otherBase) and
      readsPart(other, otherBase, name)
    )
  }

  /** Gets a node that is safe. */
  Node getANode() {
    exists(Instruction checked |
      isAlike(firstOf(checked), result) and above*(result.getBlock()) = safeBlock(checked)
    )
    or
    exists(Instruction checked, Instruction call |
      validates(call, checked) and isAlike(firstOf(checked), result)
    |
      result.getBlock() = call.getBlock() and result.getIndexInBlock() > call.getIndexInBlock()
      or
      above*(result.getBlock()) = afterReturnOf(call)
    )
  }
}

private Instruction anExitOf(IRFunction function) {
  result instanceof @ir_return and result.getEnclosingFunction() = function and not isDead(result)
}

/** Gets a block that control reaches only after `call` has returned. */
bindingset[call]
private IRBlock afterReturnOf(Instruction call) {
  dominator(result) = call.getBlock() and
  (
    not exists(call.getBlock().getExceptionalSuccessor())
    or
    ir_edges(call.getBlock(), result, 0)
  )
}

/** Holds if `checked` is one of some literals once `test` has had `outcome`. */
predicate isOneOfConstants(Node test, Node checked, boolean outcome) {
  exists(InvokeNode call, Node other |
    call = test and
    hasTrait(call, "equals") and
    outcome = true and
    isFixed(other) and
    checked != other
  |
    checked = [call.getReceiver(), call.getArgument(0)] and
    other = [call.getReceiver(), call.getArgument(0)]
  )
  or
  exists(Instruction other |
    isEquality(test, checked, other, outcome) and
    isConstant(other) and
    not checked instanceof ConstantInstruction
  )
  or
  exists(Instruction list | isMembership(test, checked, list, outcome) and isFixedCollection(list))
  or
  exists(InvokeNode changed |
    isOneOfConstants(test, changed, outcome) and
    changed.getCalleeName().regexpMatch("(?i)(to)?(lower|upper)(case|invariant)?") and
    checked = changed.getReceiver()
  )
}

/** Holds if `test` has `outcome` when `item` is in `whole`, which may be a collection or a text. */
predicate isMembership(Node test, Node item, Node whole, boolean outcome) {
  (
    test.(OperatorInstruction).getName() = "in" and outcome = true
    or
    test.(OperatorInstruction).getName() = "not in" and outcome = false
  ) and
  item = test.getOperand(0) and
  whole = test.getOperand(1)
  or
  exists(CallInstruction call |
    call = test and
    hasTrait(call, "contains") and
    item = call.getArgument(0) and
    whole = call.getReceiver() and
    outcome = true
  )
  or
  exists(CallInstruction call |
    call = test and hasTrait(call, "first-contains-second") and outcome = true
  |
    whole = call.getArgument(0) and item = call.getArgument(1)
  )
}

/** Holds if `test` has `outcome` when `text` starts with `prefix`. */
predicate isPrefixTest(Node test, Node text, Node prefix, boolean outcome) {
  exists(CallInstruction call | call = test and outcome = true |
    hasTrait(call, "starts-with") and text = call.getReceiver() and prefix = call.getArgument(0)
    or
    hasTrait(call, "first-starts-with-second") and
    text = call.getArgument(0) and
    prefix = call.getArgument(1)
  )
  or
  exists(Instruction compared, Instruction other | isEquality(test, compared, other, outcome) |
    exists(CallInstruction call | call = originOf(compared) and text = call.getReceiver() |
      hasTrait(call, "position") and
      other.(ConstantInstruction).getValue() = "0" and
      prefix = call.getArgument(0)
      or
      hasTrait(call, "substring") and aConstantOf(call.getArgument(0)) = "0" and prefix = other
    )
    or
    compared instanceof @ir_index and
    keyOf(compared) = "0" and
    text = compared.getOperand(0) and
    prefix = other
  )
}

/** Gets the name of a kind of barrier. */
signature string kindSig();

/** Provides the nodes that models make safe for one kind of sink. */
module ModelledBarrier<kindSig/0 kind> {
  private predicate guards(Node test, Node checked, boolean outcome) {
    semantics().modelsGuard(test, checked, outcome, kind())
  }

  /** Gets such a node. */
  Node getANode() {
    semantics().models(result, "barrier", kind()) or result = Guarded<guards/3>::getANode()
  }
}

private string everyKind() { result = "all" }

private predicate leavesNoChoice(Node test, Node checked, boolean outcome) {
  isOneOfConstants(test, checked, outcome) or restrictsCharacters(test, checked, outcome)
}

/** Gets a node at which no taint of any kind is left. */
Node aUniversalBarrier() {
  result = ModelledBarrier<everyKind/0>::getANode() or
  result = Guarded<leavesNoChoice/3>::getANode() or
  result instanceof UniversalSanitizer or
  findsOnlyDigits(result) or
  isFalsy(result)
}

private predicate isFalsy(Instruction refine) {
  ir_names(refine.(@ir_refine), "false") and refine.getOperand(1) instanceof @ir_read
}

/** Extend this to stop the taint of every configuration. */
abstract class UniversalSanitizer extends Node { }
