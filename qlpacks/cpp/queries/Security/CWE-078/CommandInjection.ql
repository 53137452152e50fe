/**
 * @name Untrusted text in a shell command
 * @description A shell reads `;`, `|` and `$(...)` in any part of its command.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 9.8
 * @precision high
 * @id cpp/command-line-injection
 * @tags security
 *       external/cwe/cwe-078
 *       external/cwe/cwe-088
 */

import cpp
import semmle.code.cpp.security.Injections
import CommandText::Flow::PathGraph

from CommandText::Flow::PathNode source, CommandText::Flow::PathNode sink
where CommandText::Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This command has $@ joined to it.", source.getNode(),
  "untrusted data"
