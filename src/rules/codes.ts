import { appConfigRefused } from './by-code/app-config-refused';
import { appenderGetsNothing } from './by-code/appender-gets-nothing';
import { backslashEscape } from './by-code/backslash-escape';
import { backslashInPath } from './by-code/backslash-in-path';
import { backupLimitMissesDates } from './by-code/backup-limit-misses-dates';
import { bufferDelaysEvents } from './by-code/buffer-delays-events';
import { configNotCopied } from './by-code/config-not-copied';
import { configNotFound } from './by-code/config-not-found';
import { configSectionsNotFirst } from './by-code/config-sections-not-first';
import { configSourceRoot } from './by-code/config-source-root';
import { consoleNeedsCodePage } from './by-code/console-needs-code-page';
import { duplicateAppenderName } from './by-code/duplicate-appender-name';
import { duplicateOutput } from './by-code/duplicate-output';
import { emptyLevelRange } from './by-code/empty-level-range';
import { failsToLoad } from './by-code/fails-to-load';
import { failsToWrite } from './by-code/fails-to-write';
import { filterChainDeniesNothing } from './by-code/filter-chain-denies-nothing';
import { fixDropsField } from './by-code/fix-drops-field';
import { foreignType } from './by-code/foreign-type';
import { forwardingCycle } from './by-code/forwarding-cycle';
import { hostFiltersLevel } from './by-code/host-filters-level';
import { ignoredAttribute } from './by-code/ignored-attribute';
import { impossibleLoggerName } from './by-code/impossible-logger-name';
import { invalidValue } from './by-code/invalid-value';
import { levelNeverArrives } from './by-code/level-never-arrives';
import { loggerMatchesNothing } from './by-code/logger-matches-nothing';
import { loggerReachesNothing } from './by-code/logger-reaches-nothing';
import { lossyWithoutEvaluator } from './by-code/lossy-without-evaluator';
import { malformedXml } from './by-code/malformed-xml';
import { misreadConverter } from './by-code/misread-converter';
import { missingLayout } from './by-code/missing-layout';
import { needsHostValue } from './by-code/needs-host-value';
import { neverConfigured } from './by-code/never-configured';
import { noDatabaseConnection } from './by-code/no-database-connection';
import { noLineBreak } from './by-code/no-line-break';
import { noLog4netElement } from './by-code/no-log4net-element';
import { noReconnect } from './by-code/no-reconnect';
import { notOnThisPlatform } from './by-code/not-on-this-platform';
import { notSimulated } from './by-code/not-simulated';
import { parameterNeedsSize } from './by-code/parameter-needs-size';
import { patternNeedsType } from './by-code/pattern-needs-type';
import { preparedWithoutParameters } from './by-code/prepared-without-parameters';
import { providerNeedsBareRoot } from './by-code/provider-needs-bare-root';
import { releaseFault } from './by-code/release-fault';
import { releaseNotRecorded } from './by-code/release-not-recorded';
import { removedInVersion } from './by-code/removed-in-version';
import { restartOverwritesBackups } from './by-code/restart-overwrites-backups';
import { rollingBetweenProcesses } from './by-code/rolling-between-processes';
import { rollingDiscardsLog } from './by-code/rolling-discards-log';
import { secretInConfig } from './by-code/secret-in-config';
import { sectionKeptElsewhere } from './by-code/section-kept-elsewhere';
import { sectionNotDeclared } from './by-code/section-not-declared';
import { settingHasNoEffect } from './by-code/setting-has-no-effect';
import { settingRepeated } from './by-code/setting-repeated';
import { severalLog4netElements } from './by-code/several-log4net-elements';
import { sharedFile } from './by-code/shared-file';
import { slowLocationConverter } from './by-code/slow-location-converter';
import { smtpPort465 } from './by-code/smtp-port-465';
import { suffixAfterExtension } from './by-code/suffix-after-extension';
import { suspectDateFormat } from './by-code/suspect-date-format';
import { textForTypedParameter } from './by-code/text-for-typed-parameter';
import { tildeInPath } from './by-code/tilde-in-path';
import { transformFails } from './by-code/transform-fails';
import { transformFragment } from './by-code/transform-fragment';
import { transformIgnored } from './by-code/transform-ignored';
import { transformMatchesNothing } from './by-code/transform-matches-nothing';
import { transformWithoutLocator } from './by-code/transform-without-locator';
import { udpDefaultEncoding } from './by-code/udp-default-encoding';
import { undefinedSqlParameter } from './by-code/undefined-sql-parameter';
import { unknownAppenderRef } from './by-code/unknown-appender-ref';
import { unknownConnectionName } from './by-code/unknown-connection-name';
import { unknownLevel } from './by-code/unknown-level';
import { unknownProperty } from './by-code/unknown-property';
import { unknownType } from './by-code/unknown-type';
import { unquotedDateLiteral } from './by-code/unquoted-date-literal';
import { unreachableFilter } from './by-code/unreachable-filter';
import { unreadableEncoding } from './by-code/unreadable-encoding';
import { unusedAppender } from './by-code/unused-appender';
import { wildcardLoggerName } from './by-code/wildcard-logger-name';
import { windowsFileName } from './by-code/windows-file-name';
import { windowsStyleVariable } from './by-code/windows-style-variable';
import type { Rule } from './framework/rule';

