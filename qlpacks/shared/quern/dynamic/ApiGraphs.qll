/** Provides the uses that a program makes of its libraries, as a graph. */

private import codeql.Locations
private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.Nodes as Flow
private import Api
private import Models
private import Objects

private predicate reaches(Origin use, Origin place, boolean entered) {
  isLibraryValue(use) and place = use and entered = false
  or
  exists(Origin earlier, boolean wasEntered |
    reaches(use, earlier, wasEntered) and step(earlier, wasEntered, place, entered)
  )
}

private Origin holderOf(Origin use) { reaches(use, result, _) }

private predicate isLibraryValue(Origin use) {
  importsLibrary(use, _)
  or
  exists(Origin base | base = holderOf(_) |
    readsMember(base, _, use) or use = [callOf(base), subclassOf(base), declaredInstanceOf(base)]
  )
  or
  use = functionOf(objectAt(any(Instruction value | isGiven(value)))).getAParameter()
}

private predicate isGiven(Instruction value) {
  exists(Origin base | base = holderOf(_) |
    value = [callOf(base).getAnArgument(), callOf(base).getReceiver()] or
    writesMember(base, _, value)
  )
  or
  exists(Instruction object | object = objectAt(any(Instruction given | isGiven(given))) |
    value = [memberOf(homeOf(object), _), functionOf(object).getAReturnedValue()]
  )
}

/** Provides the graph. */
module API {
  private newtype TNode =
    Use(Origin use) { isLibraryValue(use) } or
    Definition(Instruction value) { isGiven(value) }

  /** A value that comes from a library, or one that is given to it. */
  class Node extends TNode {
    /** Gets where the value comes into the program. */
    Flow::LocalSourceNode asSource() { this = Use(result) }

    /** Gets where the value leaves the program. */
    Flow::Node asSink() { this = Definition(result) }

    /** Gets a node that the value of `asSource` reaches. */
    Flow::Node getAValueReachableFromSource() { originOf(result) = this.getAHolder() }

    /** Gets a node whose value reaches `asSink`. */
    Flow::Node getAValueReachingSink() { result = this.asSink() or result = feeding(this.asSink()) }

    private Origin getAHolder() { result = holderOf(this.asSource()) }

    private Instruction getAnObject() {
      result = homeOf(objectAt(this.asSink()))
      or
      result = this.asSource() and result instanceof ClassInstruction
    }

    /** Gets its member `name`. */
    Node getMember(string name) {
      exists(Instruction other |
        readsMember(this.getAHolder(), name, other) and result = Use(other)
        or
        (writesMember(this.getAHolder(), name, other) or other = memberOf(this.getAnObject(), name)) and
        result = Definition(other)
      )
    }

    /** Gets any member of it. */
    Node getAMember() { result = this.getMember(_) }

    /** Gets its element under the string `key`. */
    Node getSubscript(string key) {
      result = this.getMember(key) and not result.asSource() instanceof LoadInstruction
    }

    /** Gets any element of it. */
    Node getASubscript() { result = this.getSubscript(_) }

    /** Gets a call of it, with or without `new`. */
    InvokeNode getAnInvocation() { result = callOf(this.getAHolder()) }

    /** Gets a call of it without `new`. */
    CallNode getACall() { result = this.getAnInvocation() }

    /** Gets a call of it with `new`. */
    NewNode getAnInstantiation() { result = this.getAnInvocation() }

    /** Gets what it returns. */
    Node getReturn() {
      result = Use(this.getACall()) or
      result = Definition(functionOf(this.getAnObject()).getAReturnedValue())
    }

    /** Gets an instance of it. */
    Node getInstance() {
      result = Use([this.getAnInvocation(), declaredInstanceOf(this.getAHolder())].(Origin))
    }

    /** Gets an instance of it. */
    Node getAnInstance() { result = this.getInstance() }

    /** Gets a class of the program that extends it directly. */
    Node getASubclass() { result = Use(subclassOf(this.getAHolder())) }

