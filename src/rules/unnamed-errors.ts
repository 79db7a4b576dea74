import type { AppenderConfig, Configuration, Notice } from '../config/model';
import { unknownsIn } from '../config/unknowns';
import { encloses } from '../xml/range';
import { failsToWrite } from './by-code/fails-to-write';
import { toDiagnostic, type Diagnostic } from './diagnostic';
import { nameRangeOf } from './framework/places';
import { silencerOf } from './silence';

const keyOf = ({ range, message }: Notice): string => `${range?.start} ${message}`;

function restsOnStandIn(appender: AppenderConfig): boolean {
  const hasMadeUpType = appender.settings.some(({ standIns }) => standIns?.some(({ kind }) => kind === 'type'));
  return hasMadeUpType || unknownsIn(appender).some(({ kind }) => kind === 'token' || kind === 'converter');
}

/** What went wrong while the user's own steps were played, where no diagnostic accounts for it. */
export function unnamedErrors(
  configuration: Configuration,
  raised: readonly Notice[],
  named: readonly Diagnostic[],
): Diagnostic[] {
  const { appenders, document, section } = configuration;
  const isSilenced = silencerOf(document);
  // The rules have already dealt with the notices that come from reading the config.
  const seen = new Set(configuration.notices.map(keyOf));
  const errors: Diagnostic[] = [];
  for (const notice of raised) {
    if (notice.severity !== 'error' || seen.has(keyOf(notice))) continue;
    seen.add(keyOf(notice));
    const appender = appenders.find(({ name }) => name === notice.appender);
    // The steps were played with a stand-in for the text of a token or of another library.
    if (appender && restsOnStandIn(appender)) continue;
    const range = notice.range ?? (appender ? nameRangeOf(appender) : (section ?? document.root).nameRange);
    const isNamed = named.some(
      (one) =>
        (one.severity === 'error' || one.code === notice.code) && encloses(appender?.element.range ?? range, one.range),
    );
    const error = toDiagnostic(failsToWrite, { message: notice.message, range });
    if (!isNamed && !isSilenced(error)) errors.push(error);
  }
  return errors;
}
