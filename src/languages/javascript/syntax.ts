/** The syntax of JavaScript, JSX and TypeScript, without types. The types and properties are Babel's, and the classes CodeQL's. */
import { inCategory, type SyntaxDefinition } from "../../extract/syntax/definition.ts";

const [statement, expression] = [inCategory("Stmt"), inCategory("Expr")];
const FUNCTION = "params>Parameter:AstNode* body:AstNode";
const ASYNC = { flags: "async generator" };
const ARGUMENTS = "callee:Expr arguments>Argument:Expr*";
const MEMBER = expression("`a.b` or `a[b]`.", "object>Base:Expr property>PropertyNameExpr:Expr", {
  as: "PropAccess",
  flags: "computed optional",
});
const CALL = expression("A call without `new`.", ARGUMENTS, { as: "CallExpr", flags: "optional" });
const BINARY = expression(
  "An operator between two operands.",
  "left>LeftOperand:Expr right>RightOperand:Expr",
  { as: "BinaryExpr", text: "operator" },
);
const CAST = expression("An expression with a note for the type checker.", "expression:Expr", {
  as: "TypeAssertion",
});
const CLASS = "decorators>Decorator:Decorator* id>Identifier:Identifier superClass:Expr body:ClassBody";
const METHOD = {
  as: "MethodDefinition",
  doc: "A method of a class or an object.",
  parts: `decorators>Decorator:Decorator* key>NameExpr:Expr ${FUNCTION}`,
  text: "kind",
  flags: "async generator static computed",
};
const FIELD = {
  as: "FieldDefinition",
  doc: "A field of a class.",
  parts: "decorators>Decorator:Decorator* key>NameExpr:Expr value>Init:Expr",
  flags: "static computed",
};
const EACH = "left>Iterator:AstNode right>IterationDomain:Expr body:Stmt";
const IMPORTED = {
  as: "ImportSpecifier",
  doc: "One name of an import.",
  parts: "local:Identifier imported:Expr",
};
const EXPORTED = {
  as: "ExportSpecifier",
  doc: "One name of an export.",
  parts: "local:Identifier exported:Expr",
};

