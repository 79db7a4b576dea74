import { FileDiff } from 'lucide-react';
import { Button } from 'react-aria-components';
import { showTransformed } from '../shared/go-to-place';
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
  const environment = useDocument(({ project }) => project?.host.environment);
  return (
    <>
      <PaneTools>
        {environment && (
          <Button className="tool" onPress={() => void showTransformed()}>
            <FileDiff size={13} /> <span className="button-text">See it in {environment.name}</span>
          </Button>
        )}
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
