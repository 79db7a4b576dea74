/** log4net throws while an appender handles an event; the appender reports it, and the rest of the batch is lost. */
export class AppendFailure extends Error {
  constructor(
    reason: string,
    /** What the layout had printed by then. */
    public partial = '',
  ) {
    super(reason);
  }
}

export function lostField(field: string, flag: string): AppendFailure {
  return new AppendFailure(`the layout needs the ${field}, which a buffer dropped because its fix lacks ${flag}`);
}
