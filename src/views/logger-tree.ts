import type { Run } from '../analysis/run/run';
import { lineage, type LoggerName } from '../config/lookup';
import type { LoggerNode } from './view-model';

/** The declared loggers in the file's order, then those of the events, then `more`, each with its ancestors. */
export function loggerTree({ configuration, scenario, simulation }: Run, more: readonly string[] = []): LoggerNode {
  const declared = new Map(configuration.loggers.map(({ name, refs }) => [name, refs]));
  const create = (name: LoggerName, parent: LoggerName): LoggerNode => {
    const state = simulation.loggerState(name);
    return {
      name,
      label: name === null ? 'root' : name.slice(parent === null ? 0 : parent.length + 1) || '(empty)',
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
  for (const name of new Set([...declared.keys(), ...fired, ...more])) {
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
  return root;
}

export function hasLogger(node: LoggerNode, name: LoggerName): boolean {
  return node.name === name || node.children.some((child) => hasLogger(child, name));
}
