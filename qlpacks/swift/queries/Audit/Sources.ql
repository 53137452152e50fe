/**
 * @name All sources
 * @description Lists where untrusted data comes in, under every threat model.
 * @kind problem
 * @problem.severity recommendation
 * @id swift/audit/sources
 * @tags audit
 */

import swift
import quern.program.Sources

from ThreatModelSource source
select source, "A source of the threat model " + source.getThreatModel() + "."
