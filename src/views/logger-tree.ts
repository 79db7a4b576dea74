import type { Run } from '../analysis/run/run';
import { lineage, type LoggerName } from '../config/lookup';
import type { LoggerNode } from './view-model';

/**
 * Folds each ancestor that is not `named` and has one child into that child's row. The namespace of a class that is not
 * in the file keeps its row, since that is where a level is most often set.
 */
function foldChains(node: LoggerNode, named: ReadonlySet<LoggerName>): LoggerNode {
  const [child, sibling] = node.children;
  const joinsChild = child && !sibling && (child.declared || child.children.length > 0);
  if (node.name === null || named.has(node.name) || !joinsChild)
    return { ...node, children: node.children.map((each) => foldChains(each, named)) };
  return foldChains({ ...child, label: `${node.label}.${child.label}`, folded: [...node.folded, node.name] }, named);
}

/** The declared loggers in the file's order, then those of the events, then `more`, each with its ancestors. */
export function loggerTree({ configuration, scenario, simulation }: Run, more: readonly string[] = []): LoggerNode {
  const declared = new Map(configuration.loggers.map(({ name, refs }) => [name, refs]));
  const create = (name: LoggerName, parent: LoggerName): LoggerNode => {
    const state = simulation.loggerState(name);
    return {
      name,
      label: name === null ? 'root' : name.slice(parent === null ? 0 : parent.length + 1) || '(empty)',
      folded: [],
      declared: declared.has(name),
      level: state.effectiveLevel,
      inheritedFrom: state.levelOwner === name ? undefined : (state.levelOwner ?? 'root'),
      additive: state.additive,
      appenders: state.appenders,
      references: declared.get(name)?.map((ref) => ref.name) ?? [],
      children: [],
    };
  };

  const root = create(null, null);
  const nodes = new Map<LoggerName, LoggerNode>([[null, root]]);
  const fired = scenario.steps.flatMap((step) => ('log' in step ? [step.log.logger] : []));
  const named = new Set([...declared.keys(), ...fired, ...more]);
  for (const name of named) {
    let parent = root;
    for (const ancestor of lineage(name).reverse()) {
      let node = nodes.get(ancestor);
      if (!node) {
        node = create(ancestor, parent.name);
        nodes.set(ancestor, node);
        parent.children.push(node);
      }
      parent = node;
    }
  }
  return foldChains(root, named);
}

export function hasLogger(node: LoggerNode, name: LoggerName): boolean {
  if (node.name === name || (name !== null && node.folded.includes(name))) return true;
  return node.children.some((child) => hasLogger(child, name));
}
