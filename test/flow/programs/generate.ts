import type { Random } from "../../engine/programs/random.ts";
import type { Definition, Expression, Statement, Type } from "./tree.ts";

interface Callable {
  name: string;
  parameters: Type[];
  result?: Type;
}

interface Scope {
  variables: { name: string; type: Type; isOuter?: boolean }[];
  callables: Callable[];
  assigns: Set<string>;
  depth: number;
}

const TYPES: Type[] = ["text", "text", "pair", "pair", "pair", "holder", "texts", "pairs", "table"];

/** Some helpers, each of which may call those before it, and `main`. */
export function generate(random: Random): Definition[] {
  let count = 0;
  const fresh = (prefix: string) => `${prefix}${count++}`;
  const variablesOf = (scope: Scope, type: Type) => scope.variables.filter((each) => each.type === type);
  const inner = (scope: Scope): Scope => ({
    ...scope,
    variables: [...scope.variables],
    callables: [...scope.callables],
    depth: scope.depth + 1,
  });

  function made(scope: Scope, type: Type, size: number): Expression {
    if (type === "text") return random.chance(50) ? { kind: "source", id: count++ } : { kind: "fixed" };
    const parts: Type[] =
      type === "holder" ? ["pair", "text"] : type === "pairs" ? ["pair", "pair"] : ["text", "text"];
    return { kind: "new", type, parts: parts.map((part) => value(scope, part, size - 1)) };
  }

  /** The parts of the variables in scope, that have the type. */
  function places(scope: Scope, type: Type): Expression[] {
    const partsOf = (object: Expression, whole: Type): [Expression, Type][] => {
      const field = (name: string, part: Type): [Expression, Type] => [{ kind: "field", object, name }, part];
      const key = (key: string | number, part: Type): [Expression, Type] => [
        { kind: "key", object, key },
        part,
      ];
      const parts = {
        text: [],
        pair: [field("a", "text"), field("b", "text")],
        holder: [field("inner", "pair"), field("a", "text")],
        texts: [key(0, "text"), key(1, "text")],
        pairs: [key(0, "pair"), key(1, "pair")],
        table: [key("k", "text"), key("m", "text")],
      }[whole];
      return parts.flatMap(([part, partType]) => [[part, partType], ...partsOf(part, partType)]);
    };
    return scope.variables
      .flatMap(({ name, type: whole }) => partsOf({ kind: "variable", name }, whole))
      .flatMap(([part, partType]) => (partType === type ? [part] : []));
  }

  const call = (scope: Scope, { name, parameters }: Callable, size: number): Expression => ({
    kind: "call",
    callee: name,
    args: parameters.map((type) => value(scope, type, size - 1)),
  });
  const variable = (scope: Scope, type: Type): Expression => ({
    kind: "variable",
    name: random.pick(variablesOf(scope, type)).name,
  });
  const ifAny = (items: unknown[], weight: number) => (items.length > 0 ? weight : 0);

  function value(scope: Scope, type: Type, size = 2): Expression {
    const callables = size > 0 ? scope.callables.filter(({ result }) => result === type) : [];
    const getter = { text: ["pair", "getA"], pair: ["holder", "getInner"] }[type];
    return random.weighted<Expression>([
      [4, () => made(scope, type, size)],
      [ifAny(variablesOf(scope, type), 5), () => variable(scope, type)],
      [ifAny(places(scope, type), 4), () => random.pick(places(scope, type))],
      [ifAny(callables, 3), () => call(scope, random.pick(callables), size)],
      [
        getter ? ifAny(variablesOf(scope, getter[0]), 1) : 0,
        () => ({ kind: "method", object: variable(scope, getter[0]), name: getter[1], args: [] }),
      ],
      [
        Number(size > 1),
        () => ({ kind: "either", first: value(scope, type, size - 1), second: value(scope, type, size - 1) }),
      ],
    ]);
  }

  function sink(scope: Scope): Statement {
    const held = [
      ...places(scope, "text"),
      ...variablesOf(scope, "text").map(({ name }) => ({ kind: "variable", name })),
    ];
    const seen =
      held.length > 0 && random.chance(85) ? (random.pick(held) as Expression) : value(scope, "text");
    return { kind: "sink", id: count++, value: seen };
  }

  function mayThrow(scope: Scope): Statement {
    return { kind: "if", yes: [{ kind: "throw", value: value(scope, "text") }], no: [] };
  }

  function declare(scope: Scope): Statement {
    const [name, type] = [fresh("v"), random.pick(TYPES)];
    const declaration: Statement = { kind: "declare", name, value: value(scope, type) };
    scope.variables.push({ name, type });
    return declaration;
  }

  function definition(outer: Scope, name: string, mostParameters: number, length: number): Definition {
    const parameters = random.some(0, mostParameters, () => ({ name: fresh("p"), type: random.pick(TYPES) }));
    const result = random.chance(60) ? random.pick(TYPES) : undefined;
    const variables = [...outer.variables.map((each) => ({ ...each, isOuter: true })), ...parameters];
    const scope = { ...inner(outer), variables, assigns: new Set<string>() };
    const body = block(scope, 1, length);
    if (result !== undefined) body.push({ kind: "return", value: value(scope, result) });
    outer.callables.push({ name, parameters: parameters.map(({ type }) => type), result });
    return {
      kind: "function",
      name,
      parameters: parameters.map((each) => each.name),
      assigns: [...scope.assigns],
      body,
    };
  }

  function block(scope: Scope, least: number, most: number): Statement[] {
    return random.some(least, most, () => statement(scope)).flat();
  }

  function statement(scope: Scope): Statement[] {
    const nests = Number(scope.depth < 2);
    const lists = [...variablesOf(scope, "texts"), ...variablesOf(scope, "pairs")];
    const itemOf = (type: Type): Type => (type === "texts" ? "text" : "pair");
    const store = (type: Type): Statement[] => [
      { kind: "store", place: random.pick(places(scope, type)), value: value(scope, type) },
    ];
    return random.weighted<Statement[]>([
      [5, () => [declare(scope)]],
      [7, () => [sink(scope)]],
      [ifAny(places(scope, "text"), 6), () => store("text")],
      [ifAny(places(scope, "pair"), 1), () => store("pair")],
      [
        ifAny(variablesOf(scope, "pair"), 1),
        () => [
          {
            kind: "do",
            value: {
              kind: "method",
              object: variable(scope, "pair"),
              name: "setA",
              args: [value(scope, "text")],
            },
          },
        ],
      ],
      [
        ifAny(scope.variables, 2),
        () => {
          const { name, type, isOuter } = random.pick(scope.variables);
          if (isOuter) scope.assigns.add(name);
          return [{ kind: "assign", name, value: value(scope, type) }];
        },
      ],
      [
        ifAny(lists, 1),
        () => {
          const { name, type } = random.pick(lists);
          return [{ kind: "append", list: { kind: "variable", name }, value: value(scope, itemOf(type)) }];
        },
      ],
      [
        ifAny(scope.callables, 3),
        () => [{ kind: "do", value: call(scope, random.pick(scope.callables), 2) }],
      ],
      [2 * nests, () => [{ kind: "if", yes: block(inner(scope), 1, 2), no: block(inner(scope), 0, 2) }]],
      [
        ifAny(lists, 2 * nests),
        () => {
          const [list, name, body] = [random.pick(lists), fresh("item"), inner(scope)];
          body.variables.push({ name, type: itemOf(list.type) });
          return [
            { kind: "each", name, list: { kind: "variable", name: list.name }, body: block(body, 1, 2) },
          ];
        },
      ],
      [1, () => [mayThrow(scope)]],
      [
        2 * nests,
        () => {
          const [name, guarded, handler] = [fresh("e"), inner(scope), inner(scope)];
          const body = [...block(guarded, 0, 2), mayThrow(guarded), ...block(guarded, 0, 2)];
          const text: Expression = { kind: "field", object: { kind: "variable", name }, name: "detail" };
          const shown: Statement = { kind: "sink", id: count++, value: text };
          return [{ kind: "try", body, name, handler: [shown, ...block(handler, 0, 1)] }];
        },
      ],
      [
        ifAny(scope.variables, 2 * nests),
        () => {
          // A closure is called at least once, or its flows would be reported and never run.
          const closure = definition(scope, fresh("g"), 1, 2);
          const callable = scope.callables.at(-1);
          return [closure, ...block(scope, 0, 2), { kind: "do", value: call(scope, callable, 2) }];
        },
      ],
    ]);
  }

  const top: Scope = { variables: [], callables: [], assigns: new Set(), depth: 0 };
  const helpers = random.some(1, 3, () => definition(top, fresh("f"), 2, 3));
  const scope = { ...inner(top), depth: 0 };
  const body = [
    ...random.some(2, 3, () => declare(scope)),
    ...random
      .shuffled(top.callables)
      .flatMap((helper): Statement[] => [
        ...block(scope, 1, 3),
        { kind: "do", value: call(scope, helper, 2) },
      ]),
    ...block(scope, 1, 3),
    ...random.some(2, 3, () => sink(scope)),
  ];
  return [...helpers, { kind: "function", name: "main", parameters: [], assigns: [], body }];
}
