/**
 * @name Secret in a log
 * @description Logs are kept longer, and read by more people, than the secrets in them should be.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 7.5
 * @precision high
 * @id go/clear-text-logging
 * @tags security
 *       external/cwe/cwe-312
 *       external/cwe/cwe-359
 *       external/cwe/cwe-532
 */

import go
import quern.security.CleartextLogging
import CleartextLogging::Flow::PathGraph

from CleartextLogging::Flow::PathNode source, CleartextLogging::Flow::PathNode sink
where CleartextLogging::Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This logs $@ in clear text.", source.getNode(), "a secret"
