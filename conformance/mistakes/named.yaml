malformed-xml:
  severity: error
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger & more - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
    </log4net>
no-log4net-element:
  severity: error
  config: |
    <Log4Net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
    </Log4Net>
several-log4net-elements:
  severity: error
  config: |
    <configuration>
    <configSections><section name="log4net" type="log4net.Config.Log4NetConfigurationSectionHandler, log4net" /></configSections>
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
    </log4net>

    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
    </log4net>

    </configuration>
section-not-declared:
  severity: warning
  config: |
    <configuration>
    <startup />
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
    </log4net>

    </configuration>
config-sections-not-first:
  severity: warning
  config: |
    <configuration>
    <startup />
    <configSections><section name="log4net" type="log4net.Config.Log4NetConfigurationSectionHandler, log4net" /></configSections>
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
    </log4net>

    </configuration>
unknown-appender-ref:
  severity: error
  config: |
    <log4net>
      <appender name="Console" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="Console: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="console" /></root>
    </log4net>
duplicate-appender-name:
  severity: warning
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
    </log4net>
unused-appender:
  severity: hint
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="F" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
    </log4net>
forwarding-cycle:
  severity: error
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ForwardingAppender">
        <appender-ref ref="B" />
      </appender>
      <appender name="B" type="log4net.Appender.ForwardingAppender">
        <appender-ref ref="A" />
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
    </log4net>
unknown-type:
  severity: error
  config: |
    <log4net>
      <appender name="A" type="log4net.Appenders.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
    </log4net>
foreign-type:
  severity: hint
  config: |
    <log4net>
      <appender name="A" type="Shop.Logging.QueueAppender, Shop"><queue value="logs" /></appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
    </log4net>
unknown-property:
  severity: error
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <apendToFile value="false" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
    </log4net>
invalid-value:
  severity: error
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="a.log" />
        <rollingStyle value="Daily" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
    </log4net>
unknown-level:
  severity: error
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="WARNING" /><appender-ref ref="A" /></root>
    </log4net>
fails-to-load:
  severity: error
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.StringMatchFilter"><regexToMatch value="*card(" /></filter>
        <filter type="log4net.Filter.DenyAllFilter"></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
    </log4net>
ignored-attribute:
  severity: warning
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
      <logger name="Shop" level="ERROR" />
    </log4net>
setting-repeated:
  severity: warning
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <maxSizeRollBackups value="9" />
        <file value="a.log" />
        <maxSizeRollBackups value="3" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
    </log4net>
missing-layout:
  severity: error
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
    </log4net>
duplicate-output:
  severity: warning
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
      <logger name="Shop"><level value="DEBUG" /><appender-ref ref="A" /></logger>
    </log4net>
logger-reaches-nothing:
  severity: warning
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
      <logger name="Shop" additivity="false"><level value="DEBUG" /></logger>
    </log4net>
wildcard-logger-name:
  severity: warning
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
      <logger name="Shop.*"><level value="DEBUG" /></logger>
    </log4net>
appender-gets-nothing:
  severity: warning
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.LevelRangeFilter"><levelMin value="DEBUG" /><levelMax value="DEBUG" /></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="WARN" /><appender-ref ref="A" /></root>
    </log4net>
filter-chain-denies-nothing:
  severity: warning
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.LevelMatchFilter"><levelToMatch value="ERROR" /></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
    </log4net>
unreachable-filter:
  severity: warning
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.LevelRangeFilter"><levelMin value="INFO" /></filter>
        <filter type="log4net.Filter.LoggerMatchFilter"><loggerToMatch value="Shop" /><acceptOnMatch value="false" /></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
    </log4net>
empty-level-range:
  severity: warning
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.LevelRangeFilter"><levelMin value="FATAL" /><levelMax value="INFO" /></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
    </log4net>
misread-converter:
  severity: warning
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %msg%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
    </log4net>
suspect-date-format:
  severity: warning
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date{yyyy-mm-dd HH:mm:ss.SSS} %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
    </log4net>
no-line-break:
  severity: warning
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
    </log4net>
backslash-escape:
  severity: warning
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /><header value="start\r\n" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
    </log4net>
slow-location-converter:
  severity: hint
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%method:%line %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
    </log4net>
pattern-needs-type:
  severity: warning
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="app-%property{job}.log" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
    </log4net>
windows-style-variable:
  severity: warning
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="%APPDATA%/shop/a.log" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
    </log4net>
needs-host-value:
  severity: hint
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file type="log4net.Util.PatternString" value="%property{job}.log" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
    </log4net>
shared-file:
  severity: warning
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.FileAppender">
        <file value="./a.log" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
rolling-discards-log:
  severity: warning
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="a.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="1MB" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
    </log4net>
backup-limit-misses-dates:
  severity: warning
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="a.log" />
        <rollingStyle value="Date" />
        <datePattern value=".yyyy-MM-dd" />
        <maxSizeRollBackups value="7" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
    </log4net>
setting-has-no-effect:
  severity: hint
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="a.log" />
        <rollingStyle value="Date" />
        <maximumFileSize value="1MB" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
    </log4net>
unquoted-date-literal:
  severity: warning
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="a-" />
        <rollingStyle value="Date" />
        <datePattern value="yyyyMMdd.log" />
        <staticLogFileName value="false" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
    </log4net>
suffix-after-extension:
  severity: hint
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="a.log" />
        <rollingStyle value="Date" />
        <datePattern value="yyyyMMdd" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
    </log4net>
restart-overwrites-backups:
  severity: warning
  host:
    log4net: "2"
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="out/" />
        <datePattern value="yyyyMMdd'.log'" />
        <staticLogFileName value="false" />
        <preserveLogFileNameExtension value="true" />
        <countDirection value="1" />
        <maxSizeRollBackups value="10" />
        <maximumFileSize value="1MB" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
    </log4net>
buffer-delays-events:
  severity: hint
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="100" />
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="B" /></root>
    </log4net>
lossy-without-evaluator:
  severity: error
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="10" />
        <lossy value="true" />
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="B" /></root>
    </log4net>
fix-drops-field:
  severity: warning
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <fix value="Message" />
        <evaluator type="log4net.Core.LevelEvaluator"><threshold value="ERROR" /></evaluator>
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%property{user} %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="B" /></root>
    </log4net>
removed-in-version:
  severity: error
  host:
    log4net: "3"
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.NetSendAppender">
        <server value="localhost" />
        <recipient value="ops" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
    </log4net>
not-on-this-platform:
  severity: error
  host:
    os: linux
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ColoredConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
    </log4net>
backslash-in-path:
  severity: warning
  host:
    os: linux
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="logs\a.log" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
    </log4net>
secret-in-config:
  severity: hint
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.SmtpAppender">
        <to value="ops@example.com" />
        <from value="app@example.com" />
        <subject value="Errors" />
        <smtpHost value="localhost" />
        <authentication value="Basic" />
        <username value="app" />
        <password value="example-only" />
        <bufferSize value="1" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
    </log4net>
