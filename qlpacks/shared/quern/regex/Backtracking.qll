/**
 * Finds regular expressions that take exponential time. The states of the automaton are the terms that match a
 * character. A loop is exponential if it can match one text in two ways, and the match as a whole can then fail.
 */

import RegexTree

private predicate isOptional(RegExpTerm term) {
  not term instanceof RegExpCharacters and
  (
    term.(RegExpRepetition).getLowerBound() = 0
    or
    (term instanceof @regex_repetition or term instanceof @regex_alternation) and
    isOptional(term.getAChild())
    or
    term instanceof @regex_sequence and
    forall(RegExpTerm child | child = term.getAChild() | isOptional(child))
    or
    term instanceof @regex_lookaround
    or
    term instanceof @regex_assertion
  )
}

/** Holds if nothing need be matched between the parts of a sequence at `left` and `right`. They may be -1 and its length. */
private predicate areAdjacent(RegExpTerm sequence, int left, int right) {
  sequence instanceof @regex_sequence and
  (
    left = [-1 .. count(sequence.getAChild()) - 1] and right = left + 1
    or
    areAdjacent(sequence, left, right - 1) and isOptional(sequence.getChild(right - 1))
  )
}

private RegExpCharacters first(RegExpTerm term) {
  result = term
  or
  (term instanceof @regex_repetition or term instanceof @regex_alternation) and
  result = first(term.getAChild())
  or
  exists(int index | areAdjacent(term, -1, index) and result = first(term.getChild(index)))
}

private RegExpCharacters last(RegExpTerm term) {
  result = term
  or
  (term instanceof @regex_repetition or term instanceof @regex_alternation) and
  result = last(term.getAChild())
  or
  exists(int index |
    areAdjacent(term, index, count(term.getAChild())) and result = last(term.getChild(index))
  )
}

/** A repetition without a limit, or with one that is too high to matter. */
private class Loop extends RegExpRepetition {
  Loop() { not this.getUpperBound() < 30 }
}

/** Holds if `b` can match straight after `a`, because of `reason`. Two reasons are two ways. */
private predicate follows(RegExpCharacters a, RegExpCharacters b, RegExpTerm reason) {
  a = last(reason) and
  b = first(reason) and
  exists(RegExpRepetition repetition | repetition = reason |
    not repetition.getUpperBound() <= repetition.getLowerBound().maximum(1)
  )
  or
  exists(int left, int right |
    areAdjacent(reason, left, right) and
    a = last(reason.getChild(left)) and
    b = first(reason.getChild(right))
  )
}

private predicate followsWithin(Loop loop, RegExpCharacters a, RegExpCharacters b, RegExpTerm reason) {
  follows(a, b, reason) and reason.getParent*() = loop
}

pragma[inline]
private predicate overlap(RegExpCharacters a, RegExpCharacters b) { a.getAPoint() = b.getAPoint() }

/** Holds if two ways that parted at `fork` can be at `a` and `b` after the same text. */
private predicate diverged(Loop loop, RegExpCharacters fork, RegExpCharacters a, RegExpCharacters b) {
  overlap(a, b) and
  (
    exists(RegExpTerm one, RegExpTerm other |
      followsWithin(loop, fork, a, one) and followsWithin(loop, fork, b, other)
    |
      a != b or one != other
    )
    or
    exists(RegExpCharacters c, RegExpCharacters d |
      diverged(loop, fork, c, d) and
      c != d and
      followsWithin(loop, c, a, _) and
      followsWithin(loop, d, b, _)
    )
  )
}

/** Holds if `term` matches the empty text wherever it stands, or with `atEnd` at the end of the input. */
private predicate cannotFail(RegExpTerm term, boolean atEnd) {
  atEnd = [true, false] and
  (
    term.(RegExpRepetition).getLowerBound() = 0
    or
    term instanceof @regex_end and atEnd = true
    or
    term instanceof @regex_lookaround and
    term.toString().matches("(?=%") and
    cannotFail(term.getAChild(), atEnd)
    or
    (term instanceof @regex_repetition or term instanceof @regex_alternation) and
    cannotFail(term.getAChild(), atEnd)
    or
    term instanceof @regex_sequence and
    forall(RegExpTerm child | child = term.getAChild() | cannotFail(child, atEnd))
  )
}

/** Holds if the whole expression has matched once `term` has. */
private predicate completes(RegExpTerm term, boolean atEnd) {
  atEnd = [true, false] and
  (
    not exists(term.getParent())
    or
    term.getParent() instanceof @regex_lookaround
    or
    exists(RegExpTerm parent, int index |
      term = parent.getChild(index) and completes(parent, atEnd)
    |
      not parent.(RegExpRepetition).getLowerBound() > 1 and
      forall(int later |
        parent instanceof @regex_sequence and later > index and exists(parent.getChild(later))
      |
        cannotFail(parent.getChild(later), atEnd)
      )
    )
  )
}

/** Holds if some input that goes on from `state` makes the match fail. It looks at each way on by itself. */
private predicate canFail(RegExpCharacters state) {
  not completes(state, false) and
  (
    not completes(state, true)
    or
    exists(int point | regex_alphabets(state.getLiteral(), point) |
      forall(RegExpCharacters next | follows(state, next, _) and next.getAPoint() = point |
        canFail(next)
      )
    )
  )
}

/** Holds if whatever takes the loop from `fork` to `inside` also takes another way from there to `outside`. */
private predicate escapes(
  Loop loop, RegExpCharacters fork, RegExpCharacters inside, RegExpCharacters outside
) {
  diverged(loop, fork, _, _) and inside = fork and outside = fork
  or
  exists(RegExpCharacters a, RegExpCharacters b |
    escapes(loop, fork, a, b) and followsWithin(loop, a, inside, _) and follows(b, outside, _)
  |
    diverged(loop, fork, inside, _) and
    forall(int point | point = inside.getAPoint() | point = outside.getAPoint())
  )
}

/** Holds if the loop can be repeated in two ways without ever passing a point at which the match is sure to succeed. */
private predicate isAmbiguous(Loop loop) {
  exists(RegExpCharacters fork, RegExpCharacters join |
    diverged(loop, fork, join, join) and
    canFail(fork) and
    canFail(join) and
    not escapes(loop, fork, _, any(RegExpCharacters exit | completes(exit, false)))
  ) and
  exists(RegExpCharacters end | end = last(loop) and canFail(end))
}

/** Holds if some input makes `loop` take exponential time, and no loop inside it is to blame. */
predicate backtracksExponentially(RegExpRepetition loop) {
  isAmbiguous(loop) and not exists(Loop inner | isAmbiguous(inner) and inner.getParent+() = loop)
}
