udp-default-encoding:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.UdpAppender">
        <remoteAddress value="127.0.0.1" />
        <remotePort value="7071" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: "two\nlines"}}
    - {log: {logger: Shop.Api, level: INFO, message: "cr\r\nlf\rend"}}
    - {log: {logger: Shop.Api, level: INFO, message: ""}}
    - {log: {logger: Shop.Api, level: INFO, message: café 订单 😀}}
    - {log: {logger: Shop.Api, level: INFO, message: "tab\tbell\u0007esc\u001b[31m"}}
    - {log: {logger: Shop.Api, level: INFO, message: 100% <b> & "q"}}
    - {log: {logger: Shop.Api, level: ERROR, message: failed, exception: {type: System.InvalidOperationException, message: no stock, stackTrace: "   at Shop.Api.Post()"}}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      datagrams:
        - {appender: A, text: "INFO two\nlines\n"}
        - {appender: A, text: "INFO cr\r\nlf\rend\n"}
        - {appender: A, text: "INFO \n"}
        - {appender: A, text: "INFO café 订单 😀\n"}
        - {appender: A, text: "INFO tab\tbell\u0007esc\u001b[31m\n"}
        - {appender: A, text: "INFO 100% <b> & \"q\"\n"}
        - {appender: A, text: "ERROR failed\nSystem.InvalidOperationException: no stock\n   at Shop.Api.Post()\n"}

udp-encodings:
  config: |
    <log4net>
      <appender name="U0" type="log4net.Appender.UdpAppender">
        <remoteAddress value="127.0.0.1" />
        <remotePort value="7071" />
        <encoding value="us-ascii" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <appender name="U1" type="log4net.Appender.UdpAppender">
        <remoteAddress value="127.0.0.1" />
        <remotePort value="7071" />
        <encoding value="utf-16" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <appender name="U2" type="log4net.Appender.UdpAppender">
        <remoteAddress value="127.0.0.1" />
        <remotePort value="7071" />
        <encoding value="iso-8859-1" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="U0" /><appender-ref ref="U1" /><appender-ref ref="U2" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: "two\nlines"}}
    - {log: {logger: Shop.Api, level: INFO, message: "cr\r\nlf\rend"}}
    - {log: {logger: Shop.Api, level: INFO, message: ""}}
    - {log: {logger: Shop.Api, level: INFO, message: café 订单 😀}}
    - {log: {logger: Shop.Api, level: INFO, message: "tab\tbell\u0007esc\u001b[31m"}}
    - {log: {logger: Shop.Api, level: INFO, message: 100% <b> & "q"}}
  expected:
    2.0.0..3.5.0-netfx 2.0.8..3.5.0-net:
      datagrams:
        - {appender: U0, text: "INFO two\nlines\n"}
        - {appender: U1, text: "INFO two\nlines\n"}
        - {appender: U2, text: "INFO two\nlines\n"}
        - {appender: U0, text: "INFO cr\r\nlf\rend\n"}
        - {appender: U1, text: "INFO cr\r\nlf\rend\n"}
        - {appender: U2, text: "INFO cr\r\nlf\rend\n"}
        - {appender: U0, text: "INFO \n"}
        - {appender: U1, text: "INFO \n"}
        - {appender: U2, text: "INFO \n"}
        - {appender: U0, text: "INFO caf? ?? ??\n"}
        - {appender: U1, text: "INFO café 订单 😀\n"}
        - {appender: U2, text: "INFO café ?? ??\n"}
        - {appender: U0, text: "INFO tab\tbell\u0007esc\u001b[31m\n"}
        - {appender: U1, text: "INFO tab\tbell\u0007esc\u001b[31m\n"}
        - {appender: U2, text: "INFO tab\tbell\u0007esc\u001b[31m\n"}
        - {appender: U0, text: "INFO 100% <b> & \"q\"\n"}
        - {appender: U1, text: "INFO 100% <b> & \"q\"\n"}
        - {appender: U2, text: "INFO 100% <b> & \"q\"\n"}
    3.6.0-netfx 3.6.0-net:
      datagrams:
        - {appender: U0, text: "INFO two\nlines\n"}
        - {appender: U1, text: "INFO two\nlines\n"}
        - {appender: U2, text: "INFO two\nlines\n"}
        - {appender: U0, text: "INFO cr\r\nlf\rend\n"}
        - {appender: U1, text: "INFO cr\r\nlf\rend\n"}
        - {appender: U2, text: "INFO cr\r\nlf\rend\n"}
        - {appender: U0, text: "INFO \n"}
        - {appender: U1, text: "INFO \n"}
        - {appender: U2, text: "INFO \n"}
        - {appender: U0, text: "INFO caf\\u00e9 \\u8ba2\\u5355 \\ud83d\\ude00\n"}
        - {appender: U1, text: "INFO café 订单 😀\n"}
        - {appender: U2, text: "INFO café \\u8ba2\\u5355 \\ud83d\\ude00\n"}
        - {appender: U0, text: "INFO tab\tbell\u0007esc\u001b[31m\n"}
        - {appender: U1, text: "INFO tab\tbell\u0007esc\u001b[31m\n"}
        - {appender: U2, text: "INFO tab\tbell\u0007esc\u001b[31m\n"}
        - {appender: U0, text: "INFO 100% <b> & \"q\"\n"}
        - {appender: U1, text: "INFO 100% <b> & \"q\"\n"}
        - {appender: U2, text: "INFO 100% <b> & \"q\"\n"}

udp-without-address:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.UdpAppender">
        <remotePort value="7071" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      errors:
        - Could not create Appender [A] of type [log4net.Appender.UdpAppender]. Reported error follows. (ArgumentNullException)

udp-port-out-of-range:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.UdpAppender">
        <remoteAddress value="127.0.0.1" />
        <remotePort value="7071" />
        <localPort value="-1" />
        <remotePort value="70000" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      datagrams:
        - {appender: A, text: "INFO info\n"}
        - {appender: A, text: "ERROR error\n"}
      errors:
        - Failed to set parameter [LocalPort] on object [log4net.Appender.UdpAppender] using value [-1] (ArgumentOutOfRangeException)

