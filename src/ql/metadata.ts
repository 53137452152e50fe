/** The tags of a query's leading QLDoc comment, without their `@`. */
export type QueryMetadata = Readonly<Record<string, string>>;

/** Skips white space and ordinary comments, and captures the QLDoc comment that follows. */
const LEADING_QLDOC = /^(?:\s|\/\/.*(?!.)|\/\*(?!\*(?!\/))(?:[^*]|\*(?!\/))*\*\/)*\/\*\*(?!\/)([\s\S]*?)\*\//;

/** Reads a query's tags without parsing it, so that a suite can choose among thousands. */
export function readMetadata(text: string): QueryMetadata {
  const comment = LEADING_QLDOC.exec(text)?.[1] ?? "";
  const tags = comment.replace(/^[ \t]*\*+/gm, "").split(/^[ \t]*@(?=[a-zA-Z])/m);
  return Object.fromEntries(
    tags.slice(1).map((tag) => {
      const [key, ...words] = tag.trim().split(/\s+/);
      return [key, words.join(" ")];
    }),
  );
}
