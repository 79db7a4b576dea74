import { Pencil, Plus } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { Intent } from '../../../editing/intent';
import type { Range } from '../../../xml/range';
import type { Prompt } from '../../ui/PromptDialog';
import { usePrompt } from '../../ui/use-prompt';
import { ProblemNotes } from './ProblemNotes';
import { RemoveButton, Section } from './form-parts';

interface EntryListProps {
  title: string;
  help: string;
  noun: string;
  empty: string;
  addition: Prompt;
  entries: { name: string; detail: string; range: Range; change: Prompt; removal: Intent; field?: ReactNode }[];
}

/**
 * Lists entries such as custom levels. They are valid only when complete, so they are added and changed in a dialog.
 */
export function EntryList({ title, help, noun, empty, addition, entries }: EntryListProps): ReactNode {
  const [dialog, ask] = usePrompt();
  const add = (
    <Button className="link" aria-label={`Add ${noun}`} onPress={() => ask(addition)}>
      <Plus size={13} /> Add
    </Button>
  );
  return (
    <Section title={title} help={help} tools={add}>
      {entries.map(({ name, detail, range, change, removal, field }, index) => (
        <Fragment key={index}>
          <div className="list-item entry">
            <p className="list-item-summary">
              <b>{name}</b> <span className="hint">{detail}</span>
            </p>
            <Button className="icon-button" aria-label={`Change ${noun} ${name}`} onPress={() => ask(change)}>
              <Pencil size={13} />
            </Button>
            <RemoveButton label={`Remove ${noun} ${name}`} intent={removal} />
          </div>
          {field}
          <ProblemNotes range={range} />
        </Fragment>
      ))}
      {entries.length === 0 && <p className="placeholder">{empty}</p>}
      {dialog}
    </Section>
  );
}
