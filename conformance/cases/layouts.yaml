context-scopes:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="0|%property{user} %property{stage} %property{missing} %property{User}|%newline" /></layout>
      </appender>
      <appender name="P1" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="1|%property{log4net:HostName} %property{NDC}|%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /><appender-ref ref="P1" /></root>
    </log4net>
  host: {properties: {user: global, stage: prod}}
  steps:
    - {log: {logger: Shop.Orders.Api, level: INFO, message: order placed, ndc: [req 7, tx 2], properties: {user: ada, id: "17"}}}
    - {wait: 1207}
    - {log: {logger: Solo, level: ERROR, message: 'größe 订单 😀 <a b="c"> & ]]> %level', thread: worker-3}}
    - {wait: 18000404}
    - {log: {logger: A.B, level: WARN, message: ""}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        0|ada prod (null) (null)|
        1|web01 req 7 tx 2|
        0|global prod (null) (null)|
        1|web01 (null)|
        0|global prod (null) (null)|
        1|web01 (null)|
    2.0.10-net:
      stdout: ""
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

custom-dates:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="0|%d{yyyy-MM-dd HH:mm:ss.fff}|%newline" /></layout>
      </appender>
      <appender name="P1" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="1|%d{dd MMM yyyy hh:mm tt}|%newline" /></layout>
      </appender>
      <appender name="P2" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="2|%d{dddd, MMMM d, yy}|%newline" /></layout>
      </appender>
      <appender name="P3" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="3|%d{H:m:s.f ff FFFF fffffff}|%newline" /></layout>
      </appender>
      <appender name="P4" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="4|%d{yyyy-MM-dd'T'HH:mm:ssK}|%newline" /></layout>
      </appender>
      <appender name="P5" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="5|%d{z zz zzz}|%newline" /></layout>
      </appender>
      <appender name="P6" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="6|%utcdate{HH:mmK}|%newline" /></layout>
      </appender>
      <appender name="P7" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="7|%d{M/d/y \h g}|%newline" /></layout>
      </appender>
      <appender name="P8" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="8|%d{ddd h t}|%newline" /></layout>
      </appender>
      <appender name="P9" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="9|%d{yyyyy yyy}|%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /><appender-ref ref="P1" /><appender-ref ref="P2" /><appender-ref ref="P3" /><appender-ref ref="P4" /><appender-ref ref="P5" /><appender-ref ref="P6" /><appender-ref ref="P7" /><appender-ref ref="P8" /><appender-ref ref="P9" /></root>
    </log4net>
  host: {timeZone: Europe/Berlin}
  steps:
    - {log: {logger: Shop.Orders.Api, level: INFO, message: order placed, ndc: [req 7, tx 2], properties: {user: ada, id: "17"}}}
    - {wait: 1207}
    - {log: {logger: Solo, level: ERROR, message: 'größe 订单 😀 <a b="c"> & ]]> %level', thread: worker-3}}
    - {wait: 18000404}
    - {log: {logger: A.B, level: WARN, message: ""}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        0|2026-03-14 10:26:53.589|
        1|14 Mar 2026 10:26 AM|
        2|Saturday, March 14, 26|
        3|10:26:53.5 58 589 5890000|
        4|2026-03-14T10:26:53+01:00|
        5|+1 +01 +01:00|
        6|09:26Z|
        7|3/14/26 h A.D.|
        8|Sat 10 A|
        9|02026 2026|
        0|2026-03-14 10:26:54.796|
        1|14 Mar 2026 10:26 AM|
        2|Saturday, March 14, 26|
        3|10:26:54.7 79 796 7960000|
        4|2026-03-14T10:26:54+01:00|
        5|+1 +01 +01:00|
        6|09:26Z|
        7|3/14/26 h A.D.|
        8|Sat 10 A|
        9|02026 2026|
        0|2026-03-14 15:26:55.200|
        1|14 Mar 2026 03:26 PM|
        2|Saturday, March 14, 26|
        3|15:26:55.2 20 2 2000000|
        4|2026-03-14T15:26:55+01:00|
        5|+1 +01 +01:00|
        6|14:26Z|
        7|3/14/26 h A.D.|
        8|Sat 3 P|
        9|02026 2026|

daylight-saving:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="0|%d{yyyy-MM-dd HH:mm zzz} %utcdate|%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /></root>
    </log4net>
  host: {start: 2026-03-29T00:10:00.000Z, timeZone: Europe/Berlin}
  steps:
    - {log: {logger: Shop, level: INFO, message: "event {n} .............................."}, repeat: 4, every: 1800000}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        0|2026-03-29 01:10 +01:00 2026-03-29 00:10:00,000|
        0|2026-03-29 01:40 +01:00 2026-03-29 00:40:00,000|
        0|2026-03-29 03:10 +02:00 2026-03-29 01:10:00,000|
        0|2026-03-29 03:40 +02:00 2026-03-29 01:40:00,000|

dynamic-header:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <layout type="log4net.Layout.DynamicPatternLayout"><header value="start %date{HH:mm:ss}%newline" /><footer value="end %date{HH:mm:ss}%newline" /><conversionPattern value="%m%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "event {n} .............................."}, repeat: 3, every: 5000}
  expected:
    2.0.3..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/a.log: |
          start 09:26:53
          event 1 ..............................
          event 2 ..............................
          event 3 ..............................
          end 09:27:08
    2.0.0-netfx:
      files:
        /app/a.log: ""
      errors:
        - Failed to find type [log4net.Layout.DynamicPatternLayout] (TypeLoadException)

escapes-stay-literal:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="0|a\tb\nc|%newline" /></layout>
      </appender>
      <appender name="P1" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="1|%literal{x}|%newline" /></layout>
      </appender>
      <appender name="P2" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="2|%newline{DOS}|%newline" /></layout>
      </appender>
      <appender name="P3" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="3|%n{UNIX}|%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /><appender-ref ref="P1" /><appender-ref ref="P2" /><appender-ref ref="P3" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders.Api, level: INFO, message: order placed, ndc: [req 7, tx 2], properties: {user: ada, id: "17"}}}
    - {wait: 1207}
    - {log: {logger: Solo, level: ERROR, message: 'größe 订单 😀 <a b="c"> & ]]> %level', thread: worker-3}}
    - {wait: 18000404}
    - {log: {logger: A.B, level: WARN, message: ""}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: "0|a\\tb\\nc|\n1|x|\n2|\r\n|\n3|\n|\n0|a\\tb\\nc|\n1|x|\n2|\r\n|\n3|\n|\n0|a\\tb\\nc|\n1|x|\n2|\r\n|\n3|\n|\n"

exception-follows-the-line:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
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
      stdout: |
        A: INFO  Shop.Orders.Api - order placed
        A: ERROR Solo - größe 订单 😀 <a b="c"> & ]]> %level
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        A: WARN  A.B - 

exception-placed-by-pattern:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="0|%m [%exception]|%newline" /></layout>
      </appender>
      <appender name="P1" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="1|%exception{message}|%newline" /></layout>
      </appender>
      <appender name="P2" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="2|%exception{stacktrace}|%newline" /></layout>
      </appender>
      <appender name="P3" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="3|%.10exception|%newline" /></layout>
      </appender>
      <appender name="P4" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="4|%exception{nonsense}|%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /><appender-ref ref="P1" /><appender-ref ref="P2" /><appender-ref ref="P3" /><appender-ref ref="P4" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders.Api, level: INFO, message: order placed, ndc: [req 7, tx 2], properties: {user: ada, id: "17"}}}
    - {wait: 1207}
    - {log: {logger: Solo, level: ERROR, message: 'größe 订单 😀 <a b="c"> & ]]> %level', thread: worker-3, exception: {type: System.InvalidOperationException, message: No seats left, stackTrace: "   at Shop.Booking.Reserve()\n   at Shop.Api.Post()"}}}
    - {wait: 18000404}
    - {log: {logger: A.B, level: WARN, message: ""}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        0|order placed []|
        1||
        2||
        3||
        4||
        0|größe 订单 😀 <a b="c"> & ]]> %level [System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        ]|
        1|No seats left|
        2|   at Shop.Booking.Reserve()
           at Shop.Api.Post()|
        3|pi.Post()
        |
        4||
        0| []|
        1||
        2||
        3||
        4||

