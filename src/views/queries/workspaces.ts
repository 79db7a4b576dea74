import * as v from 'valibot';
import type { Load } from '../../analysis/forecast/load';
import { APPLICATION_KINDS, FORMS, type Setup } from '../../analysis/start-up/model';
import { attributeText } from '../../config/elements';
import { kindInSection, sectionsIn } from '../../config/tags';
import { readWorkspace, type WorkspaceRecord } from '../../formats/workspace';
import { parseXml } from '../../xml/parse';
import { childElements } from '../../xml/tree';
import type { OpenProject } from './project';

/** Without a `mix`, that of the events is used. */
export type ForecastInputs = Omit<Load, 'mix'> & Partial<Pick<Load, 'mix'>>;

/** A pane whose part is absent shows its defaults. */
export interface PaneInputs {
  load?: ForecastInputs;
  setup?: Setup;
  matrixRows?: string[];
}

export type Workspace = WorkspaceRecord & { inputs: PaneInputs; project?: OpenProject };
export type Reading = { record: Workspace } | { reason: string };

const NAMES_SHOWN = 3;

const amount = v.pipe(v.number(), v.finite(), v.minValue(0));
const aboveZero = v.pipe(amount, v.gtValue(0));
const text = v.optional(v.string());
const flag = v.optional(v.boolean());

const load = v.object({
  perSecond: amount,
  messageSize: amount,
  period: aboveZero,
  restartEvery: v.optional(aboveZero),
  mix: v.optional(
    v.array(v.object({ logger: v.string(), level: v.string(), weight: amount, messageSize: v.optional(amount) })),
  ),
});

const setup = v.object({
  application: v.picklist(APPLICATION_KINDS),
  form: v.picklist(FORMS),
  file: text,
  extension: text,
  watch: flag,
  isRelative: flag,
  workingDirectory: text,
  isLeftBehind: flag,
  isLibraryFirst: flag,
  isLinked: flag,
  drivesRun: flag,
});

/** A damaged part is dropped: it must not cost the user the workspace, or the other parts. */
const withInputs = v.object({
  inputs: v.fallback(
    v.object({
      load: v.fallback(v.optional(load), undefined),
      setup: v.fallback(v.optional(setup), undefined),
      matrixRows: v.fallback(v.optional(v.array(v.string())), undefined),
    }),
    {},
  ),
  project: v.optional(v.unknown()),
});

export async function read(stored: unknown): Promise<Reading> {
  const reading = readWorkspace(stored);
  if ('reason' in reading) return reading;
  const { inputs, project } = v.parse(withInputs, stored);
  if (project === undefined) return { record: { ...reading.record, inputs } };
  // This is loaded late because most workspaces have no project.
  return { record: { ...reading.record, inputs, project: (await import('./project')).openStored(project) } };
}

/** Says in one line what a config holds, since most files have the same name. */
export function contentsOf(config: string): string {
  const parsed = parseXml(config);
  if (!parsed.ok) return 'XML that is not well formed';
  const children = sectionsIn(parsed.document.root).flatMap(childElements);
  const list = (label: string, kind: 'appender' | 'logger'): string[] => {
    const names = children
      .filter((child) => kindInSection(child) === kind)
      .map((child) => attributeText(child, 'name'));
    const more = names.length > NAMES_SHOWN ? ` and ${names.length - NAMES_SHOWN} more` : '';
    return names.length === 0 ? [] : [`${label}: ${names.slice(0, NAMES_SHOWN).join(', ')}${more}`];
  };
  return [...list('Appenders', 'appender'), ...list('Loggers', 'logger')].join(' · ') || 'No appenders or loggers';
}
