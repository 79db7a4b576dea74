import { LimitError } from '../config/limits';
import type { Configuration, LoadedConfig } from '../config/model';
import { load } from '../engine/load';
import type { HostSettings } from '../engine/scenario';
import { encloses } from '../xml/range';
import { ignoredAttributes } from './attributes';
import { delayingBuffers, droppedFields } from './buffers';
import { RULES } from './codes';
import { misreadConverters } from './converters';
import { dateFormats } from './dates';
import type { Diagnostic, Finding } from './diagnostic';
import { applicationConfig, declaredEncoding } from './document';
import { backslashDates, backslashPaths, missingFiles, sharedFiles } from './files';
import { emptyRanges, filterChains, wildcardFilters } from './filters';
import { idleAppenders } from './idle-appenders';
import { idleSettings } from './idle-settings';
import { backslashEscapes, missingLayouts, missingLineBreaks, slowConverters, slowXmlLayouts } from './layouts';
import { loadingFaults } from './loading';
import { malformed } from './malformed';
import { repeatedSettings } from './repeats';
import { discardedLogs, limitsThatMissDates, restartsThatOverwrite, suffixesAfterExtension } from './rolling';
import { duplicateOutput, emptyForwarders, loggersWithoutAppenders, wildcardNames } from './routing';
import { refusedMails, trialErrors, wrongSystems } from './running';
import { Scope, type Rule } from './scope';
import { secrets } from './secrets';
import { sectionKeptElsewhere } from './section';
import { silencerOf } from './silence';
import { starvedAppenders } from './starved';
import { asFragment, transformMarkOf } from './transform';
import { untypedPatterns, windowsVariables } from './unexpanded';
import { hostValues } from './unset';

const ALL_RULES: readonly Rule[] = [
  loadingFaults,
  applicationConfig,
  sectionKeptElsewhere,
  declaredEncoding,
  idleAppenders,
  ignoredAttributes,
  repeatedSettings,
  duplicateOutput,
  loggersWithoutAppenders,
  emptyForwarders,
  wildcardNames,
  wildcardFilters,
  starvedAppenders,
  filterChains,
  emptyRanges,
  missingLayouts,
  misreadConverters,
  dateFormats,
  missingLineBreaks,
  backslashEscapes,
  slowConverters,
  slowXmlLayouts,
  windowsVariables,
  untypedPatterns,
  hostValues,
  secrets,
  missingFiles,
  sharedFiles,
  backslashPaths,
  backslashDates,
  discardedLogs,
  limitsThatMissDates,
  suffixesAfterExtension,
  restartsThatOverwrite,
  idleSettings,
  delayingBuffers,
  droppedFields,
  wrongSystems,
  refusedMails,
];

function finished({ configuration }: Scope, finding: Finding): Diagnostic {
  const { code, range, severity = RULES[code].severity, fixes = [] } = finding;
  const holder = configuration.appenders.findLast(({ element }) => encloses(element.range, range));
  const isIdle =
    !configuration.abort &&
    (holder?.state === 'unused' || holder?.state === 'shadowed') &&
    code !== 'duplicate-appender-name';
  return { ...finding, severity: isIdle ? 'hint' : severity, fixes: fixes.filter((fix) => !!fix) };
}

/** The appenders that have an error already. One that only lacks its own layout may fail in another way too. */
function explainedBy(diagnostics: Diagnostic[], { appenders }: Configuration): Set<string> {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const explained = appenders.filter(({ element }) =>
    errors.some(
      ({ code, range }) =>
        encloses(element.range, range) && !(code === 'missing-layout' && encloses(element.startTag, range)),
    ),
  );
  return new Set(explained.map(({ name }) => name));
}

/** Every diagnostic of a config, in the order of the text. `fileName` tells an App.config from a file read directly. */
export function diagnose({ text, configuration, host }: LoadedConfig, fileName?: string): Diagnostic[] {
  const scope = new Scope(text, configuration, host, fileName);
  const findings = ALL_RULES.flatMap((rule) => [...rule(scope)]);
  const mark = transformMarkOf(configuration.document);
  const diagnostics = (mark ? asFragment(scope, mark, findings) : findings).map((finding) => finished(scope, finding));
  if (!mark) {
    const unforeseen = [...trialErrors(scope, explainedBy(diagnostics, configuration))];
    diagnostics.push(...unforeseen.map((finding) => finished(scope, finding)));
  }
  const isSilenced = silencerOf(configuration.document);
  const distinct = new Map(
    diagnostics.map((one) => [
      `${one.code} ${one.range.start} ${one.code === 'not-on-this-platform' ? '' : one.message}`,
      one,
    ]),
  );
  return [...distinct.values()]
    .filter((diagnostic) => !isSilenced(diagnostic))
    .sort((a, b) => a.range.start - b.range.start);
}

/** The same from a text that may not be well formed. Throws a LimitError. */
export function checkText(text: string, settings?: HostSettings, fileName?: string): Diagnostic[] {
  const loaded = load(text, settings);
  if (loaded.ok) return diagnose(loaded.config, fileName);
  if (loaded.error.cause === 'limit') throw new LimitError(loaded.error.message);
  return [malformed(text, loaded.error)];
}
