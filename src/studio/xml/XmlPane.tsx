import './xml.css';
import { lazy, Suspense, type ReactNode } from 'react';
import { ProblemList } from '../problems/ProblemList';
import { Boundary } from '../shell/Boundary';
import { useDocument } from '../state/document';
import { PaneTools } from '../ui/PaneTools';
import { describeLineEnds } from './line-ends';

const Editor = lazy(() => import('./Editor'));

function PlainText(): ReactNode {
  const text = useDocument((state) => state.text);
  return <pre className="editor editor-loading">{text}</pre>;
}

export default function XmlPane(): ReactNode {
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
          <Editor />
        </Suspense>
      </Boundary>
      <ProblemList />
    </>
  );
}