header-and-footer:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%m%n" /><header value="[start %date]&#10;" /><footer value="[end]\r\n" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%m%n" /><header value="unseen" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: DEBUG, message: Shop DEBUG}}
    - {log: {logger: Shop, level: INFO, message: Shop INFO}}
    - {log: {logger: Shop, level: WARN, message: Shop WARN}}
    - {log: {logger: Shop, level: ERROR, message: Shop ERROR}}
    - {log: {logger: Shop, level: FATAL, message: Shop FATAL}}
    - {restart: clean}
    - {log: {logger: Shop, level: DEBUG, message: Shop DEBUG}}
    - {log: {logger: Shop, level: INFO, message: Shop INFO}}
    - {log: {logger: Shop, level: WARN, message: Shop WARN}}
    - {log: {logger: Shop, level: ERROR, message: Shop ERROR}}
    - {log: {logger: Shop, level: FATAL, message: Shop FATAL}}
    - {restart: crash}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        Shop DEBUG
        Shop INFO
        Shop WARN
        Shop ERROR
        Shop FATAL
        Shop DEBUG
        Shop INFO
        Shop WARN
        Shop ERROR
        Shop FATAL
      files:
        /app/a.log: |-
          [start %date]
          Shop DEBUG
          Shop INFO
          Shop WARN
          Shop ERROR
          Shop FATAL
          [end]\r\n[start %date]
          Shop DEBUG
          Shop INFO
          Shop WARN
          Shop ERROR
          Shop FATAL
          [start %date]
          [end]\r\n

header-as-pattern-string:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%m%n" /><footer type="log4net.Util.PatternString" value="end %date{HH:mm:ss}%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "event {n} .............................."}, repeat: 3, every: 5000}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/a.log: |
          event 1 ..............................
          event 2 ..............................
          event 3 ..............................
          end 09:26:53

ignores-exception-false-hides-it:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%m%n" /><ignoresException value="false" /></layout>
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
      stdout: "order placed\ngröße 订单 😀 <a b=\"c\"> & ]]> %level\n\n"

invalid-dates:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="0|%d{H}|%newline" /></layout>
      </appender>
      <appender name="P1" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="1|%d{ffffffff}|%newline" /></layout>
      </appender>
      <appender name="P2" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="2|%d{HH 'open}|%newline" /></layout>
      </appender>
      <appender name="P3" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="3|%level|%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /><appender-ref ref="P1" /><appender-ref ref="P2" /><appender-ref ref="P3" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders.Api, level: INFO, message: order placed, ndc: [req 7, tx 2], properties: {user: ada, id: "17"}}}
    - {wait: 1207}
    - {log: {logger: Solo, level: ERROR, message: 'größe 订单 😀 <a b="c"> & ]]> %level', thread: worker-3}}
    - {wait: 18000404}
    - {log: {logger: A.B, level: WARN, message: ""}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        0||
        1||
        2||
        3|INFO|
        0||
        1||
        2||
        3|ERROR|
        0||
        1||
        2||
        3|WARN|
      errors:
        - Error occurred while converting date. (FormatException)

java-habits-in-dates:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="0|%d{YYYY-MM-DD}|%newline" /></layout>
      </appender>
      <appender name="P1" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="1|%d{HH:mm:ss,SSS}|%newline" /></layout>
      </appender>
      <appender name="P2" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="2|%d{yyyy-mm-dd hh:MM}|%newline" /></layout>
      </appender>
      <appender name="P3" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="3|%d{EEE a Z}|%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /><appender-ref ref="P1" /><appender-ref ref="P2" /><appender-ref ref="P3" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders.Api, level: INFO, message: order placed, ndc: [req 7, tx 2], properties: {user: ada, id: "17"}}}
    - {wait: 1207}
    - {log: {logger: Solo, level: ERROR, message: 'größe 订单 😀 <a b="c"> & ]]> %level', thread: worker-3}}
    - {wait: 18000404}
    - {log: {logger: A.B, level: WARN, message: ""}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        0|YYYY-03-DD|
        1|09:26:53,SSS|
        2|2026-26-14 09:03|
        3|EEE a Z|
        0|YYYY-03-DD|
        1|09:26:54,SSS|
        2|2026-26-14 09:03|
        3|EEE a Z|
        0|YYYY-03-DD|
        1|14:26:55,SSS|
        2|2026-26-14 02:03|
        3|EEE a Z|

log4j-xml-layout:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.XmlLayoutSchemaLog4j"><locationInfo value="true" /></layout>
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
    2.0.3..2.0.12-netfx:
      stdout: |
        <log4j:event logger="Shop.Orders.Api" timestamp="1773480413589" level="INFO" thread="main"><log4j:message>order placed</log4j:message><log4j:NDC>req 7 tx 2</log4j:NDC><log4j:properties><log4j:data name="user" value="ada" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4net:Identity" value="" /><log4j:data name="NDC" value="req 7 tx 2" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="id" value="17" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties><log4j:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4j:event>
        <log4j:event logger="Solo" timestamp="1773480414796" level="ERROR" thread="worker-3"><log4j:message>größe 订单 ?? &lt;a b="c"&gt; &amp; ]]&gt; %level</log4j:message><log4j:properties><log4j:data name="log4net:UserName" value="root" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:Identity" value="" /></log4j:properties><log4j:throwable>System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()</log4j:throwable><log4j:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4j:event>
        <log4j:event logger="A.B" timestamp="1773498415200" level="WARN" thread="main"><log4j:message /><log4j:properties><log4j:data name="log4net:UserName" value="root" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:Identity" value="" /></log4j:properties><log4j:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4j:event>
    2.0.0-netfx 2.0.17..3.1.0-netfx:
      stdout: |
        <log4j:event logger="Shop.Orders.Api" timestamp="1773480413589" level="INFO" thread="main"><log4j:message>order placed</log4j:message><log4j:NDC>req 7 tx 2</log4j:NDC><log4j:properties><log4j:data name="log4net:UserName" value="root" /><log4j:data name="user" value="ada" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="id" value="17" /><log4j:data name="NDC" value="req 7 tx 2" /></log4j:properties><log4j:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4j:event>
        <log4j:event logger="Solo" timestamp="1773480414796" level="ERROR" thread="worker-3"><log4j:message>größe 订单 ?? &lt;a b="c"&gt; &amp; ]]&gt; %level</log4j:message><log4j:properties><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties><log4j:throwable>System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()</log4j:throwable><log4j:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4j:event>
        <log4j:event logger="A.B" timestamp="1773498415200" level="WARN" thread="main"><log4j:message /><log4j:properties><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties><log4j:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4j:event>
    2.0.13-netfx 2.0.8..2.0.12-net:
      stdout: ""
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (ArgumentException)"
    3.5.0..3.6.0-netfx:
      stdout: |
        <log4j:event logger="Shop.Orders.Api" timestamp="1773480413589" level="INFO" thread="main"><log4j:message>order placed</log4j:message><log4j:NDC>req 7 tx 2</log4j:NDC><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="user" value="ada" /><log4j:data name="id" value="17" /><log4j:data name="NDC" value="req 7 tx 2" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties><log4j:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4j:event>
        <log4j:event logger="Solo" timestamp="1773480414796" level="ERROR" thread="worker-3"><log4j:message>größe 订单 😀 &lt;a b="c"&gt; &amp; ]]&gt; %level</log4j:message><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties><log4j:throwable>System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()</log4j:throwable><log4j:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4j:event>
        <log4j:event logger="A.B" timestamp="1773498415200" level="WARN" thread="main"><log4j:message /><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties><log4j:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4j:event>
    2.0.17-net 3.1.0-net:
      stdout: |
        <log4j:event logger="Shop.Orders.Api" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message>order placed</log4j:message><log4j:NDC>req 7 tx 2</log4j:NDC><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="id" value="17" /><log4j:data name="NDC" value="req 7 tx 2" /><log4j:data name="log4net:UserName" value="root" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="user" value="ada" /></log4j:properties><log4j:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4j:event>
        <log4j:event logger="Solo" timestamp="1773480414796" level="ERROR" thread="worker-3" xmlns:log4j="log4net"><log4j:message>größe 订单 ?? &lt;a b="c"&gt; &amp; ]]&gt; %level</log4j:message><log4j:properties><log4j:data name="log4net:UserName" value="root" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /></log4j:properties><log4j:throwable>System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()</log4j:throwable><log4j:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4j:event>
        <log4j:event logger="A.B" timestamp="1773498415200" level="WARN" thread="main" xmlns:log4j="log4net"><log4j:message></log4j:message><log4j:properties><log4j:data name="log4net:UserName" value="root" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /></log4j:properties><log4j:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4j:event>
    3.5.0..3.6.0-net:
      stdout: |
        <log4j:event logger="Shop.Orders.Api" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message>order placed</log4j:message><log4j:NDC>req 7 tx 2</log4j:NDC><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="user" value="ada" /><log4j:data name="id" value="17" /><log4j:data name="NDC" value="req 7 tx 2" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties><log4j:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4j:event>
        <log4j:event logger="Solo" timestamp="1773480414796" level="ERROR" thread="worker-3" xmlns:log4j="log4net"><log4j:message>größe 订单 😀 &lt;a b="c"&gt; &amp; ]]&gt; %level</log4j:message><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties><log4j:throwable>System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()</log4j:throwable><log4j:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4j:event>
        <log4j:event logger="A.B" timestamp="1773498415200" level="WARN" thread="main" xmlns:log4j="log4net"><log4j:message></log4j:message><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties><log4j:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4j:event>
    2.0.13-net:
      stdout: |
        <log4j:event logger="Shop.Orders.Api" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message>order placed</log4j:message><log4j:NDC>req 7 tx 2</log4j:NDC><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="NDC" value="req 7 tx 2" /><log4j:data name="log4net:UserName" value="root" /><log4j:data name="id" value="17" /><log4j:data name="user" value="ada" /><log4j:data name="log4net:Identity" value="" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4jmachinename" value="web01" /></log4j:properties><log4j:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4j:event>
        <log4j:event logger="Solo" timestamp="1773480414796" level="ERROR" thread="worker-3" xmlns:log4j="log4net"><log4j:message>größe 订单 ?? &lt;a b="c"&gt; &amp; ]]&gt; %level</log4j:message><log4j:properties><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:Identity" value="" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties><log4j:throwable>System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()</log4j:throwable><log4j:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4j:event>
        <log4j:event logger="A.B" timestamp="1773498415200" level="WARN" thread="main" xmlns:log4j="log4net"><log4j:message></log4j:message><log4j:properties><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:Identity" value="" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties><log4j:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4j:event>
    3.0.3-net:
      stdout: |
        <log4j:event logger="Shop.Orders.Api" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message>order placed</log4j:message><log4j:NDC>req 7 tx 2</log4j:NDC><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="user" value="ada" /><log4j:data name="id" value="17" /><log4j:data name="NDC" value="req 7 tx 2" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties><log4j:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4j:event>
        <log4j:event logger="Solo" timestamp="1773480414796" level="ERROR" thread="worker-3" xmlns:log4j="log4net"><log4j:message>größe 订单 ?? &lt;a b="c"&gt; &amp; ]]&gt; %level</log4j:message><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties><log4j:data>System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()</log4j:data><log4j:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4j:event>
        <log4j:event logger="A.B" timestamp="1773498415200" level="WARN" thread="main" xmlns:log4j="log4net"><log4j:message></log4j:message><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties><log4j:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4j:event>

