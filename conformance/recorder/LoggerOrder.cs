using log4net.Appender;
using log4net.Core;
using log4net.Repository.Hierarchy;

namespace Recorder;

/// <summary>
/// log4net closes its loggers in hash order, which on .NET changes from one process to the next. Here they close by
/// name, forwards or backwards, so that two plays show whether a result depends on the order.
/// </summary>
public static class LoggerOrder
{
    static bool reversed;

    internal static bool MayMatter { get; private set; }

    internal static void Begin(bool reverse) => (reversed, MayMatter) = (reverse, false);

    [Replaces("LoggerRepositorySkeleton::GetCurrentLoggers"), Replaces("Hierarchy::GetCurrentLoggers")]
    public static ILogger[] Loggers(object repository)
    {
        var loggers = ((Hierarchy)repository).GetCurrentLoggers().Cast<Logger>().OrderBy(logger => logger.Name, StringComparer.Ordinal);
        MayMatter |= loggers.Count(logger => logger.Appenders.Cast<IAppender>().Any(appender => appender is not ConsoleAppender)) > 1;
        return (reversed ? loggers.Reverse() : loggers).ToArray<ILogger>();
    }
}
