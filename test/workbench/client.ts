// A client of the language server, over its real protocol.
import { spawn } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver/node";
import { commandPath } from "../cli/quern.ts";

export async function connect(root: string) {
  const server = spawn(process.execPath, [commandPath, "execute", "language-server", "--stdio"]);
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  const uriOf = (name: string) => pathToFileURL(join(root, name)).href;
  const texts = new Map<string, string>();
  let [version, listener] = [0, (_) => {}];
  connection.onNotification("textDocument/publishDiagnostics", (params) => listener(params));
  connection.listen();
  await connection.sendRequest("initialize", { processId: null, rootUri: uriOf(""), capabilities: {} });
  const nextDiagnostics = (name: string) =>
    new Promise((resolve) => {
      listener = ({ uri, version: seen, diagnostics }) =>
        uri === uriOf(name) && seen === version && resolve(diagnostics);
    });
  return {
    nextDiagnostics,
    /** Gives the diagnostics of the new text. */
    edit(name: string, text: string) {
      const textDocument = { uri: uriOf(name), version: ++version, languageId: "ql", text };
      connection.sendNotification(texts.has(name) ? "textDocument/didChange" : "textDocument/didOpen", {
        textDocument,
        contentChanges: [{ text }],
      });
      texts.set(name, text);
      return nextDiagnostics(name);
    },
    /** Asks at the end of the first `before` in the file. */
    ask(method: string, name: string, before = "", more = {}) {
      const lines = texts
        .get(name)
        .slice(0, texts.get(name).indexOf(before) + before.length)
        .split("\n");
      return connection.sendRequest(`textDocument/${method}`, {
        textDocument: { uri: uriOf(name) },
        position: { line: lines.length - 1, character: lines.at(-1).length },
        ...more,
      });
    },
    async stop() {
      await connection.sendRequest("shutdown");
      connection.sendNotification("exit");
      return new Promise((resolve) => server.on("exit", resolve));
    },
  };
}
