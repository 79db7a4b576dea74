import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { builtCommand } from '../cli/testing/built-command';
import { scratchFolder } from '../cli/testing/scratch';
import * as examples from '../rules/framework/example-configs';
import { startEditor } from './testing/editor';

const { appenderConfig, consoleConfig, filterXml, programFiles, SECTION_DECLARATION_XML, xmlElement } = examples;

const scratch = scratchFolder();
const { script } = builtCommand(scratch);

const uriOf = (file: string) => pathToFileURL(path.join(scratch, file)).href;
function write(folder: string, files: Record<string, string>) {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(scratch, folder, name)), { recursive: true });
    fs.writeFileSync(path.join(scratch, folder, name), text);
  }
}

const MISSPELLED = consoleConfig().replace('ref="Console"', 'ref="Consol"');
const MISSPELLED_CODES = ['unused-appender', 'unknown-appender-ref'];
const START = examples.startAttribute('log4net.config');
const COPIED = programFiles(START, examples.COPIED_CONFIG_XML);
const SHOP_CONFIG = consoleConfig('<logger name="Shop.Orders.Api"><level value="WARN" /></logger>');
const TRANSFORM = `<log4net xmlns:xdt="http://schemas.microsoft.com/XML-Document-Transform">
  <root><appender-ref ref="Mail" xdt:Transform="Insert" /></root>
</log4net>`;

