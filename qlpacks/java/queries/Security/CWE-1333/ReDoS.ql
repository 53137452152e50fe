/**
 * @name Exponential regular expression
 * @description A loop that can match one text in several ways tries all of them before it fails.
 * @kind problem
 * @problem.severity error
 * @security-severity 7.5
 * @precision high
 * @id java/redos
 * @tags security
 *       external/cwe/cwe-1333
 *       external/cwe/cwe-730
 *       external/cwe/cwe-400
 */

import java
import quern.security.ReDoS

select anExponentialLoop(),
  "This loop can match one text in many ways, and takes exponential time when the rest fails."
