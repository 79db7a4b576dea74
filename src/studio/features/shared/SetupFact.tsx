import type { ReactNode } from 'react';
import { changeInputs, useDocument } from '../../store/document';
import { isStartOverridden, placeText } from '../../store/project-facts';
import { refreshView } from '../../store/view';
import { FactNote } from './FactNote';
import { FORM_LABELS } from './start-up-setup';

function putBackSetup(): Promise<void> {
  changeInputs({ setup: undefined });
  return refreshView();
}

/** Says where the project starts log4net, or that the form on show is only an example. */
export function SetupFact(): ReactNode {
  const project = useDocument((document) => document.project);
  const isOverridden = useDocument(isStartOverridden);
  const facts = project?.surroundings.project;
  if (!project || !facts) return null;
  if (!project.setup) {
    const doubt = facts.doubts.find(({ about }) => about === 'start' || about === 'config');
    return (
      <p className="hint fact-note">
        The studio cannot tell whether {facts.assemblyName} loads this config, so choose how it does. {doubt?.reason}
      </p>
    );
  }
  const { value, origin } = project.setup;
  const says = `“${FORM_LABELS[value.form]}”`;
  return (
    <FactNote
      about="start-up"
      says={says}
      place={value.form === 'none' ? origin.file : placeText(origin)}
      onPutBack={isOverridden ? putBackSetup : undefined}
    />
  );
}
