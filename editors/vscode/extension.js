// Starts `rulsys lsp` for rule files, lexicons and grammar files.

const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

exports.activate = async (context) => {
  const command = vscode.workspace.getConfiguration("rulsys").get("path");
  const watcher = vscode.workspace.createFileSystemWatcher("**/*.{rul,lex,gram}");
  context.subscriptions.push(watcher);
  // Not other schemes: an old version in a comparison view has no set to belong to.
  const documentSelector = ["file", "untitled"].flatMap((scheme) =>
    ["rul", "rul-lexicon", "rul-grammar"].map((language) => ({ scheme, language })),
  );
  client = new LanguageClient(
    "rulsys",
    "Rulsys",
    { command, args: ["lsp", "--stdio"] },
    { documentSelector, synchronize: { fileEvents: watcher } },
  );
  try {
    await client.start();
  } catch {
    vscode.window.showErrorMessage(
      `Could not start "${command} lsp". Install it with pip install 'rulsys[lsp]', or set rulsys.path.`,
    );
  }
};

exports.deactivate = () => (client?.isRunning() ? client.stop() : undefined);
