import {
  CodeActionKind,
  ErrorCodes,
  LSPErrorCodes,
  ResponseError,
  type ClientCapabilities,
  type Connection,
  type DocumentSymbol,
  type ServerCapabilities,
  type SymbolInformation,
  type TextDocumentIdentifier,
  type TextDocuments,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Checks } from './checks';
import type { OpenConfigs, Snapshot } from './open-configs';
import type { Api, Threads } from './threads';

export interface Services {
  client: ClientCapabilities;
  documents: TextDocuments<TextDocument>;
  configs: OpenConfigs;
  checks: Checks;
  /** These are not the threads of the checks, so that help never waits for a check. */
  threads: Threads;
  isShutDown(): boolean;
}

export function capabilitiesFor({ textDocument }: ClientCapabilities): ServerCapabilities {
  return {
    completionProvider: { triggerCharacters: ['<', '/', '"', "'", '%', '{', ' '] },
    hoverProvider: true,
    definitionProvider: true,
    referencesProvider: true,
    renameProvider: textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
    documentSymbolProvider: { label: 'log4net' },
    codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  };
}

function flatten(uri: string, symbols: DocumentSymbol[], containerName?: string): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, containerName, location: { uri, range } },
    ...flatten(uri, children, name),
  ]);
}

/** Answers the editor's requests, each in the form that this editor understands. */
export function answerRequests(connection: Connection, services: Services): void {
  const { client, documents, configs, checks, threads } = services;

  /** Gives null for a document that is no config. An answer about a text that has changed since is an error. */
  async function about<Result>(
    { uri }: TextDocumentIdentifier,
    answer: (snapshot: Snapshot) => Promise<Result | undefined>,
  ): Promise<Result | null> {
    if (services.isShutDown()) throw new ResponseError(ErrorCodes.InvalidRequest, 'The server has been shut down.');
    const version = documents.get(uri)?.version;
    const isCurrent = (): boolean => documents.get(uri)?.version === version;
    const snapshot = await configs.snapshotOf(uri);
    const result = snapshot && isCurrent() ? await answer(snapshot) : undefined;
    if (isCurrent()) return result ?? null;
    throw new ResponseError(LSPErrorCodes.ContentModified, 'The document has changed.');
  }

  const ask = <Result>(
    document: TextDocumentIdentifier,
    request: (api: Api, snapshot: Snapshot) => Promise<Result | undefined>,
  ): Promise<Result | null> => about(document, (one) => threads.ask(one.job, (api) => request(api, one)));

  /** With the version, the editor refuses edits that come too late. */
  function workspaceEdit({ job: { uri }, version }: Snapshot, edits: TextEdit[]): WorkspaceEdit {
    return client.workspace?.workspaceEdit?.documentChanges
      ? { documentChanges: [{ textDocument: { uri, version }, edits }] }
      : { changes: { [uri]: edits } };
  }

  // The user types on while offers are made, and editors expect that, so a late list is no error.
  connection.onCompletion(async ({ textDocument, position, context }) => {
    const hasSnippets = client.textDocument?.completion?.completionItem?.snippetSupport === true;
    const snapshot = await about(textDocument, async (one) => one);
    const options = { hasSnippets, trigger: context?.triggerCharacter };
    return snapshot && threads.ask(snapshot.job, (api) => api.completions(snapshot.job, position, options));
  });
  connection.onHover(({ textDocument, position }) => ask(textDocument, (api, { job }) => api.hover(job, position)));
  connection.onDefinition(({ textDocument, position }) =>
    ask(textDocument, (api, { job, sources }) => api.definitions(job, position, sources)),
  );
  connection.onReferences(({ textDocument, position, context }) =>
    ask(textDocument, (api, { job }) => api.references(job, position, context.includeDeclaration)),
  );
  connection.onPrepareRename(({ textDocument, position }) =>
    ask(textDocument, (api, { job }) => api.prepareRename(job, position)),
  );
  connection.onRenameRequest(({ textDocument, position, newName }) =>
    ask(textDocument, async (api, snapshot) => {
      const renaming = await api.rename(snapshot.job, position, newName);
      if (typeof renaming === 'string') throw new ResponseError(LSPErrorCodes.RequestFailed, renaming);
      return renaming && workspaceEdit(snapshot, renaming);
    }),
  );
  connection.onDocumentSymbol(({ textDocument }) =>
    ask<DocumentSymbol[] | SymbolInformation[]>(textDocument, async (api, { job }) => {
      const symbols = await api.symbols(job);
      const isNested = client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport;
      return isNested ? symbols : flatten(job.uri, symbols);
    }),
  );
  connection.onCodeAction(({ textDocument, range, context: { only } }) =>
    about(textDocument, async (snapshot) => {
      const kind = CodeActionKind.QuickFix;
      if (only && !only.includes(kind) && !only.includes(CodeActionKind.Empty)) return [];
      const fixes = await checks.fixesAt(textDocument.uri, snapshot.version, range);
      return fixes.map(({ edits, ...fix }) => ({ ...fix, kind, edit: workspaceEdit(snapshot, edits) }));
    }),
  );
}
