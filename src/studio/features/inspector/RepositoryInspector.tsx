import type { ReactNode } from 'react';
import type { CustomLevel, Inspection, Renderer } from '../../../views/forms/form-model';
import { tryEdit } from '../../store/edit';
import { useView } from '../../store/view';
import { PaneTools } from '../../ui/PaneTools';
import type { Prompt } from '../../ui/PromptDialog';
import { EntryList } from './EntryList';
import { ProblemNotes } from './ProblemNotes';
import { RendererSample } from './RendererSample';
import { FieldControl } from './SettingField';

function levelPrompt(old?: CustomLevel): Prompt {
  return {
    title: old ? `Change the level ${old.name}` : 'Add a level',
    action: old ? 'Change' : 'Add',
    questions: [
      { label: 'Name', value: old?.name, placeholder: 'AUDIT' },
      { label: 'Value', value: old?.value, note: 'DEBUG is 30000, INFO 40000, WARN 60000 and ERROR 70000.' },
      { label: 'Printed as', value: old?.displayName, placeholder: 'Its name' },
    ],
    onSubmit: ([name = '', value = '', displayName]) =>
      tryEdit({ kind: 'setCustomLevel', name, value, displayName, replaces: old?.name }),
  };
}

function rendererPrompt(old?: Renderer, index?: number): Prompt {
  return {
    title: old ? 'Change a renderer' : 'Add a renderer',
    action: old ? 'Change' : 'Add',
    questions: [
      { label: 'Class to print', value: old?.rendered, placeholder: 'Shop.Order, Shop' },
      { label: 'Renderer', value: old?.renderer, placeholder: 'Shop.OrderRenderer, Shop' },
    ],
    onSubmit: ([renderedClass = '', renderingClass = '']) =>
      tryEdit({ kind: 'setRenderer', renderedClass, renderingClass, index }),
  };
}

interface RepositoryInspectorProps {
  repository: Extract<Inspection, { kind: 'repository' }>;
  tools: ReactNode;
}

export function RepositoryInspector({ repository, tools }: RepositoryInspectorProps): ReactNode {
  const { attributes, levels, renderers, range } = repository;
  const extents = useView((view) => view.extents);
  const parts = [...extents, ...attributes, ...levels, ...renderers].flatMap((part) => part.range ?? []);
  return (
    <>
      <PaneTools>
        <h3>log4net</h3>
        <span className="muted clipped">The whole config</span>
        {tools}
      </PaneTools>
      <ProblemNotes range={range} except={parts} />
      {attributes.map((field) => (
        <div key={field.name} className="setting">
          <FieldControl
            field={field}
            onCommit={(value) => tryEdit({ kind: 'setRepositoryAttribute', name: field.name, value: value || null })}
          />
          <ProblemNotes range={field.range} />
        </div>
      ))}
      <EntryList
        title="Custom levels"
        help="A level of your own, or a new value or printed name for a built-in one."
        noun="level"
        empty="Only the built-in levels."
        addition={levelPrompt()}
        entries={levels.map((level) => ({
          name: level.name,
          detail: [level.value, level.displayName && `printed as ${level.displayName}`].filter(Boolean).join(', '),
          range: level.range,
          change: levelPrompt(level),
          removal: { kind: 'removeCustomLevel', name: level.name },
        }))}
      />
      <EntryList
        title="Renderers"
        help="Each turns logged objects of one class into text."
        noun="renderer"
        empty="The default renderer prints every object."
        addition={rendererPrompt()}
        entries={renderers.map((renderer, index) => ({
          name: renderer.rendered,
          detail: `Printed by ${renderer.renderer}. ${renderer.remark}.`,
          range: renderer.range,
          change: rendererPrompt(renderer, index),
          removal: { kind: 'removeRenderer', index },
          field: renderer.sampleKey && <RendererSample name={renderer.sampleKey} />,
        }))}
      />
    </>
  );
}
