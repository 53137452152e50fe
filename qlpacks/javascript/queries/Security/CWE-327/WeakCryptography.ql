/**
 * @name Broken algorithm on a secret
 * @description DES, RC4, MD5 and SHA-1 can be broken, and ECB mode shows the patterns of what it
 *              encrypts.
 * @kind path-problem
 * @problem.severity warning
 * @security-severity 7.5
 * @precision high
 * @id js/weak-cryptographic-algorithm
 * @tags security
 *       external/cwe/cwe-327
 *       external/cwe/cwe-328
 */

import javascript
import quern.security.WeakCryptography
import WeakCryptography::Flow::PathGraph

from WeakCryptography::Flow::PathNode source, WeakCryptography::Flow::PathNode sink
where WeakCryptography::Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "A broken algorithm protects $@.", source.getNode(), "a secret"
