example-daily-files:
  config: |
    <log4net>
      <appender name="DailyFile" type="log4net.Appender.RollingFileAppender">
        <file value="logs/app.log" />
        <rollingStyle value="Composite" />
        <datePattern value=".yyyy-MM-dd" />
        <maximumFileSize value="10MB" />
        <maxSizeRollBackups value="-1" />
        <preserveLogFileNameExtension value="true" />
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="INFO" />
        <appender-ref ref="DailyFile" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders, level: INFO, message: "Order {n} placed"}, repeat: 5, every: 43200000}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/logs/app.2026-03-14.log: |
          2026-03-14 09:26:53,589 INFO  Shop.Orders - Order 1 placed
          2026-03-14 21:26:53,589 INFO  Shop.Orders - Order 2 placed
        /app/logs/app.2026-03-15.log: |
          2026-03-15 09:26:53,589 INFO  Shop.Orders - Order 3 placed
          2026-03-15 21:26:53,589 INFO  Shop.Orders - Order 4 placed
        /app/logs/app.log: |
          2026-03-16 09:26:53,589 INFO  Shop.Orders - Order 5 placed

example-bounded-disk:
  config: |
    <log4net>
      <appender name="AppFile" type="log4net.Appender.RollingFileAppender">
        <file value="logs/app.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="10MB" />
        <maxSizeRollBackups value="5" />
        <preserveLogFileNameExtension value="true" />
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="INFO" />
        <appender-ref ref="AppFile" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders, level: DEBUG, message: Cart loaded}}
    - {log: {logger: Shop.Orders, level: INFO, message: Order 17 placed}}
    - {log: {logger: Shop.Stock, level: WARN, message: Stock is low}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Card declined, exception: {type: System.InvalidOperationException, message: The card has expired.}}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/logs/app.log: |
          2026-03-14 09:26:53,589 INFO  Shop.Orders - Order 17 placed
          2026-03-14 09:26:53,589 WARN  Shop.Stock - Stock is low
          2026-03-14 09:26:53,589 ERROR Shop.Orders - Card declined
          System.InvalidOperationException: The card has expired.

example-error-file:
  config: |
    <log4net>
      <appender name="AppFile" type="log4net.Appender.RollingFileAppender">
        <file value="logs/app.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="10MB" />
        <maxSizeRollBackups value="5" />
        <preserveLogFileNameExtension value="true" />
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <appender name="ErrorFile" type="log4net.Appender.RollingFileAppender">
        <file value="logs/errors.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="10MB" />
        <maxSizeRollBackups value="5" />
        <preserveLogFileNameExtension value="true" />
        <threshold value="ERROR" />
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="INFO" />
        <appender-ref ref="AppFile" />
        <appender-ref ref="ErrorFile" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders, level: DEBUG, message: Cart loaded}}
    - {log: {logger: Shop.Orders, level: INFO, message: Order 17 placed}}
    - {log: {logger: Shop.Stock, level: WARN, message: Stock is low}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Card declined, exception: {type: System.InvalidOperationException, message: The card has expired.}}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/logs/app.log: |
          2026-03-14 09:26:53,589 INFO  Shop.Orders - Order 17 placed
          2026-03-14 09:26:53,589 WARN  Shop.Stock - Stock is low
          2026-03-14 09:26:53,589 ERROR Shop.Orders - Card declined
          System.InvalidOperationException: The card has expired.
        /app/logs/errors.log: |
          2026-03-14 09:26:53,589 ERROR Shop.Orders - Card declined
          System.InvalidOperationException: The card has expired.

example-silence-library:
  config: |
    <log4net>
      <appender name="Console" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%utcdate %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="Console" />
      </root>

      <logger name="NHibernate">
        <level value="WARN" />
      </logger>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders, level: DEBUG, message: Cart loaded}}
    - {log: {logger: NHibernate.Cfg, level: INFO, message: Mapping read}}
    - {log: {logger: NHibernate.Cache, level: WARN, message: No cache is set}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        2026-03-14 09:26:53,589 DEBUG Shop.Orders - Cart loaded
        2026-03-14 09:26:53,589 WARN  NHibernate.Cache - No cache is set

example-mail-lead-up:
  config: |
    <log4net>
      <appender name="Mail" type="log4net.Appender.SmtpAppender">
        <to value="ops@example.com" />
        <from value="log4net@example.com" />
        <subject value="An error was logged" />
        <smtpHost value="localhost" />
        <bufferSize value="50" />
        <lossy value="true" />
        <evaluator type="log4net.Core.LevelEvaluator">
          <threshold value="ERROR" />
        </evaluator>
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="Mail" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders, level: DEBUG, message: Cart loaded}}
    - {log: {logger: Shop.Orders, level: INFO, message: Order 17 placed}}
    - {log: {logger: Shop.Stock, level: WARN, message: Stock is low}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Card declined, exception: {type: System.InvalidOperationException, message: The card has expired.}}}
    - {log: {logger: Shop.Orders, level: INFO, message: Order 18 placed}}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      mail:
        - {appender: Mail, to: ops@example.com, from: log4net@example.com, subject: An error was logged, body: "2026-03-14 09:26:53,589 DEBUG Shop.Orders - Cart loaded\n2026-03-14 09:26:53,589 INFO  Shop.Orders - Order 17 placed\n2026-03-14 09:26:53,589 WARN  Shop.Stock - Stock is low\n2026-03-14 09:26:53,589 ERROR Shop.Orders - Card declined\nSystem.InvalidOperationException: The card has expired.\n"}
    2.0.8..2.0.10-net:
      mail: []
      errors:
        - Could not create Appender [Mail] of type [log4net.Appender.SmtpAppender]. Reported error follows. (TypeLoadException)

