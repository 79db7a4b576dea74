import { useState, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { Example } from '../../../learn/example';
import { Refusal } from '../../ui/Field';
import { WideDialog } from '../../ui/WideDialog';
import type { DialogProps } from '../../ui/dialog-props';
import { useAnswer } from '../../ui/use-answer';
import { loadExamples, openExample } from './open';
import './examples.css';

/** The XML is searched too, so that the name of a type or a setting finds its examples. */
function matches({ title, purpose, text }: Example, query: string): boolean {
  const all = `${title} ${purpose} ${text}`.toLowerCase();
  return query
    .toLowerCase()
    .split(/\s+/)
    .every((word) => all.includes(word));
}

export default function ExamplesDialog({ onClose }: DialogProps): ReactNode {
  const { value: groups, reason } = useAnswer(loadExamples);
  const [query, setQuery] = useState('');
  const found = groups
    ?.map(({ title, examples }) => ({ title, examples: examples.filter((example) => matches(example, query)) }))
    .filter(({ examples }) => examples.length > 0);
  return (
    <WideDialog title="Examples" onClose={onClose}>
      <input
        className="input"
        type="search"
        aria-label="Search the examples"
        placeholder="Search by purpose, type or setting"
        autoFocus
        value={query}
        onChange={({ target }) => setQuery(target.value)}
      />
      <Refusal reason={reason} />
      <div className="examples">
        {found?.map(({ title, examples }) => (
          <section key={title} aria-label={title}>
            <h3>{title}</h3>
            <ul>
              {examples.map((example) => (
                <li key={example.id}>
                  <Button onPress={() => void openExample(example).then(onClose)}>
                    <b>{example.title}</b>
                    <span className="hint">{example.purpose}</span>
                  </Button>
                </li>
              ))}
            </ul>
          </section>
        ))}
        <div role="status">{found?.length === 0 && <p className="empty">No example matches “{query}”.</p>}</div>
      </div>
      <p className="hint">An example opens as a new workspace, with its events. Yours stays under Workspaces.</p>
    </WideDialog>
  );
}
