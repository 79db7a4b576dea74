pool-thread-names:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout" value="%thread%n" />
      </appender>
      <root>
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: x, thread: .NET ThreadPool Worker}}
    - {log: {logger: Shop, level: INFO, message: x, thread: .NET TP Worker}}
    - {log: {logger: Shop, level: INFO, message: x, thread: .NET Long Running Task}}
    - {log: {logger: Shop, level: INFO, message: x, thread: .NETx}}
  expected:
    2.0.0..2.0.13-netfx 2.0.8..2.0.13-net:
      stdout: |
        .NET ThreadPool Worker
        .NET TP Worker
        .NET Long Running Task
        .NETx
    3.0.3..3.6.0-netfx 3.0.3..3.6.0-net:
      stdout: |
        1
        1
        1
        .NETx
    2.0.17-netfx 2.0.17-net:
      stdout: |
        1
        1
        .NET Long Running Task
        .NETx

user-name-on-windows:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout" value="%username %property{user}%n" />
      </appender>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <fix value="All" />
        <appender-ref ref="A" />
      </appender>
      <root>
        <appender-ref ref="A" />
        <appender-ref ref="B" />
      </root>
    </log4net>
  host: {os: windows, baseDirectory: C:\app}
  steps:
    - {log: {logger: Shop, level: INFO, message: x, properties: {user: ada}}}
  expected:
    2.0.0..3.6.0-netfx 2.0.10..3.6.0-net:
      stdout: "root ada\r\nroot ada\r\n"
    2.0.8-net:
      stdout: "NOT AVAILABLE ada\r\nNOT AVAILABLE ada\r\n"

filter-that-reads-a-property:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.PropertyFilter"><key value="user" /><stringToMatch value="ada" /></filter>
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="C" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout" value="C %m%n" />
      </appender>
      <root>
        <appender-ref ref="A" />
        <appender-ref ref="C" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: x, properties: {user: ada}}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        A x
        C x
    2.0.10-net:
      stdout: |
        C x
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

text-match-by-culture:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.StringMatchFilter"><stringToMatch value="caf&#xE9;" /></filter>
        <filter type="log4net.Filter.DenyAllFilter" />
        <layout type="log4net.Layout.PatternLayout" value="%m%n" />
      </appender>
      <root>
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: café}}
    - {log: {logger: Shop, level: INFO, message: café}}
  expected:
    2.0.0..3.1.0-netfx 2.0.8..3.1.0-net:
      stdout: |
        café
        café
    3.5.0..3.6.0-netfx 3.5.0..3.6.0-net:
      stdout: |
        café

logical-property-read-late:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout" value="%m %property{user}%n" />
      </appender>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <fix value="Message" />
        <bufferSize value="2" />
        <appender-ref ref="A" />
      </appender>
      <root>
        <appender-ref ref="A" />
        <appender-ref ref="B" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: ada, logicalProperties: {user: ada}}}
    - {log: {logger: Shop, level: INFO, message: bob, logicalProperties: {user: bob}}}
    - {log: {logger: Shop, level: INFO, message: eve, logicalProperties: {user: eve}}}
  expected:
    2.0.5..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        ada ada
        bob bob
        eve eve
        ada ada
        bob bob
        eve eve
    2.0.0..2.0.3-netfx:
      stdout: |
        ada ada
        bob bob
        eve eve
        ada eve
        bob eve
        eve eve
    2.0.10-net:
      stdout: |
        ada eve
        bob eve
        eve eve
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

time-evaluator-as-clocks-go-forward:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout" value="%m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <evaluator type="log4net.Core.TimeEvaluator"><interval value="600" /></evaluator>
        <appender-ref ref="A" />
      </appender>
      <root>
        <appender-ref ref="B" />
      </root>
    </log4net>
  host: {timeZone: Europe/Berlin, start: 2026-03-29T00:59:00Z}
  steps:
    - {log: {logger: Shop, level: INFO, message: before}}
    - {wait: 120000}
    - {log: {logger: Shop, level: INFO, message: after}}
    - {restart: crash}
  expected:
    2.0.8..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      {}
    2.0.0..2.0.5-netfx:
      stdout: |
        before
        after
    2.0.10-net:
      errors:
        - "[BufferingForwardingAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

