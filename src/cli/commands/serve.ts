import { stat } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { InvalidArgumentError, type Command } from 'commander';
import { codeOf, InputError } from '../outcome';
import type { StudioOptions } from '../server/server';
import { complain, printable } from '../terminal';

/** The port is always the same, because the browser stores the user's work by address. */
const USUAL_PORT = 4514;

function parsePort(value: string): number {
  if (!/^\d+$/.test(value) || Number(value) > 65535) throw new InvalidArgumentError('Use a number from 0 to 65535.');
  return Number(value);
}

/** When the usual port is busy, any free one is taken. A port that the user asked for is never replaced. */
async function listen(options: Omit<StudioOptions, 'port'>, port: number | undefined): Promise<string> {
  const { startStudio } = await import('../server/server');
  try {
    return (await startStudio({ ...options, port: port ?? USUAL_PORT })).address;
  } catch (error) {
    const isBusy = codeOf(error) === 'EADDRINUSE';
    if (!isBusy && codeOf(error) !== 'EACCES') throw error;
    const problem = `Port ${port ?? USUAL_PORT} is ${isBusy ? 'already in use' : 'not open to this user'}`;
    if (port !== undefined) throw new InputError(`${problem}. Choose another with --port, or 0 for any free one.`);
    complain(`${problem}, so the studio takes a free one.`);
    return listen(options, 0);
  }
}

async function openBrowser(address: string): Promise<void> {
  const advise = (): void => complain('No browser could be started. Open the address yourself.');
  const { default: open } = await import('open');
  await open(address).then((browser) => browser.on('error', advise), advise);
}

/** What the page is given, and a line that tells the user so. */
async function share(target: string): Promise<Pick<StudioOptions, 'file' | 'folder'> & { reach: string }> {
  if (!(await stat(target).catch(() => undefined))?.isDirectory()) {
    const { openSharedFile } = await import('../server/shared-file');
    return { file: await openSharedFile(target), reach: `It can reach one file: ${printable(target)}\n` };
  }
  const [{ readProjects }, { shareFolder }] = await Promise.all([
    import('../project/read-projects'),
    import('../server/shared-folder'),
  ]);
  const folder = await shareFolder(await readProjects(target));
  const files = [...folder.files.keys()].map((file) => `  ${printable(file)}\n`).join('');
  const reach = files
    ? `It can reach only these files in ${printable(target)}:\n${files}`
    : `There is no log4net config in ${printable(target)}, so it can reach no file.\n`;
  return { folder, reach };
}

async function serve(target: string | undefined, { port, open }: { port?: number; open: boolean }): Promise<void> {
  const { reach, ...shared } = target === undefined ? { reach: '' } : await share(target);
  // The bundle is dist/cli/main.js.
  const site = fileURLToPath(new URL(/* @vite-ignore */ '../site', import.meta.url));
  const address = await listen({ site, ...shared }, port);
  process.stdout.write(`log4net-studio is at ${address}\n${reach}Press Ctrl+C to stop.\n`);
  if (open) await openBrowser(address);
}

export function addServeCommand(program: Command): void {
  program
    .command('serve', { isDefault: true })
    .description('serve the studio on 127.0.0.1 and print its address (the default)')
    .argument('[config]', 'a file, or a folder of projects, to open in the studio and to save back to')
    .option('--port <number>', `${USUAL_PORT} by default; 0 takes any free one`, parsePort)
    .option('--no-open', 'do not start a browser')
    .hook('preAction', ({ args }) => {
      if (args.length < 2) return;
      const commands = program.commands.map((command) => command.name()).join(', ');
      throw new InputError(`"${args[0]}" is not a command (${commands}), and the studio opens one file at a time.`);
    })
    .allowExcessArguments()
    .action(serve);
}
