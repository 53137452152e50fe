/** INTERNAL: Do not use. Finds what the rows of models name, in a language that is linked. */

private import quern.ir.Instructions
private import quern.ir.Links
private import quern.ir.Values
private import quern.program.internal.Arguments
private import Elements

/** Holds if `output` of the member is an attacker's, under the threat model `kind`. */
extensible predicate sourceModel(
  string package, string type, boolean subtypes, string name, string signature, string ext,
  string output, string kind, string provenance
);

/** Holds if `input` of the member must not be an attacker's, for the queries of `kind`. */
extensible predicate sinkModel(
  string package, string type, boolean subtypes, string name, string signature, string ext,
  string input, string kind, string provenance
);

/** Holds if the member passes `input` on to `output`. The kind is `value` or `taint`. */
extensible predicate summaryModel(
  string package, string type, boolean subtypes, string name, string signature, string ext,
  string input, string output, string kind, string provenance
);

/** Holds if the member is no `source`, is no `sink`, or for the kind `summary` passes nothing on. */
extensible predicate neutralModel(
  string package, string type, string name, string signature, string kind, string provenance
);

/** Holds if `output` of the member is safe for the queries of `kind`. */
extensible predicate barrierModel(
  string package, string type, boolean subtypes, string name, string signature, string ext,
  string output, string kind, string provenance
);

/** Holds if `input` of the member is safe for the queries of `kind`, once it has given `accepting`. */
extensible predicate barrierGuardModel(
  string package, string type, boolean subtypes, string name, string signature, string ext,
  string input, string accepting, string kind, string provenance
);

/** Holds if `path` of the member has a trait that some query asks about. */
extensible predicate traitModel(
  string package, string type, boolean subtypes, string name, string signature, string ext,
  string path, string trait, string provenance
);

/** Holds if values of the type called `name` are numbers, dates or their like, and so hold no text. */
extensible predicate scalarTypeModel(string name);

/** Holds if a value of `type` is a text or a scalar, so that nothing can be put into it. */
predicate isImmutable(Type type) {
  type.hasName(["string", "String"]) or scalarTypeModel(type.getQualifiedName())
}

/** The paths of a summary are both in `path`, and `extra`. */
private predicate row(
  string package, string type, boolean subtypes, string name, string signature, string ext,
  string role, string path, string extra, string kind, string provenance
) {
  extra = "" and
  (
    role = "source" and
    sourceModel(package, type, subtypes, name, signature, ext, path, kind, provenance)
    or
    role = "sink" and
    sinkModel(package, type, subtypes, name, signature, ext, path, kind, provenance)
    or
    role = "barrier" and
    barrierModel(package, type, subtypes, name, signature, ext, path, kind, provenance)
    or
    role = "trait" and
    traitModel(package, type, subtypes, name, signature, ext, path, kind, provenance)
    or
    role = "neutral" and
    neutralModel(package, type, name, signature, kind, provenance) and
    subtypes = false and
    ext = "" and
    path = "ReturnValue"
  )
  or
  role = "summary" and
  summaryModel(package, type, subtypes, name, signature, ext, path, extra, kind, provenance)
  or
  role = "guard" and
  barrierGuardModel(package, type, subtypes, name, signature, ext, path, extra, kind, provenance)
}

private newtype TTarget =
  Target(string package, string type, boolean subtypes, string name, string signature, string ext) {
    row(package, type, subtypes, name, signature, ext, _, _, _, _, _)
  }

private predicate says(
  TTarget target, string role, string path, string extra, string kind, string provenance
) {
  exists(string package, string type, boolean subtypes, string name, string signature, string ext |
    target = Target(package, type, subtypes, name, signature, ext) and
    row(package, type, subtypes, name, signature, ext, role, path, extra, kind, provenance)
  )
}

/** Packages, types and names may each be several, with commas between them. */
private predicate isAbout(
  TTarget target, string package, string type, boolean subtypes, string name, string ext
) {
  exists(string packages, string types, string names |
    target = Target(packages, types, subtypes, names, _, ext)
  |
    package = membersOf(packages.splitAt(",")) and
    type = types.splitAt(",") and
    // Without Swift's labels. `get_Name` is the property `Name` in C#, and is itself in C++.
    name = names.splitAt(",").regexpReplaceAll(["\\(.*", "^[gs]et_(?!Item$)|\\(.*"], "")
  )
}

/** Holds if `package` is one of those that rows call `group:` and then `group`. */
extensible predicate packageGrouping(string group, string package);

