/** The QL classes of `tree.ts`. Their names are those of CodeQL's Java library. */
import { inCategory, type SyntaxDefinition } from "../syntax/definition.ts";
import { POINTER } from "./tree.ts";

const [statement, expression, declaration] = ["Stmt", "Expr", "Declaration"].map(inCategory);
const ANNOTATIONS = "annotations>Annotation:Annotation*";
const GENERIC = `${ANNOTATIONS} typeParameters>TypeParameter:TypeParameterDecl*`;
const TYPE = "declared>TypeAccess:TypeAccess";
const NAME = { text: "name" };

export const TYPED_SYNTAX: SyntaxDefinition = {
  categories: {
    Stmt: "A statement. In some languages it has a value.",
    Expr: "An expression.",
    Declaration: "The text that declares a type or a member.",
  },
  nodes: {
    Unit: {
      as: "CompilationUnit",
      doc: "The code of a file.",
      parts: "imports>Import:Import* body>Member:AstNode*",
      text: "name>PackageName",
    },
    Import: { doc: "An import.", ...NAME, flags: "wildcard" },
    TypeDecl: declaration(
      "That of a type.",
      `${GENERIC} supers>Supertype:TypeAccess* body>Member:Declaration*`,
      NAME,
    ),
    Method: declaration(
      "That of a method, a constructor or an initializer.",
      `${GENERIC} receiver>ReceiverType:TypeAccess params>Parameter:ParameterDecl* returns>ReturnType:TypeAccess body:AstNode`,
      { as: "CallableDecl", ...NAME },
    ),
    Field: declaration("That of a field or a property.", `${ANNOTATIONS} ${TYPE} init:AstNode`, {
      as: "FieldDecl",
      ...NAME,
    }),
    Parameter: declaration("That of a parameter.", `${ANNOTATIONS} ${TYPE} init>Default:AstNode`, {
      as: "ParameterDecl",
      ...NAME,
      flags: "varargs",
    }),
    TypeParameter: { as: "TypeParameterDecl", doc: "A type parameter.", parts: "bound:TypeAccess", ...NAME },
    TypeAccess: { doc: "A type, as it is written.", text: "text", privateMark: POINTER },
    Annotation: { doc: "An annotation.", parts: "args>Argument:AstNode*", ...NAME },

    Block: statement("A block.", "body>Stmt:AstNode*", { as: "BlockStmt" }),
    Local: statement("The declaration of a local variable.", `${TYPE} init:AstNode`, {
      as: "LocalVariableDecl",
      ...NAME,
    }),
    Destructure: statement(
      "A declaration of several parts of one value.",
      "parts>Part:AstNode* init:AstNode",
      { as: "DestructuringDecl" },
    ),
    ExprStmt: statement("An expression as a statement.", "value>Expr:Expr"),
    If: statement("An `if`.", "test>Condition:AstNode consequent>Then:AstNode alternate>Else:AstNode", {
      as: "IfStmt",
    }),
    While: statement("A `while` loop.", "test>Condition:AstNode body>Stmt:AstNode", { as: "WhileStmt" }),
    Do: statement("A `do` loop.", "body>Stmt:AstNode test>Condition:AstNode", { as: "DoStmt" }),
    For: statement(
      "A `for` loop with three parts.",
      "init>Init:AstNode* test>Condition:AstNode update>Update:AstNode* body>Stmt:AstNode",
      { as: "ForStmt" },
    ),
    ForEach: statement(
      "A loop over elements.",
      "key:AstNode variable:AstNode items>Expr:AstNode body>Stmt:AstNode",
      {
        as: "EnhancedForStmt",
      },
    ),
    Switch: statement("A `switch` or `when`.", "subject>Expr:AstNode cases>Case:SwitchCase*", {
      as: "SwitchStmt",
    }),
    Case: {
      as: "SwitchCase",
      doc: "One of its cases.",
      parts: "tests>Value:AstNode* guard:AstNode body>Stmt:AstNode*",
    },
    Try: statement(
      "A `try`.",
      "resources>Resource:AstNode* body>Block:AstNode handlers>CatchClause:CatchClause* finalizer>Finally:AstNode",
      { as: "TryStmt" },
    ),
    Catch: { as: "CatchClause", doc: "A `catch`.", parts: "variable:LocalVariableDecl body>Block:AstNode" },
    Return: statement("A `return`.", "value>Result:AstNode", { as: "ReturnStmt" }),
    Throw: statement("A `throw`.", "value>Expr:AstNode", { as: "ThrowStmt" }),
    Break: statement("A `break`.", undefined, { as: "BreakStmt", text: "label" }),
    Continue: statement("A `continue`.", undefined, { as: "ContinueStmt", text: "label" }),
    Yield: statement("A `yield`, or a return to a label.", "value:AstNode", { as: "YieldStmt" }),
    Goto: statement("A `goto`.", undefined, { as: "GotoStmt", text: "label" }),
    Defer: statement("A `defer`.", "body:AstNode", { as: "DeferStmt" }),
    Labeled: statement("A statement with a label.", "body>Stmt:AstNode", {
      as: "LabeledStmt",
      text: "label",
    }),

    Name: expression("A name of a variable, a member, a type or a package.", undefined, {
      as: "NameExpr",
      ...NAME,
    }),
    This: expression("`this`.", undefined, { as: "ThisAccess" }),
    Super: expression("`super`.", undefined, { as: "SuperAccess" }),
    Literal: expression("A literal.", undefined, { text: "text>Value" }),
    Template: expression("A string with expressions in it.", "parts>Component:AstNode*", {
      as: "StringTemplateExpr",
    }),
    Member: expression("`a.b`.", "object>Qualifier:AstNode", { as: "MemberExpr", ...NAME, flags: "safe" }),
    Index: expression("`a[b]`.", "object>Array:AstNode index>IndexExpr:AstNode", { as: "ArrayAccess" }),
    Call: expression(
      "A call without `new`.",
      "callee>CalleeExpr:AstNode typeArguments>TypeArgument:TypeAccess* args>Argument:AstNode*",
      { as: "CallExpr" },
    ),
    Labelled: {
      as: "NamedArgument",
      doc: "An argument with a name, or one that is spread.",
      parts: "value:AstNode",
      ...NAME,
    },
    New: expression("A `new`.", `${TYPE} args>Argument:AstNode* anonymous>AnonymousClass:TypeDecl`, {
      as: "NewExpr",
    }),
    ArrayNew: expression("A new array.", `${TYPE} sizes>Dimension:AstNode* elements>Init:AstNode*`, {
      as: "ArrayCreationExpr",
    }),
    Filled: expression(
      "A new value with its fields or elements.",
      "value>Base:AstNode entries>Entry:AstNode*",
      { as: "InitializedExpr" },
    ),
    Unary: expression("An operator with one operand.", "operand>Expr:AstNode", {
      as: "UnaryExpr",
      text: "operator>Op",
    }),
    Binary: expression(
      "An operator between two operands.",
      "left>LeftOperand:AstNode right>RightOperand:AstNode",
      { as: "BinaryExpr", text: "operator>Op" },
    ),
    Assign: expression(
      "An assignment, with `=` or an operator such as `+=`.",
      "left>Dest:Expr right>Rhs:AstNode",
      { as: "Assignment", text: "operator>Op" },
    ),
    Conditional: expression(
      "`a ? b : c`.",
      "test>Condition:Expr consequent>TrueExpr:AstNode alternate>FalseExpr:AstNode",
      { as: "ConditionalExpr" },
    ),
    Cast: expression("A cast.", `${TYPE} value>Expr:AstNode`, { as: "CastExpr" }),
    Test: expression("A test against a type or a pattern.", "value>Expr:AstNode pattern:AstNode", {
      as: "InstanceOfExpr",
    }),
    Pattern: expression("A pattern.", `${TYPE} parts>SubPattern:AstNode*`, { as: "PatternExpr", ...NAME }),
    Lambda: expression("A lambda.", "params>Parameter:ParameterDecl* body:AstNode", { as: "LambdaExpr" }),
    Reference: expression("`a::b`.", "object>Qualifier:AstNode", { as: "MemberRefExpr", ...NAME }),
    TypeLiteral: expression("A type as a value.", TYPE),
  },
};
