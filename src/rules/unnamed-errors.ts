import type { Configuration, Notice } from '../config/model';
import { encloses } from '../xml/range';
import type { Diagnostic } from './diagnostic';
import { nameRangeOf } from './scope';
import { silencerOf } from './silence';

const keyOf = ({ range, message }: Notice): string => `${range?.start} ${message}`;

/** What went wrong while the user's own steps were played, where no diagnostic accounts for it. */
export function unnamedErrors(
  configuration: Configuration,
  raised: readonly Notice[],
  named: readonly Diagnostic[],
): Diagnostic[] {
  const { appenders, document, section } = configuration;
  const isSilenced = silencerOf(document);
  // What the reading of the config reports is the rules' own matter.
  const seen = new Set(configuration.notices.map(keyOf));
  const errors: Diagnostic[] = [];
  for (const notice of raised) {
    if (notice.severity !== 'error' || seen.has(keyOf(notice))) continue;
    seen.add(keyOf(notice));
    const appender = appenders.find(({ name }) => name === notice.appender);
    const range = notice.range ?? (appender ? nameRangeOf(appender) : (section ?? document.root).nameRange);
    const isNamed = named.some(
      (one) =>
        (one.severity === 'error' || one.code === notice.code) && encloses(appender?.element.range ?? range, one.range),
    );
    const error: Diagnostic = { code: 'fails-to-write', severity: 'error', message: notice.message, range, fixes: [] };
    if (!isNamed && !isSilenced(error)) errors.push(error);
  }
  return errors;
}
