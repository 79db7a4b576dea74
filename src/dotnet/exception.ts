/** Stands for an exception that .NET would throw. `type` is its short name, such as FormatException. */
export class DotNetException extends Error {
  constructor(
    readonly type: string,
    message: string,
  ) {
    super(message);
  }
}