bindingset[package]
private string membersOf(string package) {
  if package.matches("group:%")
  then packageGrouping(package.suffix(6), result)
  else result = package
}

/** A package that has no major version in a row has any, unless `fixed-version:` comes before it. */
private predicate isCalled(Type type, string package, string name) {
  exists(string own | type.hasQualifiedName(own, name) |
    package = [own, own.regexpReplaceAll("[/.]v\\d+(?=/|$)", ""), "fixed-version:" + own]
  )
}

private predicate covers(TTarget target, Type owner, string name) {
  exists(string package, string type, boolean subtypes, Type named |
    isAbout(target, package, type, subtypes, name, "") and
    (isCalled(named, package, type) or isCalled(named, package, "?") and type != "")
  |
    owner = named or subtypes = true and owner.getASupertype+() = named
  )
}

bindingset[signature]
private string simplified(string signature) {
  result = signature.regexpReplaceAll("[\\w.]*[.$]| ", "")
}

bindingset[target, member]
private predicate fitsSignature(TTarget target, Member member) {
  exists(string signature | target = Target(_, _, _, _, signature, _) |
    signature = ""
    or
    signature != "" and
    exists(string own | own = member.(Callable).getParameterSignature() |
      // Of a member that was guessed, only the number of parameters is known.
      simplified(own) = simplified(signature) or own = signature.regexpReplaceAll("[^(),]+", "?")
    )
  )
}

private predicate names(TTarget target, Member member) {
  covers(target, member.getDeclaringType(),
    [member.getName(), "", any(string init | member instanceof Constructor and init = "init")]) and
  fitsSignature(target, member)
}

private predicate isGuessedField(Instruction use) {
  (
    use instanceof StoreInstruction
    or
    use instanceof LoadInstruction and not use = any(CallInstruction call).getCallee()
  ) and
  (not exists(memberOf(use)) or memberOf(use).hasModifier("guessed"))
}

/** Gets the function of a library that `call` runs under another name, as after `var command = exec.Command`. */
private Member libraryFunctionCalledBy(CallInstruction call) {
  exists(Origin callee, LoadInstruction named |
    callee = originOf(call.getCallee()) and
    result = memberOf(named) and
    not result.fromSource() and
    not exists(memberOf(call))
  |
    named = callee
    or
    exists(StoreInstruction store |
      memberOf(store) = memberOf(callee.(LoadInstruction)) and named = originOf(store.getValue())
    )
  )
}

/** The package `*` is any, and covers what linking could not bind too. */
private predicate matches(TTarget target, Instruction use) {
  names(target, [memberOf(use), libraryFunctionCalledBy(use)])
  or
  exists(Member member |
    member = memberOf(use) and
    covers(target, typeOf(use.(CallInstruction).getReceiver()), member.getName()) and
    fitsSignature(target, member)
  )
  or
  isAbout(target, "*", _, _,
    [
      use.(CallInstruction).getCalleeName(),
      any(string name | isNamed(use, name) and isGuessedField(use)),
      memberOf(use.(LoadInstruction)).(Method).getName()
    ], "") and
  not isLinkedTo(use, _, _)
}

private predicate hasManualRow(Instruction use, string role) {
  exists(TTarget target, string written, string kind, string provenance |
    matches(target, use) and
    says(target, written, _, _, kind, provenance) and
    provenance.matches("%manual")
  |
    if written = "neutral" then role = kind else role = written
  )
}

/** A manual row puts aside the generated ones, and so does a body in the source. */
predicate applies(Instruction use, string role, string path, string extra, string kind) {
  exists(TTarget target, string provenance |
    matches(target, use) and says(target, role, path, extra, kind, provenance)
  |
    provenance.matches("%manual")
    or
    not hasManualRow(use, role) and not (role = "summary" and isLinkedTo(use, _, _))
  )
}

private predicate step(string path, int index, string name, string item) {
  says(_, _, path, _, _, _) and
  exists(string token |
    tokenAt(path, index, token, _) and
    name = nameOfToken(token) and
    item = itemOfToken(token).regexpReplaceAll("^[*@]+", "")
  )
}

private predicate passesFilter(CallInstruction call, string path, int next) {
  applies(call, _, path, _, _) and
  (
    not step(path, 0, ["WithOption", "WithoutOption", "WithArity"], _) and next = 0
    or
    next = 1 and
    exists(string name, string item | step(path, 0, name, item) |
      name = "WithOption" and hasOption(call, item)
      or
      name = "WithoutOption" and not hasOption(call, item)
      or
      name = "WithArity" and call.getNumArgument() = positionIn(item, call.getNumArgument())
    )
  )
}