two-named-dates-over-time:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout" value="A %date%n" />
      </appender>
      <appender name="C" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout" value="C %date{ABSOLUTE}%n" />
      </appender>
      <root>
        <appender-ref ref="A" />
        <appender-ref ref="C" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: x}, repeat: 4, every: 1500}
    - {restart: clean}
    - {log: {logger: Shop, level: INFO, message: y}, repeat: 3, every: 1500}
  expected:
    2.0.3..2.0.17-netfx 3.5.0..3.6.0-netfx 2.0.8..2.0.17-net 3.5.0..3.6.0-net:
      stdout: |
        A 2026-03-14 09:26:53,589
        C 09:26:53,589
        A 2026-03-14 09:26:55,089
        C 09:26:55,089
        A 2026-03-14 09:26:56,589
        C 09:26:56,589
        A 2026-03-14 09:26:58,089
        C 09:26:58,089
        A 2026-03-14 09:26:59,589
        C 09:26:59,589
        A 2026-03-14 09:27:01,089
        C 09:27:01,089
        A 2026-03-14 09:27:02,589
        C 09:27:02,589
    3.0.3..3.1.0-netfx 3.0.3..3.1.0-net:
      stdout: |
        A 2026-03-14 09:26:53,589
        C 09:26:53,589
        A 2026-03-14 09:26:55,089
        C 09:26:53,089
        A 2026-03-14 09:26:56,589
        C 09:26:53,589
        A 2026-03-14 09:26:58,089
        C 09:26:53,089
        A 2026-03-14 09:26:59,589
        C 09:26:59,589
        A 2026-03-14 09:27:01,089
        C 09:26:59,089
        A 2026-03-14 09:27:02,589
        C 09:26:59,589
    2.0.0-netfx:
      stdout: |
        A 2026-03-14 09:26:53,589
        C 2026-03-14 09:26:53,589
        A 2026-03-14 09:26:55,089
        C 2026-03-14 09:26:55,089
        A 2026-03-14 09:26:56,589
        C 2026-03-14 09:26:56,589
        A 2026-03-14 09:26:58,089
        C 2026-03-14 09:26:58,089
        A 2026-03-14 09:26:59,589
        C 2026-03-14 09:26:59,589
        A 2026-03-14 09:27:01,089
        C 2026-03-14 09:27:01,089
        A 2026-03-14 09:27:02,589
        C 2026-03-14 09:27:02,589

named-date-in-a-dynamic-header:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <layout type="log4net.Layout.DynamicPatternLayout"><header value="%date{DATE}%n" /><footer value="%date{ABSOLUTE}%n" /><conversionPattern value="%date{ABSOLUTE} %date%n" /></layout>
      </appender>
      <root>
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: x}, repeat: 3, every: 1500}
    - {log: {logger: Shop, level: INFO, message: y}}
  expected:
    2.0.3..2.0.17-netfx 3.5.0..3.6.0-netfx 2.0.8..2.0.17-net 3.5.0..3.6.0-net:
      files:
        /app/a.log: |-
          14 Mar 2026 09:26:53,589n09:26:53,589 2026-03-14 09:26:53,589
          09:26:55,089 2026-03-14 09:26:55,089
          09:26:56,589 2026-03-14 09:26:56,589
          09:26:58,089 2026-03-14 09:26:58,089
          09:26:58,089n
    3.0.3..3.1.0-netfx 3.0.3..3.1.0-net:
      files:
        /app/a.log: |-
          14 Mar 2026 09:26:53,589n09:26:53,589 2026-03-14 09:26:53,589
          09:26:55,089 2026-03-14 09:26:53,089
          09:26:56,589 2026-03-14 09:26:53,589
          09:26:58,089 2026-03-14 09:26:53,089
          09:26:58,089n
    2.0.0-netfx:
      files:
        /app/a.log: ""
      errors:
        - Failed to find type [log4net.Layout.DynamicPatternLayout] (TypeLoadException)

