buffer-flushed-on-reload:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="100" />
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
    - reload: |
        <log4net>
          <appender name="A" type="log4net.Appender.ConsoleAppender">
            <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
          </appender>
          <root><level value="ERROR" /><appender-ref ref="A" /></root>
        </log4net>
    - {restart: crash}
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
        logged after 1
        logged after 2
        A: INFO  Shop - step 1
        A: INFO  Shop - step 2
        A: INFO  Shop - step 3
        A: INFO  Shop - step 4
        A: INFO  Shop - step 5
        A: INFO  Shop - step 6
        A: INFO  Shop - step 7
        A: ERROR Shop - failed
        A: INFO  Shop - after 1
        A: INFO  Shop - after 2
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

file-is-reopened:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <appendToFile value="false" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders, level: DEBUG, message: Shop.Orders DEBUG}}
    - {log: {logger: Shop.Orders, level: INFO, message: Shop.Orders INFO}}
    - {log: {logger: Shop.Orders, level: WARN, message: Shop.Orders WARN}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Shop.Orders ERROR}}
    - {log: {logger: Shop.Orders, level: FATAL, message: Shop.Orders FATAL}}
    - reload: |
        <log4net>
          <appender name="A" type="log4net.Appender.FileAppender">
            <file value="a.log" />
            <appendToFile value="false" />
            <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
          </appender>
          <root><level value="ALL" /><appender-ref ref="A" /></root>
        </log4net>
    - {log: {logger: Shop.Orders, level: DEBUG, message: Shop.Orders DEBUG}}
    - {log: {logger: Shop.Orders, level: INFO, message: Shop.Orders INFO}}
    - {log: {logger: Shop.Orders, level: WARN, message: Shop.Orders WARN}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Shop.Orders ERROR}}
    - {log: {logger: Shop.Orders, level: FATAL, message: Shop.Orders FATAL}}
    - {log: {logger: Other, level: DEBUG, message: Other DEBUG}}
    - {log: {logger: Other, level: INFO, message: Other INFO}}
    - {log: {logger: Other, level: WARN, message: Other WARN}}
    - {log: {logger: Other, level: ERROR, message: Other ERROR}}
    - {log: {logger: Other, level: FATAL, message: Other FATAL}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/a.log: |
          Shop.Orders DEBUG
          Shop.Orders INFO
          Shop.Orders WARN
          Shop.Orders ERROR
          Shop.Orders FATAL
          Other DEBUG
          Other INFO
          Other WARN
          Other ERROR
          Other FATAL

malformed-file-changes-nothing:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="B: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
      <logger name="Shop.Orders" additivity="false"><level value="DEBUG" /><appender-ref ref="B" /></logger>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders, level: DEBUG, message: Shop.Orders DEBUG}}
    - {log: {logger: Shop.Orders, level: INFO, message: Shop.Orders INFO}}
    - {log: {logger: Shop.Orders, level: WARN, message: Shop.Orders WARN}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Shop.Orders ERROR}}
    - {log: {logger: Shop.Orders, level: FATAL, message: Shop.Orders FATAL}}
    - reload: <log4net><root></log4net>
    - {log: {logger: Shop.Orders, level: DEBUG, message: Shop.Orders DEBUG}}
    - {log: {logger: Shop.Orders, level: INFO, message: Shop.Orders INFO}}
    - {log: {logger: Shop.Orders, level: WARN, message: Shop.Orders WARN}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Shop.Orders ERROR}}
    - {log: {logger: Shop.Orders, level: FATAL, message: Shop.Orders FATAL}}
    - {log: {logger: Other, level: DEBUG, message: Other DEBUG}}
    - {log: {logger: Other, level: INFO, message: Other INFO}}
    - {log: {logger: Other, level: WARN, message: Other WARN}}
    - {log: {logger: Other, level: ERROR, message: Other ERROR}}
    - {log: {logger: Other, level: FATAL, message: Other FATAL}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        B: DEBUG Shop.Orders - Shop.Orders DEBUG
        B: INFO  Shop.Orders - Shop.Orders INFO
        B: WARN  Shop.Orders - Shop.Orders WARN
        B: ERROR Shop.Orders - Shop.Orders ERROR
        B: FATAL Shop.Orders - Shop.Orders FATAL
        B: DEBUG Shop.Orders - Shop.Orders DEBUG
        B: INFO  Shop.Orders - Shop.Orders INFO
        B: WARN  Shop.Orders - Shop.Orders WARN
        B: ERROR Shop.Orders - Shop.Orders ERROR
        B: FATAL Shop.Orders - Shop.Orders FATAL
        A: INFO  Other - Other INFO
        A: WARN  Other - Other WARN
        A: ERROR Other - Other ERROR
        A: FATAL Other - Other FATAL
      errors:
        - Error while loading XML configuration (XmlException)

merge-keeps-an-omitted-level:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="B: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
      <logger name="Shop.Orders" additivity="false"><level value="DEBUG" /><appender-ref ref="B" /></logger>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders, level: DEBUG, message: Shop.Orders DEBUG}}
    - {log: {logger: Shop.Orders, level: INFO, message: Shop.Orders INFO}}
    - {log: {logger: Shop.Orders, level: WARN, message: Shop.Orders WARN}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Shop.Orders ERROR}}
    - {log: {logger: Shop.Orders, level: FATAL, message: Shop.Orders FATAL}}
    - reload: |
        <log4net>
          <appender name="A" type="log4net.Appender.ConsoleAppender">
            <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
          </appender>
          <root><level value="INFO" /><appender-ref ref="A" /></root>
          <logger name="Shop.Orders"></logger>
        </log4net>
    - {log: {logger: Shop.Orders, level: DEBUG, message: Shop.Orders DEBUG}}
    - {log: {logger: Shop.Orders, level: INFO, message: Shop.Orders INFO}}
    - {log: {logger: Shop.Orders, level: WARN, message: Shop.Orders WARN}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Shop.Orders ERROR}}
    - {log: {logger: Shop.Orders, level: FATAL, message: Shop.Orders FATAL}}
    - {log: {logger: Other, level: DEBUG, message: Other DEBUG}}
    - {log: {logger: Other, level: INFO, message: Other INFO}}
    - {log: {logger: Other, level: WARN, message: Other WARN}}
    - {log: {logger: Other, level: ERROR, message: Other ERROR}}
    - {log: {logger: Other, level: FATAL, message: Other FATAL}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        B: DEBUG Shop.Orders - Shop.Orders DEBUG
        B: INFO  Shop.Orders - Shop.Orders INFO
        B: WARN  Shop.Orders - Shop.Orders WARN
        B: ERROR Shop.Orders - Shop.Orders ERROR
        B: FATAL Shop.Orders - Shop.Orders FATAL
        A: DEBUG Shop.Orders - Shop.Orders DEBUG
        A: INFO  Shop.Orders - Shop.Orders INFO
        A: WARN  Shop.Orders - Shop.Orders WARN
        A: ERROR Shop.Orders - Shop.Orders ERROR
        A: FATAL Shop.Orders - Shop.Orders FATAL
        A: INFO  Other - Other INFO
        A: WARN  Other - Other WARN
        A: ERROR Other - Other ERROR
        A: FATAL Other - Other FATAL

merge-keeps-removed-loggers:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="B: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
      <logger name="Shop.Orders" additivity="false"><level value="DEBUG" /><appender-ref ref="B" /></logger>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders, level: DEBUG, message: Shop.Orders DEBUG}}
    - {log: {logger: Shop.Orders, level: INFO, message: Shop.Orders INFO}}
    - {log: {logger: Shop.Orders, level: WARN, message: Shop.Orders WARN}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Shop.Orders ERROR}}
    - {log: {logger: Shop.Orders, level: FATAL, message: Shop.Orders FATAL}}
    - reload: |
        <log4net>
          <appender name="C" type="log4net.Appender.ConsoleAppender">
            <layout type="log4net.Layout.PatternLayout"><conversionPattern value="C: %-5level %logger - %message%newline" /></layout>
          </appender>
          <root><level value="ERROR" /><appender-ref ref="C" /></root>
        </log4net>
    - {log: {logger: Shop.Orders, level: DEBUG, message: Shop.Orders DEBUG}}
    - {log: {logger: Shop.Orders, level: INFO, message: Shop.Orders INFO}}
    - {log: {logger: Shop.Orders, level: WARN, message: Shop.Orders WARN}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Shop.Orders ERROR}}
    - {log: {logger: Shop.Orders, level: FATAL, message: Shop.Orders FATAL}}
    - {log: {logger: Other, level: DEBUG, message: Other DEBUG}}
    - {log: {logger: Other, level: INFO, message: Other INFO}}
    - {log: {logger: Other, level: WARN, message: Other WARN}}
    - {log: {logger: Other, level: ERROR, message: Other ERROR}}
    - {log: {logger: Other, level: FATAL, message: Other FATAL}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        B: DEBUG Shop.Orders - Shop.Orders DEBUG
        B: INFO  Shop.Orders - Shop.Orders INFO
        B: WARN  Shop.Orders - Shop.Orders WARN
        B: ERROR Shop.Orders - Shop.Orders ERROR
        B: FATAL Shop.Orders - Shop.Orders FATAL
        B: DEBUG Shop.Orders - Shop.Orders DEBUG
        B: INFO  Shop.Orders - Shop.Orders INFO
        B: WARN  Shop.Orders - Shop.Orders WARN
        B: ERROR Shop.Orders - Shop.Orders ERROR
        B: FATAL Shop.Orders - Shop.Orders FATAL
        C: ERROR Other - Other ERROR
        C: FATAL Other - Other FATAL

merge-keeps-the-threshold:
  config: |
    <log4net threshold="ERROR">
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders, level: DEBUG, message: Shop.Orders DEBUG}}
    - {log: {logger: Shop.Orders, level: INFO, message: Shop.Orders INFO}}
    - {log: {logger: Shop.Orders, level: WARN, message: Shop.Orders WARN}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Shop.Orders ERROR}}
    - {log: {logger: Shop.Orders, level: FATAL, message: Shop.Orders FATAL}}
    - reload: |
        <log4net>
          <appender name="A" type="log4net.Appender.ConsoleAppender">
            <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
          </appender>
          <root><level value="ALL" /><appender-ref ref="A" /></root>
        </log4net>
    - {log: {logger: Shop.Orders, level: DEBUG, message: Shop.Orders DEBUG}}
    - {log: {logger: Shop.Orders, level: INFO, message: Shop.Orders INFO}}
    - {log: {logger: Shop.Orders, level: WARN, message: Shop.Orders WARN}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Shop.Orders ERROR}}
    - {log: {logger: Shop.Orders, level: FATAL, message: Shop.Orders FATAL}}
    - {log: {logger: Other, level: DEBUG, message: Other DEBUG}}
    - {log: {logger: Other, level: INFO, message: Other INFO}}
    - {log: {logger: Other, level: WARN, message: Other WARN}}
    - {log: {logger: Other, level: ERROR, message: Other ERROR}}
    - {log: {logger: Other, level: FATAL, message: Other FATAL}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        A: ERROR Shop.Orders - Shop.Orders ERROR
        A: FATAL Shop.Orders - Shop.Orders FATAL
        A: ERROR Shop.Orders - Shop.Orders ERROR
        A: FATAL Shop.Orders - Shop.Orders FATAL
        A: ERROR Other - Other ERROR
        A: FATAL Other - Other FATAL

overwrite-starts-afresh:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="B: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
      <logger name="Shop.Orders" additivity="false"><level value="DEBUG" /><appender-ref ref="B" /></logger>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders, level: DEBUG, message: Shop.Orders DEBUG}}
    - {log: {logger: Shop.Orders, level: INFO, message: Shop.Orders INFO}}
    - {log: {logger: Shop.Orders, level: WARN, message: Shop.Orders WARN}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Shop.Orders ERROR}}
    - {log: {logger: Shop.Orders, level: FATAL, message: Shop.Orders FATAL}}
    - reload: |
        <log4net update="Overwrite">
          <appender name="C" type="log4net.Appender.ConsoleAppender">
            <layout type="log4net.Layout.PatternLayout"><conversionPattern value="C: %-5level %logger - %message%newline" /></layout>
          </appender>
          <root><level value="ERROR" /><appender-ref ref="C" /></root>
        </log4net>
    - {log: {logger: Shop.Orders, level: DEBUG, message: Shop.Orders DEBUG}}
    - {log: {logger: Shop.Orders, level: INFO, message: Shop.Orders INFO}}
    - {log: {logger: Shop.Orders, level: WARN, message: Shop.Orders WARN}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Shop.Orders ERROR}}
    - {log: {logger: Shop.Orders, level: FATAL, message: Shop.Orders FATAL}}
    - {log: {logger: Other, level: DEBUG, message: Other DEBUG}}
    - {log: {logger: Other, level: INFO, message: Other INFO}}
    - {log: {logger: Other, level: WARN, message: Other WARN}}
    - {log: {logger: Other, level: ERROR, message: Other ERROR}}
    - {log: {logger: Other, level: FATAL, message: Other FATAL}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        B: DEBUG Shop.Orders - Shop.Orders DEBUG
        B: INFO  Shop.Orders - Shop.Orders INFO
        B: WARN  Shop.Orders - Shop.Orders WARN
        B: ERROR Shop.Orders - Shop.Orders ERROR
        B: FATAL Shop.Orders - Shop.Orders FATAL
        C: ERROR Shop.Orders - Shop.Orders ERROR
        C: FATAL Shop.Orders - Shop.Orders FATAL
        C: ERROR Other - Other ERROR
        C: FATAL Other - Other FATAL

unknown-update-mode:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="B: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
      <logger name="Shop.Orders" additivity="false"><level value="DEBUG" /><appender-ref ref="B" /></logger>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders, level: DEBUG, message: Shop.Orders DEBUG}}
    - {log: {logger: Shop.Orders, level: INFO, message: Shop.Orders INFO}}
    - {log: {logger: Shop.Orders, level: WARN, message: Shop.Orders WARN}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Shop.Orders ERROR}}
    - {log: {logger: Shop.Orders, level: FATAL, message: Shop.Orders FATAL}}
    - reload: |
        <log4net update="Replace">
          <appender name="C" type="log4net.Appender.ConsoleAppender">
            <layout type="log4net.Layout.PatternLayout"><conversionPattern value="C: %-5level %logger - %message%newline" /></layout>
          </appender>
          <root><level value="ERROR" /><appender-ref ref="C" /></root>
        </log4net>
    - {log: {logger: Shop.Orders, level: DEBUG, message: Shop.Orders DEBUG}}
    - {log: {logger: Shop.Orders, level: INFO, message: Shop.Orders INFO}}
    - {log: {logger: Shop.Orders, level: WARN, message: Shop.Orders WARN}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Shop.Orders ERROR}}
    - {log: {logger: Shop.Orders, level: FATAL, message: Shop.Orders FATAL}}
    - {log: {logger: Other, level: DEBUG, message: Other DEBUG}}
    - {log: {logger: Other, level: INFO, message: Other INFO}}
    - {log: {logger: Other, level: WARN, message: Other WARN}}
    - {log: {logger: Other, level: ERROR, message: Other ERROR}}
    - {log: {logger: Other, level: FATAL, message: Other FATAL}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        B: DEBUG Shop.Orders - Shop.Orders DEBUG
        B: INFO  Shop.Orders - Shop.Orders INFO
        B: WARN  Shop.Orders - Shop.Orders WARN
        B: ERROR Shop.Orders - Shop.Orders ERROR
        B: FATAL Shop.Orders - Shop.Orders FATAL
        B: DEBUG Shop.Orders - Shop.Orders DEBUG
        B: INFO  Shop.Orders - Shop.Orders INFO
        B: WARN  Shop.Orders - Shop.Orders WARN
        B: ERROR Shop.Orders - Shop.Orders ERROR
        B: FATAL Shop.Orders - Shop.Orders FATAL
        C: ERROR Other - Other ERROR
        C: FATAL Other - Other FATAL
      errors:
        - Invalid update attribute value [Replace]
