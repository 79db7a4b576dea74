import {
  doubtAbout,
  isApplication,
  startOf,
  type Doubt,
  type Fact,
  type ProjectFacts,
  type Reading,
  type StartCall,
} from '../../project/model';
import type { Surroundings } from '../../project/surroundings';
import { FORMS, type ApplicationKind, type Form, type Setup } from './model';

const applicationOf = ({ kind }: ProjectFacts): ApplicationKind =>
  kind === 'aspnet' || kind === 'aspnet-core' ? kind : 'console';

/** A start that Start-up has no form for, such as one from a stream, gives undefined. */
const formOf = ({ kind }: StartCall): Form | undefined =>
  kind === 'app-setting' ? 'settings' : FORMS.find((form) => form === kind);

/** A start that reads the open config is left to name it by its own name, since Start-up deploys it without its folders. */
function setupFor(application: ApplicationKind, form: Form, reading: Reading, config: string): Setup {
  const { start, outcome, asked, isConfigSource } = reading;
  const isCall = form === 'file' || form === 'watch';
  const readsThis = reading.config === config;
  const setup: Setup = { application, form };
  if (start.watch && !isCall) setup.watch = true;
  if (isCall && start.file?.from === 'working-directory') setup.isRelative = true;
  if (readsThis && outcome === 'not-copied') setup.isLeftBehind = true;
  if (readsThis && isConfigSource && form === 'section') setup.isLinked = true;
  if (form !== 'section' && asked && (!readsThis || outcome === 'not-found')) setup.file = asked.value;
  return setup;
}

/** How the project starts log4net, as far as it concerns one config. It is undefined where the studio cannot tell. */
export function setupOf({ project, config }: Surroundings): Fact<Setup> | undefined {
  if (!project) return undefined;
  const { readings, starts } = project;
  const application = applicationOf(project);
  const isSure = (about: Doubt['about']): boolean => !doubtAbout(project, about);
  const mayReadThis = readings.some(({ outcome, config: read }) => outcome === 'unknown' && read === undefined);
  const isSettled = isApplication(project) && isSure('start') && isSure('config') && !mayReadThis;

  // A start that reads another file says that this one is not loaded, which takes certainty.
  const reading = readings.find((one) => one.config === config) ?? (isSettled ? readings[0] : undefined);
  if (reading) {
    const form = formOf(reading.start);
    return form && { value: setupFor(application, form, reading, config), origin: reading.start.origin };
  }
  if (!isSettled || starts.some(({ kind }) => kind !== 'basic')) return undefined;
  const [basic] = starts;
  const origin = basic?.origin ?? startOf(project.project);
  return { value: { application, form: basic ? 'basic' : 'none' }, origin };
}
