/**
 * @name Broken hash
 * @description Two inputs with one MD5 or SHA-1 hash can be made at will.
 * @kind problem
 * @problem.severity warning
 * @security-severity 7.5
 * @precision medium
 * @id java/potentially-weak-cryptographic-algorithm
 * @tags security
 *       external/cwe/cwe-328
 *       external/cwe/cwe-327
 */

import java
import semmle.code.java.security.Algorithms

from DataFlow::InvokeNode call, DataFlow::Node origin, string name
where asksFor(call, origin, name) and isBrokenHash(name)
select call, "This uses $@, which is broken.", origin, name
