/**
 * @name Untrusted text in a predicate
 * @description The format of an `NSPredicate` is a small language.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 8.8
 * @precision high
 * @id swift/predicate-injection
 * @tags security
 *       external/cwe/cwe-943
 */

import swift
import codeql.swift.security.Injections
import PredicateInjection::Flow::PathGraph

from PredicateInjection::Flow::PathNode source, PredicateInjection::Flow::PathNode sink
where PredicateInjection::Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This predicate is built from $@.", source.getNode(),
  "untrusted data"