example-container:
  config: |
    <log4net>
      <appender name="Console" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.LevelRangeFilter">
          <levelMax value="WARN" />
        </filter>
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%utcdate %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <appender name="ErrorConsole" type="log4net.Appender.ConsoleAppender">
        <target value="Console.Error" />
        <threshold value="ERROR" />
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%utcdate %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="INFO" />
        <appender-ref ref="Console" />
        <appender-ref ref="ErrorConsole" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders, level: DEBUG, message: Cart loaded}}
    - {log: {logger: Shop.Orders, level: INFO, message: Order 17 placed}}
    - {log: {logger: Shop.Stock, level: WARN, message: Stock is low}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Card declined, exception: {type: System.InvalidOperationException, message: The card has expired.}}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        2026-03-14 09:26:53,589 INFO  Shop.Orders - Order 17 placed
        2026-03-14 09:26:53,589 WARN  Shop.Stock - Stock is low
      stderr: |
        2026-03-14 09:26:53,589 ERROR Shop.Orders - Card declined
        System.InvalidOperationException: The card has expired.

example-audit-file:
  config: |
    <log4net>
      <appender name="AppFile" type="log4net.Appender.RollingFileAppender">
        <file value="logs/app.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="10MB" />
        <maxSizeRollBackups value="5" />
        <preserveLogFileNameExtension value="true" />
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <appender name="AuditFile" type="log4net.Appender.RollingFileAppender">
        <file value="logs/audit.log" />
        <rollingStyle value="Date" />
        <datePattern value=".yyyy-MM-dd" />
        <preserveLogFileNameExtension value="true" />
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="INFO" />
        <appender-ref ref="AppFile" />
      </root>

      <logger name="Audit" additivity="false">
        <level value="INFO" />
        <appender-ref ref="AuditFile" />
      </logger>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders, level: INFO, message: Order 17 placed}}
    - {log: {logger: Audit.Prices, level: INFO, message: Price of item 4 changed}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/logs/app.log: |
          2026-03-14 09:26:53,589 INFO  Shop.Orders - Order 17 placed
        /app/logs/audit.log: |
          2026-03-14 09:26:53,589 INFO  Audit.Prices - Price of item 4 changed

example-drop-health-checks:
  config: |
    <log4net>
      <appender name="Console" type="log4net.Appender.ConsoleAppender">
        <!-- Only warnings and worse are accepted here; the rest go on to the next filter. -->
        <filter type="log4net.Filter.LevelMatchFilter">
          <levelToMatch value="WARN" />
        </filter>
        <filter type="log4net.Filter.LevelMatchFilter">
          <levelToMatch value="ERROR" />
        </filter>
        <filter type="log4net.Filter.LevelMatchFilter">
          <levelToMatch value="FATAL" />
        </filter>
        <filter type="log4net.Filter.StringMatchFilter">
          <stringToMatch value="/health" />
          <acceptOnMatch value="false" />
        </filter>
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="INFO" />
        <appender-ref ref="Console" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Web, level: INFO, message: GET /health 200}}
    - {log: {logger: Web, level: INFO, message: GET /cart 200}}
    - {log: {logger: Web, level: WARN, message: GET /health 503}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        INFO  Web - GET /cart 200
        WARN  Web - GET /health 503

example-request-id:
  config: |
    <log4net>
      <appender name="Console" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%-5level [%property{RequestId}] %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="INFO" />
        <appender-ref ref="Console" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Web, level: INFO, message: Checkout started, logicalProperties: {RequestId: a41f}}}
    - {log: {logger: Web, level: INFO, message: Search started, logicalProperties: {RequestId: 07c2}}}
    - {log: {logger: Web, level: INFO, message: Checkout done, logicalProperties: {RequestId: a41f}}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        INFO  [a41f] Checkout started
        INFO  [07c2] Search started
        INFO  [a41f] Checkout done
    2.0.10-net:
      stdout: ""
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

example-debug-on-error:
  config: |
    <log4net>
      <appender name="DetailFile" type="log4net.Appender.RollingFileAppender">
        <file value="logs/detail.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="10MB" />
        <maxSizeRollBackups value="5" />
        <preserveLogFileNameExtension value="true" />
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <appender name="Recent" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="100" />
        <lossy value="true" />
        <evaluator type="log4net.Core.LevelEvaluator">
          <threshold value="ERROR" />
        </evaluator>
        <appender-ref ref="DetailFile" />
      </appender>

      <appender name="Console" type="log4net.Appender.ConsoleAppender">
        <threshold value="INFO" />
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="Console" />
        <appender-ref ref="Recent" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders, level: DEBUG, message: Cart loaded}}
    - {log: {logger: Shop.Orders, level: INFO, message: Order 17 placed}}
    - {log: {logger: Shop.Stock, level: WARN, message: Stock is low}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Card declined, exception: {type: System.InvalidOperationException, message: The card has expired.}}}
    - {log: {logger: Shop.Orders, level: DEBUG, message: Cart emptied}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        INFO  Shop.Orders - Order 17 placed
        WARN  Shop.Stock - Stock is low
        ERROR Shop.Orders - Card declined
        System.InvalidOperationException: The card has expired.
      files:
        /app/logs/detail.log: |
          2026-03-14 09:26:53,589 DEBUG Shop.Orders - Cart loaded
          2026-03-14 09:26:53,589 INFO  Shop.Orders - Order 17 placed
          2026-03-14 09:26:53,589 WARN  Shop.Stock - Stock is low
          2026-03-14 09:26:53,589 ERROR Shop.Orders - Card declined
          System.InvalidOperationException: The card has expired.
    2.0.10-net:
      files:
        /app/logs/detail.log: ""
      errors:
        - "[BufferingForwardingAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

example-coloured-console:
  config: |
    <log4net>
      <appender name="Console" type="log4net.Appender.ManagedColoredConsoleAppender">
        <mapping>
          <level value="WARN" />
          <foreColor value="Yellow" />
        </mapping>
        <mapping>
          <level value="ERROR" />
          <foreColor value="Red" />
        </mapping>
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date{HH:mm:ss} %-5level %logger{1} - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="Console" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders, level: DEBUG, message: Cart loaded}}
    - {log: {logger: Shop.Orders, level: INFO, message: Order 17 placed}}
    - {log: {logger: Shop.Stock, level: WARN, message: Stock is low}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Card declined, exception: {type: System.InvalidOperationException, message: The card has expired.}}}
  expected:
    2.0.3..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        09:26:53 DEBUG Orders - Cart loaded
        09:26:53 INFO  Orders - Order 17 placed
        09:26:53 WARN  Stock - Stock is low
        09:26:53 ERROR Orders - Card declined
        System.InvalidOperationException: The card has expired.
    2.0.0-netfx:
      stdout: ""
      errors:
        - Could not create Appender [Console] of type [log4net.Appender.ManagedColoredConsoleAppender]. Reported error follows. (TypeLoadException)