    /** Gets the argument that it is called with at `position`, or its own parameter there. */
    Node getParameter(int position) {
      result = this.getAnInvocation().getParameter(position)
      or
      position >= 0 and result = Use(functionOf(this.getAnObject()).getParameter(position))
    }

    /** As `getParameter`, at any position. */
    Node getAParameter() { result = this.getParameter(_) }

    /** As `getParameter`, by name. */
    Node getKeywordParameter(string name) {
      result = this.getAnInvocation().getKeywordParameter(name)
      or
      result =
        Use(any(ParameterInstruction parameter |
            parameter = functionOf(this.getAnObject()).getAParameter() and
            parameter.getName() = name
          ))
    }

    /** As `getParameter`, by position or name. */
    bindingset[position, name]
    Node getParameter(int position, string name) {
      result = [this.getParameter(position), this.getKeywordParameter(name)]
    }

    /** As `getParameter`, for the receiver. */
    Node getReceiver() {
      result = Definition(this.getAnInvocation().getReceiver()) or
      result = Use(functionOf(this.getAnObject()).getParameter(-1))
    }

    /** Gets itself: a promise stands for its value. */
    Node getPromised() { result = this }

    /** Gets itself: a coroutine stands for its value. */
    Node getAwaited() { result = this }

    /** Gets where it is. */
    Location getLocation() { result = [this.asSource(), this.asSink()].getLocation() }

    /** Gets a text that describes it. */
    string toString() {
      result = "use " + this.asSource().toString() or
      result = "definition " + this.asSink().toString()
    }
  }

  private Origin feeding(Instruction sink) {
    isGiven(sink) and result = originOf(sink)
    or
    step(result, false, feeding(sink), _)
  }

  /** Gets the library called `name`. Its default export is the same. */
  Node moduleImport(string name) { importsLibrary(result.asSource(), name) }

  /** Gets the built-in or global called `name`. */
  Node builtin(string name) { result = moduleImport(["builtins", "global"]).getMember(name) }

  /** A call of something from a library, with or without `new`. */
  class InvokeNode extends Flow::InvokeNode {
    InvokeNode() { this = callOf(holderOf(_)) }

    /** Gets its argument at `position`. */
    Node getParameter(int position) { result = Definition(this.getArgument(position)) }

    /** Gets any of its arguments. */
    Node getAParameter() { result = Definition(this.getAnArgument()) }

    /** Gets its last argument. */
    Node getLastParameter() { result = Definition(this.getLastArgument()) }

    /** Gets its argument called `name`. */
    Node getKeywordParameter(string name) { result = Definition(this.getArgByName(name)) }

    /** Gets its argument by position or name. */
    bindingset[position, name]
    Node getParameter(int position, string name) {
      result = [this.getParameter(position), this.getKeywordParameter(name)]
    }

    /** Gets what it returns. */
    Node getReturn() { result = Use(this) }
  }

  /** A call of something from a library, without `new`. */
  class CallNode extends InvokeNode, Flow::CallNode { }

  /** A call of something from a library, with `new`. */
  class NewNode extends InvokeNode, Flow::NewNode { }

  /** Provides what models name. */
  module Modelled {
    private Node nodeOf(Instruction value) { result = Use(value) or result = Definition(value) }

    /** Gets a source of the given kind. */
    Node getASourceNode(string kind) {
      exists(string type, string path |
        sourceModel(type, path, kind) and isUse(keyFor(type, path), result.asSource())
      )
    }

    /** Gets a sink of the given kind. */
    Node getASinkNode(string kind) {
      exists(string type, string path |
        sinkModel(type, path, kind) and isDefinition(keyFor(type, path), result.asSink())
      )
    }

    /** Gets a barrier of the given kind. */
    Node getABarrierNode(string kind) {
      exists(string type, string path |
        barrierModel(type, path, kind) and result = nodeOf(valueAt(type, path))
      )
    }

    /** Gets a value of `type`. */
    Node getATypeNode(string type) { typeModel(type, _, _) and result = nodeOf(valueAt(type, "")) }
  }
}

/** Provides what models name, as nodes of the API graph. */
module ModelOutput = API::Modelled;