udp-address-forms:
  config: |
    <log4net>
      <appender name="U0" type="log4net.Appender.UdpAppender">
        <remoteAddress value="localhost" />
        <remotePort value="7071" />
        <localPort value="9000" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <appender name="U1" type="log4net.Appender.UdpAppender">
        <remoteAddress value="::1" />
        <remotePort value="7071" />
        <localPort value="9001" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <appender name="U2" type="log4net.Appender.UdpAppender">
        <remoteAddress value="127.1" />
        <remotePort value="7071" />
        <localPort value="9002" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="U0" /><appender-ref ref="U1" /><appender-ref ref="U2" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      datagrams:
        - {appender: U0, text: "INFO info\n"}
        - {appender: U1, text: "INFO info\n"}
        - {appender: U2, text: "INFO info\n"}
        - {appender: U0, text: "ERROR error\n"}
        - {appender: U1, text: "ERROR error\n"}
        - {appender: U2, text: "ERROR error\n"}

udp-maximum-datagram:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.UdpAppender">
        <remoteAddress value="127.0.0.1" />
        <remotePort value="7071" />
        <encoding value="utf-8" />
        <maxDatagramSize value="512" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%-500level%message" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: short}}
    - {log: {logger: Shop.Api, level: INFO, message: 订单订单订单订单订单订单}}
    - {log: {logger: Shop.Api, level: INFO, message: 0123456789abcdefghij}}
  expected:
    2.0.0..3.1.0-netfx 2.0.8..3.1.0-net:
      datagrams:
        - {appender: A, text: INFO                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                short}
        - {appender: A, text: INFO                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                订单订单订单订单订单订单}
        - {appender: A, text: INFO                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                0123456789abcdefghij}
      errors:
        - "XmlHierarchyConfigurator: Cannot find Property [maxDatagramSize] to set object on [log4net.Appender.UdpAppender]"
    3.5.0..3.6.0-netfx 3.5.0..3.6.0-net:
      datagrams:
        - {appender: A, text: INFO                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                short}
        - {appender: A, text: "INFO                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                              ...[truncated]"}
        - {appender: A, text: "INFO                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                              ...[truncated]"}

udp-maximum-datagram-too-small:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.UdpAppender">
        <remoteAddress value="127.0.0.1" />
        <remotePort value="7071" />
        <maxDatagramSize value="10" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      datagrams:
        - {appender: A, text: "INFO info\n"}
        - {appender: A, text: "ERROR error\n"}
      errors:
        - "XmlHierarchyConfigurator: Cannot find Property [maxDatagramSize] to set object on [log4net.Appender.UdpAppender]"