example-basic:
  config: |
    <log4net>
      <appender name="Console" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%-4timestamp [%thread] %-5level %logger %ndc - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="Console" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: Starting, location: {file: Program.cs, line: 14}}}
    - {wait: 40}
    - {log: {logger: Shop.Stock.Counter, level: DEBUG, message: Counting shelves, location: {file: Counter.cs, line: 9}}}
    - {wait: 12}
    - {log: {logger: Shop, level: INFO, message: Stopping, location: {file: Program.cs, line: 17}}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        0    [main] INFO  Shop (null) - Starting
        40   [main] DEBUG Shop.Stock.Counter (null) - Counting shelves
        52   [main] INFO  Shop (null) - Stopping
    2.0.10-net:
      stdout: ""
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

example-quiet-namespace:
  config: |
    <log4net>
      <appender name="Console" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="Console" />
      </root>

      <logger name="Shop.Stock">
        <level value="WARN" />
      </logger>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: Starting, location: {file: Program.cs, line: 14}}}
    - {wait: 40}
    - {log: {logger: Shop.Stock.Counter, level: DEBUG, message: Counting shelves, location: {file: Counter.cs, line: 9}}}
    - {wait: 12}
    - {log: {logger: Shop, level: INFO, message: Stopping, location: {file: Program.cs, line: 17}}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        2026-03-14 09:26:53,589 [main] INFO  Shop - Starting
        2026-03-14 09:26:53,641 [main] INFO  Shop - Stopping

example-two-appenders:
  config: |
    <log4net>
      <appender name="Console" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%5level [%thread] (%file:%line) - %message%newline" />
        </layout>
      </appender>

      <appender name="ShopFile" type="log4net.Appender.RollingFileAppender">
        <file value="shop.log" />
        <appendToFile value="true" />
        <rollingStyle value="Size" />
        <maximumFileSize value="100KB" />
        <maxSizeRollBackups value="2" />
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="Console" />
        <appender-ref ref="ShopFile" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: Starting, location: {file: Program.cs, line: 14}}}
    - {wait: 40}
    - {log: {logger: Shop.Stock.Counter, level: DEBUG, message: Counting shelves, location: {file: Counter.cs, line: 9}}}
    - {wait: 12}
    - {log: {logger: Shop, level: INFO, message: Stopping, location: {file: Program.cs, line: 17}}}
  expected:
    2.0.0..3.6.0-netfx 2.0.10..3.6.0-net:
      stdout: " INFO [main] (Program.cs:14) - Starting\nDEBUG [main] (Counter.cs:9) - Counting shelves\n INFO [main] (Program.cs:17) - Stopping\n"
      files:
        /app/shop.log: |
          INFO  Shop - Starting
          DEBUG Shop.Stock.Counter - Counting shelves
          INFO  Shop - Stopping
    2.0.8-net:
      stdout: " INFO [main] (?:?) - Starting\nDEBUG [main] (?:?) - Counting shelves\n INFO [main] (?:?) - Stopping\n"

