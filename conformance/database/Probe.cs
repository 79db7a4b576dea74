// Logs three events through each config in a folder, and prints as JSON how many rows reached the table.
// Arguments: the folder, and the connection string of a database that may be emptied.
using System.Text.Json;
using log4net;
using log4net.Config;
using Npgsql;

using var database = new NpgsqlConnection(args[1]);
database.Open();
object Run(string sql) => new NpgsqlCommand(sql, database).ExecuteScalar();

Run("CREATE TABLE IF NOT EXISTS journal (note text, basket integer)");

var rows = new SortedDictionary<string, object>(StringComparer.Ordinal);
foreach (var file in Directory.GetFiles(args[0], "*.config"))
{
    var name = Path.GetFileNameWithoutExtension(file);
    Console.Error.WriteLine($"== {name}");
    Run("TRUNCATE journal");
    var repository = LogManager.CreateRepository(name);
    XmlConfigurator.Configure(repository, new FileInfo(file));
    var log = LogManager.GetLogger(name, "Shop");

    ThreadContext.Properties["basket"] = 7;
    log.Info("first");
    if (name.StartsWith("dropped-"))
    {
        Run("SELECT count(pg_terminate_backend(pid, 5000)) FROM pg_stat_activity " +
            "WHERE datname = current_database() AND pid <> pg_backend_pid()");
    }
    ThreadContext.Properties.Remove("basket");
    log.Info("second");
    ThreadContext.Properties["basket"] = 8;
    log.Info("third");

    repository.Shutdown();
    rows[name] = Run("SELECT count(*) FROM journal");
}
Console.WriteLine(JsonSerializer.Serialize(rows));
