import { inputError } from "../../../support/diagnostic.ts";
import type { Pattern } from "./pattern.ts";

/** Parses the replacement of Java's `replaceAll` into texts and the numbers of groups. */
export function parseReplacement(
  replacement: string,
  { groupCount, groupNames }: Pattern,
): (string | number)[] {
  const fail = (cause: string): never => {
    throw inputError(`invalid replacement ${JSON.stringify(replacement)}: ${cause}`, {
      hint: "$1 stands for the first group. For a dollar sign or a backslash, put \\\\ before it in a QL string.",
    });
  };
  const parts: (string | number)[] = [];
  for (const [text, escaped, name, digits] of replacement.matchAll(/\\(.)|\$\{(\w+)\}|\$(\d+)|[^\\$]+|./gs)) {
    if (name !== undefined) {
      parts.push(groupNames.get(name) ?? fail(`no group is named '${name}'`));
    } else if (digits !== undefined) {
      // Further digits belong to the number only while there is such a group.
      let length = 1;
      while (length < digits.length && Number(digits.slice(0, length + 1)) <= groupCount) length++;
      const group = Number(digits.slice(0, length));
      parts.push(group <= groupCount ? group : fail(`there is no group ${group}`), digits.slice(length));
    } else if (text === "$" || text === "\\") {
      fail(text === "$" ? "'$' is not followed by a group" : "nothing follows the backslash");
    } else {
      parts.push(escaped ?? text);
    }
  }
  return parts;
}
