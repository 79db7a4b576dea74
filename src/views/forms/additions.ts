import { canServeAs, shortName, TYPES, typesFor } from '../../catalog/catalog';
import { MAJORS, RUNTIME_NAMES, RUNTIMES } from '../../catalog/releases';
import type { TypeInfo } from '../../catalog/schema';
import { existsIn, SYSTEMS, type Target } from '../../catalog/target';
import type { LoadedConfig } from '../../config/model';
import { freeAppenderName, missingTypeOf, questionsIn } from '../../editing/purposes/fitting';
import type { PurposeId, Question } from '../../editing/purposes/purpose';
import { PURPOSES } from '../../editing/purposes/purposes';

export interface PurposeOffer {
  id: PurposeId;
  label: string;
  help: string;
  keywords: string;
  questions: Question[];
  /** The name that its first appender will get, if it adds any. */
  appender?: string;
}

export interface TypeOffer {
  /** The full name of the type. */
  id: string;
  className: string;
  label: string;
  help: string;
  keywords: string;
  /** Why the type cannot be used with what the config runs as. */
  lack?: string;
}

/** What Add offers for a config. */
export interface Additions {
  purposes: PurposeOffer[];
  types: TypeOffer[];
}

/** The common types in the order in which they are offered, each with more words that a search should find it by. */
const COMMON_TYPES = new Map([
  ['RollingFileAppender', 'daily rotate'],
  ['ConsoleAppender', 'stdout stderr terminal'],
  ['FileAppender', ''],
  ['ManagedColoredConsoleAppender', 'color colour terminal'],
  ['SmtpAppender', ''],
  ['AdoNetAppender', 'db table'],
  ['EventLogAppender', 'viewer'],
  ['TraceAppender', ''],
]);

function lackOf(type: TypeInfo, target: Target): string | undefined {
  if (typesFor('appender', target).includes(type))
    return type.needsOs && type.needsOs !== target.os ? `Works only on ${SYSTEMS[type.needsOs]}` : undefined;
  if (existsIn(type, target)) return 'Fails in this build of log4net';
  if (!RUNTIMES.some((runtime) => existsIn(type, { ...target, runtime }))) return `Not in log4net ${target.log4net}`;
  const isInAnotherRelease = MAJORS.some((log4net) => existsIn(type, { ...target, log4net }));
  const runtime = RUNTIME_NAMES[target.runtime];
  if (isInAnotherRelease) return `Not in log4net ${target.log4net} on ${runtime}`;
  return target.runtime === 'net' ? 'Needs .NET Framework' : 'Needs .NET';
}

function typeOffers(target: Target): TypeOffer[] {
  const common = [...COMMON_TYPES.keys()];
  const rankOf = ({ className }: TypeOffer): number =>
    common.includes(className) ? common.indexOf(className) : common.length;
  return TYPES.filter((type) => canServeAs(type, 'appender') && !type.internal)
    .map((type): TypeOffer => {
      const { name: id, label, help } = type;
      const className = shortName(id);
      return { id, className, label, help, keywords: COMMON_TYPES.get(className) ?? '', lack: lackOf(type, target) };
    })
    .sort((a, b) => rankOf(a) - rankOf(b));
}

export function additionsTo(config: LoadedConfig): Additions {
  const served = Object.entries(PURPOSES).filter(([, purpose]) => !missingTypeOf(purpose, config.host));
  const purposes = served.map(([id, purpose]): PurposeOffer => {
    const { title: label, help, keywords } = purpose;
    const questions = questionsIn(config, purpose);
    const defaultOf = (name: string): string => questions.find((question) => question.name === name)?.default ?? '';
    const [first] = purpose.parts(defaultOf, config.host).appenders;
    const appender = first && freeAppenderName(config.configuration, first.name);
    return { id: id as PurposeId, label, help, keywords, questions, appender };
  });
  return { purposes, types: typeOffers(config.host) };
}