named-date-while-the-config-is-read:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <layout type="log4net.Layout.PatternLayout"><header type="log4net.Util.PatternString" value="%date%n" /><conversionPattern value="%date{ABSOLUTE} %date%n" /></layout>
      </appender>
      <root>
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: x}, repeat: 3, every: 1500}
  expected:
    2.0.3..2.0.17-netfx 3.5.0..3.6.0-netfx 2.0.8..2.0.17-net 3.5.0..3.6.0-net:
      files:
        /app/a.log: |
          2026-03-14 09:26:53,589n09:26:53,589 2026-03-14 09:26:53,589
          09:26:55,089 2026-03-14 09:26:55,089
          09:26:56,589 2026-03-14 09:26:56,589
    3.0.3..3.1.0-netfx 3.0.3..3.1.0-net:
      files:
        /app/a.log: |
          2026-03-14 09:26:53,589n09:26:53,589 2026-03-14 09:26:53,589
          09:26:55,089 2026-03-14 09:26:53,089
          09:26:56,589 2026-03-14 09:26:53,589
    2.0.0-netfx:
      files:
        /app/a.log: |
          2026-03-14 09:26:53,589n2026-03-14 09:26:53,589 2026-03-14 09:26:53,589
          09:26:55,089 09:26:55,089
          09:26:56,589 09:26:56,589

xml-that-fails-halfway:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.xml" />
        <encoding value="utf-8" />
        <layout type="log4net.Layout.XmlLayout"><prefix value="" /><locationInfo value="true" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <fix value="Message" />
        <appender-ref ref="A" />
      </appender>
      <root>
        <appender-ref ref="B" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: x}}
    - {log: {logger: Shop, level: INFO, message: y}}
  expected:
    2.0.12..2.0.13-netfx 2.0.12..2.0.13-net:
      files:
        /app/a.xml: "\ufeff<event logger=\"Shop\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"\" username=\"root\"><message>x</message><properties><data name=\"log4net:UserName\" value=\"root\" /><data name=\"log4net:HostName\" value=\"web01\" /><data name=\"log4net:Identity\" value=\"(null)\" /></properties><locationInfo /></event>"
      errors:
        - "[FileAppender] ErrorCode: GenericFailure. Failed in Bulk DoAppend (NullReferenceException)"
    3.0.3..3.1.0-netfx 3.0.3..3.1.0-net:
      files:
        /app/a.xml: "\ufeff<event logger=\"Shop\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"\" username=\"root\"><message>x</message><properties><data name=\"log4net:HostName\" value=\"web01\" /></properties></event>\n<event logger=\"Shop\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"\" username=\"root\"><message>y</message><properties><data name=\"log4net:HostName\" value=\"web01\" /></properties></event>\n"
      errors: []
    3.5.0..3.6.0-netfx 3.5.0..3.6.0-net:
      files:
        /app/a.xml: "\ufeff<event logger=\"Shop\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" username=\"root\"><message>x</message><properties><data name=\"log4net:HostName\" value=\"web01\" /></properties></event>\n<event logger=\"Shop\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" username=\"root\"><message>y</message><properties><data name=\"log4net:HostName\" value=\"web01\" /></properties></event>\n"
      errors: []
    2.0.3..2.0.8-netfx:
      files:
        /app/a.xml: "\ufeff<event logger=\"Shop\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"\"><message>x</message><properties><data name=\"log4net:UserName\" value=\"(null)\" /><data name=\"log4net:HostName\" value=\"web01\" /><data name=\"log4net:Identity\" value=\"(null)\" /></properties><locationInfo"
    2.0.10-netfx 2.0.10-net:
      files:
        /app/a.xml: "\ufeff<event logger=\"Shop\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"\"><message>x</message><properties><data name=\"log4net:UserName\" value=\"(null)\" /><data name=\"log4net:HostName\" value=\"web01\" /><data name=\"log4net:Identity\" value=\"(null)\" /></properties><locationInfo /></event>"
    2.0.17-netfx 2.0.17-net:
      files:
        /app/a.xml: "\ufeff<event logger=\"Shop\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"\" username=\"root\"><message>x</message><properties><data name=\"log4net:HostName\" value=\"web01\" /></properties><locationInfo /></event>"
    2.0.0-netfx:
      files:
        /app/a.xml: "\ufeff<event logger=\"Shop\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"\"><message>x</message><properties><data name=\"log4net:HostName\" value=\"web01\" /></properties><locationInfo"
    2.0.8-net:
      files:
        /app/a.xml: "\ufeff"

