/** .NET's common exceptions under their base classes. Any other type is taken to derive from System.Exception alone. */
const SUBCLASSES: Record<string, string> = {
  SystemException: `ArgumentException ArithmeticException ArrayTypeMismatchException FormatException
    IndexOutOfRangeException InvalidCastException InvalidOperationException MemberAccessException
    NotImplementedException NotSupportedException NullReferenceException OperationCanceledException
    OutOfMemoryException RankException StackOverflowException TimeoutException TypeInitializationException
    TypeLoadException UnauthorizedAccessException Collections.Generic.KeyNotFoundException Data.DataException
    IO.IOException IO.InvalidDataException Runtime.InteropServices.ExternalException
    Runtime.Serialization.SerializationException Security.SecurityException Threading.ThreadAbortException
    Xml.XmlException`,
  ArgumentException: 'ArgumentNullException ArgumentOutOfRangeException',
  ArithmeticException: 'DivideByZeroException OverflowException NotFiniteNumberException',
  ApplicationException: 'Reflection.TargetInvocationException',
  FormatException: 'UriFormatException',
  InvalidOperationException: 'ObjectDisposedException Net.WebException',
  MemberAccessException: 'MissingMemberException',
  MissingMemberException: 'MissingMethodException MissingFieldException',
  NotSupportedException: 'PlatformNotSupportedException',
  OperationCanceledException: 'Threading.Tasks.TaskCanceledException',
  TypeLoadException: 'DllNotFoundException EntryPointNotFoundException',
  'IO.IOException': `IO.DirectoryNotFoundException IO.EndOfStreamException IO.FileLoadException
    IO.FileNotFoundException IO.PathTooLongException`,
  'Runtime.InteropServices.ExternalException': `ComponentModel.Win32Exception Data.Common.DbException
    Runtime.InteropServices.COMException Web.HttpException`,
  'ComponentModel.Win32Exception': 'Net.Sockets.SocketException',
  'Data.Common.DbException': 'Data.SqlClient.SqlException',
};

const BASES = new Map<string, string>(
  Object.entries(SUBCLASSES).flatMap(([base, names]) =>
    names.split(/\s+/).map((name): [string, string] => [`System.${name}`, `System.${base}`]),
  ),
);

/** The type and its base classes, nearest first. */
export function exceptionLineage(type: string): string[] {
  if (type === 'System.Exception') return [type, 'System.Object'];
  return [type, ...exceptionLineage(BASES.get(type) ?? 'System.Exception')];
}
