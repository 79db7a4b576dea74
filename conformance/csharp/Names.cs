// Prints the names that the real libraries give to loggers. See docs/maintainers/csharp.md.
using System;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;
using System.Threading.Tasks;
using log4net;
using Microsoft.Extensions.Logging;
using Shop.Orders;
using Renamed = Shop.Orders.Outer.Aliased;

LogManager.GetLogger(typeof(Program));
LogManager.GetLogger(typeof(Renamed));
new Outer.Inner().Ask();
new Store<int>().Ask();
new Card();
new Cash();
await Outer.Later();
Outer.Lambda();
Outer.Items().ToList();

ILoggerFactory factory = new Printer();
factory.CreateLogger<Outer.Inner>();
factory.CreateLogger(typeof(Store<string>));
factory.CreateLogger<Store<int>.Page>();
factory.CreateLogger(typeof(Outer.Aliased).FullName);
ILogger<Pair<int, Card>> typed = new Logger<Pair<int, Card>>(factory);
foreach (var log in LogManager.GetCurrentLoggers().Select(log => log.Logger.Name).Order(StringComparer.Ordinal))
    Console.WriteLine("log4net " + log);

namespace Shop.Orders
{
    class Outer
    {
        public class Aliased { }

        public class Inner
        {
            public void Ask()
            {
                LogManager.GetLogger(MethodBase.GetCurrentMethod()!.DeclaringType!);
                LogManager.GetLogger(typeof(Inner).Name);
                LogManager.GetLogger(typeof(Inner).Namespace);
                LogManager.GetLogger(nameof(Shop.Orders.Outer));
                LogManager.GetLogger($"{typeof(Inner)}.{nameof(Ask)}");
            }
        }

        public static async Task Later()
        {
            await Task.Yield();
            LogManager.GetLogger(MethodBase.GetCurrentMethod().DeclaringType);
        }

        public static void Lambda() => new Lazy<ILog>(() => LogManager.GetLogger(MethodBase.GetCurrentMethod().DeclaringType)).Value.Debug("");

        public static IEnumerable<ILog> Items()
        {
            yield return LogManager.GetLogger(MethodBase.GetCurrentMethod().DeclaringType);
        }
    }

    class Store<T>
    {
        public class Page { }

        public void Ask()
        {
            LogManager.GetLogger(MethodBase.GetCurrentMethod().DeclaringType);
            LogManager.GetLogger(GetType());
            LogManager.GetLogger(GetType().Name);
            LogManager.GetLogger(typeof(Store<>.Page));
            LogManager.GetLogger(typeof(Pair<,>));
            LogManager.GetLogger(typeof(Pair<int, int>));
        }
    }

    class Pair<A, B> { }

    abstract class Payment
    {
        protected Payment() => LogManager.GetLogger(GetType());
    }

    class Card : Payment { }

    class Cash : Payment { }

    class Printer : ILoggerFactory
    {
        ILogger ILoggerFactory.CreateLogger(string name)
        {
            Console.WriteLine("extensions " + name);
            return Microsoft.Extensions.Logging.Abstractions.NullLogger.Instance;
        }

        public void AddProvider(ILoggerProvider provider) { }

        public void Dispose() { }
    }
}
