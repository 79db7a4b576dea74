deny-all-first:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.DenyAllFilter"></filter>
        <filter type="log4net.Filter.LevelMatchFilter"><levelToMatch value="WARN" /></filter>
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
      {}

empty-filters:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.LevelMatchFilter"></filter>
        <filter type="log4net.Filter.StringMatchFilter"></filter>
        <filter type="log4net.Filter.LoggerMatchFilter"></filter>
        <filter type="log4net.Filter.PropertyFilter"></filter>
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
        A: DEBUG Shop - Shop DEBUG
        A: INFO  Shop - Shop INFO
        A: WARN  Shop - Shop WARN
        A: ERROR Shop - Shop ERROR
        A: FATAL Shop - Shop FATAL

filter-on-logger:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="WARN" /><appender-ref ref="A" /></root>
      <logger name="Shop"><filter type="log4net.Filter.DenyAllFilter"></filter></logger>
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
      errors:
        - "XmlHierarchyConfigurator: Cannot find Property [filter] to set object on [log4net.Repository.Hierarchy.DefaultLoggerFactory+LoggerImpl]"

level-match-alone-keeps-everything:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.LevelMatchFilter"><levelToMatch value="WARN" /></filter>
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
        A: DEBUG Shop - Shop DEBUG
        A: INFO  Shop - Shop INFO
        A: WARN  Shop - Shop WARN
        A: ERROR Shop - Shop ERROR
        A: FATAL Shop - Shop FATAL

level-match-by-value:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.LevelMatchFilter"><levelToMatch value="FINE" /></filter>
        <filter type="log4net.Filter.DenyAllFilter"></filter>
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
        A: DEBUG Shop - Shop DEBUG

level-match-rejecting:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.LevelMatchFilter"><levelToMatch value="WARN" /><acceptOnMatch value="false" /></filter>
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
        A: DEBUG Shop - Shop DEBUG
        A: INFO  Shop - Shop INFO
        A: ERROR Shop - Shop ERROR
        A: FATAL Shop - Shop FATAL

level-match-then-deny:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.LevelMatchFilter"><levelToMatch value="WARN" /></filter>
        <filter type="log4net.Filter.LevelMatchFilter"><levelToMatch value="FATAL" /></filter>
        <filter type="log4net.Filter.DenyAllFilter"></filter>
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
        A: FATAL Shop - Shop FATAL

logger-match-is-a-plain-prefix:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.LoggerMatchFilter"><loggerToMatch value="Shop" /></filter>
        <filter type="log4net.Filter.DenyAllFilter"></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: Shop INFO}}
    - {log: {logger: Shop.Orders, level: INFO, message: Shop.Orders INFO}}
    - {log: {logger: Shopping, level: INFO, message: Shopping INFO}}
    - {log: {logger: shop, level: INFO, message: shop INFO}}
    - {log: {logger: My.Shop, level: INFO, message: My.Shop INFO}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        A: INFO  Shop - Shop INFO
        A: INFO  Shop.Orders - Shop.Orders INFO
        A: INFO  Shopping - Shopping INFO

logger-match-rejecting:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.LoggerMatchFilter"><loggerToMatch value="Shop.Orders" /><acceptOnMatch value="false" /></filter>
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

ndc-filter:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.NdcFilter"><stringToMatch value="7 tx" /></filter>
        <filter type="log4net.Filter.DenyAllFilter"></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders.Api, level: INFO, message: order placed, ndc: [req 7, tx 2], properties: {user: ada, id: "17"}}}
    - {wait: 1207}
    - {log: {logger: Solo, level: ERROR, message: 'größe 订单 😀 <a b="c"> & ]]> %level', thread: worker-3, exception: {type: System.InvalidOperationException, message: No seats left, stackTrace: "   at Shop.Booking.Reserve()\n   at Shop.Api.Post()"}}}
    - {wait: 18000404}
    - {log: {logger: A.B, level: WARN, message: ""}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        A: INFO  Shop.Orders.Api - order placed
    2.0.10-net:
      stdout: ""
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

property-filter:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.PropertyFilter"><key value="user" /><stringToMatch value="ad" /></filter>
        <filter type="log4net.Filter.DenyAllFilter"></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders.Api, level: INFO, message: order placed, ndc: [req 7, tx 2], properties: {user: ada, id: "17"}}}
    - {wait: 1207}
    - {log: {logger: Solo, level: ERROR, message: 'größe 订单 😀 <a b="c"> & ]]> %level', thread: worker-3, exception: {type: System.InvalidOperationException, message: No seats left, stackTrace: "   at Shop.Booking.Reserve()\n   at Shop.Api.Post()"}}}
    - {wait: 18000404}
    - {log: {logger: A.B, level: WARN, message: ""}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        A: INFO  Shop.Orders.Api - order placed
    2.0.10-net:
      stdout: ""
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

property-filter-missing-value:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.PropertyFilter"><key value="user" /><stringToMatch value="(null)" /></filter>
        <filter type="log4net.Filter.DenyAllFilter"></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders.Api, level: INFO, message: order placed, ndc: [req 7, tx 2], properties: {user: ada, id: "17"}}}
    - {wait: 1207}
    - {log: {logger: Solo, level: ERROR, message: 'größe 订单 😀 <a b="c"> & ]]> %level', thread: worker-3, exception: {type: System.InvalidOperationException, message: No seats left, stackTrace: "   at Shop.Booking.Reserve()\n   at Shop.Api.Post()"}}}
    - {wait: 18000404}
    - {log: {logger: A.B, level: WARN, message: ""}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        A: ERROR Solo - größe 订单 😀 <a b="c"> & ]]> %level
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        A: WARN  A.B - 
    2.0.10-net:
      stdout: ""
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

