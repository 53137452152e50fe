/** Python's syntax. The types and properties are those of its own `ast` module, and the classes CodeQL's. */
import { inCategory, type SyntaxDefinition } from "../../extract/syntax/definition.ts";

const [statement, expression, pattern] = ["Stmt", "Expr", "Pattern"].map(inCategory);
const GENERATORS = "generators>Generator:Comprehension*";
const TYPE_PARAMETERS = "type_params>TypeParameter:TypeParameter*";

export const PYTHON_SYNTAX: SyntaxDefinition = {
  categories: { Stmt: "A statement.", Expr: "An expression.", Pattern: "A pattern of a `match` statement." },
  nodes: {
    Module: { doc: "A file.", parts: "body>Stmt:Stmt*" },
    FunctionDef: statement(
      "A `def`.",
      `decorator_list>Decorator:Expr* ${TYPE_PARAMETERS} params>Arg:Parameter* returns:Expr body>Stmt:Stmt*`,
      { as: "Function", text: "name", flags: "async" },
    ),
    ClassDef: statement(
      "A `class`.",
      `decorator_list>Decorator:Expr* ${TYPE_PARAMETERS} bases>Base:Expr* keywords>Keyword:Keyword* body>Stmt:Stmt*`,
      { as: "Class", text: "name" },
    ),
    Return: statement("A `return`.", "value:Expr"),
    Delete: statement("A `del`.", "targets>Target:Expr*"),
    Assign: statement("An assignment.", "targets>Target:Expr* value:Expr", { as: "AssignStmt" }),
    AugAssign: statement("An assignment such as `a += b`.", "target:Expr value:Expr", { text: "op" }),
    AnnAssign: statement(
      "An assignment or declaration with a type.",
      "target:Expr annotation:Expr value:Expr",
    ),
    TypeAlias: statement("A `type` statement.", `name:Name ${TYPE_PARAMETERS} value:Expr`),
    For: statement("A `for` loop.", "target:Expr iter:Expr body>Stmt:Stmt* orelse:Stmt*", { flags: "async" }),
    While: statement("A `while` loop.", "test:Expr body>Stmt:Stmt* orelse:Stmt*"),
    If: statement("An `if` or `elif`.", "test:Expr body>Stmt:Stmt* orelse:Stmt*"),
    With: statement("A `with`.", "items>Item:WithItem* body>Stmt:Stmt*", { flags: "async" }),
    Match: statement("A `match`.", "subject:Expr cases>Case:Case*", { as: "MatchStmt" }),
    Raise: statement("A `raise`.", "exc>Exception:Expr cause:Expr"),
    Try: statement(
      "A `try`.",
      "body>Stmt:Stmt* handlers>Handler:ExceptStmt* orelse:Stmt* finalbody>Finalstmt:Stmt*",
      { flags: "star" },
    ),
    Assert: statement("An `assert`.", "test:Expr msg:Expr"),
    Import: statement("An `import`.", "names>Name:Alias*"),
    ImportFrom: statement(
      "A `from ... import`. The module's name starts with its dots.",
      "names>Name:Alias*",
      { text: "module>ImportedModuleName" },
    ),
    Global: statement("A `global`.", "names>Name:Name*"),
    Nonlocal: statement("A `nonlocal`.", "names>Name:Name*"),
    Expr: statement("An expression as a statement.", "value:Expr", { as: "ExprStmt" }),
    Pass: statement("A `pass`."),
    Break: statement("A `break`."),
    Continue: statement("A `continue`."),

    BoolOp: expression("An `and` or `or`.", "values>Value:Expr*", { as: "BoolExpr", text: "op" }),
    NamedExpr: expression("`a := b`.", "target:Name value:Expr", { as: "AssignExpr" }),
    BinOp: expression("An arithmetic or bitwise operation.", "left:Expr right:Expr", {
      as: "BinaryExpr",
      text: "op",
    }),
    UnaryOp: expression("A `not`, `-`, `+` or `~`.", "operand:Expr", { as: "UnaryExpr", text: "op" }),
    Lambda: expression("A `lambda`.", "params>Arg:Parameter* body>Expression:Expr"),
    IfExp: expression("`a if b else c`.", "test:Expr body:Expr orelse:Expr"),
    Dict: expression("A dictionary. A value that is spread has no key.", "keys>Key:Expr* values>Value:Expr*"),
    Set: expression("A set.", "elts>Elt:Expr*"),
    List: expression("A list.", "elts>Elt:Expr*"),
    Tuple: expression("A tuple.", "elts>Elt:Expr*"),
    ListComp: expression("A list comprehension.", `elt:Expr ${GENERATORS}`),
    SetComp: expression("A set comprehension.", `elt:Expr ${GENERATORS}`),
    DictComp: expression("A dictionary comprehension.", `key:Expr value:Expr ${GENERATORS}`),
    GeneratorExp: expression("A generator expression.", `elt:Expr ${GENERATORS}`),
    Await: expression("An `await`.", "value:Expr"),
    Yield: expression("A `yield`.", "value:Expr"),
    YieldFrom: expression("A `yield from`.", "value:Expr"),
    Compare: expression(
      "A chain of comparisons. Its operators are joined by commas.",
      "left:Expr comparators>Comparator:Expr*",
      { text: "ops" },
    ),
    Call: expression("A call.", "func:Expr args>Arg:Expr* keywords>NamedArg:Keyword*"),
    JoinedStr: expression("An f-string or a t-string.", "values>Value:Expr*", {
      as: "Fstring",
      flags: "template",
    }),
    FormattedValue: expression("A field of an f-string.", "value:Expr format_spec>FormatSpec:Fstring"),
    Str: expression("A string, or several that are written side by side.", undefined, {
      as: "StringLiteral",
      text: "text",
      flags: "bytes",
    }),
    Num: expression("A number.", undefined, { text: "text>N" }),
    NameConstant: expression("`True`, `False`, `None` or `...`.", undefined, { text: "text" }),
    Attribute: expression("`a.b`.", "value>Object:Expr", { text: "attr>Name" }),
    Subscript: expression("`a[b]`.", "value>Object:Expr slice>Index:Expr"),
    Starred: expression("`*a`.", "value:Expr"),
    Name: expression("A variable.", undefined, { text: "id" }),
    Slice: expression("`a:b:c`.", "lower>Start:Expr upper>Stop:Expr step:Expr"),

    MatchValue: pattern("A literal, or a dotted name.", "value:Expr", { as: "MatchValuePattern" }),
    MatchSequence: pattern("`[a, b]`.", "patterns>Pattern:Pattern*", { as: "MatchSequencePattern" }),
    MatchMapping: pattern("`{a: b}`.", "keys>Key:Expr* patterns>Pattern:Pattern* rest:Name", {
      as: "MatchMappingPattern",
    }),
    MatchClass: pattern(
      "`C(a, b=c)`.",
      "cls>Class:Expr patterns>Positional:Pattern* kwd_attrs>Attribute:Name* kwd_patterns>Keyword:Pattern*",
      { as: "MatchClassPattern" },
    ),
    MatchStar: pattern("`*a`.", "name>Target:Name", { as: "MatchStarPattern" }),
    MatchAs: pattern("A capture, `_`, or `a as b`.", "pattern:Pattern name>Alias:Name", {
      as: "MatchAsPattern",
    }),
    MatchOr: pattern("`a | b`.", "patterns>Pattern:Pattern*", { as: "MatchOrPattern" }),

    Parameter: {
      doc: "A parameter. In Python 2 it may be a tuple, into which the argument is unpacked.",
      parts: "annotation:Expr default:Expr unpacked:Expr",
      text: "name",
      flags: "varargs kwargs keywordOnly",
    },
    TypeParameter: { doc: "A type parameter.", parts: "bound:Expr default:Expr", text: "name" },
    Keyword: { doc: "A named argument, or `**a`.", parts: "value:Expr", text: "arg" },
    Alias: { doc: "One name of an import.", parts: "asname:Name", text: "name" },
    WithItem: {
      doc: "One context of a `with`.",
      parts: "context_expr>ContextExpr:Expr optional_vars>OptionalVars:Expr",
    },
    Comprehension: {
      doc: "One `for` of a comprehension.",
      parts: "target:Expr iter:Expr ifs>If:Expr*",
      flags: "async",
    },
    ExceptHandler: {
      as: "ExceptStmt",
      doc: "An `except`.",
      parts: "kind>Type:Expr name:Name body>Stmt:Stmt*",
    },
    Case: { doc: "A `case`.", parts: "pattern:Pattern guard:Expr body>Stmt:Stmt*" },
  },
};