udp-log4j-xml:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.UdpAppender">
        <remoteAddress value="127.0.0.1" />
        <remotePort value="7071" />
        <encoding value="utf-8" />
        <layout type="log4net.Layout.XmlLayoutSchemaLog4j"><locationInfo value="true" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x, thread: worker, properties: {user: ada}, logicalProperties: {req: "7"}, globalProperties: {site: eu}, ndc: [a, b]}}
    - {log: {logger: Shop.Api, level: ERROR, message: failed, exception: {type: System.InvalidOperationException, message: no stock, stackTrace: "   at Shop.Api.Post()"}}}
  expected:
    2.0.0-netfx 2.0.17..3.6.0-netfx:
      datagrams:
        - {appender: A, text: "<log4j:event logger=\"Shop.Api\" timestamp=\"1773480413589\" level=\"INFO\" thread=\"worker\"><log4j:message>x</log4j:message><log4j:NDC>a b</log4j:NDC><log4j:properties><log4j:data name=\"user\" value=\"ada\" /><log4j:data name=\"log4net:HostName\" value=\"web01\" /><log4j:data name=\"site\" value=\"eu\" /><log4j:data name=\"req\" value=\"7\" /><log4j:data name=\"log4jmachinename\" value=\"web01\" /><log4j:data name=\"log4japp\" value=\"MyApp.exe\" /><log4j:data name=\"log4net:UserName\" value=\"root\" /><log4j:data name=\"NDC\" value=\"a b\" /></log4j:properties><log4j:locationInfo class=\"Com.Foo.Bar\" method=\"DoIt\" file=\"/src/Bar.cs\" line=\"42\" /></log4j:event>\n"}
        - {appender: A, text: "<log4j:event logger=\"Shop.Api\" timestamp=\"1773480413589\" level=\"ERROR\" thread=\"main\"><log4j:message>failed</log4j:message><log4j:properties><log4j:data name=\"log4japp\" value=\"MyApp.exe\" /><log4j:data name=\"log4net:HostName\" value=\"web01\" /><log4j:data name=\"log4jmachinename\" value=\"web01\" /><log4j:data name=\"log4net:UserName\" value=\"root\" /></log4j:properties><log4j:throwable>System.InvalidOperationException: no stock\n   at Shop.Api.Post()</log4j:throwable><log4j:locationInfo class=\"Com.Foo.Bar\" method=\"DoIt\" file=\"/src/Bar.cs\" line=\"42\" /></log4j:event>\n"}
    2.0.3..2.0.12-netfx:
      datagrams:
        - {appender: A, text: "<log4j:event logger=\"Shop.Api\" timestamp=\"1773480413589\" level=\"INFO\" thread=\"worker\"><log4j:message>x</log4j:message><log4j:NDC>a b</log4j:NDC><log4j:properties><log4j:data name=\"user\" value=\"ada\" /><log4j:data name=\"req\" value=\"7\" /><log4j:data name=\"log4net:HostName\" value=\"web01\" /><log4j:data name=\"site\" value=\"eu\" /><log4j:data name=\"log4net:Identity\" value=\"\" /><log4j:data name=\"log4jmachinename\" value=\"web01\" /><log4j:data name=\"log4japp\" value=\"MyApp.exe\" /><log4j:data name=\"log4net:UserName\" value=\"root\" /><log4j:data name=\"NDC\" value=\"a b\" /></log4j:properties><log4j:locationInfo class=\"Com.Foo.Bar\" method=\"DoIt\" file=\"/src/Bar.cs\" line=\"42\" /></log4j:event>\n"}
        - {appender: A, text: "<log4j:event logger=\"Shop.Api\" timestamp=\"1773480413589\" level=\"ERROR\" thread=\"main\"><log4j:message>failed</log4j:message><log4j:properties><log4j:data name=\"log4net:UserName\" value=\"root\" /><log4j:data name=\"log4japp\" value=\"MyApp.exe\" /><log4j:data name=\"log4net:HostName\" value=\"web01\" /><log4j:data name=\"log4jmachinename\" value=\"web01\" /><log4j:data name=\"log4net:Identity\" value=\"\" /></log4j:properties><log4j:throwable>System.InvalidOperationException: no stock\n   at Shop.Api.Post()</log4j:throwable><log4j:locationInfo class=\"Com.Foo.Bar\" method=\"DoIt\" file=\"/src/Bar.cs\" line=\"42\" /></log4j:event>\n"}
    2.0.13-netfx 2.0.8..2.0.12-net:
      datagrams: []
      errors:
        - "[UdpAppender] ErrorCode: WriteFailure. Unable to send logging event to remote host 127.0.0.1 on port 7071. (ArgumentException)"
    2.0.17-net 3.1.0..3.6.0-net:
      datagrams:
        - {appender: A, text: "<log4j:event logger=\"Shop.Api\" timestamp=\"1773480413589\" level=\"INFO\" thread=\"worker\" xmlns:log4j=\"log4net\"><log4j:message>x</log4j:message><log4j:NDC>a b</log4j:NDC><log4j:properties><log4j:data name=\"log4net:HostName\" value=\"web01\" /><log4j:data name=\"log4jmachinename\" value=\"web01\" /><log4j:data name=\"req\" value=\"7\" /><log4j:data name=\"log4net:UserName\" value=\"root\" /><log4j:data name=\"site\" value=\"eu\" /><log4j:data name=\"user\" value=\"ada\" /><log4j:data name=\"log4japp\" value=\"MyApp.exe\" /><log4j:data name=\"NDC\" value=\"a b\" /></log4j:properties><log4j:locationInfo class=\"Com.Foo.Bar\" method=\"DoIt\" file=\"/src/Bar.cs\" line=\"42\" /></log4j:event>\n"}
        - {appender: A, text: "<log4j:event logger=\"Shop.Api\" timestamp=\"1773480413589\" level=\"ERROR\" thread=\"main\" xmlns:log4j=\"log4net\"><log4j:message>failed</log4j:message><log4j:properties><log4j:data name=\"log4net:UserName\" value=\"root\" /><log4j:data name=\"log4net:HostName\" value=\"web01\" /><log4j:data name=\"log4jmachinename\" value=\"web01\" /><log4j:data name=\"log4japp\" value=\"MyApp.exe\" /></log4j:properties><log4j:throwable>System.InvalidOperationException: no stock\n   at Shop.Api.Post()</log4j:throwable><log4j:locationInfo class=\"Com.Foo.Bar\" method=\"DoIt\" file=\"/src/Bar.cs\" line=\"42\" /></log4j:event>\n"}
    2.0.13-net:
      datagrams:
        - {appender: A, text: "<log4j:event logger=\"Shop.Api\" timestamp=\"1773480413589\" level=\"INFO\" thread=\"worker\" xmlns:log4j=\"log4net\"><log4j:message>x</log4j:message><log4j:NDC>a b</log4j:NDC><log4j:properties><log4j:data name=\"log4net:HostName\" value=\"web01\" /><log4j:data name=\"NDC\" value=\"a b\" /><log4j:data name=\"log4net:UserName\" value=\"root\" /><log4j:data name=\"user\" value=\"ada\" /><log4j:data name=\"log4net:Identity\" value=\"\" /><log4j:data name=\"site\" value=\"eu\" /><log4j:data name=\"log4japp\" value=\"MyApp.exe\" /><log4j:data name=\"log4jmachinename\" value=\"web01\" /><log4j:data name=\"req\" value=\"7\" /></log4j:properties><log4j:locationInfo class=\"Com.Foo.Bar\" method=\"DoIt\" file=\"/src/Bar.cs\" line=\"42\" /></log4j:event>\n"}
        - {appender: A, text: "<log4j:event logger=\"Shop.Api\" timestamp=\"1773480413589\" level=\"ERROR\" thread=\"main\" xmlns:log4j=\"log4net\"><log4j:message>failed</log4j:message><log4j:properties><log4j:data name=\"log4japp\" value=\"MyApp.exe\" /><log4j:data name=\"log4net:HostName\" value=\"web01\" /><log4j:data name=\"log4jmachinename\" value=\"web01\" /><log4j:data name=\"log4net:Identity\" value=\"\" /><log4j:data name=\"log4net:UserName\" value=\"root\" /></log4j:properties><log4j:throwable>System.InvalidOperationException: no stock\n   at Shop.Api.Post()</log4j:throwable><log4j:locationInfo class=\"Com.Foo.Bar\" method=\"DoIt\" file=\"/src/Bar.cs\" line=\"42\" /></log4j:event>\n"}
    3.0.3-net:
      datagrams:
        - {appender: A, text: "<log4j:event logger=\"Shop.Api\" timestamp=\"1773480413589\" level=\"INFO\" thread=\"worker\" xmlns:log4j=\"log4net\"><log4j:message>x</log4j:message><log4j:NDC>a b</log4j:NDC><log4j:properties><log4j:data name=\"log4net:HostName\" value=\"web01\" /><log4j:data name=\"site\" value=\"eu\" /><log4j:data name=\"user\" value=\"ada\" /><log4j:data name=\"NDC\" value=\"a b\" /><log4j:data name=\"req\" value=\"7\" /><log4j:data name=\"log4jmachinename\" value=\"web01\" /><log4j:data name=\"log4japp\" value=\"MyApp.exe\" /><log4j:data name=\"log4net:UserName\" value=\"root\" /></log4j:properties><log4j:locationInfo class=\"Com.Foo.Bar\" method=\"DoIt\" file=\"/src/Bar.cs\" line=\"42\" /></log4j:event>\n"}
        - {appender: A, text: "<log4j:event logger=\"Shop.Api\" timestamp=\"1773480413589\" level=\"ERROR\" thread=\"main\" xmlns:log4j=\"log4net\"><log4j:message>failed</log4j:message><log4j:properties><log4j:data name=\"log4net:HostName\" value=\"web01\" /><log4j:data name=\"log4jmachinename\" value=\"web01\" /><log4j:data name=\"log4japp\" value=\"MyApp.exe\" /><log4j:data name=\"log4net:UserName\" value=\"root\" /></log4j:properties><log4j:data>System.InvalidOperationException: no stock\n   at Shop.Api.Post()</log4j:data><log4j:locationInfo class=\"Com.Foo.Bar\" method=\"DoIt\" file=\"/src/Bar.cs\" line=\"42\" /></log4j:event>\n"}

