import { environmentsOf, listOf, type Environment, type Surroundings } from '../..';
import { InputError } from '../outcome';

/** The config's environment of this name, in any letter case. */
export function chooseEnvironment(surroundings: Surroundings, name: string): Environment | undefined {
  return environmentsOf(surroundings).find((one) => one.name.toLowerCase() === name.trim().toLowerCase());
}

export function unknownEnvironment(name: string, all: readonly Surroundings[]): InputError {
  if (all.length === 0) return new InputError('--environment needs --project. Or name the file with --transform.');
  const names = [...new Set(all.flatMap(environmentsOf).map((one) => one.name))];
  const advice = names.length > 0 ? `Use ${listOf(names, 'or')}.` : 'No transform or appsettings file makes one.';
  return new InputError(`There is no environment named ${name}. ${advice}`);
}
