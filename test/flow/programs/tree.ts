/** Programs that move text between fields, lists, dictionaries, closures and exceptions. Their types keep them from failing. */

/** A `pair` has the texts `a` and `b`, and a `holder` the pair `inner` and the text `a`. A `table` has the keys `k` and `m`. */
export type Type = "text" | "pair" | "holder" | "texts" | "pairs" | "table";

export type Expression =
  | { kind: "source"; id: number }
  | { kind: "fixed" }
  | { kind: "variable"; name: string }
  | { kind: "field"; object: Expression; name: string }
  | { kind: "key"; object: Expression; key: string | number }
  | { kind: "new"; type: Exclude<Type, "text">; parts: Expression[] }
  | { kind: "call"; callee: string; args: Expression[] }
  | { kind: "method"; object: Expression; name: string; args: Expression[] }
  | { kind: "either"; first: Expression; second: Expression };

export type Statement =
  | { kind: "declare" | "assign"; name: string; value: Expression }
  | { kind: "store"; place: Expression; value: Expression }
  | { kind: "append"; list: Expression; value: Expression }
  | { kind: "sink"; id: number; value: Expression }
  | { kind: "do" | "return" | "throw"; value: Expression }
  | { kind: "if"; yes: Statement[]; no: Statement[] }
  | { kind: "each"; name: string; list: Expression; body: Statement[] }
  | { kind: "try"; body: Statement[]; name: string; handler: Statement[] }
  | Definition;

export interface Definition {
  kind: "function";
  name: string;
  parameters: string[];
  /** The variables of enclosing functions that it assigns. */
  assigns: string[];
  body: Statement[];
}