xml-with-empty-values:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.XmlLayout"><prefix value="" /></layout>
      </appender>
      <appender name="C" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.XmlLayoutSchemaLog4j"></layout>
      </appender>
      <root>
        <appender-ref ref="A" />
        <appender-ref ref="C" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: x, properties: {user: ""}, exception: {message: no stock}}}
  expected:
    2.0.3..2.0.12-netfx:
      stdout: |
        <event logger="Shop" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>x</message><properties><data name="log4net:UserName" value="root" /><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="" /><data name="user" value="" /></properties><exception>System.Exception: no stock</exception></event>
        <log4j:event logger="Shop" timestamp="1773480413589" level="INFO" thread="main"><log4j:message>x</log4j:message><log4j:properties><log4j:data name="user" value="" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4net:Identity" value="" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties><log4j:throwable>System.Exception: no stock</log4j:throwable></log4j:event>
    2.0.0-netfx 2.0.17-netfx:
      stdout: |
        <event logger="Shop" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>x</message><properties><data name="log4net:HostName" value="web01" /><data name="user" value="" /></properties><exception>System.Exception: no stock</exception></event>
        <log4j:event logger="Shop" timestamp="1773480413589" level="INFO" thread="main"><log4j:message>x</log4j:message><log4j:properties><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="user" value="" /></log4j:properties><log4j:throwable>System.Exception: no stock</log4j:throwable></log4j:event>
    2.0.13-netfx 2.0.12-net:
      stdout: |
        <event logger="Shop" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>x</message><properties><data name="log4net:UserName" value="root" /><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="" /><data name="user" value="" /></properties><exception>System.Exception: no stock</exception></event>
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (ArgumentException)"
    3.0.3..3.1.0-netfx:
      stdout: |
        <event logger="Shop" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>x</message><properties><data name="log4net:HostName" value="web01" /><data name="user" value="" /></properties><exception>System.Exception: no stock</exception></event>
        <log4j:event logger="Shop" timestamp="1773480413589" level="INFO" thread="main"><log4j:message>x</log4j:message><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="user" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties><log4j:throwable>System.Exception: no stock</log4j:throwable></log4j:event>
    3.5.0..3.6.0-netfx:
      stdout: |
        <event logger="Shop" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>x</message><properties><data name="log4net:HostName" value="web01" /><data name="user" /></properties><exception>System.Exception: no stock</exception></event>
        <log4j:event logger="Shop" timestamp="1773480413589" level="INFO" thread="main"><log4j:message>x</log4j:message><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="user" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties><log4j:throwable>System.Exception: no stock</log4j:throwable></log4j:event>
    3.5.0..3.6.0-net:
      stdout: |
        <event logger="Shop" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>x</message><properties><data name="log4net:HostName" value="web01" /><data name="user" /></properties><exception>System.Exception: no stock</exception></event>
        <log4j:event logger="Shop" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message>x</log4j:message><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="user" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties><log4j:throwable>System.Exception: no stock</log4j:throwable></log4j:event>
    2.0.8-net:
      stdout: |
        <event logger="Shop" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="NOT AVAILABLE" identity="NOT AVAILABLE" username="NOT AVAILABLE"><message>x</message><properties><data name="log4net:Identity" value="NOT AVAILABLE" /><data name="log4net:UserName" value="NOT AVAILABLE" /><data name="user" value="" /><data name="log4net:HostName" value="web01" /></properties><exception>System.Exception: no stock</exception></event>
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (ArgumentException)"
    2.0.10-net:
      stdout: ""
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"
    2.0.13-net:
      stdout: |
        <event logger="Shop" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>x</message><properties><data name="user" value="" /><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="" /><data name="log4net:UserName" value="root" /></properties><exception>System.Exception: no stock</exception></event>
        <log4j:event logger="Shop" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message>x</log4j:message><log4j:properties><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /><log4j:data name="log4net:Identity" value="" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="user" value="" /></log4j:properties><log4j:throwable>System.Exception: no stock</log4j:throwable></log4j:event>
    2.0.17-net:
      stdout: |
        <event logger="Shop" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>x</message><properties><data name="user" value="" /><data name="log4net:HostName" value="web01" /></properties><exception>System.Exception: no stock</exception></event>
        <log4j:event logger="Shop" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message>x</log4j:message><log4j:properties><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="user" value="" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties><log4j:throwable>System.Exception: no stock</log4j:throwable></log4j:event>
    3.0.3-net:
      stdout: |
        <event logger="Shop" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>x</message><properties><data name="log4net:HostName" value="web01" /><data name="user" value="" /></properties><exception>System.Exception: no stock</exception></event>
        <log4j:event logger="Shop" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message>x</log4j:message><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="user" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties><log4j:data>System.Exception: no stock</log4j:data></log4j:event>
    3.1.0-net:
      stdout: |
        <event logger="Shop" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>x</message><properties><data name="log4net:HostName" value="web01" /><data name="user" value="" /></properties><exception>System.Exception: no stock</exception></event>
        <log4j:event logger="Shop" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message>x</log4j:message><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="user" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties><log4j:throwable>System.Exception: no stock</log4j:throwable></log4j:event>

