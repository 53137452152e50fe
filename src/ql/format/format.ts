import { QuernError } from "../../support/diagnostic.ts";
import type { SourceText } from "../../support/source.ts";
import { parse } from "../syntax/parse.ts";
import { members } from "./declarations.ts";
import { render } from "./render.ts";
import { TokenFeed } from "./token-feed.ts";

/** Lays out a QL file in the customary style. Only white space changes. Throws the file's syntax errors. */
export function format(source: SourceText): string {
  const file = parse(source);
  if (file.diagnostics.length > 0) throw new QuernError(file.diagnostics);
  const feed = new TokenFeed(source);
  return render([
    members(feed, file.header === undefined ? file.members : [file.header, ...file.members]),
    feed.take("end"),
  ]);
}
