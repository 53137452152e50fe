/**
 * @name All sinks
 * @description Lists the values that some query keeps untrusted data from.
 * @kind problem
 * @problem.severity recommendation
 * @id swift/audit/sinks
 * @tags audit
 */

import swift
import quern.security.Audit

from string kind
select anAuditedSink(kind), "A sink of the kind " + kind + "."
