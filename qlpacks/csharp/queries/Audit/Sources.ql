/**
 * @name All sources
 * @description Lists where untrusted data comes in, under every threat model.
 * @kind problem
 * @problem.severity recommendation
 * @id cs/audit/sources
 * @tags audit
 */

import csharp
import quern.program.Sources

from ThreatModelSource source
select source, "A source of the threat model " + source.getThreatModel() + "."
