/** The Language Server Protocol, over an `Editor`. */

import { fileURLToPath, pathToFileURL } from "node:url";
import * as lsp from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { existingPath } from "../extract/select.ts";
import { builtInRoot } from "../packs/built-in.ts";
import { isFile } from "../packs/paths.ts";
import type { PackOptions } from "../packs/types.ts";
import { format } from "../ql/format/format.ts";
import type { Declarer } from "../ql/names/observer.ts";
import { documentationOf, headingOf, type Outline, outlineOf } from "../ql/service/describe.ts";
import type { Use } from "../ql/service/names.ts";
import { parse } from "../ql/syntax/parse.ts";
import { keywordNamed } from "../ql/syntax/tokens.ts";
import { groupBy } from "../report/collections.ts";
import { type Diagnostic, formatPlace } from "../support/diagnostic.ts";
import { readSource } from "../support/files.ts";
import { packagePath } from "../support/installation.ts";
import { isWithin } from "../support/paths.ts";
import { SourceText, type Span } from "../support/source.ts";
import { quernVersion } from "../support/version.ts";
import { Editor } from "./editor.ts";

/** A pause this long in the typing starts the thorough check. */
const PAUSE_MILLISECONDS = 800;
const { CompletionItemKind: ItemKind, SymbolKind } = lsp;
const ITEM_KINDS: Readonly<Record<string, lsp.CompletionItemKind>> = {
  variable: ItemKind.Variable,
  predicate: ItemKind.Function,
  type: ItemKind.Class,
  module: ItemKind.Module,
  keyword: ItemKind.Keyword,
};

function pathOf(uri: string): string {
  const path = uri.startsWith("file:") ? fileURLToPath(uri) : packagePath(`${encodeURIComponent(uri)}.ql`);
  return isFile(path) ? existingPath(path) : path;
}

function rangeOf({ source, start, end }: Span): lsp.Range {
  const [from, to] = [start, end].map((offset) => source.positionAt(offset));
  return lsp.Range.create(from.line - 1, from.column - 1, to.line - 1, to.column - 1);
}

function symbolOf(source: SourceText, { name, syntax, members }: Outline): lsp.DocumentSymbol {
  const kind = /^module/.test(syntax.kind)
    ? SymbolKind.Module
    : /^predicate/.test(syntax.kind)
      ? SymbolKind.Function
      : syntax.kind === "field"
        ? SymbolKind.Field
        : SymbolKind.Class;
  return {
    name: name.text,
    detail: headingOf(source, syntax),
    kind,
    range: rangeOf({ ...syntax, source }),
    selectionRange: rangeOf({ ...name, source }),
    children: members.map((member) => symbolOf(source, member)),
  };
}

/** A fault in another file is shown at the top of this one. */
function diagnosticOf(path: string, { severity, message, hint, span }: Diagnostic): lsp.Diagnostic {
  const isHere = span?.source.path === path;
  return {
    source: "quern",
    severity: severity === "error" ? lsp.DiagnosticSeverity.Error : lsp.DiagnosticSeverity.Warning,
    range: isHere ? rangeOf(span) : lsp.Range.create(0, 0, 0, 0),
    message: `${span && !isHere ? `${formatPlace(span)}: ` : ""}${message}${hint ? `\n${hint}` : ""}`,
  };
}

function objectionTo({ module, name }: Declarer, wanted: string): string | undefined {
  if (name === undefined) return "a file is renamed by moving it";
  if (isWithin(builtInRoot(), module.file.source.path))
    return `\`${name.text}\` is declared in a built-in library`;
  const [pattern, start] = /^[A-Z]/.test(name.text)
    ? [/^[A-Z]\w*$/, "a capital"]
    : [/^[a-z]\w*$/, "a small letter"];
  return pattern.test(wanted) && keywordNamed(wanted) === undefined
    ? undefined
    : `the new name must start with ${start}, and be no keyword`;
}