account-properties-after-two-buffers:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout" value="%m %property{log4net:UserName}|%username%n" />
      </appender>
      <appender name="X" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.XmlLayoutSchemaLog4j"></layout>
      </appender>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <fix value="Message" />
        <bufferSize value="1" />
        <appender-ref ref="A" />
      </appender>
      <appender name="C" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="1" />
        <appender-ref ref="X" />
        <appender-ref ref="A" />
      </appender>
      <root>
        <appender-ref ref="B" />
        <appender-ref ref="C" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: x}}
  expected:
    2.0.0..2.0.10-netfx:
      stdout: |
        x (null)|
        <log4j:event logger="Shop" timestamp="1773480413589" level="INFO" thread="main"><log4j:message>x</log4j:message><log4j:properties><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>
        x root|root
    2.0.17..3.6.0-netfx:
      stdout: |
        x (null)|root
        <log4j:event logger="Shop" timestamp="1773480413589" level="INFO" thread="main"><log4j:message>x</log4j:message><log4j:properties><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>
        x root|root
    2.0.17..3.6.0-net:
      stdout: |
        x (null)|root
        <log4j:event logger="Shop" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message>x</log4j:message><log4j:properties><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>
        x root|root
    2.0.13-netfx 2.0.12-net:
      stdout: |
        x root|root
        x root|root
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (ArgumentException)"
    2.0.12-netfx:
      stdout: |
        x root|root
        <log4j:event logger="Shop" timestamp="1773480413589" level="INFO" thread="main"><log4j:message>x</log4j:message><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /><log4j:data name="log4jmachinename" value="web01" /></log4j:properties></log4j:event>
        x root|root
    2.0.8-net:
      stdout: |
        x (null)|
        x NOT AVAILABLE|NOT AVAILABLE
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (ArgumentException)"
    2.0.10-net:
      stdout: |
        x (null)|
      errors:
        - "[BufferingForwardingAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"
    2.0.13-net:
      stdout: |
        x root|root
        <log4j:event logger="Shop" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message>x</log4j:message><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>
        x root|root

