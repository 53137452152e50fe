/**
 * @name Broken cipher
 * @description DES, RC4 and their like can be broken, and ECB mode, which a bare `AES` means, shows
 *              the patterns of what it encrypts.
 * @kind problem
 * @problem.severity warning
 * @security-severity 7.5
 * @precision high
 * @id java/weak-cryptographic-algorithm
 * @tags security
 *       external/cwe/cwe-327
 */

import java
import semmle.code.java.security.Algorithms

from DataFlow::InvokeNode call, DataFlow::Node origin, string name
where asksFor(call, origin, name) and isBrokenCipher(name)
select call, "This uses $@, which is broken.", origin, name
