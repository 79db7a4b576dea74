3-net-seed-1-case-256:
  config: |
    <log4net />
  steps:
    - reload: |
        <log4net>
          <appender name="A0" type="log4net.Appender.FileAppender">
            <lockingModel type=" log4net.Appender.FileAppender+MinimalLock " />
          </appender>
          <logger name="shop">
            <appender-ref ref="A0" />
          </logger>
        </log4net>
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      errors:
        - Failed to find type [ log4net.Appender.FileAppender+MinimalLock ] (TypeLoadException)

2-netfx-seed-1-case-2125:
  config: |
    <log4net>
      <appender name="A0" type="log4net.Appender.TraceAppender">
        <layout type="log4net.Layout.PatternLayout">
          <conversionPattern value="%8.4C{1}é" />
        </layout>
      </appender>
      <appender name="A2" type="log4net.Appender.BufferingForwardingAppender">
        <fix value="Message" />
        <appender-ref ref="A0" />
      </appender>
      <root>
        <appender-ref ref="A2" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: FATAL, message: m}}
  expected:
    2.0.10..3.6.0-netfx 2.0.10..3.6.0-net:
      trace: "Shop:         é"
    2.0.0..2.0.8-netfx 2.0.8-net:
      trace: ""
      errors:
        - "[TraceAppender] ErrorCode: GenericFailure. Failed in DoAppend (NullReferenceException)"

3-net-seed-1-case-2298:
  config: |
    <log4net>
      <appender name="A0" type="log4net.Appender.RollingFileAppender">
        <file value="" />
      </appender>
      <root>
        <appender-ref ref="A0" />
      </root>
    </log4net>
  steps: []
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      errors:
        - "[RollingFileAppender] ErrorCode: GenericFailure. Unable to acquire lock on file /app/. Access to the path '/app/' is denied."

2-netfx-seed-1-case-2800:
  config: |
    <log4net>
      <appender name="A0" type="log4net.Appender.FileAppender">
        <file value="A0.log" />
      </appender>
      <root>
        <appender-ref ref="A0" />
      </root>
    </log4net>
  steps:
    - reload: |
        <log4net>
          <appender name="A0" type="log4net.Appender.RollingFileAppender">
            <file value="A0.log" />
            <appendToFile value="false" />
            <maxSizeRollBackups value="3" />
          </appender>
          <logger name="Mail">
            <appender-ref ref="A0" />
          </logger>
        </log4net>
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/A0.log: ""
        /app/A0.log.1: ""

2-netfx-seed-1-case-4678:
  config: |
    <log4net />
  steps:
    - reload: |
        <log4net>
          <appender name="A1" type="log4net.Appender.RollingFileAppender">
            <file value="A1.log" />
            <lockingModel type="log4net.Appender.FileAppender+InterProcessLock" />
          </appender>
          <logger name="Shop.Db">
            <appender-ref ref="A1" />
          </logger>
        </log4net>
    - reload: |
        <log4net>
          <appender name="A1" type="log4net.Appender.FileAppender">
            <file value="A1.log" />
          </appender>
          <root>
            <appender-ref ref="A1" />
          </root>
        </log4net>
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/A1.log: ""