half-a-surrogate-pair:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout" value="%m|%.1m%n" />
      </appender>
      <appender name="T" type="log4net.Appender.TraceAppender">
        <layout type="log4net.Layout.PatternLayout" value="%m%n" />
      </appender>
      <root>
        <appender-ref ref="A" />
        <appender-ref ref="T" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: a😀}}
    - {log: {logger: Shop, level: INFO, message: "a\u0000b"}}
  expected:
    2.0.0..3.5.0-netfx 2.0.8..3.5.0-net:
      stdout: "a😀|\ude00\na\u0000b|b\n"
      trace: "Shop: a😀\nShop: a\u0000b\n"
    3.6.0-netfx 3.6.0-net:
      stdout: "a😀|\na\u0000b|b\n"
      trace: |
        Shop: a😀
        Shop: a\0b

ansi-with-empty-text:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.AnsiColorTerminalAppender">
        <layout type="log4net.Layout.PatternLayout" value="%m" />
      </appender>
      <root>
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: ""}}
    - {log: {logger: Shop, level: INFO, message: x}}
  expected:
    2.0.0..3.1.0-netfx 2.0.8..3.1.0-net:
      stdout: "x\u001b[0m"
      errors:
        - "[AnsiColorTerminalAppender] ErrorCode: GenericFailure. Failed in DoAppend (IndexOutOfRangeException)"
    3.5.0..3.6.0-netfx 3.5.0..3.6.0-net:
      stdout: "\u001b[0mx\u001b[0m"
      errors: []

syslog-beyond-ascii:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RemoteSyslogAppender">
        <layout type="log4net.Layout.PatternLayout" value="%m" />
      </appender>
      <root>
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "café\u0007"}}
    - {log: {logger: Shop, level: INFO, message: ""}}
  expected:
    2.0.3..3.1.0-netfx 2.0.10..3.1.0-net:
      datagrams:
        - {appender: A, text: "<14>MyApp.exe: caf"}
    3.5.0..3.6.0-netfx 3.5.0..3.6.0-net:
      datagrams:
        - {appender: A, text: "<14>MyApp.exe: caf\\u00e9\\u0007"}
    2.0.0-netfx:
      datagrams:
        - {appender: A, text: "<14>MyApp.exe: caf?\u0007"}
        - {appender: A, text: "<14>MyApp.exe: "}
    2.0.8-net:
      datagrams:
        - {appender: A, text: "<14>NOT AVAILABLE: caf"}

blank-command-text:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.AdoNetAppender">
        <connectionType value="System.Data.SqlClient.SqlConnection, System.Data" />
        <connectionString value="Server=db" />
        <commandText value=" " />
        <layout type="log4net.Layout.PatternLayout" value="%m" />
        <parameter><parameterName value="@m" /><layout type="log4net.Layout.PatternLayout" value="%m" /></parameter>
      </appender>
      <root>
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: x}}
  expected:
    2.0.5..3.1.0-netfx 2.0.12..3.1.0-net:
      rows:
        - {appender: A, commandText: x, parameters: {}}
    3.5.0..3.6.0-netfx 3.5.0..3.6.0-net:
      errors:
        - "AdoNetAppender [A]: CommandText is not configured, so the rendered Layout is executed as the SQL statement. Layouts perform no SQL quoting, which makes this mode open to SQL injection from logged content. Configure CommandText together with AdoNetAppenderParameter bindings instead, which pass the content as database parameters."
    2.0.0..2.0.3-netfx:
      rows:
        - {appender: A, commandText: " ", parameters: {"@m": x}}
    2.0.8..2.0.10-net:
      rows: []
      errors:
        - Could not create Appender [A] of type [log4net.Appender.AdoNetAppender]. Reported error follows. (TypeLoadException)

