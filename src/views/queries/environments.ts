import type { KeptProject } from '../../project/kept-project';
import { isTransform } from '../../project/transforms/environments';
import { smallestTransform } from '../../project/transforms/smallest';
import { describePlace } from '../../text/describe-place';
import { rootOf } from '../../xml/parse';
import type { Range } from '../../xml/range';
import { loneProject, withoutChosen, withTransform } from '../environments/choices';
import { textInForce } from '../environments/in-force';
import type { ChosenEnvironment, TransformFile } from '../environments/model';
import { opened, type OpenProject } from './project';

/** Whether a file that is being opened is a transform that could be meant for the open config. */
export function isTransformOf(base: string, text: string): boolean {
  if (!isTransform(text) || isTransform(base)) return false;
  const [baseRoot, root] = [rootOf(base), rootOf(text)];
  return !!baseRoot && (root ? root.name === baseRoot.name : text.includes(`<${baseRoot.name}`));
}

export function added(project: KeptProject | undefined, configName: string, file: TransformFile): OpenProject {
  if (!isTransform(file.text)) throw new Error(`${file.path} is no transform, since it has no xdt:Transform.`);
  return opened(withTransform(project ?? loneProject(configName), file));
}

/** The project without its chosen environment. A config that was opened alone has no project after its last one. */
export function removed(project: KeptProject): OpenProject | undefined {
  const left = opened(withoutChosen(project));
  return left.folder === '' && left.environmentNames.length === 0 ? undefined : left;
}

/** The transformed text, with the ranges that the transforms wrote. It throws when they fail. */
export function result(base: string, environment: ChosenEnvironment): { text: string; written: Range[] } {
  const { text, origins, failure } = textInForce(base, environment);
  if (failure) {
    const where = failure.place ? ` at ${describePlace(failure.place)}` : '';
    throw new Error(`${environment.name} cannot be applied${where}. ${failure.message}`);
  }
  const written = origins.filter(({ source }) => source.transform !== undefined);
  return { text, written: written.map(({ start, end }) => ({ start, end })) };
}

/** The smallest transform that turns `before` into `after`. It throws when there is none, or nothing to do. */
export function changeAsTransform(before: string, after: string): string {
  const made = smallestTransform(before, after);
  if (!made.ok) throw new Error(made.reason);
  if (made.isEmpty) throw new Error('No element or attribute has changed since the file was opened.');
  return made.text;
}