long-names:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="0|%logger %level %message|%newline" /></layout>
      </appender>
      <appender name="P1" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="1|%date %utcdate %timestamp %thread|%newline" /></layout>
      </appender>
      <appender name="P2" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="2|%ndc %mdc{user} %property{id} %properties{id}|%newline" /></layout>
      </appender>
      <appender name="P3" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="3|%appdomain %username %identity|%newline" /></layout>
      </appender>
      <appender name="P4" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="4|%class %type %method %file %line %location|%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /><appender-ref ref="P1" /><appender-ref ref="P2" /><appender-ref ref="P3" /><appender-ref ref="P4" /></root>
    </log4net>
  host: {timeZone: Europe/Berlin}
  steps:
    - {log: {logger: Shop.Orders.Api, level: INFO, message: order placed, ndc: [req 7, tx 2], properties: {user: ada, id: "17"}}}
    - {wait: 1207}
    - {log: {logger: Solo, level: ERROR, message: 'größe 订单 😀 <a b="c"> & ]]> %level', thread: worker-3}}
    - {wait: 18000404}
    - {log: {logger: A.B, level: WARN, message: ""}}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      stdout: |
        0|Shop.Orders.Api INFO order placed|
        1|2026-03-14 10:26:53,589 2026-03-14 09:26:53,589 0 main|
        2|req 7 tx 2 ada 17 17|
        3|MyApp.exe root |
        4|Com.Foo.Bar Com.Foo.Bar DoIt /src/Bar.cs 42 Com.Foo.Bar.DoIt(/src/Bar.cs:42)|
        0|Solo ERROR größe 订单 😀 <a b="c"> & ]]> %level|
        1|2026-03-14 10:26:54,796 2026-03-14 09:26:54,796 1207 worker-3|
        2|(null) (null) (null) (null)|
        3|MyApp.exe root |
        4|Com.Foo.Bar Com.Foo.Bar DoIt /src/Bar.cs 42 Com.Foo.Bar.DoIt(/src/Bar.cs:42)|
        0|A.B WARN |
        1|2026-03-14 15:26:55,200 2026-03-14 14:26:55,200 18001611 main|
        2|(null) (null) (null) (null)|
        3|MyApp.exe root |
        4|Com.Foo.Bar Com.Foo.Bar DoIt /src/Bar.cs 42 Com.Foo.Bar.DoIt(/src/Bar.cs:42)|
    2.0.8-net:
      stdout: |
        0|Shop.Orders.Api INFO order placed|
        1|2026-03-14 10:26:53,589 2026-03-14 09:26:53,589 0 main|
        2|req 7 tx 2 ada 17 17|
        3|NOT AVAILABLE NOT AVAILABLE NOT AVAILABLE|
        4|? ? ? ? ? ?|
        0|Solo ERROR größe 订单 😀 <a b="c"> & ]]> %level|
        1|2026-03-14 10:26:54,796 2026-03-14 09:26:54,796 1207 worker-3|
        2|(null) (null) (null) (null)|
        3|NOT AVAILABLE NOT AVAILABLE NOT AVAILABLE|
        4|? ? ? ? ? ?|
        0|A.B WARN |
        1|2026-03-14 15:26:55,200 2026-03-14 14:26:55,200 18001611 main|
        2|(null) (null) (null) (null)|
        3|NOT AVAILABLE NOT AVAILABLE NOT AVAILABLE|
        4|? ? ? ? ? ?|
    2.0.10-net:
      stdout: |
        0|Shop.Orders.Api INFO order placed|
        1|2026-03-14 10:26:53,589 2026-03-14 09:26:53,589 0 main|
        4|Com.Foo.Bar Com.Foo.Bar DoIt /src/Bar.cs 42 Com.Foo.Bar.DoIt(/src/Bar.cs:42)|
        0|Solo ERROR größe 订单 😀 <a b="c"> & ]]> %level|
        1|2026-03-14 10:26:54,796 2026-03-14 09:26:54,796 1207 worker-3|
        4|Com.Foo.Bar Com.Foo.Bar DoIt /src/Bar.cs 42 Com.Foo.Bar.DoIt(/src/Bar.cs:42)|
        0|A.B WARN |
        1|2026-03-14 15:26:55,200 2026-03-14 14:26:55,200 18001611 main|
        4|Com.Foo.Bar Com.Foo.Bar DoIt /src/Bar.cs 42 Com.Foo.Bar.DoIt(/src/Bar.cs:42)|
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

