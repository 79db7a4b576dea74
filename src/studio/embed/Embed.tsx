import type { ReactNode } from 'react';
import { EmbedEvents } from './EmbedEvents';
import { EmbedOutput } from './EmbedOutput';
import { EmbedPicture } from './EmbedPicture';
import { useExample } from './use-example';

/** Shows the share link `fragment` as a live example, in a frame of another page. */
export function Embed({ fragment }: { fragment: string }): ReactNode {
  const { shown, failure, pick, fire } = useExample(fragment);
  const problem = failure ?? shown?.view.refusal;
  return (
    <main className="embed">
      <header>
        <h1 className="clipped">{shown?.work.title ?? shown?.work.name ?? 'A log4net example'}</h1>
        <span className="hint clipped">{shown?.view.footnote}</span>
        <a className="link push" href={`./#${fragment}`} target="_blank" rel="noreferrer">
          Open in log4net-studio
        </a>
      </header>
      {problem && (
        <p className="embed-problem" role="alert">
          {problem}
        </p>
      )}
      {!shown && !failure && <p className="empty">Loading…</p>}
      {shown && (
        <>
          <EmbedPicture drawings={shown.view.drawings} />
          <p className="embed-caption" role="status">
            {shown.view.caption ?? 'Fire an event to see its route.'}
          </p>
          <div className="embed-panes">
            <EmbedEvents view={shown.view} onPick={pick} onFire={fire} />
            <EmbedOutput view={shown.view} />
          </div>
        </>
      )}
    </main>
  );
}
