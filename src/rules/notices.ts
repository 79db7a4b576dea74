import type { Notice } from '../config/model';
import { encloses } from '../xml/range';
import { RULES } from './codes';
import { toDiagnostic, type Diagnostic } from './diagnostic';
import type { RuleContext } from './framework/context';
import { settingAt } from './framework/places';
import type { Severity } from './framework/rule';

/** Gives the severity of a notice, or undefined for the usual severity of its rule. */
function severityOf({ configuration }: RuleContext, notice: Notice): Severity | undefined {
  if (notice.severity === 'note') return undefined;
  if (notice.dormant) {
    // log4net does not read this far. If an earlier error is the reason, the fault will show once that is mended.
    const isBehindError =
      configuration.abort !== undefined ||
      configuration.notices.some(
        (other) => !other.dormant && other.severity === 'error' && other.appender === notice.appender,
      );
    if (!isBehindError) return 'hint';
  }
  // The check fails a config only where log4net itself reports an error.
  return notice.severity === 'error' ? 'error' : 'warning';
}

/** When the type of `<layout type="…" value="%m">` is refused, so is its value. That warning adds nothing. */
function followsFromError(context: RuleContext, { severity, range }: Notice): boolean {
  if (severity !== 'warning' || !range) return false;
  const startTag = settingAt(context, range)?.setting.element.startTag;
  if (!startTag) return false;
  return context.configuration.notices.some(
    (other) => other.severity === 'error' && other.range && encloses(startTag, other.range),
  );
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