longest-known-name-then-literal:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="0|%msg|%newline" /></layout>
      </appender>
      <appender name="P1" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="1|%loggers|%newline" /></layout>
      </appender>
      <appender name="P2" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="2|%time|%newline" /></layout>
      </appender>
      <appender name="P3" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="3|%Level|%newline" /></layout>
      </appender>
      <appender name="P4" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="4|%Message|%newline" /></layout>
      </appender>
      <appender name="P5" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="5|%class{1}name|%newline" /></layout>
      </appender>
      <appender name="P6" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="6|%ex|%newline" /></layout>
      </appender>
      <appender name="P7" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="7|%pid|%newline" /></layout>
      </appender>
      <appender name="P8" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="8|%threadid|%newline" /></layout>
      </appender>
      <appender name="P9" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="9|%datetime|%newline" /></layout>
      </appender>
      <appender name="P10" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="10|%level%level|%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /><appender-ref ref="P1" /><appender-ref ref="P2" /><appender-ref ref="P3" /><appender-ref ref="P4" /><appender-ref ref="P5" /><appender-ref ref="P6" /><appender-ref ref="P7" /><appender-ref ref="P8" /><appender-ref ref="P9" /><appender-ref ref="P10" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders.Api, level: INFO, message: order placed, ndc: [req 7, tx 2], properties: {user: ada, id: "17"}}}
    - {wait: 1207}
    - {log: {logger: Solo, level: ERROR, message: 'größe 订单 😀 <a b="c"> & ]]> %level', thread: worker-3}}
    - {wait: 18000404}
    - {log: {logger: A.B, level: WARN, message: ""}}
  expected:
    2.0.0..3.6.0-netfx 2.0.10..3.6.0-net:
      stdout: |
        0|order placedsg|
        1|Shop.Orders.Apis|
        2|mainime|
        3|42evel|
        4|DoItessage|
        5|Barname|
        6|ex|
        7|INFOid|
        8|mainid|
        9|2026-03-14 09:26:53,589time|
        10|INFOINFO|
        0|größe 订单 😀 <a b="c"> & ]]> %levelsg|
        1|Solos|
        2|worker-3ime|
        3|42evel|
        4|DoItessage|
        5|Barname|
        6|ex|
        7|ERRORid|
        8|worker-3id|
        9|2026-03-14 09:26:54,796time|
        10|ERRORERROR|
        0|sg|
        1|A.Bs|
        2|mainime|
        3|42evel|
        4|DoItessage|
        5|Barname|
        6|ex|
        7|WARNid|
        8|mainid|
        9|2026-03-14 14:26:55,200time|
        10|WARNWARN|
    2.0.8-net:
      stdout: |
        0|order placedsg|
        1|Shop.Orders.Apis|
        2|mainime|
        3|?evel|
        4|?essage|
        5|?name|
        6|ex|
        7|INFOid|
        8|mainid|
        9|2026-03-14 09:26:53,589time|
        10|INFOINFO|
        0|größe 订单 😀 <a b="c"> & ]]> %levelsg|
        1|Solos|
        2|worker-3ime|
        3|?evel|
        4|?essage|
        5|?name|
        6|ex|
        7|ERRORid|
        8|worker-3id|
        9|2026-03-14 09:26:54,796time|
        10|ERRORERROR|
        0|sg|
        1|A.Bs|
        2|mainime|
        3|?evel|
        4|?essage|
        5|?name|
        6|ex|
        7|WARNid|
        8|mainid|
        9|2026-03-14 14:26:55,200time|
        10|WARNWARN|

name-precision:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="0|%logger{1}|%newline" /></layout>
      </appender>
      <appender name="P1" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="1|%logger{2}|%newline" /></layout>
      </appender>
      <appender name="P2" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="2|%logger{9}|%newline" /></layout>
      </appender>
      <appender name="P3" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="3|%logger{0}|%newline" /></layout>
      </appender>
      <appender name="P4" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="4|%logger{-1}|%newline" /></layout>
      </appender>
      <appender name="P5" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="5|%logger{x}|%newline" /></layout>
      </appender>
      <appender name="P6" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="6|%type{1}|%newline" /></layout>
      </appender>
      <appender name="P7" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="7|%-8logger{1}|%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /><appender-ref ref="P1" /><appender-ref ref="P2" /><appender-ref ref="P3" /><appender-ref ref="P4" /><appender-ref ref="P5" /><appender-ref ref="P6" /><appender-ref ref="P7" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders.Api, level: INFO, message: order placed, ndc: [req 7, tx 2], properties: {user: ada, id: "17"}}}
    - {wait: 1207}
    - {log: {logger: Solo, level: ERROR, message: 'größe 订单 😀 <a b="c"> & ]]> %level', thread: worker-3}}
    - {wait: 18000404}
    - {log: {logger: A.B, level: WARN, message: ""}}
    - {log: {logger: A.B., level: INFO, message: A.B. INFO}}
    - {log: {logger: .A, level: INFO, message: .A INFO}}
  expected:
    2.0.3..3.6.0-netfx 2.0.10..3.6.0-net:
      stdout: |
        0|Api|
        1|Orders.Api|
        2|Shop.Orders.Api|
        3|Shop.Orders.Api|
        4|Shop.Orders.Api|
        5|Shop.Orders.Api|
        6|Bar|
        7|Api     |
        0|Solo|
        1|Solo|
        2|Solo|
        3|Solo|
        4|Solo|
        5|Solo|
        6|Bar|
        7|Solo    |
        0|B|
        1|A.B|
        2|A.B|
        3|A.B|
        4|A.B|
        5|A.B|
        6|Bar|
        7|B       |
        0|B.|
        1|A.B.|
        2|A.B.|
        3|A.B.|
        4|A.B.|
        5|A.B.|
        6|Bar|
        7|B.      |
        0|A|
        1|A|
        2|A|
        3|.A|
        4|.A|
        5|.A|
        6|Bar|
        7|A       |
      errors:
        - "NamedPatternConverter: Precision option (0) isn't a positive integer."
    2.0.0-netfx:
      stdout: |
        0|Api|
        1|Orders.Api|
        2|Shop.Orders.Api|
        3|Shop.Orders.Api|
        4|Shop.Orders.Api|
        5|Shop.Orders.Api|
        6|Bar|
        7|Api     |
        0|Solo|
        1|Solo|
        2|Solo|
        3|Solo|
        4|Solo|
        5|Solo|
        6|Bar|
        7|Solo    |
        0|B|
        1|A.B|
        2|A.B|
        3|A.B|
        4|A.B|
        5|A.B|
        6|Bar|
        7|B       |
        0|B.|
        1|A.B.|
        2|A.B.|
        3|A.B.|
        4|A.B.|
        5|A.B.|
        6|Bar|
        7|B.      |
    2.0.8-net:
      stdout: |
        0|Api|
        1|Orders.Api|
        2|Shop.Orders.Api|
        3|Shop.Orders.Api|
        4|Shop.Orders.Api|
        5|Shop.Orders.Api|
        6|?|
        7|Api     |
        0|Solo|
        1|Solo|
        2|Solo|
        3|Solo|
        4|Solo|
        5|Solo|
        6|?|
        7|Solo    |
        0|B|
        1|A.B|
        2|A.B|
        3|A.B|
        4|A.B|
        5|A.B|
        6|?|
        7|B       |
        0|B.|
        1|A.B.|
        2|A.B.|
        3|A.B.|
        4|A.B.|
        5|A.B.|
        6|?|
        7|B.      |
        0|A|
        1|A|
        2|A|
        3|.A|
        4|.A|
        5|.A|
        6|?|
        7|A       |