property-filter-on-global:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.MdcFilter"><key value="stage" /><regexToMatch value="^prod$" /><acceptOnMatch value="false" /></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  host: {properties: {stage: prod}}
  steps:
    - {log: {logger: Shop, level: DEBUG, message: Shop DEBUG}}
    - {log: {logger: Shop, level: INFO, message: Shop INFO}}
    - {log: {logger: Shop, level: WARN, message: Shop WARN}}
    - {log: {logger: Shop, level: ERROR, message: Shop ERROR}}
    - {log: {logger: Shop, level: FATAL, message: Shop FATAL}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      {}
    2.0.10-net:
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

range-accepts-and-ends-the-chain:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.LevelRangeFilter"><levelMin value="INFO" /><levelMax value="ERROR" /></filter>
        <filter type="log4net.Filter.StringMatchFilter"><stringToMatch value="WARN" /><acceptOnMatch value="false" /></filter>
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

range-half-open:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.LevelRangeFilter"><levelMax value="INFO" /></filter>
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
        A: DEBUG Shop - Shop DEBUG
        A: INFO  Shop - Shop INFO

range-passing-on:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.LevelRangeFilter"><levelMin value="INFO" /><levelMax value="ERROR" /><acceptOnMatch value="false" /></filter>
        <filter type="log4net.Filter.StringMatchFilter"><stringToMatch value="WARN" /><acceptOnMatch value="false" /></filter>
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
        A: ERROR Shop - Shop ERROR

range-reversed:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.LevelRangeFilter"><levelMin value="ERROR" /><levelMax value="INFO" /></filter>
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
      {}

range-unknown-level:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.LevelRangeFilter"><levelMin value="WARNING" /><levelMax value="ERROR" /></filter>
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
        A: DEBUG Shop - Shop DEBUG
        A: INFO  Shop - Shop INFO
        A: WARN  Shop - Shop WARN
        A: ERROR Shop - Shop ERROR
      errors:
        - "XmlHierarchyConfigurator: Unknown Level Specified [WARNING]"

regex-classes-are-unicode:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.StringMatchFilter"><regexToMatch value="^\w+ \d+$" /></filter>
        <filter type="log4net.Filter.DenyAllFilter"></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: größe 12}}
    - {log: {logger: Shop, level: INFO, message: 订单 ١٢}}
    - {log: {logger: Shop, level: INFO, message: a-b 1}}
    - {log: {logger: Shop, level: INFO, message: "ok 1\n"}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: "A: INFO  Shop - größe 12\nA: INFO  Shop - 订单 ١٢\nA: INFO  Shop - ok 1\n\n"

regex-inline-options:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.StringMatchFilter"><regexToMatch value="(?i)\ACARD\s(?&lt;verb&gt;\w+)\z" /></filter>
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
        A: INFO  Shop - Card accepted

regex-invalid:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.StringMatchFilter"><regexToMatch value="*card(" /></filter>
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
      errors:
        - Could not create Appender [A] of type [log4net.Appender.ConsoleAppender]. Reported error follows. (ArgumentException)

regex-match:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.StringMatchFilter"><regexToMatch value="^order \d{4}\b|beat$" /></filter>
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
        A: INFO  Shop - order 1234 shipped
        A: INFO  Shop - heartbeat

regex-wins-over-string:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.StringMatchFilter"><stringToMatch value="card" /><regexToMatch value="beat" /></filter>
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
        A: INFO  Shop - heartbeat

string-match-keeps-case:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.StringMatchFilter"><stringToMatch value="card" /><acceptOnMatch value="false" /></filter>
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
        A: INFO  Shop - Card accepted
        A: INFO  Shop - order 1234 shipped
        A: INFO  Shop - heartbeat

string-match-skips-the-exception:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.StringMatchFilter"><stringToMatch value="seats" /></filter>
        <filter type="log4net.Filter.DenyAllFilter"></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders.Api, level: INFO, message: order placed, ndc: [req 7, tx 2], properties: {user: ada, id: "17"}}}
    - {wait: 1207}
    - {log: {logger: Solo, level: ERROR, message: 'größe 订单 😀 <a b="c"> & ]]> %level', thread: worker-3, exception: {type: System.InvalidOperationException, message: No seats left, stackTrace: "   at Shop.Booking.Reserve()\n   at Shop.Api.Post()"}}}
    - {wait: 18000404}
    - {log: {logger: A.B, level: WARN, message: ""}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      {}

threshold-before-filters:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.LevelMatchFilter"><levelToMatch value="DEBUG" /></filter>
        <threshold value="ERROR" />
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
        A: ERROR Shop - Shop ERROR
        A: FATAL Shop - Shop FATAL