row-that-fails-within-a-batch:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <fix value="Message" />
        <threshold value="WARN" />
      </appender>
      <appender name="C" type="log4net.Appender.ForwardingAppender">
        <appender-ref ref="A" />
      </appender>
      <appender name="L" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.LevelRangeFilter"><levelMax value="INFO" /></filter>
        <layout type="log4net.Layout.PatternLayout" value="%line%n" />
      </appender>
      <appender name="A" type="log4net.Appender.AdoNetAppender">
        <connectionType value="System.Data.SqlClient.SqlConnection, System.Data" />
        <connectionString value="Server=db" />
        <commandText value="Add" />
        <fix value="Message" />
        <useTransactions value="false" />
        <parameter><parameterName value="@m" /><layout type="log4net.Layout.PatternLayout" value="%m %line" /></parameter>
      </appender>
      <root>
        <appender-ref ref="L" />
        <appender-ref ref="C" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: x}}
    - {log: {logger: Shop, level: WARN, message: y}}
    - {log: {logger: Shop, level: INFO, message: z}}
  expected:
    2.0.0..2.0.17-netfx 2.0.10..2.0.17-net:
      stdout: |
        42
        42
      rows:
        - {appender: A, commandText: Add, parameters: {"@m": x 42}}
      errors:
        - Failed to Close appender [A] (NullReferenceException)
    3.0.3..3.6.0-netfx 3.0.3..3.6.0-net:
      rows:
        - {appender: A, commandText: Add, parameters: {"@m": x 42}}
        - {appender: A, commandText: Add, parameters: {"@m": "y "}}
        - {appender: A, commandText: Add, parameters: {"@m": z 42}}
      errors: []
    2.0.8-net:
      stdout: |
        ?
        ?
      rows: []

parameter-without-layout:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.AdoNetAppender">
        <connectionType value="System.Data.SqlClient.SqlConnection, System.Data" />
        <connectionString value="Server=db" />
        <commandText value="Add" />
        <parameter><parameterName value="@m" /></parameter>
      </appender>
      <root>
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: x}}
    - {log: {logger: Shop, level: INFO, message: y}}
  expected:
    2.0.0..2.0.17-netfx 2.0.8..2.0.17-net:
      errors:
        - "[AdoNetAppender] ErrorCode: GenericFailure. Exception while writing to database (NullReferenceException)"
    3.0.3..3.6.0-netfx 3.0.3..3.6.0-net:
      rows:
        - {appender: A, commandText: Add, parameters: {"@m": null}}
        - {appender: A, commandText: Add, parameters: {"@m": null}}
      errors: []

batch-with-an-unnamed-parameter:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.AdoNetAppender">
        <connectionType value="System.Data.SqlClient.SqlConnection, System.Data" />
        <connectionString value="Server=db" />
        <commandText value="Add" />
        <parameter><layout type="log4net.Layout.PatternLayout" value="%m" /></parameter>
      </appender>
      <root>
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: x}}
    - {log: {logger: Shop, level: INFO, message: y}}
  expected:
    2.0.0..2.0.17-netfx 2.0.12..2.0.17-net:
      rows:
        - {appender: A, commandText: Add, parameters: {"": x}}
        - {appender: A, commandText: Add, parameters: {"": y}}
    3.0.3..3.6.0-netfx 2.0.8..2.0.10-net 3.0.3..3.6.0-net:
      rows: []
      errors:
        - "[AdoNetAppender] ErrorCode: GenericFailure. Exception while writing to database (ArgumentNullException)"

long-event-log-entry:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.EventLogAppender">
        <layout type="log4net.Layout.PatternLayout" value="%-32800m" />
      </appender>
      <root>
        <appender-ref ref="A" />
      </root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: x}}
  expected:
    2.0.3..3.1.0-netfx:
      sent:
        - {appender: A, text: "Information|0|0|x                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                             "}
    2.0.8..3.6.0-net:
      sent: []
      errors:
        - Could not create Appender [A] of type [log4net.Appender.EventLogAppender]. Reported error follows. (TypeLoadException)
    3.5.0..3.6.0-netfx:
      sent:
        - {appender: A, text: "Information|0|0|x                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                              "}
      errors:
        - "[EventLogAppender] ErrorCode: GenericFailure. Truncated a logging event from 32800 to 30687 characters for log [Application] using source [MyApp.exe]. What the layout rendered after that is not in the record."
    2.0.0-netfx:
      sent:
        - {appender: A, text: "Information|0|0|x                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                               "}
