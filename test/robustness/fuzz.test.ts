// Mutates good input, and holds each parser to an answer or a clean refusal. QUERN_FUZZ_SECONDS makes each run that long.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createContext, Script } from "node:vm";
import { expect, test } from "vitest";
import { parsePattern } from "../../src/engine/builtins/regex/parse.ts";
import { parseRegex } from "../../src/extract/regex/parse.ts";
import { parseExpression } from "../../src/languages/actions/expressions/parse.ts";
import { parsePowerShell } from "../../src/languages/actions/scripts/powershell.ts";
import { requireLanguage } from "../../src/languages/index.ts";
import { signaturesOfClass } from "../../src/languages/java/class-file.ts";
import { pathFault } from "../../src/packs/access-path.ts";
import { format } from "../../src/ql/format/format.ts";
import { parse } from "../../src/ql/syntax/parse.ts";
import { DatabaseBuilder } from "../../src/store/builder.ts";
import { parseDbscheme } from "../../src/store/dbscheme.ts";
import { TrapImporter } from "../../src/store/trap.ts";
import { QuernError } from "../../src/support/diagnostic.ts";
import { SourceText } from "../../src/support/source.ts";
import { projectRoot } from "../cli/quern.ts";
import { Random } from "../engine/programs/random.ts";
import { classFile } from "../languages/class-file.ts";

const SECONDS = Number(process.env.QUERN_FUZZ_SECONDS ?? 0);
const CASES = 150;
const HANG_MILLISECONDS = 10_000;
const PIECES = [
  ..."(){}[]<>\"'`\\#@$*?!.,;:=|&-\n\r\t\0 09é😀",
  "/*",
  "*/",
  "//",
  '"""',
  "->",
  "=>",
  "...",
  "\\(",
  "${",
  "99999999999999999999",
  "\xff\xff",
];

const source = (text: string, name = "a") => new SourceText(`/${name}`, text);
const packFiles = readdirSync(join(projectRoot, "qlpacks"), { recursive: true, encoding: "utf8" }).sort();
const samples = (pattern: RegExp) =>
  packFiles
    .filter((path) => pattern.test(path))
    .map((path) => readFileSync(join(projectRoot, "qlpacks", path), "utf8"));

async function frontEnd(language: string, extension: string, ...more: string[]) {
  const { read } = await requireLanguage(language).loadFrontEnd();
  return [
    [...samples(new RegExp(`\\.${extension}$`)), ...more],
    (text) => read(source(text, `a.${extension}`)),
  ];
}

const DBSCHEME =
  "/** A doc. */\n#keyset[id]\nnodes(unique int id: @node, int kind: int ref, string name: string ref, float size: float ref);\ncase @node.kind of 0 = @leaf | 1 = @branch;\n@any = @leaf | @branch;\nedges(int from: @any ref, varchar(9) note: string ref, boolean b: boolean ref, date d: date ref);\n";
const TRAP =
  '#1=*\n#2=@"key{#1}"\nnodes(#1, 0, "a""b", 1.5e3)\n// note\n.push #2\nedges(#2, "x", true, D"2020-01-02T03:04:05")\n.pop\n';
const PATTERNS = [
  String.raw`^(?<n>a|b+?)*[^\w-z]{2,5}\k<n>(?=x)(?<!y)\u00e9$`,
  String.raw`(?i)\p{Lu}[a-z&&[^b]]\Q.\E(?>a++)\x41\1(?P<m>.)`,
];
const MACROS =
  '#define S(x) #x\n#define J(a, ...) a ## __VA_ARGS__ __VA_OPT__(,) S(a)\n#if defined(J) && (1 << 3) / 2 ? __has_include("a.c") : \'a\'\n#include "a.c"\n#elif 0\n#else\n#undef S\n#endif\n#pragma push_macro("J")\nint J(x, y) z[] = { __LINE__ };\n';

const PARSERS = {
  QL: [
    samples(/shared.quern.(ir|linked).*\.qll$|\.ql$/),
    (text) => parse(source(text)).diagnostics.length > 0 || format(source(text)),
  ],
  dbscheme: [[DBSCHEME], (text) => parseDbscheme(source(text))],
  TRAP: [
    [TRAP],
    (text) => new TrapImporter(new DatabaseBuilder(parseDbscheme(source(DBSCHEME)))).read(source(text)),
  ],
  "access paths": [
    ["Argument[0..2,name:].Parameter[*1].Member[a,b].ReturnValue", "WithOption[a=b].Argument[this].Element"],
    pathFault,
  ],
  "regular expressions": [
    PATTERNS,
    (text) => [parseRegex(text, "", "python"), parseRegex(text, "u", "javascript"), parsePattern(text)],
  ],
  "class files": [
    [Buffer.from(classFile("a/B", "run", "(I[Ljava/lang/String;)La/B;")).toString("latin1")],
    (text) => signaturesOfClass(Buffer.from(text, "latin1")),
  ],
  expressions: [
    ["contains(fromJSON('[\"a\"]'), github.event.*.x['y']) && !(1.5 >= 0x2) || null", "a 'b"],
    (text) => parseExpression(text, { start: 0, end: text.length }),
  ],
  PowerShell: [
    ['$a = "x $($env:B)  $c" | Out-File -Append $env:D # e\nif ($a -eq \'b\') { & git @(1, 2) }\n@"\nf\n"@'],
    parsePowerShell,
  ],
  preprocessor: [[MACROS], (await frontEnd("cpp", "c"))[1]],
  C: await frontEnd("cpp", "c"),
  "C++": await frontEnd("cpp", "cpp"),
  Python: await frontEnd("python", "py"),
  Java: await frontEnd("java", "java"),
  Kotlin: await frontEnd("java", "kt"),
  Go: await frontEnd("go", "go"),
  "C#": await frontEnd("csharp", "cs"),
  Swift: await frontEnd("swift", "swift"),
};

function mutated(random: Random, seeds: string[]): string {
  let text = random.pick(seeds);
  for (let left = random.between(1, 5); left > 0; left--) {
    const at = random.between(0, text.length);
    const end = random.chance(3) ? text.length : at + random.pick([0, 0, 1, 1, 4, 30]);
    const other = random.pick(seeds);
    const borrowed = other.slice(random.between(0, other.length)).slice(0, random.between(1, 40));
    text =
      text.slice(0, at) +
      random.pick(["", random.pick(PIECES), borrowed]).repeat(random.chance(3) ? 40 : 1) +
      text.slice(end);
  }
  return text;
}

// A timeout of the VM stops even a loop that never yields.
const [guarded, context] = [new Script("run()"), createContext({})];

test.each(Object.keys(PARSERS))("%s", { timeout: SECONDS * 1000 + 120_000 }, (name) => {
  const [seeds, read] = PARSERS[name];
  const [random, end] = [
    new Random(Number(process.env.QUERN_FUZZ_SEED ?? 11)),
    performance.now() + SECONDS * 1000,
  ];
  expect(() =>
    seeds.slice(0, name === "regular expressions" ? 1 : undefined).forEach((seed) => void read(seed)),
  ).not.toThrow();
  for (let count = 0; count < CASES || performance.now() < end; count++) {
    const text = mutated(random, seeds);
    context.run = () => read(text);
    try {
      guarded.runInContext(context, { timeout: HANG_MILLISECONDS });
    } catch (fault) {
      if (fault instanceof QuernError) continue;
      const kept = join(tmpdir(), `quern-fuzz-${encodeURIComponent(name)}.txt`);
      writeFileSync(kept, text);
      throw new Error(`case ${count}, kept as ${kept}: ${fault.stack ?? fault.message}`);
    }
  }
});
