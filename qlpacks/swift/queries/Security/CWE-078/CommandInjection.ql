/**
 * @name Command injection
 * @description Untrusted data in a command line can start other programs.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 9.8
 * @precision high
 * @id swift/command-line-injection
 * @tags security
 *       external/cwe/cwe-078
 *       external/cwe/cwe-088
 */

import swift
import codeql.swift.security.Injections
import ProcessInput::Flow::PathGraph

from ProcessInput::Flow::PathNode source, ProcessInput::Flow::PathNode sink
where ProcessInput::Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This process is given $@.", source.getNode(), "untrusted data"
