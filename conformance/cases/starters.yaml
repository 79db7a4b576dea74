ConsoleAppender:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: hello}}
    - {log: {logger: Shop, level: ERROR, message: hello}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        2026-03-14 09:26:53,589 [main] INFO  Shop - hello
        2026-03-14 09:26:53,589 [main] ERROR Shop - hello

ColoredConsoleAppender:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ColoredConsoleAppender">
        <mapping>
          <level value="WARN" />
          <foreColor value="Yellow" />
        </mapping>
        <mapping>
          <level value="ERROR" />
          <foreColor value="Red" />
        </mapping>
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>
    </log4net>
  host: {os: windows, baseDirectory: C:\app}
  steps:
    - {log: {logger: Shop, level: INFO, message: hello}}
    - {log: {logger: Shop, level: ERROR, message: hello}}
  expected:
    2.0.0..3.6.0-netfx 2.0.10..3.6.0-net:
      stdout: "2026-03-14 09:26:53,589 [main] INFO  Shop - hello\r\n2026-03-14 09:26:53,589 [main] ERROR Shop - hello\r\n"

AnsiColorTerminalAppender:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.AnsiColorTerminalAppender">
        <mapping>
          <level value="WARN" />
          <foreColor value="Yellow" />
        </mapping>
        <mapping>
          <level value="ERROR" />
          <foreColor value="Red" />
        </mapping>
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: hello}}
    - {log: {logger: Shop, level: ERROR, message: hello}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: "2026-03-14 09:26:53,589 [main] INFO  Shop - hello\u001b[0m\n\u001b[0;31;40m2026-03-14 09:26:53,589 [main] ERROR Shop - hello\u001b[0m\n"

RollingFileAppender:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="logs/A.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="10MB" />
        <maxSizeRollBackups value="5" />
        <preserveLogFileNameExtension value="true" />
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: hello}}
    - {log: {logger: Shop, level: ERROR, message: hello}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/logs/A.log: |
          2026-03-14 09:26:53,589 [main] INFO  Shop - hello
          2026-03-14 09:26:53,589 [main] ERROR Shop - hello

FileAppender:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="logs/A.log" />
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: hello}}
    - {log: {logger: Shop, level: ERROR, message: hello}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/logs/A.log: |
          2026-03-14 09:26:53,589 [main] INFO  Shop - hello
          2026-03-14 09:26:53,589 [main] ERROR Shop - hello

ForwardingAppender:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ForwardingAppender">
        <appender-ref ref="Target" />
      </appender>

      <appender name="Target" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: hello}}
    - {log: {logger: Shop, level: ERROR, message: hello}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        2026-03-14 09:26:53,589 [main] INFO  Shop - hello
        2026-03-14 09:26:53,589 [main] ERROR Shop - hello

BufferingForwardingAppender:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="100" />
        <evaluator type="log4net.Core.LevelEvaluator">
          <threshold value="WARN" />
        </evaluator>
        <appender-ref ref="Target" />
      </appender>

      <appender name="Target" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: hello}}
    - {log: {logger: Shop, level: ERROR, message: hello}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        2026-03-14 09:26:53,589 [main] INFO  Shop - hello
        2026-03-14 09:26:53,589 [main] ERROR Shop - hello
    2.0.10-net:
      stdout: ""
      errors:
        - "[BufferingForwardingAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

MemoryAppender:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.MemoryAppender" />

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: hello}}
    - {log: {logger: Shop, level: ERROR, message: hello}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      sent:
        - {appender: A, text: hello}
        - {appender: A, text: hello}
    2.0.10-net:
      sent: []
      errors:
        - "[MemoryAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

SmtpAppender:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.SmtpAppender">
        <to value="ops@example.com" />
        <from value="app@example.com" />
        <subject value="An error was logged" />
        <smtpHost value="localhost" />
        <bufferSize value="1" />
        <threshold value="ERROR" />
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: hello}}
    - {log: {logger: Shop, level: ERROR, message: hello}}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      mail:
        - {appender: A, to: ops@example.com, from: app@example.com, subject: An error was logged, body: "2026-03-14 09:26:53,589 [main] ERROR Shop - hello\n"}
    2.0.10-net:
      mail: []
      errors:
        - "[SmtpAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

SmtpPickupDirAppender:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.SmtpPickupDirAppender">
        <to value="ops@example.com" />
        <from value="app@example.com" />
        <subject value="An error was logged" />
        <pickupDir value="." />
        <bufferSize value="1" />
        <threshold value="ERROR" />
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: hello}}
    - {log: {logger: Shop, level: ERROR, message: hello}}
  expected:
    2.0.0..3.1.0-netfx 2.0.8-net 2.0.12..3.1.0-net:
      mail:
        - {appender: A, to: ops@example.com, from: app@example.com, subject: An error was logged, body: "2026-03-14 09:26:53,589 [main] ERROR Shop - hello\n\n.\n"}
    3.5.0..3.6.0-netfx 3.5.0..3.6.0-net:
      mail:
        - {appender: A, to: ops@example.com, from: app@example.com, subject: An error was logged, body: "2026-03-14 09:26:53,589 [main] ERROR Shop - hello\n\n"}
    2.0.10-net:
      mail: []
      errors:
        - "[SmtpPickupDirAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

AdoNetAppender:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.AdoNetAppender">
        <bufferSize value="1" />
        <connectionType value="Microsoft.Data.SqlClient.SqlConnection, Microsoft.Data.SqlClient" />
        <connectionString value="Server=localhost;Database=Logs;Integrated Security=true" />
        <commandText value="INSERT INTO Log (At, Level, Message) VALUES (@at, @level, @message)" />
        <parameter>
          <parameterName value="@at" />
          <dbType value="DateTime" />
          <layout type="log4net.Layout.RawTimeStampLayout" />
        </parameter>
        <parameter>
          <parameterName value="@level" />
          <dbType value="String" />
          <size value="20" />
          <layout type="log4net.Layout.PatternLayout">
            <conversionPattern value="%level" />
          </layout>
        </parameter>
        <parameter>
          <parameterName value="@message" />
          <dbType value="String" />
          <size value="4000" />
          <layout type="log4net.Layout.PatternLayout">
            <conversionPattern value="%message" />
          </layout>
        </parameter>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: hello}}
    - {log: {logger: Shop, level: ERROR, message: hello}}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      rows:
        - {appender: A, commandText: "INSERT INTO Log (At, Level, Message) VALUES (@at, @level, @message)", parameters: {"@at": 2026-03-14T09:26:53.589, "@level": INFO, "@message": hello}}
        - {appender: A, commandText: "INSERT INTO Log (At, Level, Message) VALUES (@at, @level, @message)", parameters: {"@at": 2026-03-14T09:26:53.589, "@level": ERROR, "@message": hello}}
    2.0.10-net:
      rows: []
      errors:
        - "[AdoNetAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

