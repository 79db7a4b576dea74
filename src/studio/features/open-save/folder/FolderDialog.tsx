import { useState, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { ConfigChoice } from '../../../../project/folder-reading';
import type { PassedOver } from '../../../../project/model';
import { count } from '../../../../text/phrase';
import { useDocument } from '../../../store/document';
import { useFolder, type KnownFolder } from '../../../store/folder';
import { changeProject } from '../../../store/project';
import { Refusal } from '../../../ui/Field';
import { WideDialog } from '../../../ui/WideDialog';
import type { DialogProps } from '../../../ui/dialog-props';
import { messageOf } from '../../../ui/message-of';
import { useFirstRows } from '../../../ui/use-first-rows';
import { PathText } from '../../shared/FactNote';
import { ChoiceList } from './ChoiceList';
import { FactList } from './FactList';
import { openChoice } from './open-choice';
import './folder.css';

function PassedOverList({ files, isOpen }: { files: PassedOver[]; isOpen: boolean }): ReactNode {
  const [shown, note] = useFirstRows(files, 100, 'files', () => false);
  if (files.length === 0) return null;
  return (
    <details open={isOpen}>
      <summary>Passed over: {count(files.length, 'file')}</summary>
      <ul className="passed-over" aria-label="Passed over">
        {shown.map(({ file, reason }, index) => (
          <li key={index}>
            <PathText text={file} /> {reason}
          </li>
        ))}
      </ul>
      {note}
    </details>
  );
}

function NoConfig({ known: { reading } }: { known: KnownFolder }): ReactNode {
  const { projects } = reading.facts;
  return (
    <>
      <p>
        <b>{reading.name} has no log4net config.</b>{' '}
        {projects.length === 0
          ? 'No project in it refers to log4net, either. Folders such as bin, obj and packages are not searched.'
          : `log4net is used by ${count(projects.length, 'project')}, which may be configured in code or from elsewhere.`}
      </p>
      {projects.map((facts) => (
        <details key={facts.project} open={projects.length === 1}>
          <summary>What {facts.assemblyName} says</summary>
          <FactList facts={facts} />
        </details>
      ))}
    </>
  );
}

/** Gives the open config to another of the projects that read it. That needs only what the workspace has kept. */
function switchProject({ project: chosen }: ConfigChoice): Promise<void> {
  return changeProject(({ surroundings }) => {
    const { project, otherProjects } = surroundings;
    const all = project ? [project, ...otherProjects] : otherProjects;
    const others = all.filter((other) => other.project !== chosen?.project);
    return { surroundings: { ...surroundings, project: chosen, otherProjects: others } };
  });
}

/** Shows a folder that was just read, or else the one that the open config came from. */
export default function FolderDialog({ known: given, onClose }: DialogProps & { known?: KnownFolder }): ReactNode {
  const project = useDocument((document) => document.project);
  const last = useFolder((folder) => folder.known);
  const [reason, setReason] = useState<string>();
  const known = given ?? (!project?.folder || project.folder === last?.reading.name ? last : undefined);
  const name = known?.reading.name ?? project?.folder;
  const open = project?.folder === name ? project?.surroundings : undefined;
  const kept = open ? [open.project, ...open.otherProjects] : [];
  const choices = known?.choices ?? (open ? kept.map((one) => choiceOf(open.config, one)) : []);
  async function choose(choice: ConfigChoice): Promise<void> {
    try {
      await (known ? openChoice(known, choice) : switchProject(choice));
      onClose();
    } catch (error) {
      setReason(`${choice.config} could not be opened. ${messageOf(error)}`);
    }
  }
  return (
    <WideDialog title={`The folder ${name}`} onClose={onClose}>
      {known && choices.length === 0 && <NoConfig known={known} />}
      {choices.length > 1 && <p>Choose a config, and the project that runs it. The likeliest comes first.</p>}
      {choices.length > 0 && <ChoiceList choices={choices} open={open} onChoose={(choice) => void choose(choice)} />}
      <Refusal reason={reason} />
      {open?.project && (
        <details open={!given || choices.length === 1}>
          <summary>What {open.project.assemblyName} says</summary>
          <FactList facts={open.project} />
        </details>
      )}
      <PassedOverList
        files={known?.reading.facts.passedOver ?? project?.passedOver ?? []}
        isOpen={choices.length < 2}
      />
      <div className="sheet-buttons">
        <p className="hint">
          {known
            ? 'To come back here, use the arrow beside Open.'
            : 'A workspace keeps the facts of its own config. Open the folder again for the others.'}
        </p>
        <Button className="button" onPress={onClose}>
          {given && choices.length > 1 ? 'Not now' : 'Done'}
        </Button>
      </div>
    </WideDialog>
  );
}

function choiceOf(config: string, project: ConfigChoice['project']): ConfigChoice {
  return { config, project, isRead: project?.readings.some((reading) => reading.config === config) ?? false };
}
