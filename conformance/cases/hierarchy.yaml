additivity-as-element:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="B: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="ERROR" /><appender-ref ref="A" /></root>
      <logger name="Shop"><additivity value="false" /><appender-ref ref="B" /></logger>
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
        B: ERROR Shop - Shop ERROR
        B: FATAL Shop - Shop FATAL

additivity-false-without-appenders:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
      <logger name="Shop.Orders" additivity="false"></logger>
    </log4net>
  steps:
    - {log: {logger: Shop, level: DEBUG, message: Shop DEBUG}}
    - {log: {logger: Shop, level: INFO, message: Shop INFO}}
    - {log: {logger: Shop, level: WARN, message: Shop WARN}}
    - {log: {logger: Shop, level: ERROR, message: Shop ERROR}}
    - {log: {logger: Shop, level: FATAL, message: Shop FATAL}}
    - {log: {logger: Shop.Orders, level: DEBUG, message: Shop.Orders DEBUG}}
    - {log: {logger: Shop.Orders, level: INFO, message: Shop.Orders INFO}}
    - {log: {logger: Shop.Orders, level: WARN, message: Shop.Orders WARN}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Shop.Orders ERROR}}
    - {log: {logger: Shop.Orders, level: FATAL, message: Shop.Orders FATAL}}
    - {log: {logger: Shop.Orders.Api, level: DEBUG, message: Shop.Orders.Api DEBUG}}
    - {log: {logger: Shop.Orders.Api, level: INFO, message: Shop.Orders.Api INFO}}
    - {log: {logger: Shop.Orders.Api, level: WARN, message: Shop.Orders.Api WARN}}
    - {log: {logger: Shop.Orders.Api, level: ERROR, message: Shop.Orders.Api ERROR}}
    - {log: {logger: Shop.Orders.Api, level: FATAL, message: Shop.Orders.Api FATAL}}
    - {log: {logger: Other, level: DEBUG, message: Other DEBUG}}
    - {log: {logger: Other, level: INFO, message: Other INFO}}
    - {log: {logger: Other, level: WARN, message: Other WARN}}
    - {log: {logger: Other, level: ERROR, message: Other ERROR}}
    - {log: {logger: Other, level: FATAL, message: Other FATAL}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        A: INFO  Shop - Shop INFO
        A: WARN  Shop - Shop WARN
        A: ERROR Shop - Shop ERROR
        A: FATAL Shop - Shop FATAL
        A: INFO  Other - Other INFO
        A: WARN  Other - Other WARN
        A: ERROR Other - Other ERROR
        A: FATAL Other - Other FATAL

additivity-on-root-is-ignored:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root additivity="false"><appender-ref ref="A" /></root>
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
        A: DEBUG Shop - Shop DEBUG
        A: INFO  Shop - Shop INFO
        A: WARN  Shop - Shop WARN
        A: ERROR Shop - Shop ERROR
        A: FATAL Shop - Shop FATAL

additivity-repeats-a-line:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
      <logger name="Shop"><appender-ref ref="A" /></logger>
      <logger name="Shop.Orders"><appender-ref ref="A" /></logger>
    </log4net>
  steps:
    - {log: {logger: Shop, level: DEBUG, message: Shop DEBUG}}
    - {log: {logger: Shop, level: INFO, message: Shop INFO}}
    - {log: {logger: Shop, level: WARN, message: Shop WARN}}
    - {log: {logger: Shop, level: ERROR, message: Shop ERROR}}
    - {log: {logger: Shop, level: FATAL, message: Shop FATAL}}
    - {log: {logger: Shop.Orders, level: DEBUG, message: Shop.Orders DEBUG}}
    - {log: {logger: Shop.Orders, level: INFO, message: Shop.Orders INFO}}
    - {log: {logger: Shop.Orders, level: WARN, message: Shop.Orders WARN}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Shop.Orders ERROR}}
    - {log: {logger: Shop.Orders, level: FATAL, message: Shop.Orders FATAL}}
    - {log: {logger: Shop.Orders.Api, level: DEBUG, message: Shop.Orders.Api DEBUG}}
    - {log: {logger: Shop.Orders.Api, level: INFO, message: Shop.Orders.Api INFO}}
    - {log: {logger: Shop.Orders.Api, level: WARN, message: Shop.Orders.Api WARN}}
    - {log: {logger: Shop.Orders.Api, level: ERROR, message: Shop.Orders.Api ERROR}}
    - {log: {logger: Shop.Orders.Api, level: FATAL, message: Shop.Orders.Api FATAL}}
    - {log: {logger: Other, level: DEBUG, message: Other DEBUG}}
    - {log: {logger: Other, level: INFO, message: Other INFO}}
    - {log: {logger: Other, level: WARN, message: Other WARN}}
    - {log: {logger: Other, level: ERROR, message: Other ERROR}}
    - {log: {logger: Other, level: FATAL, message: Other FATAL}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        A: INFO  Shop - Shop INFO
        A: INFO  Shop - Shop INFO
        A: WARN  Shop - Shop WARN
        A: WARN  Shop - Shop WARN
        A: ERROR Shop - Shop ERROR
        A: ERROR Shop - Shop ERROR
        A: FATAL Shop - Shop FATAL
        A: FATAL Shop - Shop FATAL
        A: INFO  Shop.Orders - Shop.Orders INFO
        A: INFO  Shop.Orders - Shop.Orders INFO
        A: INFO  Shop.Orders - Shop.Orders INFO
        A: WARN  Shop.Orders - Shop.Orders WARN
        A: WARN  Shop.Orders - Shop.Orders WARN
        A: WARN  Shop.Orders - Shop.Orders WARN
        A: ERROR Shop.Orders - Shop.Orders ERROR
        A: ERROR Shop.Orders - Shop.Orders ERROR
        A: ERROR Shop.Orders - Shop.Orders ERROR
        A: FATAL Shop.Orders - Shop.Orders FATAL
        A: FATAL Shop.Orders - Shop.Orders FATAL
        A: FATAL Shop.Orders - Shop.Orders FATAL
        A: INFO  Shop.Orders.Api - Shop.Orders.Api INFO
        A: INFO  Shop.Orders.Api - Shop.Orders.Api INFO
        A: INFO  Shop.Orders.Api - Shop.Orders.Api INFO
        A: WARN  Shop.Orders.Api - Shop.Orders.Api WARN
        A: WARN  Shop.Orders.Api - Shop.Orders.Api WARN
        A: WARN  Shop.Orders.Api - Shop.Orders.Api WARN
        A: ERROR Shop.Orders.Api - Shop.Orders.Api ERROR
        A: ERROR Shop.Orders.Api - Shop.Orders.Api ERROR
        A: ERROR Shop.Orders.Api - Shop.Orders.Api ERROR
        A: FATAL Shop.Orders.Api - Shop.Orders.Api FATAL
        A: FATAL Shop.Orders.Api - Shop.Orders.Api FATAL
        A: FATAL Shop.Orders.Api - Shop.Orders.Api FATAL
        A: INFO  Other - Other INFO
        A: WARN  Other - Other WARN
        A: ERROR Other - Other ERROR
        A: FATAL Other - Other FATAL

additivity-spellings:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="FATAL" /><appender-ref ref="A" /></root>
      <logger name="L0" additivity="False"></logger>
      <logger name="L1" additivity="FALSE"></logger>
      <logger name="L2" additivity=" false "></logger>
      <logger name="L3" additivity="0"></logger>
      <logger name="L4" additivity="no"></logger>
      <logger name="L5" additivity=""></logger>
    </log4net>
  steps:
    - {log: {logger: L0, level: DEBUG, message: L0 DEBUG}}
    - {log: {logger: L0, level: INFO, message: L0 INFO}}
    - {log: {logger: L0, level: WARN, message: L0 WARN}}
    - {log: {logger: L0, level: ERROR, message: L0 ERROR}}
    - {log: {logger: L0, level: FATAL, message: L0 FATAL}}
    - {log: {logger: L1, level: DEBUG, message: L1 DEBUG}}
    - {log: {logger: L1, level: INFO, message: L1 INFO}}
    - {log: {logger: L1, level: WARN, message: L1 WARN}}
    - {log: {logger: L1, level: ERROR, message: L1 ERROR}}
    - {log: {logger: L1, level: FATAL, message: L1 FATAL}}
    - {log: {logger: L2, level: DEBUG, message: L2 DEBUG}}
    - {log: {logger: L2, level: INFO, message: L2 INFO}}
    - {log: {logger: L2, level: WARN, message: L2 WARN}}
    - {log: {logger: L2, level: ERROR, message: L2 ERROR}}
    - {log: {logger: L2, level: FATAL, message: L2 FATAL}}
    - {log: {logger: L3, level: DEBUG, message: L3 DEBUG}}
    - {log: {logger: L3, level: INFO, message: L3 INFO}}
    - {log: {logger: L3, level: WARN, message: L3 WARN}}
    - {log: {logger: L3, level: ERROR, message: L3 ERROR}}
    - {log: {logger: L3, level: FATAL, message: L3 FATAL}}
    - {log: {logger: L4, level: DEBUG, message: L4 DEBUG}}
    - {log: {logger: L4, level: INFO, message: L4 INFO}}
    - {log: {logger: L4, level: WARN, message: L4 WARN}}
    - {log: {logger: L4, level: ERROR, message: L4 ERROR}}
    - {log: {logger: L4, level: FATAL, message: L4 FATAL}}
    - {log: {logger: L5, level: DEBUG, message: L5 DEBUG}}
    - {log: {logger: L5, level: INFO, message: L5 INFO}}
    - {log: {logger: L5, level: WARN, message: L5 WARN}}
    - {log: {logger: L5, level: ERROR, message: L5 ERROR}}
    - {log: {logger: L5, level: FATAL, message: L5 FATAL}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        A: FATAL L3 - L3 FATAL
        A: FATAL L4 - L4 FATAL
        A: FATAL L5 - L5 FATAL
      errors:
        - "[0] is not in proper bool form. (FormatException)"

additivity-stops-midway:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="B: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="C" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="C: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="WARN" /><appender-ref ref="A" /></root>
      <logger name="Shop" additivity="false"><appender-ref ref="B" /></logger>
      <logger name="Shop.Orders"><appender-ref ref="C" /></logger>
    </log4net>
  steps:
    - {log: {logger: Shop, level: DEBUG, message: Shop DEBUG}}
    - {log: {logger: Shop, level: INFO, message: Shop INFO}}
    - {log: {logger: Shop, level: WARN, message: Shop WARN}}
    - {log: {logger: Shop, level: ERROR, message: Shop ERROR}}
    - {log: {logger: Shop, level: FATAL, message: Shop FATAL}}
    - {log: {logger: Shop.Orders, level: DEBUG, message: Shop.Orders DEBUG}}
    - {log: {logger: Shop.Orders, level: INFO, message: Shop.Orders INFO}}
    - {log: {logger: Shop.Orders, level: WARN, message: Shop.Orders WARN}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Shop.Orders ERROR}}
    - {log: {logger: Shop.Orders, level: FATAL, message: Shop.Orders FATAL}}
    - {log: {logger: Shop.Orders.Api, level: DEBUG, message: Shop.Orders.Api DEBUG}}
    - {log: {logger: Shop.Orders.Api, level: INFO, message: Shop.Orders.Api INFO}}
    - {log: {logger: Shop.Orders.Api, level: WARN, message: Shop.Orders.Api WARN}}
    - {log: {logger: Shop.Orders.Api, level: ERROR, message: Shop.Orders.Api ERROR}}
    - {log: {logger: Shop.Orders.Api, level: FATAL, message: Shop.Orders.Api FATAL}}
    - {log: {logger: Other, level: DEBUG, message: Other DEBUG}}
    - {log: {logger: Other, level: INFO, message: Other INFO}}
    - {log: {logger: Other, level: WARN, message: Other WARN}}
    - {log: {logger: Other, level: ERROR, message: Other ERROR}}
    - {log: {logger: Other, level: FATAL, message: Other FATAL}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        B: WARN  Shop - Shop WARN
        B: ERROR Shop - Shop ERROR
        B: FATAL Shop - Shop FATAL
        C: WARN  Shop.Orders - Shop.Orders WARN
        B: WARN  Shop.Orders - Shop.Orders WARN
        C: ERROR Shop.Orders - Shop.Orders ERROR
        B: ERROR Shop.Orders - Shop.Orders ERROR
        C: FATAL Shop.Orders - Shop.Orders FATAL
        B: FATAL Shop.Orders - Shop.Orders FATAL
        C: WARN  Shop.Orders.Api - Shop.Orders.Api WARN
        B: WARN  Shop.Orders.Api - Shop.Orders.Api WARN
        C: ERROR Shop.Orders.Api - Shop.Orders.Api ERROR
        B: ERROR Shop.Orders.Api - Shop.Orders.Api ERROR
        C: FATAL Shop.Orders.Api - Shop.Orders.Api FATAL
        B: FATAL Shop.Orders.Api - Shop.Orders.Api FATAL
        A: WARN  Other - Other WARN
        A: ERROR Other - Other ERROR
        A: FATAL Other - Other FATAL

ancestor-level-does-not-gate-its-appenders:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="OFF" /><appender-ref ref="A" /></root>
      <logger name="Shop.Orders"><level value="DEBUG" /></logger>
    </log4net>
  steps:
    - {log: {logger: Shop, level: DEBUG, message: Shop DEBUG}}
    - {log: {logger: Shop, level: INFO, message: Shop INFO}}
    - {log: {logger: Shop, level: WARN, message: Shop WARN}}
    - {log: {logger: Shop, level: ERROR, message: Shop ERROR}}
    - {log: {logger: Shop, level: FATAL, message: Shop FATAL}}
    - {log: {logger: Shop.Orders, level: DEBUG, message: Shop.Orders DEBUG}}
    - {log: {logger: Shop.Orders, level: INFO, message: Shop.Orders INFO}}
    - {log: {logger: Shop.Orders, level: WARN, message: Shop.Orders WARN}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Shop.Orders ERROR}}
    - {log: {logger: Shop.Orders, level: FATAL, message: Shop.Orders FATAL}}
    - {log: {logger: Shop.Orders.Api, level: DEBUG, message: Shop.Orders.Api DEBUG}}
    - {log: {logger: Shop.Orders.Api, level: INFO, message: Shop.Orders.Api INFO}}
    - {log: {logger: Shop.Orders.Api, level: WARN, message: Shop.Orders.Api WARN}}
    - {log: {logger: Shop.Orders.Api, level: ERROR, message: Shop.Orders.Api ERROR}}
    - {log: {logger: Shop.Orders.Api, level: FATAL, message: Shop.Orders.Api FATAL}}
    - {log: {logger: Other, level: DEBUG, message: Other DEBUG}}
    - {log: {logger: Other, level: INFO, message: Other INFO}}
    - {log: {logger: Other, level: WARN, message: Other WARN}}
    - {log: {logger: Other, level: ERROR, message: Other ERROR}}
    - {log: {logger: Other, level: FATAL, message: Other FATAL}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        A: DEBUG Shop.Orders - Shop.Orders DEBUG
        A: INFO  Shop.Orders - Shop.Orders INFO
        A: WARN  Shop.Orders - Shop.Orders WARN
        A: ERROR Shop.Orders - Shop.Orders ERROR
        A: FATAL Shop.Orders - Shop.Orders FATAL
        A: DEBUG Shop.Orders.Api - Shop.Orders.Api DEBUG
        A: INFO  Shop.Orders.Api - Shop.Orders.Api INFO
        A: WARN  Shop.Orders.Api - Shop.Orders.Api WARN
        A: ERROR Shop.Orders.Api - Shop.Orders.Api ERROR
        A: FATAL Shop.Orders.Api - Shop.Orders.Api FATAL

appender-threshold:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <threshold value="ERROR" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <threshold value="DEBUG" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="B: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /><appender-ref ref="B" /></root>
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
        B: INFO  Shop - Shop INFO
        B: WARN  Shop - Shop WARN
        A: ERROR Shop - Shop ERROR
        B: ERROR Shop - Shop ERROR
        A: FATAL Shop - Shop FATAL
        B: FATAL Shop - Shop FATAL

built-in-level-redefined:
  config: |
    <log4net>
      <level><name value="DEBUG" /><value value="65000" /><displayName value="Dbg" /></level>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="WARN" /><appender-ref ref="A" /></root>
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
        A: Dbg   Shop - Shop DEBUG
        A: WARN  Shop - Shop WARN
        A: ERROR Shop - Shop ERROR
        A: FATAL Shop - Shop FATAL

category-and-priority:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><priority value="FATAL" /><appender-ref ref="A" /></root>
      <category name="Shop.Orders"><priority value="WARN" /></category>
    </log4net>
  steps:
    - {log: {logger: Shop, level: DEBUG, message: Shop DEBUG}}
    - {log: {logger: Shop, level: INFO, message: Shop INFO}}
    - {log: {logger: Shop, level: WARN, message: Shop WARN}}
    - {log: {logger: Shop, level: ERROR, message: Shop ERROR}}
    - {log: {logger: Shop, level: FATAL, message: Shop FATAL}}
    - {log: {logger: Shop.Orders, level: DEBUG, message: Shop.Orders DEBUG}}
    - {log: {logger: Shop.Orders, level: INFO, message: Shop.Orders INFO}}
    - {log: {logger: Shop.Orders, level: WARN, message: Shop.Orders WARN}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Shop.Orders ERROR}}
    - {log: {logger: Shop.Orders, level: FATAL, message: Shop.Orders FATAL}}
    - {log: {logger: Shop.Orders.Api, level: DEBUG, message: Shop.Orders.Api DEBUG}}
    - {log: {logger: Shop.Orders.Api, level: INFO, message: Shop.Orders.Api INFO}}
    - {log: {logger: Shop.Orders.Api, level: WARN, message: Shop.Orders.Api WARN}}
    - {log: {logger: Shop.Orders.Api, level: ERROR, message: Shop.Orders.Api ERROR}}
    - {log: {logger: Shop.Orders.Api, level: FATAL, message: Shop.Orders.Api FATAL}}
    - {log: {logger: Other, level: DEBUG, message: Other DEBUG}}
    - {log: {logger: Other, level: INFO, message: Other INFO}}
    - {log: {logger: Other, level: WARN, message: Other WARN}}
    - {log: {logger: Other, level: ERROR, message: Other ERROR}}
    - {log: {logger: Other, level: FATAL, message: Other FATAL}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        A: FATAL Shop - Shop FATAL
        A: WARN  Shop.Orders - Shop.Orders WARN
        A: ERROR Shop.Orders - Shop.Orders ERROR
        A: FATAL Shop.Orders - Shop.Orders FATAL
        A: WARN  Shop.Orders.Api - Shop.Orders.Api WARN
        A: ERROR Shop.Orders.Api - Shop.Orders.Api ERROR
        A: FATAL Shop.Orders.Api - Shop.Orders.Api FATAL
        A: FATAL Other - Other FATAL

custom-level:
  config: |
    <log4net>
      <level><name value="AUDIT" /><value value="45000" /></level>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="AUDIT" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: AUDIT, message: Shop AUDIT}}
    - {log: {logger: Shop, level: DEBUG, message: Shop DEBUG}}
    - {log: {logger: Shop, level: INFO, message: Shop INFO}}
    - {log: {logger: Shop, level: WARN, message: Shop WARN}}
    - {log: {logger: Shop, level: ERROR, message: Shop ERROR}}
    - {log: {logger: Shop, level: FATAL, message: Shop FATAL}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        A: AUDIT Shop - Shop AUDIT
        A: WARN  Shop - Shop WARN
        A: ERROR Shop - Shop ERROR
        A: FATAL Shop - Shop FATAL

custom-level-declared-too-late:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="AUDIT" /><appender-ref ref="A" /></root>
      <level><name value="AUDIT" /><value value="45000" /></level>
    </log4net>
  steps:
    - {log: {logger: Shop, level: AUDIT, message: Shop AUDIT}}
    - {log: {logger: Shop, level: DEBUG, message: Shop DEBUG}}
    - {log: {logger: Shop, level: INFO, message: Shop INFO}}
    - {log: {logger: Shop, level: WARN, message: Shop WARN}}
    - {log: {logger: Shop, level: ERROR, message: Shop ERROR}}
    - {log: {logger: Shop, level: FATAL, message: Shop FATAL}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        A: AUDIT Shop - Shop AUDIT
        A: DEBUG Shop - Shop DEBUG
        A: INFO  Shop - Shop INFO
        A: WARN  Shop - Shop WARN
        A: ERROR Shop - Shop ERROR
        A: FATAL Shop - Shop FATAL
      errors:
        - You have tried to set a null level to root. (LogException)

every-built-in-level:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="FINE" /><appender-ref ref="A" /></root>
      <logger name="Loud"><level value="ALL" /></logger>
      <logger name="Quiet"><level value="SEVERE" /></logger>
    </log4net>
  steps:
    - {log: {logger: Shop, level: FINEST, message: Shop FINEST}}
    - {log: {logger: Shop, level: VERBOSE, message: Shop VERBOSE}}
    - {log: {logger: Shop, level: FINER, message: Shop FINER}}
    - {log: {logger: Shop, level: TRACE, message: Shop TRACE}}
    - {log: {logger: Shop, level: FINE, message: Shop FINE}}
    - {log: {logger: Shop, level: DEBUG, message: Shop DEBUG}}
    - {log: {logger: Shop, level: INFO, message: Shop INFO}}
    - {log: {logger: Shop, level: NOTICE, message: Shop NOTICE}}
    - {log: {logger: Shop, level: WARN, message: Shop WARN}}
    - {log: {logger: Shop, level: ERROR, message: Shop ERROR}}
    - {log: {logger: Shop, level: SEVERE, message: Shop SEVERE}}
    - {log: {logger: Shop, level: CRITICAL, message: Shop CRITICAL}}
    - {log: {logger: Shop, level: ALERT, message: Shop ALERT}}
    - {log: {logger: Shop, level: FATAL, message: Shop FATAL}}
    - {log: {logger: Shop, level: EMERGENCY, message: Shop EMERGENCY}}
    - {log: {logger: Loud, level: FINEST, message: Loud FINEST}}
    - {log: {logger: Loud, level: VERBOSE, message: Loud VERBOSE}}
    - {log: {logger: Loud, level: FINER, message: Loud FINER}}
    - {log: {logger: Loud, level: TRACE, message: Loud TRACE}}
    - {log: {logger: Loud, level: FINE, message: Loud FINE}}
    - {log: {logger: Loud, level: DEBUG, message: Loud DEBUG}}
    - {log: {logger: Loud, level: INFO, message: Loud INFO}}
    - {log: {logger: Loud, level: NOTICE, message: Loud NOTICE}}
    - {log: {logger: Loud, level: WARN, message: Loud WARN}}
    - {log: {logger: Loud, level: ERROR, message: Loud ERROR}}
    - {log: {logger: Loud, level: SEVERE, message: Loud SEVERE}}
    - {log: {logger: Loud, level: CRITICAL, message: Loud CRITICAL}}
    - {log: {logger: Loud, level: ALERT, message: Loud ALERT}}
    - {log: {logger: Loud, level: FATAL, message: Loud FATAL}}
    - {log: {logger: Loud, level: EMERGENCY, message: Loud EMERGENCY}}
    - {log: {logger: Quiet, level: FINEST, message: Quiet FINEST}}
    - {log: {logger: Quiet, level: VERBOSE, message: Quiet VERBOSE}}
    - {log: {logger: Quiet, level: FINER, message: Quiet FINER}}
    - {log: {logger: Quiet, level: TRACE, message: Quiet TRACE}}
    - {log: {logger: Quiet, level: FINE, message: Quiet FINE}}
    - {log: {logger: Quiet, level: DEBUG, message: Quiet DEBUG}}
    - {log: {logger: Quiet, level: INFO, message: Quiet INFO}}
    - {log: {logger: Quiet, level: NOTICE, message: Quiet NOTICE}}
    - {log: {logger: Quiet, level: WARN, message: Quiet WARN}}
    - {log: {logger: Quiet, level: ERROR, message: Quiet ERROR}}
    - {log: {logger: Quiet, level: SEVERE, message: Quiet SEVERE}}
    - {log: {logger: Quiet, level: CRITICAL, message: Quiet CRITICAL}}
    - {log: {logger: Quiet, level: ALERT, message: Quiet ALERT}}
    - {log: {logger: Quiet, level: FATAL, message: Quiet FATAL}}
    - {log: {logger: Quiet, level: EMERGENCY, message: Quiet EMERGENCY}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        A: FINE  Shop - Shop FINE
        A: DEBUG Shop - Shop DEBUG
        A: INFO  Shop - Shop INFO
        A: NOTICE Shop - Shop NOTICE
        A: WARN  Shop - Shop WARN
        A: ERROR Shop - Shop ERROR
        A: SEVERE Shop - Shop SEVERE
        A: CRITICAL Shop - Shop CRITICAL
        A: ALERT Shop - Shop ALERT
        A: FATAL Shop - Shop FATAL
        A: EMERGENCY Shop - Shop EMERGENCY
        A: FINEST Loud - Loud FINEST
        A: VERBOSE Loud - Loud VERBOSE
        A: FINER Loud - Loud FINER
        A: TRACE Loud - Loud TRACE
        A: FINE  Loud - Loud FINE
        A: DEBUG Loud - Loud DEBUG
        A: INFO  Loud - Loud INFO
        A: NOTICE Loud - Loud NOTICE
        A: WARN  Loud - Loud WARN
        A: ERROR Loud - Loud ERROR
        A: SEVERE Loud - Loud SEVERE
        A: CRITICAL Loud - Loud CRITICAL
        A: ALERT Loud - Loud ALERT
        A: FATAL Loud - Loud FATAL
        A: EMERGENCY Loud - Loud EMERGENCY
        A: SEVERE Quiet - Quiet SEVERE
        A: CRITICAL Quiet - Quiet CRITICAL
        A: ALERT Quiet - Quiet ALERT
        A: FATAL Quiet - Quiet FATAL
        A: EMERGENCY Quiet - Quiet EMERGENCY

level-as-param:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><param name="Level" value="ERROR" /><appender-ref ref="A" /></root>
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
        A: ERROR Shop - Shop ERROR
        A: FATAL Shop - Shop FATAL

level-as-text-or-attribute:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level>ERROR</level><appender-ref ref="A" /></root>
      <logger name="Other" level="ERROR" />
    </log4net>
  steps:
    - {log: {logger: Shop, level: DEBUG, message: Shop DEBUG}}
    - {log: {logger: Shop, level: INFO, message: Shop INFO}}
    - {log: {logger: Shop, level: WARN, message: Shop WARN}}
    - {log: {logger: Shop, level: ERROR, message: Shop ERROR}}
    - {log: {logger: Shop, level: FATAL, message: Shop FATAL}}
    - {log: {logger: Other, level: DEBUG, message: Other DEBUG}}
    - {log: {logger: Other, level: INFO, message: Other INFO}}
    - {log: {logger: Other, level: WARN, message: Other WARN}}
    - {log: {logger: Other, level: ERROR, message: Other ERROR}}
    - {log: {logger: Other, level: FATAL, message: Other FATAL}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        A: DEBUG Shop - Shop DEBUG
        A: INFO  Shop - Shop INFO
        A: WARN  Shop - Shop WARN
        A: ERROR Shop - Shop ERROR
        A: FATAL Shop - Shop FATAL
        A: DEBUG Other - Other DEBUG
        A: INFO  Other - Other INFO
        A: WARN  Other - Other WARN
        A: ERROR Other - Other ERROR
        A: FATAL Other - Other FATAL
      errors:
        - You have tried to set a null level to root. (LogException)

level-inherited:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="ERROR" /><appender-ref ref="A" /></root>
      <logger name="Shop"><level value="DEBUG" /></logger>
      <logger name="Shop"><level value="inherited" /></logger>
      <logger name="Other"><level value="INHERITED" /></logger>
    </log4net>
  steps:
    - {log: {logger: Shop, level: DEBUG, message: Shop DEBUG}}
    - {log: {logger: Shop, level: INFO, message: Shop INFO}}
    - {log: {logger: Shop, level: WARN, message: Shop WARN}}
    - {log: {logger: Shop, level: ERROR, message: Shop ERROR}}
    - {log: {logger: Shop, level: FATAL, message: Shop FATAL}}
    - {log: {logger: Shop.Orders, level: DEBUG, message: Shop.Orders DEBUG}}
    - {log: {logger: Shop.Orders, level: INFO, message: Shop.Orders INFO}}
    - {log: {logger: Shop.Orders, level: WARN, message: Shop.Orders WARN}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Shop.Orders ERROR}}
    - {log: {logger: Shop.Orders, level: FATAL, message: Shop.Orders FATAL}}
    - {log: {logger: Shop.Orders.Api, level: DEBUG, message: Shop.Orders.Api DEBUG}}
    - {log: {logger: Shop.Orders.Api, level: INFO, message: Shop.Orders.Api INFO}}
    - {log: {logger: Shop.Orders.Api, level: WARN, message: Shop.Orders.Api WARN}}
    - {log: {logger: Shop.Orders.Api, level: ERROR, message: Shop.Orders.Api ERROR}}
    - {log: {logger: Shop.Orders.Api, level: FATAL, message: Shop.Orders.Api FATAL}}
    - {log: {logger: Other, level: DEBUG, message: Other DEBUG}}
    - {log: {logger: Other, level: INFO, message: Other INFO}}
    - {log: {logger: Other, level: WARN, message: Other WARN}}
    - {log: {logger: Other, level: ERROR, message: Other ERROR}}
    - {log: {logger: Other, level: FATAL, message: Other FATAL}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        A: ERROR Shop - Shop ERROR
        A: FATAL Shop - Shop FATAL
        A: ERROR Shop.Orders - Shop.Orders ERROR
        A: FATAL Shop.Orders - Shop.Orders FATAL
        A: ERROR Shop.Orders.Api - Shop.Orders.Api ERROR
        A: FATAL Shop.Orders.Api - Shop.Orders.Api FATAL
        A: ERROR Other - Other ERROR
        A: FATAL Other - Other FATAL
      errors:
        - Undefined level [INHERITED] on Logger [Other].

level-inside-appender:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <level value="ERROR" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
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
      errors:
        - "XmlHierarchyConfigurator: Cannot find Property [level] to set object on [log4net.Appender.ConsoleAppender]"

level-names-ignore-case:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="warn" /><appender-ref ref="A" /></root>
      <logger name="Other"><level value="Error" /></logger>
    </log4net>
  steps:
    - {log: {logger: Shop, level: DEBUG, message: Shop DEBUG}}
    - {log: {logger: Shop, level: INFO, message: Shop INFO}}
    - {log: {logger: Shop, level: WARN, message: Shop WARN}}
    - {log: {logger: Shop, level: ERROR, message: Shop ERROR}}
    - {log: {logger: Shop, level: FATAL, message: Shop FATAL}}
    - {log: {logger: Shop.Orders, level: DEBUG, message: Shop.Orders DEBUG}}
    - {log: {logger: Shop.Orders, level: INFO, message: Shop.Orders INFO}}
    - {log: {logger: Shop.Orders, level: WARN, message: Shop.Orders WARN}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Shop.Orders ERROR}}
    - {log: {logger: Shop.Orders, level: FATAL, message: Shop.Orders FATAL}}
    - {log: {logger: Shop.Orders.Api, level: DEBUG, message: Shop.Orders.Api DEBUG}}
    - {log: {logger: Shop.Orders.Api, level: INFO, message: Shop.Orders.Api INFO}}
    - {log: {logger: Shop.Orders.Api, level: WARN, message: Shop.Orders.Api WARN}}
    - {log: {logger: Shop.Orders.Api, level: ERROR, message: Shop.Orders.Api ERROR}}
    - {log: {logger: Shop.Orders.Api, level: FATAL, message: Shop.Orders.Api FATAL}}
    - {log: {logger: Other, level: DEBUG, message: Other DEBUG}}
    - {log: {logger: Other, level: INFO, message: Other INFO}}
    - {log: {logger: Other, level: WARN, message: Other WARN}}
    - {log: {logger: Other, level: ERROR, message: Other ERROR}}
    - {log: {logger: Other, level: FATAL, message: Other FATAL}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        A: WARN  Shop - Shop WARN
        A: ERROR Shop - Shop ERROR
        A: FATAL Shop - Shop FATAL
        A: WARN  Shop.Orders - Shop.Orders WARN
        A: ERROR Shop.Orders - Shop.Orders ERROR
        A: FATAL Shop.Orders - Shop.Orders FATAL
        A: WARN  Shop.Orders.Api - Shop.Orders.Api WARN
        A: ERROR Shop.Orders.Api - Shop.Orders.Api ERROR
        A: FATAL Shop.Orders.Api - Shop.Orders.Api FATAL
        A: ERROR Other - Other ERROR
        A: FATAL Other - Other FATAL

levels-inherit:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="ERROR" /><appender-ref ref="A" /></root>
      <logger name="Shop"><level value="INFO" /></logger>
      <logger name="Shop.Orders.Api"><level value="FATAL" /></logger>
    </log4net>
  steps:
    - {log: {logger: Shop, level: DEBUG, message: Shop DEBUG}}
    - {log: {logger: Shop, level: INFO, message: Shop INFO}}
    - {log: {logger: Shop, level: WARN, message: Shop WARN}}
    - {log: {logger: Shop, level: ERROR, message: Shop ERROR}}
    - {log: {logger: Shop, level: FATAL, message: Shop FATAL}}
    - {log: {logger: Shop.Orders, level: DEBUG, message: Shop.Orders DEBUG}}
    - {log: {logger: Shop.Orders, level: INFO, message: Shop.Orders INFO}}
    - {log: {logger: Shop.Orders, level: WARN, message: Shop.Orders WARN}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Shop.Orders ERROR}}
    - {log: {logger: Shop.Orders, level: FATAL, message: Shop.Orders FATAL}}
    - {log: {logger: Shop.Orders.Api, level: DEBUG, message: Shop.Orders.Api DEBUG}}
    - {log: {logger: Shop.Orders.Api, level: INFO, message: Shop.Orders.Api INFO}}
    - {log: {logger: Shop.Orders.Api, level: WARN, message: Shop.Orders.Api WARN}}
    - {log: {logger: Shop.Orders.Api, level: ERROR, message: Shop.Orders.Api ERROR}}
    - {log: {logger: Shop.Orders.Api, level: FATAL, message: Shop.Orders.Api FATAL}}
    - {log: {logger: Other, level: DEBUG, message: Other DEBUG}}
    - {log: {logger: Other, level: INFO, message: Other INFO}}
    - {log: {logger: Other, level: WARN, message: Other WARN}}
    - {log: {logger: Other, level: ERROR, message: Other ERROR}}
    - {log: {logger: Other, level: FATAL, message: Other FATAL}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        A: INFO  Shop - Shop INFO
        A: WARN  Shop - Shop WARN
        A: ERROR Shop - Shop ERROR
        A: FATAL Shop - Shop FATAL
        A: INFO  Shop.Orders - Shop.Orders INFO
        A: WARN  Shop.Orders - Shop.Orders WARN
        A: ERROR Shop.Orders - Shop.Orders ERROR
        A: FATAL Shop.Orders - Shop.Orders FATAL
        A: FATAL Shop.Orders.Api - Shop.Orders.Api FATAL
        A: ERROR Other - Other ERROR
        A: FATAL Other - Other FATAL

logger-declared-twice:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="B: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="C" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="C: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
      <logger name="Shop" additivity="false"><level value="ERROR" /><appender-ref ref="B" /></logger>
      <logger name="Shop"><appender-ref ref="C" /></logger>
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
        C: ERROR Shop - Shop ERROR
        A: ERROR Shop - Shop ERROR
        C: FATAL Shop - Shop FATAL
        A: FATAL Shop - Shop FATAL

logger-named-root:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="ERROR" /><appender-ref ref="A" /></root>
      <logger name="root"><level value="DEBUG" /></logger>
    </log4net>
  steps:
    - {log: {logger: Shop, level: DEBUG, message: Shop DEBUG}}
    - {log: {logger: Shop, level: INFO, message: Shop INFO}}
    - {log: {logger: Shop, level: WARN, message: Shop WARN}}
    - {log: {logger: Shop, level: ERROR, message: Shop ERROR}}
    - {log: {logger: Shop, level: FATAL, message: Shop FATAL}}
    - {log: {logger: root, level: DEBUG, message: root DEBUG}}
    - {log: {logger: root, level: INFO, message: root INFO}}
    - {log: {logger: root, level: WARN, message: root WARN}}
    - {log: {logger: root, level: ERROR, message: root ERROR}}
    - {log: {logger: root, level: FATAL, message: root FATAL}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        A: ERROR Shop - Shop ERROR
        A: FATAL Shop - Shop FATAL
        A: DEBUG root - root DEBUG
        A: INFO  root - root INFO
        A: WARN  root - root WARN
        A: ERROR root - root ERROR
        A: FATAL root - root FATAL

names-split-at-dots-and-keep-case:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="OFF" /><appender-ref ref="A" /></root>
      <logger name="Shop"><level value="ERROR" /></logger>
    </log4net>
  steps:
    - {log: {logger: Shop.X, level: DEBUG, message: Shop.X DEBUG}}
    - {log: {logger: Shop.X, level: INFO, message: Shop.X INFO}}
    - {log: {logger: Shop.X, level: WARN, message: Shop.X WARN}}
    - {log: {logger: Shop.X, level: ERROR, message: Shop.X ERROR}}
    - {log: {logger: Shop.X, level: FATAL, message: Shop.X FATAL}}
    - {log: {logger: Shopping, level: DEBUG, message: Shopping DEBUG}}
    - {log: {logger: Shopping, level: INFO, message: Shopping INFO}}
    - {log: {logger: Shopping, level: WARN, message: Shopping WARN}}
    - {log: {logger: Shopping, level: ERROR, message: Shopping ERROR}}
    - {log: {logger: Shopping, level: FATAL, message: Shopping FATAL}}
    - {log: {logger: shop.X, level: DEBUG, message: shop.X DEBUG}}
    - {log: {logger: shop.X, level: INFO, message: shop.X INFO}}
    - {log: {logger: shop.X, level: WARN, message: shop.X WARN}}
    - {log: {logger: shop.X, level: ERROR, message: shop.X ERROR}}
    - {log: {logger: shop.X, level: FATAL, message: shop.X FATAL}}
    - {log: {logger: Shop., level: DEBUG, message: Shop. DEBUG}}
    - {log: {logger: Shop., level: INFO, message: Shop. INFO}}
    - {log: {logger: Shop., level: WARN, message: Shop. WARN}}
    - {log: {logger: Shop., level: ERROR, message: Shop. ERROR}}
    - {log: {logger: Shop., level: FATAL, message: Shop. FATAL}}
    - {log: {logger: Shop..X, level: DEBUG, message: Shop..X DEBUG}}
    - {log: {logger: Shop..X, level: INFO, message: Shop..X INFO}}
    - {log: {logger: Shop..X, level: WARN, message: Shop..X WARN}}
    - {log: {logger: Shop..X, level: ERROR, message: Shop..X ERROR}}
    - {log: {logger: Shop..X, level: FATAL, message: Shop..X FATAL}}
    - {log: {logger: .Shop, level: DEBUG, message: .Shop DEBUG}}
    - {log: {logger: .Shop, level: INFO, message: .Shop INFO}}
    - {log: {logger: .Shop, level: WARN, message: .Shop WARN}}
    - {log: {logger: .Shop, level: ERROR, message: .Shop ERROR}}
    - {log: {logger: .Shop, level: FATAL, message: .Shop FATAL}}
    - {log: {logger: Shop+Nested, level: DEBUG, message: Shop+Nested DEBUG}}
    - {log: {logger: Shop+Nested, level: INFO, message: Shop+Nested INFO}}
    - {log: {logger: Shop+Nested, level: WARN, message: Shop+Nested WARN}}
    - {log: {logger: Shop+Nested, level: ERROR, message: Shop+Nested ERROR}}
    - {log: {logger: Shop+Nested, level: FATAL, message: Shop+Nested FATAL}}
  expected:
    2.0.3..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        A: ERROR Shop.X - Shop.X ERROR
        A: FATAL Shop.X - Shop.X FATAL
        A: ERROR Shop. - Shop. ERROR
        A: FATAL Shop. - Shop. FATAL
        A: ERROR Shop..X - Shop..X ERROR
        A: FATAL Shop..X - Shop..X FATAL
    2.0.0-netfx:
      errors:
        - Thrown to the application (ArgumentOutOfRangeException)

no-root:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <logger name="Shop.Orders"><appender-ref ref="A" /></logger>
    </log4net>
  steps:
    - {log: {logger: Shop, level: DEBUG, message: Shop DEBUG}}
    - {log: {logger: Shop, level: INFO, message: Shop INFO}}
    - {log: {logger: Shop, level: WARN, message: Shop WARN}}
    - {log: {logger: Shop, level: ERROR, message: Shop ERROR}}
    - {log: {logger: Shop, level: FATAL, message: Shop FATAL}}
    - {log: {logger: Shop.Orders, level: DEBUG, message: Shop.Orders DEBUG}}
    - {log: {logger: Shop.Orders, level: INFO, message: Shop.Orders INFO}}
    - {log: {logger: Shop.Orders, level: WARN, message: Shop.Orders WARN}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Shop.Orders ERROR}}
    - {log: {logger: Shop.Orders, level: FATAL, message: Shop.Orders FATAL}}
    - {log: {logger: Shop.Orders.Api, level: DEBUG, message: Shop.Orders.Api DEBUG}}
    - {log: {logger: Shop.Orders.Api, level: INFO, message: Shop.Orders.Api INFO}}
    - {log: {logger: Shop.Orders.Api, level: WARN, message: Shop.Orders.Api WARN}}
    - {log: {logger: Shop.Orders.Api, level: ERROR, message: Shop.Orders.Api ERROR}}
    - {log: {logger: Shop.Orders.Api, level: FATAL, message: Shop.Orders.Api FATAL}}
    - {log: {logger: Other, level: DEBUG, message: Other DEBUG}}
    - {log: {logger: Other, level: INFO, message: Other INFO}}
    - {log: {logger: Other, level: WARN, message: Other WARN}}
    - {log: {logger: Other, level: ERROR, message: Other ERROR}}
    - {log: {logger: Other, level: FATAL, message: Other FATAL}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        A: DEBUG Shop.Orders - Shop.Orders DEBUG
        A: INFO  Shop.Orders - Shop.Orders INFO
        A: WARN  Shop.Orders - Shop.Orders WARN
        A: ERROR Shop.Orders - Shop.Orders ERROR
        A: FATAL Shop.Orders - Shop.Orders FATAL
        A: DEBUG Shop.Orders.Api - Shop.Orders.Api DEBUG
        A: INFO  Shop.Orders.Api - Shop.Orders.Api INFO
        A: WARN  Shop.Orders.Api - Shop.Orders.Api WARN
        A: ERROR Shop.Orders.Api - Shop.Orders.Api ERROR
        A: FATAL Shop.Orders.Api - Shop.Orders.Api FATAL

no-wildcards:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="ERROR" /><appender-ref ref="A" /></root>
      <logger name="Shop.*"><level value="DEBUG" /></logger>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders, level: DEBUG, message: Shop.Orders DEBUG}}
    - {log: {logger: Shop.Orders, level: INFO, message: Shop.Orders INFO}}
    - {log: {logger: Shop.Orders, level: WARN, message: Shop.Orders WARN}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Shop.Orders ERROR}}
    - {log: {logger: Shop.Orders, level: FATAL, message: Shop.Orders FATAL}}
    - {log: {logger: Shop.*, level: DEBUG, message: Shop.* DEBUG}}
    - {log: {logger: Shop.*, level: INFO, message: Shop.* INFO}}
    - {log: {logger: Shop.*, level: WARN, message: Shop.* WARN}}
    - {log: {logger: Shop.*, level: ERROR, message: Shop.* ERROR}}
    - {log: {logger: Shop.*, level: FATAL, message: Shop.* FATAL}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        A: ERROR Shop.Orders - Shop.Orders ERROR
        A: FATAL Shop.Orders - Shop.Orders FATAL
        A: DEBUG Shop.* - Shop.* DEBUG
        A: INFO  Shop.* - Shop.* INFO
        A: WARN  Shop.* - Shop.* WARN
        A: ERROR Shop.* - Shop.* ERROR
        A: FATAL Shop.* - Shop.* FATAL

repository-threshold:
  config: |
    <log4net threshold="ERROR">
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
      <logger name="Shop"><level value="DEBUG" /></logger>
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
        A: ERROR Shop - Shop ERROR
        A: FATAL Shop - Shop FATAL

repository-threshold-as-element:
  config: |
    <log4net>
      <threshold value="WARN" />
      <appender name="A" type="log4net.Appender.ConsoleAppender">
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
        A: WARN  Shop - Shop WARN
        A: ERROR Shop - Shop ERROR
        A: FATAL Shop - Shop FATAL

repository-threshold-unknown:
  config: |
    <log4net threshold="On">
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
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
      errors:
        - "XmlHierarchyConfigurator: Unknown Level Specified [On]"

root-cannot-inherit:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="inherited" /><appender-ref ref="A" /></root>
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
        A: DEBUG Shop - Shop DEBUG
        A: INFO  Shop - Shop INFO
        A: WARN  Shop - Shop WARN
        A: ERROR Shop - Shop ERROR
        A: FATAL Shop - Shop FATAL
      errors:
        - Root level cannot be inherited. Ignoring directive.

root-declared-twice:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="B: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="ERROR" /><appender-ref ref="A" /></root>
      <root><appender-ref ref="B" /></root>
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
        B: ERROR Shop - Shop ERROR
        B: FATAL Shop - Shop FATAL

root-level-defaults-to-debug:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: TRACE, message: Shop TRACE}}
    - {log: {logger: Shop, level: DEBUG, message: Shop DEBUG}}
    - {log: {logger: Shop, level: INFO, message: Shop INFO}}
    - {log: {logger: Shop, level: WARN, message: Shop WARN}}
    - {log: {logger: Shop, level: ERROR, message: Shop ERROR}}
    - {log: {logger: Shop, level: FATAL, message: Shop FATAL}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        A: DEBUG Shop - Shop DEBUG
        A: INFO  Shop - Shop INFO
        A: WARN  Shop - Shop WARN
        A: ERROR Shop - Shop ERROR
        A: FATAL Shop - Shop FATAL

same-ref-twice:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="ERROR" /><appender-ref ref="A" /><appender-ref ref="A" /></root>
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
        A: ERROR Shop - Shop ERROR
        A: FATAL Shop - Shop FATAL

two-levels-last-wins:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><level value="ERROR" /><appender-ref ref="A" /></root>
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
        A: ERROR Shop - Shop ERROR
        A: FATAL Shop - Shop FATAL

unknown-level-on-logger:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="ERROR" /><appender-ref ref="A" /></root>
      <logger name="Shop"><level value="WARNING" /></logger>
      <logger name="Other"><level value="INFO " /></logger>
    </log4net>
  steps:
    - {log: {logger: Shop, level: DEBUG, message: Shop DEBUG}}
    - {log: {logger: Shop, level: INFO, message: Shop INFO}}
    - {log: {logger: Shop, level: WARN, message: Shop WARN}}
    - {log: {logger: Shop, level: ERROR, message: Shop ERROR}}
    - {log: {logger: Shop, level: FATAL, message: Shop FATAL}}
    - {log: {logger: Shop.Orders, level: DEBUG, message: Shop.Orders DEBUG}}
    - {log: {logger: Shop.Orders, level: INFO, message: Shop.Orders INFO}}
    - {log: {logger: Shop.Orders, level: WARN, message: Shop.Orders WARN}}
    - {log: {logger: Shop.Orders, level: ERROR, message: Shop.Orders ERROR}}
    - {log: {logger: Shop.Orders, level: FATAL, message: Shop.Orders FATAL}}
    - {log: {logger: Shop.Orders.Api, level: DEBUG, message: Shop.Orders.Api DEBUG}}
    - {log: {logger: Shop.Orders.Api, level: INFO, message: Shop.Orders.Api INFO}}
    - {log: {logger: Shop.Orders.Api, level: WARN, message: Shop.Orders.Api WARN}}
    - {log: {logger: Shop.Orders.Api, level: ERROR, message: Shop.Orders.Api ERROR}}
    - {log: {logger: Shop.Orders.Api, level: FATAL, message: Shop.Orders.Api FATAL}}
    - {log: {logger: Other, level: DEBUG, message: Other DEBUG}}
    - {log: {logger: Other, level: INFO, message: Other INFO}}
    - {log: {logger: Other, level: WARN, message: Other WARN}}
    - {log: {logger: Other, level: ERROR, message: Other ERROR}}
    - {log: {logger: Other, level: FATAL, message: Other FATAL}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        A: ERROR Shop - Shop ERROR
        A: FATAL Shop - Shop FATAL
        A: ERROR Shop.Orders - Shop.Orders ERROR
        A: FATAL Shop.Orders - Shop.Orders FATAL
        A: ERROR Shop.Orders.Api - Shop.Orders.Api ERROR
        A: FATAL Shop.Orders.Api - Shop.Orders.Api FATAL
        A: ERROR Other - Other ERROR
        A: FATAL Other - Other FATAL
      errors:
        - Undefined level [WARNING] on Logger [Shop].

unknown-level-on-root:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="Information" /><appender-ref ref="A" /></root>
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
        A: DEBUG Shop - Shop DEBUG
        A: INFO  Shop - Shop INFO
        A: WARN  Shop - Shop WARN
        A: ERROR Shop - Shop ERROR
        A: FATAL Shop - Shop FATAL
      errors:
        - You have tried to set a null level to root. (LogException)
