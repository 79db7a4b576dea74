import { useDocument } from '../../store/document';
import type { Completion, OutlineItem } from '../../../language/language';
import { showError } from '../../store/page';
import { language, rangeIn, requestFor } from './language';
import { asMarkdown } from './markdown';
import { monaco } from './monaco';

type Model = monaco.editor.ITextModel;

const { languages } = monaco;
const { CompletionItemKind, SymbolKind } = languages;

const SUGGEST = 'editor.action.triggerSuggest';

const COMPLETION_KINDS: Record<Completion['kind'], monaco.languages.CompletionItemKind> = {
  element: CompletionItemKind.Struct,
  attribute: CompletionItemKind.Field,
  setting: CompletionItemKind.Property,
  type: CompletionItemKind.Class,
  value: CompletionItemKind.EnumMember,
  appender: CompletionItemKind.Reference,
  converter: CompletionItemKind.Function,
};

const SYMBOL_KINDS: Partial<Record<OutlineItem['kind'], monaco.languages.SymbolKind>> = {
  appender: SymbolKind.Class,
  root: SymbolKind.Namespace,
  logger: SymbolKind.Namespace,
};

const completions: monaco.languages.CompletionItemProvider = {
  triggerCharacters: ['<', '/', '"', "'", '%', '{', ' '],
  async provideCompletionItems(model, position, { triggerCharacter }) {
    const offset = model.getOffsetAt(position);
    const request = requestFor(model);
    const found = await language.complete(request, offset, useDocument.getState().project?.loggers);
    // A space opens the list only inside a tag; elsewhere it is indentation.
    const offers = triggerCharacter === ' ' ? found.filter(({ kind }) => kind === 'attribute') : found;
    // The user may have typed on, so positions are counted from the one that was asked about.
    const columnOf = (at: number): number => position.column + at - offset;
    const { lineNumber } = position;
    const suggestions = offers.map((offer, index) => ({
      label: { label: offer.label, description: offer.detail },
      kind: COMPLETION_KINDS[offer.kind],
      documentation: offer.help,
      range: new monaco.Range(lineNumber, columnOf(offer.range.start), lineNumber, columnOf(offer.range.end)),
      insertText: offer.text,
      insertTextRules: offer.isSnippet ? languages.CompletionItemInsertTextRule.InsertAsSnippet : undefined,
      filterText: offer.filter,
      sortText: String(index).padStart(5, '0'),
      command: offer.isSnippet ? { id: 'log4net.suggestMore', title: '' } : undefined,
    }));
    return { suggestions };
  },
};

const hovers: monaco.languages.HoverProvider = {
  async provideHover(model, position) {
    const hover = await language.hover(requestFor(model), model.getOffsetAt(position));
    if (!hover) return undefined;
    const value = [`**${asMarkdown(hover.title)}**`, ...hover.paragraphs.map(asMarkdown)].join('\n\n');
    return { range: rangeIn(model, hover.range), contents: [{ value }] };
  },
};

const definitions: monaco.languages.DefinitionProvider & monaco.languages.ReferenceProvider = {
  async provideDefinition(model, position) {
    const range = await language.findDefinition(requestFor(model), model.getOffsetAt(position));
    return range && { uri: model.uri, range: rangeIn(model, range) };
  },
  async provideReferences(model, position, { includeDeclaration }) {
    const ranges = await language.findReferences(requestFor(model), model.getOffsetAt(position), includeDeclaration);
    return ranges.map((range) => ({ uri: model.uri, range: rangeIn(model, range) }));
  },
};

const renames: monaco.languages.RenameProvider = {
  async resolveRenameLocation(model, position) {
    const found = await language.prepareRename(requestFor(model), model.getOffsetAt(position));
    if (found) return { range: rangeIn(model, found.range), text: found.name };
    const rejectReason = 'Put the cursor on the name of an appender.';
    return { range: monaco.Range.fromPositions(position), text: '', rejectReason };
  },
  async provideRenameEdits(model, position, name) {
    const versionId = model.getVersionId();
    const result = await language.rename(requestFor(model), model.getOffsetAt(position), name);
    // Monaco's own way to refuse a new name is a notification, which only the console would show.
    if (!result.ok) showError(result.reason);
    const edits = (result.ok ? result.edits : []).map(({ text, ...range }) => {
      return { resource: model.uri, versionId, textEdit: { range: rangeIn(model, range), text } };
    });
    return { edits };
  },
};

function symbolOf(model: Model, item: OutlineItem): monaco.languages.DocumentSymbol {
  return {
    name: item.name,
    detail: item.detail,
    kind: SYMBOL_KINDS[item.kind] ?? SymbolKind.Property,
    tags: [],
    range: rangeIn(model, item.range),
    selectionRange: rangeIn(model, item.nameRange),
    children: item.children.map((child) => symbolOf(model, child)),
  };
}

const symbols: monaco.languages.DocumentSymbolProvider = {
  async provideDocumentSymbols(model) {
    return (await language.outline(requestFor(model))).map((item) => symbolOf(model, item));
  },
};

/** Gives the editor completion, hover, navigation, rename and the outline. */
export function assist(editor: monaco.editor.IStandaloneCodeEditor): () => void {
  const registered = [
    languages.registerCompletionItemProvider('xml', completions),
    languages.registerHoverProvider('xml', hovers),
    languages.registerDefinitionProvider('xml', definitions),
    languages.registerReferenceProvider('xml', definitions),
    languages.registerRenameProvider('xml', renames),
    languages.registerDocumentSymbolProvider('xml', symbols),
    // `auto` keeps the list shut where there is nothing to offer.
    monaco.editor.registerCommand('log4net.suggestMore', () => editor.trigger('completion', SUGGEST, { auto: true })),
  ];
  return () => registered.forEach((one) => one.dispose());
}
