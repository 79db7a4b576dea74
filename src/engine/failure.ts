/**
 * Stands for an exception that log4net throws while an appender handles an event. The appender reports it, and the rest
 * of the batch is lost. The message completes "… cannot write: ".
 */
export class AppendFailure extends Error {
  constructor(
    reason: string,
    /** What the layout had printed by then. */
    public partial = '',
  ) {
    super(reason);
  }
}

/** The failure of a layout that needs a field which a buffer did not capture. */
export function lostField(field: string, flag: string): AppendFailure {
  return new AppendFailure(`the layout needs the ${field}, which a buffer dropped because its fix lacks ${flag}`);
}