2-net-seed-1-case-421:
  config: |
    <log4net>
      <appender name="A1" type="log4net.Appender.RollingFileAppender">
        <file value="logs/A1.log" />
        <appendToFile value="false" />
        <encoding value="utf-8" />
        <maxSizeRollBackups value="1" />
        <layout type="log4net.Layout.XmlLayout" />
      </appender>
      <root>
        <appender-ref ref="A1" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shopping, level: FINE, message: m}}
    - {restart: crash}
  expected:
    2.0.0-netfx 2.0.17..3.6.0-netfx:
      files:
        /app/logs/A1.log: "\ufeff"
        /app/logs/A1.log.1: "\ufeff<log4net:event logger=\"Shopping\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"FINE\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><log4net:message>m</log4net:message><log4net:properties><log4net:data name=\"log4net:HostName\" value=\"web01\" /></log4net:properties></log4net:event>\n"
    2.0.3..2.0.13-netfx:
      files:
        /app/logs/A1.log: "\ufeff"
        /app/logs/A1.log.1: "\ufeff<log4net:event logger=\"Shopping\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"FINE\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><log4net:message>m</log4net:message><log4net:properties><log4net:data name=\"log4net:UserName\" value=\"root\" /><log4net:data name=\"log4net:HostName\" value=\"web01\" /><log4net:data name=\"log4net:Identity\" value=\"\" /></log4net:properties></log4net:event>\n"
    2.0.17..3.6.0-net:
      files:
        /app/logs/A1.log: "\ufeff"
        /app/logs/A1.log.1: "\ufeff<log4net:event logger=\"Shopping\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"FINE\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\" xmlns:log4net=\"log4net\"><log4net:message>m</log4net:message><log4net:properties><log4net:data name=\"log4net:HostName\" value=\"web01\" /></log4net:properties></log4net:event>\n"
    2.0.10..2.0.13-net:
      files:
        /app/logs/A1.log: "\ufeff"
        /app/logs/A1.log.1: "\ufeff"
      errors:
        - "[RollingFileAppender] ErrorCode: GenericFailure. Failed in DoAppend (ArgumentException)"
    2.0.8-net:
      files:
        /app/logs/A1.log: "\ufeff"
        /app/logs/A1.log.1: ""
      errors:
        - "[RollingFileAppender] ErrorCode: GenericFailure. Failed in DoAppend (ArgumentException)"

closed-before-it-starts:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender"><file value="a.log" /></appender>
      <appender name="B" type="log4net.Appender.FileAppender"><file value="b.log" /></appender>
      <logger name="Mail"><appender-ref ref="A" /><appender-ref ref="B" /></logger>
      <logger name="Mail" />
    </log4net>
  steps: []
  expected:
    2.0.0..3.1.0-netfx 2.0.8..3.1.0-net:
      files:
        /app/a.log: ""
        /app/b.log: ""
    3.5.0..3.6.0-netfx 3.5.0..3.6.0-net:
      files:
        {}
      errors:
        - Could not activate Appender [A]. Reported error follows. (NullReferenceException)

failure-rolls-back-the-batch:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.AdoNetAppender">
        <commandText value="AddLog" />
        <fix value="Properties" />
        <parameter><parameterName value="@at" /><layout type="log4net.Layout.PatternLayout" value="%line" /></parameter>
      </appender>
      <appender name="C" type="log4net.Appender.ConsoleAppender">
        <threshold value="ERROR" />
        <layout type="log4net.Layout.PatternLayout" value="%line" />
      </appender>
      <root><appender-ref ref="C" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: ERROR, message: m}}
    - {log: {logger: Shop, level: INFO, message: m}}
  expected:
    2.0.0..2.0.17-netfx 2.0.10..2.0.17-net:
      stdout: "42"
      errors:
        - "[AdoNetAppender] ErrorCode: GenericFailure. Exception while writing to database (NullReferenceException)"
    3.0.3..3.6.0-netfx 3.0.3..3.6.0-net:
      rows:
        - {appender: A, commandText: AddLog, parameters: {"@at": "42"}}
        - {appender: A, commandText: AddLog, parameters: {"@at": ""}}
      errors: []
    2.0.8-net:
      stdout: "?"

3-net-seed-2-case-3230:
  config: |
    <log4net>
      <appender name="A0" type="log4net.Appender.RollingFileAppender">
        <file value="" />
        <staticLogFileName value="false" />
      </appender>
      <root>
        <appender-ref ref="A0" />
      </root>
    </log4net>
  steps: []
  expected:
    2.0.0..3.6.0-netfx 2.0.10..3.6.0-net:
      files:
        /app/.2026-03-14: ""
    2.0.8-net:
      files:
        /app.2026-03-14: ""
