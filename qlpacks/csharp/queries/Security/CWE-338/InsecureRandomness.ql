/**
 * @name Predictable secret
 * @description The next output of an ordinary random generator can be worked out from a few earlier
 *              ones.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 7.8
 * @precision high
 * @id cs/insecure-randomness
 * @tags security
 *       external/cwe/cwe-338
 */

import csharp
import quern.security.InsecureRandomness
import InsecureRandomness::Flow::PathGraph

from InsecureRandomness::Flow::PathNode source, InsecureRandomness::Flow::PathNode sink
where InsecureRandomness::Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This value must not be guessed, but comes from $@.",
  source.getNode(), "a predictable generator"
