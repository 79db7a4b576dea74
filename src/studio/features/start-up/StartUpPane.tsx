import { useEffect, type ReactNode } from 'react';
import type { BasicOutput, Snippet } from '../../../analysis/start-up/model';
import { useResults } from '../../store/results';
import { CopyButton } from '../../ui/CopyButton';
import { MessageList } from '../shared/MessageList';
import { Outcome } from './Outcome';
import { SetupForm } from './SetupForm';
import { followDocument } from './setup';
import './start-up.css';

function BasicConsole({ output: { pattern, lines, remark } }: { output: BasicOutput }): ReactNode {
  return (
    <div className="start-up-block" role="group" aria-label="Your events on its console">
      <h3>Your events on its console</h3>
      <p className="code muted">{pattern}</p>
      {remark && <p className="hint">{remark}</p>}
      {lines.length > 0 && <pre className="code console">{lines.join('')}</pre>}
    </div>
  );
}

function SnippetBlock({ snippet: { title, text } }: { snippet: Snippet }): ReactNode {
  return (
    <div className="start-up-block" role="group" aria-label={title}>
      <div className="start-up-title">
        <h3>{title}</h3>
        <CopyButton className="link" text={text}>
          Copy
        </CopyButton>
      </div>
      <pre className="code">{text}</pre>
    </div>
  );
}

export default function StartUpPane(): ReactNode {
  const { result, failure } = useResults(({ startUp }) => startUp);
  useEffect(followDocument, []);
  if (!result) return <p className="start-up-block hint">{failure ?? 'Waiting for well-formed XML.'}</p>;
  return (
    <div className="start-up">
      <SetupForm result={result} />
      <Outcome result={result} />
      <MessageList messages={result.findings} />
      {result.basic && <BasicConsole output={result.basic} />}
      {result.snippets.map((snippet) => (
        <SnippetBlock key={snippet.id} snippet={snippet} />
      ))}
    </div>
  );
}