named-dates:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="0|%date{ISO8601}|%newline" /></layout>
      </appender>
      <appender name="P1" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="1|%date{ABSOLUTE}|%newline" /></layout>
      </appender>
      <appender name="P2" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="2|%date{DATE}|%newline" /></layout>
      </appender>
      <appender name="P3" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="3|%date{iso8601}|%newline" /></layout>
      </appender>
      <appender name="P4" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="4|%utcdate{ABSOLUTE}|%newline" /></layout>
      </appender>
      <appender name="P5" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="5|%date{}|%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /><appender-ref ref="P1" /><appender-ref ref="P2" /><appender-ref ref="P3" /><appender-ref ref="P4" /><appender-ref ref="P5" /></root>
    </log4net>
  host: {timeZone: Europe/Berlin}
  steps:
    - {log: {logger: Shop.Orders.Api, level: INFO, message: order placed, ndc: [req 7, tx 2], properties: {user: ada, id: "17"}}}
    - {wait: 1207}
    - {log: {logger: Solo, level: ERROR, message: 'größe 订单 😀 <a b="c"> & ]]> %level', thread: worker-3}}
    - {wait: 18000404}
    - {log: {logger: A.B, level: WARN, message: ""}}
  expected:
    2.0.3..2.0.17-netfx 3.5.0..3.6.0-netfx 2.0.8..2.0.17-net 3.5.0..3.6.0-net:
      stdout: |
        0|2026-03-14 10:26:53,589|
        1|10:26:53,589|
        2|14 Mar 2026 10:26:53,589|
        3|2026-03-14 10:26:53,589|
        4|09:26:53,589|
        5|03/14/2026 10:26:53|
        0|2026-03-14 10:26:54,796|
        1|10:26:54,796|
        2|14 Mar 2026 10:26:54,796|
        3|2026-03-14 10:26:54,796|
        4|09:26:54,796|
        5|03/14/2026 10:26:54|
        0|2026-03-14 15:26:55,200|
        1|15:26:55,200|
        2|14 Mar 2026 15:26:55,200|
        3|2026-03-14 15:26:55,200|
        4|14:26:55,200|
        5|03/14/2026 15:26:55|
    3.0.3..3.1.0-netfx 3.0.3..3.1.0-net:
      stdout: |
        0|2026-03-14 10:26:53,589|
        1|10:26:53,589|
        2|14 Mar 2026 10:26:53,589|
        3|2026-03-14 10:26:53,589|
        4|09:26:53,589|
        5|03/14/2026 10:26:53|
        0|2026-03-14 10:26:54,796|
        1|09:26:53,796|
        2|14 Mar 2026 10:26:53,796|
        3|2026-03-14 10:26:54,796|
        4|09:26:54,796|
        5|03/14/2026 10:26:54|
        0|2026-03-14 15:26:55,200|
        1|09:26:54,200|
        2|14 Mar 2026 10:26:53,200|
        3|2026-03-14 15:26:55,200|
        4|14:26:55,200|
        5|03/14/2026 15:26:55|
    2.0.0-netfx:
      stdout: |
        0|2026-03-14 10:26:53,589|
        1|2026-03-14 10:26:53,589|
        2|2026-03-14 10:26:53,589|
        3|2026-03-14 10:26:53,589|
        4|09:26:53,589|
        5|03/14/2026 10:26:53|
        0|2026-03-14 10:26:54,796|
        1|2026-03-14 10:26:54,796|
        2|2026-03-14 10:26:54,796|
        3|2026-03-14 10:26:54,796|
        4|09:26:54,796|
        5|03/14/2026 10:26:54|
        0|2026-03-14 15:26:55,200|
        1|2026-03-14 15:26:55,200|
        2|2026-03-14 15:26:55,200|
        3|2026-03-14 15:26:55,200|
        4|14:26:55,200|
        5|03/14/2026 15:26:55|

padding:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="0|%10level|%newline" /></layout>
      </appender>
      <appender name="P1" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="1|%-10level|%newline" /></layout>
      </appender>
      <appender name="P2" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="2|%2level|%newline" /></layout>
      </appender>
      <appender name="P3" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="3|%-20.30logger|%newline" /></layout>
      </appender>
      <appender name="P4" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="4|%010level|%newline" /></layout>
      </appender>
      <appender name="P5" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="5|%-message|%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /><appender-ref ref="P1" /><appender-ref ref="P2" /><appender-ref ref="P3" /><appender-ref ref="P4" /><appender-ref ref="P5" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders.Api, level: INFO, message: order placed, ndc: [req 7, tx 2], properties: {user: ada, id: "17"}}}
    - {wait: 1207}
    - {log: {logger: Solo, level: ERROR, message: 'größe 订单 😀 <a b="c"> & ]]> %level', thread: worker-3}}
    - {wait: 18000404}
    - {log: {logger: A.B, level: WARN, message: ""}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        0|      INFO|
        1|INFO      |
        2|INFO|
        3|Shop.Orders.Api     |
        4|      INFO|
        5|order placed|
        0|     ERROR|
        1|ERROR     |
        2|ERROR|
        3|Solo                |
        4|     ERROR|
        5|größe 订单 😀 <a b="c"> & ]]> %level|
        0|      WARN|
        1|WARN      |
        2|WARN|
        3|A.B                 |
        4|      WARN|
        5||

short-names:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="0|%c %p %m|%newline" /></layout>
      </appender>
      <appender name="P1" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="1|%d %r %t|%newline" /></layout>
      </appender>
      <appender name="P2" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="2|%x %X{user} %P{id}|%newline" /></layout>
      </appender>
      <appender name="P3" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="3|%a %w %u|%newline" /></layout>
      </appender>
      <appender name="P4" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="4|%C %M %F %L %l|%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /><appender-ref ref="P1" /><appender-ref ref="P2" /><appender-ref ref="P3" /><appender-ref ref="P4" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders.Api, level: INFO, message: order placed, ndc: [req 7, tx 2], properties: {user: ada, id: "17"}}}
    - {wait: 1207}
    - {log: {logger: Solo, level: ERROR, message: 'größe 订单 😀 <a b="c"> & ]]> %level', thread: worker-3}}
    - {wait: 18000404}
    - {log: {logger: A.B, level: WARN, message: ""}}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      stdout: |
        0|Shop.Orders.Api INFO order placed|
        1|2026-03-14 09:26:53,589 0 main|
        2|req 7 tx 2 ada 17|
        3|MyApp.exe root |
        4|Com.Foo.Bar DoIt /src/Bar.cs 42 Com.Foo.Bar.DoIt(/src/Bar.cs:42)|
        0|Solo ERROR größe 订单 😀 <a b="c"> & ]]> %level|
        1|2026-03-14 09:26:54,796 1207 worker-3|
        2|(null) (null) (null)|
        3|MyApp.exe root |
        4|Com.Foo.Bar DoIt /src/Bar.cs 42 Com.Foo.Bar.DoIt(/src/Bar.cs:42)|
        0|A.B WARN |
        1|2026-03-14 14:26:55,200 18001611 main|
        2|(null) (null) (null)|
        3|MyApp.exe root |
        4|Com.Foo.Bar DoIt /src/Bar.cs 42 Com.Foo.Bar.DoIt(/src/Bar.cs:42)|
    2.0.8-net:
      stdout: |
        0|Shop.Orders.Api INFO order placed|
        1|2026-03-14 09:26:53,589 0 main|
        2|req 7 tx 2 ada 17|
        3|NOT AVAILABLE NOT AVAILABLE NOT AVAILABLE|
        4|? ? ? ? ?|
        0|Solo ERROR größe 订单 😀 <a b="c"> & ]]> %level|
        1|2026-03-14 09:26:54,796 1207 worker-3|
        2|(null) (null) (null)|
        3|NOT AVAILABLE NOT AVAILABLE NOT AVAILABLE|
        4|? ? ? ? ?|
        0|A.B WARN |
        1|2026-03-14 14:26:55,200 18001611 main|
        2|(null) (null) (null)|
        3|NOT AVAILABLE NOT AVAILABLE NOT AVAILABLE|
        4|? ? ? ? ?|
    2.0.10-net:
      stdout: |
        0|Shop.Orders.Api INFO order placed|
        1|2026-03-14 09:26:53,589 0 main|
        4|Com.Foo.Bar DoIt /src/Bar.cs 42 Com.Foo.Bar.DoIt(/src/Bar.cs:42)|
        0|Solo ERROR größe 订单 😀 <a b="c"> & ]]> %level|
        1|2026-03-14 09:26:54,796 1207 worker-3|
        4|Com.Foo.Bar DoIt /src/Bar.cs 42 Com.Foo.Bar.DoIt(/src/Bar.cs:42)|
        0|A.B WARN |
        1|2026-03-14 14:26:55,200 18001611 main|
        4|Com.Foo.Bar DoIt /src/Bar.cs 42 Com.Foo.Bar.DoIt(/src/Bar.cs:42)|
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

