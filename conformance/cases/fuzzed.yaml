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
    2-netfx 2-net 3-netfx 3-net:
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
    2-netfx 2-net 3-netfx 3-net:
      trace: "Shop:         é"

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
    2-netfx 2-net 3-netfx 3-net:
      errors:
        - "[RollingFileAppender] ErrorCode: GenericFailure. Unable to acquire lock on file /app/. Access to the path '/app/' is denied."
