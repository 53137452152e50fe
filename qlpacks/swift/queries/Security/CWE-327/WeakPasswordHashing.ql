/**
 * @name Fast hash of a password
 * @description A fast hash lets an attacker who has it try billions of passwords a second.
 * @kind path-problem
 * @problem.severity warning
 * @security-severity 7.5
 * @precision high
 * @id swift/weak-password-hashing
 * @tags security
 *       external/cwe/cwe-327
 *       external/cwe/cwe-328
 *       external/cwe/cwe-916
 */

import swift
import quern.security.WeakCryptography
import WeakHashing::Flow::PathGraph

from WeakHashing::Flow::PathNode source, WeakHashing::Flow::PathNode sink
where WeakHashing::Flow::flowPath(source, sink) and source.getState() = "password"
select sink.getNode(), source, sink, "This hash is too fast for $@.", source.getNode(), "a password"
