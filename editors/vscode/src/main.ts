import { commands, window, type ExtensionContext, type Uri } from 'vscode';
import { LanguageClient } from 'vscode-languageclient/node';
import { Studios } from './studios';

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  // The command is part of the extension and runs on VS Code's own Node, so nothing else needs to be installed.
  const script = context.asAbsolutePath('dist/cli/main.js');
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };

  const studios = new Studios(script, env);
  const open = (uri?: Uri): Promise<void> =>
    studios.open(uri ?? window.activeTextEditor?.document.uri).catch((error: unknown) => {
      void window.showErrorMessage(error instanceof Error ? error.message : String(error));
    });
  context.subscriptions.push(studios, commands.registerCommand('log4net-studio.open', open));

  client = new LanguageClient(
    'log4net-studio',
    'log4net-studio',
    { command: process.execPath, args: [script, 'lsp', '--stdio'], options: { env } },
    { documentSelector: ['file', 'untitled'].map((scheme) => ({ scheme, language: 'xml' })) },
  );
  await client.start();
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
}
