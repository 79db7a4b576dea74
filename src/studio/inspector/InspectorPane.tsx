import './inspector.css';
import type { ReactNode } from 'react';
import { keyOf } from '../flow/nodes';
import { useView } from '../state/view';
import { AppenderInspector } from './AppenderInspector';
import { LoggerInspector } from './LoggerInspector';
import { RepositoryInspector } from './RepositoryInspector';

export default function InspectorPane(): ReactNode {
  const inspection = useView((view) => view.inspection);
  const key = useView((view) => keyOf(view.subject));
  return (
    <div key={key} className="inspector scroll">
      {inspection.kind === 'logger' && <LoggerInspector logger={inspection} />}
      {inspection.kind === 'appender' && <AppenderInspector appender={inspection} />}
      {inspection.kind === 'repository' && <RepositoryInspector repository={inspection} />}
    </div>
  );
}