TraceAppender:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.TraceAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: hello}}
    - {log: {logger: Shop, level: ERROR, message: hello}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      trace: |
        Shop: 2026-03-14 09:26:53,589 [main] INFO  Shop - hello
        Shop: 2026-03-14 09:26:53,589 [main] ERROR Shop - hello

DebugAppender:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.DebugAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: hello}}
    - {log: {logger: Shop, level: ERROR, message: hello}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      trace: |
        Shop: 2026-03-14 09:26:53,589 [main] INFO  Shop - hello
        Shop: 2026-03-14 09:26:53,589 [main] ERROR Shop - hello

OutputDebugStringAppender:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.OutputDebugStringAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>
    </log4net>
  host: {os: windows, baseDirectory: C:\app}
  steps:
    - {log: {logger: Shop, level: INFO, message: hello}}
    - {log: {logger: Shop, level: ERROR, message: hello}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      sent:
        - {appender: A, text: "2026-03-14 09:26:53,589 [main] INFO  Shop - hello\r\n"}
        - {appender: A, text: "2026-03-14 09:26:53,589 [main] ERROR Shop - hello\r\n"}

AspNetTraceAppender:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.AspNetTraceAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: hello}}
    - {log: {logger: Shop, level: ERROR, message: hello}}
  expected:
    2.0.0..3.6.0-netfx:
      sent:
        - {appender: A, text: "2026-03-14 09:26:53,589 [main] INFO  Shop - hello\n"}
        - {appender: A, text: "2026-03-14 09:26:53,589 [main] ERROR Shop - hello\n"}

EventLogAppender:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.EventLogAppender">
        <threshold value="WARN" />
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%logger - %message" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>
    </log4net>
  host: {os: windows, baseDirectory: C:\app}
  steps:
    - {log: {logger: Shop, level: INFO, message: hello}}
    - {log: {logger: Shop, level: ERROR, message: hello}}
  expected:
    2.0.0..3.6.0-netfx:
      sent:
        - {appender: A, text: Error|0|0|Shop - hello}

UdpAppender:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.UdpAppender">
        <remoteAddress value="127.0.0.1" />
        <remotePort value="7071" />
        <encoding value="utf-8" />
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: hello}}
    - {log: {logger: Shop, level: ERROR, message: hello}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      datagrams:
        - {appender: A, text: "2026-03-14 09:26:53,589 [main] INFO  Shop - hello\n"}
        - {appender: A, text: "2026-03-14 09:26:53,589 [main] ERROR Shop - hello\n"}

RemoteSyslogAppender:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RemoteSyslogAppender">
        <remoteAddress value="127.0.0.1" />
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%-5level %logger - %message" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: hello}}
    - {log: {logger: Shop, level: ERROR, message: hello}}
  expected:
    2.0.0..3.6.0-netfx 2.0.10..3.6.0-net:
      datagrams:
        - {appender: A, text: "<14>MyApp.exe: INFO  Shop - hello"}
        - {appender: A, text: "<11>MyApp.exe: ERROR Shop - hello"}
    2.0.8-net:
      datagrams:
        - {appender: A, text: "<14>NOT AVAILABLE: INFO  Shop - hello"}
        - {appender: A, text: "<11>NOT AVAILABLE: ERROR Shop - hello"}

LocalSyslogAppender:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.LocalSyslogAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%-5level %logger - %message" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: hello}}
    - {log: {logger: Shop, level: ERROR, message: hello}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      sent:
        - {appender: A, text: <14>INFO  Shop - hello}
        - {appender: A, text: <11>ERROR Shop - hello}

TelnetAppender:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.TelnetAppender">
        <port value="2323" />
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: hello}}
    - {log: {logger: Shop, level: ERROR, message: hello}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      sent:
        - {appender: A, text: "2026-03-14 09:26:53,589 [main] INFO  Shop - hello\n"}
        - {appender: A, text: "2026-03-14 09:26:53,589 [main] ERROR Shop - hello\n"}

RemotingAppender:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RemotingAppender">
        <sink value="tcp://localhost:8085/LoggingSink" />
        <bufferSize value="1" />
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: hello}}
    - {log: {logger: Shop, level: ERROR, message: hello}}
  expected:
    2.0.0..2.0.17-netfx:
      sent:
        - {appender: A, text: hello}
        - {appender: A, text: hello}

NetSendAppender:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.NetSendAppender">
        <recipient value="operator" />
        <threshold value="ERROR" />
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>
    </log4net>
  host: {os: windows, baseDirectory: C:\app}
  steps:
    - {log: {logger: Shop, level: INFO, message: hello}}
    - {log: {logger: Shop, level: ERROR, message: hello}}
  expected:
    2.0.0..2.0.17-netfx 2.0.10..2.0.17-net:
      sent:
        - {appender: A, text: "2026-03-14 09:26:53,589 [main] ERROR Shop - hello\r\n"}

ManagedColoredConsoleAppender:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ManagedColoredConsoleAppender">
        <mapping>
          <level value="WARN" />
          <foreColor value="Yellow" />
        </mapping>
        <mapping>
          <level value="ERROR" />
          <foreColor value="Red" />
        </mapping>
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: hello}}
    - {log: {logger: Shop, level: ERROR, message: hello}}
  expected:
    2.0.3..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        2026-03-14 09:26:53,589 [main] INFO  Shop - hello
        2026-03-14 09:26:53,589 [main] ERROR Shop - hello

PatternLayout:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: hello}}
    - {log: {logger: Shop, level: ERROR, message: hello}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        2026-03-14 09:26:53,589 [main] INFO  Shop - hello
        2026-03-14 09:26:53,589 [main] ERROR Shop - hello

SimpleLayout:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.SimpleLayout" />
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: hello}}
    - {log: {logger: Shop, level: ERROR, message: hello}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        INFO - hello
        ERROR - hello

ExceptionLayout:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.ExceptionLayout" />
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: hello}}
    - {log: {logger: Shop, level: ERROR, message: hello}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      {}

XmlLayout:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.XmlLayout" />
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: hello}}
    - {log: {logger: Shop, level: ERROR, message: hello}}
  expected:
    2.0.0-netfx 2.0.17..3.6.0-netfx:
      stdout: |
        <log4net:event logger="Shop" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><log4net:message>hello</log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties></log4net:event>
        <log4net:event logger="Shop" timestamp="2026-03-14T09:26:53.589+00:00" level="ERROR" thread="main" domain="MyApp.exe" username="root"><log4net:message>hello</log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties></log4net:event>
    2.0.3..2.0.13-netfx:
      stdout: |
        <log4net:event logger="Shop" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><log4net:message>hello</log4net:message><log4net:properties><log4net:data name="log4net:UserName" value="root" /><log4net:data name="log4net:HostName" value="web01" /><log4net:data name="log4net:Identity" value="" /></log4net:properties></log4net:event>
        <log4net:event logger="Shop" timestamp="2026-03-14T09:26:53.589+00:00" level="ERROR" thread="main" domain="MyApp.exe" username="root"><log4net:message>hello</log4net:message><log4net:properties><log4net:data name="log4net:UserName" value="root" /><log4net:data name="log4net:HostName" value="web01" /><log4net:data name="log4net:Identity" value="" /></log4net:properties></log4net:event>
    2.0.17..3.6.0-net:
      stdout: |
        <log4net:event logger="Shop" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root" xmlns:log4net="log4net"><log4net:message>hello</log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties></log4net:event>
        <log4net:event logger="Shop" timestamp="2026-03-14T09:26:53.589+00:00" level="ERROR" thread="main" domain="MyApp.exe" username="root" xmlns:log4net="log4net"><log4net:message>hello</log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties></log4net:event>