describe('an editor that can do everything', () => {
  let editor: Awaited<ReturnType<typeof startEditor>>;
  beforeAll(async () => {
    write('work/shop', { ...programFiles(START), 'log4net.config': SHOP_CONFIG });
    editor = await startEditor(script, {
      workspaceFolders: [{ uri: uriOf('work'), name: 'work' }],
      capabilities: {
        workspace: {
          configuration: true,
          workspaceEdit: { documentChanges: true },
          didChangeWatchedFiles: { dynamicRegistration: true },
        },
        textDocument: {
          completion: { completionItem: { snippetSupport: true } },
          documentSymbol: { hierarchicalDocumentSymbolSupport: true },
          rename: { prepareSupport: true },
        },
      },
    });
  });
  afterAll(() => void editor.server.kill());

  const fixesOf = (uri, { range }) => editor.request('codeAction', uri, { range, context: { diagnostics: [] } });

  it('marks and fixes a fault behind a byte-order mark, an emoji and CRLF, in an untitled document', async () => {
    const uri = 'untitled:Untitled-1';
    const dressed = (text) => `\uFEFF<!-- 😀 -->${text.replace('\n  <appender', '<appender')}`.replaceAll('\n', '\r\n');
    await editor.open(uri, dressed(MISSPELLED));
    const found = await editor.diagnostics(uri, MISSPELLED_CODES);
    expect(found.map(({ range }) => editor.textOf(uri, range))).toEqual(['Console', 'Consol']);
    const fixes = await fixesOf(uri, found[1]);
    const [change] = fixes[0].edit.documentChanges;
    expect(change.textDocument).toEqual({ uri, version: 1 });
    expect(editor.edited(uri, change.edits)).toBe(dressed(consoleConfig()));
    expect(editor.edited(uri, fixes.at(-1).edit.documentChanges[0].edits)).toContain(
      '<!-- log4net-studio-ignore unknown-appender-ref -->\r\n    <appender-ref',
    );
    await editor.replace(uri, '"Consol"', '"Console"');
    await editor.diagnostics(uri, []);
  });

  it('completes, explains, finds, renames and outlines', async () => {
    const uri = 'file:///c%3A/My%20Shop/log4net.config';
    await editor.open(uri, consoleConfig());
    const offers = await editor.at('completion', uri, '</root>|');
    expect(offers.find(({ label }) => label === 'logger')).toMatchObject({
      insertTextFormat: 2,
      textEdit: { newText: expect.stringContaining('<logger name="$1">') },
    });
    expect(await editor.at('completion', uri, '</root>|', { context: { triggerCharacter: ' ' } })).toEqual([]);
    expect((await editor.at('hover', uri, 'ref="Con|sole')).contents.value).toContain('Used by root.');
    const [definition] = await editor.at('definition', uri, 'ref="Con|sole');
    expect(definition).toMatchObject({ uri, range: { start: { line: 1, character: 18 } } });
    const references = await editor.at('references', uri, 'name="|Con', { context: { includeDeclaration: false } });
    expect(references.map(({ range }) => range.start.line)).toEqual([8]);

    expect(editor.capabilities.renameProvider).toEqual({ prepareProvider: true });
    expect(await editor.at('prepareRename', uri, 'name="|Con')).toMatchObject({ placeholder: 'Console' });
    expect(await editor.at('prepareRename', uri, '<ro|ot')).toBeNull();
    const { documentChanges } = await editor.at('rename', uri, 'name="|Con', { newName: 'A&B' });
    expect(editor.edited(uri, documentChanges[0].edits)).toBe(consoleConfig().replaceAll('"Console"', '"A&amp;B"'));
    await expect(editor.at('rename', uri, 'name="|Con', { newName: '' })).rejects.toThrow('An appender needs a name.');
    expect(await editor.request('documentSymbol', uri)).toMatchObject([
      { name: 'Console', children: [{ name: 'layout' }] },
      { name: 'root', detail: 'INFO' },
    ]);
  });

  it('refuses to answer about a text that has changed, and takes its diagnostics back on closing', async () => {
    const uri = 'untitled:stale';
    await editor.open(uri, MISSPELLED);
    const late = editor.at('rename', uri, 'name="|Con', { newName: 'B' }).catch((error) => error);
    await editor.replace(uri, '<log4net>', '\n<log4net>');
    const answer = await late;
    // The answer may have left before the change came, and then names its version.
    expect(answer.code ?? answer.documentChanges[0].textDocument.version).toBeOneOf([-32801, 1]);
    expect((await editor.diagnostics(uri, MISSPELLED_CODES))[0].range.start.line).toBe(2);
    await editor.notify('textDocument/didClose', { textDocument: { uri } });
    await editor.diagnostics(uri, []);
  });

  it('is silent on other XML, and outside the section of a Web.config', async () => {
    const [other, web] = ['untitled:packages.config', 'untitled:Web.config'];
    await editor.open(other, '<packages><package id="log4net" version="2.0.8"></packages>');
    await editor.open(web, xmlElement('configuration', SECTION_DECLARATION_XML, '<system.web />', MISSPELLED));
    await editor.diagnostics(web, MISSPELLED_CODES);
    expect(await editor.at('completion', other, '<packages>|')).toBeNull();
    expect(await editor.request('documentSymbol', other)).toBeNull();
    expect(await editor.at('completion', web, '</|configSections')).toEqual([]);
    expect(await editor.at('hover', web, 'name="log|4net"')).toBeNull();
    expect((await editor.at('hover', web, '<log|4net>')).contents.value).toContain('.NET Framework');

    await editor.replace(web, '<system.web />', '<system.web a />');
    const [{ range, relatedInformation }] = await editor.diagnostics(web, ['malformed-xml']);
    expect([range.start.line, relatedInformation[0].location.range.start.line]).toEqual([5, 4]);
    expect(editor.published.filter(({ uri }) => uri === other)).toEqual([]);
  });

  it("knows the workspace's projects, and reads them again when they change", async () => {
    const uri = uriOf('work/shop/log4net.config');
    await editor.open(uri, SHOP_CONFIG);
    const [{ relatedInformation }] = await editor.diagnostics(uri, ['config-not-copied']);
    expect(relatedInformation[0].location.uri).toBe(uriOf('work/shop/Api.cs'));
    expect((await editor.at('hover', uri, '<log|4net>')).contents.value).toMatch(/3\.1\.0[^]*shop\/Shop\.csproj:7/);
    expect((await editor.at('completion', uri, '"Shop|.Orders')).map(({ label }) => label)).toContain('Shop.Orders');
    const theClass = { start: { line: 4, character: 6 }, end: { line: 4, character: 9 } };
    expect(await editor.at('definition', uri, 'Orders.A|pi')).toEqual([
      { uri: uriOf('work/shop/Api.cs'), range: theClass },
    ]);

    expect(editor.registrations.map(({ method }) => method)).toContain('workspace/didChangeWatchedFiles');
    write('work/shop', { ...COPIED, 'log4net.Release.config': TRANSFORM });
    const changes = [{ uri: uriOf('work/shop/Shop.csproj'), type: 2 }];
    await editor.notify('workspace/didChangeWatchedFiles', { changes });
    await editor.diagnostics(uri, ['unknown-appender-ref']);

    const transform = uriOf('work/shop/log4net.Release.config');
    await editor.open(transform, TRANSFORM);
    const [{ range }] = await editor.diagnostics(transform, ['unknown-appender-ref']);
    expect(editor.textOf(transform, range)).toBe('Mail');
    await editor.replace(transform, '<appender-ref ref="Mail" xdt:Transform="Insert" />', '');
    await editor.diagnostics(uri, []);
  });

  it('lets settings override the project, and names one that is wrong', async () => {
    editor.settings = { release: '2.0.8', runtime: 'netfx', system: 'plan9' };
    await editor.notify('workspace/didChangeConfiguration', { settings: null });
    const { contents } = await editor.at('hover', uriOf('work/shop/log4net.config'), '<log|4net>');
    expect(contents.value).toContain('log4net 2.0.8 · .NET Framework · Windows');
    expect(editor.messages).toEqual([expect.stringMatching(/system is ignored.*plan9.*windows or linux/)]);
  });

  it('answers while a check is stuck, and recovers when the cause is gone', async () => {
    const [stuck, other] = ['untitled:stuck', 'untitled:other'];
    const regex = '^(?:.|.|.|.|.|.)*\\d';
    const filter = filterXml('StringMatchFilter', `<regexToMatch value="${regex}" />`);
    await editor.open(stuck, appenderConfig('ConsoleAppender', filter, filterXml('DenyAllFilter')));
    await editor.open(other, MISSPELLED);
    await editor.diagnostics(other, MISSPELLED_CODES);
    expect((await editor.at('hover', stuck, 'ref="|Main')).contents.value).toContain('Used by root.');
    expect(editor.published.filter(({ uri }) => uri === stuck)).toEqual([]);
    await editor.replace(stuck, regex, 'paid');
    await editor.diagnostics(stuck, []);
  });

  it('ends with status 0 after a shutdown, and has written nothing but the protocol', async () => {
    await editor.shutDown();
    await expect(editor.request('documentSymbol', 'untitled:other')).rejects.toMatchObject({ code: -32600 });
    await editor.notify('exit');
    expect(await editor.exitStatus).toBe(0);
    expect(editor.noise).toEqual([]);
  });
});

