basic-console:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%-4timestamp [%thread] %-5level %logger %ndc - %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: MyApp, level: INFO, message: Entering application.}}
    - {wait: 36}
    - {log: {logger: Com.Foo.Bar, level: DEBUG, message: Did it again!}}
    - {wait: 15}
    - {log: {logger: MyApp, level: INFO, message: Exiting application.}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        0    [main] INFO  MyApp (null) - Entering application.
        36   [main] DEBUG Com.Foo.Bar (null) - Did it again!
        51   [main] INFO  MyApp (null) - Exiting application.
    2.0.10-net:
      stdout: ""
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

console-and-rolling-file:
  config: |
    <log4net>
      <appender name="Console" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%5level [%thread] (%file:%line) - %message%newline" /></layout>
      </appender>
      <appender name="RollingFile" type="log4net.Appender.RollingFileAppender">
        <file value="example.log" />
        <appendToFile value="true" />
        <maximumFileSize value="1KB" />
        <maxSizeRollBackups value="2" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %thread %logger - %message%newline" /></layout>
      </appender>
      <root><level value="DEBUG" /><appender-ref ref="Console" /><appender-ref ref="RollingFile" /></root>
    </log4net>
  steps:
    - {log: {logger: MyApp, level: INFO, message: Entering application.}}
    - {wait: 36}
    - {log: {logger: Com.Foo.Bar, level: DEBUG, message: Did it again!}}
    - {wait: 15}
    - {log: {logger: MyApp, level: INFO, message: Exiting application.}}
    - {log: {logger: Shop, level: INFO, message: "event {n} .............................."}, repeat: 70}
  expected:
    2.0.0..3.6.0-netfx 2.0.10..3.6.0-net:
      stdout: " INFO [main] (/src/Bar.cs:42) - Entering application.\nDEBUG [main] (/src/Bar.cs:42) - Did it again!\n INFO [main] (/src/Bar.cs:42) - Exiting application.\n INFO [main] (/src/Bar.cs:42) - event 1 ..............................\n INFO [main] (/src/Bar.cs:42) - event 2 ..............................\n INFO [main] (/src/Bar.cs:42) - event 3 ..............................\n INFO [main] (/src/Bar.cs:42) - event 4 ..............................\n INFO [main] (/src/Bar.cs:42) - event 5 ..............................\n INFO [main] (/src/Bar.cs:42) - event 6 ..............................\n INFO [main] (/src/Bar.cs:42) - event 7 ..............................\n INFO [main] (/src/Bar.cs:42) - event 8 ..............................\n INFO [main] (/src/Bar.cs:42) - event 9 ..............................\n INFO [main] (/src/Bar.cs:42) - event 10 ..............................\n INFO [main] (/src/Bar.cs:42) - event 11 ..............................\n INFO [main] (/src/Bar.cs:42) - event 12 ..............................\n INFO [main] (/src/Bar.cs:42) - event 13 ..............................\n INFO [main] (/src/Bar.cs:42) - event 14 ..............................\n INFO [main] (/src/Bar.cs:42) - event 15 ..............................\n INFO [main] (/src/Bar.cs:42) - event 16 ..............................\n INFO [main] (/src/Bar.cs:42) - event 17 ..............................\n INFO [main] (/src/Bar.cs:42) - event 18 ..............................\n INFO [main] (/src/Bar.cs:42) - event 19 ..............................\n INFO [main] (/src/Bar.cs:42) - event 20 ..............................\n INFO [main] (/src/Bar.cs:42) - event 21 ..............................\n INFO [main] (/src/Bar.cs:42) - event 22 ..............................\n INFO [main] (/src/Bar.cs:42) - event 23 ..............................\n INFO [main] (/src/Bar.cs:42) - event 24 ..............................\n INFO [main] (/src/Bar.cs:42) - event 25 ..............................\n INFO [main] (/src/Bar.cs:42) - event 26 ..............................\n INFO [main] (/src/Bar.cs:42) - event 27 ..............................\n INFO [main] (/src/Bar.cs:42) - event 28 ..............................\n INFO [main] (/src/Bar.cs:42) - event 29 ..............................\n INFO [main] (/src/Bar.cs:42) - event 30 ..............................\n INFO [main] (/src/Bar.cs:42) - event 31 ..............................\n INFO [main] (/src/Bar.cs:42) - event 32 ..............................\n INFO [main] (/src/Bar.cs:42) - event 33 ..............................\n INFO [main] (/src/Bar.cs:42) - event 34 ..............................\n INFO [main] (/src/Bar.cs:42) - event 35 ..............................\n INFO [main] (/src/Bar.cs:42) - event 36 ..............................\n INFO [main] (/src/Bar.cs:42) - event 37 ..............................\n INFO [main] (/src/Bar.cs:42) - event 38 ..............................\n INFO [main] (/src/Bar.cs:42) - event 39 ..............................\n INFO [main] (/src/Bar.cs:42) - event 40 ..............................\n INFO [main] (/src/Bar.cs:42) - event 41 ..............................\n INFO [main] (/src/Bar.cs:42) - event 42 ..............................\n INFO [main] (/src/Bar.cs:42) - event 43 ..............................\n INFO [main] (/src/Bar.cs:42) - event 44 ..............................\n INFO [main] (/src/Bar.cs:42) - event 45 ..............................\n INFO [main] (/src/Bar.cs:42) - event 46 ..............................\n INFO [main] (/src/Bar.cs:42) - event 47 ..............................\n INFO [main] (/src/Bar.cs:42) - event 48 ..............................\n INFO [main] (/src/Bar.cs:42) - event 49 ..............................\n INFO [main] (/src/Bar.cs:42) - event 50 ..............................\n INFO [main] (/src/Bar.cs:42) - event 51 ..............................\n INFO [main] (/src/Bar.cs:42) - event 52 ..............................\n INFO [main] (/src/Bar.cs:42) - event 53 ..............................\n INFO [main] (/src/Bar.cs:42) - event 54 ..............................\n INFO [main] (/src/Bar.cs:42) - event 55 ..............................\n INFO [main] (/src/Bar.cs:42) - event 56 ..............................\n INFO [main] (/src/Bar.cs:42) - event 57 ..............................\n INFO [main] (/src/Bar.cs:42) - event 58 ..............................\n INFO [main] (/src/Bar.cs:42) - event 59 ..............................\n INFO [main] (/src/Bar.cs:42) - event 60 ..............................\n INFO [main] (/src/Bar.cs:42) - event 61 ..............................\n INFO [main] (/src/Bar.cs:42) - event 62 ..............................\n INFO [main] (/src/Bar.cs:42) - event 63 ..............................\n INFO [main] (/src/Bar.cs:42) - event 64 ..............................\n INFO [main] (/src/Bar.cs:42) - event 65 ..............................\n INFO [main] (/src/Bar.cs:42) - event 66 ..............................\n INFO [main] (/src/Bar.cs:42) - event 67 ..............................\n INFO [main] (/src/Bar.cs:42) - event 68 ..............................\n INFO [main] (/src/Bar.cs:42) - event 69 ..............................\n INFO [main] (/src/Bar.cs:42) - event 70 ..............................\n"
      files:
        /app/example.log: |
          INFO main Shop - event 54 ..............................
          INFO main Shop - event 55 ..............................
          INFO main Shop - event 56 ..............................
          INFO main Shop - event 57 ..............................
          INFO main Shop - event 58 ..............................
          INFO main Shop - event 59 ..............................
          INFO main Shop - event 60 ..............................
          INFO main Shop - event 61 ..............................
          INFO main Shop - event 62 ..............................
          INFO main Shop - event 63 ..............................
          INFO main Shop - event 64 ..............................
          INFO main Shop - event 65 ..............................
          INFO main Shop - event 66 ..............................
          INFO main Shop - event 67 ..............................
          INFO main Shop - event 68 ..............................
          INFO main Shop - event 69 ..............................
          INFO main Shop - event 70 ..............................
        /app/example.log.1: |
          INFO main Shop - event 36 ..............................
          INFO main Shop - event 37 ..............................
          INFO main Shop - event 38 ..............................
          INFO main Shop - event 39 ..............................
          INFO main Shop - event 40 ..............................
          INFO main Shop - event 41 ..............................
          INFO main Shop - event 42 ..............................
          INFO main Shop - event 43 ..............................
          INFO main Shop - event 44 ..............................
          INFO main Shop - event 45 ..............................
          INFO main Shop - event 46 ..............................
          INFO main Shop - event 47 ..............................
          INFO main Shop - event 48 ..............................
          INFO main Shop - event 49 ..............................
          INFO main Shop - event 50 ..............................
          INFO main Shop - event 51 ..............................
          INFO main Shop - event 52 ..............................
          INFO main Shop - event 53 ..............................
        /app/example.log.2: |
          INFO main Shop - event 18 ..............................
          INFO main Shop - event 19 ..............................
          INFO main Shop - event 20 ..............................
          INFO main Shop - event 21 ..............................
          INFO main Shop - event 22 ..............................
          INFO main Shop - event 23 ..............................
          INFO main Shop - event 24 ..............................
          INFO main Shop - event 25 ..............................
          INFO main Shop - event 26 ..............................
          INFO main Shop - event 27 ..............................
          INFO main Shop - event 28 ..............................
          INFO main Shop - event 29 ..............................
          INFO main Shop - event 30 ..............................
          INFO main Shop - event 31 ..............................
          INFO main Shop - event 32 ..............................
          INFO main Shop - event 33 ..............................
          INFO main Shop - event 34 ..............................
          INFO main Shop - event 35 ..............................
    2.0.8-net:
      stdout: " INFO [main] (?:?) - Entering application.\nDEBUG [main] (?:?) - Did it again!\n INFO [main] (?:?) - Exiting application.\n INFO [main] (?:?) - event 1 ..............................\n INFO [main] (?:?) - event 2 ..............................\n INFO [main] (?:?) - event 3 ..............................\n INFO [main] (?:?) - event 4 ..............................\n INFO [main] (?:?) - event 5 ..............................\n INFO [main] (?:?) - event 6 ..............................\n INFO [main] (?:?) - event 7 ..............................\n INFO [main] (?:?) - event 8 ..............................\n INFO [main] (?:?) - event 9 ..............................\n INFO [main] (?:?) - event 10 ..............................\n INFO [main] (?:?) - event 11 ..............................\n INFO [main] (?:?) - event 12 ..............................\n INFO [main] (?:?) - event 13 ..............................\n INFO [main] (?:?) - event 14 ..............................\n INFO [main] (?:?) - event 15 ..............................\n INFO [main] (?:?) - event 16 ..............................\n INFO [main] (?:?) - event 17 ..............................\n INFO [main] (?:?) - event 18 ..............................\n INFO [main] (?:?) - event 19 ..............................\n INFO [main] (?:?) - event 20 ..............................\n INFO [main] (?:?) - event 21 ..............................\n INFO [main] (?:?) - event 22 ..............................\n INFO [main] (?:?) - event 23 ..............................\n INFO [main] (?:?) - event 24 ..............................\n INFO [main] (?:?) - event 25 ..............................\n INFO [main] (?:?) - event 26 ..............................\n INFO [main] (?:?) - event 27 ..............................\n INFO [main] (?:?) - event 28 ..............................\n INFO [main] (?:?) - event 29 ..............................\n INFO [main] (?:?) - event 30 ..............................\n INFO [main] (?:?) - event 31 ..............................\n INFO [main] (?:?) - event 32 ..............................\n INFO [main] (?:?) - event 33 ..............................\n INFO [main] (?:?) - event 34 ..............................\n INFO [main] (?:?) - event 35 ..............................\n INFO [main] (?:?) - event 36 ..............................\n INFO [main] (?:?) - event 37 ..............................\n INFO [main] (?:?) - event 38 ..............................\n INFO [main] (?:?) - event 39 ..............................\n INFO [main] (?:?) - event 40 ..............................\n INFO [main] (?:?) - event 41 ..............................\n INFO [main] (?:?) - event 42 ..............................\n INFO [main] (?:?) - event 43 ..............................\n INFO [main] (?:?) - event 44 ..............................\n INFO [main] (?:?) - event 45 ..............................\n INFO [main] (?:?) - event 46 ..............................\n INFO [main] (?:?) - event 47 ..............................\n INFO [main] (?:?) - event 48 ..............................\n INFO [main] (?:?) - event 49 ..............................\n INFO [main] (?:?) - event 50 ..............................\n INFO [main] (?:?) - event 51 ..............................\n INFO [main] (?:?) - event 52 ..............................\n INFO [main] (?:?) - event 53 ..............................\n INFO [main] (?:?) - event 54 ..............................\n INFO [main] (?:?) - event 55 ..............................\n INFO [main] (?:?) - event 56 ..............................\n INFO [main] (?:?) - event 57 ..............................\n INFO [main] (?:?) - event 58 ..............................\n INFO [main] (?:?) - event 59 ..............................\n INFO [main] (?:?) - event 60 ..............................\n INFO [main] (?:?) - event 61 ..............................\n INFO [main] (?:?) - event 62 ..............................\n INFO [main] (?:?) - event 63 ..............................\n INFO [main] (?:?) - event 64 ..............................\n INFO [main] (?:?) - event 65 ..............................\n INFO [main] (?:?) - event 66 ..............................\n INFO [main] (?:?) - event 67 ..............................\n INFO [main] (?:?) - event 68 ..............................\n INFO [main] (?:?) - event 69 ..............................\n INFO [main] (?:?) - event 70 ..............................\n"

evaluator-in-old-namespace:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="4" />
        <lossy value="true" />
        <evaluator type="log4net.spi.LevelEvaluator"><threshold value="WARN" /></evaluator>
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="Now" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="logged %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="Now" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "step {n}"}, repeat: 7}
    - {log: {logger: Shop, level: ERROR, message: failed}}
    - {log: {logger: Shop, level: INFO, message: "after {n}"}, repeat: 2}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        logged step 1
        logged step 2
        logged step 3
        logged step 4
        logged step 5
        logged step 6
        logged step 7
        logged failed
        logged after 1
        logged after 2
      errors:
        - Failed to find type [log4net.spi.LevelEvaluator] (TypeLoadException)

evaluator-in-param-syntax:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="4" />
        <lossy value="true" />
        <param name="evaluator" type="log4net.Core.LevelEvaluator"><param name="Threshold" value="WARN" /></param>
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="Now" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="logged %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="Now" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "step {n}"}, repeat: 7}
    - {log: {logger: Shop, level: ERROR, message: failed}}
    - {log: {logger: Shop, level: INFO, message: "after {n}"}, repeat: 2}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        logged step 1
        logged step 2
        logged step 3
        logged step 4
        logged step 5
        logged step 6
        logged step 7
        logged failed
        A: INFO  Shop - step 5
        A: INFO  Shop - step 6
        A: INFO  Shop - step 7
        A: ERROR Shop - failed
        logged after 1
        logged after 2
    2.0.10-net:
      stdout: |
        logged step 1
        logged step 2
        logged step 3
        logged step 4
        logged step 5
        logged step 6
        logged step 7
        logged failed
        logged after 1
        logged after 2
      errors:
        - "[BufferingForwardingAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

inside-app-config:
  config: |
    <?xml version="1.0" encoding="utf-8" ?>
    <configuration>
    <configSections><section name="log4net" type="log4net.Config.Log4NetConfigurationSectionHandler, log4net" /></configSections>
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
    </log4net>
    </configuration>
  steps:
    - {log: {logger: MyApp, level: INFO, message: Entering application.}}
    - {wait: 36}
    - {log: {logger: Com.Foo.Bar, level: DEBUG, message: Did it again!}}
    - {wait: 15}
    - {log: {logger: MyApp, level: INFO, message: Exiting application.}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        A: INFO  MyApp - Entering application.
        A: INFO  MyApp - Exiting application.

keep-only-matches:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.StringMatchFilter"><stringToMatch value="card" /></filter>
        <filter type="log4net.Filter.StringMatchFilter"><stringToMatch value="order" /></filter>
        <filter type="log4net.Filter.DenyAllFilter"></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: card declined}}
    - {log: {logger: Shop, level: INFO, message: Card accepted}}
    - {log: {logger: Shop, level: INFO, message: order 1234 shipped}}
    - {log: {logger: Shop, level: INFO, message: heartbeat}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        A: INFO  Shop - card declined
        A: INFO  Shop - order 1234 shipped

level-range:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.LevelRangeFilter"><levelMin value="INFO" /><levelMax value="FATAL" /></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: DEBUG, message: Shop DEBUG}}
    - {log: {logger: Shop, level: INFO, message: Shop INFO}}
    - {log: {logger: Shop, level: WARN, message: Shop WARN}}
    - {log: {logger: Shop, level: ERROR, message: Shop ERROR}}
    - {log: {logger: Shop, level: FATAL, message: Shop FATAL}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        A: INFO  Shop - Shop INFO
        A: WARN  Shop - Shop WARN
        A: ERROR Shop - Shop ERROR
        A: FATAL Shop - Shop FATAL

silence-a-namespace:
  config: |
    <log4net>
      <appender name="A1" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date [%thread] %-5level %logger %ndc - %message%newline" /></layout>
      </appender>
      <root><level value="DEBUG" /><appender-ref ref="A1" /></root>
      <logger name="Com.Foo"><level value="WARN" /></logger>
    </log4net>
  steps:
    - {log: {logger: MyApp, level: INFO, message: Entering application.}}
    - {wait: 36}
    - {log: {logger: Com.Foo.Bar, level: DEBUG, message: Did it again!}}
    - {wait: 15}
    - {log: {logger: MyApp, level: INFO, message: Exiting application.}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        2026-03-14 09:26:53,589 [main] INFO  MyApp (null) - Entering application.
        2026-03-14 09:26:53,640 [main] INFO  MyApp (null) - Exiting application.
    2.0.10-net:
      stdout: ""
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"
