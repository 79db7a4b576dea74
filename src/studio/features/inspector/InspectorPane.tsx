import './inspector.css';
import './list-items.css';
import './problem-notes.css';
import { CircleQuestionMark } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { keyOf } from '../../store/subjects';
import { useView } from '../../store/view';
import { AppenderInspector } from './AppenderInspector';
import { EnvironmentNote } from './EnvironmentNotes';
import { LoggerInspector } from './LoggerInspector';
import { RepositoryInspector } from './RepositoryInspector';

export default function InspectorPane(): ReactNode {
  const inspection = useView((view) => view.inspection);
  const key = useView((view) => keyOf(view.subject));
  const [showsHelp, setShowsHelp] = useState(false);
  const form = useRef<HTMLDivElement>(null);
  const hasBeenUsed = useRef(false);

  // Renaming or removing the subject takes the focused control away with its form.
  useEffect(() => {
    if (hasBeenUsed.current && document.activeElement === document.body) form.current?.focus();
  }, [key]);

  const helpSwitch = (
    <Button
      className="icon-button push"
      aria-label="Show help"
      aria-pressed={showsHelp}
      onPress={() => setShowsHelp(!showsHelp)}
    >
      <CircleQuestionMark size={14} />
    </Button>
  );
  return (
    <div
      key={key}
      ref={form}
      className="inspector scroll"
      tabIndex={-1}
      data-shows-help={showsHelp || undefined}
      onFocus={() => (hasBeenUsed.current = true)}
    >
      <EnvironmentNote />
      {inspection?.kind === 'logger' && <LoggerInspector logger={inspection} tools={helpSwitch} />}
      {inspection?.kind === 'appender' && <AppenderInspector appender={inspection} tools={helpSwitch} />}
      {inspection?.kind === 'repository' && <RepositoryInspector repository={inspection} tools={helpSwitch} />}
    </div>
  );
}