it('serves an editor that can do nothing, has no workspace and watches no files', async ({ onTestFinished }) => {
  const text = SHOP_CONFIG.replaceAll('\n', '\r\n');
  write('lone', { ...programFiles(START), 'log4net.config': text });
  const editor = await startEditor(script, { capabilities: {}, initializationOptions: { system: 'Linux' } });
  onTestFinished(() => void editor.server.kill());
  const uri = uriOf('lone/log4net.config');
  await editor.open(uri, text);
  await editor.diagnostics(uri, ['config-not-copied']);
  write('lone', COPIED);
  await editor.diagnostics(uri, []);

  expect((await editor.at('completion', uri, '</root>|')).find(({ label }) => label === 'logger')).toMatchObject({
    insertTextFormat: 1,
    textEdit: { newText: '<logger name="">\r\n    <level value="" />\r\n  </logger>' },
  });
  expect((await editor.at('hover', uri, '<log|4net>')).contents).toEqual({
    kind: 'plaintext',
    value: expect.stringContaining('log4net 3.1.0 · .NET · Linux'),
  });
  expect(editor.capabilities.renameProvider).toBe(true);
  expect((await editor.at('rename', uri, 'name="|Con', { newName: 'B' })).changes[uri]).toHaveLength(2);
  expect(await editor.request('documentSymbol', uri)).toContainEqual(
    expect.objectContaining({ name: 'layout', containerName: 'Console' }),
  );
  await editor.notify('exit');
  expect(await editor.exitStatus).toBe(1);
});