remote-syslog-default-severities:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RemoteSyslogAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: FINEST, message: finest}}
    - {log: {logger: Shop.Api, level: TRACE, message: trace}}
    - {log: {logger: Shop.Api, level: DEBUG, message: debug}}
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: NOTICE, message: notice}}
    - {log: {logger: Shop.Api, level: WARN, message: warn}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
    - {log: {logger: Shop.Api, level: SEVERE, message: severe}}
    - {log: {logger: Shop.Api, level: CRITICAL, message: critical}}
    - {log: {logger: Shop.Api, level: ALERT, message: alert}}
    - {log: {logger: Shop.Api, level: FATAL, message: fatal}}
    - {log: {logger: Shop.Api, level: EMERGENCY, message: emergency}}
  expected:
    2.0.0..3.6.0-netfx 2.0.10..3.6.0-net:
      datagrams:
        - {appender: A, text: "<15>MyApp.exe: finest"}
        - {appender: A, text: "<15>MyApp.exe: trace"}
        - {appender: A, text: "<15>MyApp.exe: debug"}
        - {appender: A, text: "<14>MyApp.exe: info"}
        - {appender: A, text: "<13>MyApp.exe: notice"}
        - {appender: A, text: "<12>MyApp.exe: warn"}
        - {appender: A, text: "<11>MyApp.exe: error"}
        - {appender: A, text: "<11>MyApp.exe: severe"}
        - {appender: A, text: "<10>MyApp.exe: critical"}
        - {appender: A, text: "<9>MyApp.exe: alert"}
        - {appender: A, text: "<9>MyApp.exe: fatal"}
        - {appender: A, text: "<9>MyApp.exe: emergency"}
    2.0.8-net:
      datagrams:
        - {appender: A, text: "<15>NOT AVAILABLE: finest"}
        - {appender: A, text: "<15>NOT AVAILABLE: trace"}
        - {appender: A, text: "<15>NOT AVAILABLE: debug"}
        - {appender: A, text: "<14>NOT AVAILABLE: info"}
        - {appender: A, text: "<13>NOT AVAILABLE: notice"}
        - {appender: A, text: "<12>NOT AVAILABLE: warn"}
        - {appender: A, text: "<11>NOT AVAILABLE: error"}
        - {appender: A, text: "<11>NOT AVAILABLE: severe"}
        - {appender: A, text: "<10>NOT AVAILABLE: critical"}
        - {appender: A, text: "<9>NOT AVAILABLE: alert"}
        - {appender: A, text: "<9>NOT AVAILABLE: fatal"}
        - {appender: A, text: "<9>NOT AVAILABLE: emergency"}

remote-syslog-mappings:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RemoteSyslogAppender">
        <facility value="Local7" />
        <identity value="shop" />
        <mapping><level value="INFO" /><severity value="Notice" /></mapping>
        <mapping><level value="FATAL" /></mapping>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: DEBUG, message: debug}}
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: WARN, message: warn}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
    - {log: {logger: Shop.Api, level: FATAL, message: fatal}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      datagrams:
        - {appender: A, text: "<191>shop: debug"}
        - {appender: A, text: "<189>shop: info"}
        - {appender: A, text: "<189>shop: warn"}
        - {appender: A, text: "<189>shop: error"}
        - {appender: A, text: "<184>shop: fatal"}

remote-syslog-odd-text:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RemoteSyslogAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: "two\nlines"}}
    - {log: {logger: Shop.Api, level: INFO, message: "cr\r\nlf\rend"}}
    - {log: {logger: Shop.Api, level: INFO, message: ""}}
    - {log: {logger: Shop.Api, level: INFO, message: café 订单 😀}}
    - {log: {logger: Shop.Api, level: INFO, message: "tab\tbell\u0007esc\u001b[31m"}}
    - {log: {logger: Shop.Api, level: INFO, message: 100% <b> & "q"}}
    - {log: {logger: Shop.Api, level: ERROR, message: failed, exception: {type: System.InvalidOperationException, message: no stock, stackTrace: "   at Shop.Api.Post()"}}}
  expected:
    2.0.3..3.1.0-netfx 2.0.10..3.1.0-net:
      datagrams:
        - {appender: A, text: "<14>MyApp.exe: two"}
        - {appender: A, text: "<14>MyApp.exe: lines"}
        - {appender: A, text: "<14>MyApp.exe: cr"}
        - {appender: A, text: "<14>MyApp.exe: lf"}
        - {appender: A, text: "<14>MyApp.exe: end"}
        - {appender: A, text: "<14>MyApp.exe: "}
        - {appender: A, text: "<14>MyApp.exe: caf  "}
        - {appender: A, text: "<14>MyApp.exe: tabbellesc[31m"}
        - {appender: A, text: '<14>MyApp.exe: 100% <b> & "q"'}
        - {appender: A, text: "<11>MyApp.exe: failed"}
        - {appender: A, text: "<11>MyApp.exe: System.InvalidOperationException: no stock"}
        - {appender: A, text: "<11>MyApp.exe:    at Shop.Api.Post()"}
    3.5.0..3.6.0-netfx 3.5.0..3.6.0-net:
      datagrams:
        - {appender: A, text: "<14>MyApp.exe: two\\nlines\\n"}
        - {appender: A, text: "<14>MyApp.exe: cr\\r\\nlf\\rend\\n"}
        - {appender: A, text: "<14>MyApp.exe: \\n"}
        - {appender: A, text: "<14>MyApp.exe: caf\\u00e9 \\u8ba2\\u5355 \\ud83d\\ude00\\n"}
        - {appender: A, text: "<14>MyApp.exe: tab\\u0009bell\\u0007esc\\u001b[31m\\n"}
        - {appender: A, text: '<14>MyApp.exe: 100% <b> & "q"\n'}
        - {appender: A, text: "<11>MyApp.exe: failed\\nSystem.InvalidOperationException: no stock\\n   at Shop.Api.Post()\\n"}
    2.0.0-netfx:
      datagrams:
        - {appender: A, text: "<14>MyApp.exe: two\nlines\n"}
        - {appender: A, text: "<14>MyApp.exe: cr\r\nlf\rend\n"}
        - {appender: A, text: "<14>MyApp.exe: \n"}
        - {appender: A, text: "<14>MyApp.exe: caf? ?? ??\n"}
        - {appender: A, text: "<14>MyApp.exe: tab\tbell\u0007esc\u001b[31m\n"}
        - {appender: A, text: "<14>MyApp.exe: 100% <b> & \"q\"\n"}
        - {appender: A, text: "<11>MyApp.exe: failed\nSystem.InvalidOperationException: no stock\n   at Shop.Api.Post()\n"}
    2.0.8-net:
      datagrams:
        - {appender: A, text: "<14>NOT AVAILABLE: two"}
        - {appender: A, text: "<14>NOT AVAILABLE: lines"}
        - {appender: A, text: "<14>NOT AVAILABLE: cr"}
        - {appender: A, text: "<14>NOT AVAILABLE: lf"}
        - {appender: A, text: "<14>NOT AVAILABLE: end"}
        - {appender: A, text: "<14>NOT AVAILABLE: "}
        - {appender: A, text: "<14>NOT AVAILABLE: caf  "}
        - {appender: A, text: "<14>NOT AVAILABLE: tabbellesc[31m"}
        - {appender: A, text: '<14>NOT AVAILABLE: 100% <b> & "q"'}
        - {appender: A, text: "<11>NOT AVAILABLE: failed"}
        - {appender: A, text: "<11>NOT AVAILABLE: System.InvalidOperationException: no stock"}
        - {appender: A, text: "<11>NOT AVAILABLE:    at Shop.Api.Post()"}

