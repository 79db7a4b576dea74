import { shortName } from '../catalog/catalog';
import type { Component, Setting, Unknown } from './model';
import { tokensIn } from './tokens';

export type { Unknown } from './model';
export { tokensIn } from './tokens';

function distinct(unknowns: Unknown[]): Unknown[] {
  return [...new Map(unknowns.map((unknown) => [`${unknown.kind} ${unknown.name}`, unknown])).values()];
}

function unknownsOfType({ origin, typeName }: Component): Unknown[] {
  const tokens = tokensIn(typeName).map(({ name }): Unknown => ({ kind: 'token', name }));
  if (tokens.length > 0) return tokens;
  return origin === 'foreign' && typeName !== '' ? [{ kind: 'type', name: typeName }] : [];
}

/**
 * What the value of a setting rests on and the studio does not know, each once. The value that the model holds is then
 * only a stand-in. A nested object counts with all that is in it.
 */
export function unknownsOf(setting: Setting | undefined): Unknown[] {
  if (!setting) return [];
  return distinct([
    ...setting.lookups.filter(({ found }) => !found).map(({ source, name }) => ({ kind: source, name })),
    ...(setting.standIns ?? []),
    ...(setting.component ? unknownsIn(setting.component) : []),
  ]);
}

/** The unknowns of an object's type and of all its settings, at any depth. */
export function unknownsIn(component: Component): Unknown[] {
  return distinct([...unknownsOfType(component), ...component.settings.flatMap(unknownsOf)]);
}

/** Names an unknown inside a sentence, as in "the environment variable LOG_DIR". */
export function describeUnknown({ kind, name }: Unknown): string {
  const descriptions: Record<Unknown['kind'], string> = {
    env: `the environment variable ${name}`,
    property: `the property ${name}`,
    appSetting: `the appSettings key ${name}`,
    token: `the deployment token ${name}`,
    converter: `the converter %${name} from another library`,
    type: `the type ${shortName(name)} from another library`,
    processId: 'the process id',
    random: 'the text of %random',
  };
  return descriptions[kind];
}
