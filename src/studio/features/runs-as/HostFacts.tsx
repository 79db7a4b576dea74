import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { Ignorable } from '../../../project/kept-project';
import { count } from '../../../text/phrase';
import { useDocument } from '../../store/document';
import { changeProject } from '../../store/project';
import { placeText } from '../../store/project-facts';
import { setHost } from '../../store/scenario';
import { Check } from '../../ui/controls';
import { FactNote, PathText } from '../shared/FactNote';
import { PLATFORM_CHOICES } from '../shared/target-choices';

const NOUNS = { log4net: 'release', runtime: 'runtime', application: 'application' };

function inWords(name: string, value: string): string {
  const labels: Record<string, string> | undefined = PLATFORM_CHOICES.find(([one]) => one === name)?.[2];
  return labels?.[value] ?? value;
}

/** Goes under a field of Runs as that the project can settle. */
export function HostFact({ name }: { name: keyof typeof NOUNS }): ReactNode {
  const project = useDocument((document) => document.project);
  const own = useDocument(({ scenario }) => scenario.host?.[name]);
  const facts = project?.surroundings.project;
  if (!facts) return null;
  const found = project.host[name];
  if (found === undefined) {
    if (name !== 'log4net') return null;
    const doubt = facts.doubts.find(({ about }) => about === 'release');
    return (
      <p className="hint fact-note">The project does not settle the release, so this is assumed. {doubt?.reason}</p>
    );
  }
  const origin = name === 'application' ? undefined : facts[name]?.origin;
  const place = origin ? placeText(origin) : facts.project;
  const onPutBack = own === undefined ? undefined : () => setHost(name, undefined);
  return <FactNote about={NOUNS[name]} says={inWords(name, found)} place={place} onPutBack={onPutBack} />;
}

async function setUsed(fact: Ignorable, isUsed: boolean): Promise<undefined> {
  await changeProject(({ ignored = [] }) => ({
    ignored: isUsed ? ignored.filter((other) => other !== fact) : [...ignored, fact],
  }));
}

/** Names the project, and switches the facts that have no field of their own. */
export function ProjectSection({ onShowFolder }: { onShowFolder: () => void }): ReactNode {
  const project = useDocument((document) => document.project);
  const facts = project?.surroundings.project;
  if (!project?.folder) return null;
  const { ignored = [] } = project;
  const loggers = new Set(facts?.loggers.map(({ name }) => name)).size;
  const provider = facts?.starts.find(({ kind }) => kind === 'provider');
  return (
    <>
      <h3>The project</h3>
      <p className="hint">
        {facts ? <PathText text={facts.project} /> : 'None is known for this config, so the release is assumed.'}{' '}
        <Button className="link" onPress={onShowFolder}>
          Configs and facts…
        </Button>
      </p>
      {loggers > 0 && (
        <Check isChecked={!ignored.includes('loggers')} onCommit={(isOn) => setUsed('loggers', isOn)}>
          Use its {count(loggers, 'logger')}
        </Check>
      )}
      {provider && (
        <>
          <Check isChecked={!ignored.includes('provider')} onCommit={(isOn) => setUsed('provider', isOn)}>
            Filter by appsettings.json first, as AddLog4Net does
          </Check>
          <FactNote about="provider" says="AddLog4Net" place={placeText(provider.origin)} />
        </>
      )}
    </>
  );
}
