/** Provides the types and members of a language that is linked. Types are erased. */

import quern.ir.IR
private import quern.ir.Links

/** A type or a member. */
class Element extends @declared {
  /** Gets its simple name. */
  string getName() {
    members(this, _, result, _, _) or
    exists(string nested |
      types(this, _, nested, _) and result = nested.regexpReplaceAll(".*\\$", "")
    )
  }

  /** Holds if its simple name is `name`. */
  predicate hasName(string name) { name = this.getName() }

  /** Holds if it has `modifier`. */
  predicate hasModifier(string modifier) { modifiers(this, modifier) }

  /** Holds if it is public. */
  predicate isPublic() { this.hasModifier("public") }

  /** Holds if it is private. */
  predicate isPrivate() { this.hasModifier("private") }

  /** Holds if it is static. */
  predicate isStatic() { this.hasModifier("static") }

  /** Holds if it is final. */
  predicate isFinal() { this.hasModifier("final") }

  /** Holds if it is abstract. */
  predicate isAbstract() { this.hasModifier("abstract") }

  /** Holds if it has an annotation with the simple name `name`. */
  predicate isAnnotated(string name) {
    exists(string modifier |
      modifiers(this, modifier) and name = modifier.regexpCapture("@(.*)", 1)
    )
  }

  /** Gets the text that declares it. */
  AstNode getDeclaration() { declarations(this, result) }

  /** Holds if it is declared in the source. */
  predicate fromSource() { declarations(this, _) }

  /** Gets where it is declared, if that is in the source. */
  Location getLocation() { result = this.getDeclaration().getLocation() }

  /** Gets the file that declares it. */
  File getFile() { result = this.getLocation().getFile() }

  /** Gets its simple name. */
  string toString() { result = this.getName() }
}

/** A type. */
class Type extends Element, @type {
  /** Holds for its package and its name there, as in `Outer$Inner`. One that was not found may have several packages. */
  predicate hasQualifiedName(string package, string name) {
    types(this, package, name, _) or types(this, _, name, _) and type_candidates(this, package)
  }

  /** Gets its name after its package. */
  string getQualifiedName() {
    exists(string package, string name | types(this, package, name, _) |
      result = (package + "." + name).regexpReplaceAll("^\\.|\\.$", "")
    )
  }

  /** Gets a direct supertype. */
  Type getASupertype() { type_supers(this, result) }

  /** Gets a direct subtype. */
  Type getASubtype() { type_supers(result, this) }

  /** Gets itself, or any supertype. */
  Type getAnAncestor() { result = this.getASupertype*() }

  /** Gets a member that it declares. A library's type has only those that are used. */
  Member getAMember() { result.getDeclaringType() = this }
}

/** A method, a constructor or a field. */
class Member extends Element, @member {
  /** Gets the type that declares it. */
  Type getDeclaringType() { members(this, result, _, _, _) }

  /** Holds for the package and name of its type, and its own name. */
  predicate hasQualifiedName(string package, string type, string name) {
    this.getDeclaringType().hasQualifiedName(package, type) and name = this.getName()
  }

  /** Gets its name after that of its type. */
  string getQualifiedName() {
    result = this.getDeclaringType().getQualifiedName() + "." + this.getName()
  }
}

/** A field. */
class Field extends Member {
  Field() { members(this, _, _, "field", _) }

  /** Gets its type, if that is written. */
  Type getType() { member_types(this, -1, result) }
}

/** A method or a constructor. */
class Callable extends Member {
  Callable() { not this instanceof Field }

  /** Gets the qualified types of its parameters, in parentheses. */
  string getParameterSignature() { members(this, _, _, _, result) }

  /** Gets its name and those types. */
  string getSignature() { result = this.getName() + this.getParameterSignature() }

  /** Gets how many parameters it has. */
  int getNumberOfParameters() {
    result =
      count(int offset | exists(this.getParameterSignature().regexpFind("[^(),]+", _, offset)))
  }

  /** Gets the type of the parameter at `position`, from 0. */
  Type getParameterType(int position) { member_types(this, position, result) and position >= 0 }

  /** Gets the type of its result, if that is written. */
  Type getReturnType() { member_types(this, -1, result) }

  /** Gets its body, as instructions. */
  IRFunction getIRFunction() { member_bodies(this, result) }

  /** Gets its parameter at `position`, from 0, if it has a body. */
  ParameterInstruction getParameter(int position) {
    result = this.getIRFunction().getAParameter() and
    position = result.getPosition() and
    position >= 0
  }

  /** Gets one of its parameters. */
  ParameterInstruction getAParameter() { result = this.getParameter(_) }

  /** Holds if it takes the place of `other`. */
  predicate overrides(Callable other) { member_overrides(this, other) }
}

/** A constructor. Its name is that of its type. */
class Constructor extends Callable {
  Constructor() { members(this, _, _, "constructor", _) }
}

/** A method. */
class Method extends Callable {
  Method() { not this instanceof Constructor }
}

/** Gets the static type of `value`, if linking found it. */
Type typeOf(Instruction value) { hasStaticType(value, result) }

/** Gets what a call, a load or a store refers to, if linking found it. */
Member memberOf(Instruction use) { refersToMember(use, result) }