remote-syslog-splits-lines:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RemoteSyslogAppender">
        <newLineHandling value="Split" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: "two\nlines"}}
    - {log: {logger: Shop.Api, level: INFO, message: "cr\r\nlf\rend"}}
    - {log: {logger: Shop.Api, level: INFO, message: ""}}
    - {log: {logger: Shop.Api, level: INFO, message: café 订单 😀}}
    - {log: {logger: Shop.Api, level: INFO, message: "tab\tbell\u0007esc\u001b[31m"}}
    - {log: {logger: Shop.Api, level: INFO, message: 100% <b> & "q"}}
    - {log: {logger: Shop.Api, level: INFO, message: "a\n\n\nb\n"}}
  expected:
    2.0.3..3.1.0-netfx 2.0.10..3.1.0-net:
      datagrams:
        - {appender: A, text: "<14>MyApp.exe: two"}
        - {appender: A, text: "<14>MyApp.exe: lines"}
        - {appender: A, text: "<14>MyApp.exe: cr"}
        - {appender: A, text: "<14>MyApp.exe: lf"}
        - {appender: A, text: "<14>MyApp.exe: end"}
        - {appender: A, text: "<14>MyApp.exe: caf  "}
        - {appender: A, text: "<14>MyApp.exe: tabbellesc[31m"}
        - {appender: A, text: '<14>MyApp.exe: 100% <b> & "q"'}
        - {appender: A, text: "<14>MyApp.exe: a"}
        - {appender: A, text: "<14>MyApp.exe: "}
        - {appender: A, text: "<14>MyApp.exe: b"}
      errors:
        - "XmlHierarchyConfigurator: Cannot find Property [newLineHandling] to set object on [log4net.Appender.RemoteSyslogAppender]"
    3.5.0..3.6.0-netfx 3.5.0..3.6.0-net:
      datagrams:
        - {appender: A, text: "<14>MyApp.exe: two"}
        - {appender: A, text: "<14>MyApp.exe: lines"}
        - {appender: A, text: "<14>MyApp.exe: cr"}
        - {appender: A, text: "<14>MyApp.exe: lf"}
        - {appender: A, text: "<14>MyApp.exe: end"}
        - {appender: A, text: "<14>MyApp.exe: caf\\u00e9 \\u8ba2\\u5355 \\ud83d\\ude00"}
        - {appender: A, text: "<14>MyApp.exe: tab\\u0009bell\\u0007esc\\u001b[31m"}
        - {appender: A, text: '<14>MyApp.exe: 100% <b> & "q"'}
        - {appender: A, text: "<14>MyApp.exe: a"}
        - {appender: A, text: "<14>MyApp.exe: "}
        - {appender: A, text: "<14>MyApp.exe: b"}
      errors: []
    2.0.0-netfx:
      datagrams:
        - {appender: A, text: "<14>MyApp.exe: two\nlines"}
        - {appender: A, text: "<14>MyApp.exe: cr\r\nlf\rend"}
        - {appender: A, text: "<14>MyApp.exe: "}
        - {appender: A, text: "<14>MyApp.exe: caf? ?? ??"}
        - {appender: A, text: "<14>MyApp.exe: tab\tbell\u0007esc\u001b[31m"}
        - {appender: A, text: '<14>MyApp.exe: 100% <b> & "q"'}
        - {appender: A, text: "<14>MyApp.exe: a\n\n\nb\n"}
    2.0.8-net:
      datagrams:
        - {appender: A, text: "<14>NOT AVAILABLE: two"}
        - {appender: A, text: "<14>NOT AVAILABLE: lines"}
        - {appender: A, text: "<14>NOT AVAILABLE: cr"}
        - {appender: A, text: "<14>NOT AVAILABLE: lf"}
        - {appender: A, text: "<14>NOT AVAILABLE: end"}
        - {appender: A, text: "<14>NOT AVAILABLE: caf  "}
        - {appender: A, text: "<14>NOT AVAILABLE: tabbellesc[31m"}
        - {appender: A, text: '<14>NOT AVAILABLE: 100% <b> & "q"'}
        - {appender: A, text: "<14>NOT AVAILABLE: a"}
        - {appender: A, text: "<14>NOT AVAILABLE: "}
        - {appender: A, text: "<14>NOT AVAILABLE: b"}