example-own-file:
  config: |
    <?xml version="1.0" encoding="utf-8"?>
    <log4net>
      <appender name="Console" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="INFO" />
        <appender-ref ref="Console" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: Starting, location: {file: Program.cs, line: 14}}}
    - {wait: 40}
    - {log: {logger: Shop.Stock.Counter, level: DEBUG, message: Counting shelves, location: {file: Counter.cs, line: 9}}}
    - {wait: 12}
    - {log: {logger: Shop, level: INFO, message: Stopping, location: {file: Program.cs, line: 17}}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        INFO  Shop - Starting
        INFO  Shop - Stopping

example-app-settings:
  config: |
    <?xml version="1.0" encoding="utf-8"?>
    <configuration>
      <configSections>
        <section name="log4net" type="log4net.Config.Log4NetConfigurationSectionHandler, log4net" />
      </configSections>
      <appSettings>
        <add key="log4net.Config" value="logging.config" />
        <add key="log4net.Config.Watch" value="true" />
      </appSettings>
      <log4net>
        <appender name="Console" type="log4net.Appender.ConsoleAppender">
          <layout type="log4net.Layout.PatternLayout">
            <conversionPattern value="%-5level %logger - %message%newline" />
          </layout>
        </appender>

        <root>
          <level value="INFO" />
          <appender-ref ref="Console" />
        </root>
      </log4net>
    </configuration>
  steps:
    - {log: {logger: Shop, level: INFO, message: Starting, location: {file: Program.cs, line: 14}}}
    - {wait: 40}
    - {log: {logger: Shop.Stock.Counter, level: DEBUG, message: Counting shelves, location: {file: Counter.cs, line: 9}}}
    - {wait: 12}
    - {log: {logger: Shop, level: INFO, message: Stopping, location: {file: Program.cs, line: 17}}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        INFO  Shop - Starting
        INFO  Shop - Stopping

example-app-config:
  config: |
    <?xml version="1.0" encoding="utf-8"?>
    <configuration>
      <configSections>
        <section name="log4net" type="log4net.Config.Log4NetConfigurationSectionHandler, log4net" />
      </configSections>
      <log4net>
        <appender name="Console" type="log4net.Appender.ConsoleAppender">
          <layout type="log4net.Layout.PatternLayout">
            <conversionPattern value="%-5level %logger - %message%newline" />
          </layout>
        </appender>

        <root>
          <level value="INFO" />
          <appender-ref ref="Console" />
        </root>
      </log4net>
    </configuration>
  steps:
    - {log: {logger: Shop, level: INFO, message: Starting, location: {file: Program.cs, line: 14}}}
    - {wait: 40}
    - {log: {logger: Shop.Stock.Counter, level: DEBUG, message: Counting shelves, location: {file: Counter.cs, line: 9}}}
    - {wait: 12}
    - {log: {logger: Shop, level: INFO, message: Stopping, location: {file: Program.cs, line: 17}}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        INFO  Shop - Starting
        INFO  Shop - Stopping

example-ignored-section:
  config: |
    <?xml version="1.0" encoding="utf-8"?>
    <configuration>
      <configSections>
        <section name="log4net" type="System.Configuration.IgnoreSectionHandler" />
      </configSections>
      <log4net>
        <appender name="Console" type="log4net.Appender.ConsoleAppender">
          <layout type="log4net.Layout.PatternLayout">
            <conversionPattern value="%-5level %logger - %message%newline" />
          </layout>
        </appender>

        <root>
          <level value="INFO" />
          <appender-ref ref="Console" />
        </root>
      </log4net>
    </configuration>
  steps:
    - {log: {logger: Shop, level: INFO, message: Starting, location: {file: Program.cs, line: 14}}}
    - {wait: 40}
    - {log: {logger: Shop.Stock.Counter, level: DEBUG, message: Counting shelves, location: {file: Counter.cs, line: 9}}}
    - {wait: 12}
    - {log: {logger: Shop, level: INFO, message: Stopping, location: {file: Program.cs, line: 17}}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        INFO  Shop - Starting
        INFO  Shop - Stopping

example-repository:
  config: |
    <log4net debug="true" update="Overwrite" threshold="WARN">
      <appender name="Console" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="Console" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: DEBUG, message: An event at DEBUG}}
    - {log: {logger: Shop, level: INFO, message: An event at INFO}}
    - {log: {logger: Shop, level: WARN, message: An event at WARN}}
    - {log: {logger: Shop, level: ERROR, message: An event at ERROR}}
    - {log: {logger: Shop, level: FATAL, message: An event at FATAL}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        WARN  Shop - An event at WARN
        ERROR Shop - An event at ERROR
        FATAL Shop - An event at FATAL

example-level-range:
  config: |
    <log4net>
      <appender name="Console" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.LevelRangeFilter">
          <levelMin value="INFO" />
          <levelMax value="FATAL" />
        </filter>
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="Console" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: DEBUG, message: An event at DEBUG}}
    - {log: {logger: Shop, level: INFO, message: An event at INFO}}
    - {log: {logger: Shop, level: WARN, message: An event at WARN}}
    - {log: {logger: Shop, level: ERROR, message: An event at ERROR}}
    - {log: {logger: Shop, level: FATAL, message: An event at FATAL}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        INFO  Shop - An event at INFO
        WARN  Shop - An event at WARN
        ERROR Shop - An event at ERROR
        FATAL Shop - An event at FATAL

example-one-word:
  config: |
    <log4net>
      <appender name="Console" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.StringMatchFilter">
          <stringToMatch value="database" />
        </filter>
        <filter type="log4net.Filter.DenyAllFilter" />
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="Console" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: The database is slow}}
    - {log: {logger: Shop, level: INFO, message: The ldap server answered}}
    - {log: {logger: Shop, level: INFO, message: Cart loaded}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        INFO  Shop - The database is slow

example-two-words:
  config: |
    <log4net>
      <appender name="Console" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.StringMatchFilter">
          <stringToMatch value="database" />
        </filter>
        <filter type="log4net.Filter.StringMatchFilter">
          <stringToMatch value="ldap" />
        </filter>
        <filter type="log4net.Filter.DenyAllFilter" />
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="Console" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: The database is slow}}
    - {log: {logger: Shop, level: INFO, message: The ldap server answered}}
    - {log: {logger: Shop, level: INFO, message: Cart loaded}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        INFO  Shop - The database is slow
        INFO  Shop - The ldap server answered

example-layout:
  config: |
    <log4net>
      <appender name="Console" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date [%thread] %-5level %logger [%ndc] - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="INFO" />
        <appender-ref ref="Console" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: Starting}}
    - {log: {logger: Shop, level: INFO, message: Card charged, thread: "7", ndc: [order 17, pay]}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        2026-03-14 09:26:53,589 [main] INFO  Shop [(null)] - Starting
        2026-03-14 09:26:53,589 [7] INFO  Shop [order 17 pay] - Card charged
    2.0.10-net:
      stdout: ""
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

example-loggers:
  config: |
    <log4net>
      <appender name="Console" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%-5level %logger - %message%newline" />
        </layout>
      </appender>

      <appender name="DetailFile" type="log4net.Appender.FileAppender">
        <file value="detail.log" />
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="INFO" />
        <appender-ref ref="Console" />
      </root>

      <logger name="Shop.Orders">
        <level value="DEBUG" />
        <appender-ref ref="DetailFile" />
      </logger>

      <logger name="Shop.Data" additivity="false">
        <level value="DEBUG" />
        <appender-ref ref="DetailFile" />
      </logger>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: Starting}}
    - {log: {logger: Shop.Orders, level: DEBUG, message: Cart loaded}}
    - {log: {logger: Shop.Data, level: DEBUG, message: Query sent}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        INFO  Shop - Starting
        DEBUG Shop.Orders - Cart loaded
      files:
        /app/detail.log: |
          DEBUG Shop.Orders - Cart loaded
          DEBUG Shop.Data - Query sent

example-faulty-evaluator:
  config: |
    <log4net>
      <appender name="Console" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%-5level %logger - %message%newline" />
        </layout>
      </appender>

      <appender name="Buffer" type="log4net.Appender.BufferingForwardingAppender">
        <param name="BufferSize" value="20" />
        <param name="Evaluator" type="log4net.spi.LevelEvaluator">
          <param name="Threshold" value="WARN" />
        </param>
        <appender-ref ref="Console" />
      </appender>

      <root>
        <level value="INFO" />
        <appender-ref ref="Buffer" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: Order placed}}
    - {log: {logger: Shop, level: WARN, message: Stock is low}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        INFO  Shop - Order placed
        WARN  Shop - Stock is low
      errors:
        - Failed to find type [log4net.spi.LevelEvaluator] (TypeLoadException)
    2.0.10-net:
      stdout: ""

example-params:
  config: |
    <log4net>
      <appender name="Console" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%-5level %logger - %message%newline" />
        </layout>
      </appender>

      <appender name="Buffer" type="log4net.Appender.BufferingForwardingAppender">
        <param name="BufferSize" value="20" />
        <param name="Evaluator" type="log4net.Core.LevelEvaluator">
          <param name="Threshold" value="WARN" />
        </param>
        <appender-ref ref="Console" />
      </appender>

      <root>
        <level value="INFO" />
        <appender-ref ref="Buffer" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: Order placed}}
    - {log: {logger: Shop, level: WARN, message: Stock is low}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        INFO  Shop - Order placed
        WARN  Shop - Stock is low
    2.0.10-net:
      stdout: ""
      errors:
        - "[BufferingForwardingAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

example-compact:
  config: |
    <log4net>
      <appender name="Console" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%-5level %logger - %message%newline" />
        </layout>
      </appender>

      <appender name="Buffer" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="20" />
        <evaluator type="log4net.Core.LevelEvaluator">
          <threshold value="WARN" />
        </evaluator>
        <appender-ref ref="Console" />
      </appender>

      <root>
        <level value="INFO" />
        <appender-ref ref="Buffer" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: Order placed}}
    - {log: {logger: Shop, level: WARN, message: Stock is low}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        INFO  Shop - Order placed
        WARN  Shop - Stock is low
    2.0.10-net:
      stdout: ""
      errors:
        - "[BufferingForwardingAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

lesson-first-appender-start:
  config: |
    <log4net>
      <appender name="Console" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: Shop is open}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      {}

