using System.Data;
using System.Globalization;

namespace Recorder;

/// <summary>The connection that every AdoNetAppender gets, whatever type it names. It accepts every command.</summary>
public sealed class Database : IDbConnection, IDbTransaction
{
    [Replaces("AdoNetAppender::ResolveConnectionType")] public static Type ConnectionType(object appender) => typeof(Database);

    public string ConnectionString { get; set; }
    public ConnectionState State { get; private set; }
    public int ConnectionTimeout => 0;
    string IDbConnection.Database => "";
    public IDbConnection Connection => this;
    public IsolationLevel IsolationLevel => IsolationLevel.Unspecified;
    public void Open() => State = ConnectionState.Open;
    public void Close() => State = ConnectionState.Closed;
    public IDbCommand CreateCommand() => new Command();
    public IDbTransaction BeginTransaction() => BeginTransaction(IsolationLevel.Unspecified);
    public void ChangeDatabase(string name) { }
    public void Commit() { }
    public void Rollback() => Outputs.Rows.RemoveRange(rowsBefore, Outputs.Rows.Count - rowsBefore);
    public void Dispose() { }

    int rowsBefore;

    public IDbTransaction BeginTransaction(IsolationLevel level)
    {
        rowsBefore = Outputs.Rows.Count;
        return this;
    }

    sealed class Command : IDbCommand
    {
        readonly ParameterList parameters = new();

        public string CommandText { get; set; }
        public int CommandTimeout { get; set; }
        public CommandType CommandType { get; set; }
        public IDbConnection Connection { get; set; }
        public IDbTransaction Transaction { get; set; }
        public UpdateRowSource UpdatedRowSource { get; set; }
        public IDataParameterCollection Parameters => parameters;
        public IDbDataParameter CreateParameter() => new Parameter();
        public IDataReader ExecuteReader() => throw new NotSupportedException();
        public IDataReader ExecuteReader(CommandBehavior behavior) => throw new NotSupportedException();
        public object ExecuteScalar() => throw new NotSupportedException();
        public void Prepare() { }
        public void Cancel() { }
        public void Dispose() { }

        public int ExecuteNonQuery()
        {
            var values = parameters.GroupBy(parameter => parameter.ParameterName ?? "").ToDictionary(same => same.Key, same => Plain(same.First().Value));
            Outputs.Rows.Add(new { appender = Outputs.Appender.Name, commandText = CommandText, parameters = values });
            return 1;
        }

        static object Plain(object value) => value switch
        {
            null or DBNull => null,
            DateTime time => time.ToString("yyyy-MM-dd'T'HH:mm:ss.fff", CultureInfo.InvariantCulture),
            _ => value.ToString(),
        };
    }

    sealed class ParameterList : List<Parameter>, IDataParameterCollection
    {
        public object this[string name]
        {
            get => this[IndexOf(name)];
            set => this[IndexOf(name)] = (Parameter)value;
        }

        public int IndexOf(string name) => FindIndex(parameter => parameter.ParameterName == name);
        public bool Contains(string name) => IndexOf(name) >= 0;
        public void RemoveAt(string name) => RemoveAt(IndexOf(name));
    }

    sealed class Parameter : IDbDataParameter
    {
        public string ParameterName { get; set; }
        public object Value { get; set; }
        public DbType DbType { get; set; }
        public ParameterDirection Direction { get; set; }
        public string SourceColumn { get; set; }
        public DataRowVersion SourceVersion { get; set; }
        public byte Precision { get; set; }
        public byte Scale { get; set; }
        public int Size { get; set; }
        public bool IsNullable => true;
    }
}
