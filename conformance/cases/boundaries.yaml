mail-body-exactly-at-the-limit:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.SmtpAppender">
        <to value="ops@example.com" />
        <subject value="Log" />
        <smtpHost value="localhost" />
        <maxBodySize value="4096" />
        <from value="app@example.com" />
        <layout type="log4net.Layout.PatternLayout" value="%-2048m" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
    - {log: {logger: Shop, level: INFO, message: three}}
  expected:
    2.0.0..3.5.0-netfx 2.0.12..3.5.0-net:
      mail:
        - {appender: A, to: ops@example.com, from: app@example.com, subject: Log, body: "one                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                             two                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                             three                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                           "}
      errors:
        - "XmlHierarchyConfigurator: Cannot find Property [maxBodySize] to set object on [log4net.Appender.SmtpAppender]"
    3.6.0-netfx 3.6.0-net:
      mail:
        - {appender: A, to: ops@example.com, from: app@example.com, subject: Log, body: "one                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                             two                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                             "}
        - {appender: A, to: ops@example.com, from: app@example.com, subject: Log, body: "three                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                           "}
      errors: []
    2.0.8..2.0.10-net:
      mail: []

time-evaluator-exactly-at-the-interval:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.SmtpAppender">
        <to value="ops@example.com" />
        <from value="app@example.com" />
        <smtpHost value="localhost" />
        <evaluator type="log4net.Core.TimeEvaluator"><interval value="1" /></evaluator>
        <layout type="log4net.Layout.PatternLayout" value="%m" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {wait: 1000}
    - {log: {logger: Shop, level: INFO, message: at}}
    - {wait: 1}
    - {log: {logger: Shop, level: INFO, message: after}}
    - {log: {logger: Shop, level: INFO, message: last}}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      mail:
        - {appender: A, to: ops@example.com, from: app@example.com, subject: "", body: atafter}
        - {appender: A, to: ops@example.com, from: app@example.com, subject: "", body: last}
    2.0.8..2.0.10-net:
      mail: []
      errors:
        - Could not create Appender [A] of type [log4net.Appender.SmtpAppender]. Reported error follows. (TypeLoadException)

xml-text-as-long-with-entities-as-in-cdata:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.XmlLayout"><prefix value="" /></layout>
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "&&&"}}
    - {log: {logger: Shop, level: INFO, message: "&&&<"}}
  expected:
    2.0.0-netfx 2.0.17..3.6.0-netfx 2.0.17..3.6.0-net:
      stdout: |
        <event logger="Shop" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>&amp;&amp;&amp;</message><properties><data name="log4net:HostName" value="web01" /></properties></event>
        <event logger="Shop" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message><![CDATA[&&&<]]></message><properties><data name="log4net:HostName" value="web01" /></properties></event>
    2.0.3..2.0.13-netfx 2.0.12..2.0.13-net:
      stdout: |
        <event logger="Shop" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>&amp;&amp;&amp;</message><properties><data name="log4net:UserName" value="root" /><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="" /></properties></event>
        <event logger="Shop" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message><![CDATA[&&&<]]></message><properties><data name="log4net:UserName" value="root" /><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="" /></properties></event>
    2.0.8-net:
      stdout: |
        <event logger="Shop" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="NOT AVAILABLE" identity="NOT AVAILABLE" username="NOT AVAILABLE"><message>&amp;&amp;&amp;</message><properties><data name="log4net:UserName" value="NOT AVAILABLE" /><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="NOT AVAILABLE" /></properties></event>
        <event logger="Shop" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="NOT AVAILABLE" identity="NOT AVAILABLE" username="NOT AVAILABLE"><message><![CDATA[&&&<]]></message><properties><data name="log4net:UserName" value="NOT AVAILABLE" /><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="NOT AVAILABLE" /></properties></event>
    2.0.10-net:
      stdout: ""
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

setting-exactly-at-its-minimum:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.UdpAppender">
        <remoteAddress value="127.0.0.1" />
        <remotePort value="7071" />
        <localPort value="0" />
        <encoding value="utf-8" />
        <layout type="log4net.Layout.PatternLayout" value="%m" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: sent}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      datagrams:
        - {appender: A, text: sent}

syslog-identity-with-a-control-character:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RemoteSyslogAppender">
        <identity value="a&#9;b" />
        <layout type="log4net.Layout.PatternLayout" value="%m" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: sent}}
  expected:
    2.0.0..3.1.0-netfx 2.0.8..3.1.0-net:
      datagrams:
        - {appender: A, text: "<14>a\tb: sent"}
    3.5.0..3.6.0-netfx 3.5.0..3.6.0-net:
      datagrams:
        - {appender: A, text: "<14>ab: sent"}
      errors:
        - "[RemoteSyslogAppender] ErrorCode: GenericFailure. The Identity of appender [A] rendered control characters, which would have split the syslog record, and they were removed. Identity is a structural identifier and is expected to be a constant rather than a pattern that renders logging event data."

thread-that-the-runtime-named:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout" value="%thread|" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, thread: .NET TP Worker}}
    - {log: {logger: Shop, level: INFO, thread: .NETWORK}}
  expected:
    2.0.0..2.0.13-netfx 2.0.8..2.0.13-net:
      stdout: .NET TP Worker|.NETWORK|
    2.0.17..3.6.0-netfx 2.0.17..3.6.0-net:
      stdout: 1|.NETWORK|

minimal-lock-empties-the-file-only-once:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <appendToFile value="false" />
        <lockingModel type="log4net.Appender.FileAppender+MinimalLock" />
        <layout type="log4net.Layout.PatternLayout" value="%m" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {files: {/app/a.log: {text: old}}}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/a.log: onetwo
