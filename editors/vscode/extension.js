const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

exports.activate = async (context) => {
  const command = vscode.workspace.getConfiguration("beast").get("path");
  client = new LanguageClient(
    "beast",
    "Beast",
    { command, args: ["lsp"] },
    {
      documentSelector: [
        { scheme: "file", language: "beast" },
        { scheme: "untitled", language: "beast" },
      ],
      initializationOptions: () => ({ trusted: vscode.workspace.isTrusted }),
    },
  );
  context.subscriptions.push(vscode.workspace.onDidGrantWorkspaceTrust(() => client.restart()));
  await client.start();
};

exports.deactivate = () => client?.stop();
