/**
 * @name Assignment that can change a prototype
 * @description The key `__proto__` picks the prototype of all objects.
 * @kind path-problem
 * @problem.severity warning
 * @security-severity 6.1
 * @precision high
 * @id js/prototype-polluting-assignment
 * @tags security
 *       external/cwe/cwe-915
 *       external/cwe/cwe-078
 *       external/cwe/cwe-079
 *       external/cwe/cwe-094
 *       external/cwe/cwe-400
 *       external/cwe/cwe-471
 */

import javascript
import semmle.javascript.security.PrototypePollution
import PrototypePollution::Flow::PathGraph

from PrototypePollution::Flow::PathNode source, PrototypePollution::Flow::PathNode sink
where PrototypePollution::Flow::flowPath(source, sink)
select sink.getNode(), source, sink,
  "This object can be Object.prototype, as its key comes from $@.", source.getNode(),
  "untrusted data"
