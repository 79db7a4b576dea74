import type { ReactNode } from 'react';
import { Button, FileTrigger } from 'react-aria-components';
import { fileNameOf } from '../../../text/describe-place';
import { useDocument } from '../../store/document';
import { showError } from '../../store/page';
import { chooseEnvironment } from '../../store/project';
import { addChosenTransform, removeEnvironment, useEnvironmentNames } from '../shared/environments';
import './environment-chooser.css';

/** Picks the environment, and adds a transform to the open config. */
export function EnvironmentChooser(): ReactNode {
  const project = useDocument((document) => document.project);
  const names = useEnvironmentNames();
  const files = project?.host.environment?.transforms.map(({ path }) => fileNameOf(path));
  return (
    <>
      <label className="field">
        <span>Environment</span>
        <select
          className="input"
          value={project?.environment ?? ''}
          onChange={(event) => void chooseEnvironment(event.target.value || undefined)}
        >
          <option value="">As written</option>
          {names.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </label>
      <p className="hint environment-files">
        {files && <span>Applies {files.join(', then ')}.</span>}
        {files && project?.folder === '' && (
          <Button className="link" onPress={() => void removeEnvironment().catch(showError)}>
            Remove
          </Button>
        )}
        <FileTrigger onSelect={(chosen) => void addChosenTransform(chosen?.[0])}>
          <Button className="link">Add a transform…</Button>
        </FileTrigger>
      </p>
    </>
  );
}