export const JAVASCRIPT_SYNTAX: SyntaxDefinition = {
  categories: { Stmt: "A statement.", Expr: "An expression, or a pattern that is assigned to." },
  nodes: {
    Program: { as: "TopLevel", doc: "The code of a file.", parts: "body>ChildStmt:Stmt*" },
    BlockStatement: statement("A block.", "body>Stmt:Stmt*", { as: "BlockStmt" }),
    ExpressionStatement: statement("An expression as a statement.", "expression>Expr:Expr", {
      as: "ExprStmt",
    }),
    EmptyStatement: statement("A lone `;`.", undefined, { as: "EmptyStmt" }),
    DebuggerStatement: statement("A `debugger`.", undefined, { as: "DebuggerStmt" }),
    VariableDeclaration: statement(
      "A `var`, `let`, `const` or `using`.",
      "declarations>Decl:VariableDeclarator*",
      { as: "DeclStmt", text: "kind" },
    ),
    FunctionDeclaration: statement("A function as a statement.", `id>Identifier:Identifier ${FUNCTION}`, {
      as: "FunctionDeclStmt",
      ...ASYNC,
    }),
    ClassDeclaration: statement("A class as a statement.", CLASS, { as: "ClassDeclStmt" }),
    IfStatement: statement("An `if`.", "test>Condition:Expr consequent>Then:Stmt alternate>Else:Stmt", {
      as: "IfStmt",
    }),
    SwitchStatement: statement("A `switch`.", "discriminant>Expr:Expr cases>Case:Case*", {
      as: "SwitchStmt",
    }),
    WhileStatement: statement("A `while` loop.", "test:Expr body:Stmt", { as: "WhileStmt" }),
    DoWhileStatement: statement("A `do` loop.", "body:Stmt test:Expr", { as: "DoWhileStmt" }),
    ForStatement: statement(
      "A `for` loop with three parts.",
      "init:AstNode test:Expr update:Expr body:Stmt",
      { as: "ForStmt" },
    ),
    ForInStatement: statement("A `for ... in` loop.", EACH, { as: "ForInStmt" }),
    ForOfStatement: statement("A `for ... of` loop.", EACH, { as: "ForOfStmt", flags: "await" }),
    LabeledStatement: statement("A statement with a label.", "label:Identifier body>Stmt:Stmt", {
      as: "LabeledStmt",
    }),
    BreakStatement: statement("A `break`.", "label:Identifier", { as: "BreakStmt" }),
    ContinueStatement: statement("A `continue`.", "label:Identifier", { as: "ContinueStmt" }),
    ReturnStatement: statement("A `return`.", "argument>Expr:Expr", { as: "ReturnStmt" }),
    ThrowStatement: statement("A `throw`.", "argument>Expr:Expr", { as: "ThrowStmt" }),
    TryStatement: statement(
      "A `try`.",
      "block>Body:Stmt handler>CatchClause:CatchClause finalizer>Finally:Stmt",
      { as: "TryStmt" },
    ),
    WithStatement: statement("A `with`.", "object>Expr:Expr body:Stmt", { as: "WithStmt" }),
    ImportDeclaration: statement(
      "An `import`.",
      "specifiers>Specifier:ImportSpecifier* source>ImportedPath:StringLiteral",
    ),
    ExportNamedDeclaration: statement(
      "An `export` of names.",
      "declaration>Operand:Stmt specifiers>Specifier:ExportSpecifier* source>ImportedPath:StringLiteral",
    ),
    ExportDefaultDeclaration: statement("An `export default`.", "declaration>Operand:AstNode"),
    ExportAllDeclaration: statement("An `export *`.", "source>ImportedPath:StringLiteral", {
      as: "BulkReExportDeclaration",
    }),
    TSExportAssignment: statement("An `export =`.", "expression:Expr", { as: "ExportAssignDeclaration" }),
    TSImportEqualsDeclaration: statement("An `import a =`.", "id>Identifier:Identifier", {
      as: "ImportEqualsDeclaration",
    }),
    TSModuleDeclaration: statement("A namespace.", "id>Identifier:Expr body:Stmt", {
      as: "NamespaceDeclaration",
    }),
    TSModuleBlock: statement("A block.", "body>Stmt:Stmt*", { as: "BlockStmt" }),
    TSEnumDeclaration: statement("An `enum`.", "id>Identifier:Identifier", { as: "EnumDeclaration" }),

    Identifier: expression(
      "A name: of a variable, a property or a label.",
      "decorators>Decorator:Decorator*",
      { text: "name" },
    ),
    PrivateName: expression("`#a`.", "id>Identifier:Identifier"),
    StringLiteral: expression("A string.", undefined, { text: "value" }),
    NumericLiteral: expression("A number.", undefined, { as: "NumberLiteral", text: "value" }),
    BigIntLiteral: expression("A big integer.", undefined, { text: "value" }),
    BooleanLiteral: expression("`true` or `false`.", undefined, { text: "value" }),
    NullLiteral: expression("`null`."),
    RegExpLiteral: expression("A regular expression.", undefined, { text: "pattern" }),
    TemplateLiteral: expression("A template.", "quasis>Text:TemplateElement* expressions>Substitution:Expr*"),
    TemplateElement: expression("A fixed part of a template."),
    TaggedTemplateExpression: expression(
      "A template with a function before it.",
      "tag:Expr quasi>Template:TemplateLiteral",
      { as: "TaggedTemplateExpr" },
    ),
    ThisExpression: expression("`this`.", undefined, { as: "ThisExpr" }),
    Super: expression("`super`.", undefined, { as: "SuperExpr" }),
    Import: expression("The keyword of `import(a)`.", undefined, { as: "ImportKeyword" }),
    MetaProperty: expression("`new.target` or `import.meta`."),
    ArrayExpression: expression("An array.", "elements>Element:Expr*", { as: "ArrayExpr" }),
    ObjectExpression: expression("An object.", "properties>Property:AstNode*", { as: "ObjectExpr" }),
    FunctionExpression: expression("A `function` as an expression.", `id>Identifier:Identifier ${FUNCTION}`, {
      as: "FunctionExpr",
      ...ASYNC,
    }),
    ArrowFunctionExpression: expression("An arrow function.", FUNCTION, {
      as: "ArrowFunctionExpr",
      ...ASYNC,
    }),
    ClassExpression: expression("A class as an expression.", CLASS, { as: "ClassExpr" }),
    MemberExpression: MEMBER,
    OptionalMemberExpression: MEMBER,
    CallExpression: CALL,
    OptionalCallExpression: CALL,
    NewExpression: expression("A `new`.", ARGUMENTS, { as: "NewExpr" }),
    SpreadElement: expression("`...a`.", "argument>Operand:Expr"),
    UnaryExpression: expression("An operator before one operand.", "argument>Operand:Expr", {
      as: "UnaryExpr",
      text: "operator",
    }),
    UpdateExpression: expression("A `++` or `--`.", "argument>Operand:Expr", {
      as: "UpdateExpr",
      text: "operator",
      flags: "prefix",
    }),
    BinaryExpression: BINARY,
    LogicalExpression: BINARY,
    AssignmentExpression: expression(
      "An assignment, with `=` or an operator such as `+=`.",
      "left>Lhs:Expr right>Rhs:Expr",
      { as: "Assignment", text: "operator" },
    ),
    ConditionalExpression: expression("`a ? b : c`.", "test>Condition:Expr consequent:Expr alternate:Expr", {
      as: "ConditionalExpr",
    }),
    SequenceExpression: expression("`a, b`.", "expressions>Operand:Expr*", { as: "SeqExpr" }),
    AwaitExpression: expression("An `await`.", "argument>Operand:Expr", { as: "AwaitExpr" }),
    YieldExpression: expression("A `yield`.", "argument>Operand:Expr", {
      as: "YieldExpr",
      flags: "delegate",
    }),
    ObjectPattern: expression(
      "An object that is assigned to.",
      "decorators>Decorator:Decorator* properties>PropertyPattern:AstNode*",
    ),
    ArrayPattern: expression("An array that is assigned to.", "elements>Element:Expr*"),
    AssignmentPattern: expression(
      "A target with a default.",
      "decorators>Decorator:Decorator* left>Target:Expr right>Default:Expr",
      { as: "DefaultPattern" },
    ),
    RestElement: expression("`...a`, as a target.", "argument>Target:Expr", { as: "RestPattern" }),
    TSAsExpression: CAST,
    TSSatisfiesExpression: CAST,
    TSNonNullExpression: CAST,
    TSTypeAssertion: CAST,
    TSInstantiationExpression: CAST,
    TypeCastExpression: CAST,
    JSXElement: expression("A JSX element.", "openingElement>Tag:JsxTag children>BodyElement:Expr*", {
      as: "JsxElement",
    }),
    JSXFragment: expression("`<>...</>`.", "children>BodyElement:Expr*", { as: "JsxFragment" }),
    JSXExpressionContainer: expression("`{a}` in JSX.", "expression:Expr", { as: "JsxBraces" }),
    JSXIdentifier: expression("A name in JSX.", undefined, { as: "JsxIdentifier", text: "name" }),
    JSXMemberExpression: expression("A dotted name in JSX.", "object>Base:Expr property>Name:JsxIdentifier", {
      as: "JsxQualifiedName",
    }),

    JSXOpeningElement: {
      as: "JsxTag",
      doc: "The opening tag of a JSX element.",
      parts: "name>NameExpr:Expr attributes>Attribute:AstNode*",
    },
    JSXAttribute: {
      as: "JsxAttribute",
      doc: "An attribute in JSX.",
      parts: "name>NameExpr:JsxIdentifier value:Expr",
    },
    JSXSpreadAttribute: {
      as: "JsxSpreadAttribute",
      doc: "`{...a}` in a tag.",
      parts: "argument>Operand:Expr",
    },
    VariableDeclarator: {
      doc: "One name or pattern of a declaration.",
      parts: "id>BindingPattern:Expr init:Expr",
    },
    SwitchCase: {
      as: "Case",
      doc: "A `case` or `default`.",
      parts: "test>Expr:Expr consequent>BodyStmt:Stmt*",
    },
    CatchClause: { doc: "A `catch`.", parts: "param>Parameter:Expr body:Stmt" },
    ObjectProperty: {
      as: "Property",
      doc: "A property of an object or of its pattern.",
      parts: "key>NameExpr:Expr value>Init:Expr",
      flags: "computed shorthand",
    },
    ObjectMethod: METHOD,
    ClassMethod: METHOD,
    ClassPrivateMethod: METHOD,
    ClassBody: { doc: "The braces of a class.", parts: "body>Member:AstNode*" },
    ClassProperty: FIELD,
    ClassPrivateProperty: FIELD,
    ClassAccessorProperty: FIELD,
    StaticBlock: { as: "StaticInitializer", doc: "A `static` block.", parts: "body>Stmt:Stmt*" },
    TSParameterProperty: {
      as: "ParameterField",
      doc: "A parameter of a constructor that is also a field.",
      parts: "decorators>Decorator:Decorator* parameter:Expr",
    },
    Decorator: { doc: "`@a`.", parts: "expression:Expr" },
    ImportSpecifier: IMPORTED,
    ImportDefaultSpecifier: IMPORTED,
    ImportNamespaceSpecifier: IMPORTED,
    ExportSpecifier: EXPORTED,
    ExportDefaultSpecifier: EXPORTED,
    ExportNamespaceSpecifier: EXPORTED,
  },
};
