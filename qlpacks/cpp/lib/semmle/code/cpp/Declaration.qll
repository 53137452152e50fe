/** Provides functions and variables. */

import Type
private import Expr

/** A function, a variable or an enumerator. */
class Declaration extends Element {
  Declaration() { not this instanceof @type }

  /** Gets the class that it is a member of. */
  Class getDeclaringType() { members(this, result, _, _, _) }

  /** Holds for its namespace, its class or an empty text, and its name. */
  predicate hasQualifiedName(string namespace, string type, string name) {
    exists(@type owner | members(this, owner, name, _, _) and types(owner, namespace, type, _))
  }

  /** Holds for its namespace and its name, if it is in no class. */
  predicate hasQualifiedName(string namespace, string name) {
    this.hasQualifiedName(namespace, "", name)
  }

  /** Holds if it is called `name`, and is in no namespace or class. */
  predicate hasGlobalName(string name) { this.hasQualifiedName("", name) }

  /** Holds if it is called `name`, and is in no namespace or in `std`. */
  predicate hasGlobalOrStdName(string name) { this.hasQualifiedName(["", "std"], name) }

  /** Gets its name, after those of its namespace and class. */
  string getQualifiedName() {
    exists(string namespace, string type, string name |
      this.hasQualifiedName(namespace, type, name)
    |
      result =
        (namespace + "::" + type + "::" + name).replaceAll("::::", "::").regexpReplaceAll("^::", "")
    )
  }
}

/** A function, or a template of one. */
class Function extends Declaration {
  Function() { members(this, _, _, ["method", "constructor"], _) }

  /** Gets the type of its result. */
  Type getType() { member_types(this, -1, result) }

  /** Gets that type, without the typedefs and specifiers at the top. */
  Type getUnspecifiedType() { result = this.getType().getUnspecifiedType() }

  /** Gets the type of the parameter at `index`, in which an array has become a pointer. */
  Type getParameterType(int index) { member_types(this, index, result) and index >= 0 }

  /** Gets how many parameters it has, without any `...`. */
  int getNumberOfParameters() { result = count(int index | exists(this.getParameterType(index))) }

  /** Gets the parameter of its definition at `index`, from 0. */
  Parameter getParameter(int index) {
    syntax_referents(this.getDefinition().(FunctionDeclarationEntry).getParameterEntry(index),
      result)
  }

  /** Gets a parameter of its definition. */
  Parameter getAParameter() { result = this.getParameter(_) }

  /** Gets its body. */
  Stmt getBlock() { result = this.getADeclarationEntry().(FunctionDeclarationEntry).getBlock() }

  /** Holds if it has a body. */
  predicate hasDefinition() { exists(this.getBlock()) }

  /** Holds if its parameters end with `...`. */
  predicate isVarargs() { this.hasSpecifier("varargs") }

  /** Holds if it is `static`. */
  predicate isStatic() { this.hasSpecifier("static") }

  /** Gets a call that names it. */
  FunctionCall getACallToThisFunction() { result.getTarget() = this }

  /** Holds if it has a call that names `other`. */
  predicate calls(Function other) { other.getACallToThisFunction().getEnclosingFunction() = this }
}

/** A function of a class. */
class MemberFunction extends Function {
  MemberFunction() { exists(this.getDeclaringType()) }

  /** Holds if it takes the place of `other`. */
  predicate overrides(MemberFunction other) { member_overrides(this, other) }

  /** Holds if it is virtual. */
  predicate isVirtual() { this.hasSpecifier("virtual") or this.overrides(_) }
}

/** A variable, a parameter or a field. */
class Variable extends Declaration {
  Variable() { not this instanceof Function and not this.hasSpecifier("enumerator") }

  /** Gets its type, as it is declared. */
  Type getType() { member_types(this, -1, result) or locals(this, _, result) }

  /** Gets its type, without the typedefs at the top. */
  Type getUnderlyingType() { result = this.getType().getUnderlyingType() }

  /** Gets its type, without the typedefs and specifiers at the top. */
  Type getUnspecifiedType() { result = this.getType().getUnspecifiedType() }

  /** Holds if it lasts as long as the program. */
  predicate isStatic() { this instanceof @member and not this instanceof Field }

  /** Holds if it is `const`. */
  predicate isConst() { this.getType().isConst() }

  /** Gets a use of its name. */
  VariableAccess getAnAccess() { result.getTarget() = this }

  /** Gets the value that it starts with. */
  Expr getInitialValue() {
    result = this.getADeclarationEntry().(VariableDeclarationEntry).getInitialValue()
  }

  /** Gets that value, or one that is assigned with `=`. */
  Expr getAnAssignedValue() {
    result = this.getInitialValue()
    or
    exists(Assignment assignment |
      assignment.getOperator() = "=" and assignment.getLValue() = this.getAnAccess()
    |
      result = assignment.getRValue()
    )
  }
}

/** A variable or a parameter of a function. */
class LocalScopeVariable extends Variable {
  LocalScopeVariable() {
    this instanceof @local
    or
    not this instanceof Field and exists(this.getDefinition().getEnclosingFunction())
  }

  /** Gets that function. */
  Function getFunction() { result = this.getADeclarationEntry().getEnclosingFunction() }
}

/** A parameter. */
class Parameter extends LocalScopeVariable {
  Parameter() { this.hasSpecifier("parameter") }

  /** Gets its position, from 0. */
  int getIndex() {
    this.getADeclarationEntry() = any(FunctionDeclarationEntry entry).getParameterEntry(result)
  }
}

/** A variable of each object of a class. */
class Field extends Variable {
  Field() { this.hasSpecifier("field") }

  /** Gets its offset in bytes. */
  int getByteOffset() { exists(int bit | field_places(this, bit, _) and result = bit / 8) }
}

/** A field that has a width. */
class BitField extends Field {
  BitField() { this.hasSpecifier("bitfield") }

  /** Gets that width. */
  int getNumBits() { field_places(this, _, result) }
}

/** A constructor. */
class Constructor extends MemberFunction {
  Constructor() { members(this, _, _, "constructor", _) }
}

/** A destructor. */
class Destructor extends MemberFunction {
  Destructor() { this.getName().matches("~%") }
}

/** A virtual function. */
class VirtualFunction extends MemberFunction {
  VirtualFunction() { this.isVirtual() }
}

/** A variable of a function. */
class LocalVariable extends LocalScopeVariable {
  LocalVariable() { not this instanceof Parameter }
}

/** A parameter, or a variable of a function that is not `static`. */
class StackVariable extends LocalScopeVariable {
  StackVariable() { not this.isStatic() }
}

/** A variable outside all functions and classes. */
class GlobalOrNamespaceVariable extends Variable {
  GlobalOrNamespaceVariable() {
    this.hasQualifiedName(_, _) and not this instanceof LocalScopeVariable
  }
}

/** Such a variable that is in no namespace. */
class GlobalVariable extends GlobalOrNamespaceVariable {
  GlobalVariable() { this.hasGlobalName(_) }
}

/** An enumerator. */
class EnumConstant extends Declaration {
  EnumConstant() { this.hasSpecifier("enumerator") }
}
