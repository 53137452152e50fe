import type { Language } from "../extract/language.ts";
import { inputError } from "../support/diagnostic.ts";
import { actions } from "./actions/language.ts";
import { cpp } from "./cpp/language.ts";
import { csharp } from "./csharp/language.ts";
import { go } from "./go/language.ts";
import { java } from "./java/language.ts";
import { javascript } from "./javascript/language.ts";
import { python } from "./python/language.ts";
import { swift } from "./swift/language.ts";

/** The languages that have a front end. */
export const LANGUAGES: readonly Language[] = [actions, python, javascript, java, cpp, go, csharp, swift];

/** Looks a language up by its name or an alias, in any letter case. */
export function findLanguage(name: string): Language | undefined {
  const wanted = name.toLowerCase();
  return LANGUAGES.find((language) => language.name === wanted || language.aliases.includes(wanted));
}

/** As `findLanguage`, for a name that the user gave. */
export function requireLanguage(name: string): Language {
  const language = findLanguage(name);
  if (language !== undefined) return language;
  throw inputError(`there is no front end for the language "${name}"`, {
    hint: `the languages are: ${LANGUAGES.map((known) => known.name).join(", ")}`,
  });
}