XmlLayoutSchemaLog4j:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.XmlLayoutSchemaLog4j" />
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: hello}}
    - {log: {logger: Shop, level: ERROR, message: hello}}
  expected:
    2.0.0-netfx 2.0.17..3.6.0-netfx:
      stdout: |
        <log4j:event logger="Shop" timestamp="1773480413589" level="INFO" thread="main"><log4j:message>hello</log4j:message><log4j:properties><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>
        <log4j:event logger="Shop" timestamp="1773480413589" level="ERROR" thread="main"><log4j:message>hello</log4j:message><log4j:properties><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>
    2.0.3..2.0.12-netfx:
      stdout: |
        <log4j:event logger="Shop" timestamp="1773480413589" level="INFO" thread="main"><log4j:message>hello</log4j:message><log4j:properties><log4j:data name="log4net:UserName" value="root" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:Identity" value="" /></log4j:properties></log4j:event>
        <log4j:event logger="Shop" timestamp="1773480413589" level="ERROR" thread="main"><log4j:message>hello</log4j:message><log4j:properties><log4j:data name="log4net:UserName" value="root" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:Identity" value="" /></log4j:properties></log4j:event>
    2.0.17..3.6.0-net:
      stdout: |
        <log4j:event logger="Shop" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message>hello</log4j:message><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>
        <log4j:event logger="Shop" timestamp="1773480413589" level="ERROR" thread="main" xmlns:log4j="log4net"><log4j:message>hello</log4j:message><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>
    2.0.13-net:
      stdout: |
        <log4j:event logger="Shop" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message>hello</log4j:message><log4j:properties><log4j:data name="log4net:Identity" value="" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:HostName" value="web01" /></log4j:properties></log4j:event>
        <log4j:event logger="Shop" timestamp="1773480413589" level="ERROR" thread="main" xmlns:log4j="log4net"><log4j:message>hello</log4j:message><log4j:properties><log4j:data name="log4net:Identity" value="" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:HostName" value="web01" /></log4j:properties></log4j:event>

DynamicPatternLayout:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.DynamicPatternLayout">
          <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: hello}}
    - {log: {logger: Shop, level: ERROR, message: hello}}
  expected:
    2.0.3..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        2026-03-14 09:26:53,589 [main] INFO  Shop - hello
        2026-03-14 09:26:53,589 [main] ERROR Shop - hello

XmlLayout-2.0.8-net:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.XmlLayout">
          <prefix value="" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: hello}}
    - {log: {logger: Shop, level: ERROR, message: hello}}
  expected:
    2.0.12..2.0.13-net:
      stdout: |
        <event logger="Shop" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>hello</message><properties><data name="log4net:HostName" value="web01" /><data name="log4net:UserName" value="root" /><data name="log4net:Identity" value="" /></properties></event>
        <event logger="Shop" timestamp="2026-03-14T09:26:53.589+00:00" level="ERROR" thread="main" domain="MyApp.exe" username="root"><message>hello</message><properties><data name="log4net:HostName" value="web01" /><data name="log4net:UserName" value="root" /><data name="log4net:Identity" value="" /></properties></event>
    2.0.8-net:
      stdout: |
        <event logger="Shop" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="NOT AVAILABLE" identity="NOT AVAILABLE" username="NOT AVAILABLE"><message>hello</message><properties><data name="log4net:UserName" value="NOT AVAILABLE" /><data name="log4net:Identity" value="NOT AVAILABLE" /><data name="log4net:HostName" value="web01" /></properties></event>
        <event logger="Shop" timestamp="2026-03-14T09:26:53.589+00:00" level="ERROR" thread="main" domain="NOT AVAILABLE" identity="NOT AVAILABLE" username="NOT AVAILABLE"><message>hello</message><properties><data name="log4net:UserName" value="NOT AVAILABLE" /><data name="log4net:Identity" value="NOT AVAILABLE" /><data name="log4net:HostName" value="web01" /></properties></event>
    2.0.10-net:
      stdout: ""
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

LevelEvaluator:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="100" />
        <appender-ref ref="Target" />
        <evaluator type="log4net.Core.LevelEvaluator">
          <threshold value="ERROR" />
        </evaluator>
      </appender>

      <appender name="Target" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: hello}}
    - {log: {logger: Shop, level: ERROR, message: hello}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        2026-03-14 09:26:53,589 [main] INFO  Shop - hello
        2026-03-14 09:26:53,589 [main] ERROR Shop - hello
    2.0.10-net:
      stdout: ""
      errors:
        - "[BufferingForwardingAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

TimeEvaluator:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="100" />
        <appender-ref ref="Target" />
        <evaluator type="log4net.Core.TimeEvaluator">
          <interval value="60" />
        </evaluator>
      </appender>

      <appender name="Target" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: hello}}
    - {log: {logger: Shop, level: ERROR, message: hello}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        2026-03-14 09:26:53,589 [main] INFO  Shop - hello
        2026-03-14 09:26:53,589 [main] ERROR Shop - hello
    2.0.10-net:
      stdout: ""
      errors:
        - "[BufferingForwardingAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

ExceptionEvaluator:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="100" />
        <appender-ref ref="Target" />
        <evaluator type="log4net.Core.ExceptionEvaluator">
          <exceptionType value="System.Exception" />
          <triggerOnSubclass value="true" />
        </evaluator>
      </appender>

      <appender name="Target" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: hello}}
    - {log: {logger: Shop, level: ERROR, message: hello}}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      stdout: |
        2026-03-14 09:26:53,589 [main] INFO  Shop - hello
        2026-03-14 09:26:53,589 [main] ERROR Shop - hello
    2.0.10-net:
      stdout: ""
      errors:
        - "[BufferingForwardingAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

ExceptionEvaluator-2.0.8-net:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="100" />
        <appender-ref ref="Target" />
        <evaluator type="log4net.Core.ExceptionEvaluator">
          <exceptionType value="System.Exception, mscorlib" />
          <triggerOnSubclass value="true" />
        </evaluator>
      </appender>

      <appender name="Target" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: hello}}
    - {log: {logger: Shop, level: ERROR, message: hello}}
  expected:
    2.0.8-net:
      stdout: |
        2026-03-14 09:26:53,589 [main] INFO  Shop - hello
        2026-03-14 09:26:53,589 [main] ERROR Shop - hello