lesson-first-appender-solution:
  config: |
    <log4net>
      <appender name="Console" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="Console" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: Shop is open}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        INFO  Shop - Shop is open

lesson-levels-start:
  config: |
    <log4net>
      <appender name="Console" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="WARN" />
        <appender-ref ref="Console" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: DEBUG, message: Cart loaded}}
    - {log: {logger: Shop, level: INFO, message: Order placed}}
    - {log: {logger: Shop, level: WARN, message: Stock is low}}
    - {log: {logger: Shop, level: ERROR, message: Card declined}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        WARN  Shop - Stock is low
        ERROR Shop - Card declined

lesson-levels-solution:
  config: |
    <log4net>
      <appender name="Console" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="INFO" />
        <appender-ref ref="Console" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: DEBUG, message: Cart loaded}}
    - {log: {logger: Shop, level: INFO, message: Order placed}}
    - {log: {logger: Shop, level: WARN, message: Stock is low}}
    - {log: {logger: Shop, level: ERROR, message: Card declined}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        INFO  Shop - Order placed
        WARN  Shop - Stock is low
        ERROR Shop - Card declined

lesson-inheritance-start:
  config: |
    <log4net>
      <appender name="Console" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="ERROR" />
        <appender-ref ref="Console" />
      </root>

      <logger name="Shop">
        <level value="INFO" />
      </logger>
    </log4net>
  steps:
    - {log: {logger: Shop.Data, level: DEBUG, message: Connection opened}}
    - {log: {logger: Shopping, level: INFO, message: List printed}}
    - {log: {logger: Shop.Orders, level: INFO, message: Order placed}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        INFO  Shop.Orders - Order placed

lesson-inheritance-solution:
  config: |
    <log4net>
      <appender name="Console" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="ERROR" />
        <appender-ref ref="Console" />
      </root>

      <logger name="Shop">
        <level value="INFO" />
      </logger>

      <logger name="Shop.Data">
        <level value="DEBUG" />
      </logger>
    </log4net>
  steps:
    - {log: {logger: Shop.Data, level: DEBUG, message: Connection opened}}
    - {log: {logger: Shopping, level: INFO, message: List printed}}
    - {log: {logger: Shop.Orders, level: INFO, message: Order placed}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        DEBUG Shop.Data - Connection opened
        INFO  Shop.Orders - Order placed

lesson-additivity-start:
  config: |
    <log4net>
      <appender name="Console" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%-5level %logger - %message%newline" />
        </layout>
      </appender>

      <appender name="OrderFile" type="log4net.Appender.FileAppender">
        <file value="orders.log" />
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="INFO" />
        <appender-ref ref="Console" />
      </root>

      <logger name="Shop">
        <level value="INFO" />
        <appender-ref ref="Console" />
        <appender-ref ref="OrderFile" />
      </logger>
    </log4net>
  steps:
    - {log: {logger: Billing, level: INFO, message: Invoice sent}}
    - {log: {logger: Shop, level: INFO, message: Order placed}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        INFO  Billing - Invoice sent
        INFO  Shop - Order placed
        INFO  Shop - Order placed
      files:
        /app/orders.log: |
          INFO  Shop - Order placed

lesson-additivity-solution:
  config: |
    <log4net>
      <appender name="Console" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%-5level %logger - %message%newline" />
        </layout>
      </appender>

      <appender name="OrderFile" type="log4net.Appender.FileAppender">
        <file value="orders.log" />
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="INFO" />
        <appender-ref ref="Console" />
      </root>

      <logger name="Shop">
        <level value="INFO" />
        <appender-ref ref="OrderFile" />
      </logger>
    </log4net>
  steps:
    - {log: {logger: Billing, level: INFO, message: Invoice sent}}
    - {log: {logger: Shop, level: INFO, message: Order placed}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        INFO  Billing - Invoice sent
        INFO  Shop - Order placed
      files:
        /app/orders.log: |
          INFO  Shop - Order placed

lesson-root-level-start:
  config: |
    <log4net>
      <appender name="Console" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%-5level %logger - %message%newline" />
        </layout>
      </appender>

      <appender name="SqlFile" type="log4net.Appender.FileAppender">
        <file value="sql.log" />
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="ERROR" />
        <appender-ref ref="Console" />
      </root>

      <logger name="Shop.Data">
        <level value="DEBUG" />
        <appender-ref ref="SqlFile" />
      </logger>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders, level: ERROR, message: Card declined}}
    - {log: {logger: Shop.Data, level: DEBUG, message: Query sent}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        ERROR Shop.Orders - Card declined
        DEBUG Shop.Data - Query sent
      files:
        /app/sql.log: |
          DEBUG Shop.Data - Query sent

lesson-root-level-solution:
  config: |
    <log4net>
      <appender name="Console" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%-5level %logger - %message%newline" />
        </layout>
      </appender>

      <appender name="SqlFile" type="log4net.Appender.FileAppender">
        <file value="sql.log" />
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="ERROR" />
        <appender-ref ref="Console" />
      </root>

      <logger name="Shop.Data" additivity="false">
        <level value="DEBUG" />
        <appender-ref ref="SqlFile" />
      </logger>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders, level: ERROR, message: Card declined}}
    - {log: {logger: Shop.Data, level: DEBUG, message: Query sent}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        ERROR Shop.Orders - Card declined
      files:
        /app/sql.log: |
          DEBUG Shop.Data - Query sent

lesson-thresholds-start:
  config: |
    <log4net>
      <appender name="Console" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%-5level %logger - %message%newline" />
        </layout>
      </appender>

      <appender name="DetailFile" type="log4net.Appender.FileAppender">
        <file value="detail.log" />
        <threshold value="DEBUG" />
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="WARN" />
        <appender-ref ref="Console" />
        <appender-ref ref="DetailFile" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: WARN, message: Stock is low}}
    - {log: {logger: Shop, level: INFO, message: Order placed}}
    - {log: {logger: Shop, level: DEBUG, message: Cart loaded}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        WARN  Shop - Stock is low
      files:
        /app/detail.log: |
          WARN  Shop - Stock is low

lesson-thresholds-solution:
  config: |
    <log4net>
      <appender name="Console" type="log4net.Appender.ConsoleAppender">
        <threshold value="WARN" />
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%-5level %logger - %message%newline" />
        </layout>
      </appender>

      <appender name="DetailFile" type="log4net.Appender.FileAppender">
        <file value="detail.log" />
        <threshold value="DEBUG" />
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="Console" />
        <appender-ref ref="DetailFile" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: WARN, message: Stock is low}}
    - {log: {logger: Shop, level: INFO, message: Order placed}}
    - {log: {logger: Shop, level: DEBUG, message: Cart loaded}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        WARN  Shop - Stock is low
      files:
        /app/detail.log: |
          WARN  Shop - Stock is low
          INFO  Shop - Order placed
          DEBUG Shop - Cart loaded

lesson-filters-start:
  config: |
    <log4net>
      <appender name="Console" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.StringMatchFilter">
          <stringToMatch value="Payment" />
        </filter>
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="Console" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: Payment received}}
    - {log: {logger: Shop, level: INFO, message: Refund issued}}
    - {log: {logger: Shop, level: INFO, message: Cart loaded}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        INFO  Shop - Payment received
        INFO  Shop - Refund issued
        INFO  Shop - Cart loaded

lesson-filters-solution:
  config: |
    <log4net>
      <appender name="Console" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.StringMatchFilter">
          <stringToMatch value="Payment" />
        </filter>
        <filter type="log4net.Filter.StringMatchFilter">
          <stringToMatch value="Refund" />
        </filter>
        <filter type="log4net.Filter.DenyAllFilter" />
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="Console" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: Payment received}}
    - {log: {logger: Shop, level: INFO, message: Refund issued}}
    - {log: {logger: Shop, level: INFO, message: Cart loaded}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        INFO  Shop - Payment received
        INFO  Shop - Refund issued

lesson-patterns-start:
  config: |
    <log4net>
      <appender name="Console" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%level:%message" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="Console" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders, level: INFO, message: Placed}}
    - {log: {logger: Shop.Cards, level: ERROR, message: Declined}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: INFO:PlacedERROR:Declined

lesson-patterns-solution:
  config: |
    <log4net>
      <appender name="Console" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%-5level [%logger{1}] %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="Console" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders, level: INFO, message: Placed}}
    - {log: {logger: Shop.Cards, level: ERROR, message: Declined}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        INFO  [Orders] Placed
        ERROR [Cards] Declined

lesson-rolling-start:
  config: |
    <log4net>
      <appender name="ShopFile" type="log4net.Appender.RollingFileAppender">
        <file value="shop.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="1KB" />
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%message%newline" />
        </layout>
      </appender>

      <root>
        <level value="INFO" />
        <appender-ref ref="ShopFile" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "Order {n} was packed and handed to the courier"}, repeat: 80}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/shop.log: |
          Order 70 was packed and handed to the courier
          Order 71 was packed and handed to the courier
          Order 72 was packed and handed to the courier
          Order 73 was packed and handed to the courier
          Order 74 was packed and handed to the courier
          Order 75 was packed and handed to the courier
          Order 76 was packed and handed to the courier
          Order 77 was packed and handed to the courier
          Order 78 was packed and handed to the courier
          Order 79 was packed and handed to the courier
          Order 80 was packed and handed to the courier

