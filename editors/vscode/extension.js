const { workspace } = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

exports.activate = () => {
  const command = workspace.getConfiguration("quern").get("path");
  // On Windows, npm installs a command as a batch file.
  const server = {
    command,
    args: ["execute", "language-server"],
    options: { shell: process.platform === "win32" },
  };
  const fileEvents = workspace.createFileSystemWatcher("**/{*.ql,*.qll,qlpack.yml,codeql-pack.yml}");
  client = new LanguageClient("quern", "Quern", server, {
    documentSelector: [{ language: "ql" }],
    synchronize: { fileEvents },
  });
  return client.start();
};

exports.deactivate = () => client?.stop();