purpose-daily-file:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <appender name="DailyFile" type="log4net.Appender.RollingFileAppender">
        <file value="logs/app.log" />
        <rollingStyle value="Date" />
        <datePattern value=".yyyy-MM-dd" />
        <preserveLogFileNameExtension value="true" />
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
        <appender-ref ref="DailyFile" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders, level: DEBUG, message: Cart loaded}}
    - {log: {logger: Shop.Orders, level: INFO, message: Order 17 placed}}
    - {log: {logger: NHibernate.SQL, level: INFO, message: Mapping read}}
    - {log: {logger: NHibernate.Cache, level: WARN, message: No cache is set}}
    - {log: {logger: Audit.Prices, level: INFO, message: Price of item 4 changed}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Card declined}}
    - {log: {logger: Shop, level: FATAL, message: The database is gone}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        2026-03-14 09:26:53,589 [main] DEBUG Shop.Orders - Cart loaded
        2026-03-14 09:26:53,589 [main] INFO  Shop.Orders - Order 17 placed
        2026-03-14 09:26:53,589 [main] INFO  NHibernate.SQL - Mapping read
        2026-03-14 09:26:53,589 [main] WARN  NHibernate.Cache - No cache is set
        2026-03-14 09:26:53,589 [main] INFO  Audit.Prices - Price of item 4 changed
        2026-03-14 09:26:53,589 [main] ERROR Shop.Orders - Card declined
        2026-03-14 09:26:53,589 [main] FATAL Shop - The database is gone
      files:
        /app/logs/app.log: |
          2026-03-14 09:26:53,589 DEBUG Shop.Orders - Cart loaded
          2026-03-14 09:26:53,589 INFO  Shop.Orders - Order 17 placed
          2026-03-14 09:26:53,589 INFO  NHibernate.SQL - Mapping read
          2026-03-14 09:26:53,589 WARN  NHibernate.Cache - No cache is set
          2026-03-14 09:26:53,589 INFO  Audit.Prices - Price of item 4 changed
          2026-03-14 09:26:53,589 ERROR Shop.Orders - Card declined
          2026-03-14 09:26:53,589 FATAL Shop - The database is gone

purpose-bounded-file:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
        </layout>
      </appender>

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
        <level value="DEBUG" />
        <appender-ref ref="A" />
        <appender-ref ref="AppFile" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders, level: DEBUG, message: Cart loaded}}
    - {log: {logger: Shop.Orders, level: INFO, message: Order 17 placed}}
    - {log: {logger: NHibernate.SQL, level: INFO, message: Mapping read}}
    - {log: {logger: NHibernate.Cache, level: WARN, message: No cache is set}}
    - {log: {logger: Audit.Prices, level: INFO, message: Price of item 4 changed}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Card declined}}
    - {log: {logger: Shop, level: FATAL, message: The database is gone}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        2026-03-14 09:26:53,589 [main] DEBUG Shop.Orders - Cart loaded
        2026-03-14 09:26:53,589 [main] INFO  Shop.Orders - Order 17 placed
        2026-03-14 09:26:53,589 [main] INFO  NHibernate.SQL - Mapping read
        2026-03-14 09:26:53,589 [main] WARN  NHibernate.Cache - No cache is set
        2026-03-14 09:26:53,589 [main] INFO  Audit.Prices - Price of item 4 changed
        2026-03-14 09:26:53,589 [main] ERROR Shop.Orders - Card declined
        2026-03-14 09:26:53,589 [main] FATAL Shop - The database is gone
      files:
        /app/logs/app.log: |
          2026-03-14 09:26:53,589 DEBUG Shop.Orders - Cart loaded
          2026-03-14 09:26:53,589 INFO  Shop.Orders - Order 17 placed
          2026-03-14 09:26:53,589 INFO  NHibernate.SQL - Mapping read
          2026-03-14 09:26:53,589 WARN  NHibernate.Cache - No cache is set
          2026-03-14 09:26:53,589 INFO  Audit.Prices - Price of item 4 changed
          2026-03-14 09:26:53,589 ERROR Shop.Orders - Card declined
          2026-03-14 09:26:53,589 FATAL Shop - The database is gone

purpose-error-file:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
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
        <level value="DEBUG" />
        <appender-ref ref="A" />
        <appender-ref ref="ErrorFile" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders, level: DEBUG, message: Cart loaded}}
    - {log: {logger: Shop.Orders, level: INFO, message: Order 17 placed}}
    - {log: {logger: NHibernate.SQL, level: INFO, message: Mapping read}}
    - {log: {logger: NHibernate.Cache, level: WARN, message: No cache is set}}
    - {log: {logger: Audit.Prices, level: INFO, message: Price of item 4 changed}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Card declined}}
    - {log: {logger: Shop, level: FATAL, message: The database is gone}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        2026-03-14 09:26:53,589 [main] DEBUG Shop.Orders - Cart loaded
        2026-03-14 09:26:53,589 [main] INFO  Shop.Orders - Order 17 placed
        2026-03-14 09:26:53,589 [main] INFO  NHibernate.SQL - Mapping read
        2026-03-14 09:26:53,589 [main] WARN  NHibernate.Cache - No cache is set
        2026-03-14 09:26:53,589 [main] INFO  Audit.Prices - Price of item 4 changed
        2026-03-14 09:26:53,589 [main] ERROR Shop.Orders - Card declined
        2026-03-14 09:26:53,589 [main] FATAL Shop - The database is gone
      files:
        /app/logs/errors.log: |
          2026-03-14 09:26:53,589 ERROR Shop.Orders - Card declined
          2026-03-14 09:26:53,589 FATAL Shop - The database is gone

purpose-mail:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <appender name="Mail" type="log4net.Appender.SmtpAppender">
        <to value="ops@example.com" />
        <from value="log4net@example.com" />
        <subject value="An error was logged" />
        <smtpHost value="localhost" />
        <bufferSize value="1" />
        <threshold value="ERROR" />
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
        <appender-ref ref="Mail" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders, level: DEBUG, message: Cart loaded}}
    - {log: {logger: Shop.Orders, level: INFO, message: Order 17 placed}}
    - {log: {logger: NHibernate.SQL, level: INFO, message: Mapping read}}
    - {log: {logger: NHibernate.Cache, level: WARN, message: No cache is set}}
    - {log: {logger: Audit.Prices, level: INFO, message: Price of item 4 changed}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Card declined}}
    - {log: {logger: Shop, level: FATAL, message: The database is gone}}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      stdout: |
        2026-03-14 09:26:53,589 [main] DEBUG Shop.Orders - Cart loaded
        2026-03-14 09:26:53,589 [main] INFO  Shop.Orders - Order 17 placed
        2026-03-14 09:26:53,589 [main] INFO  NHibernate.SQL - Mapping read
        2026-03-14 09:26:53,589 [main] WARN  NHibernate.Cache - No cache is set
        2026-03-14 09:26:53,589 [main] INFO  Audit.Prices - Price of item 4 changed
        2026-03-14 09:26:53,589 [main] ERROR Shop.Orders - Card declined
        2026-03-14 09:26:53,589 [main] FATAL Shop - The database is gone
      mail:
        - {appender: Mail, to: ops@example.com, from: log4net@example.com, subject: An error was logged, body: "2026-03-14 09:26:53,589 ERROR Shop.Orders - Card declined\n"}
        - {appender: Mail, to: ops@example.com, from: log4net@example.com, subject: An error was logged, body: "2026-03-14 09:26:53,589 FATAL Shop - The database is gone\n"}
    2.0.10-net:
      mail: []
      errors:
        - "[SmtpAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

