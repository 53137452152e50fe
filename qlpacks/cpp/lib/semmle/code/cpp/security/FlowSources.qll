/** Provides the places where an attacker's data comes in. Local ones count by default in C and C++. */

import cpp
import quern.program.Sources
import semmle.code.cpp.dataflow.new.DataFlow

/** A source whose threat model is turned on. */
class FlowSource = ActiveThreatModelSource;

/** Data from the machine that the program runs on. */
class LocalFlowSource extends ThreatModelSource {
  LocalFlowSource() { not this instanceof RemoteFlowSource }
}