lesson-rolling-solution:
  config: |
    <log4net>
      <appender name="ShopFile" type="log4net.Appender.RollingFileAppender">
        <file value="shop.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="1KB" />
        <maxSizeRollBackups value="2" />
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%message%newline" />
        </layout>
      </appender>

      <root>
        <level value="INFO" />
        <appender-ref ref="ShopFile" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "Order {n} was packed and handed to the courier"}, repeat: 80}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/shop.log: |
          Order 70 was packed and handed to the courier
          Order 71 was packed and handed to the courier
          Order 72 was packed and handed to the courier
          Order 73 was packed and handed to the courier
          Order 74 was packed and handed to the courier
          Order 75 was packed and handed to the courier
          Order 76 was packed and handed to the courier
          Order 77 was packed and handed to the courier
          Order 78 was packed and handed to the courier
          Order 79 was packed and handed to the courier
          Order 80 was packed and handed to the courier
        /app/shop.log.1: |
          Order 47 was packed and handed to the courier
          Order 48 was packed and handed to the courier
          Order 49 was packed and handed to the courier
          Order 50 was packed and handed to the courier
          Order 51 was packed and handed to the courier
          Order 52 was packed and handed to the courier
          Order 53 was packed and handed to the courier
          Order 54 was packed and handed to the courier
          Order 55 was packed and handed to the courier
          Order 56 was packed and handed to the courier
          Order 57 was packed and handed to the courier
          Order 58 was packed and handed to the courier
          Order 59 was packed and handed to the courier
          Order 60 was packed and handed to the courier
          Order 61 was packed and handed to the courier
          Order 62 was packed and handed to the courier
          Order 63 was packed and handed to the courier
          Order 64 was packed and handed to the courier
          Order 65 was packed and handed to the courier
          Order 66 was packed and handed to the courier
          Order 67 was packed and handed to the courier
          Order 68 was packed and handed to the courier
          Order 69 was packed and handed to the courier
        /app/shop.log.2: |
          Order 24 was packed and handed to the courier
          Order 25 was packed and handed to the courier
          Order 26 was packed and handed to the courier
          Order 27 was packed and handed to the courier
          Order 28 was packed and handed to the courier
          Order 29 was packed and handed to the courier
          Order 30 was packed and handed to the courier
          Order 31 was packed and handed to the courier
          Order 32 was packed and handed to the courier
          Order 33 was packed and handed to the courier
          Order 34 was packed and handed to the courier
          Order 35 was packed and handed to the courier
          Order 36 was packed and handed to the courier
          Order 37 was packed and handed to the courier
          Order 38 was packed and handed to the courier
          Order 39 was packed and handed to the courier
          Order 40 was packed and handed to the courier
          Order 41 was packed and handed to the courier
          Order 42 was packed and handed to the courier
          Order 43 was packed and handed to the courier
          Order 44 was packed and handed to the courier
          Order 45 was packed and handed to the courier
          Order 46 was packed and handed to the courier

