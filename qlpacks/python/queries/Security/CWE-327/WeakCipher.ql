/**
 * @name Broken cipher
 * @description DES, RC4 and their like can be broken, and ECB mode shows the patterns of what it
 *              encrypts.
 * @kind problem
 * @problem.severity warning
 * @security-severity 7.5
 * @precision high
 * @id py/weak-cryptographic-algorithm
 * @tags security
 *       external/cwe/cwe-327
 */

import python
import quern.security.WeakCryptography

select WeakCryptography::aWeakEncryption(), "This encrypts with a broken cipher, or in ECB mode."
