/** The QL classes of `tree.ts`. Their names are those of CodeQL's library. */
import { inCategory, type NodeDefinition, type SyntaxDefinition } from "../../extract/syntax/definition.ts";

const [statement, declaration] = ["Stmt", "DeclarationEntry"].map(inCategory);
const expression = (doc: string, parts?: string, more: Partial<NodeDefinition> = {}): NodeDefinition =>
  inCategory("Expr")(doc, parts, { ...more, flags: `expanded ${more.flags ?? ""}`.trim() });
const NAME = { text: "name" };
const OPERATOR = { text: "operator" };
const ATTRIBUTES = "annotations>Attribute:Attribute*";
const TESTED = "init>Initialization:Stmt test>Condition:Expr";
const ARGUMENTS = "args>Argument:Expr*";

export const CPP_SYNTAX: SyntaxDefinition = {
  categories: {
    Stmt: "A statement.",
    Expr: "An expression. The conversions that are not written are no nodes.",
    DeclarationEntry: "The text that declares something.",
  },
  bases: {
    Stmt: "semmle.code.cpp.internal.CodeNode",
    Expr: "semmle.code.cpp.internal.TypedNode",
    DeclarationEntry: "semmle.code.cpp.internal.CodeNode",
  },
  nodes: {
    Unit: { as: "TranslationUnit", doc: "The code of a file.", parts: "body>Entry:AstNode*" },
    Namespace: declaration("One stretch of a namespace.", "body>Entry:AstNode*", {
      as: "NamespaceDeclarationEntry",
      ...NAME,
    }),
    TypeDecl: declaration("That of a type or an enumerator.", "body>Entry:AstNode*", {
      as: "TypeDeclarationEntry",
      ...NAME,
    }),
    Function: declaration(
      "That of a function.",
      `${ATTRIBUTES} params>ParameterEntry:VariableDeclarationEntry* inits>Initializer:Expr* body>Block:Stmt`,
      { as: "FunctionDeclarationEntry", ...NAME },
    ),
    Variable: declaration(
      "That of a variable, a parameter or a field.",
      `${ATTRIBUTES} init>InitialValue:Expr`,
      { as: "VariableDeclarationEntry", ...NAME },
    ),
    Annotation: { as: "Attribute", doc: "An attribute.", ...NAME },

    Block: statement("A block.", "body>Stmt:Stmt*", { as: "BlockStmt" }),
    Declare: statement("A declaration in a block.", "body>DeclarationEntry:DeclarationEntry*", {
      as: "DeclStmt",
    }),
    ExprStmt: statement("An expression as a statement, or an empty one.", "operand>Expr:Expr"),
    If: statement("An `if`.", `${TESTED} consequent>Then:Stmt alternate>Else:Stmt`, { as: "IfStmt" }),
    While: statement("A `while` loop.", `${TESTED} body>Stmt:Stmt`, { as: "WhileStmt" }),
    Do: statement("A `do` loop.", "body>Stmt:Stmt test>Condition:Expr", { as: "DoStmt" }),
    For: statement("A `for` loop with three parts.", `${TESTED} update:Expr body>Stmt:Stmt`, {
      as: "ForStmt",
    }),
    RangeFor: statement("A loop over a range.", "variable>Declaration:Stmt items>Range:Expr body>Stmt:Stmt", {
      as: "RangeBasedForStmt",
    }),
    Switch: statement("A `switch`.", "init>Initialization:Stmt test>Expr:Expr body>Stmt:Stmt", {
      as: "SwitchStmt",
    }),
    Case: statement("A `case` or `default`.", "test>Expr:Expr last>EndExpr:Expr", { as: "SwitchCase" }),
    Label: statement("A label.", undefined, { as: "LabelStmt", ...NAME }),
    Goto: statement("A `goto`.", "operand>Expr:Expr", { as: "GotoStmt", ...NAME }),
    Break: statement("A `break`.", undefined, { as: "BreakStmt" }),
    Continue: statement("A `continue`.", undefined, { as: "ContinueStmt" }),
    Return: statement("A `return`.", "operand>Expr:Expr", { as: "ReturnStmt" }),
    Try: statement("A `try`.", "body>Stmt:Stmt handlers>CatchClause:Handler*", { as: "TryStmt" }),
    Handler: statement("A `catch`.", "variable>ParameterEntry:VariableDeclarationEntry body>Block:Stmt"),
    Asm: statement("Inline assembly.", "args>Operand:Expr*", { as: "AsmStmt" }),

    Literal: expression("A literal other than a string.", undefined, { text: "text>ValueText" }),
    String: expression("A string.", undefined, { as: "StringLiteral", text: "text" }),
    Name: expression("A name by itself.", undefined, { as: "NameExpr", ...NAME }),
    This: expression("`this`.", undefined, { as: "ThisExpr" }),
    Member: expression("`a.b` or `a->b`.", "object>Qualifier:Expr", {
      as: "MemberExpr",
      ...NAME,
      flags: "arrow",
    }),
    Index: expression("`a[b]`.", "object>ArrayBase:Expr index>ArrayOffset:Expr", { as: "ArrayExpr" }),
    Call: expression("A call, or an overloaded operator.", `callee>Expr:Expr ${ARGUMENTS}`, {
      as: "CallExpr",
    }),
    Construct: expression("The making of an object.", ARGUMENTS, { as: "ConstructorCall" }),
    Unary: expression("An operator with one operand.", "operand:Expr", {
      as: "UnaryOperation",
      ...OPERATOR,
      flags: "postfix",
    }),
    Binary: expression("An operator between two operands.", "left>LeftOperand:Expr right>RightOperand:Expr", {
      as: "BinaryOperation",
      ...OPERATOR,
    }),
    Assign: expression(
      "An assignment, with `=` or an operator such as `+=`.",
      "left>LValue:Expr right>RValue:Expr",
      { as: "Assignment", ...OPERATOR },
    ),
    Conditional: expression("`a ? b : c`.", "test>Condition:Expr consequent>Then:Expr alternate>Else:Expr", {
      as: "ConditionalExpr",
    }),
    Cast: expression("A cast.", "operand>Expr:Expr"),
    Sizeof: expression(
      "`sizeof`, or another operator whose operand is not evaluated.",
      "operand>ExprOperand:Expr",
      { as: "SizeofOperator", ...OPERATOR },
    ),
    New: expression("A `new`.", "placement>PlacementArgument:Expr* extent:Expr init>Initializer:Expr", {
      as: "NewOrNewArrayExpr",
      flags: "array",
    }),
    Delete: expression("A `delete`.", "operand>Expr:Expr", { as: "DeleteOrDeleteArrayExpr", flags: "array" }),
    Throw: expression("A `throw`.", "operand>Expr:Expr", { as: "ThrowExpr" }),
    Lambda: expression(
      "A lambda.",
      "captures>Capture:VariableDeclarationEntry* function>Entry:FunctionDeclarationEntry",
      { as: "LambdaExpression" },
    ),
    List: expression("Values in braces.", "elements>Element:Expr*", { as: "AggregateLiteral" }),
    Designated: expression("One of them that says where it goes.", "index:Expr operand>Expr:Expr", {
      as: "DesignatedInitializer",
      ...NAME,
    }),
    StatementExpr: expression("A block that has a value.", "body>Stmt:BlockStmt", { as: "StmtExpr" }),
  },
};
