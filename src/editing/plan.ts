import { LimitError } from '../config/limits';
import type { LoadedConfig } from '../config/model';
import type { TextEdit } from '../xml/range';
import { UnwritableError } from '../xml/splice-values';
import { addAppender, duplicateAppender, removeAppender, renameAppender } from './appenders';
import { removeCustomLevel, setCustomLevel } from './custom-levels';
import { Draft, Refusal } from './draft';
import { addFilter } from './filters';
import type { Intent, IntentOf } from './intent';
import { addLogger, ensureLogger, removeLogger, renameLogger, setAdditivity, setLevel } from './loggers';
import { addObject, changeType, moveObject, removeObject } from './objects';
import { addPurpose } from './purposes/add-purpose';
import { attach, detach } from './references';
import { removeRenderer, setRenderer } from './renderers';
import { ensureSection, setRepositoryAttribute } from './section';
import { renameSetting, setValue } from './settings';
import { convertSyntax, formatSection } from './syntax';

export type Plan =
  /** The edits are in order, and no two of them touch. There are none when the file already says what was asked. */
  | { ok: true; edits: TextEdit[] }
  /** `forcible` means that the same intent with `force` would get past this reason. */
  | { ok: false; reason: string; forcible?: true };

const PLANNERS: { [Kind in Intent['kind']]: (draft: Draft, intent: IntentOf<Kind>) => void } = {
  addPurpose,
  addFilter,
  addLogger,
  removeLogger,
  renameLogger,
  setLevel,
  setAdditivity,
  attach,
  detach,
  addAppender,
  removeAppender,
  renameAppender,
  duplicateAppender,
  setValue,
  renameSetting,
  addObject,
  removeObject,
  moveObject,
  changeType,
  setRepositoryAttribute,
  setCustomLevel,
  removeCustomLevel,
  setRenderer,
  removeRenderer,
  convertSyntax,
  formatSection,
};

/** The type parameter lets the compiler see that the planner and the intent are of one kind. */
function carryOut<Kind extends Intent['kind']>(draft: Draft, kind: Kind, intent: IntentOf<Kind>): void {
  PLANNERS[kind](draft, intent);
}

/** The repository and a logger can be given a setting before the file declares them. */
function declareOwner(draft: Draft, intent: Intent): void {
  const addsSetting = intent.kind === 'addObject' || (intent.kind === 'setValue' && intent.value !== null);
  if (!addsSetting) return;
  const { owner } = intent.object;
  if ('repository' in owner) ensureSection(draft);
  else if ('logger' in owner) ensureLogger(draft, owner.logger);
}

/** Turns an intent into the smallest edits of the config's text. */
export function planEdit({ text, configuration, host }: LoadedConfig, intent: Intent): Plan {
  if (configuration.notices.some(({ code }) => code === 'several-log4net-elements'))
    return { ok: false, reason: 'The file has several <log4net> elements. Remove all but one in the XML first.' };
  const draft = new Draft(text, configuration, host, intent.force ?? false);
  try {
    declareOwner(draft, intent);
    carryOut(draft, intent.kind, intent);
    return { ok: true, edits: draft.edits() };
  } catch (error) {
    if (error instanceof Refusal && error.forcible) return { ok: false, reason: error.message, forcible: true };
    if (error instanceof Refusal || error instanceof UnwritableError || error instanceof LimitError)
      return { ok: false, reason: error.message };
    throw error;
  }
}