purpose-console:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <appender name="Console" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%utcdate %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
        <appender-ref ref="Console" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders, level: DEBUG, message: Cart loaded}}
    - {log: {logger: Shop.Orders, level: INFO, message: Order 17 placed}}
    - {log: {logger: NHibernate.SQL, level: INFO, message: Mapping read}}
    - {log: {logger: NHibernate.Cache, level: WARN, message: No cache is set}}
    - {log: {logger: Audit.Prices, level: INFO, message: Price of item 4 changed}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Card declined}}
    - {log: {logger: Shop, level: FATAL, message: The database is gone}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        2026-03-14 09:26:53,589 [main] DEBUG Shop.Orders - Cart loaded
        2026-03-14 09:26:53,589 DEBUG Shop.Orders - Cart loaded
        2026-03-14 09:26:53,589 [main] INFO  Shop.Orders - Order 17 placed
        2026-03-14 09:26:53,589 INFO  Shop.Orders - Order 17 placed
        2026-03-14 09:26:53,589 [main] INFO  NHibernate.SQL - Mapping read
        2026-03-14 09:26:53,589 INFO  NHibernate.SQL - Mapping read
        2026-03-14 09:26:53,589 [main] WARN  NHibernate.Cache - No cache is set
        2026-03-14 09:26:53,589 WARN  NHibernate.Cache - No cache is set
        2026-03-14 09:26:53,589 [main] INFO  Audit.Prices - Price of item 4 changed
        2026-03-14 09:26:53,589 INFO  Audit.Prices - Price of item 4 changed
        2026-03-14 09:26:53,589 [main] ERROR Shop.Orders - Card declined
        2026-03-14 09:26:53,589 ERROR Shop.Orders - Card declined
        2026-03-14 09:26:53,589 [main] FATAL Shop - The database is gone
        2026-03-14 09:26:53,589 FATAL Shop - The database is gone

purpose-database:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <appender name="Database" type="log4net.Appender.AdoNetAppender">
        <bufferSize value="1" />
        <reconnectOnError value="true" />
        <connectionType value="System.Data.SqlClient.SqlConnection, System.Data, Version=4.0.0.0, Culture=neutral, PublicKeyToken=b77a5c561934e089" />
        <connectionString value="Server=localhost;Database=Logs;Integrated Security=true" />
        <commandText value="INSERT INTO Log (LoggedAt, Level, Logger, Message, Exception) VALUES (@at, @level, @logger, @message, @exception)" />
        <parameter>
          <parameterName value="@at" />
          <dbType value="DateTime" />
          <layout type="log4net.Layout.RawUtcTimeStampLayout" />
        </parameter>
        <parameter>
          <parameterName value="@level" />
          <dbType value="String" />
          <size value="20" />
          <layout type="log4net.Layout.PatternLayout">
            <conversionPattern value="%level" />
          </layout>
        </parameter>
        <parameter>
          <parameterName value="@logger" />
          <dbType value="String" />
          <size value="255" />
          <layout type="log4net.Layout.PatternLayout">
            <conversionPattern value="%logger" />
          </layout>
        </parameter>
        <parameter>
          <parameterName value="@message" />
          <dbType value="String" />
          <size value="4000" />
          <layout type="log4net.Layout.PatternLayout">
            <conversionPattern value="%message" />
          </layout>
        </parameter>
        <parameter>
          <parameterName value="@exception" />
          <dbType value="String" />
          <size value="4000" />
          <layout type="log4net.Layout.ExceptionLayout" />
        </parameter>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
        <appender-ref ref="Database" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders, level: DEBUG, message: Cart loaded}}
    - {log: {logger: Shop.Orders, level: INFO, message: Order 17 placed}}
    - {log: {logger: NHibernate.SQL, level: INFO, message: Mapping read}}
    - {log: {logger: NHibernate.Cache, level: WARN, message: No cache is set}}
    - {log: {logger: Audit.Prices, level: INFO, message: Price of item 4 changed}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Card declined}}
    - {log: {logger: Shop, level: FATAL, message: The database is gone}}
  expected:
    2.0.0..3.6.0-netfx:
      stdout: |
        2026-03-14 09:26:53,589 [main] DEBUG Shop.Orders - Cart loaded
        2026-03-14 09:26:53,589 [main] INFO  Shop.Orders - Order 17 placed
        2026-03-14 09:26:53,589 [main] INFO  NHibernate.SQL - Mapping read
        2026-03-14 09:26:53,589 [main] WARN  NHibernate.Cache - No cache is set
        2026-03-14 09:26:53,589 [main] INFO  Audit.Prices - Price of item 4 changed
        2026-03-14 09:26:53,589 [main] ERROR Shop.Orders - Card declined
        2026-03-14 09:26:53,589 [main] FATAL Shop - The database is gone
      rows:
        - {appender: Database, commandText: "INSERT INTO Log (LoggedAt, Level, Logger, Message, Exception) VALUES (@at, @level, @logger, @message, @exception)", parameters: {"@at": 2026-03-14T09:26:53.589, "@level": DEBUG, "@logger": Shop.Orders, "@message": Cart loaded, "@exception": ""}}
        - {appender: Database, commandText: "INSERT INTO Log (LoggedAt, Level, Logger, Message, Exception) VALUES (@at, @level, @logger, @message, @exception)", parameters: {"@at": 2026-03-14T09:26:53.589, "@level": INFO, "@logger": Shop.Orders, "@message": Order 17 placed, "@exception": ""}}
        - {appender: Database, commandText: "INSERT INTO Log (LoggedAt, Level, Logger, Message, Exception) VALUES (@at, @level, @logger, @message, @exception)", parameters: {"@at": 2026-03-14T09:26:53.589, "@level": INFO, "@logger": NHibernate.SQL, "@message": Mapping read, "@exception": ""}}
        - {appender: Database, commandText: "INSERT INTO Log (LoggedAt, Level, Logger, Message, Exception) VALUES (@at, @level, @logger, @message, @exception)", parameters: {"@at": 2026-03-14T09:26:53.589, "@level": WARN, "@logger": NHibernate.Cache, "@message": No cache is set, "@exception": ""}}
        - {appender: Database, commandText: "INSERT INTO Log (LoggedAt, Level, Logger, Message, Exception) VALUES (@at, @level, @logger, @message, @exception)", parameters: {"@at": 2026-03-14T09:26:53.589, "@level": INFO, "@logger": Audit.Prices, "@message": Price of item 4 changed, "@exception": ""}}
        - {appender: Database, commandText: "INSERT INTO Log (LoggedAt, Level, Logger, Message, Exception) VALUES (@at, @level, @logger, @message, @exception)", parameters: {"@at": 2026-03-14T09:26:53.589, "@level": ERROR, "@logger": Shop.Orders, "@message": Card declined, "@exception": ""}}
        - {appender: Database, commandText: "INSERT INTO Log (LoggedAt, Level, Logger, Message, Exception) VALUES (@at, @level, @logger, @message, @exception)", parameters: {"@at": 2026-03-14T09:26:53.589, "@level": FATAL, "@logger": Shop, "@message": The database is gone, "@exception": ""}}

