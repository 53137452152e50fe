/** Reads the public signatures of a class file (JVM specification, chapter 4), as the text of `signatures.ts`. */
import { inputError, QuernError } from "../../support/diagnostic.ts";

const [PUBLIC, PROTECTED, STATIC, FINAL, VARARGS, INTERFACE, ABSTRACT, SYNTHETIC, ENUM] = [
  0x1, 0x4, 0x8, 0x10, 0x80, 0x200, 0x400, 0x1000, 0x4000,
];
const [UTF8, LONG, DOUBLE, CLASS] = [1, 5, 6, 7];
/** By tag: the size of each other kind of constant. */
const CONSTANT_SIZES: Readonly<Record<number, number>> = {
  3: 4,
  4: 4,
  5: 8,
  6: 8,
  8: 2,
  9: 4,
  10: 4,
  11: 4,
  12: 4,
  15: 3,
  16: 2,
  17: 4,
  18: 4,
  19: 2,
  20: 2,
};
const PRIMITIVES: Readonly<Record<string, string>> = {
  B: "byte",
  C: "char",
  D: "double",
  F: "float",
  I: "int",
  J: "long",
  S: "short",
  Z: "boolean",
  V: "void",
};

/** A descriptor, or a generic signature. */
class Signature {
  private readonly text: string;
  private at = 0;

  constructor(text: string) {
    this.text = text;
  }

  typeParameters(): string {
    if (!this.eat("<")) return "";
    const parameters = this.until(">", () => {
      const name = this.name();
      const bounds: string[] = [];
      while (this.eat(":")) if (this.text[this.at] !== ":") bounds.push(this.type());
      return bounds[0] === "java.lang.Object" ? name : `${name}=${bounds[0]}`;
    });
    return `<${parameters}>`;
  }

  type(): string {
    const letter = this.text[this.at++];
    if (letter === "*") return "?";
    if (letter === "+" || letter === "-") return letter + this.type();
    if (letter === "[") return `${this.type()}[]`;
    if (letter in PRIMITIVES) return PRIMITIVES[letter];
    if (letter !== "L" && letter !== "T") throw new Error("it has a malformed signature");
    let [name, args] = ["", ""];
    do {
      name += (name && "$") + this.name().replaceAll("/", ".");
      args = this.eat("<") ? `<${this.until(">", () => this.type())}>` : "";
    } while (this.eat("."));
    this.eat(";");
    return name + args;
  }

  /** An empty `close` is the end. */
  until(close: string, item: () => string): string[] {
    const items: string[] = [];
    while (this.at < this.text.length && !this.eat(close)) items.push(item());
    return items;
  }

  eat(mark: string): boolean {
    return this.text[this.at] === mark && ++this.at > 0;
  }

  private name(): string {
    const [name] = /^[^;<.:>]*/.exec(this.text.slice(this.at)) as RegExpExecArray;
    if (name === "") throw new Error("it has a malformed signature");
    this.at += name.length;
    return name;
  }
}

/** Gives nothing for a class that is not public. */
export function signaturesOfClass(data: Uint8Array): string | undefined {
  try {
    return readClass(data);
  } catch (fault) {
    throw fault instanceof QuernError ? fault : inputError("it is cut short, or damaged");
  }
}

function readClass(data: Uint8Array): string | undefined {
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.length);
  if (bytes.length < 10 || bytes.readUInt32BE(0) !== 0xcafebabe) throw inputError("it is not a class file");
  let at = 8;
  const skip = (length: number): number => {
    at += length;
    return at - length;
  };
  const short = (): number => bytes.readUInt16BE(skip(2));
  const several = <T>(item: () => T): T[] => Array.from({ length: short() }, item);
  const pool: (string | number)[] = [];
  for (let [index, count] = [1, short()]; index < count; index++) {
    const tag = bytes.readUInt8(skip(1));
    if (tag === UTF8)
      pool[index] = bytes.toString("utf8", ...((length): [number, number] => [skip(length), at])(short()));
    else if (tag === CLASS) pool[index] = short();
    else if (tag in CONSTANT_SIZES) skip(CONSTANT_SIZES[tag]);
    else throw new Error(`it has a constant of the unknown kind ${tag}`);
    if (tag === LONG || tag === DOUBLE) index++;
  }
  const text = (): string => String(pool[short()]);
  const className = (): string => String(pool[pool[short()] as number] ?? "").replaceAll("/", ".");
  const genericSignature = (): string | undefined =>
    several(() => {
      const [name, length] = [text(), bytes.readUInt32BE(skip(4))];
      const start = skip(length);
      return name === "Signature" ? String(pool[bytes.readUInt16BE(start)]) : undefined;
    }).find(Boolean);
  const member = (): string[] => {
    const [flags, name, descriptor] = [short(), text(), text()];
    const signature = new Signature(genericSignature() ?? descriptor);
    return flags & (PUBLIC | PROTECTED) && !(flags & SYNTHETIC) && /^(<init>|[\w$]+)$/.test(name)
      ? [memberLine(flags, name, signature)]
      : [];
  };

  const [flags, name, plainSupers] = [short(), className(), [className(), ...several(className)]];
  const members = [...several(member), ...several(member)].flat();
  const generic = genericSignature();
  const signature = new Signature(generic ?? "");
  const generics = signature.typeParameters();
  const supers = (generic === undefined ? plainSupers : signature.until("", () => signature.type())).filter(
    (type) => type !== "" && type !== "java.lang.Object",
  );
  const kind = flags & INTERFACE ? "interface" : flags & ENUM ? "enum" : "class";
  const header = `${flags & FINAL ? "final " : ""}${kind} ${name}${generics}${supers.length > 0 ? ` : ${supers}` : ""}`;
  return flags & PUBLIC && /^[\w.$]+$/.test(name) ? [header, ...members].join("\n") : undefined;
}

function memberLine(flags: number, name: string, signature: Signature): string {
  const generics = signature.typeParameters();
  const params = signature.eat("(") ? `(${signature.until(")", () => signature.type())})` : "";
  const marks = `${flags & STATIC ? "static " : ""}${flags & ABSTRACT ? "abstract " : ""}${generics && `${generics} `}`;
  return ` ${marks}${name}${flags & VARARGS ? params.replace(/\[\]\)$/, "...)") : params} ${signature.type()}`;
}
