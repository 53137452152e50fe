/**
 * @name NoSQL injection
 * @description An untrusted object in a query can hold operators such as `$ne`.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 8.8
 * @precision high
 * @id py/nosql-injection
 * @tags security
 *       external/cwe/cwe-943
 */

import python
import quern.security.NoSqlInjection
import NoSqlInjection::Flow::PathGraph

from NoSqlInjection::Flow::PathNode source, NoSqlInjection::Flow::PathNode sink
where NoSqlInjection::Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This query takes its structure from $@.", source.getNode(),
  "untrusted data"
