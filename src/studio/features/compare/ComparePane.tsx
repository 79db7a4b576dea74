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
import { useEnvironmentNames } from '../shared/environments';
import { CompareWith, type CompareWithProps } from './CompareWith';
import { compareWithFile, useCompare } from './store';
import './compare.css';

const engine = queries('compare', askAside);

function Result({ against, target, environment }: CompareWithProps): ReactNode {
  const { name, text, opened, project } = useDocument();
  const ownHost = useDocument(({ scenario }) => scenario.host);
  const host = useScenario((scenario) => scenario.host);
  const isBroken = useView((view) => view.broken);
  const { file, isSwapped } = useCompare();
  const question = useCallback(async () => {
    if (against === 'environment') {
      const request = project &&
        environment && { file: { name, text }, project, environment, host: ownHost, isSwapped };
      return request ? engine.compareEnvironment(request) : undefined;
    }
    // Another file is no version of this one, so the transforms are not applied to it.
    const own = { name, text, environment: project?.host.environment };
    const asOpened = { ...own, name: `${name} when opened`, text: opened.text };
    const other = { opened: asOpened, file, target: own }[against];
    // With another Runs as, the present one is the starting point. Otherwise the open config is the result.
    const isMove = against === 'target';
    const otherTarget = isMove ? target : undefined;
    return other && engine.compare({ own, other, host, otherTarget, isOwnFirst: isMove !== isSwapped });
  }, [name, text, opened, project, host, ownHost, against, file, target, environment, isSwapped]);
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
  const { against: wanted, target: chosen, environment: picked } = useCompare();
  const names = useEnvironmentNames();
  const inForce = useDocument(({ project }) => project?.environment);
  const environment = names.find((name) => name === picked) ?? inForce ?? names[0];
  const against = wanted === 'environment' && environment === undefined ? 'opened' : wanted;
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
      <CompareWith against={against} target={target} environment={environment} />
      <Result key={against} against={against} target={target} environment={environment} />
      {isOver && <div className="drop-cover">Drop a config to compare with it.</div>}
    </div>
  );
}
