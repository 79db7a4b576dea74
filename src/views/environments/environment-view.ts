import type { Run } from '../../analysis/run/run';
import { findAppender, type Subject } from '../../config/lookup';
import type { Configuration } from '../../config/model';
import { loadOrThrow } from '../../engine/load';
import { canonical } from '../../project/transforms/canonical';
import { sourceOf, transformsWithin } from '../../project/transforms/origins';
import { attributeOf, childElements, type XmlElement } from '../../xml/tree';
import { extentsOf, rangesOf, subjectAt } from '../subjects';
import type { Focus } from '../view';
import type { View } from '../view-model';
import { textInForce, type TextInForce } from './in-force';
import type { EnvironmentView, PageHost, SubjectChange } from './model';

export { playInForce } from './in-force';

const isSubject = ({ localName }: XmlElement): boolean => /^(appender|logger|category|root)$/.test(localName);

function elementsOf(configuration: Configuration, subject: Subject): XmlElement[] {
  if ('logger' in subject)
    return configuration.loggers.filter(({ name }) => name === subject.logger).map(({ element }) => element);
  const element = 'appender' in subject ? findAppender(configuration, subject)?.element : configuration.section;
  return element ? [element] : [];
}

function nameOf(element: XmlElement): string {
  const reference = attributeOf(element, 'ref');
  if (reference) return `${element.localName} ${reference.value}`;
  return (element.localName === 'param' && attributeOf(element, 'name')?.value) || element.localName;
}

/** A subject's attributes and settings by name, each as a text that is equal where the XML is. */
function partsOf(configuration: Configuration, subject: Subject): Map<string, string> {
  const parts = new Map<string, string>();
  const add = (name: string, text: string): unknown => parts.set(name, (parts.get(name) ?? '') + text);
  for (const element of elementsOf(configuration, subject)) {
    for (const { name, value } of element.attributes) if (!name.startsWith('xmlns')) add(name, value);
    for (const child of childElements(element)) if (!isSubject(child)) add(nameOf(child), canonical(child));
  }
  return parts;
}

function changedParts(base: Configuration, result: Configuration, subject: Subject): string[] {
  const [before, after] = [partsOf(base, subject), partsOf(result, subject)];
  return [...new Set([...after.keys(), ...before.keys()])].filter((name) => before.get(name) !== after.get(name));
}

function changesOf(base: Configuration, result: Configuration, { origins }: TextInForce): SubjectChange[] {
  // A logger that the transform removes may stay in the tree, as an ancestor or for the sake of an event.
  const declared = [...extentsOf(result), ...extentsOf(base).filter(({ subject }) => 'logger' in subject)];
  const subjects = new Map(declared.map(({ subject }) => [JSON.stringify(subject), subject]));
  return [...subjects.values(), { repository: true } as const].flatMap((subject): SubjectChange | [] => {
    const ranges = rangesOf(result, subject);
    if (ranges.length === 0) return elementsOf(base, subject).length > 0 ? { subject, kind: 'removed' } : [];
    if (ranges.every((range) => sourceOf(origins, range).transform !== undefined))
      return { subject, kind: elementsOf(base, subject).length > 0 ? 'replaced' : 'added' };
    // A value that the transform sets to what it was still hides every edit of the base file.
    const isWritten = ranges.some((range) => transformsWithin(origins, range).length > 0);
    return isWritten || changedParts(base, result, subject).length > 0 ? { subject, kind: 'changed' } : [];
  });
}

function writtenIn({ highlight }: View, { origins, text, placeOf }: TextInForce): EnvironmentView['written'] {
  return highlight.flatMap(({ start, end }) =>
    origins.flatMap((origin) => {
      const range = { start: Math.max(start, origin.start), end: Math.min(end, origin.end) };
      if (origin.source.transform === undefined || range.start >= range.end) return [];
      const place = text.slice(range.start, range.end).trim() ? placeOf(range) : undefined;
      return place ? { range, place } : [];
    }),
  );
}

const settled = new WeakMap<Run, { base: Configuration; changes: SubjectChange[] }>();

/** Completes the view of a run in an environment. The cursor and the editor's highlight belong to the base file. */
export function viewInForce(text: string, run: Run, focus: Focus, viewFor: (focus: Focus) => View): View {
  const { environment }: PageHost = run.scenario.host ?? {};
  if (!environment) return viewFor(focus);
  const inForce = textInForce(text, environment);
  let known = settled.get(run);
  if (!known) {
    const base = loadOrThrow(text, run.scenario.host).configuration;
    known = { base, changes: changesOf(base, run.configuration, inForce) };
    settled.set(run, known);
  }
  const { base, changes } = known;
  const subject = (focus.cursor === undefined ? undefined : subjectAt(base, focus.cursor)) ?? focus.subject;
  const view = viewFor({ ...focus, subject, cursor: undefined });
  return {
    ...view,
    environment: {
      name: environment.name,
      failure: inForce.failure,
      changes,
      highlight: rangesOf(base, view.subject),
      changedParts: changedParts(base, run.configuration, view.subject),
      written: writtenIn(view, inForce),
    },
  };
}