simple-and-exception-layouts:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.SimpleLayout" />
      </appender>
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.ExceptionLayout" />
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders.Api, level: INFO, message: order placed, ndc: [req 7, tx 2], properties: {user: ada, id: "17"}}}
    - {wait: 1207}
    - {log: {logger: Solo, level: ERROR, message: 'größe 订单 😀 <a b="c"> & ]]> %level', thread: worker-3, exception: {type: System.InvalidOperationException, message: No seats left, stackTrace: "   at Shop.Booking.Reserve()\n   at Shop.Api.Post()"}}}
    - {wait: 18000404}
    - {log: {logger: A.B, level: WARN, message: ""}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        INFO - order placed
        ERROR - größe 订单 😀 <a b="c"> & ]]> %level
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()WARN - 

standard-dates:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="0|%d{d}|%newline" /></layout>
      </appender>
      <appender name="P1" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="1|%d{D}|%newline" /></layout>
      </appender>
      <appender name="P2" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="2|%d{f}|%newline" /></layout>
      </appender>
      <appender name="P3" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="3|%d{F}|%newline" /></layout>
      </appender>
      <appender name="P4" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="4|%d{g}|%newline" /></layout>
      </appender>
      <appender name="P5" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="5|%d{G}|%newline" /></layout>
      </appender>
      <appender name="P6" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="6|%d{M}|%newline" /></layout>
      </appender>
      <appender name="P7" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="7|%d{o}|%newline" /></layout>
      </appender>
      <appender name="P8" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="8|%d{O}|%newline" /></layout>
      </appender>
      <appender name="P9" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="9|%d{r}|%newline" /></layout>
      </appender>
      <appender name="P10" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="10|%d{s}|%newline" /></layout>
      </appender>
      <appender name="P11" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="11|%d{t}|%newline" /></layout>
      </appender>
      <appender name="P12" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="12|%d{T}|%newline" /></layout>
      </appender>
      <appender name="P13" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="13|%d{u}|%newline" /></layout>
      </appender>
      <appender name="P14" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="14|%d{U}|%newline" /></layout>
      </appender>
      <appender name="P15" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="15|%d{y}|%newline" /></layout>
      </appender>
      <appender name="P16" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="16|%utcdate{o}|%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /><appender-ref ref="P1" /><appender-ref ref="P2" /><appender-ref ref="P3" /><appender-ref ref="P4" /><appender-ref ref="P5" /><appender-ref ref="P6" /><appender-ref ref="P7" /><appender-ref ref="P8" /><appender-ref ref="P9" /><appender-ref ref="P10" /><appender-ref ref="P11" /><appender-ref ref="P12" /><appender-ref ref="P13" /><appender-ref ref="P14" /><appender-ref ref="P15" /><appender-ref ref="P16" /></root>
    </log4net>
  host: {timeZone: Europe/Berlin}
  steps:
    - {log: {logger: Shop.Orders.Api, level: INFO, message: order placed, ndc: [req 7, tx 2], properties: {user: ada, id: "17"}}}
    - {wait: 1207}
    - {log: {logger: Solo, level: ERROR, message: 'größe 订单 😀 <a b="c"> & ]]> %level', thread: worker-3}}
    - {wait: 18000404}
    - {log: {logger: A.B, level: WARN, message: ""}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        0|03/14/2026|
        1|Saturday, 14 March 2026|
        2|Saturday, 14 March 2026 10:26|
        3|Saturday, 14 March 2026 10:26:53|
        4|03/14/2026 10:26|
        5|03/14/2026 10:26:53|
        6|March 14|
        7|2026-03-14T10:26:53.5890000+01:00|
        8|2026-03-14T10:26:53.5890000+01:00|
        9|Sat, 14 Mar 2026 10:26:53 GMT|
        10|2026-03-14T10:26:53|
        11|10:26|
        12|10:26:53|
        13|2026-03-14 10:26:53Z|
        14|Saturday, 14 March 2026 09:26:53|
        15|2026 March|
        16|2026-03-14T09:26:53.5890000Z|
        0|03/14/2026|
        1|Saturday, 14 March 2026|
        2|Saturday, 14 March 2026 10:26|
        3|Saturday, 14 March 2026 10:26:54|
        4|03/14/2026 10:26|
        5|03/14/2026 10:26:54|
        6|March 14|
        7|2026-03-14T10:26:54.7960000+01:00|
        8|2026-03-14T10:26:54.7960000+01:00|
        9|Sat, 14 Mar 2026 10:26:54 GMT|
        10|2026-03-14T10:26:54|
        11|10:26|
        12|10:26:54|
        13|2026-03-14 10:26:54Z|
        14|Saturday, 14 March 2026 09:26:54|
        15|2026 March|
        16|2026-03-14T09:26:54.7960000Z|
        0|03/14/2026|
        1|Saturday, 14 March 2026|
        2|Saturday, 14 March 2026 15:26|
        3|Saturday, 14 March 2026 15:26:55|
        4|03/14/2026 15:26|
        5|03/14/2026 15:26:55|
        6|March 14|
        7|2026-03-14T15:26:55.2000000+01:00|
        8|2026-03-14T15:26:55.2000000+01:00|
        9|Sat, 14 Mar 2026 15:26:55 GMT|
        10|2026-03-14T15:26:55|
        11|15:26|
        12|15:26:55|
        13|2026-03-14 15:26:55Z|
        14|Saturday, 14 March 2026 14:26:55|
        15|2026 March|
        16|2026-03-14T14:26:55.2000000Z|

truncation-keeps-the-end:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="0|%.1level|%newline" /></layout>
      </appender>
      <appender name="P1" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="1|%.5logger|%newline" /></layout>
      </appender>
      <appender name="P2" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="2|%8.3logger|%newline" /></layout>
      </appender>
      <appender name="P3" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="3|%-8.3logger|%newline" /></layout>
      </appender>
      <appender name="P4" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="4|%.0level|%newline" /></layout>
      </appender>
      <appender name="P5" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="5|%.level|%newline" /></layout>
      </appender>
      <appender name="P6" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="6|%.-3level|%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /><appender-ref ref="P1" /><appender-ref ref="P2" /><appender-ref ref="P3" /><appender-ref ref="P4" /><appender-ref ref="P5" /><appender-ref ref="P6" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders.Api, level: INFO, message: order placed, ndc: [req 7, tx 2], properties: {user: ada, id: "17"}}}
    - {wait: 1207}
    - {log: {logger: Solo, level: ERROR, message: 'größe 订单 😀 <a b="c"> & ]]> %level', thread: worker-3}}
    - {wait: 18000404}
    - {log: {logger: A.B, level: WARN, message: ""}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        0|O|
        1|s.Api|
        2|     Api|
        3|Api     |
        4||
        5|INFO|
        6|-3level|
        0|R|
        1|Solo|
        2|     olo|
        3|olo     |
        4||
        5|ERROR|
        6|-3level|
        0|N|
        1|A.B|
        2|     A.B|
        3|A.B     |
        4||
        5|WARN|
        6|-3level|

unknown-names-and-stray-signs:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="0|%q|%newline" /></layout>
      </appender>
      <appender name="P1" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="1|%-5z!|%newline" /></layout>
      </appender>
      <appender name="P2" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="2|100%|%newline" /></layout>
      </appender>
      <appender name="P3" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="3|100%% %%level|%newline" /></layout>
      </appender>
      <appender name="P4" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="4|% level|%newline" /></layout>
      </appender>
      <appender name="P5" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="5|%level{|%newline" /></layout>
      </appender>
      <appender name="P6" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="6|%logger{1|%newline" /></layout>
      </appender>
      <appender name="P7" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="7|%{x}|%newline" /></layout>
      </appender>
      <appender name="P8" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="8|%env{HOME}|%newline" /></layout>
      </appender>
      <appender name="P9" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="9|%processid|%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /><appender-ref ref="P1" /><appender-ref ref="P2" /><appender-ref ref="P3" /><appender-ref ref="P4" /><appender-ref ref="P5" /><appender-ref ref="P6" /><appender-ref ref="P7" /><appender-ref ref="P8" /><appender-ref ref="P9" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders.Api, level: INFO, message: order placed, ndc: [req 7, tx 2], properties: {user: ada, id: "17"}}}
    - {wait: 1207}
    - {log: {logger: Solo, level: ERROR, message: 'größe 订单 😀 <a b="c"> & ]]> %level', thread: worker-3}}
    - {wait: 18000404}
    - {log: {logger: A.B, level: WARN, message: ""}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        0|q|
        1|z!|
        2|100|
        3|100% %level|
        4| level|
        5|INFO|
        6|Shop.Orders.Api1|
        7|{x}|
        8|env{HOME}|
        9|INFOrocessid|
        0|q|
        1|z!|
        2|100|
        3|100% %level|
        4| level|
        5|ERROR|
        6|Solo1|
        7|{x}|
        8|env{HOME}|
        9|ERRORrocessid|
        0|q|
        1|z!|
        2|100|
        3|100% %level|
        4| level|
        5|WARN|
        6|A.B1|
        7|{x}|
        8|env{HOME}|
        9|WARNrocessid|

xml-layout:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.XmlLayout" />
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  host: {timeZone: Europe/Berlin}
  steps:
    - {log: {logger: Shop.Orders.Api, level: INFO, message: order placed, ndc: [req 7, tx 2], properties: {user: ada, id: "17"}}}
    - {wait: 1207}
    - {log: {logger: Solo, level: ERROR, message: 'größe 订单 😀 <a b="c"> & ]]> %level', thread: worker-3, exception: {type: System.InvalidOperationException, message: No seats left, stackTrace: "   at Shop.Booking.Reserve()\n   at Shop.Api.Post()"}}}
    - {wait: 18000404}
    - {log: {logger: A.B, level: WARN, message: ""}}
  expected:
    2.0.3..2.0.13-netfx:
      stdout: |
        <log4net:event logger="Shop.Orders.Api" timestamp="2026-03-14T10:26:53.589+01:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><log4net:message>order placed</log4net:message><log4net:properties><log4net:data name="user" value="ada" /><log4net:data name="log4net:HostName" value="web01" /><log4net:data name="log4net:Identity" value="" /><log4net:data name="NDC" value="req 7 tx 2" /><log4net:data name="id" value="17" /><log4net:data name="log4net:UserName" value="root" /></log4net:properties></log4net:event>
        <log4net:event logger="Solo" timestamp="2026-03-14T10:26:54.796+01:00" level="ERROR" thread="worker-3" domain="MyApp.exe" username="root"><log4net:message>größe 订单 ?? &lt;a b="c"&gt; &amp; ]]&gt; %level</log4net:message><log4net:properties><log4net:data name="log4net:UserName" value="root" /><log4net:data name="log4net:HostName" value="web01" /><log4net:data name="log4net:Identity" value="" /></log4net:properties><log4net:exception>System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()</log4net:exception></log4net:event>
        <log4net:event logger="A.B" timestamp="2026-03-14T15:26:55.2+01:00" level="WARN" thread="main" domain="MyApp.exe" username="root"><log4net:message /><log4net:properties><log4net:data name="log4net:UserName" value="root" /><log4net:data name="log4net:HostName" value="web01" /><log4net:data name="log4net:Identity" value="" /></log4net:properties></log4net:event>
    2.0.0-netfx 2.0.17..3.1.0-netfx:
      stdout: |
        <log4net:event logger="Shop.Orders.Api" timestamp="2026-03-14T10:26:53.589+01:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><log4net:message>order placed</log4net:message><log4net:properties><log4net:data name="NDC" value="req 7 tx 2" /><log4net:data name="user" value="ada" /><log4net:data name="log4net:HostName" value="web01" /><log4net:data name="id" value="17" /></log4net:properties></log4net:event>
        <log4net:event logger="Solo" timestamp="2026-03-14T10:26:54.796+01:00" level="ERROR" thread="worker-3" domain="MyApp.exe" username="root"><log4net:message>größe 订单 ?? &lt;a b="c"&gt; &amp; ]]&gt; %level</log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties><log4net:exception>System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()</log4net:exception></log4net:event>
        <log4net:event logger="A.B" timestamp="2026-03-14T15:26:55.2+01:00" level="WARN" thread="main" domain="MyApp.exe" username="root"><log4net:message /><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties></log4net:event>
    2.0.8..2.0.13-net:
      stdout: ""
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (ArgumentException)"
    2.0.17..3.1.0-net:
      stdout: |
        <log4net:event logger="Shop.Orders.Api" timestamp="2026-03-14T10:26:53.589+01:00" level="INFO" thread="main" domain="MyApp.exe" username="root" xmlns:log4net="log4net"><log4net:message>order placed</log4net:message><log4net:properties><log4net:data name="user" value="ada" /><log4net:data name="log4net:HostName" value="web01" /><log4net:data name="id" value="17" /><log4net:data name="NDC" value="req 7 tx 2" /></log4net:properties></log4net:event>
        <log4net:event logger="Solo" timestamp="2026-03-14T10:26:54.796+01:00" level="ERROR" thread="worker-3" domain="MyApp.exe" username="root" xmlns:log4net="log4net"><log4net:message>größe 订单 ?? &lt;a b="c"&gt; &amp; ]]&gt; %level</log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties><log4net:exception>System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()</log4net:exception></log4net:event>
        <log4net:event logger="A.B" timestamp="2026-03-14T15:26:55.2+01:00" level="WARN" thread="main" domain="MyApp.exe" username="root" xmlns:log4net="log4net"><log4net:message></log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties></log4net:event>
    3.5.0..3.6.0-netfx:
      stdout: |
        <log4net:event logger="Shop.Orders.Api" timestamp="2026-03-14T10:26:53.589+01:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><log4net:message>order placed</log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /><log4net:data name="user" value="ada" /><log4net:data name="id" value="17" /><log4net:data name="NDC" value="req 7 tx 2" /></log4net:properties></log4net:event>
        <log4net:event logger="Solo" timestamp="2026-03-14T10:26:54.796+01:00" level="ERROR" thread="worker-3" domain="MyApp.exe" username="root"><log4net:message>größe 订单 😀 &lt;a b="c"&gt; &amp; ]]&gt; %level</log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties><log4net:exception>System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()</log4net:exception></log4net:event>
        <log4net:event logger="A.B" timestamp="2026-03-14T15:26:55.2+01:00" level="WARN" thread="main" domain="MyApp.exe" username="root"><log4net:message /><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties></log4net:event>
    3.5.0..3.6.0-net:
      stdout: |
        <log4net:event logger="Shop.Orders.Api" timestamp="2026-03-14T10:26:53.589+01:00" level="INFO" thread="main" domain="MyApp.exe" username="root" xmlns:log4net="log4net"><log4net:message>order placed</log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /><log4net:data name="user" value="ada" /><log4net:data name="id" value="17" /><log4net:data name="NDC" value="req 7 tx 2" /></log4net:properties></log4net:event>
        <log4net:event logger="Solo" timestamp="2026-03-14T10:26:54.796+01:00" level="ERROR" thread="worker-3" domain="MyApp.exe" username="root" xmlns:log4net="log4net"><log4net:message>größe 订单 😀 &lt;a b="c"&gt; &amp; ]]&gt; %level</log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties><log4net:exception>System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()</log4net:exception></log4net:event>
        <log4net:event logger="A.B" timestamp="2026-03-14T15:26:55.2+01:00" level="WARN" thread="main" domain="MyApp.exe" username="root" xmlns:log4net="log4net"><log4net:message></log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties></log4net:event>

