/**
 * @name Unsafe deserialization
 * @description Some formats name the classes to build and the functions to call.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 9.8
 * @precision high
 * @id cs/unsafe-deserialization-untrusted-input
 * @tags security
 *       external/cwe/cwe-502
 */

import csharp
import quern.security.UnsafeDeserialization
import UnsafeDeserialization::Flow::PathGraph

from UnsafeDeserialization::Flow::PathNode source, UnsafeDeserialization::Flow::PathNode sink
where UnsafeDeserialization::Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This decoder can run code, and gets $@.", source.getNode(),
  "untrusted data"
