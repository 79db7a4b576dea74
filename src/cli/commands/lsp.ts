import { Option, type Command } from 'commander';
import { version } from '../../../package.json';

async function lsp(): Promise<void> {
  const [{ startServer }, { rootForOpenFile }] = await Promise.all([
    import('../../lsp/server'),
    import('../project/project-root'),
  ]);
  // The built entry is also the threads' script, and lies beside whichever chunk holds this code.
  startServer({ version, script: new URL(/* @vite-ignore */ 'main.js', import.meta.url), rootOf: rootForOpenFile });
}

export function addLspCommand(program: Command): void {
  program
    .command('lsp')
    .description('serve an editor as its language server')
    .option('--stdio', 'talk over standard input and output, which is the only way')
    // Some editors add this, and vscode-languageserver reads it by itself.
    .addOption(new Option('--clientProcessId <id>').hideHelp())
    .action(lsp);
}
