import { useCallback, useMemo, useState, type ReactNode } from 'react';
import { counterpartOf } from '../../../catalog/releases';
import type { Target } from '../../../catalog/target';
import { askAside } from '../../../worker/side-client';
import { queries } from '../../../worker/web-client';
import { useDocument } from '../../store/document';
import { useScenario } from '../../store/scenario';
import { useLatestAnswer } from '../../store/use-latest-answer';
import { useView } from '../../store/view';
import { Refusal } from '../../ui/Field';
import { Changes } from './Changes';
import { CompareWith } from './CompareWith';
import { compareWithFile, useCompare } from './store';
import './compare.css';

const engine = queries('compare', askAside);

function Result({ target }: { target: Target }): ReactNode {
  const { name, text, opened } = useDocument();
  const host = useScenario((scenario) => scenario.host);
  const isBroken = useView((view) => view.broken);
  const { against, file, isSwapped } = useCompare();
  const question = useCallback(async () => {
    const own = { name, text };
    const asOpened = { name: `${name} when opened`, text: opened.text };
    const other = { opened: asOpened, file, target: own }[against];
    // With another Runs as, the present one is the starting point. Otherwise the open config is the result.
    const isMove = against === 'target';
    const otherTarget = isMove ? target : undefined;
    return other && engine.compare({ own, other, host, otherTarget, isOwnFirst: isMove !== isSwapped });
  }, [name, text, opened, host, against, file, target, isSwapped]);
  const { value, reason, isPending } = useLatestAnswer(question);

  if (against === 'file' && !file) return null;
  if (reason) return <Refusal reason={reason} />;
  if (!value) return <p className="empty">{isBroken ? 'Repair the XML to compare it.' : 'Comparing…'}</p>;
  return (
    <div className="compare-result" aria-busy={isPending}>
      <Changes comparison={value} />
      {against === 'opened' && text === opened.text && (
        <p className="empty">Edit the config, and what that changes is listed here.</p>
      )}
    </div>
  );
}

export default function ComparePane(): ReactNode {
  const own = useView((view) => view.target);
  const { against, target: chosen } = useCompare();
  const target = useMemo<Target>(() => chosen ?? { ...own, log4net: counterpartOf(own.log4net) }, [chosen, own]);
  const [isOver, setOver] = useState(false);
  return (
    <div
      className="compare scroll"
      data-takes-files
      onDragOver={(event) => {
        event.preventDefault();
        setOver(event.dataTransfer.types.includes('Files'));
      }}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => {
        event.preventDefault();
        setOver(false);
        void compareWithFile(event.dataTransfer.files[0]);
      }}
    >
      <CompareWith target={target} />
      <Result key={against} target={target} />
      {isOver && <div className="drop-cover">Drop a config to compare with it.</div>}
    </div>
  );
}
