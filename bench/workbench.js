// How quickly the language server and the report answer.
import { spawn } from "node:child_process";
import { existsSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver/node";
import { measure, QUERN } from "./measure.js";

const CHROMIUM = process.env.QUERN_CHROMIUM ?? "/usr/bin/chromium";
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const startOfNode = (folder) =>
  1000 * median(Array.from({ length: 9 }, () => measure([process.execPath, "-e", "0"], folder).seconds));
const line = (label, milliseconds, peer) =>
  `${label}: ${(milliseconds / peer).toFixed(2)} x node -e 0 (${milliseconds.toFixed(0)} ms)`;

async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

const query = (name) => `import python
import semmle.python.dataflow.new.RemoteFlowSources
module Config implements DataFlow::ConfigSig {
  predicate isSource(DataFlow::Node node) { node instanceof RemoteFlowSource }
  predicate isSink(DataFlow::Node node) { node = any(DataFlow::CallNode call | call.getCalleeName() = "${name}").getAnArgument() }
}
from DataFlow::Node sink where TaintTracking::Global<Config>::flowTo(sink) select sink
`;

export const workbench = {
  async "language-server"(folder) {
    const server = spawn(QUERN[0], [...QUERN.slice(1), "execute", "language-server"]);
    const connection = createMessageConnection(
      new StreamMessageReader(server.stdout),
      new StreamMessageWriter(server.stdin),
    );
    connection.listen();
    await connection.sendRequest("initialize", { processId: null, rootUri: null, capabilities: {} });
    const times = [];
    for (let version = 0; version < 16; version++) {
      const text = query(`run${version}`);
      const textDocument = { uri: pathToFileURL(join(folder, "a.ql")).href, languageId: "ql", version, text };
      const answered = new Promise((resolve) =>
        connection.onNotification("textDocument/publishDiagnostics", resolve),
      );
      times.push(
        await timed(() =>
          Promise.all([
            connection.sendNotification(`textDocument/${version === 0 ? "didOpen" : "didChange"}`, {
              textDocument,
              contentChanges: [{ text }],
            }),
            answered,
          ]),
        ),
      );
      if ((await answered).diagnostics.length > 0) throw new Error("The query has errors.");
    }
    server.kill();
    const peer = startOfNode(folder);
    return [line("opening", times[0], peer), line("an edit", median(times.slice(1)), peer)];
  },

  async report(folder) {
    if (!existsSync(CHROMIUM)) return [`there is no ${CHROMIUM}, so this is skipped`];
    for (let file = 0; file < 200; file++)
      writeFileSync(join(folder, `page${file}.js`), "eval(location.hash);\n".repeat(50));
    measure([...QUERN, "scan", ".", "--output", "report.html"], folder);
    const browser = await (await import("playwright-core")).chromium.launch({ executablePath: CHROMIUM });
    const page = await browser.newPage();
    const then = (action, text) => timed(() => action.then(() => page.getByText(text).first().waitFor()));
    const opening = await then(page.goto(pathToFileURL(join(folder, "report.html")).href), "10,000 alerts");
    const filtering = await then(page.getByRole("searchbox").fill("page199"), "page199.js:50");
    await browser.close();
    const peer = startOfNode(folder);
    return [
      line(
        `opening 10,000 alerts in ${(statSync(join(folder, "report.html")).size / 2 ** 20).toFixed(1)} MB`,
        opening,
        peer,
      ),
      line("filtering them", filtering, peer),
    ];
  },
};
