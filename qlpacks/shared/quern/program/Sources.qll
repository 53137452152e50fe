/** Provides the places where an attacker's data comes in. */

private import codeql.threatmodels.ThreatModels
private import quern.ir.IR
private import Nodes
private import Semantics

/** A source of some threat model, whether or not that is turned on. */
class ThreatModelSource extends Node instanceof ThreatModelSource::Range {
  /** Gets its threat model. */
  string getThreatModel() { result = super.getThreatModel() }

  /** Gets what it is, in words. */
  string getSourceType() { result = super.getSourceType() }
}

/** Provides the way to add sources. */
module ThreatModelSource {
  /** Extend this to add a source. */
  abstract class Range extends Node {
    /** Gets its threat model. */
    abstract string getThreatModel();

    /** Gets what it is, in words. */
    abstract string getSourceType();
  }
}

/** A source whose threat model is turned on. */
class ActiveThreatModelSource extends ThreatModelSource {
  ActiveThreatModelSource() { currentThreatModel(this.getThreatModel()) }
}

/** Data from another machine. Extend it, or its `Range`, to add a source. */
abstract class RemoteFlowSource extends ThreatModelSource::Range {
  override string getThreatModel() { result = "remote" }

  override string getSourceType() { result = "remote input" }
}

/** Provides the way to add remote sources. */
module RemoteFlowSource {
  /** Extend this to add a source. */
  class Range = RemoteFlowSource;
}

private predicate isRemote(string kind) { kind = "remote" or threatModelGrouping+(kind, "remote") }

private class ModelledRemoteSource extends RemoteFlowSource {
  string kind;

  ModelledRemoteSource() { sourceNode(this, kind) and isRemote(kind) }

  override string getThreatModel() { result = kind }
}

private class ModelledLocalSource extends ThreatModelSource::Range {
  string kind;

  ModelledLocalSource() { sourceNode(this, kind) and not isRemote(kind) }

  override string getThreatModel() { result = kind }

  override string getSourceType() { result = kind + " input" }
}

private class PublicParameter extends ThreatModelSource::Range, ParameterInstruction {
  PublicParameter() {
    currentThreatModel("library") and
    semantics().isPublic(this.getEnclosingFunction()) and
    not this.getPosition() = -1
  }

  override string getThreatModel() { result = "library" }

  override string getSourceType() { result = "a parameter of a public function" }
}
