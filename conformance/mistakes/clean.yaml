app-config: |
  <configuration>
  <configSections><section name="log4net" type="log4net.Config.Log4NetConfigurationSectionHandler, log4net" /></configSections>
  <startup />
  <log4net>
    <appender name="A" type="log4net.Appender.ConsoleAppender">
      <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
    </appender>
    <root><level value="INFO" /><appender-ref ref="A" /></root>
  </log4net>

  </configuration>
console: |
  <log4net>
    <appender name="A" type="log4net.Appender.ConsoleAppender">
      <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
    </appender>
    <root><level value="INFO" /><appender-ref ref="A" /></root>
  </log4net>
custom-level: |
  <log4net update="Overwrite">
    <level><name value="AUDIT" /><value value="45000" /></level>
    <appender name="A" type="log4net.Appender.ConsoleAppender">
      <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
    </appender>
    <root><level value="AUDIT" /><appender-ref ref="A" /></root>
  </log4net>
exclude-one-logger: |
  <log4net>
    <appender name="A" type="log4net.Appender.ConsoleAppender">
      <filter type="log4net.Filter.LoggerMatchFilter"><loggerToMatch value="Shop.Health" /><acceptOnMatch value="false" /></filter>
      <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
    </appender>
    <root><level value="INFO" /><appender-ref ref="A" /></root>
  </log4net>
lead-up-on-error: |
  <log4net>
    <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
      <bufferSize value="50" />
      <lossy value="true" />
      <evaluator type="log4net.Core.LevelEvaluator"><threshold value="ERROR" /></evaluator>
      <appender-ref ref="A" />
    </appender>
    <appender name="A" type="log4net.Appender.ConsoleAppender">
      <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
    </appender>
    <root><level value="INFO" /><appender-ref ref="B" /></root>
  </log4net>
range-then-deny: |
  <log4net>
    <appender name="A" type="log4net.Appender.ConsoleAppender">
      <filter type="log4net.Filter.LevelRangeFilter"><levelMin value="WARN" /><levelMax value="FATAL" /></filter>
      <filter type="log4net.Filter.DenyAllFilter"></filter>
      <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
    </appender>
    <root><level value="INFO" /><appender-ref ref="A" /></root>
  </log4net>
short-converters: |
  <log4net>
    <appender name="A" type="log4net.Appender.ConsoleAppender">
      <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%d{HH:mm:ss,fff} [%t] %-5p %c{1} %rms - %m%n" /></layout>
    </appender>
    <root><level value="INFO" /><appender-ref ref="A" /></root>
  </log4net>
split-by-namespace: |
  <log4net>
    <appender name="A" type="log4net.Appender.ConsoleAppender">
      <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
    </appender>
    <appender name="Sql" type="log4net.Appender.RollingFileAppender">
      <file value="logs/sql.log" />
      <rollingStyle value="Size" />
      <maximumFileSize value="10MB" />
      <maxSizeRollBackups value="5" />
      <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date %-5level %logger - %message%newline" /></layout>
    </appender>
    <root><level value="INFO" /><appender-ref ref="A" /></root>
    <logger name="Shop.Data" additivity="false"><level value="DEBUG" /><appender-ref ref="Sql" /></logger>
    <logger name="Chatty" additivity="false"><level value="OFF" /></logger>
  </log4net>
wrapped-for-direct-reading: |
  <configuration>
  <log4net>
    <appender name="A" type="log4net.Appender.ConsoleAppender">
      <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
    </appender>
    <root><level value="INFO" /><appender-ref ref="A" /></root>
  </log4net>

  </configuration>
