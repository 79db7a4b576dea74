import { folderOf, sameName, stemOf } from '../../project/files/paths';
import type { KeptProject } from '../../project/kept-project';
import type { Environment } from '../../project/model';
import type { Surroundings } from '../../project/surroundings';
import { fileNameOf } from '../../text/describe-place';
import type { ChosenEnvironment, TransformFile } from './model';

/** The transforms of an environment. One that is only an appsettings file has none. */
export function chosenIn({ environments, texts }: Surroundings, name = ''): ChosenEnvironment | undefined {
  const found = environments.find((one) => sameName(one.name, name));
  const transforms = found?.transforms.map((path) => ({ path, text: texts[path] ?? '' }));
  return found && transforms && { name: found.name, transforms };
}

/** Web.Release.config and Web.Release.Azure.config give Release and Release.Azure. */
function environmentNameOf(fileName: string, config: string): string {
  const [stem, base] = [stemOf(fileName), `${stemOf(config)}.`];
  const prefix = sameName(stem.slice(0, base.length), base) ? base.length : stem.indexOf('.') + 1;
  return stem.slice(prefix) || fileName;
}

/** The project of a config that was opened alone. */
export function loneProject(config: string): KeptProject {
  return { folder: '', passedOver: [], surroundings: { config, otherProjects: [], environments: [], texts: {} } };
}

/** Adds a transform and chooses its environment. A file of the same name is replaced, which is how it is updated. */
export function withTransform(project: KeptProject, { path: fileName, text }: TransformFile): KeptProject {
  const { surroundings } = project;
  const { config, environments, texts } = surroundings;
  const known = environments.find(({ transforms }) => sameName(fileNameOf(transforms.at(-1) ?? ''), fileName));
  const path = known?.transforms.at(-1) ?? folderOf(config) + fileName;
  const usual = environmentNameOf(fileName, config);
  const name = known?.name ?? (environments.some((one) => sameName(one.name, usual)) ? fileName : usual);
  // A build applies Release before Release.Azure.
  const earlier = environments.find((one) => sameName(one.name, name.replace(/\..*/, '')))?.transforms ?? [];
  const added: Environment[] = known ? [] : [{ name, config, transforms: [...earlier, path] }];
  return {
    ...project,
    environment: name,
    surroundings: { ...surroundings, environments: [...environments, ...added], texts: { ...texts, [path]: text } },
  };
}

/** Forgets the chosen environment, with the texts that no other one needs. */
export function withoutChosen(project: KeptProject): KeptProject {
  const { surroundings, environment } = project;
  const environments = surroundings.environments.filter(({ name }) => name !== environment);
  const pathsIn = (all: Environment[]): string[] => all.flatMap(({ transforms }) => transforms);
  const needless = pathsIn(surroundings.environments).filter((path) => !pathsIn(environments).includes(path));
  const texts = Object.fromEntries(Object.entries(surroundings.texts).filter(([path]) => !needless.includes(path)));
  return { ...project, environment: undefined, surroundings: { ...surroundings, environments, texts } };
}
