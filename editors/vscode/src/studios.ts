import { spawn, type ChildProcess } from 'node:child_process';
import { createInterface } from 'node:readline';
import { env as editor, Uri, window, workspace } from 'vscode';

interface Studio {
  server: ChildProcess;
  address: Promise<string>;
}

/** The studio reads the disk. This gives the saved file, or nothing if the user would rather not save. */
async function saved(uri: Uri): Promise<Uri | undefined> {
  const document = workspace.textDocuments.find((one) => one.uri.toString() === uri.toString());
  if (!document?.isDirty && !document?.isUntitled) return uri;
  const answer = await window.showWarningMessage('The studio opens the file as it is saved.', { modal: true }, 'Save');
  return answer && workspace.save(uri);
}

/** The studio hands out the file only at its own port. Behind a proxy, it would show an example in place of the file. */
async function show(address: string): Promise<void> {
  const own = Uri.parse(address);
  const { port } = new URL(address);
  // In a remote window, this forwards the port.
  const { authority } = await editor.asExternalUri(own);
  if ([own.authority, `localhost:${port}`].includes(authority)) {
    await editor.openExternal(own);
    return;
  }
  const advice = `The studio does not hand a file through this editor's proxy. Open ${address} on the machine that holds the file, or forward port ${port} to the same port of yours.`;
  if (await window.showInformationMessage(advice, 'Copy the address')) await editor.clipboard.writeText(address);
}

/** Runs `log4net-studio serve` once for each file, until the window closes. */
export class Studios {
  private readonly byFile = new Map<string, Studio>();

  constructor(
    private readonly script: string,
    private readonly env: NodeJS.ProcessEnv,
  ) {}

  async open(uri: Uri | undefined): Promise<void> {
    if (!uri) throw new Error('Open a log4net config first.');
    const file = await saved(uri);
    if (!file) return;
    if (file.scheme !== 'file') throw new Error('The studio opens only a file that is on a disk.');
    const { address } = this.byFile.get(file.fsPath) ?? this.start(file.fsPath);
    await show(await address);
  }

  dispose(): void {
    for (const { server } of this.byFile.values()) server.kill();
  }

  private start(file: string): Studio {
    const port = this.byFile.size > 0 ? 0 : workspace.getConfiguration('log4net-studio').get<number | null>('port');
    const args = [this.script, 'serve', file, '--no-open', ...(typeof port === 'number' ? [`--port=${port}`] : [])];
    const server = spawn(process.execPath, args, { env: this.env, windowsHide: true });
    const address = new Promise<string>((resolve, reject) => {
      let complaint = '';
      server.stderr.setEncoding('utf8').on('data', (text: string) => (complaint += text));
      createInterface(server.stdout).once('line', (line) => resolve(line.slice(line.indexOf('http'))));
      server.on('error', reject).on('close', () => {
        this.byFile.delete(file);
        reject(new Error(complaint.trim() || 'The studio ended before it was ready.'));
      });
    });
    this.byFile.set(file, { server, address });
    return { server, address };
  }
}
