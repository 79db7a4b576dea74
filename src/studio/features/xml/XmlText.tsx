import { lazy, Suspense, type ReactNode } from 'react';
import { useDocument } from '../../store/document';
import { Boundary } from '../../ui/Boundary';
import { PaneTools } from '../../ui/PaneTools';
import { describeLineEnds } from './line-ends';
import type { WholePasteHandler } from './paste-sync';
import './xml.css';

const Editor = lazy(() => import('./Editor'));

function PlainText(): ReactNode {
  const text = useDocument((state) => state.text);
  return <pre className="editor editor-loading">{text}</pre>;
}

/** The editor, with the file's encoding and line ends in the pane's header. */
export function XmlText({ onWholePaste }: { onWholePaste: WholePasteHandler }): ReactNode {
  const { name, bom } = useDocument((state) => state.encoding);
  const lineEnds = useDocument(({ text }) => describeLineEnds(text));
  return (
    <>
      <PaneTools>
        <span className="hint push clipped">
          {name}
          {bom && ' with BOM'} · {lineEnds}
        </span>
      </PaneTools>
      <Boundary name="The editor">
        <Suspense fallback={<PlainText />}>
          <Editor onWholePaste={onWholePaste} />
        </Suspense>
      </Boundary>
    </>
  );
}