/** Gets the field of its receiver that is a sink at `call`. The callee stands for it. */
string fieldAt(CallInstruction call, string path) {
  applies(call, "sink", path, _, _) and
  result = path.regexpCapture("Argument\\[this\\]\\.\\w*Field\\[(?:.*\\.)?(\\w+)\\]", 1)
}

/** Gets what `path` names at a use of a member. Other contents at its end are left out. */
Instruction nodeAt(Instruction use, string path) {
  applies(use, _, path, _, _) and
  (
    use instanceof LoadInstruction and path = ["", "ReturnValue", "ReturnValue[0]"] and result = use
    or
    use instanceof LoadInstruction and path = "Argument[this]" and result = use.getOperand(0)
    or
    path = ["", "Argument[0]"] and result = use.(StoreInstruction).getValue()
  )
  or
  exists(int index, string name, string item |
    passesFilter(use, path, index) and step(path, index, name, item)
  |
    name = "ReturnValue" and result = resultAt(use, item)
    or
    name = "Argument" and
    exists(Instruction argument | argument = argumentAt(use, item) |
      if step(path, index + 1, "Parameter", _)
      then
        exists(IRFunction callback, string spec |
          callback.getClosure() = originOf(argument) and step(path, index + 1, _, spec)
        |
          result = parameterAt(callback, spec)
        )
      else
        if exists(fieldAt(use, path))
        then result = use.(CallInstruction).getCallee()
        else result = argument
    )
  )
}

/** Holds if `path` names, at `use`, the parameters `spec` of whichever function `argument` is. */
predicate namesParameterOf(Instruction use, string path, Instruction argument, string spec) {
  exists(int index, string item |
    passesFilter(use, path, index) and
    step(path, index, "Argument", item) and
    step(path, index + 1, "Parameter", spec) and
    argument = argumentAt(use, item)
  )
}

private predicate hasAnnotation(AstNode declaration, string name) {
  exists(@syntax_annotation annotation, string text |
    annotation.(AstNode).getParent() = declaration and syntax_texts(annotation, text)
  |
    name = text.regexpReplaceAll(".*\\.", "")
  )
}

/** Holds for the rows about the program's own code: what overrides a library's method, or has its annotation. */
predicate declares(Instruction node, string role, string kind) {
  exists(TTarget target, string path | says(target, role, path, _, kind, _) |
    path = "" and
    exists(string annotation |
      isAbout(target, _, annotation, _, _, "Annotated") and
      hasAnnotation(node.(ParameterInstruction).getAst(), annotation)
    )
    or
    exists(Callable own, string annotation |
      isAbout(target, _, annotation, _, _, "Annotated") and
      own.isAnnotated(annotation) and
      path = "ReturnValue" and
      node = own.getIRFunction().getAReturnedValue()
    )
    or
    exists(Callable own, string spec |
      step(path, 0, "Parameter", spec) and node = parameterAt(own.getIRFunction(), spec)
    |
      names(target, own) or
      exists(string annotation |
        isAbout(target, _, annotation, _, _, "Annotated") and own.isAnnotated(annotation)
      )
    )
  )
}

/** Gets the role of a row that names `member`. */
string roleOfMember(Member member) {
  exists(TTarget target | names(target, member) and says(target, result, _, _, _, _)) and
  result != "trait"
}

/** Holds if a model gives `node` a trait. Unlike `hasTrait`, this may be asked while the targets of calls are being found. */
predicate isModelledWith(Instruction node, string trait) {
  exists(Instruction use, string path |
    applies(use, "trait", path, _, trait) and node = nodeAt(use, path)
  )
  or
  declares(node, "trait", trait)
}

/** Gets the simple name of an annotation that gives `trait` to what bears it. */
string annotationWith(string trait) {
  exists(TTarget target |
    says(target, "trait", "", _, trait, _) and isAbout(target, _, result, _, _, "Annotated")
  )
}

/** Gets the text in an annotation of `declaration` that has `trait`, as in `@Qualifier("audit")`. */
string annotationText(AstNode declaration, string trait) {
  exists(@syntax_annotation annotation, @syntax_literal text, string name |
    annotation.(AstNode).getParent() = declaration and
    syntax_texts(annotation, name) and
    name.regexpReplaceAll(".*\\.", "") = annotationWith(trait) and
    text.(AstNode).getParent+() = annotation and
    syntax_texts(text, result)
  )
}
