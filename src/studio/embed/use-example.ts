import { useEffect, useState } from 'react';
import type { EventSpec } from '../../engine/scenario';
import type { SharedWorkspace } from '../../formats/link';
import type { EmbedView } from '../../views/picture/embed-view';
import { queries } from '../../worker/web-client';
import { messageOf } from '../ui/message-of';

interface Shown {
  /** What the link holds, with the events that the reader has fired since. */
  work: SharedWorkspace;
  view: EmbedView;
}

interface Example {
  shown?: Shown;
  /** Why the link could not be opened, or why the last event could not be played. */
  failure?: string;
  pick(event: number): void;
  fire(event: EventSpec): void;
}

async function play(work: SharedWorkspace, event?: number): Promise<Shown> {
  return { work, view: await queries('share').embedded(work.text, work.scenario, event) };
}

async function open(fragment: string): Promise<Shown> {
  if (fragment === '') throw new Error('Its address has no link after the #. Copy the code from Share in the studio.');
  return play(await queries('share').unpackLink(fragment));
}

/** Plays the example in a link. All of its state is here, in memory, so an embed stores nothing. */
export function useExample(fragment: string): Example {
  const [{ shown, failure }, setState] = useState<Pick<Example, 'shown' | 'failure'>>({});
  useEffect(() => {
    open(fragment).then(
      (opened) => setState({ shown: opened }),
      (error: unknown) => setState({ failure: `This example could not be opened. ${messageOf(error)}` }),
    );
  }, [fragment]);

  // An event that fails is not kept, so the example stays usable.
  const show = (playing: Promise<Shown>): void =>
    void playing.then(
      (next) => setState({ shown: next }),
      (error: unknown) => setState({ shown, failure: messageOf(error) }),
    );
  return {
    shown,
    failure,
    pick(event) {
      if (!shown) return;
      // The radio button follows the key at once, and the picture follows when the worker has drawn it.
      setState({ shown: { ...shown, view: { ...shown.view, event } } });
      show(play(shown.work, event));
    },
    fire(log) {
      if (!shown) return;
      const { scenario } = shown.work;
      show(play({ ...shown.work, scenario: { ...scenario, steps: [...scenario.steps, { log }] } }));
    },
  };
}