lesson-buffers-start:
  config: |
    <log4net>
      <appender name="Mail" type="log4net.Appender.SmtpAppender">
        <to value="ops@example.com" />
        <from value="shop@example.com" />
        <subject value="Shop error" />
        <smtpHost value="mail.example.com" />
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="INFO" />
        <appender-ref ref="Mail" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: Shop is open}}
    - {log: {logger: Shop, level: INFO, message: Cart loaded}}
    - {log: {logger: Shop, level: INFO, message: Card entered}}
    - {log: {logger: Shop, level: ERROR, message: Card declined}}
    - {log: {logger: Shop, level: INFO, message: All is well}, repeat: 5}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      mail:
        - {appender: Mail, to: ops@example.com, from: shop@example.com, subject: Shop error, body: "INFO  Shop - Shop is open\nINFO  Shop - Cart loaded\nINFO  Shop - Card entered\nERROR Shop - Card declined\nINFO  Shop - All is well\nINFO  Shop - All is well\nINFO  Shop - All is well\nINFO  Shop - All is well\nINFO  Shop - All is well\n"}
    2.0.8..2.0.10-net:
      mail: []
      errors:
        - Could not create Appender [Mail] of type [log4net.Appender.SmtpAppender]. Reported error follows. (TypeLoadException)