export function serveLanguage(options: PackOptions): void {
  const connection = lsp.createConnection(process.stdin, process.stdout);
  const documents = new lsp.TextDocuments(TextDocument);
  const editor = new Editor(options);
  let folders: string[] = [];
  let pause: NodeJS.Timeout | undefined;

  const sourceOf = ({ uri }: lsp.TextDocumentIdentifier): SourceText =>
    new SourceText(pathOf(uri), documents.get(uri)?.getText() ?? readSource(pathOf(uri)).text);
  const placeOf = ({ textDocument, position }: lsp.TextDocumentPositionParams): [string, number] => [
    pathOf(textDocument.uri),
    sourceOf(textDocument).offsetAt({ line: position.line + 1, column: position.character + 1 }),
  ];
  const locationOf = (span: Span): lsp.Location => ({
    uri:
      documents.keys().find((uri) => pathOf(uri) === span.source.path) ??
      pathToFileURL(span.source.path).href,
    range: rangeOf(span),
  });

  function publish({ uri, version }: TextDocument, thorough: boolean): void {
    const path = pathOf(uri);
    const diagnostics = editor
      .diagnostics(path, thorough)
      .filter(({ severity, span }) => severity === "error" || span?.source.path === path);
    connection.sendDiagnostics({
      uri,
      version,
      diagnostics: diagnostics.map((each) => diagnosticOf(path, each)),
    });
  }

  function checkAllSoon(): void {
    clearTimeout(pause);
    pause = setTimeout(
      () => documents.all().forEach((document) => void publish(document, true)),
      PAUSE_MILLISECONDS,
    );
  }

  function reload(): void {
    editor.reload();
    checkAllSoon();
  }

  connection.onInitialize(({ workspaceFolders, rootUri }) => {
    folders = (workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : [])).map(pathOf);
    const providers = {
      hoverProvider: true,
      definitionProvider: true,
      referencesProvider: true,
      renameProvider: true,
      documentSymbolProvider: true,
      documentFormattingProvider: true,
    };
    return {
      serverInfo: { name: "quern", version: quernVersion() },
      capabilities: {
        ...providers,
        textDocumentSync: { openClose: true, save: true, change: lsp.TextDocumentSyncKind.Incremental },
        completionProvider: { triggerCharacters: [".", ":"] },
      },
    };
  });
  documents.onDidChangeContent(({ document }) => {
    editor.edit(pathOf(document.uri), document.getText());
    publish(document, false);
    checkAllSoon();
  });
  documents.onDidClose(({ document: { uri } }) => {
    editor.edit(pathOf(uri), undefined);
    connection.sendDiagnostics({ uri, diagnostics: [] });
  });
  documents.onDidSave(reload);
  connection.onDidChangeWatchedFiles(reload);

  connection.onHover((params) => {
    const use = editor.useAt(...placeOf(params));
    if (use === undefined) return null;
    const { module, syntax, name, root = use.declarer } = use.declarer;
    // A variable is known by its name alone, and its declaration has its type too.
    const whole =
      syntax === name
        ? (editor.useAt(module.file.source.path, name.start)?.declarer.syntax ?? syntax)
        : syntax;
    const heading = name === undefined ? module.name : headingOf(module.file.source, whole);
    return {
      range: rangeOf(use.span),
      contents: {
        kind: "markdown",
        value: `\`\`\`ql\n${heading}\n\`\`\`\n${documentationOf(module.file, syntax) || documentationOf(root.module.file, root.syntax)}`,
      },
    };
  });
  connection.onDefinition((params) => {
    const declarer = editor.useAt(...placeOf(params))?.declarer;
    return declarer && locationOf(declarer.module.span(declarer.name ?? { start: 0, end: 0 }));
  });
  connection.onReferences((params) => {
    const declarer = editor.useAt(...placeOf(params))?.declarer;
    const isDeclaration = ({ span, declarer: { name, module } }: Use): boolean =>
      span.start === name?.start && span.source === module.file.source;
    return (
      declarer &&
      editor
        .usesOf(declarer, folders)
        .filter((use) => params.context.includeDeclaration || !isDeclaration(use))
        .map(({ span }) => locationOf(span))
    );
  });
  connection.onRenameRequest((params) => {
    const declarer = editor.useAt(...placeOf(params))?.declarer;
    const objection = declarer
      ? objectionTo(declarer.root ?? declarer, params.newName)
      : "there is no name here";
    if (declarer === undefined || objection !== undefined)
      return new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, objection as string);
    const places = groupBy(
      editor.usesOf(declarer, folders).map(({ span }) => locationOf(span)),
      ({ uri }) => uri,
    );
    return {
      changes: Object.fromEntries(
        [...places].map(([uri, all]) => [uri, all.map(({ range }) => ({ range, newText: params.newName }))]),
      ),
    };
  });
  connection.onCompletion((params) =>
    editor.completions(...placeOf(params)).map((item) => ({ ...item, kind: ITEM_KINDS[item.kind] })),
  );
  connection.onDocumentSymbol(({ textDocument }) => {
    const source = sourceOf(textDocument);
    return outlineOf(parse(source)).map((outline) => symbolOf(source, outline));
  });
  connection.onDocumentFormatting(({ textDocument }) => {
    const source = sourceOf(textDocument);
    return parse(source).diagnostics.length > 0
      ? []
      : [{ range: rangeOf({ source, start: 0, end: source.text.length }), newText: format(source) }];
  });

  documents.listen(connection);
  connection.listen();
}