purpose-database-2.0.10-net:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <appender name="Database" type="log4net.Appender.AdoNetAppender">
        <bufferSize value="1" />
        <reconnectOnError value="true" />
        <connectionType value="Microsoft.Data.SqlClient.SqlConnection, Microsoft.Data.SqlClient" />
        <connectionString value="Server=localhost;Database=Logs;Integrated Security=true" />
        <commandText value="INSERT INTO Log (LoggedAt, Level, Logger, Message, Exception) VALUES (@at, @level, @logger, @message, @exception)" />
        <parameter>
          <parameterName value="@at" />
          <dbType value="DateTime" />
          <layout type="log4net.Layout.RawUtcTimeStampLayout" />
        </parameter>
        <parameter>
          <parameterName value="@level" />
          <dbType value="String" />
          <size value="20" />
          <layout type="log4net.Layout.PatternLayout">
            <conversionPattern value="%level" />
          </layout>
        </parameter>
        <parameter>
          <parameterName value="@logger" />
          <dbType value="String" />
          <size value="255" />
          <layout type="log4net.Layout.PatternLayout">
            <conversionPattern value="%logger" />
          </layout>
        </parameter>
        <parameter>
          <parameterName value="@message" />
          <dbType value="String" />
          <size value="4000" />
          <layout type="log4net.Layout.PatternLayout">
            <conversionPattern value="%message" />
          </layout>
        </parameter>
        <parameter>
          <parameterName value="@exception" />
          <dbType value="String" />
          <size value="4000" />
          <layout type="log4net.Layout.ExceptionLayout" />
        </parameter>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
        <appender-ref ref="Database" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders, level: DEBUG, message: Cart loaded}}
    - {log: {logger: Shop.Orders, level: INFO, message: Order 17 placed}}
    - {log: {logger: NHibernate.SQL, level: INFO, message: Mapping read}}
    - {log: {logger: NHibernate.Cache, level: WARN, message: No cache is set}}
    - {log: {logger: Audit.Prices, level: INFO, message: Price of item 4 changed}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Card declined}}
    - {log: {logger: Shop, level: FATAL, message: The database is gone}}
  expected:
    2.0.12..3.6.0-net:
      stdout: |
        2026-03-14 09:26:53,589 [main] DEBUG Shop.Orders - Cart loaded
        2026-03-14 09:26:53,589 [main] INFO  Shop.Orders - Order 17 placed
        2026-03-14 09:26:53,589 [main] INFO  NHibernate.SQL - Mapping read
        2026-03-14 09:26:53,589 [main] WARN  NHibernate.Cache - No cache is set
        2026-03-14 09:26:53,589 [main] INFO  Audit.Prices - Price of item 4 changed
        2026-03-14 09:26:53,589 [main] ERROR Shop.Orders - Card declined
        2026-03-14 09:26:53,589 [main] FATAL Shop - The database is gone
      rows:
        - {appender: Database, commandText: "INSERT INTO Log (LoggedAt, Level, Logger, Message, Exception) VALUES (@at, @level, @logger, @message, @exception)", parameters: {"@at": 2026-03-14T09:26:53.589, "@level": DEBUG, "@logger": Shop.Orders, "@message": Cart loaded, "@exception": ""}}
        - {appender: Database, commandText: "INSERT INTO Log (LoggedAt, Level, Logger, Message, Exception) VALUES (@at, @level, @logger, @message, @exception)", parameters: {"@at": 2026-03-14T09:26:53.589, "@level": INFO, "@logger": Shop.Orders, "@message": Order 17 placed, "@exception": ""}}
        - {appender: Database, commandText: "INSERT INTO Log (LoggedAt, Level, Logger, Message, Exception) VALUES (@at, @level, @logger, @message, @exception)", parameters: {"@at": 2026-03-14T09:26:53.589, "@level": INFO, "@logger": NHibernate.SQL, "@message": Mapping read, "@exception": ""}}
        - {appender: Database, commandText: "INSERT INTO Log (LoggedAt, Level, Logger, Message, Exception) VALUES (@at, @level, @logger, @message, @exception)", parameters: {"@at": 2026-03-14T09:26:53.589, "@level": WARN, "@logger": NHibernate.Cache, "@message": No cache is set, "@exception": ""}}
        - {appender: Database, commandText: "INSERT INTO Log (LoggedAt, Level, Logger, Message, Exception) VALUES (@at, @level, @logger, @message, @exception)", parameters: {"@at": 2026-03-14T09:26:53.589, "@level": INFO, "@logger": Audit.Prices, "@message": Price of item 4 changed, "@exception": ""}}
        - {appender: Database, commandText: "INSERT INTO Log (LoggedAt, Level, Logger, Message, Exception) VALUES (@at, @level, @logger, @message, @exception)", parameters: {"@at": 2026-03-14T09:26:53.589, "@level": ERROR, "@logger": Shop.Orders, "@message": Card declined, "@exception": ""}}
        - {appender: Database, commandText: "INSERT INTO Log (LoggedAt, Level, Logger, Message, Exception) VALUES (@at, @level, @logger, @message, @exception)", parameters: {"@at": 2026-03-14T09:26:53.589, "@level": FATAL, "@logger": Shop, "@message": The database is gone, "@exception": ""}}
    2.0.10-net:
      rows: []
      errors:
        - "[AdoNetAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