lesson-buffers-solution:
  config: |
    <log4net>
      <appender name="Mail" type="log4net.Appender.SmtpAppender">
        <to value="ops@example.com" />
        <from value="shop@example.com" />
        <subject value="Shop error" />
        <smtpHost value="mail.example.com" />
        <bufferSize value="3" />
        <lossy value="true" />
        <evaluator type="log4net.Core.LevelEvaluator">
          <threshold value="ERROR" />
        </evaluator>
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="INFO" />
        <appender-ref ref="Mail" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: Shop is open}}
    - {log: {logger: Shop, level: INFO, message: Cart loaded}}
    - {log: {logger: Shop, level: INFO, message: Card entered}}
    - {log: {logger: Shop, level: ERROR, message: Card declined}}
    - {log: {logger: Shop, level: INFO, message: All is well}, repeat: 5}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      mail:
        - {appender: Mail, to: ops@example.com, from: shop@example.com, subject: Shop error, body: "INFO  Shop - Cart loaded\nINFO  Shop - Card entered\nERROR Shop - Card declined\n"}
    2.0.8..2.0.10-net:
      mail: []
      errors:
        - Could not create Appender [Mail] of type [log4net.Appender.SmtpAppender]. Reported error follows. (TypeLoadException)

lesson-reloading-start:
  config: |
    <log4net>
      <appender name="Console" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="INFO" />
        <appender-ref ref="Console" />
      </root>
    </log4net>
  steps:
    - reload: |
        <log4net update="Overwrite">
          <appender name="Console" type="log4net.Appender.ConsoleAppender">
            <layout type="log4net.Layout.PatternLayout">
              <conversionPattern value="%-5level %logger - %message%newline" />
            </layout>
          </appender>

          <root>
            <level value="INFO" />
            <appender-ref ref="Console" />
          </root>

          <logger name="Shop.Data">
            <level value="DEBUG" />
          </logger>
        </log4net>
    - {log: {logger: Shop.Data, level: DEBUG, message: Yesterday’s query}}
    - reload: |
        <log4net>
          <appender name="Console" type="log4net.Appender.ConsoleAppender">
            <layout type="log4net.Layout.PatternLayout">
              <conversionPattern value="%-5level %logger - %message%newline" />
            </layout>
          </appender>

          <root>
            <level value="INFO" />
            <appender-ref ref="Console" />
          </root>
        </log4net>
    - {log: {logger: Shop.Data, level: INFO, message: Database ready}}
    - {log: {logger: Shop.Data, level: DEBUG, message: Today’s query}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        DEBUG Shop.Data - Yesterday’s query
        INFO  Shop.Data - Database ready
        DEBUG Shop.Data - Today’s query

lesson-reloading-solution:
  config: |
    <log4net update="Overwrite">
      <appender name="Console" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="INFO" />
        <appender-ref ref="Console" />
      </root>
    </log4net>
  steps:
    - reload: |
        <log4net update="Overwrite">
          <appender name="Console" type="log4net.Appender.ConsoleAppender">
            <layout type="log4net.Layout.PatternLayout">
              <conversionPattern value="%-5level %logger - %message%newline" />
            </layout>
          </appender>

          <root>
            <level value="INFO" />
            <appender-ref ref="Console" />
          </root>

          <logger name="Shop.Data">
            <level value="DEBUG" />
          </logger>
        </log4net>
    - {log: {logger: Shop.Data, level: DEBUG, message: Yesterday’s query}}
    - reload: |
        <log4net update="Overwrite">
          <appender name="Console" type="log4net.Appender.ConsoleAppender">
            <layout type="log4net.Layout.PatternLayout">
              <conversionPattern value="%-5level %logger - %message%newline" />
            </layout>
          </appender>

          <root>
            <level value="INFO" />
            <appender-ref ref="Console" />
          </root>
        </log4net>
    - {log: {logger: Shop.Data, level: INFO, message: Database ready}}
    - {log: {logger: Shop.Data, level: DEBUG, message: Today’s query}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        DEBUG Shop.Data - Yesterday’s query
        INFO  Shop.Data - Database ready
