// `node scripts/go-signatures.js GOROOT` writes signatures/go/standard.txt.gz from the declarations of Go's library.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const LEFT_OUT =
  /(^|\/)(cmd|internal|vendor|testdata|builtin|debug|go|image|runtime\/(?!debug)\w+|syscall)\/|_test\.go$/;

const project = (...parts) => join(import.meta.dirname, "..", ...parts);
const contents = 'export * from "./declarations.ts"; export * from "./modules.ts";';
const [reader] = buildSync({
  stdin: { contents, resolveDir: project("src/languages/go") },
  bundle: true,
  platform: "node",
  format: "esm",
  write: false,
}).outputFiles;
const { parseGo, isBuilt } = await import(`data:text/javascript,${encodeURIComponent(reader.text)}`);

const root = join(process.argv[2], "src/");
const packages = new Map();
for (const path of readdirSync(root, { recursive: true }).sort()) {
  const text = path.endsWith(".go") && !LEFT_OUT.test(path) ? readFileSync(root + path, "utf8") : undefined;
  if (text !== undefined && isBuilt(path, text))
    packages.set(dirname(path), [...(packages.get(dirname(path)) ?? []), ...parseGo(text).root.body]);
}

const isPublic = ({ modifiers }) => modifiers.includes("public");
const generics = ({ typeParameters }) =>
  typeParameters.length === 0 ? "" : `<${typeParameters.map(({ name }) => name)}>`;

function lineOf(node, declarations) {
  if (node.type === "Method") {
    const params = node.params.map(({ declared, varargs }) => declared.text + (varargs ? "..." : ""));
    return ` ${node.body ? "" : "abstract "}${generics(node).replace(/.+/, "$& ")}${node.name}(${params}) ${node.returns.text}`;
  }
  const value = node.init?.operand ?? node.init;
  const maker = declarations.find(({ type, name }) => type === "Method" && name === value?.callee?.name);
  return ` ${node.name} ${(node.declared ?? (value?.value ?? value)?.declared ?? maker?.returns)?.text ?? "?"}`;
}

const blocks = [...packages].flatMap(([path, declarations]) => {
  const block = (header, members) =>
    [header, ...members.filter(isPublic).map((node) => lineOf(node, declarations))].join("\n");
  const embedded = declarations
    .flatMap((node) => (isPublic(node) ? (node.supers ?? []) : []))
    .map(({ text }) => text);
  const types = declarations.filter(
    (node) => node.type === "TypeDecl" && (isPublic(node) || embedded.includes(node.name)),
  );
  return [
    block(
      `open package ${path}`,
      declarations.filter(({ type, receiver }) => type !== "TypeDecl" && receiver === undefined),
    ),
    ...types.map((node) =>
      block(
        `open ${node.kind} ${path}.${node.name}${generics(node)}${node.supers.length === 0 ? "" : ` : ${node.supers.map(({ text }) => text)}`}`,
        [
          ...node.body,
          ...declarations.filter(({ receiver }) => receiver?.text.replace(/<.*/, "") === node.name),
        ],
      ),
    ),
  ];
});
writeFileSync(project("signatures/go/standard.txt.gz"), gzipSync(`${blocks.join("\n")}\n`, { level: 9 }));
