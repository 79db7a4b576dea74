import type { ReactNode } from 'react';
import { setHost, useScenario } from '../../store/scenario';
import { TextField } from '../../ui/controls';

/** Asks what a renderer from another library prints. `name` is its class without the assembly. */
export function RendererSample({ name }: { name: string }): ReactNode {
  const samples = new Map(Object.entries(useScenario(({ host }) => host?.rendererSamples) ?? {}));
  const commit = (text: string): Promise<string | undefined> => {
    const changed = [...samples].filter(([key]) => key !== name).concat(text ? [[name, text]] : []);
    return setHost('rendererSamples', changed.length > 0 ? Object.fromEntries(changed) : undefined);
  };
  return (
    <TextField
      look="code"
      label="Sample text"
      help="What this renderer would print. Events show it as your sample. It is kept with the scenario, and not in the config."
      placeholder="What it would print"
      value={samples.get(name) ?? ''}
      onCommit={commit}
    />
  );
}
