/**
 * @name All sinks
 * @description Lists the values that some query keeps untrusted data from.
 * @kind problem
 * @problem.severity recommendation
 * @id cs/audit/sinks
 * @tags audit
 */

import csharp
import quern.security.Audit

from string kind
select anAuditedSink(kind), "A sink of the kind " + kind + "."