remote-syslog-keeps-lines:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RemoteSyslogAppender">
        <newLineHandling value="Keep" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: "two\nlines"}}
    - {log: {logger: Shop.Api, level: INFO, message: "cr\r\nlf\rend"}}
    - {log: {logger: Shop.Api, level: INFO, message: ""}}
    - {log: {logger: Shop.Api, level: INFO, message: café 订单 😀}}
    - {log: {logger: Shop.Api, level: INFO, message: "tab\tbell\u0007esc\u001b[31m"}}
    - {log: {logger: Shop.Api, level: INFO, message: 100% <b> & "q"}}
    - {log: {logger: Shop.Api, level: INFO, message: "a\n\n\nb\n"}}
  expected:
    2.0.3..3.1.0-netfx 2.0.10..3.1.0-net:
      datagrams:
        - {appender: A, text: "<14>MyApp.exe: two"}
        - {appender: A, text: "<14>MyApp.exe: lines"}
        - {appender: A, text: "<14>MyApp.exe: cr"}
        - {appender: A, text: "<14>MyApp.exe: lf"}
        - {appender: A, text: "<14>MyApp.exe: end"}
        - {appender: A, text: "<14>MyApp.exe: caf  "}
        - {appender: A, text: "<14>MyApp.exe: tabbellesc[31m"}
        - {appender: A, text: '<14>MyApp.exe: 100% <b> & "q"'}
        - {appender: A, text: "<14>MyApp.exe: a"}
        - {appender: A, text: "<14>MyApp.exe: "}
        - {appender: A, text: "<14>MyApp.exe: b"}
      errors:
        - "XmlHierarchyConfigurator: Cannot find Property [newLineHandling] to set object on [log4net.Appender.RemoteSyslogAppender]"
    3.5.0..3.6.0-netfx 3.5.0..3.6.0-net:
      datagrams:
        - {appender: A, text: "<14>MyApp.exe: two\nlines"}
        - {appender: A, text: "<14>MyApp.exe: cr\r\nlf\rend"}
        - {appender: A, text: "<14>MyApp.exe: caf\\u00e9 \\u8ba2\\u5355 \\ud83d\\ude00"}
        - {appender: A, text: "<14>MyApp.exe: tab\\u0009bell\\u0007esc\\u001b[31m"}
        - {appender: A, text: '<14>MyApp.exe: 100% <b> & "q"'}
        - {appender: A, text: "<14>MyApp.exe: a\n\n\nb\n"}
      errors: []
    2.0.0-netfx:
      datagrams:
        - {appender: A, text: "<14>MyApp.exe: two\nlines"}
        - {appender: A, text: "<14>MyApp.exe: cr\r\nlf\rend"}
        - {appender: A, text: "<14>MyApp.exe: "}
        - {appender: A, text: "<14>MyApp.exe: caf? ?? ??"}
        - {appender: A, text: "<14>MyApp.exe: tab\tbell\u0007esc\u001b[31m"}
        - {appender: A, text: '<14>MyApp.exe: 100% <b> & "q"'}
        - {appender: A, text: "<14>MyApp.exe: a\n\n\nb\n"}
    2.0.8-net:
      datagrams:
        - {appender: A, text: "<14>NOT AVAILABLE: two"}
        - {appender: A, text: "<14>NOT AVAILABLE: lines"}
        - {appender: A, text: "<14>NOT AVAILABLE: cr"}
        - {appender: A, text: "<14>NOT AVAILABLE: lf"}
        - {appender: A, text: "<14>NOT AVAILABLE: end"}
        - {appender: A, text: "<14>NOT AVAILABLE: caf  "}
        - {appender: A, text: "<14>NOT AVAILABLE: tabbellesc[31m"}
        - {appender: A, text: '<14>NOT AVAILABLE: 100% <b> & "q"'}
        - {appender: A, text: "<14>NOT AVAILABLE: a"}
        - {appender: A, text: "<14>NOT AVAILABLE: "}
        - {appender: A, text: "<14>NOT AVAILABLE: b"}

remote-syslog-facility-out-of-range:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RemoteSyslogAppender">
        <facility value="40" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      errors:
        - "[RemoteSyslogAppender] ErrorCode: WriteFailure. Unable to send logging event to remote syslog 127.0.0.1 on port 514. (ArgumentException)"

