import type { Run } from '../../analysis/run/run';
import { hasTrait } from '../../catalog/catalog';
import { findAppender, idOf, lineage, type LoggerName, type Subject } from '../../config/lookup';
import type { AppenderConfig, AppenderRef, Component, Configuration, RendererConfig } from '../../config/model';
import { splitTypeName } from '../../config/type-names';
import { filterChain, settingsNamed } from '../../config/values';
import type { Decision, EventTrace } from '../../engine/trace';
import { attributeOf } from '../../xml/tree';
import { levelNames } from './controls';
import type { Attachment, CustomLevel, Inspection } from './form-model';
import { objectForm } from './object-forms';

const RENDERER_REMARKS: Record<RendererConfig['origin'], string> = {
  'built-in': 'Built in',
  foreign: 'From another library: kept, not simulated',
  unknown: 'log4net cannot load it',
};

function attachments(configuration: Configuration, refs: readonly AppenderRef[]): Attachment[] {
  const defined = new Set(configuration.appenders.map(({ name }) => name));
  const attached = new Set(refs.map(({ name }) => name));
  return [...new Set([...defined, ...attached])].map((name) => ({
    name,
    attached: attached.has(name),
    remark: defined.has(name) ? undefined : 'no such appender',
  }));
}

/** The references of each logger's last declaration, since declaring a logger again replaces its appenders. */
function refsByLogger({ loggers }: Configuration): Map<LoggerName, AppenderRef[]> {
  return new Map(loggers.map(({ name, refs }) => [name, refs]));
}

/** A logger exists once the file declares it or the code asks for it. log4net creates none for the names in between. */
function linkOf({ configuration, scenario }: Run, name: LoggerName): { parent: string; skipped: string[] } | undefined {
  const existing = new Set([
    ...configuration.loggers.map((logger) => logger.name),
    ...scenario.steps.flatMap((step) => ('log' in step ? step.log.logger : [])),
  ]);
  const skipped: string[] = [];
  for (const ancestor of lineage(name).slice(1)) {
    if (ancestor === null || existing.has(ancestor))
      return skipped.length > 0 ? { parent: ancestor ?? 'root', skipped } : undefined;
    skipped.push(ancestor);
  }
  return undefined;
}

function inspectLogger(run: Run, name: LoggerName): Inspection {
  const { configuration, simulation } = run;
  const state = simulation.loggerState(name);
  const states = lineage(name).map((ancestor) => simulation.loggerState(ancestor));
  const cut = states.findIndex(({ additive }) => !additive);
  const parent = states[1];
  const declarations = configuration.loggers.filter((logger) => logger.name === name);
  return {
    kind: 'logger',
    name,
    declared: declarations.length > 0,
    descendants: name === null ? 0 : configuration.loggers.filter((other) => other.name?.startsWith(`${name}.`)).length,
    level: declarations.some(({ level }) => level) ? state.level?.name : undefined,
    fallback: parent ? `Inherit ${parent.effectiveLevel.name} from ${parent.levelOwner ?? 'root'}` : 'DEBUG (default)',
    additive: state.additive,
    appenders: attachments(configuration, refsByLogger(configuration).get(name) ?? []),
    link: linkOf(run, name),
    inherited: states
      .slice(1, cut < 0 ? undefined : cut + 1)
      .flatMap((ancestor) => ancestor.appenders.map((appender) => ({ appender, from: ancestor.name ?? 'root' }))),
  };
}

function decisionsIn(appender: AppenderConfig, event: EventTrace | undefined): Map<Component, Decision> {
  const chain = appender.state === 'shadowed' ? [] : filterChain(appender);
  const decisions = new Map<Component, Decision>();
  for (const gate of event?.gates ?? []) {
    if (gate.kind !== 'filter' || gate.appender !== appender.name || !gate.simulated) continue;
    const filter = chain[gate.index];
    if (filter) decisions.set(filter, gate.decision);
  }
  return decisions;
}

function inspectAppender(run: Run, appender: AppenderConfig, selected?: EventTrace, sample?: EventTrace): Inspection {
  const { configuration } = run;
  const id = idOf(configuration, appender);
  const refs = refsByLogger(configuration);
  const loggers = new Set([null, ...refs.keys()]);
  const forwards = hasTrait(appender.type, 'forwards') || appender.refs.length > 0;
  return {
    kind: 'appender',
    id,
    form: objectForm({ run, event: sample, decisions: decisionsIn(appender, selected) }, appender, {
      owner: id,
      path: [],
    }),
    loggers: [...loggers].map((name) => ({
      name,
      attached: refs.get(name)?.some((ref) => ref.name === appender.name) ?? false,
    })),
    targets: forwards
      ? attachments(configuration, appender.refs).filter(({ name, attached }) => attached || name !== appender.name)
      : undefined,
  };
}

function customLevels(configuration: Configuration): CustomLevel[] {
  return settingsNamed(configuration, 'level').flatMap(({ component, element: { range } }) => {
    if (!component) return [];
    const written = (name: string): string => settingsNamed(component, name).at(-1)?.text ?? '';
    return { name: written('name'), value: written('value'), displayName: written('displayName'), range };
  });
}

function inspectRepository({ configuration }: Run): Inspection {
  const { section, renderers } = configuration;
  const attributes = [
    ['threshold', 'Threshold', 'No logger lets an event below this level through.', 'ALL', levelNames(configuration)],
    ['debug', 'Internal debugging', 'log4net reports each step of loading.', 'false', ['true', 'false']],
    ['update', 'On reload', 'Merge keeps what the new file does not mention.', 'Merge', ['Merge', 'Overwrite']],
  ] as const;
  return {
    kind: 'repository',
    attributes: attributes.map(([name, label, help, fallback, options]) => ({
      name,
      label,
      help,
      control: { kind: 'choice', options },
      value: section && attributeOf(section, name)?.value,
      range: section && attributeOf(section, name)?.valueRange,
      default: fallback,
      prominent: true,
    })),
    range: section?.range,
    levels: customLevels(configuration),
    renderers: renderers.map(({ renderedClass, renderingClass, origin, element }) => ({
      range: element.range,
      rendered: renderedClass,
      renderer: renderingClass,
      remark: RENDERER_REMARKS[origin],
      sampleKey: origin === 'foreign' ? splitTypeName(renderingClass).name : undefined,
    })),
  };
}

/** Filters show what they decided about the `selected` event, and a layout shows how it prints the `sample`. */
export function inspect(run: Run, subject: Subject, selected?: EventTrace, sample = selected): Inspection {
  if ('logger' in subject) return inspectLogger(run, subject.logger);
  const appender = 'appender' in subject ? findAppender(run.configuration, subject) : undefined;
  return appender ? inspectAppender(run, appender, selected, sample) : inspectRepository(run);
}