xml-layout-options:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.XmlLayout"><locationInfo value="true" />
        <prefix value="" />
        <base64EncodeMessage value="true" /></layout>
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
    2.0.0-netfx 2.0.17..3.6.0-netfx:
      stdout: |
        <event logger="Shop.Orders.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>b3JkZXIgcGxhY2Vk</message><properties><data name="NDC" value="req 7 tx 2" /><data name="user" value="ada" /><data name="log4net:HostName" value="web01" /><data name="id" value="17" /></properties><locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></event>
        <event logger="Solo" timestamp="2026-03-14T09:26:54.796+00:00" level="ERROR" thread="worker-3" domain="MyApp.exe" username="root"><message>Z3LDtsOfZSDorqLljZUg8J+YgCA8YSBiPSJjIj4gJiBdXT4gJWxldmVs</message><properties><data name="log4net:HostName" value="web01" /></properties><exception>System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()</exception><locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></event>
        <event logger="A.B" timestamp="2026-03-14T14:26:55.2+00:00" level="WARN" thread="main" domain="MyApp.exe" username="root"><message /><properties><data name="log4net:HostName" value="web01" /></properties><locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></event>
    2.0.3..2.0.13-netfx:
      stdout: |
        <event logger="Shop.Orders.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>b3JkZXIgcGxhY2Vk</message><properties><data name="user" value="ada" /><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="" /><data name="NDC" value="req 7 tx 2" /><data name="id" value="17" /><data name="log4net:UserName" value="root" /></properties><locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></event>
        <event logger="Solo" timestamp="2026-03-14T09:26:54.796+00:00" level="ERROR" thread="worker-3" domain="MyApp.exe" username="root"><message>Z3LDtsOfZSDorqLljZUg8J+YgCA8YSBiPSJjIj4gJiBdXT4gJWxldmVs</message><properties><data name="log4net:UserName" value="root" /><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="" /></properties><exception>System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()</exception><locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></event>
        <event logger="A.B" timestamp="2026-03-14T14:26:55.2+00:00" level="WARN" thread="main" domain="MyApp.exe" username="root"><message /><properties><data name="log4net:UserName" value="root" /><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="" /></properties><locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></event>
    2.0.17..3.6.0-net:
      stdout: |
        <event logger="Shop.Orders.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>b3JkZXIgcGxhY2Vk</message><properties><data name="user" value="ada" /><data name="log4net:HostName" value="web01" /><data name="id" value="17" /><data name="NDC" value="req 7 tx 2" /></properties><locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></event>
        <event logger="Solo" timestamp="2026-03-14T09:26:54.796+00:00" level="ERROR" thread="worker-3" domain="MyApp.exe" username="root"><message>Z3LDtsOfZSDorqLljZUg8J+YgCA8YSBiPSJjIj4gJiBdXT4gJWxldmVs</message><properties><data name="log4net:HostName" value="web01" /></properties><exception>System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()</exception><locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></event>
        <event logger="A.B" timestamp="2026-03-14T14:26:55.2+00:00" level="WARN" thread="main" domain="MyApp.exe" username="root"><message></message><properties><data name="log4net:HostName" value="web01" /></properties><locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></event>
    2.0.12..2.0.13-net:
      stdout: |
        <event logger="Shop.Orders.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>b3JkZXIgcGxhY2Vk</message><properties><data name="user" value="ada" /><data name="id" value="17" /><data name="log4net:Identity" value="" /><data name="NDC" value="req 7 tx 2" /><data name="log4net:UserName" value="root" /><data name="log4net:HostName" value="web01" /></properties><locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></event>
        <event logger="Solo" timestamp="2026-03-14T09:26:54.796+00:00" level="ERROR" thread="worker-3" domain="MyApp.exe" username="root"><message>Z3LDtsOfZSDorqLljZUg8J+YgCA8YSBiPSJjIj4gJiBdXT4gJWxldmVs</message><properties><data name="log4net:Identity" value="" /><data name="log4net:UserName" value="root" /><data name="log4net:HostName" value="web01" /></properties><exception>System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()</exception><locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></event>
        <event logger="A.B" timestamp="2026-03-14T14:26:55.2+00:00" level="WARN" thread="main" domain="MyApp.exe" username="root"><message></message><properties><data name="log4net:Identity" value="" /><data name="log4net:UserName" value="root" /><data name="log4net:HostName" value="web01" /></properties><locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></event>
    2.0.8-net:
      stdout: |
        <event logger="Shop.Orders.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="NOT AVAILABLE" identity="NOT AVAILABLE" username="NOT AVAILABLE"><message>b3JkZXIgcGxhY2Vk</message><properties><data name="log4net:UserName" value="NOT AVAILABLE" /><data name="log4net:Identity" value="NOT AVAILABLE" /><data name="user" value="ada" /><data name="NDC" value="req 7 tx 2" /><data name="id" value="17" /><data name="log4net:HostName" value="web01" /></properties><locationInfo class="?" method="?" file="?" line="?" /></event>
        <event logger="Solo" timestamp="2026-03-14T09:26:54.796+00:00" level="ERROR" thread="worker-3" domain="NOT AVAILABLE" identity="NOT AVAILABLE" username="NOT AVAILABLE"><message>Z3LDtsOfZSDorqLljZUg8J+YgCA8YSBiPSJjIj4gJiBdXT4gJWxldmVs</message><properties><data name="log4net:UserName" value="NOT AVAILABLE" /><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="NOT AVAILABLE" /></properties><exception>System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()</exception><locationInfo class="?" method="?" file="?" line="?" /></event>
        <event logger="A.B" timestamp="2026-03-14T14:26:55.2+00:00" level="WARN" thread="main" domain="NOT AVAILABLE" identity="NOT AVAILABLE" username="NOT AVAILABLE"><message></message><properties><data name="log4net:UserName" value="NOT AVAILABLE" /><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="NOT AVAILABLE" /></properties><locationInfo class="?" method="?" file="?" line="?" /></event>
    2.0.10-net:
      stdout: ""
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"
