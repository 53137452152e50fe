/**
 * @name XML external entities
 * @description An XML document can declare entities that stand for files and URLs.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 9.1
 * @precision high
 * @id cs/xml/insecure-dtd-handling
 * @tags security
 *       external/cwe/cwe-611
 *       external/cwe/cwe-827
 */

import csharp
import quern.security.XmlExternalEntity
import XmlExternalEntity::Flow::PathGraph

from XmlExternalEntity::Flow::PathNode source, XmlExternalEntity::Flow::PathNode sink
where XmlExternalEntity::Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This parser resolves external entities in $@.",
  source.getNode(), "untrusted data"
