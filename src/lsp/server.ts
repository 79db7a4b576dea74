import path from 'node:path';
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  createConnection,
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  MessageType,
  ShowMessageNotification,
  TextDocuments,
  TextDocumentSyncKind,
  type Connection,
  type InitializeParams,
} from 'vscode-languageserver/node';
import { Checks } from './checks';
import { OpenConfigs } from './open-configs';
import { ProjectFolder } from './project-folder';
import { answerRequests, capabilitiesFor } from './requests';
import { SECTION, Settings } from './settings';
import { Threads } from './threads';
import { fileOf } from './uris';
import { WATCHERS } from './watching';

/** What the command lends the server. */
export interface ServerHost {
  version: string;
  /** The script of the threads. It calls `serveEditor` when its `workerData` is "lsp". */
  script: URL;
  /** The folder whose projects are read for a file. */
  rootOf(file: string, workspaceFolders: readonly string[]): string | undefined;
}

function workspaceFoldersOf(folders: readonly { uri: string }[]): string[] {
  return folders.flatMap(({ uri }) => fileOf(uri) ?? []).map((folder) => path.resolve(folder));
}

/** Sets up all that depends on what the editor can do. */
function serve(connection: Connection, host: ServerHost, params: InitializeParams): void {
  const { capabilities: client, initializationOptions, workspaceFolders, rootUri } = params;
  const { workspace = {} } = client;
  const canWatch = workspace.didChangeWatchedFiles?.dynamicRegistration === true;
  let folders = workspaceFoldersOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []));
  let isShutDown = false;

  const said = new Set<string>();
  function complain(message: string): void {
    if (said.has(message)) return;
    said.add(message);
    void connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message });
  }

  const documents = new TextDocuments(TextDocument);
  const settings = new Settings(
    initializationOptions,
    workspace.configuration ? connection.workspace : undefined,
    complain,
  );
  const configs: OpenConfigs = new OpenConfigs(documents, settings, {
    rootOf: (file) => host.rootOf(file, folders),
    open(root) {
      const isWatched = canWatch && folders.includes(root);
      return new ProjectFolder(root, {
        script: host.script,
        window: connection.window,
        isWatched,
        onRead: reconsider,
        complain,
      });
    },
  });
  const checks = new Checks(connection, documents, configs, new Threads(host.script));
  const threads = new Threads(host.script);
  answerRequests(connection, { client, documents, configs, checks, threads, isShutDown: () => isShutDown });

  function reconsider(): void {
    configs.relocate();
    checks.refresh();
  }

  documents.onDidChangeContent(() => checks.refresh());
  documents.onDidSave(({ document }) => {
    configs.noteChange(document.uri);
    reconsider();
  });
  documents.onDidClose(({ document: { uri } }) => {
    checks.clear(uri);
    configs.release(uri);
    threads.release(uri);
    // A config must forget what was typed into a transform and never saved.
    checks.refresh();
  });
  documents.listen(connection);
  connection.onDidChangeWatchedFiles(({ changes }) => changes.forEach(({ uri }) => configs.noteChange(uri)));
  connection.onDidChangeConfiguration((change) => {
    settings.change(change.settings);
    checks.refresh();
  });
  connection.onShutdown(() => {
    isShutDown = true;
  });

  connection.onInitialized(() => {
    // An editor that refuses one of these is served without it.
    const refused = (): void => undefined;
    if (canWatch)
      connection.client.register(DidChangeWatchedFilesNotification.type, { watchers: WATCHERS }).catch(refused);
    if (workspace.didChangeConfiguration?.dynamicRegistration)
      connection.client.register(DidChangeConfigurationNotification.type, { section: SECTION }).catch(refused);
    if (!workspace.workspaceFolders) return;
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      const gone = workspaceFoldersOf(removed);
      folders = [...folders.filter((folder) => !gone.includes(folder)), ...workspaceFoldersOf(added)];
      reconsider();
    });
  });
}

/**
 * Serves one editor over standard input and output. The process ends when the editor says so or goes away, with status 0
 * after a shutdown request and 1 without one.
 */
export function startServer(host: ServerHost): void {
  const connection = createConnection(process.stdin, process.stdout);
  connection.onInitialize((params) => {
    serve(connection, host, params);
    return {
      serverInfo: { name: SECTION, version: host.version },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
        ...capabilitiesFor(params.capabilities),
      },
    };
  });
  connection.listen();
}