local-syslog-default-severities:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.LocalSyslogAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: FINEST, message: finest}}
    - {log: {logger: Shop.Api, level: TRACE, message: trace}}
    - {log: {logger: Shop.Api, level: DEBUG, message: debug}}
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: NOTICE, message: notice}}
    - {log: {logger: Shop.Api, level: WARN, message: warn}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
    - {log: {logger: Shop.Api, level: SEVERE, message: severe}}
    - {log: {logger: Shop.Api, level: CRITICAL, message: critical}}
    - {log: {logger: Shop.Api, level: ALERT, message: alert}}
    - {log: {logger: Shop.Api, level: FATAL, message: fatal}}
    - {log: {logger: Shop.Api, level: EMERGENCY, message: emergency}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      sent:
        - {appender: A, text: <15>finest}
        - {appender: A, text: <15>trace}
        - {appender: A, text: <15>debug}
        - {appender: A, text: <14>info}
        - {appender: A, text: <13>notice}
        - {appender: A, text: <12>warn}
        - {appender: A, text: <11>error}
        - {appender: A, text: <11>severe}
        - {appender: A, text: <10>critical}
        - {appender: A, text: <9>alert}
        - {appender: A, text: <9>fatal}
        - {appender: A, text: <9>emergency}

local-syslog-mappings:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.LocalSyslogAppender">
        <facility value="Local7" />
        <identity value="shop" />
        <mapping><level value="INFO" /><severity value="Notice" /></mapping>
        <mapping><level value="FATAL" /></mapping>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: DEBUG, message: debug}}
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: WARN, message: warn}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
    - {log: {logger: Shop.Api, level: FATAL, message: fatal}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      sent:
        - {appender: A, text: <191>debug}
        - {appender: A, text: <189>info}
        - {appender: A, text: <189>warn}
        - {appender: A, text: <189>error}
        - {appender: A, text: <184>fatal}

local-syslog-odd-text:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.LocalSyslogAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: "two\nlines"}}
    - {log: {logger: Shop.Api, level: INFO, message: "cr\r\nlf\rend"}}
    - {log: {logger: Shop.Api, level: INFO, message: ""}}
    - {log: {logger: Shop.Api, level: INFO, message: café 订单 😀}}
    - {log: {logger: Shop.Api, level: INFO, message: "tab\tbell\u0007esc\u001b[31m"}}
    - {log: {logger: Shop.Api, level: INFO, message: 100% <b> & "q"}}
    - {log: {logger: Shop.Api, level: ERROR, message: failed, exception: {type: System.InvalidOperationException, message: no stock, stackTrace: "   at Shop.Api.Post()"}}}
  expected:
    2.0.0..3.1.0-netfx 2.0.8..3.1.0-net:
      sent:
        - {appender: A, text: "<14>two\nlines\n"}
        - {appender: A, text: "<14>cr\r\nlf\rend\n"}
        - {appender: A, text: "<14>\n"}
        - {appender: A, text: "<14>café 订单 😀\n"}
        - {appender: A, text: "<14>tab\tbell\u0007esc\u001b[31m\n"}
        - {appender: A, text: "<14>100% <b> & \"q\"\n"}
        - {appender: A, text: "<11>failed\nSystem.InvalidOperationException: no stock\n   at Shop.Api.Post()\n"}
    3.5.0..3.6.0-netfx 3.5.0..3.6.0-net:
      sent:
        - {appender: A, text: <14>two\nlines\n}
        - {appender: A, text: <14>cr\r\nlf\rend\n}
        - {appender: A, text: <14>\n}
        - {appender: A, text: <14>café 订单 😀\n}
        - {appender: A, text: "<14>tab\tbell\u0007esc\u001b[31m\\n"}
        - {appender: A, text: <14>100% <b> & "q"\n}
        - {appender: A, text: "<11>failed\\nSystem.InvalidOperationException: no stock\\n   at Shop.Api.Post()\\n"}

local-syslog-splits-lines:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.LocalSyslogAppender">
        <newLineHandling value="Split" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: "two\nlines"}}
    - {log: {logger: Shop.Api, level: INFO, message: "cr\r\nlf\rend"}}
    - {log: {logger: Shop.Api, level: INFO, message: ""}}
    - {log: {logger: Shop.Api, level: INFO, message: café 订单 😀}}
    - {log: {logger: Shop.Api, level: INFO, message: "tab\tbell\u0007esc\u001b[31m"}}
    - {log: {logger: Shop.Api, level: INFO, message: 100% <b> & "q"}}
    - {log: {logger: Shop.Api, level: INFO, message: "a\n\n\nb\n"}}
  expected:
    2.0.0..3.1.0-netfx 2.0.8..3.1.0-net:
      sent:
        - {appender: A, text: "<14>two\nlines"}
        - {appender: A, text: "<14>cr\r\nlf\rend"}
        - {appender: A, text: <14>}
        - {appender: A, text: <14>café 订单 😀}
        - {appender: A, text: "<14>tab\tbell\u0007esc\u001b[31m"}
        - {appender: A, text: <14>100% <b> & "q"}
        - {appender: A, text: "<14>a\n\n\nb\n"}
      errors:
        - "XmlHierarchyConfigurator: Cannot find Property [newLineHandling] to set object on [log4net.Appender.LocalSyslogAppender]"
    3.5.0..3.6.0-netfx 3.5.0..3.6.0-net:
      sent:
        - {appender: A, text: <14>two}
        - {appender: A, text: <14>lines}
        - {appender: A, text: <14>cr}
        - {appender: A, text: <14>lf}
        - {appender: A, text: <14>end}
        - {appender: A, text: <14>café 订单 😀}
        - {appender: A, text: "<14>tab\tbell\u0007esc\u001b[31m"}
        - {appender: A, text: <14>100% <b> & "q"}
        - {appender: A, text: <14>a}
        - {appender: A, text: <14>b}
      errors: []

local-syslog-keeps-lines:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.LocalSyslogAppender">
        <newLineHandling value="Keep" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: "two\nlines"}}
    - {log: {logger: Shop.Api, level: INFO, message: "cr\r\nlf\rend"}}
    - {log: {logger: Shop.Api, level: INFO, message: ""}}
    - {log: {logger: Shop.Api, level: INFO, message: café 订单 😀}}
    - {log: {logger: Shop.Api, level: INFO, message: "tab\tbell\u0007esc\u001b[31m"}}
    - {log: {logger: Shop.Api, level: INFO, message: 100% <b> & "q"}}
    - {log: {logger: Shop.Api, level: INFO, message: "a\n\n\nb\n"}}
  expected:
    2.0.0..3.1.0-netfx 2.0.8..3.1.0-net:
      sent:
        - {appender: A, text: "<14>two\nlines"}
        - {appender: A, text: "<14>cr\r\nlf\rend"}
        - {appender: A, text: <14>}
        - {appender: A, text: <14>café 订单 😀}
        - {appender: A, text: "<14>tab\tbell\u0007esc\u001b[31m"}
        - {appender: A, text: <14>100% <b> & "q"}
        - {appender: A, text: "<14>a\n\n\nb\n"}
      errors:
        - "XmlHierarchyConfigurator: Cannot find Property [newLineHandling] to set object on [log4net.Appender.LocalSyslogAppender]"
    3.5.0..3.6.0-netfx 3.5.0..3.6.0-net:
      errors: []

