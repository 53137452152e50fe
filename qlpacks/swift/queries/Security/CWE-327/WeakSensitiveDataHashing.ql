/**
 * @name Weak hash of a secret
 * @description MD5 and SHA-1 are broken, and any fast hash lets passwords be guessed by the
 *              billion.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 7.5
 * @precision high
 * @id swift/weak-sensitive-data-hashing
 * @tags security
 *       external/cwe/cwe-327
 *       external/cwe/cwe-328
 *       external/cwe/cwe-916
 */

import swift
import quern.security.WeakCryptography
import WeakHashing::Flow::PathGraph

from WeakHashing::Flow::PathNode source, WeakHashing::Flow::PathNode sink
where WeakHashing::Flow::flowPath(source, sink) and source.getState() != "password"
select sink.getNode(), source, sink, "This hash is too weak for $@.", source.getNode(), "a secret"
