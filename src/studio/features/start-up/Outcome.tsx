import { CircleCheck, CircleX, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Read, StartUp } from '../../../analysis/start-up/model';

const VERDICTS = {
  loaded: { Icon: CircleCheck, text: 'This config is loaded' },
  overlaid: { Icon: TriangleAlert, text: 'This config is loaded, then another over it' },
  'not-loaded': { Icon: CircleX, text: 'This config is never loaded' },
};

const CHANGES: Record<StartUp['reading'], string> = {
  never: '',
  once: 'A change needs a restart.',
  watched: 'A change applies at once.',
  restarts: 'A change restarts the site.',
};

const READERS: Record<Read['by'], string> = {
  attribute: 'The attribute reads',
  settings: 'log4net.Config names',
  call: 'The call reads',
  section: '.NET reads',
};

export function Outcome({ result: { verdict, reading, reads } }: { result: StartUp }): ReactNode {
  const { Icon, text } = VERDICTS[verdict];
  return (
    <div className="start-up-outcome" data-verdict={verdict}>
      <p role="status">
        <Icon size={16} aria-hidden />
        <strong>{text}.</strong> {verdict !== 'not-loaded' && CHANGES[reading]}
      </p>
      {reads.length > 0 && (
        <ol aria-label="Files read">
          {reads.map(({ by, path, isOpenFile, isWatched }) => (
            <li key={by}>
              {READERS[by]} <span className="code">{path}</span>{' '}
              <span className="hint">
                · {isOpenFile ? 'the open file' : 'not the open file'} · {isWatched ? 'watched' : 'not watched'}
              </span>
            </li>
          ))}
        </ol>
      )}
    </div>
  );
}
