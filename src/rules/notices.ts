import type { Notice } from '../config/model';
import { RULES } from './codes';
import { toDiagnostic, type Diagnostic } from './diagnostic';
import { oncePerCheck, type RuleContext } from './framework/context';
import { elementTaggedAt, settingAt } from './framework/places';
import type { Severity } from './framework/rule';

const errorsIn = oncePerCheck(({ configuration: { notices, document } }) => {
  const errors = notices.filter(({ severity }) => severity === 'error');
  return {
    /** The appenders with an error that log4net gets to. Undefined stands for all that lies outside appenders. */
    appenders: new Set(errors.filter(({ dormant }) => !dormant).map(({ appender }) => appender)),
    /** The elements with an error in their start tag. */
    elements: new Set(errors.map(({ range }) => range && elementTaggedAt(document, range))),
  };
});

/** Gives the severity of a notice, or undefined for the usual severity of its rule. */
function severityOf(context: RuleContext, notice: Notice): Severity | undefined {
  if (notice.severity === 'note') return undefined;
  if (notice.dormant) {
    // log4net does not read this far. If an earlier error is the reason, the fault will show once that is mended.
    const isBehindError = context.configuration.abort !== undefined || errorsIn(context).appenders.has(notice.appender);
    if (!isBehindError) return 'hint';
  }
  // The check fails a config only where log4net itself reports an error.
  return notice.severity === 'error' ? 'error' : 'warning';
}

/** When the type of `<layout type="…" value="%m">` is refused, so is its value. That warning adds nothing. */
function followsFromError(context: RuleContext, { severity, range }: Notice): boolean {
  if (severity !== 'warning' || !range) return false;
  const element = settingAt(context, range)?.setting.element;
  return element !== undefined && errorsIn(context).elements.has(element);
}

/** Reports all that log4net itself would while it reads the config, each with the advice of the rule for its code. */
export function* checkNotices(context: RuleContext): Iterable<Diagnostic> {
  for (const notice of context.configuration.notices) {
    const { code, message, range } = notice;
    if (code === 'progress' || code === 'file-not-held' || !range || followsFromError(context, notice)) continue;
    const rule = RULES[code];
    const { advice, ...replacements } = rule.advise?.(context, range) ?? {};
    yield toDiagnostic(rule, {
      severity: severityOf(context, notice),
      message: advice ? `${message} ${advice}` : message,
      range,
      ...replacements,
    });
  }
}
