import { useEffect, type ReactNode } from 'react';
import type { Background, Snippet } from '../../../analysis/start-up/model';
import { useResults } from '../../store/results';
import { CopyButton } from '../../ui/CopyButton';
import { MessageList } from '../shared/MessageList';
import { followDocument } from '../shared/start-up-setup';
import { Outcome } from './Outcome';
import { SetupForm } from './SetupForm';
import './start-up.css';

function BackgroundBlock({ background: { title, text, code } }: { background: Background }): ReactNode {
  return (
    <div className="start-up-block" role="group" aria-label={title}>
      <h3>{title}</h3>
      <p className="muted">{text}</p>
      {code && <pre className="code">{code}</pre>}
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
      {result.snippets.map((snippet) => (
        <SnippetBlock key={snippet.id} snippet={snippet} />
      ))}
      {result.background.map((background) => (
        <BackgroundBlock key={background.title} background={background} />
      ))}
    </div>
  );
}