export type { Severity } from './framework/rule';

/** Every rule. Diagnostics that start at the same character are reported in this order. */
export const ALL_RULES = [
  malformedXml,
  noLog4netElement,
  severalLog4netElements,
  transformFragment,
  transformFails,
  transformMatchesNothing,
  transformWithoutLocator,
  transformIgnored,
  unknownAppenderRef,
  forwardingCycle,
  unknownType,
  unknownProperty,
  invalidValue,
  unknownLevel,
  lossyWithoutEvaluator,
  removedInVersion,
  releaseFault,
  releaseNotRecorded,
  foreignType,
  notSimulated,
  configSectionsNotFirst,
  appConfigRefused,
  sectionNotDeclared,
  sectionKeptElsewhere,
  unreadableEncoding,
  duplicateAppenderName,
  unusedAppender,
  ignoredAttribute,
  settingRepeated,
  duplicateOutput,
  loggerReachesNothing,
  wildcardLoggerName,
  impossibleLoggerName,
  appenderGetsNothing,
  unreachableFilter,
  filterChainDeniesNothing,
  emptyLevelRange,
  missingLayout,
  misreadConverter,
  failsToLoad,
  unquotedDateLiteral,
  suspectDateFormat,
  noLineBreak,
  backslashEscape,
  slowLocationConverter,
  windowsStyleVariable,
  patternNeedsType,
  needsHostValue,
  secretInConfig,
  sharedFile,
  backslashInPath,
  tildeInPath,
  windowsFileName,
  rollingBetweenProcesses,
  rollingDiscardsLog,
  backupLimitMissesDates,
  suffixAfterExtension,
  restartOverwritesBackups,
  settingHasNoEffect,
  bufferDelaysEvents,
  fixDropsField,
  noDatabaseConnection,
  unknownConnectionName,
  undefinedSqlParameter,
  textForTypedParameter,
  parameterNeedsSize,
  preparedWithoutParameters,
  noReconnect,
  smtpPort465,
  udpDefaultEncoding,
  consoleNeedsCodePage,
  notOnThisPlatform,
  failsToWrite,
  neverConfigured,
  configNotFound,
  configNotCopied,
  configSourceRoot,
  loggerMatchesNothing,
  hostFiltersLevel,
  levelNeverArrives,
  providerNeedsBareRoot,
] as const;

export type Code = (typeof ALL_RULES)[number]['code'];

/** Every rule by its code. */
export const RULES = Object.fromEntries(ALL_RULES.map((rule) => [rule.code, rule])) as Record<Code, Rule<Code>>;
