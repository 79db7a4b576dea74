import type { HostSettings } from '../../engine/scenario';
import { hostOf, surroundingsOf, type FileTexts, type Surroundings } from '../../project/surroundings';
import { checkText } from '../check';
import type { Diagnostic } from '../diagnostic';
import type { Examples } from '../framework/rule';

export type Side = 'faulty' | 'sound';

export const configPathOf = ({ around }: Examples): string => around?.config ?? 'log4net.config';

/** The whole folder of an example, with the config first. */
export const filesOf = (examples: Examples, side: Side): FileTexts => ({
  [configPathOf(examples)]: examples[side],
  ...examples.around?.[side],
});

/** The host and the surroundings that an example is checked with. */
export async function exampleSetting(
  examples: Examples,
  side: Side,
): Promise<{ host?: HostSettings; surroundings?: Surroundings }> {
  if (!examples.around) return { host: examples.host };
  const facts = await Promise.resolve({ projects: [], configs: [], environments: [], passedOver: [] });
  const surroundings = surroundingsOf(facts, filesOf(examples, side), configPathOf(examples));
  return { host: { ...hostOf(surroundings), ...examples.host }, surroundings };
}

export async function checkExample(examples: Examples, side: Side): Promise<Diagnostic[]> {
  const { host, surroundings } = await exampleSetting(examples, side);
  return checkText(examples[side], host, surroundings?.config, surroundings);
}
