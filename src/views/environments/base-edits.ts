import type { LoadedConfig } from '../../config/model';
import type { Intent } from '../../editing/intent';
import { planEdit, type Plan } from '../../editing/plan';
import { loadOnSameHost } from '../../engine/load';
import { canonical } from '../../project/transforms/canonical';
import { editsInSource, transformsWithin } from '../../project/transforms/origins';
import { describePlace, fileNameOf } from '../../text/describe-place';
import { rootOf } from '../../xml/parse';
import { applyEdits, type TextEdit } from '../../xml/range';
import { attributeOf, childElements, type XmlElement } from '../../xml/tree';
import { textInForce, type TextInForce } from './in-force';
import type { ChosenEnvironment } from './model';

// An edit that is asked for in an environment is made in the base file, and only if the transforms then give what was
// asked for. Every other edit is refused with the reason.

/** Equal for two elements that differ at most in the order of unlike children, since a transform inserts at the end. */
function shapeOf(element: XmlElement): string {
  const keyOf = (one: XmlElement): string =>
    `${one.localName} ${(attributeOf(one, 'name') ?? attributeOf(one, 'ref'))?.value}`;
  const children = childElements(element).toSorted((a, b) => keyOf(a).localeCompare(keyOf(b)));
  const own = canonical({ ...element, children: element.children.filter(({ kind }) => kind !== 'element') });
  return `${own}[${children.map(shapeOf).join()}]`;
}

function shows(base: string, edits: TextEdit[], environment: ChosenEnvironment, wanted: string): boolean {
  const made = textInForce(applyEdits(base, edits), environment);
  const [actual, expected] = [rootOf(made.text), rootOf(wanted)];
  return !made.failure && !!actual && !!expected && shapeOf(actual) === shapeOf(expected);
}

const errorsIn = (config: LoadedConfig | undefined): number =>
  config?.configuration.notices.filter(({ severity }) => severity === 'error').length ?? Infinity;

function refusal({ name, transforms }: ChosenEnvironment, { origins, placeOf }: TextInForce, edits: TextEdit[]): Plan {
  const touched = edits.find((edit) => transformsWithin(origins, edit).length > 0);
  const place = placeOf(touched && { start: touched.start, end: Math.max(touched.end, touched.start + 1) });
  const files = transforms.map(({ path }) => fileNameOf(path)).join(' and ');
  const cause = place?.file
    ? `${name} takes this from ${describePlace(place)}, so an edit of the base file would not show.`
    : `This edit of the base file would not fit what ${files} does.`;
  return { ok: false, reason: `${cause} Change the transform, or choose “As written” in Runs as to edit the base.` };
}

/** Turns edits of the transformed text into edits of `base` that have the same effect, and do the base file no harm. */
export function editsInBase(base: LoadedConfig, environment: ChosenEnvironment, edits: TextEdit[]): Plan {
  const inForce = textInForce(base.text, environment);
  if (inForce.failure) return { ok: true, edits };
  const moved = editsInSource(inForce.origins, edits);
  const fits =
    moved &&
    shows(base.text, moved, environment, applyEdits(inForce.text, edits)) &&
    errorsIn(loadOnSameHost(base, applyEdits(base.text, moved))) <= errorsIn(base);
  return fits ? { ok: true, edits: moved } : refusal(environment, inForce, edits);
}

/** Plans an intent that names things as the environment shows them. */
export function planInBase(base: LoadedConfig, environment: ChosenEnvironment, intent: Intent): Plan {
  const inForce = textInForce(base.text, environment);
  const shown = inForce.failure ? undefined : loadOnSameHost(base, inForce.text);
  // Formatting is about the base file's own text, and changes nothing that a transform looks for.
  if (!shown || intent.kind === 'formatSection') return planEdit(base, intent);
  const wanted = planEdit(shown, intent);
  if (!wanted.ok || wanted.edits.length === 0) return wanted;
  // The base file's own plan comes first, since it also mends the references that the transform takes away.
  const own = planEdit(base, intent);
  if (own.ok && shows(base.text, own.edits, environment, applyEdits(shown.text, wanted.edits))) return own;
  // A path counts filters and mappings as the environment has them, so it may name another one in the base file.
  return 'object' in intent
    ? editsInBase(base, environment, wanted.edits)
    : refusal(environment, inForce, wanted.edits);
}