purpose-silence:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>

      <logger name="NHibernate">
        <level value="WARN" />
      </logger>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders, level: DEBUG, message: Cart loaded}}
    - {log: {logger: Shop.Orders, level: INFO, message: Order 17 placed}}
    - {log: {logger: NHibernate.SQL, level: INFO, message: Mapping read}}
    - {log: {logger: NHibernate.Cache, level: WARN, message: No cache is set}}
    - {log: {logger: Audit.Prices, level: INFO, message: Price of item 4 changed}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Card declined}}
    - {log: {logger: Shop, level: FATAL, message: The database is gone}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        2026-03-14 09:26:53,589 [main] DEBUG Shop.Orders - Cart loaded
        2026-03-14 09:26:53,589 [main] INFO  Shop.Orders - Order 17 placed
        2026-03-14 09:26:53,589 [main] WARN  NHibernate.Cache - No cache is set
        2026-03-14 09:26:53,589 [main] INFO  Audit.Prices - Price of item 4 changed
        2026-03-14 09:26:53,589 [main] ERROR Shop.Orders - Card declined
        2026-03-14 09:26:53,589 [main] FATAL Shop - The database is gone

purpose-audit:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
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
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>

      <logger name="Audit" additivity="false">
        <level value="INFO" />
        <appender-ref ref="AuditFile" />
      </logger>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders, level: DEBUG, message: Cart loaded}}
    - {log: {logger: Shop.Orders, level: INFO, message: Order 17 placed}}
    - {log: {logger: NHibernate.SQL, level: INFO, message: Mapping read}}
    - {log: {logger: NHibernate.Cache, level: WARN, message: No cache is set}}
    - {log: {logger: Audit.Prices, level: INFO, message: Price of item 4 changed}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Card declined}}
    - {log: {logger: Shop, level: FATAL, message: The database is gone}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        2026-03-14 09:26:53,589 [main] DEBUG Shop.Orders - Cart loaded
        2026-03-14 09:26:53,589 [main] INFO  Shop.Orders - Order 17 placed
        2026-03-14 09:26:53,589 [main] INFO  NHibernate.SQL - Mapping read
        2026-03-14 09:26:53,589 [main] WARN  NHibernate.Cache - No cache is set
        2026-03-14 09:26:53,589 [main] ERROR Shop.Orders - Card declined
        2026-03-14 09:26:53,589 [main] FATAL Shop - The database is gone
      files:
        /app/logs/audit.log: |
          2026-03-14 09:26:53,589 INFO  Audit.Prices - Price of item 4 changed

only-level:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.LevelMatchFilter">
          <levelToMatch value="ERROR" />
        </filter>
        <filter type="log4net.Filter.DenyAllFilter" />
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders, level: DEBUG, message: Cart loaded}}
    - {log: {logger: Shop.Orders, level: INFO, message: Order 17 placed}}
    - {log: {logger: NHibernate.SQL, level: INFO, message: Mapping read}}
    - {log: {logger: NHibernate.Cache, level: WARN, message: No cache is set}}
    - {log: {logger: Audit.Prices, level: INFO, message: Price of item 4 changed}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Card declined}}
    - {log: {logger: Shop, level: FATAL, message: The database is gone}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        2026-03-14 09:26:53,589 [main] ERROR Shop.Orders - Card declined

drop-level:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.LevelMatchFilter">
          <levelToMatch value="ERROR" />
          <acceptOnMatch value="false" />
        </filter>
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders, level: DEBUG, message: Cart loaded}}
    - {log: {logger: Shop.Orders, level: INFO, message: Order 17 placed}}
    - {log: {logger: NHibernate.SQL, level: INFO, message: Mapping read}}
    - {log: {logger: NHibernate.Cache, level: WARN, message: No cache is set}}
    - {log: {logger: Audit.Prices, level: INFO, message: Price of item 4 changed}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Card declined}}
    - {log: {logger: Shop, level: FATAL, message: The database is gone}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        2026-03-14 09:26:53,589 [main] DEBUG Shop.Orders - Cart loaded
        2026-03-14 09:26:53,589 [main] INFO  Shop.Orders - Order 17 placed
        2026-03-14 09:26:53,589 [main] INFO  NHibernate.SQL - Mapping read
        2026-03-14 09:26:53,589 [main] WARN  NHibernate.Cache - No cache is set
        2026-03-14 09:26:53,589 [main] INFO  Audit.Prices - Price of item 4 changed
        2026-03-14 09:26:53,589 [main] FATAL Shop - The database is gone

only-logger:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.LoggerMatchFilter">
          <loggerToMatch value="Shop" />
        </filter>
        <filter type="log4net.Filter.DenyAllFilter" />
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders, level: DEBUG, message: Cart loaded}}
    - {log: {logger: Shop.Orders, level: INFO, message: Order 17 placed}}
    - {log: {logger: NHibernate.SQL, level: INFO, message: Mapping read}}
    - {log: {logger: NHibernate.Cache, level: WARN, message: No cache is set}}
    - {log: {logger: Audit.Prices, level: INFO, message: Price of item 4 changed}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Card declined}}
    - {log: {logger: Shop, level: FATAL, message: The database is gone}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        2026-03-14 09:26:53,589 [main] DEBUG Shop.Orders - Cart loaded
        2026-03-14 09:26:53,589 [main] INFO  Shop.Orders - Order 17 placed
        2026-03-14 09:26:53,589 [main] ERROR Shop.Orders - Card declined
        2026-03-14 09:26:53,589 [main] FATAL Shop - The database is gone

drop-logger:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.LoggerMatchFilter">
          <loggerToMatch value="Shop" />
          <acceptOnMatch value="false" />
        </filter>
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders, level: DEBUG, message: Cart loaded}}
    - {log: {logger: Shop.Orders, level: INFO, message: Order 17 placed}}
    - {log: {logger: NHibernate.SQL, level: INFO, message: Mapping read}}
    - {log: {logger: NHibernate.Cache, level: WARN, message: No cache is set}}
    - {log: {logger: Audit.Prices, level: INFO, message: Price of item 4 changed}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Card declined}}
    - {log: {logger: Shop, level: FATAL, message: The database is gone}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        2026-03-14 09:26:53,589 [main] INFO  NHibernate.SQL - Mapping read
        2026-03-14 09:26:53,589 [main] WARN  NHibernate.Cache - No cache is set
        2026-03-14 09:26:53,589 [main] INFO  Audit.Prices - Price of item 4 changed

only-message:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.StringMatchFilter">
          <stringToMatch value="Card" />
        </filter>
        <filter type="log4net.Filter.DenyAllFilter" />
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders, level: DEBUG, message: Cart loaded}}
    - {log: {logger: Shop.Orders, level: INFO, message: Order 17 placed}}
    - {log: {logger: NHibernate.SQL, level: INFO, message: Mapping read}}
    - {log: {logger: NHibernate.Cache, level: WARN, message: No cache is set}}
    - {log: {logger: Audit.Prices, level: INFO, message: Price of item 4 changed}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Card declined}}
    - {log: {logger: Shop, level: FATAL, message: The database is gone}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        2026-03-14 09:26:53,589 [main] ERROR Shop.Orders - Card declined

drop-message:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.StringMatchFilter">
          <stringToMatch value="Card" />
          <acceptOnMatch value="false" />
        </filter>
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders, level: DEBUG, message: Cart loaded}}
    - {log: {logger: Shop.Orders, level: INFO, message: Order 17 placed}}
    - {log: {logger: NHibernate.SQL, level: INFO, message: Mapping read}}
    - {log: {logger: NHibernate.Cache, level: WARN, message: No cache is set}}
    - {log: {logger: Audit.Prices, level: INFO, message: Price of item 4 changed}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Card declined}}
    - {log: {logger: Shop, level: FATAL, message: The database is gone}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        2026-03-14 09:26:53,589 [main] DEBUG Shop.Orders - Cart loaded
        2026-03-14 09:26:53,589 [main] INFO  Shop.Orders - Order 17 placed
        2026-03-14 09:26:53,589 [main] INFO  NHibernate.SQL - Mapping read
        2026-03-14 09:26:53,589 [main] WARN  NHibernate.Cache - No cache is set
        2026-03-14 09:26:53,589 [main] INFO  Audit.Prices - Price of item 4 changed
        2026-03-14 09:26:53,589 [main] FATAL Shop - The database is gone

only-property:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.PropertyFilter">
          <key value="log4net:HostName" />
          <stringToMatch value="elsewhere" />
        </filter>
        <filter type="log4net.Filter.DenyAllFilter" />
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders, level: DEBUG, message: Cart loaded}}
    - {log: {logger: Shop.Orders, level: INFO, message: Order 17 placed}}
    - {log: {logger: NHibernate.SQL, level: INFO, message: Mapping read}}
    - {log: {logger: NHibernate.Cache, level: WARN, message: No cache is set}}
    - {log: {logger: Audit.Prices, level: INFO, message: Price of item 4 changed}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Card declined}}
    - {log: {logger: Shop, level: FATAL, message: The database is gone}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      {}
    2.0.10-net:
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

drop-property:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.PropertyFilter">
          <key value="log4net:HostName" />
          <stringToMatch value="elsewhere" />
          <acceptOnMatch value="false" />
        </filter>
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders, level: DEBUG, message: Cart loaded}}
    - {log: {logger: Shop.Orders, level: INFO, message: Order 17 placed}}
    - {log: {logger: NHibernate.SQL, level: INFO, message: Mapping read}}
    - {log: {logger: NHibernate.Cache, level: WARN, message: No cache is set}}
    - {log: {logger: Audit.Prices, level: INFO, message: Price of item 4 changed}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Card declined}}
    - {log: {logger: Shop, level: FATAL, message: The database is gone}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        2026-03-14 09:26:53,589 [main] DEBUG Shop.Orders - Cart loaded
        2026-03-14 09:26:53,589 [main] INFO  Shop.Orders - Order 17 placed
        2026-03-14 09:26:53,589 [main] INFO  NHibernate.SQL - Mapping read
        2026-03-14 09:26:53,589 [main] WARN  NHibernate.Cache - No cache is set
        2026-03-14 09:26:53,589 [main] INFO  Audit.Prices - Price of item 4 changed
        2026-03-14 09:26:53,589 [main] ERROR Shop.Orders - Card declined
        2026-03-14 09:26:53,589 [main] FATAL Shop - The database is gone
    2.0.10-net:
      stdout: ""
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

filters-combined:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.LevelRangeFilter">
          <levelMin value="INFO" />
          <levelMax value="ERROR" />
          <acceptOnMatch value="false" />
        </filter>
        <filter type="log4net.Filter.StringMatchFilter">
          <stringToMatch value="Card" />
          <acceptOnMatch value="false" />
        </filter>
        <filter type="log4net.Filter.LoggerMatchFilter">
          <loggerToMatch value="Shop" />
        </filter>
        <filter type="log4net.Filter.LoggerMatchFilter">
          <loggerToMatch value="Audit" />
        </filter>
        <filter type="log4net.Filter.DenyAllFilter" />
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <root>
        <level value="DEBUG" />
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders, level: DEBUG, message: Cart loaded}}
    - {log: {logger: Shop.Orders, level: INFO, message: Order 17 placed}}
    - {log: {logger: NHibernate.SQL, level: INFO, message: Mapping read}}
    - {log: {logger: NHibernate.Cache, level: WARN, message: No cache is set}}
    - {log: {logger: Audit.Prices, level: INFO, message: Price of item 4 changed}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Card declined}}
    - {log: {logger: Shop, level: FATAL, message: The database is gone}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        2026-03-14 09:26:53,589 [main] INFO  Shop.Orders - Order 17 placed
        2026-03-14 09:26:53,589 [main] INFO  Audit.Prices - Price of item 4 changed

six-purposes:
  config: |
    <log4net>
      <appender name="Console" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%utcdate %-5level %logger - %message%newline" />
        </layout>
      </appender>

      <appender name="DailyFile" type="log4net.Appender.RollingFileAppender">
        <file value="logs/app.log" />
        <rollingStyle value="Date" />
        <datePattern value=".yyyy-MM-dd" />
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

      <appender name="Mail" type="log4net.Appender.SmtpAppender">
        <to value="ops@example.com" />
        <from value="log4net@example.com" />
        <subject value="An error was logged" />
        <smtpHost value="localhost" />
        <bufferSize value="1" />
        <threshold value="FATAL" />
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
        <appender-ref ref="Console" />
        <appender-ref ref="DailyFile" />
        <appender-ref ref="ErrorFile" />
        <appender-ref ref="Mail" />
      </root>

      <logger name="NHibernate">
        <level value="WARN" />
      </logger>

      <logger name="Audit" additivity="false">
        <level value="INFO" />
        <appender-ref ref="AuditFile" />
      </logger>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders, level: DEBUG, message: Cart loaded}}
    - {log: {logger: Shop.Orders, level: INFO, message: Order 17 placed}}
    - {log: {logger: NHibernate.SQL, level: INFO, message: Mapping read}}
    - {log: {logger: NHibernate.Cache, level: WARN, message: No cache is set}}
    - {log: {logger: Audit.Prices, level: INFO, message: Price of item 4 changed}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Card declined}}
    - {log: {logger: Shop, level: FATAL, message: The database is gone}}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      stdout: |
        2026-03-14 09:26:53,589 INFO  Shop.Orders - Order 17 placed
        2026-03-14 09:26:53,589 WARN  NHibernate.Cache - No cache is set
        2026-03-14 09:26:53,589 ERROR Shop.Orders - Card declined
        2026-03-14 09:26:53,589 FATAL Shop - The database is gone
      files:
        /app/logs/app.log: |
          2026-03-14 09:26:53,589 INFO  Shop.Orders - Order 17 placed
          2026-03-14 09:26:53,589 WARN  NHibernate.Cache - No cache is set
          2026-03-14 09:26:53,589 ERROR Shop.Orders - Card declined
          2026-03-14 09:26:53,589 FATAL Shop - The database is gone
        /app/logs/audit.log: |
          2026-03-14 09:26:53,589 INFO  Audit.Prices - Price of item 4 changed
        /app/logs/errors.log: |
          2026-03-14 09:26:53,589 ERROR Shop.Orders - Card declined
          2026-03-14 09:26:53,589 FATAL Shop - The database is gone
      mail:
        - {appender: Mail, to: ops@example.com, from: log4net@example.com, subject: An error was logged, body: "2026-03-14 09:26:53,589 FATAL Shop - The database is gone\n"}
    2.0.10-net:
      mail: []
      errors:
        - "[SmtpAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"
