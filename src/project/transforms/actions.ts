import { attributeOf, type XmlAttribute, type XmlElement, type XmlNode } from '../../xml/tree';
import { pathOf, type Call } from './locators';
import { TransformError, type MessageCause } from './model';
import { contentAttributes, localNameOf, namespaceOf } from './namespaces';
import type { TracedEdit } from './origins';
import type { Writer } from './writing';
import { pathDocument, select, type PathNode } from './xpath';

/** One element of a transform, with the nodes that its path has found. For an insertion those are the parents. */
export interface Job {
  element: XmlElement;
  call: Call;
  targets: [PathNode, ...PathNode[]];
  document: PathNode;
  writer: Writer;
  warn(cause: MessageCause, message: string): void;
}

export interface Action {
  /** Whether it works on the first match, on every match, or inside the first match of the parent's path. */
  reach: 'first' | 'all' | 'parent';
  takesArguments?: boolean;
  /** It warns neither of arguments nor of further matches. */
  isQuiet?: boolean;
  edits(job: Job): TracedEdit[];
}

const impossible = (message: string): TransformError => new TransformError('impossible', message);

function nodeOf({ node, kind }: PathNode, { name }: Call): XmlNode {
  if (!node) throw impossible(`${name} cannot work on the ${kind} that its path selects.`);
  return node;
}

function elementOf({ element, kind }: PathNode, { name }: Call): XmlElement {
  if (!element) throw impossible(`${name} needs an element, but its path selects a node of the kind "${kind}".`);
  return element;
}

const parentOf = (target: PathNode): XmlElement | undefined => target.parentNode?.element;

function replace({ targets: [target], call, writer, warn }: Job): TracedEdit[] {
  const node = nodeOf(target, call);
  if (!parentOf(target) && node.kind !== 'element') throw impossible('A document cannot have a second root element.');
  if (!parentOf(target) && !/\s/.test(writer.text.charAt(node.range.start - 1))) {
    const message =
      'Microsoft.Web.Xdt 3.2.14 makes this change, but then fails to save a new root with no white space before it.';
    warn('unsavable', `${message} Start the config with an XML declaration on a line of its own.`);
  }
  return [writer.put('instead', node.range, parentOf(target))];
}

const remove = ({ targets, call, writer }: Job): TracedEdit[] =>
  targets.map((target) => writer.remove(nodeOf(target, call).range, parentOf(target)));

function commentOut({ targets: [target], call, writer }: Job): TracedEdit[] {
  const { range } = nodeOf(target, call);

  const markup = writer.text.slice(range.start, range.end);
  if (markup.includes('--')) throw impossible('The element has "--" in it, which a comment cannot hold.');
  return [{ ...range, pieces: [writer.made(`<!-- ${markup} -->`)] }];
}

const insert = ({ targets: [parent], call, writer }: Job): TracedEdit[] => [writer.append(elementOf(parent, call))];

const insertIfMissing = (job: Job): TracedEdit[] =>
  select(pathOf(job.element), job.document, job.element).length > 0 ? [] : insert(job);

function insertBeside(where: 'before' | 'after', { targets: [parent], call, writer }: Job): TracedEdit[] {
  const [path, ...others] = call.arguments;
  if (path === undefined || others.length > 0)
    throw new TransformError('bad-syntax', `${call.name} takes exactly one argument, the path of an element.`);
  const [found] = select(path, parent);
  if (!found) throw new TransformError('no-sibling', `No element matches ${path}.`);
  const sibling = elementOf(found, call);
  if (!sibling.parent) throw impossible('A document cannot have a second root element.');
  return [writer.put(where, sibling.range, sibling.parent)];
}

/** The attributes that the arguments name, or all of them. The engine reads each argument as a step of a path. */
function chosenAttributes({ call, warn }: Job, owner: PathNode, whose: string): XmlAttribute[] {
  const names = call.arguments.length > 0 ? call.arguments : ['*'];
  const chosen = new Set<XmlAttribute | undefined>();
  for (const name of names) {
    const found = select(`@${name}`, owner);
    if (found.length === 0)
      warn('no-attribute', `${whose} has no attribute${call.arguments.length > 0 ? ` "${name.trim()}"` : 's'}.`);
    for (const { attribute } of found) chosen.add(attribute);
  }
  return (owner.element?.attributes ?? []).filter((attribute) => chosen.has(attribute));
}

/** `$(name)` stands for an attribute of the target, or else for another one of the transform's element. */
function withTokens(element: XmlElement, given: XmlAttribute, known: ReadonlyMap<string, string>): string {
  return given.value.replace(/\$\(([\p{L}\p{N}_:.]+)\)/gu, (token, name: string) => {
    const isOwn = name.toLowerCase() === given.name.toLowerCase();
    const value = known.get(name) ?? (isOwn ? undefined : attributeOf(element, name)?.value);
    if (value === undefined) throw impossible(`${token} names no attribute of the element.`);
    return value.replaceAll("'", '&apos;');
  });
}

function setAttributes(job: Job, hasTokens: boolean): TracedEdit[] {
  const { element, targets, call, writer } = job;
  const content = pathDocument([{ ...element, attributes: contentAttributes(element), children: [] }]);
  const chosen = chosenAttributes(job, content.firstChild ?? content, `This <${element.name}>`);
  if (chosen.length === 0) return [];
  return targets.flatMap((found) => {
    const target = elementOf(found, call);
    const known = new Map(target.attributes.map(({ name, value }) => [name, value]));
    // The engine drops an attribute's prefix, so it first meets a plain attribute of the same name.
    const oldOf = (given: XmlAttribute): XmlAttribute | undefined =>
      attributeOf(target, localNameOf(given)) ??
      target.attributes.find(
        (one) => localNameOf(one) === localNameOf(given) && namespaceOf(target, one) === namespaceOf(element, given),
      );
    const edits = chosen.flatMap((given) => {
      const value = hasTokens ? withTokens(element, given, known) : given.value;
      known.set(given.name, value);
      const old = oldOf(given);
      return old?.value === value ? [] : [writer.setAttribute(target, old, given, value)];
    });
    const added = chosen.filter((given) => !oldOf(given));
    return [writer.declare(target, added), ...edits];
  });
}

function removeAttributes(job: Job): TracedEdit[] {
  return job.targets.flatMap((target) => {
    const chosen = chosenAttributes(job, target, `A matching <${target.nodeName}>`);
    return chosen.flatMap((attribute) => job.writer.removeAttribute(elementOf(target, job.call), attribute));
  });
}

/** Every transform that the engine knows, by its name. */
export const ACTIONS: Readonly<Record<string, Action>> = {
  Replace: { reach: 'first', edits: replace },
  Remove: { reach: 'first', edits: (job) => remove({ ...job, targets: [job.targets[0]] }) },
  CommentOut: { reach: 'first', isQuiet: true, edits: commentOut },
  RemoveAll: { reach: 'all', edits: remove },
  Insert: { reach: 'parent', edits: insert },
  InsertIfMissing: { reach: 'parent', edits: insertIfMissing },
  InsertBefore: { reach: 'parent', takesArguments: true, edits: (job) => insertBeside('before', job) },
  InsertAfter: { reach: 'parent', takesArguments: true, edits: (job) => insertBeside('after', job) },
  SetAttributes: { reach: 'all', takesArguments: true, edits: (job) => setAttributes(job, false) },
  SetTokenizedAttributes: { reach: 'all', takesArguments: true, edits: (job) => setAttributes(job, true) },
  RemoveAttributes: { reach: 'all', takesArguments: true, edits: removeAttributes },
};

export const TRANSFORMS = Object.keys(ACTIONS);
