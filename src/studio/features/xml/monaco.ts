import * as monaco from 'monaco-editor/editor';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import 'monaco-editor/editor/contrib/gotoSymbol/browser/goToCommands';
import 'monaco-editor/editor/contrib/suggest/browser/suggestController';
import 'monaco-editor/features/bracketMatching/register';
import 'monaco-editor/features/clipboard/register';
import 'monaco-editor/features/codeAction/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/comment/register';
import 'monaco-editor/features/contextmenu/register';
import 'monaco-editor/features/documentSymbols/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/folding/register';
import 'monaco-editor/features/gotoError/register';
import 'monaco-editor/features/gotoSymbol/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/linesOperations/register';
import 'monaco-editor/features/multicursor/register';
import 'monaco-editor/features/quickOutline/register';
import 'monaco-editor/features/referenceSearch/register';
import 'monaco-editor/features/rename/register';
import 'monaco-editor/features/snippet/register';
import 'monaco-editor/features/toggleTabFocusMode/register';
import 'monaco-editor/features/wordOperations/register';
import 'monaco-editor/languages/definitions/xml/register';

export function token(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
}

/** Monaco takes six hex digits only, and the build shortens colours. A canvas spells them out again. */
function colour(name: string): string {
  const context = document.createElement('canvas').getContext('2d');
  if (!context) return token(name);
  context.fillStyle = token(name);
  return context.fillStyle;
}

const SYNTAX = {
  '': 'text',
  'tag.xml': 'syntax-tag',
  'delimiter.xml': 'syntax-tag',
  'metatag.xml': 'syntax-tag',
  'attribute.name.xml': 'syntax-attribute',
  'attribute.value.xml': 'syntax-value',
  'comment.xml': 'syntax-comment',
  'comment.content.xml': 'syntax-comment',
};

const darkScheme = matchMedia('(prefers-color-scheme: dark)');

function applyTheme(): void {
  monaco.editor.defineTheme('studio', {
    base: darkScheme.matches ? 'vs-dark' : 'vs',
    inherit: true,
    rules: Object.entries(SYNTAX).map(([kind, name]) => ({ token: kind, foreground: colour(name) })),
    colors: {
      'editor.background': colour('surface'),
      'editorError.foreground': colour('bad'),
      'editorWarning.foreground': colour('caution'),
      'editorInfo.foreground': colour('muted'),
      'editorWidget.background': colour('raised'),
      'editorWidget.foreground': colour('text'),
      'menu.background': colour('raised'),
      'menu.foreground': colour('text'),
      'input.background': colour('surface'),
      'peekViewEditor.background': colour('sunken'),
      'peekViewResult.background': colour('raised'),
      'peekViewTitle.background': colour('raised'),
      'list.hoverBackground': colour('hover'),
      'editorWidget.border': colour('border-strong'),
      'editorHoverWidget.border': colour('border-strong'),
      'list.activeSelectionBackground': colour('accent-fill'),
      'list.highlightForeground': colour('accent'),
      'list.activeSelectionForeground': colour('on-accent'),
      'list.focusHighlightForeground': colour('on-accent'),
      'editorSuggestWidget.focusHighlightForeground': colour('on-accent'),
      'textLink.foreground': colour('accent'),
      focusBorder: colour('accent'),
      'editorLineNumber.foreground': colour('muted'),
      'editorLineNumber.activeForeground': colour('text'),
    },
  });
  monaco.editor.setTheme('studio');
}

/** Gives Monaco its worker, the page's colours and its font. Returns a function that stops following the colours. */
export function setUpMonaco(): () => void {
  self.MonacoEnvironment = { getWorker: () => new EditorWorker() };
  applyTheme();
  darkScheme.addEventListener('change', applyTheme);
  void document.fonts.load(`12px ${token('font-code')}`).then(() => monaco.editor.remeasureFonts());
  return () => darkScheme.removeEventListener('change', applyTheme);
}

export { monaco };