local-syslog-facility-out-of-range:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.LocalSyslogAppender">
        <facility value="40" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      sent:
        - {appender: A, text: <326>info}
        - {appender: A, text: <323>error}

remote-syslog-identity-pattern:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RemoteSyslogAppender">
        <identity value="%logger{1}[%property{user}]" />
        <sendQueueSize value="10" />
        <enqueueTimeoutMillis value="100" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x, thread: worker, properties: {user: ada}, logicalProperties: {req: "7"}, globalProperties: {site: eu}, ndc: [a, b]}}
    - {log: {logger: Shop.Api, level: INFO, message: y, properties: {user: "a\nb"}}}
  expected:
    2.0.0..3.1.0-netfx 2.0.8-net 2.0.12..3.1.0-net:
      datagrams:
        - {appender: A, text: "<14>Api[ada]: x"}
        - {appender: A, text: "<14>Api[a\nb]: y"}
      errors:
        - "XmlHierarchyConfigurator: Cannot find Property [sendQueueSize] to set object on [log4net.Appender.RemoteSyslogAppender]"
    3.5.0..3.6.0-netfx 3.5.0..3.6.0-net:
      datagrams:
        - {appender: A, text: "<14>Api[ada]: x"}
        - {appender: A, text: "<14>Api[ab]: y"}
    2.0.10-net:
      datagrams: []

local-syslog-maximum-record:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.LocalSyslogAppender">
        <maxRecordSize value="512" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%-500level%message" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: short}}
    - {log: {logger: Shop.Api, level: INFO, message: 订单订单订单订单订单订单}}
  expected:
    2.0.0..3.5.0-netfx 2.0.8..3.5.0-net:
      sent:
        - {appender: A, text: <14>INFO                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                short}
        - {appender: A, text: <14>INFO                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                订单订单订单订单订单订单}
      errors:
        - "XmlHierarchyConfigurator: Cannot find Property [maxRecordSize] to set object on [log4net.Appender.LocalSyslogAppender]"
    3.6.0-netfx 3.6.0-net:
      sent:
        - {appender: A, text: <14>INFO                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                short}
        - {appender: A, text: "<14>INFO                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                              ...[truncated]"}

local-syslog-on-windows:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.LocalSyslogAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows, baseDirectory: C:\app}
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      errors:
        - Could not create Appender [A] of type [log4net.Appender.LocalSyslogAppender]. Reported error follows. (DllNotFoundException)

telnet:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.TelnetAppender">
        <port value="2323" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: "two\nlines"}}
    - {log: {logger: Shop.Api, level: INFO, message: café 😀}}
    - {log: {logger: Shop.Api, level: ERROR, message: failed, exception: {type: System.InvalidOperationException, message: no stock, stackTrace: "   at Shop.Api.Post()"}}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      sent:
        - {appender: A, text: "INFO two\nlines\n"}
        - {appender: A, text: "INFO café 😀\n"}
        - {appender: A, text: "ERROR failed\nSystem.InvalidOperationException: no stock\n   at Shop.Api.Post()\n"}

telnet-settings-of-version-3:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.TelnetAppender">
        <listenAddress value="127.0.0.1" />
        <sendTimeoutMillis value="10" />
        <sendQueueSize value="5" />
        <enqueueTimeoutMillis value="0" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.1.0-netfx 2.0.8..3.1.0-net:
      sent:
        - {appender: A, text: "INFO info\n"}
        - {appender: A, text: "ERROR error\n"}
      errors:
        - "XmlHierarchyConfigurator: Cannot find Property [listenAddress] to set object on [log4net.Appender.TelnetAppender]"
    3.5.0..3.6.0-netfx 3.5.0..3.6.0-net:
      errors: []

telnet-port-out-of-range:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.TelnetAppender">
        <port value="99999" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      sent:
        - {appender: A, text: "INFO info\n"}
        - {appender: A, text: "ERROR error\n"}
      errors:
        - Failed to set parameter [Port] on object [log4net.Appender.TelnetAppender] using value [99999] (ArgumentOutOfRangeException)

remoting:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RemotingAppender">
        <sink value="tcp://localhost:8085/Sink" />
        <bufferSize value="2" />
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: DEBUG, message: debug}}
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: WARN, message: warn}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
    - {log: {logger: Shop.Api, level: FATAL, message: fatal}}
  expected:
    3.0.3..3.6.0-netfx 2.0.8..3.6.0-net:
      errors:
        - Could not create Appender [A] of type [log4net.Appender.RemotingAppender]. Reported error follows. (TypeLoadException)
    2.0.0..2.0.17-netfx:
      sent:
        - {appender: A, text: debug}
        - {appender: A, text: info}
        - {appender: A, text: warn}
        - {appender: A, text: error}
        - {appender: A, text: fatal}
      errors: []

remoting-lossy:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RemotingAppender">
        <sink value="tcp://localhost:8085/Sink" />
        <bufferSize value="2" />
        <lossy value="true" />
        <evaluator type="log4net.Core.LevelEvaluator"><threshold value="ERROR" /></evaluator>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: DEBUG, message: debug}}
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: WARN, message: warn}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
    - {log: {logger: Shop.Api, level: FATAL, message: fatal}}
    - {log: {logger: Shop.Api, level: INFO, message: lost}}
  expected:
    3.0.3..3.6.0-netfx 2.0.8..3.6.0-net:
      errors:
        - Could not create Appender [A] of type [log4net.Appender.RemotingAppender]. Reported error follows. (TypeLoadException)
    2.0.0..2.0.17-netfx:
      sent:
        - {appender: A, text: warn}
        - {appender: A, text: error}
        - {appender: A, text: fatal}
      errors: []

remoting-without-sink:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RemotingAppender">
        <bufferSize value="1" />
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      errors:
        - Could not create Appender [A] of type [log4net.Appender.RemotingAppender]. Reported error follows. (ArgumentNullException)
