/**
 * @name All sources
 * @description Lists where untrusted data comes in, under every threat model.
 * @kind problem
 * @problem.severity recommendation
 * @id cpp/audit/sources
 * @tags audit
 */

import cpp
import semmle.code.cpp.dataflow.new.DataFlow
import quern.program.Sources

from ThreatModelSource source
select source, "A source of the threat model " + source.getThreatModel() + "."
