/** Checks the access paths in the rows of models. QL gives them their meaning. */

import { didYouMean } from "../support/words.ts";
import type { ModelValue } from "./types.ts";

/** By predicate and width of row, the columns that hold paths. The short rows start with a type, the long ones with a signature. */
const PATH_COLUMNS: Readonly<Record<string, readonly number[]>> = {
  "sourceModel/3": [1],
  "sinkModel/3": [1],
  "barrierModel/3": [1],
  "barrierGuardModel/4": [1],
  "summaryModel/5": [1, 2, 3],
  "neutralModel/3": [1],
  "traitModel/3": [1],
  "typeModel/3": [2],
  "sourceModel/9": [6],
  "sinkModel/9": [6],
  "barrierModel/9": [6],
  "traitModel/9": [6],
  "barrierGuardModel/10": [6],
  "summaryModel/10": [6, 7],
};

const POSITION =
  /^(?:[*@]*(?:-?\d+|N-[1-9]\d*)(?:\.\.(?:\d+|N-[1-9]\d*)?)?|\**(?:this|self|receiver)|any|any-named|function|\w+:)$/;
const ANYTHING = /./;

/** What each token takes in its brackets. Those that end in `?` may go without. */
const TOKENS: Readonly<Record<string, RegExp | undefined>> = {
  Argument: POSITION,
  Parameter: POSITION,
  "ReturnValue?": /^(?:[*@]+|\d+(?:\.\.\d+)?)$/,
  WithArity: /^\d+(?:\.\.\d*)?$/,
  WithStringArgument: /^\d+=/,
  WithOption: /^\w+(=|$)/,
  WithoutOption: /^\w+(=|$)/,
  KeyedBy: /^\d+$/,
  "Element?": ANYTHING,
  "ArrayElement?": ANYTHING,
  "MapValue?": ANYTHING,
  ...Object.fromEntries(
    "Member Method Attribute Field Property SyntheticField TupleElement DictionaryElement TypeVar"
      .split(" ")
      .map((name) => [name, ANYTHING]),
  ),
  ...Object.fromEntries(
    "AnyMember Call NewCall Instance Subclass Awaited Fuzzy ListElement SetElement IteratorElement CollectionElement DictionaryElementAny MapKey WithElement WithoutElement Dereference DecoratedClass DecoratedMember DecoratedParameter"
      .split(" ")
      .map((name) => [name, undefined]),
  ),
};

const TOKEN = /(\w+)(?:\[([^\]]*)\])?(?:\.(?!$)|$)/y;

export function pathFault(path: string): string | undefined {
  for (let at = 0; at < path.length; at = TOKEN.lastIndex) {
    TOKEN.lastIndex = at;
    const [, name, list] = TOKEN.exec(path) ?? [];
    if (name === undefined)
      return `\`${path.slice(at)}\` is not a token such as Member[name], followed by a dot or the end`;
    const key = [name, `${name}?`].find((candidate) => Object.hasOwn(TOKENS, candidate));
    if (key === undefined) {
      const guess = didYouMean(
        name,
        Object.keys(TOKENS).map((token) => token.replace("?", "")),
      );
      return `there is no token called ${name}${guess === undefined ? "" : `; ${guess}`}`;
    }
    const takes = TOKENS[key];
    if (list === undefined) {
      if (takes !== undefined && key === name) return `${name} needs brackets that say which`;
    } else if (takes === undefined) return `${name} takes no brackets`;
    else {
      const wrong = list.split(",").find((item) => !takes.test(item.trim()));
      if (wrong !== undefined) return `${name} cannot take \`${wrong.trim()}\``;
    }
  }
  return undefined;
}

/** The tokens of a path, as far as they can be told apart. */
export function tokensOf(path: string): string[] {
  return path.match(/\w+(?:\[[^\]]*\])?/g) ?? [];
}

/** The columns of a row that hold paths. A value of another type is left to the check of types. */
export function pathColumnsOf(predicate: string, row: readonly ModelValue[]): number[] {
  return (PATH_COLUMNS[`${predicate}/${row.length}`] ?? []).filter(
    (column) => typeof row[column] === "string",
  );
}
