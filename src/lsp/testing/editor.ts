import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { vi } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { createMessageConnection } from 'vscode-languageserver/node';

/** Plays an editor to the built command, over the real protocol. */
export async function startEditor(script: string, params: object) {
  const server = spawn(process.execPath, [script, 'lsp', '--stdio']);
  const connection = createMessageConnection(server.stdout, server.stdin);
  const documents = new Map<string, TextDocument>();
  const published = [];
  /** The errors of the protocol, as when something else is on standard output, and all of standard error. */
  const noise: unknown[] = [];
  const editor = { settings: {}, messages: [], registrations: [] };
  connection.onError((error) => noise.push(error));
  server.stderr.on('data', (data) => noise.push(String(data)));
  connection.onNotification('textDocument/publishDiagnostics', (one) => void published.push(one));
  connection.onNotification('window/showMessage', ({ message }) => void editor.messages.push(message));
  connection.onRequest('workspace/configuration', () => [editor.settings]);
  connection.onRequest('client/registerCapability', (one) => void editor.registrations.push(...one.registrations));
  connection.listen();
  const { capabilities } = await connection.sendRequest('initialize', { processId: null, rootUri: null, ...params });
  await connection.sendNotification('initialized', {});

  const notify = (method: string, body?: object) => connection.sendNotification(method, ...(body ? [body] : []));
  const request = (method: string, uri: string, more: object = {}) =>
    connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, ...more });
  /** The place of the `|` in a quotation from the document. */
  function positionOf(uri: string, quotation: string) {
    const document = documents.get(uri)!;
    const start = document.getText().indexOf(quotation.replace('|', ''));
    if (start < 0) throw new Error(`${uri} lacks ${quotation}`);
    return document.positionAt(start + quotation.indexOf('|'));
  }

  return Object.assign(editor, {
    server,
    capabilities,
    published,
    noise,
    notify,
    request,
    shutDown: () => connection.sendRequest('shutdown'),
    exitStatus: once(server, 'exit').then(([status]) => status),
    at: (method: string, uri: string, quotation: string, more: object = {}) =>
      request(method, uri, { position: positionOf(uri, quotation), ...more }),
    textOf: (uri: string, range?) => documents.get(uri)!.getText(range),
    edited: (uri: string, edits) => TextDocument.applyEdits(documents.get(uri)!, edits),
    open(uri: string, text: string) {
      documents.set(uri, TextDocument.create(uri, 'xml', 1, text));
      return notify('textDocument/didOpen', { textDocument: { uri, languageId: 'xml', version: 1, text } });
    },
    replace(uri: string, old: string, text: string) {
      const document = documents.get(uri)!;
      const start = positionOf(uri, `|${old}`);
      const end = document.positionAt(document.offsetAt(start) + old.length);
      const contentChanges = [{ range: { start, end }, text }];
      const { version } = TextDocument.update(document, contentChanges, document.version + 1);
      return notify('textDocument/didChange', { textDocument: { uri, version }, contentChanges });
    },
    /** Waits until the diagnostics of the present version have these codes, and gives them. */
    diagnostics: (uri: string, codes: (string | undefined)[]) =>
      vi.waitFor(
        () => {
          const last = published.findLast((one) => one.uri === uri);
          const isPresent = last && (last.version ?? documents.get(uri)!.version) === documents.get(uri)!.version;
          if (isPresent && String(last.diagnostics.map(({ code }) => code)) === String(codes)) return last.diagnostics;
          throw new Error(`Wanted [${codes}], but the last diagnostics are ${JSON.stringify(last)}`);
        },
        { timeout: 40_000, interval: 20 },
      ),
  });
}
