import { type Lexeme, type Lexicon, plainString } from "../../extract/typed/tokens.ts";
export const LEXICON: Lexicon = {
  marks: /\.\.\.|<-|:=|\+\+|--|&&|\|\||(?:<<|&\^|[-+*/%&|^!=<])=?|[>~:;,.()[\]{}]/y,
  nestsComments: false,
  quoted(text: string, start: number): Lexeme | undefined {
    const quote = text[start];
    return "\"'`".includes(quote)
      ? plainString(text, start, quote, quote === "'" ? "char" : "string", quote !== "`")
      : undefined;
  },
};
