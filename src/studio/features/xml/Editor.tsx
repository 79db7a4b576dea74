import { ListTree } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { PaneTools } from '../../ui/PaneTools';
import { assist } from './assist';
import { showProblems } from './markers';
import { monaco, setUpMonaco, token } from './monaco';
import { followPastes, type WholePasteHandler } from './paste-sync';
import { colourPatterns } from './pattern-colours';
import { syncSelection } from './selection-sync';
import { syncText } from './text-sync';

export default function Editor({ onWholePaste }: { onWholePaste: WholePasteHandler }): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const mounted = useRef<monaco.editor.IStandaloneCodeEditor>(null);

  useEffect(() => {
    if (!container.current) return undefined;
    const stopTheme = setUpMonaco();
    const model = monaco.editor.createModel('', 'xml');
    const editor = monaco.editor.create(container.current, {
      model,
      ariaLabel: 'Config text. To leave, press F6, or Escape and then Tab.',
      automaticLayout: true,
      fontFamily: token('font-code'),
      fontSize: 12,
      lineHeight: 18,
      lineNumbersMinChars: 4,
      lineDecorationsWidth: 0,
      minimap: { enabled: false },
      padding: { top: 6, bottom: 6 },
      scrollBeyondLastLine: false,
      scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10, useShadows: false },
      overviewRulerBorder: false,
      hideCursorInOverviewRuler: true,
      guides: { indentation: false },
      renderLineHighlight: 'none',
      bracketPairColorization: { enabled: false },
      wordWrap: 'on',
      wrappingIndent: 'indent',
      fixedOverflowWidgets: true,
      wordBasedSuggestions: 'off',
      quickSuggestions: { other: 'on', strings: 'on', comments: 'off' },
      suggest: { insertMode: 'replace', snippetsPreventQuickSuggestions: false },
      unusualLineTerminators: 'off',
      // Trimming would remove white space on lines that the user did not touch.
      trimAutoWhitespace: false,
    });
    // Tab indents, so Escape hands that key back to the page until something else is pressed.
    editor.onKeyDown(({ keyCode }) => {
      if (keyCode === monaco.KeyCode.Tab || keyCode === monaco.KeyCode.Shift) return;
      editor.updateOptions({ tabFocusMode: keyCode === monaco.KeyCode.Escape });
    });
    // The list of problems grows while the user types, and must not cover the cursor.
    editor.onDidLayoutChange(() => {
      const position = editor.getPosition();
      if (position && editor.hasTextFocus()) editor.revealPosition(position, monaco.editor.ScrollType.Immediate);
    });
    mounted.current = editor;
    const stops = [
      stopTheme,
      syncText(editor, model),
      syncSelection(editor),
      showProblems(model),
      assist(editor),
      followPastes(editor, onWholePaste),
      colourPatterns(editor, model),
    ];
    return () => {
      stops.forEach((stop) => stop());
      editor.dispose();
      model.dispose();
    };
  }, [onWholePaste]);

  const showOutline = (): void => {
    mounted.current?.focus();
    mounted.current?.trigger('button', 'editor.action.quickOutline', undefined);
  };
  return (
    <>
      <PaneTools>
        <Button className="icon-button" aria-label="Outline" onPress={showOutline}>
          <ListTree size={15} />
        </Button>
      </PaneTools>
      <div className="editor" ref={container} />
    </>
  );
}
