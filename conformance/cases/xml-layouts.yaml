xml-escapes-and-cdata:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.XmlLayout" />
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: a<b}}
    - {log: {logger: Shop.Api, level: INFO, message: <<<<<<<}}
    - {log: {logger: Shop.Api, level: INFO, message: "&&&&& ]]> x"}}
    - {log: {logger: Shop.Api, level: INFO, message: "<<<<<<]]>"}}
    - {log: {logger: Shop.Api, level: INFO, message: "<<<<<<<<]"}}
    - {log: {logger: Shop.Api, level: INFO, message: q"'}}
    - {log: {logger: Shop.Api, level: INFO, message: "ctl\u0001\u000b"}}
    - {log: {logger: Shop.Api, level: INFO, message: "😀\ufffe"}}
    - {log: {logger: Shop.Api, level: INFO, message: "line\r\nend\n"}}
    - {log: {logger: Shop.Api, level: INFO, message: " "}}
    - {log: {logger: Shop.Api, level: INFO, message: ""}}
  expected:
    2.0.3..2.0.13-netfx:
      stdout: "<log4net:event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><log4net:message>a&lt;b</log4net:message><log4net:properties><log4net:data name=\"log4net:UserName\" value=\"root\" /><log4net:data name=\"log4net:HostName\" value=\"web01\" /><log4net:data name=\"log4net:Identity\" value=\"\" /></log4net:properties></log4net:event>\n<log4net:event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><log4net:message><![CDATA[<<<<<<<]]></log4net:message><log4net:properties><log4net:data name=\"log4net:UserName\" value=\"root\" /><log4net:data name=\"log4net:HostName\" value=\"web01\" /><log4net:data name=\"log4net:Identity\" value=\"\" /></log4net:properties></log4net:event>\n<log4net:event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><log4net:message>&amp;&amp;&amp;&amp;&amp; ]]&gt; x</log4net:message><log4net:properties><log4net:data name=\"log4net:UserName\" value=\"root\" /><log4net:data name=\"log4net:HostName\" value=\"web01\" /><log4net:data name=\"log4net:Identity\" value=\"\" /></log4net:properties></log4net:event>\n<log4net:event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><log4net:message>&lt;&lt;&lt;&lt;&lt;&lt;]]&gt;</log4net:message><log4net:properties><log4net:data name=\"log4net:UserName\" value=\"root\" /><log4net:data name=\"log4net:HostName\" value=\"web01\" /><log4net:data name=\"log4net:Identity\" value=\"\" /></log4net:properties></log4net:event>\n<log4net:event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><log4net:message><![CDATA[<<<<<<<<]]]></log4net:message><log4net:properties><log4net:data name=\"log4net:UserName\" value=\"root\" /><log4net:data name=\"log4net:HostName\" value=\"web01\" /><log4net:data name=\"log4net:Identity\" value=\"\" /></log4net:properties></log4net:event>\n<log4net:event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><log4net:message>q\"'</log4net:message><log4net:properties><log4net:data name=\"log4net:UserName\" value=\"root\" /><log4net:data name=\"log4net:HostName\" value=\"web01\" /><log4net:data name=\"log4net:Identity\" value=\"\" /></log4net:properties></log4net:event>\n<log4net:event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><log4net:message>ctl??</log4net:message><log4net:properties><log4net:data name=\"log4net:UserName\" value=\"root\" /><log4net:data name=\"log4net:HostName\" value=\"web01\" /><log4net:data name=\"log4net:Identity\" value=\"\" /></log4net:properties></log4net:event>\n<log4net:event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><log4net:message>???</log4net:message><log4net:properties><log4net:data name=\"log4net:UserName\" value=\"root\" /><log4net:data name=\"log4net:HostName\" value=\"web01\" /><log4net:data name=\"log4net:Identity\" value=\"\" /></log4net:properties></log4net:event>\n<log4net:event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><log4net:message>line\r\nend\n</log4net:message><log4net:properties><log4net:data name=\"log4net:UserName\" value=\"root\" /><log4net:data name=\"log4net:HostName\" value=\"web01\" /><log4net:data name=\"log4net:Identity\" value=\"\" /></log4net:properties></log4net:event>\n<log4net:event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><log4net:message> </log4net:message><log4net:properties><log4net:data name=\"log4net:UserName\" value=\"root\" /><log4net:data name=\"log4net:HostName\" value=\"web01\" /><log4net:data name=\"log4net:Identity\" value=\"\" /></log4net:properties></log4net:event>\n<log4net:event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><log4net:message /><log4net:properties><log4net:data name=\"log4net:UserName\" value=\"root\" /><log4net:data name=\"log4net:HostName\" value=\"web01\" /><log4net:data name=\"log4net:Identity\" value=\"\" /></log4net:properties></log4net:event>\n"
    2.0.0-netfx 2.0.17..3.1.0-netfx:
      stdout: "<log4net:event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><log4net:message>a&lt;b</log4net:message><log4net:properties><log4net:data name=\"log4net:HostName\" value=\"web01\" /></log4net:properties></log4net:event>\n<log4net:event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><log4net:message><![CDATA[<<<<<<<]]></log4net:message><log4net:properties><log4net:data name=\"log4net:HostName\" value=\"web01\" /></log4net:properties></log4net:event>\n<log4net:event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><log4net:message>&amp;&amp;&amp;&amp;&amp; ]]&gt; x</log4net:message><log4net:properties><log4net:data name=\"log4net:HostName\" value=\"web01\" /></log4net:properties></log4net:event>\n<log4net:event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><log4net:message>&lt;&lt;&lt;&lt;&lt;&lt;]]&gt;</log4net:message><log4net:properties><log4net:data name=\"log4net:HostName\" value=\"web01\" /></log4net:properties></log4net:event>\n<log4net:event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><log4net:message><![CDATA[<<<<<<<<]]]></log4net:message><log4net:properties><log4net:data name=\"log4net:HostName\" value=\"web01\" /></log4net:properties></log4net:event>\n<log4net:event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><log4net:message>q\"'</log4net:message><log4net:properties><log4net:data name=\"log4net:HostName\" value=\"web01\" /></log4net:properties></log4net:event>\n<log4net:event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><log4net:message>ctl??</log4net:message><log4net:properties><log4net:data name=\"log4net:HostName\" value=\"web01\" /></log4net:properties></log4net:event>\n<log4net:event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><log4net:message>???</log4net:message><log4net:properties><log4net:data name=\"log4net:HostName\" value=\"web01\" /></log4net:properties></log4net:event>\n<log4net:event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><log4net:message>line\r\nend\n</log4net:message><log4net:properties><log4net:data name=\"log4net:HostName\" value=\"web01\" /></log4net:properties></log4net:event>\n<log4net:event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><log4net:message> </log4net:message><log4net:properties><log4net:data name=\"log4net:HostName\" value=\"web01\" /></log4net:properties></log4net:event>\n<log4net:event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><log4net:message /><log4net:properties><log4net:data name=\"log4net:HostName\" value=\"web01\" /></log4net:properties></log4net:event>\n"
    2.0.8..2.0.13-net:
      stdout: ""
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (ArgumentException)"
    2.0.17..3.1.0-net:
      stdout: |
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root" xmlns:log4net="log4net"><log4net:message>a&lt;b</log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties></log4net:event>
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root" xmlns:log4net="log4net"><log4net:message><![CDATA[<<<<<<<]]></log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties></log4net:event>
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root" xmlns:log4net="log4net"><log4net:message>&amp;&amp;&amp;&amp;&amp; ]]&gt; x</log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties></log4net:event>
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root" xmlns:log4net="log4net"><log4net:message>&lt;&lt;&lt;&lt;&lt;&lt;]]&gt;</log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties></log4net:event>
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root" xmlns:log4net="log4net"><log4net:message><![CDATA[<<<<<<<<]]]></log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties></log4net:event>
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root" xmlns:log4net="log4net"><log4net:message>q"'</log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties></log4net:event>
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root" xmlns:log4net="log4net"><log4net:message>ctl??</log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties></log4net:event>
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root" xmlns:log4net="log4net"><log4net:message>???</log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties></log4net:event>
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root" xmlns:log4net="log4net"><log4net:message>line
        end
        </log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties></log4net:event>
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root" xmlns:log4net="log4net"><log4net:message> </log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties></log4net:event>
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root" xmlns:log4net="log4net"><log4net:message></log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties></log4net:event>
    3.5.0..3.6.0-netfx:
      stdout: "<log4net:event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><log4net:message>a&lt;b</log4net:message><log4net:properties><log4net:data name=\"log4net:HostName\" value=\"web01\" /></log4net:properties></log4net:event>\n<log4net:event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><log4net:message><![CDATA[<<<<<<<]]></log4net:message><log4net:properties><log4net:data name=\"log4net:HostName\" value=\"web01\" /></log4net:properties></log4net:event>\n<log4net:event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><log4net:message>&amp;&amp;&amp;&amp;&amp; ]]&gt; x</log4net:message><log4net:properties><log4net:data name=\"log4net:HostName\" value=\"web01\" /></log4net:properties></log4net:event>\n<log4net:event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><log4net:message>&lt;&lt;&lt;&lt;&lt;&lt;]]&gt;</log4net:message><log4net:properties><log4net:data name=\"log4net:HostName\" value=\"web01\" /></log4net:properties></log4net:event>\n<log4net:event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><log4net:message><![CDATA[<<<<<<<<]]]></log4net:message><log4net:properties><log4net:data name=\"log4net:HostName\" value=\"web01\" /></log4net:properties></log4net:event>\n<log4net:event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><log4net:message>q\"'</log4net:message><log4net:properties><log4net:data name=\"log4net:HostName\" value=\"web01\" /></log4net:properties></log4net:event>\n<log4net:event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><log4net:message>ctl??</log4net:message><log4net:properties><log4net:data name=\"log4net:HostName\" value=\"web01\" /></log4net:properties></log4net:event>\n<log4net:event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><log4net:message>😀?</log4net:message><log4net:properties><log4net:data name=\"log4net:HostName\" value=\"web01\" /></log4net:properties></log4net:event>\n<log4net:event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><log4net:message>line\r\nend\n</log4net:message><log4net:properties><log4net:data name=\"log4net:HostName\" value=\"web01\" /></log4net:properties></log4net:event>\n<log4net:event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><log4net:message> </log4net:message><log4net:properties><log4net:data name=\"log4net:HostName\" value=\"web01\" /></log4net:properties></log4net:event>\n<log4net:event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><log4net:message /><log4net:properties><log4net:data name=\"log4net:HostName\" value=\"web01\" /></log4net:properties></log4net:event>\n"
    3.5.0..3.6.0-net:
      stdout: |
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root" xmlns:log4net="log4net"><log4net:message>a&lt;b</log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties></log4net:event>
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root" xmlns:log4net="log4net"><log4net:message><![CDATA[<<<<<<<]]></log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties></log4net:event>
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root" xmlns:log4net="log4net"><log4net:message>&amp;&amp;&amp;&amp;&amp; ]]&gt; x</log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties></log4net:event>
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root" xmlns:log4net="log4net"><log4net:message>&lt;&lt;&lt;&lt;&lt;&lt;]]&gt;</log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties></log4net:event>
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root" xmlns:log4net="log4net"><log4net:message><![CDATA[<<<<<<<<]]]></log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties></log4net:event>
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root" xmlns:log4net="log4net"><log4net:message>q"'</log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties></log4net:event>
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root" xmlns:log4net="log4net"><log4net:message>ctl??</log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties></log4net:event>
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root" xmlns:log4net="log4net"><log4net:message>😀?</log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties></log4net:event>
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root" xmlns:log4net="log4net"><log4net:message>line
        end
        </log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties></log4net:event>
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root" xmlns:log4net="log4net"><log4net:message> </log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties></log4net:event>
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root" xmlns:log4net="log4net"><log4net:message></log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties></log4net:event>

xml-contexts:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.XmlLayout"><locationInfo value="true" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  host: {timeZone: America/St_Johns}
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x, thread: worker, properties: {user: ada}, logicalProperties: {req: "7"}, globalProperties: {site: eu}, ndc: [a, b], stacks: {s: ["1", "2"]}}}
    - {log: {logger: A<B>", level: INFO, message: y, thread: t	1, properties: {k<: "v\"\n\u0001"}}}
    - {log: {logger: Shop.Api, level: ERROR, message: failed, exception: {type: System.InvalidOperationException, message: no stock, stackTrace: "   at Shop.Api.Post()"}}}
  expected:
    2.0.0-netfx 2.0.17..3.6.0-netfx:
      stdout: |
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T06:56:53.589-02:30" level="INFO" thread="worker" domain="MyApp.exe" username="root"><log4net:message>x</log4net:message><log4net:properties><log4net:data name="s" value="1 2" /><log4net:data name="user" value="ada" /><log4net:data name="log4net:HostName" value="web01" /><log4net:data name="site" value="eu" /><log4net:data name="req" value="7" /><log4net:data name="NDC" value="a b" /></log4net:properties><log4net:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4net:event>
        <log4net:event logger="A&lt;B&gt;&quot;" timestamp="2026-03-14T06:56:53.589-02:30" level="INFO" thread="t	1" domain="MyApp.exe" username="root"><log4net:message>y</log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /><log4net:data name="k&lt;" value="v&quot;&#xA;?" /></log4net:properties><log4net:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4net:event>
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T06:56:53.589-02:30" level="ERROR" thread="main" domain="MyApp.exe" username="root"><log4net:message>failed</log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties><log4net:exception>System.InvalidOperationException: no stock
           at Shop.Api.Post()</log4net:exception><log4net:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4net:event>
    2.0.3..2.0.13-netfx:
      stdout: |
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T06:56:53.589-02:30" level="INFO" thread="worker" domain="MyApp.exe" username="root"><log4net:message>x</log4net:message><log4net:properties><log4net:data name="s" value="1 2" /><log4net:data name="user" value="ada" /><log4net:data name="req" value="7" /><log4net:data name="log4net:HostName" value="web01" /><log4net:data name="site" value="eu" /><log4net:data name="log4net:Identity" value="" /><log4net:data name="log4net:UserName" value="root" /><log4net:data name="NDC" value="a b" /></log4net:properties><log4net:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4net:event>
        <log4net:event logger="A&lt;B&gt;&quot;" timestamp="2026-03-14T06:56:53.589-02:30" level="INFO" thread="t	1" domain="MyApp.exe" username="root"><log4net:message>y</log4net:message><log4net:properties><log4net:data name="log4net:UserName" value="root" /><log4net:data name="log4net:HostName" value="web01" /><log4net:data name="k&lt;" value="v&quot;&#xA;?" /><log4net:data name="log4net:Identity" value="" /></log4net:properties><log4net:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4net:event>
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T06:56:53.589-02:30" level="ERROR" thread="main" domain="MyApp.exe" username="root"><log4net:message>failed</log4net:message><log4net:properties><log4net:data name="log4net:UserName" value="root" /><log4net:data name="log4net:HostName" value="web01" /><log4net:data name="log4net:Identity" value="" /></log4net:properties><log4net:exception>System.InvalidOperationException: no stock
           at Shop.Api.Post()</log4net:exception><log4net:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4net:event>
    2.0.17..3.6.0-net:
      stdout: |
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T06:56:53.589-02:30" level="INFO" thread="worker" domain="MyApp.exe" username="root" xmlns:log4net="log4net"><log4net:message>x</log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /><log4net:data name="req" value="7" /><log4net:data name="s" value="1 2" /><log4net:data name="site" value="eu" /><log4net:data name="user" value="ada" /><log4net:data name="NDC" value="a b" /></log4net:properties><log4net:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4net:event>
        <log4net:event logger="A&lt;B&gt;&quot;" timestamp="2026-03-14T06:56:53.589-02:30" level="INFO" thread="t&#x9;1" domain="MyApp.exe" username="root" xmlns:log4net="log4net"><log4net:message>y</log4net:message><log4net:properties><log4net:data name="k&lt;" value="v&quot;&#xA;?" /><log4net:data name="log4net:HostName" value="web01" /></log4net:properties><log4net:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4net:event>
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T06:56:53.589-02:30" level="ERROR" thread="main" domain="MyApp.exe" username="root" xmlns:log4net="log4net"><log4net:message>failed</log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties><log4net:exception>System.InvalidOperationException: no stock
           at Shop.Api.Post()</log4net:exception><log4net:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4net:event>
    2.0.8..2.0.13-net:
      stdout: ""
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (ArgumentException)"

xml-replacement:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.XmlLayout"><invalidCharReplacement value="[$0]" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: "a\u0001b"}}
  expected:
    2.0.8..3.1.0-net:
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (ArgumentException)"
    2.0.3..2.0.13-netfx:
      stdout: |
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><log4net:message>a[&#x1;]b</log4net:message><log4net:properties><log4net:data name="log4net:UserName" value="root" /><log4net:data name="log4net:HostName" value="web01" /><log4net:data name="log4net:Identity" value="" /></log4net:properties></log4net:event>
      errors: []
    2.0.0-netfx 2.0.17..3.1.0-netfx:
      stdout: |
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><log4net:message>a[&#x1;]b</log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties></log4net:event>
      errors: []
    3.5.0..3.6.0-netfx:
      stdout: |
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><log4net:message>a[$0]b</log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties></log4net:event>
      errors: []
    3.5.0..3.6.0-net:
      stdout: |
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root" xmlns:log4net="log4net"><log4net:message>a[$0]b</log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties></log4net:event>
      errors: []

xml-behind-a-buffer:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <fix value="Message" />
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.XmlLayout" />
      </appender>
      <root><level value="ALL" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x, thread: worker, properties: {user: ada}, logicalProperties: {req: "7"}, globalProperties: {site: eu}, ndc: [a, b]}}
    - {log: {logger: Shop.Api, level: ERROR, message: failed, exception: {type: System.InvalidOperationException, message: no stock, stackTrace: "   at Shop.Api.Post()"}}}
  expected:
    2.0.3..2.0.10-netfx:
      stdout: |
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread=""><log4net:message>x</log4net:message><log4net:properties><log4net:data name="log4net:UserName" value="(null)" /><log4net:data name="log4net:HostName" value="web01" /><log4net:data name="log4net:Identity" value="(null)" /></log4net:properties></log4net:event>
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="ERROR" thread=""><log4net:message>failed</log4net:message><log4net:properties><log4net:data name="log4net:UserName" value="(null)" /><log4net:data name="log4net:HostName" value="web01" /><log4net:data name="log4net:Identity" value="(null)" /></log4net:properties></log4net:event>
    2.0.8..2.0.13-net:
      stdout: ""
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in Bulk DoAppend (ArgumentException)"
    2.0.17..3.1.0-netfx:
      stdout: |
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="" username="root"><log4net:message>x</log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties></log4net:event>
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="ERROR" thread="" username="root"><log4net:message>failed</log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties></log4net:event>
    2.0.17..3.1.0-net:
      stdout: |
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="" username="root" xmlns:log4net="log4net"><log4net:message>x</log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties></log4net:event>
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="ERROR" thread="" username="root" xmlns:log4net="log4net"><log4net:message>failed</log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties></log4net:event>
    2.0.12..2.0.13-netfx:
      stdout: |
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="" username="root"><log4net:message>x</log4net:message><log4net:properties><log4net:data name="log4net:UserName" value="root" /><log4net:data name="log4net:HostName" value="web01" /><log4net:data name="log4net:Identity" value="(null)" /></log4net:properties></log4net:event>
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="ERROR" thread="" username="root"><log4net:message>failed</log4net:message><log4net:properties><log4net:data name="log4net:UserName" value="root" /><log4net:data name="log4net:HostName" value="web01" /><log4net:data name="log4net:Identity" value="(null)" /></log4net:properties></log4net:event>
    3.5.0..3.6.0-netfx:
      stdout: |
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" username="root"><log4net:message>x</log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties></log4net:event>
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="ERROR" username="root"><log4net:message>failed</log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties></log4net:event>
    3.5.0..3.6.0-net:
      stdout: |
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" username="root" xmlns:log4net="log4net"><log4net:message>x</log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties></log4net:event>
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="ERROR" username="root" xmlns:log4net="log4net"><log4net:message>failed</log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties></log4net:event>
    2.0.0-netfx:
      stdout: |
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread=""><log4net:message>x</log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties></log4net:event>
        <log4net:event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="ERROR" thread=""><log4net:message>failed</log4net:message><log4net:properties><log4net:data name="log4net:HostName" value="web01" /></log4net:properties></log4net:event>

unprefixed-escapes-and-cdata:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.XmlLayout"><prefix value="" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: a<b}}
    - {log: {logger: Shop.Api, level: INFO, message: <<<<<<<}}
    - {log: {logger: Shop.Api, level: INFO, message: "&&&&& ]]> x"}}
    - {log: {logger: Shop.Api, level: INFO, message: "<<<<<<]]>"}}
    - {log: {logger: Shop.Api, level: INFO, message: "<<<<<<<<]"}}
    - {log: {logger: Shop.Api, level: INFO, message: q"'}}
    - {log: {logger: Shop.Api, level: INFO, message: "ctl\u0001\u000b"}}
    - {log: {logger: Shop.Api, level: INFO, message: "😀\ufffe"}}
    - {log: {logger: Shop.Api, level: INFO, message: "line\r\nend\n"}}
    - {log: {logger: Shop.Api, level: INFO, message: " "}}
    - {log: {logger: Shop.Api, level: INFO, message: ""}}
  expected:
    2.0.3..2.0.13-netfx:
      stdout: "<event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><message>a&lt;b</message><properties><data name=\"log4net:UserName\" value=\"root\" /><data name=\"log4net:HostName\" value=\"web01\" /><data name=\"log4net:Identity\" value=\"\" /></properties></event>\n<event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><message><![CDATA[<<<<<<<]]></message><properties><data name=\"log4net:UserName\" value=\"root\" /><data name=\"log4net:HostName\" value=\"web01\" /><data name=\"log4net:Identity\" value=\"\" /></properties></event>\n<event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><message>&amp;&amp;&amp;&amp;&amp; ]]&gt; x</message><properties><data name=\"log4net:UserName\" value=\"root\" /><data name=\"log4net:HostName\" value=\"web01\" /><data name=\"log4net:Identity\" value=\"\" /></properties></event>\n<event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><message>&lt;&lt;&lt;&lt;&lt;&lt;]]&gt;</message><properties><data name=\"log4net:UserName\" value=\"root\" /><data name=\"log4net:HostName\" value=\"web01\" /><data name=\"log4net:Identity\" value=\"\" /></properties></event>\n<event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><message><![CDATA[<<<<<<<<]]]></message><properties><data name=\"log4net:UserName\" value=\"root\" /><data name=\"log4net:HostName\" value=\"web01\" /><data name=\"log4net:Identity\" value=\"\" /></properties></event>\n<event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><message>q\"'</message><properties><data name=\"log4net:UserName\" value=\"root\" /><data name=\"log4net:HostName\" value=\"web01\" /><data name=\"log4net:Identity\" value=\"\" /></properties></event>\n<event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><message>ctl??</message><properties><data name=\"log4net:UserName\" value=\"root\" /><data name=\"log4net:HostName\" value=\"web01\" /><data name=\"log4net:Identity\" value=\"\" /></properties></event>\n<event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><message>???</message><properties><data name=\"log4net:UserName\" value=\"root\" /><data name=\"log4net:HostName\" value=\"web01\" /><data name=\"log4net:Identity\" value=\"\" /></properties></event>\n<event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><message>line\r\nend\n</message><properties><data name=\"log4net:UserName\" value=\"root\" /><data name=\"log4net:HostName\" value=\"web01\" /><data name=\"log4net:Identity\" value=\"\" /></properties></event>\n<event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><message> </message><properties><data name=\"log4net:UserName\" value=\"root\" /><data name=\"log4net:HostName\" value=\"web01\" /><data name=\"log4net:Identity\" value=\"\" /></properties></event>\n<event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><message /><properties><data name=\"log4net:UserName\" value=\"root\" /><data name=\"log4net:HostName\" value=\"web01\" /><data name=\"log4net:Identity\" value=\"\" /></properties></event>\n"
    2.0.0-netfx 2.0.17..3.1.0-netfx:
      stdout: "<event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><message>a&lt;b</message><properties><data name=\"log4net:HostName\" value=\"web01\" /></properties></event>\n<event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><message><![CDATA[<<<<<<<]]></message><properties><data name=\"log4net:HostName\" value=\"web01\" /></properties></event>\n<event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><message>&amp;&amp;&amp;&amp;&amp; ]]&gt; x</message><properties><data name=\"log4net:HostName\" value=\"web01\" /></properties></event>\n<event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><message>&lt;&lt;&lt;&lt;&lt;&lt;]]&gt;</message><properties><data name=\"log4net:HostName\" value=\"web01\" /></properties></event>\n<event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><message><![CDATA[<<<<<<<<]]]></message><properties><data name=\"log4net:HostName\" value=\"web01\" /></properties></event>\n<event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><message>q\"'</message><properties><data name=\"log4net:HostName\" value=\"web01\" /></properties></event>\n<event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><message>ctl??</message><properties><data name=\"log4net:HostName\" value=\"web01\" /></properties></event>\n<event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><message>???</message><properties><data name=\"log4net:HostName\" value=\"web01\" /></properties></event>\n<event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><message>line\r\nend\n</message><properties><data name=\"log4net:HostName\" value=\"web01\" /></properties></event>\n<event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><message> </message><properties><data name=\"log4net:HostName\" value=\"web01\" /></properties></event>\n<event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><message /><properties><data name=\"log4net:HostName\" value=\"web01\" /></properties></event>\n"
    2.0.17..3.1.0-net:
      stdout: |
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>a&lt;b</message><properties><data name="log4net:HostName" value="web01" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message><![CDATA[<<<<<<<]]></message><properties><data name="log4net:HostName" value="web01" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>&amp;&amp;&amp;&amp;&amp; ]]&gt; x</message><properties><data name="log4net:HostName" value="web01" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>&lt;&lt;&lt;&lt;&lt;&lt;]]&gt;</message><properties><data name="log4net:HostName" value="web01" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message><![CDATA[<<<<<<<<]]]></message><properties><data name="log4net:HostName" value="web01" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>q"'</message><properties><data name="log4net:HostName" value="web01" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>ctl??</message><properties><data name="log4net:HostName" value="web01" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>???</message><properties><data name="log4net:HostName" value="web01" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>line
        end
        </message><properties><data name="log4net:HostName" value="web01" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message> </message><properties><data name="log4net:HostName" value="web01" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message></message><properties><data name="log4net:HostName" value="web01" /></properties></event>
    3.5.0..3.6.0-netfx:
      stdout: "<event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><message>a&lt;b</message><properties><data name=\"log4net:HostName\" value=\"web01\" /></properties></event>\n<event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><message><![CDATA[<<<<<<<]]></message><properties><data name=\"log4net:HostName\" value=\"web01\" /></properties></event>\n<event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><message>&amp;&amp;&amp;&amp;&amp; ]]&gt; x</message><properties><data name=\"log4net:HostName\" value=\"web01\" /></properties></event>\n<event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><message>&lt;&lt;&lt;&lt;&lt;&lt;]]&gt;</message><properties><data name=\"log4net:HostName\" value=\"web01\" /></properties></event>\n<event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><message><![CDATA[<<<<<<<<]]]></message><properties><data name=\"log4net:HostName\" value=\"web01\" /></properties></event>\n<event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><message>q\"'</message><properties><data name=\"log4net:HostName\" value=\"web01\" /></properties></event>\n<event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><message>ctl??</message><properties><data name=\"log4net:HostName\" value=\"web01\" /></properties></event>\n<event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><message>😀?</message><properties><data name=\"log4net:HostName\" value=\"web01\" /></properties></event>\n<event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><message>line\r\nend\n</message><properties><data name=\"log4net:HostName\" value=\"web01\" /></properties></event>\n<event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><message> </message><properties><data name=\"log4net:HostName\" value=\"web01\" /></properties></event>\n<event logger=\"Shop.Api\" timestamp=\"2026-03-14T09:26:53.589+00:00\" level=\"INFO\" thread=\"main\" domain=\"MyApp.exe\" username=\"root\"><message /><properties><data name=\"log4net:HostName\" value=\"web01\" /></properties></event>\n"
    2.0.12..2.0.13-net:
      stdout: |
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>a&lt;b</message><properties><data name="log4net:Identity" value="" /><data name="log4net:HostName" value="web01" /><data name="log4net:UserName" value="root" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message><![CDATA[<<<<<<<]]></message><properties><data name="log4net:Identity" value="" /><data name="log4net:HostName" value="web01" /><data name="log4net:UserName" value="root" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>&amp;&amp;&amp;&amp;&amp; ]]&gt; x</message><properties><data name="log4net:Identity" value="" /><data name="log4net:HostName" value="web01" /><data name="log4net:UserName" value="root" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>&lt;&lt;&lt;&lt;&lt;&lt;]]&gt;</message><properties><data name="log4net:Identity" value="" /><data name="log4net:HostName" value="web01" /><data name="log4net:UserName" value="root" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message><![CDATA[<<<<<<<<]]]></message><properties><data name="log4net:Identity" value="" /><data name="log4net:HostName" value="web01" /><data name="log4net:UserName" value="root" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>q"'</message><properties><data name="log4net:Identity" value="" /><data name="log4net:HostName" value="web01" /><data name="log4net:UserName" value="root" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>ctl??</message><properties><data name="log4net:Identity" value="" /><data name="log4net:HostName" value="web01" /><data name="log4net:UserName" value="root" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>???</message><properties><data name="log4net:Identity" value="" /><data name="log4net:HostName" value="web01" /><data name="log4net:UserName" value="root" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>line
        end
        </message><properties><data name="log4net:Identity" value="" /><data name="log4net:HostName" value="web01" /><data name="log4net:UserName" value="root" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message> </message><properties><data name="log4net:Identity" value="" /><data name="log4net:HostName" value="web01" /><data name="log4net:UserName" value="root" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message></message><properties><data name="log4net:Identity" value="" /><data name="log4net:HostName" value="web01" /><data name="log4net:UserName" value="root" /></properties></event>
    3.5.0..3.6.0-net:
      stdout: |
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>a&lt;b</message><properties><data name="log4net:HostName" value="web01" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message><![CDATA[<<<<<<<]]></message><properties><data name="log4net:HostName" value="web01" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>&amp;&amp;&amp;&amp;&amp; ]]&gt; x</message><properties><data name="log4net:HostName" value="web01" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>&lt;&lt;&lt;&lt;&lt;&lt;]]&gt;</message><properties><data name="log4net:HostName" value="web01" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message><![CDATA[<<<<<<<<]]]></message><properties><data name="log4net:HostName" value="web01" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>q"'</message><properties><data name="log4net:HostName" value="web01" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>ctl??</message><properties><data name="log4net:HostName" value="web01" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>😀?</message><properties><data name="log4net:HostName" value="web01" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>line
        end
        </message><properties><data name="log4net:HostName" value="web01" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message> </message><properties><data name="log4net:HostName" value="web01" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message></message><properties><data name="log4net:HostName" value="web01" /></properties></event>
    2.0.8-net:
      stdout: |
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="NOT AVAILABLE" identity="NOT AVAILABLE" username="NOT AVAILABLE"><message>a&lt;b</message><properties><data name="log4net:UserName" value="NOT AVAILABLE" /><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="NOT AVAILABLE" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="NOT AVAILABLE" identity="NOT AVAILABLE" username="NOT AVAILABLE"><message><![CDATA[<<<<<<<]]></message><properties><data name="log4net:UserName" value="NOT AVAILABLE" /><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="NOT AVAILABLE" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="NOT AVAILABLE" identity="NOT AVAILABLE" username="NOT AVAILABLE"><message>&amp;&amp;&amp;&amp;&amp; ]]&gt; x</message><properties><data name="log4net:UserName" value="NOT AVAILABLE" /><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="NOT AVAILABLE" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="NOT AVAILABLE" identity="NOT AVAILABLE" username="NOT AVAILABLE"><message>&lt;&lt;&lt;&lt;&lt;&lt;]]&gt;</message><properties><data name="log4net:UserName" value="NOT AVAILABLE" /><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="NOT AVAILABLE" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="NOT AVAILABLE" identity="NOT AVAILABLE" username="NOT AVAILABLE"><message><![CDATA[<<<<<<<<]]]></message><properties><data name="log4net:UserName" value="NOT AVAILABLE" /><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="NOT AVAILABLE" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="NOT AVAILABLE" identity="NOT AVAILABLE" username="NOT AVAILABLE"><message>q"'</message><properties><data name="log4net:UserName" value="NOT AVAILABLE" /><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="NOT AVAILABLE" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="NOT AVAILABLE" identity="NOT AVAILABLE" username="NOT AVAILABLE"><message>ctl??</message><properties><data name="log4net:UserName" value="NOT AVAILABLE" /><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="NOT AVAILABLE" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="NOT AVAILABLE" identity="NOT AVAILABLE" username="NOT AVAILABLE"><message>???</message><properties><data name="log4net:UserName" value="NOT AVAILABLE" /><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="NOT AVAILABLE" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="NOT AVAILABLE" identity="NOT AVAILABLE" username="NOT AVAILABLE"><message>line
        end
        </message><properties><data name="log4net:UserName" value="NOT AVAILABLE" /><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="NOT AVAILABLE" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="NOT AVAILABLE" identity="NOT AVAILABLE" username="NOT AVAILABLE"><message> </message><properties><data name="log4net:UserName" value="NOT AVAILABLE" /><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="NOT AVAILABLE" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="NOT AVAILABLE" identity="NOT AVAILABLE" username="NOT AVAILABLE"><message></message><properties><data name="log4net:UserName" value="NOT AVAILABLE" /><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="NOT AVAILABLE" /></properties></event>
    2.0.10-net:
      stdout: ""
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

unprefixed-contexts:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.XmlLayout"><prefix value="" /><locationInfo value="true" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  host: {timeZone: America/St_Johns}
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x, thread: worker, properties: {user: ada}, logicalProperties: {req: "7"}, globalProperties: {site: eu}, ndc: [a, b], stacks: {s: ["1", "2"]}}}
    - {log: {logger: A<B>", level: INFO, message: y, thread: t	1, properties: {k<: "v\"\n\u0001"}}}
    - {log: {logger: Shop.Api, level: ERROR, message: failed, exception: {type: System.InvalidOperationException, message: no stock, stackTrace: "   at Shop.Api.Post()"}}}
  expected:
    2.0.0-netfx 2.0.17..3.6.0-netfx:
      stdout: |
        <event logger="Shop.Api" timestamp="2026-03-14T06:56:53.589-02:30" level="INFO" thread="worker" domain="MyApp.exe" username="root"><message>x</message><properties><data name="s" value="1 2" /><data name="user" value="ada" /><data name="log4net:HostName" value="web01" /><data name="site" value="eu" /><data name="req" value="7" /><data name="NDC" value="a b" /></properties><locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></event>
        <event logger="A&lt;B&gt;&quot;" timestamp="2026-03-14T06:56:53.589-02:30" level="INFO" thread="t	1" domain="MyApp.exe" username="root"><message>y</message><properties><data name="log4net:HostName" value="web01" /><data name="k&lt;" value="v&quot;&#xA;?" /></properties><locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></event>
        <event logger="Shop.Api" timestamp="2026-03-14T06:56:53.589-02:30" level="ERROR" thread="main" domain="MyApp.exe" username="root"><message>failed</message><properties><data name="log4net:HostName" value="web01" /></properties><exception>System.InvalidOperationException: no stock
           at Shop.Api.Post()</exception><locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></event>
    2.0.3..2.0.13-netfx:
      stdout: |
        <event logger="Shop.Api" timestamp="2026-03-14T06:56:53.589-02:30" level="INFO" thread="worker" domain="MyApp.exe" username="root"><message>x</message><properties><data name="s" value="1 2" /><data name="user" value="ada" /><data name="req" value="7" /><data name="log4net:HostName" value="web01" /><data name="site" value="eu" /><data name="log4net:Identity" value="" /><data name="log4net:UserName" value="root" /><data name="NDC" value="a b" /></properties><locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></event>
        <event logger="A&lt;B&gt;&quot;" timestamp="2026-03-14T06:56:53.589-02:30" level="INFO" thread="t	1" domain="MyApp.exe" username="root"><message>y</message><properties><data name="log4net:UserName" value="root" /><data name="log4net:HostName" value="web01" /><data name="k&lt;" value="v&quot;&#xA;?" /><data name="log4net:Identity" value="" /></properties><locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></event>
        <event logger="Shop.Api" timestamp="2026-03-14T06:56:53.589-02:30" level="ERROR" thread="main" domain="MyApp.exe" username="root"><message>failed</message><properties><data name="log4net:UserName" value="root" /><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="" /></properties><exception>System.InvalidOperationException: no stock
           at Shop.Api.Post()</exception><locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></event>
    2.0.17..3.6.0-net:
      stdout: |
        <event logger="Shop.Api" timestamp="2026-03-14T06:56:53.589-02:30" level="INFO" thread="worker" domain="MyApp.exe" username="root"><message>x</message><properties><data name="log4net:HostName" value="web01" /><data name="req" value="7" /><data name="s" value="1 2" /><data name="site" value="eu" /><data name="user" value="ada" /><data name="NDC" value="a b" /></properties><locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></event>
        <event logger="A&lt;B&gt;&quot;" timestamp="2026-03-14T06:56:53.589-02:30" level="INFO" thread="t&#x9;1" domain="MyApp.exe" username="root"><message>y</message><properties><data name="k&lt;" value="v&quot;&#xA;?" /><data name="log4net:HostName" value="web01" /></properties><locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></event>
        <event logger="Shop.Api" timestamp="2026-03-14T06:56:53.589-02:30" level="ERROR" thread="main" domain="MyApp.exe" username="root"><message>failed</message><properties><data name="log4net:HostName" value="web01" /></properties><exception>System.InvalidOperationException: no stock
           at Shop.Api.Post()</exception><locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></event>
    2.0.12..2.0.13-net:
      stdout: |
        <event logger="Shop.Api" timestamp="2026-03-14T06:56:53.589-02:30" level="INFO" thread="worker" domain="MyApp.exe" username="root"><message>x</message><properties><data name="log4net:UserName" value="root" /><data name="log4net:Identity" value="" /><data name="req" value="7" /><data name="NDC" value="a b" /><data name="s" value="1 2" /><data name="user" value="ada" /><data name="log4net:HostName" value="web01" /><data name="site" value="eu" /></properties><locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></event>
        <event logger="A&lt;B&gt;&quot;" timestamp="2026-03-14T06:56:53.589-02:30" level="INFO" thread="t&#x9;1" domain="MyApp.exe" username="root"><message>y</message><properties><data name="k&lt;" value="v&quot;&#xA;?" /><data name="log4net:Identity" value="" /><data name="log4net:HostName" value="web01" /><data name="log4net:UserName" value="root" /></properties><locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></event>
        <event logger="Shop.Api" timestamp="2026-03-14T06:56:53.589-02:30" level="ERROR" thread="main" domain="MyApp.exe" username="root"><message>failed</message><properties><data name="log4net:Identity" value="" /><data name="log4net:HostName" value="web01" /><data name="log4net:UserName" value="root" /></properties><exception>System.InvalidOperationException: no stock
           at Shop.Api.Post()</exception><locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></event>
    2.0.8-net:
      stdout: |
        <event logger="Shop.Api" timestamp="2026-03-14T06:56:53.589-02:30" level="INFO" thread="worker" domain="NOT AVAILABLE" identity="NOT AVAILABLE" username="NOT AVAILABLE"><message>x</message><properties><data name="s" value="1 2" /><data name="log4net:Identity" value="NOT AVAILABLE" /><data name="user" value="ada" /><data name="site" value="eu" /><data name="log4net:UserName" value="NOT AVAILABLE" /><data name="NDC" value="a b" /><data name="req" value="7" /><data name="log4net:HostName" value="web01" /></properties><locationInfo class="?" method="?" file="?" line="?" /></event>
        <event logger="A&lt;B&gt;&quot;" timestamp="2026-03-14T06:56:53.589-02:30" level="INFO" thread="t&#x9;1" domain="NOT AVAILABLE" identity="NOT AVAILABLE" username="NOT AVAILABLE"><message>y</message><properties><data name="log4net:UserName" value="NOT AVAILABLE" /><data name="k&lt;" value="v&quot;&#xA;?" /><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="NOT AVAILABLE" /></properties><locationInfo class="?" method="?" file="?" line="?" /></event>
        <event logger="Shop.Api" timestamp="2026-03-14T06:56:53.589-02:30" level="ERROR" thread="main" domain="NOT AVAILABLE" identity="NOT AVAILABLE" username="NOT AVAILABLE"><message>failed</message><properties><data name="log4net:UserName" value="NOT AVAILABLE" /><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="NOT AVAILABLE" /></properties><exception>System.InvalidOperationException: no stock
           at Shop.Api.Post()</exception><locationInfo class="?" method="?" file="?" line="?" /></event>
    2.0.10-net:
      stdout: ""
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

unprefixed-replacement:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.XmlLayout"><prefix value="" /><invalidCharReplacement value="[$0]" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: "a\u0001b"}}
  expected:
    2.0.8..3.1.0-net:
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (ArgumentException)"
    2.0.3..2.0.13-netfx:
      stdout: |
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>a[&#x1;]b</message><properties><data name="log4net:UserName" value="root" /><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="" /></properties></event>
      errors: []
    2.0.0-netfx 2.0.17..3.1.0-netfx:
      stdout: |
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>a[&#x1;]b</message><properties><data name="log4net:HostName" value="web01" /></properties></event>
      errors: []
    3.5.0..3.6.0-netfx 3.5.0..3.6.0-net:
      stdout: |
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>a[$0]b</message><properties><data name="log4net:HostName" value="web01" /></properties></event>
      errors: []

unprefixed-behind-a-buffer:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <fix value="Message" />
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.XmlLayout"><prefix value="" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x, thread: worker, properties: {user: ada}, logicalProperties: {req: "7"}, globalProperties: {site: eu}, ndc: [a, b]}}
    - {log: {logger: Shop.Api, level: ERROR, message: failed, exception: {type: System.InvalidOperationException, message: no stock, stackTrace: "   at Shop.Api.Post()"}}}
  expected:
    2.0.3..2.0.10-netfx 2.0.8..2.0.10-net:
      stdout: |
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread=""><message>x</message><properties><data name="log4net:UserName" value="(null)" /><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="(null)" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="ERROR" thread=""><message>failed</message><properties><data name="log4net:UserName" value="(null)" /><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="(null)" /></properties></event>
    2.0.17..3.1.0-netfx 2.0.17..3.1.0-net:
      stdout: |
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="" username="root"><message>x</message><properties><data name="log4net:HostName" value="web01" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="ERROR" thread="" username="root"><message>failed</message><properties><data name="log4net:HostName" value="web01" /></properties></event>
    2.0.12..2.0.13-netfx 2.0.12..2.0.13-net:
      stdout: |
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="" username="root"><message>x</message><properties><data name="log4net:UserName" value="root" /><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="(null)" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="ERROR" thread="" username="root"><message>failed</message><properties><data name="log4net:UserName" value="root" /><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="(null)" /></properties></event>
    3.5.0..3.6.0-netfx 3.5.0..3.6.0-net:
      stdout: |
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" username="root"><message>x</message><properties><data name="log4net:HostName" value="web01" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="ERROR" username="root"><message>failed</message><properties><data name="log4net:HostName" value="web01" /></properties></event>
    2.0.0-netfx:
      stdout: |
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread=""><message>x</message><properties><data name="log4net:HostName" value="web01" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="ERROR" thread=""><message>failed</message><properties><data name="log4net:HostName" value="web01" /></properties></event>

log4j-escapes-and-cdata:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.XmlLayoutSchemaLog4j" />
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: a<b}}
    - {log: {logger: Shop.Api, level: INFO, message: <<<<<<<}}
    - {log: {logger: Shop.Api, level: INFO, message: "&&&&& ]]> x"}}
    - {log: {logger: Shop.Api, level: INFO, message: "<<<<<<]]>"}}
    - {log: {logger: Shop.Api, level: INFO, message: "<<<<<<<<]"}}
    - {log: {logger: Shop.Api, level: INFO, message: q"'}}
    - {log: {logger: Shop.Api, level: INFO, message: "ctl\u0001\u000b"}}
    - {log: {logger: Shop.Api, level: INFO, message: "😀\ufffe"}}
    - {log: {logger: Shop.Api, level: INFO, message: "line\r\nend\n"}}
    - {log: {logger: Shop.Api, level: INFO, message: " "}}
    - {log: {logger: Shop.Api, level: INFO, message: ""}}
  expected:
    2.0.3..2.0.12-netfx:
      stdout: "<log4j:event logger=\"Shop.Api\" timestamp=\"1773480413589\" level=\"INFO\" thread=\"main\"><log4j:message>a&lt;b</log4j:message><log4j:properties><log4j:data name=\"log4net:UserName\" value=\"root\" /><log4j:data name=\"log4japp\" value=\"MyApp.exe\" /><log4j:data name=\"log4net:HostName\" value=\"web01\" /><log4j:data name=\"log4jmachinename\" value=\"web01\" /><log4j:data name=\"log4net:Identity\" value=\"\" /></log4j:properties></log4j:event>\n<log4j:event logger=\"Shop.Api\" timestamp=\"1773480413589\" level=\"INFO\" thread=\"main\"><log4j:message><![CDATA[<<<<<<<]]></log4j:message><log4j:properties><log4j:data name=\"log4net:UserName\" value=\"root\" /><log4j:data name=\"log4japp\" value=\"MyApp.exe\" /><log4j:data name=\"log4net:HostName\" value=\"web01\" /><log4j:data name=\"log4jmachinename\" value=\"web01\" /><log4j:data name=\"log4net:Identity\" value=\"\" /></log4j:properties></log4j:event>\n<log4j:event logger=\"Shop.Api\" timestamp=\"1773480413589\" level=\"INFO\" thread=\"main\"><log4j:message>&amp;&amp;&amp;&amp;&amp; ]]&gt; x</log4j:message><log4j:properties><log4j:data name=\"log4net:UserName\" value=\"root\" /><log4j:data name=\"log4japp\" value=\"MyApp.exe\" /><log4j:data name=\"log4net:HostName\" value=\"web01\" /><log4j:data name=\"log4jmachinename\" value=\"web01\" /><log4j:data name=\"log4net:Identity\" value=\"\" /></log4j:properties></log4j:event>\n<log4j:event logger=\"Shop.Api\" timestamp=\"1773480413589\" level=\"INFO\" thread=\"main\"><log4j:message>&lt;&lt;&lt;&lt;&lt;&lt;]]&gt;</log4j:message><log4j:properties><log4j:data name=\"log4net:UserName\" value=\"root\" /><log4j:data name=\"log4japp\" value=\"MyApp.exe\" /><log4j:data name=\"log4net:HostName\" value=\"web01\" /><log4j:data name=\"log4jmachinename\" value=\"web01\" /><log4j:data name=\"log4net:Identity\" value=\"\" /></log4j:properties></log4j:event>\n<log4j:event logger=\"Shop.Api\" timestamp=\"1773480413589\" level=\"INFO\" thread=\"main\"><log4j:message><![CDATA[<<<<<<<<]]]></log4j:message><log4j:properties><log4j:data name=\"log4net:UserName\" value=\"root\" /><log4j:data name=\"log4japp\" value=\"MyApp.exe\" /><log4j:data name=\"log4net:HostName\" value=\"web01\" /><log4j:data name=\"log4jmachinename\" value=\"web01\" /><log4j:data name=\"log4net:Identity\" value=\"\" /></log4j:properties></log4j:event>\n<log4j:event logger=\"Shop.Api\" timestamp=\"1773480413589\" level=\"INFO\" thread=\"main\"><log4j:message>q\"'</log4j:message><log4j:properties><log4j:data name=\"log4net:UserName\" value=\"root\" /><log4j:data name=\"log4japp\" value=\"MyApp.exe\" /><log4j:data name=\"log4net:HostName\" value=\"web01\" /><log4j:data name=\"log4jmachinename\" value=\"web01\" /><log4j:data name=\"log4net:Identity\" value=\"\" /></log4j:properties></log4j:event>\n<log4j:event logger=\"Shop.Api\" timestamp=\"1773480413589\" level=\"INFO\" thread=\"main\"><log4j:message>ctl??</log4j:message><log4j:properties><log4j:data name=\"log4net:UserName\" value=\"root\" /><log4j:data name=\"log4japp\" value=\"MyApp.exe\" /><log4j:data name=\"log4net:HostName\" value=\"web01\" /><log4j:data name=\"log4jmachinename\" value=\"web01\" /><log4j:data name=\"log4net:Identity\" value=\"\" /></log4j:properties></log4j:event>\n<log4j:event logger=\"Shop.Api\" timestamp=\"1773480413589\" level=\"INFO\" thread=\"main\"><log4j:message>???</log4j:message><log4j:properties><log4j:data name=\"log4net:UserName\" value=\"root\" /><log4j:data name=\"log4japp\" value=\"MyApp.exe\" /><log4j:data name=\"log4net:HostName\" value=\"web01\" /><log4j:data name=\"log4jmachinename\" value=\"web01\" /><log4j:data name=\"log4net:Identity\" value=\"\" /></log4j:properties></log4j:event>\n<log4j:event logger=\"Shop.Api\" timestamp=\"1773480413589\" level=\"INFO\" thread=\"main\"><log4j:message>line\r\nend\n</log4j:message><log4j:properties><log4j:data name=\"log4net:UserName\" value=\"root\" /><log4j:data name=\"log4japp\" value=\"MyApp.exe\" /><log4j:data name=\"log4net:HostName\" value=\"web01\" /><log4j:data name=\"log4jmachinename\" value=\"web01\" /><log4j:data name=\"log4net:Identity\" value=\"\" /></log4j:properties></log4j:event>\n<log4j:event logger=\"Shop.Api\" timestamp=\"1773480413589\" level=\"INFO\" thread=\"main\"><log4j:message> </log4j:message><log4j:properties><log4j:data name=\"log4net:UserName\" value=\"root\" /><log4j:data name=\"log4japp\" value=\"MyApp.exe\" /><log4j:data name=\"log4net:HostName\" value=\"web01\" /><log4j:data name=\"log4jmachinename\" value=\"web01\" /><log4j:data name=\"log4net:Identity\" value=\"\" /></log4j:properties></log4j:event>\n<log4j:event logger=\"Shop.Api\" timestamp=\"1773480413589\" level=\"INFO\" thread=\"main\"><log4j:message /><log4j:properties><log4j:data name=\"log4net:UserName\" value=\"root\" /><log4j:data name=\"log4japp\" value=\"MyApp.exe\" /><log4j:data name=\"log4net:HostName\" value=\"web01\" /><log4j:data name=\"log4jmachinename\" value=\"web01\" /><log4j:data name=\"log4net:Identity\" value=\"\" /></log4j:properties></log4j:event>\n"
    2.0.0-netfx 2.0.17..3.1.0-netfx:
      stdout: "<log4j:event logger=\"Shop.Api\" timestamp=\"1773480413589\" level=\"INFO\" thread=\"main\"><log4j:message>a&lt;b</log4j:message><log4j:properties><log4j:data name=\"log4japp\" value=\"MyApp.exe\" /><log4j:data name=\"log4net:HostName\" value=\"web01\" /><log4j:data name=\"log4jmachinename\" value=\"web01\" /><log4j:data name=\"log4net:UserName\" value=\"root\" /></log4j:properties></log4j:event>\n<log4j:event logger=\"Shop.Api\" timestamp=\"1773480413589\" level=\"INFO\" thread=\"main\"><log4j:message><![CDATA[<<<<<<<]]></log4j:message><log4j:properties><log4j:data name=\"log4japp\" value=\"MyApp.exe\" /><log4j:data name=\"log4net:HostName\" value=\"web01\" /><log4j:data name=\"log4jmachinename\" value=\"web01\" /><log4j:data name=\"log4net:UserName\" value=\"root\" /></log4j:properties></log4j:event>\n<log4j:event logger=\"Shop.Api\" timestamp=\"1773480413589\" level=\"INFO\" thread=\"main\"><log4j:message>&amp;&amp;&amp;&amp;&amp; ]]&gt; x</log4j:message><log4j:properties><log4j:data name=\"log4japp\" value=\"MyApp.exe\" /><log4j:data name=\"log4net:HostName\" value=\"web01\" /><log4j:data name=\"log4jmachinename\" value=\"web01\" /><log4j:data name=\"log4net:UserName\" value=\"root\" /></log4j:properties></log4j:event>\n<log4j:event logger=\"Shop.Api\" timestamp=\"1773480413589\" level=\"INFO\" thread=\"main\"><log4j:message>&lt;&lt;&lt;&lt;&lt;&lt;]]&gt;</log4j:message><log4j:properties><log4j:data name=\"log4japp\" value=\"MyApp.exe\" /><log4j:data name=\"log4net:HostName\" value=\"web01\" /><log4j:data name=\"log4jmachinename\" value=\"web01\" /><log4j:data name=\"log4net:UserName\" value=\"root\" /></log4j:properties></log4j:event>\n<log4j:event logger=\"Shop.Api\" timestamp=\"1773480413589\" level=\"INFO\" thread=\"main\"><log4j:message><![CDATA[<<<<<<<<]]]></log4j:message><log4j:properties><log4j:data name=\"log4japp\" value=\"MyApp.exe\" /><log4j:data name=\"log4net:HostName\" value=\"web01\" /><log4j:data name=\"log4jmachinename\" value=\"web01\" /><log4j:data name=\"log4net:UserName\" value=\"root\" /></log4j:properties></log4j:event>\n<log4j:event logger=\"Shop.Api\" timestamp=\"1773480413589\" level=\"INFO\" thread=\"main\"><log4j:message>q\"'</log4j:message><log4j:properties><log4j:data name=\"log4japp\" value=\"MyApp.exe\" /><log4j:data name=\"log4net:HostName\" value=\"web01\" /><log4j:data name=\"log4jmachinename\" value=\"web01\" /><log4j:data name=\"log4net:UserName\" value=\"root\" /></log4j:properties></log4j:event>\n<log4j:event logger=\"Shop.Api\" timestamp=\"1773480413589\" level=\"INFO\" thread=\"main\"><log4j:message>ctl??</log4j:message><log4j:properties><log4j:data name=\"log4japp\" value=\"MyApp.exe\" /><log4j:data name=\"log4net:HostName\" value=\"web01\" /><log4j:data name=\"log4jmachinename\" value=\"web01\" /><log4j:data name=\"log4net:UserName\" value=\"root\" /></log4j:properties></log4j:event>\n<log4j:event logger=\"Shop.Api\" timestamp=\"1773480413589\" level=\"INFO\" thread=\"main\"><log4j:message>???</log4j:message><log4j:properties><log4j:data name=\"log4japp\" value=\"MyApp.exe\" /><log4j:data name=\"log4net:HostName\" value=\"web01\" /><log4j:data name=\"log4jmachinename\" value=\"web01\" /><log4j:data name=\"log4net:UserName\" value=\"root\" /></log4j:properties></log4j:event>\n<log4j:event logger=\"Shop.Api\" timestamp=\"1773480413589\" level=\"INFO\" thread=\"main\"><log4j:message>line\r\nend\n</log4j:message><log4j:properties><log4j:data name=\"log4japp\" value=\"MyApp.exe\" /><log4j:data name=\"log4net:HostName\" value=\"web01\" /><log4j:data name=\"log4jmachinename\" value=\"web01\" /><log4j:data name=\"log4net:UserName\" value=\"root\" /></log4j:properties></log4j:event>\n<log4j:event logger=\"Shop.Api\" timestamp=\"1773480413589\" level=\"INFO\" thread=\"main\"><log4j:message> </log4j:message><log4j:properties><log4j:data name=\"log4japp\" value=\"MyApp.exe\" /><log4j:data name=\"log4net:HostName\" value=\"web01\" /><log4j:data name=\"log4jmachinename\" value=\"web01\" /><log4j:data name=\"log4net:UserName\" value=\"root\" /></log4j:properties></log4j:event>\n<log4j:event logger=\"Shop.Api\" timestamp=\"1773480413589\" level=\"INFO\" thread=\"main\"><log4j:message /><log4j:properties><log4j:data name=\"log4japp\" value=\"MyApp.exe\" /><log4j:data name=\"log4net:HostName\" value=\"web01\" /><log4j:data name=\"log4jmachinename\" value=\"web01\" /><log4j:data name=\"log4net:UserName\" value=\"root\" /></log4j:properties></log4j:event>\n"
    2.0.13-netfx 2.0.8..2.0.12-net:
      stdout: ""
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (ArgumentException)"
    2.0.17..3.1.0-net:
      stdout: |
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message>a&lt;b</log4j:message><log4j:properties><log4j:data name="log4net:UserName" value="root" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /></log4j:properties></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message><![CDATA[<<<<<<<]]></log4j:message><log4j:properties><log4j:data name="log4net:UserName" value="root" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /></log4j:properties></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message>&amp;&amp;&amp;&amp;&amp; ]]&gt; x</log4j:message><log4j:properties><log4j:data name="log4net:UserName" value="root" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /></log4j:properties></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message>&lt;&lt;&lt;&lt;&lt;&lt;]]&gt;</log4j:message><log4j:properties><log4j:data name="log4net:UserName" value="root" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /></log4j:properties></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message><![CDATA[<<<<<<<<]]]></log4j:message><log4j:properties><log4j:data name="log4net:UserName" value="root" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /></log4j:properties></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message>q"'</log4j:message><log4j:properties><log4j:data name="log4net:UserName" value="root" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /></log4j:properties></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message>ctl??</log4j:message><log4j:properties><log4j:data name="log4net:UserName" value="root" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /></log4j:properties></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message>???</log4j:message><log4j:properties><log4j:data name="log4net:UserName" value="root" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /></log4j:properties></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message>line
        end
        </log4j:message><log4j:properties><log4j:data name="log4net:UserName" value="root" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /></log4j:properties></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message> </log4j:message><log4j:properties><log4j:data name="log4net:UserName" value="root" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /></log4j:properties></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message></log4j:message><log4j:properties><log4j:data name="log4net:UserName" value="root" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /></log4j:properties></log4j:event>
    3.5.0..3.6.0-netfx:
      stdout: "<log4j:event logger=\"Shop.Api\" timestamp=\"1773480413589\" level=\"INFO\" thread=\"main\"><log4j:message>a&lt;b</log4j:message><log4j:properties><log4j:data name=\"log4net:HostName\" value=\"web01\" /><log4j:data name=\"log4jmachinename\" value=\"web01\" /><log4j:data name=\"log4japp\" value=\"MyApp.exe\" /><log4j:data name=\"log4net:UserName\" value=\"root\" /></log4j:properties></log4j:event>\n<log4j:event logger=\"Shop.Api\" timestamp=\"1773480413589\" level=\"INFO\" thread=\"main\"><log4j:message><![CDATA[<<<<<<<]]></log4j:message><log4j:properties><log4j:data name=\"log4net:HostName\" value=\"web01\" /><log4j:data name=\"log4jmachinename\" value=\"web01\" /><log4j:data name=\"log4japp\" value=\"MyApp.exe\" /><log4j:data name=\"log4net:UserName\" value=\"root\" /></log4j:properties></log4j:event>\n<log4j:event logger=\"Shop.Api\" timestamp=\"1773480413589\" level=\"INFO\" thread=\"main\"><log4j:message>&amp;&amp;&amp;&amp;&amp; ]]&gt; x</log4j:message><log4j:properties><log4j:data name=\"log4net:HostName\" value=\"web01\" /><log4j:data name=\"log4jmachinename\" value=\"web01\" /><log4j:data name=\"log4japp\" value=\"MyApp.exe\" /><log4j:data name=\"log4net:UserName\" value=\"root\" /></log4j:properties></log4j:event>\n<log4j:event logger=\"Shop.Api\" timestamp=\"1773480413589\" level=\"INFO\" thread=\"main\"><log4j:message>&lt;&lt;&lt;&lt;&lt;&lt;]]&gt;</log4j:message><log4j:properties><log4j:data name=\"log4net:HostName\" value=\"web01\" /><log4j:data name=\"log4jmachinename\" value=\"web01\" /><log4j:data name=\"log4japp\" value=\"MyApp.exe\" /><log4j:data name=\"log4net:UserName\" value=\"root\" /></log4j:properties></log4j:event>\n<log4j:event logger=\"Shop.Api\" timestamp=\"1773480413589\" level=\"INFO\" thread=\"main\"><log4j:message><![CDATA[<<<<<<<<]]]></log4j:message><log4j:properties><log4j:data name=\"log4net:HostName\" value=\"web01\" /><log4j:data name=\"log4jmachinename\" value=\"web01\" /><log4j:data name=\"log4japp\" value=\"MyApp.exe\" /><log4j:data name=\"log4net:UserName\" value=\"root\" /></log4j:properties></log4j:event>\n<log4j:event logger=\"Shop.Api\" timestamp=\"1773480413589\" level=\"INFO\" thread=\"main\"><log4j:message>q\"'</log4j:message><log4j:properties><log4j:data name=\"log4net:HostName\" value=\"web01\" /><log4j:data name=\"log4jmachinename\" value=\"web01\" /><log4j:data name=\"log4japp\" value=\"MyApp.exe\" /><log4j:data name=\"log4net:UserName\" value=\"root\" /></log4j:properties></log4j:event>\n<log4j:event logger=\"Shop.Api\" timestamp=\"1773480413589\" level=\"INFO\" thread=\"main\"><log4j:message>ctl??</log4j:message><log4j:properties><log4j:data name=\"log4net:HostName\" value=\"web01\" /><log4j:data name=\"log4jmachinename\" value=\"web01\" /><log4j:data name=\"log4japp\" value=\"MyApp.exe\" /><log4j:data name=\"log4net:UserName\" value=\"root\" /></log4j:properties></log4j:event>\n<log4j:event logger=\"Shop.Api\" timestamp=\"1773480413589\" level=\"INFO\" thread=\"main\"><log4j:message>😀?</log4j:message><log4j:properties><log4j:data name=\"log4net:HostName\" value=\"web01\" /><log4j:data name=\"log4jmachinename\" value=\"web01\" /><log4j:data name=\"log4japp\" value=\"MyApp.exe\" /><log4j:data name=\"log4net:UserName\" value=\"root\" /></log4j:properties></log4j:event>\n<log4j:event logger=\"Shop.Api\" timestamp=\"1773480413589\" level=\"INFO\" thread=\"main\"><log4j:message>line\r\nend\n</log4j:message><log4j:properties><log4j:data name=\"log4net:HostName\" value=\"web01\" /><log4j:data name=\"log4jmachinename\" value=\"web01\" /><log4j:data name=\"log4japp\" value=\"MyApp.exe\" /><log4j:data name=\"log4net:UserName\" value=\"root\" /></log4j:properties></log4j:event>\n<log4j:event logger=\"Shop.Api\" timestamp=\"1773480413589\" level=\"INFO\" thread=\"main\"><log4j:message> </log4j:message><log4j:properties><log4j:data name=\"log4net:HostName\" value=\"web01\" /><log4j:data name=\"log4jmachinename\" value=\"web01\" /><log4j:data name=\"log4japp\" value=\"MyApp.exe\" /><log4j:data name=\"log4net:UserName\" value=\"root\" /></log4j:properties></log4j:event>\n<log4j:event logger=\"Shop.Api\" timestamp=\"1773480413589\" level=\"INFO\" thread=\"main\"><log4j:message /><log4j:properties><log4j:data name=\"log4net:HostName\" value=\"web01\" /><log4j:data name=\"log4jmachinename\" value=\"web01\" /><log4j:data name=\"log4japp\" value=\"MyApp.exe\" /><log4j:data name=\"log4net:UserName\" value=\"root\" /></log4j:properties></log4j:event>\n"
    3.5.0..3.6.0-net:
      stdout: |
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message>a&lt;b</log4j:message><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message><![CDATA[<<<<<<<]]></log4j:message><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message>&amp;&amp;&amp;&amp;&amp; ]]&gt; x</log4j:message><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message>&lt;&lt;&lt;&lt;&lt;&lt;]]&gt;</log4j:message><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message><![CDATA[<<<<<<<<]]]></log4j:message><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message>q"'</log4j:message><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message>ctl??</log4j:message><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message>😀?</log4j:message><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message>line
        end
        </log4j:message><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message> </log4j:message><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message></log4j:message><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>
    2.0.13-net:
      stdout: |
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message>a&lt;b</log4j:message><log4j:properties><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:Identity" value="" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message><![CDATA[<<<<<<<]]></log4j:message><log4j:properties><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:Identity" value="" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message>&amp;&amp;&amp;&amp;&amp; ]]&gt; x</log4j:message><log4j:properties><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:Identity" value="" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message>&lt;&lt;&lt;&lt;&lt;&lt;]]&gt;</log4j:message><log4j:properties><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:Identity" value="" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message><![CDATA[<<<<<<<<]]]></log4j:message><log4j:properties><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:Identity" value="" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message>q"'</log4j:message><log4j:properties><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:Identity" value="" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message>ctl??</log4j:message><log4j:properties><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:Identity" value="" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message>???</log4j:message><log4j:properties><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:Identity" value="" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message>line
        end
        </log4j:message><log4j:properties><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:Identity" value="" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message> </log4j:message><log4j:properties><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:Identity" value="" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message></log4j:message><log4j:properties><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:Identity" value="" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>

log4j-contexts:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.XmlLayoutSchemaLog4j"><locationInfo value="true" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  host: {timeZone: America/St_Johns}
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x, thread: worker, properties: {user: ada}, logicalProperties: {req: "7"}, globalProperties: {site: eu}, ndc: [a, b], stacks: {s: ["1", "2"]}}}
    - {log: {logger: A<B>", level: INFO, message: y, thread: t	1, properties: {k<: "v\"\n\u0001"}}}
    - {log: {logger: Shop.Api, level: ERROR, message: failed, exception: {type: System.InvalidOperationException, message: no stock, stackTrace: "   at Shop.Api.Post()"}}}
  expected:
    2.0.3..2.0.12-netfx:
      stdout: |
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="worker"><log4j:message>x</log4j:message><log4j:NDC>a b</log4j:NDC><log4j:properties><log4j:data name="s" value="1 2" /><log4j:data name="user" value="ada" /><log4j:data name="req" value="7" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="site" value="eu" /><log4j:data name="log4net:Identity" value="" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /><log4j:data name="NDC" value="a b" /></log4j:properties><log4j:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4j:event>
        <log4j:event logger="A&lt;B&gt;&quot;" timestamp="1773480413589" level="INFO" thread="t	1"><log4j:message>y</log4j:message><log4j:properties><log4j:data name="k&lt;" value="v&quot;&#xA;&#x1;" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4net:Identity" value="" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties><log4j:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="ERROR" thread="main"><log4j:message>failed</log4j:message><log4j:properties><log4j:data name="log4net:UserName" value="root" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:Identity" value="" /></log4j:properties><log4j:throwable>System.InvalidOperationException: no stock
           at Shop.Api.Post()</log4j:throwable><log4j:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4j:event>
    2.0.0-netfx 2.0.17..3.1.0-netfx:
      stdout: |
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="worker"><log4j:message>x</log4j:message><log4j:NDC>a b</log4j:NDC><log4j:properties><log4j:data name="s" value="1 2" /><log4j:data name="user" value="ada" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="site" value="eu" /><log4j:data name="req" value="7" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /><log4j:data name="NDC" value="a b" /></log4j:properties><log4j:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4j:event>
        <log4j:event logger="A&lt;B&gt;&quot;" timestamp="1773480413589" level="INFO" thread="t	1"><log4j:message>y</log4j:message><log4j:properties><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="k&lt;" value="v&quot;&#xA;&#x1;" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties><log4j:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="ERROR" thread="main"><log4j:message>failed</log4j:message><log4j:properties><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties><log4j:throwable>System.InvalidOperationException: no stock
           at Shop.Api.Post()</log4j:throwable><log4j:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4j:event>
    2.0.13-netfx 2.0.8..2.0.12-net:
      stdout: ""
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (ArgumentException)"
    3.5.0..3.6.0-netfx:
      stdout: |
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="worker"><log4j:message>x</log4j:message><log4j:NDC>a b</log4j:NDC><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="site" value="eu" /><log4j:data name="user" value="ada" /><log4j:data name="NDC" value="a b" /><log4j:data name="s" value="1 2" /><log4j:data name="req" value="7" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties><log4j:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4j:event>
        <log4j:event logger="A&lt;B&gt;&quot;" timestamp="1773480413589" level="INFO" thread="t	1"><log4j:message>y</log4j:message><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="k&lt;" value="v&quot;&#xA;?" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties><log4j:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="ERROR" thread="main"><log4j:message>failed</log4j:message><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties><log4j:throwable>System.InvalidOperationException: no stock
           at Shop.Api.Post()</log4j:throwable><log4j:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4j:event>
    2.0.17-net 3.1.0-net:
      stdout: |
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="worker" xmlns:log4j="log4net"><log4j:message>x</log4j:message><log4j:NDC>a b</log4j:NDC><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="req" value="7" /><log4j:data name="log4net:UserName" value="root" /><log4j:data name="s" value="1 2" /><log4j:data name="site" value="eu" /><log4j:data name="user" value="ada" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="NDC" value="a b" /></log4j:properties><log4j:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="ERROR" thread="main" xmlns:log4j="log4net"><log4j:message>failed</log4j:message><log4j:properties><log4j:data name="log4net:UserName" value="root" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /></log4j:properties><log4j:throwable>System.InvalidOperationException: no stock
           at Shop.Api.Post()</log4j:throwable><log4j:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4j:event>
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (ArgumentException)"
    3.5.0..3.6.0-net:
      stdout: |
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="worker" xmlns:log4j="log4net"><log4j:message>x</log4j:message><log4j:NDC>a b</log4j:NDC><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="site" value="eu" /><log4j:data name="user" value="ada" /><log4j:data name="NDC" value="a b" /><log4j:data name="s" value="1 2" /><log4j:data name="req" value="7" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties><log4j:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4j:event>
        <log4j:event logger="A&lt;B&gt;&quot;" timestamp="1773480413589" level="INFO" thread="t&#x9;1" xmlns:log4j="log4net"><log4j:message>y</log4j:message><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="k&lt;" value="v&quot;&#xA;?" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties><log4j:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="ERROR" thread="main" xmlns:log4j="log4net"><log4j:message>failed</log4j:message><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties><log4j:throwable>System.InvalidOperationException: no stock
           at Shop.Api.Post()</log4j:throwable><log4j:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4j:event>
    2.0.13-net:
      stdout: |
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="worker" xmlns:log4j="log4net"><log4j:message>x</log4j:message><log4j:NDC>a b</log4j:NDC><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="NDC" value="a b" /><log4j:data name="log4net:UserName" value="root" /><log4j:data name="user" value="ada" /><log4j:data name="log4net:Identity" value="" /><log4j:data name="site" value="eu" /><log4j:data name="s" value="1 2" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="req" value="7" /></log4j:properties><log4j:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="ERROR" thread="main" xmlns:log4j="log4net"><log4j:message>failed</log4j:message><log4j:properties><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:Identity" value="" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties><log4j:throwable>System.InvalidOperationException: no stock
           at Shop.Api.Post()</log4j:throwable><log4j:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4j:event>
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (ArgumentException)"
    3.0.3-net:
      stdout: |
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="worker" xmlns:log4j="log4net"><log4j:message>x</log4j:message><log4j:NDC>a b</log4j:NDC><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="site" value="eu" /><log4j:data name="user" value="ada" /><log4j:data name="NDC" value="a b" /><log4j:data name="s" value="1 2" /><log4j:data name="req" value="7" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties><log4j:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="ERROR" thread="main" xmlns:log4j="log4net"><log4j:message>failed</log4j:message><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties><log4j:data>System.InvalidOperationException: no stock
           at Shop.Api.Post()</log4j:data><log4j:locationInfo class="Com.Foo.Bar" method="DoIt" file="/src/Bar.cs" line="42" /></log4j:event>
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (ArgumentException)"

log4j-replacement:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.XmlLayoutSchemaLog4j"><invalidCharReplacement value="[$0]" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: "a\u0001b"}}
  expected:
    2.0.13-netfx 2.0.8..3.1.0-net:
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (ArgumentException)"
    2.0.3..2.0.12-netfx:
      stdout: |
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main"><log4j:message>a[&#x1;]b</log4j:message><log4j:properties><log4j:data name="log4net:UserName" value="root" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:Identity" value="" /></log4j:properties></log4j:event>
      errors: []
    2.0.0-netfx 2.0.17..3.1.0-netfx:
      stdout: |
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main"><log4j:message>a[&#x1;]b</log4j:message><log4j:properties><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>
      errors: []
    3.5.0..3.6.0-netfx:
      stdout: |
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main"><log4j:message>a[$0]b</log4j:message><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>
      errors: []
    3.5.0..3.6.0-net:
      stdout: |
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message>a[$0]b</log4j:message><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>
      errors: []

log4j-behind-a-buffer:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <fix value="Message" />
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.XmlLayoutSchemaLog4j" />
      </appender>
      <root><level value="ALL" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x, thread: worker, properties: {user: ada}, logicalProperties: {req: "7"}, globalProperties: {site: eu}, ndc: [a, b]}}
    - {log: {logger: Shop.Api, level: ERROR, message: failed, exception: {type: System.InvalidOperationException, message: no stock, stackTrace: "   at Shop.Api.Post()"}}}
  expected:
    2.0.3..2.0.10-netfx:
      stdout: |
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread=""><log4j:message>x</log4j:message><log4j:properties><log4j:data name="log4net:UserName" value="(null)" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:Identity" value="(null)" /></log4j:properties></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="ERROR" thread=""><log4j:message>failed</log4j:message><log4j:properties><log4j:data name="log4net:UserName" value="(null)" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:Identity" value="(null)" /></log4j:properties></log4j:event>
    2.0.13-netfx 2.0.8..2.0.12-net:
      stdout: ""
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in Bulk DoAppend (ArgumentException)"
    2.0.17..3.1.0-netfx:
      stdout: |
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread=""><log4j:message>x</log4j:message><log4j:properties><log4j:data name="log4net:UserName" value="root" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /></log4j:properties></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="ERROR" thread=""><log4j:message>failed</log4j:message><log4j:properties><log4j:data name="log4net:UserName" value="root" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /></log4j:properties></log4j:event>
    2.0.17..3.1.0-net:
      stdout: |
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="" xmlns:log4j="log4net"><log4j:message>x</log4j:message><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="ERROR" thread="" xmlns:log4j="log4net"><log4j:message>failed</log4j:message><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>
    3.5.0..3.6.0-netfx:
      stdout: |
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO"><log4j:message>x</log4j:message><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="ERROR"><log4j:message>failed</log4j:message><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>
    3.5.0..3.6.0-net:
      stdout: |
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" xmlns:log4j="log4net"><log4j:message>x</log4j:message><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="ERROR" xmlns:log4j="log4net"><log4j:message>failed</log4j:message><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>
    2.0.0-netfx:
      stdout: |
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread=""><log4j:message>x</log4j:message><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /></log4j:properties></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="ERROR" thread=""><log4j:message>failed</log4j:message><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /></log4j:properties></log4j:event>
    2.0.12-netfx:
      stdout: |
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread=""><log4j:message>x</log4j:message><log4j:properties><log4j:data name="log4net:UserName" value="root" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:Identity" value="(null)" /></log4j:properties></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="ERROR" thread=""><log4j:message>failed</log4j:message><log4j:properties><log4j:data name="log4net:UserName" value="root" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:Identity" value="(null)" /></log4j:properties></log4j:event>
    2.0.13-net:
      stdout: |
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="" xmlns:log4j="log4net"><log4j:message>x</log4j:message><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:Identity" value="(null)" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="ERROR" thread="" xmlns:log4j="log4net"><log4j:message>failed</log4j:message><log4j:properties><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:Identity" value="(null)" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>

xml-base64:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.XmlLayout"><prefix value="" /><base64EncodeMessage value="true" /><base64EncodeProperties value="true" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: "café\u0001", thread: worker, properties: {user: ada}, logicalProperties: {req: "7"}, globalProperties: {site: eu}, ndc: [a, b]}}
    - {log: {logger: Shop.Api, level: INFO, message: ""}}
    - {log: {logger: Shop.Api, level: ERROR, message: failed, exception: {type: System.InvalidOperationException, message: no stock, stackTrace: "   at Shop.Api.Post()"}}}
  expected:
    2.0.0-netfx 2.0.17..3.6.0-netfx:
      stdout: |
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="worker" domain="MyApp.exe" username="root"><message>Y2Fmw6kB</message><properties><data name="NDC" value="YSBi" /><data name="req" value="Nw==" /><data name="log4net:HostName" value="d2ViMDE=" /><data name="site" value="ZXU=" /><data name="user" value="YWRh" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message /><properties><data name="log4net:HostName" value="d2ViMDE=" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="ERROR" thread="main" domain="MyApp.exe" username="root"><message>ZmFpbGVk</message><properties><data name="log4net:HostName" value="d2ViMDE=" /></properties><exception>System.InvalidOperationException: no stock
           at Shop.Api.Post()</exception></event>
    2.0.3..2.0.13-netfx:
      stdout: |
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="worker" domain="MyApp.exe" username="root"><message>Y2Fmw6kB</message><properties><data name="user" value="YWRh" /><data name="req" value="Nw==" /><data name="log4net:HostName" value="d2ViMDE=" /><data name="site" value="ZXU=" /><data name="log4net:Identity" value="" /><data name="log4net:UserName" value="cm9vdA==" /><data name="NDC" value="YSBi" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message /><properties><data name="log4net:UserName" value="cm9vdA==" /><data name="log4net:HostName" value="d2ViMDE=" /><data name="log4net:Identity" value="" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="ERROR" thread="main" domain="MyApp.exe" username="root"><message>ZmFpbGVk</message><properties><data name="log4net:UserName" value="cm9vdA==" /><data name="log4net:HostName" value="d2ViMDE=" /><data name="log4net:Identity" value="" /></properties><exception>System.InvalidOperationException: no stock
           at Shop.Api.Post()</exception></event>
    2.0.17..3.6.0-net:
      stdout: |
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="worker" domain="MyApp.exe" username="root"><message>Y2Fmw6kB</message><properties><data name="user" value="YWRh" /><data name="log4net:HostName" value="d2ViMDE=" /><data name="req" value="Nw==" /><data name="NDC" value="YSBi" /><data name="site" value="ZXU=" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message></message><properties><data name="log4net:HostName" value="d2ViMDE=" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="ERROR" thread="main" domain="MyApp.exe" username="root"><message>ZmFpbGVk</message><properties><data name="log4net:HostName" value="d2ViMDE=" /></properties><exception>System.InvalidOperationException: no stock
           at Shop.Api.Post()</exception></event>
    2.0.12..2.0.13-net:
      stdout: |
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="worker" domain="MyApp.exe" username="root"><message>Y2Fmw6kB</message><properties><data name="log4net:UserName" value="cm9vdA==" /><data name="log4net:Identity" value="" /><data name="req" value="Nw==" /><data name="NDC" value="YSBi" /><data name="user" value="YWRh" /><data name="log4net:HostName" value="d2ViMDE=" /><data name="site" value="ZXU=" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message></message><properties><data name="log4net:Identity" value="" /><data name="log4net:HostName" value="d2ViMDE=" /><data name="log4net:UserName" value="cm9vdA==" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="ERROR" thread="main" domain="MyApp.exe" username="root"><message>ZmFpbGVk</message><properties><data name="log4net:Identity" value="" /><data name="log4net:HostName" value="d2ViMDE=" /><data name="log4net:UserName" value="cm9vdA==" /></properties><exception>System.InvalidOperationException: no stock
           at Shop.Api.Post()</exception></event>
    2.0.8-net:
      stdout: |
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="worker" domain="NOT AVAILABLE" identity="NOT AVAILABLE" username="NOT AVAILABLE"><message>Y2Fmw6kB</message><properties><data name="log4net:UserName" value="Tk9UIEFWQUlMQUJMRQ==" /><data name="log4net:Identity" value="Tk9UIEFWQUlMQUJMRQ==" /><data name="user" value="YWRh" /><data name="site" value="ZXU=" /><data name="NDC" value="YSBi" /><data name="req" value="Nw==" /><data name="log4net:HostName" value="d2ViMDE=" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="NOT AVAILABLE" identity="NOT AVAILABLE" username="NOT AVAILABLE"><message></message><properties><data name="log4net:UserName" value="Tk9UIEFWQUlMQUJMRQ==" /><data name="log4net:HostName" value="d2ViMDE=" /><data name="log4net:Identity" value="Tk9UIEFWQUlMQUJMRQ==" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="ERROR" thread="main" domain="NOT AVAILABLE" identity="NOT AVAILABLE" username="NOT AVAILABLE"><message>ZmFpbGVk</message><properties><data name="log4net:UserName" value="Tk9UIEFWQUlMQUJMRQ==" /><data name="log4net:HostName" value="d2ViMDE=" /><data name="log4net:Identity" value="Tk9UIEFWQUlMQUJMRQ==" /></properties><exception>System.InvalidOperationException: no stock
           at Shop.Api.Post()</exception></event>
    2.0.10-net:
      stdout: ""
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

xml-own-prefix:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.XmlLayout"><prefix value="app" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: ERROR, message: failed, exception: {type: System.InvalidOperationException, message: no stock, stackTrace: "   at Shop.Api.Post()"}}}
  expected:
    2.0.0-netfx 2.0.17..3.6.0-netfx:
      stdout: |
        <app:event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="ERROR" thread="main" domain="MyApp.exe" username="root"><app:message>failed</app:message><app:properties><app:data name="log4net:HostName" value="web01" /></app:properties><app:exception>System.InvalidOperationException: no stock
           at Shop.Api.Post()</app:exception></app:event>
    2.0.3..2.0.13-netfx:
      stdout: |
        <app:event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="ERROR" thread="main" domain="MyApp.exe" username="root"><app:message>failed</app:message><app:properties><app:data name="log4net:UserName" value="root" /><app:data name="log4net:HostName" value="web01" /><app:data name="log4net:Identity" value="" /></app:properties><app:exception>System.InvalidOperationException: no stock
           at Shop.Api.Post()</app:exception></app:event>
    2.0.17..3.6.0-net:
      stdout: |
        <app:event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="ERROR" thread="main" domain="MyApp.exe" username="root" xmlns:app="app"><app:message>failed</app:message><app:properties><app:data name="log4net:HostName" value="web01" /></app:properties><app:exception>System.InvalidOperationException: no stock
           at Shop.Api.Post()</app:exception></app:event>
    2.0.8..2.0.13-net:
      stdout: ""
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (ArgumentException)"

xml-header-in-a-file:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.xml" />
        <layout type="log4net.Layout.XmlLayout"><prefix value="" /><header value="&lt;events>" /><footer value="&lt;/events>" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x}}
    - {restart: clean}
    - {log: {logger: Shop.Api, level: INFO, message: y}}
  expected:
    2.0.0-netfx 2.0.17..3.6.0-netfx 2.0.17..3.6.0-net:
      files:
        /app/a.xml: |-
          <events><event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>x</message><properties><data name="log4net:HostName" value="web01" /></properties></event>
          </events><events><event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>y</message><properties><data name="log4net:HostName" value="web01" /></properties></event>
          </events>
    2.0.3..2.0.13-netfx 2.0.12..2.0.13-net:
      files:
        /app/a.xml: |-
          <events><event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>x</message><properties><data name="log4net:UserName" value="root" /><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="" /></properties></event>
          </events><events><event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>y</message><properties><data name="log4net:UserName" value="root" /><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="" /></properties></event>
          </events>
    2.0.8-net:
      files:
        /app/a.xml: |-
          <events><event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="NOT AVAILABLE" identity="NOT AVAILABLE" username="NOT AVAILABLE"><message>x</message><properties><data name="log4net:UserName" value="NOT AVAILABLE" /><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="NOT AVAILABLE" /></properties></event>
          </events><events><event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="NOT AVAILABLE" identity="NOT AVAILABLE" username="NOT AVAILABLE"><message>y</message><properties><data name="log4net:UserName" value="NOT AVAILABLE" /><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="NOT AVAILABLE" /></properties></event>
          </events>
    2.0.10-net:
      files:
        /app/a.xml: <events><event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" /></events><events><event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" /></events>
      errors:
        - "[FileAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

xml-exception-added-again:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.XmlLayout"><prefix value="" /><ignoresException value="true" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: ERROR, message: failed, exception: {type: System.InvalidOperationException, message: no stock, stackTrace: "   at Shop.Api.Post()"}}}
  expected:
    2.0.0-netfx 2.0.17..3.6.0-netfx 2.0.17..3.6.0-net:
      stdout: |
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="ERROR" thread="main" domain="MyApp.exe" username="root"><message>failed</message><properties><data name="log4net:HostName" value="web01" /></properties><exception>System.InvalidOperationException: no stock
           at Shop.Api.Post()</exception></event>
        System.InvalidOperationException: no stock
           at Shop.Api.Post()
    2.0.3..2.0.13-netfx 2.0.12..2.0.13-net:
      stdout: |
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="ERROR" thread="main" domain="MyApp.exe" username="root"><message>failed</message><properties><data name="log4net:UserName" value="root" /><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="" /></properties><exception>System.InvalidOperationException: no stock
           at Shop.Api.Post()</exception></event>
        System.InvalidOperationException: no stock
           at Shop.Api.Post()
    2.0.8-net:
      stdout: |
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="ERROR" thread="main" domain="NOT AVAILABLE" identity="NOT AVAILABLE" username="NOT AVAILABLE"><message>failed</message><properties><data name="log4net:UserName" value="NOT AVAILABLE" /><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="NOT AVAILABLE" /></properties><exception>System.InvalidOperationException: no stock
           at Shop.Api.Post()</exception></event>
        System.InvalidOperationException: no stock
           at Shop.Api.Post()
    2.0.10-net:
      stdout: ""
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

xml-whole-second:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.XmlLayout"><prefix value="" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  host: {start: 2026-07-01T00:00:00.000Z}
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x}, repeat: 2, every: 500}
  expected:
    2.0.0-netfx 2.0.17..3.6.0-netfx 2.0.17..3.6.0-net:
      stdout: |
        <event logger="Shop.Api" timestamp="2026-07-01T00:00:00+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>x</message><properties><data name="log4net:HostName" value="web01" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-07-01T00:00:00.5+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>x</message><properties><data name="log4net:HostName" value="web01" /></properties></event>
    2.0.3..2.0.13-netfx 2.0.12..2.0.13-net:
      stdout: |
        <event logger="Shop.Api" timestamp="2026-07-01T00:00:00+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>x</message><properties><data name="log4net:UserName" value="root" /><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-07-01T00:00:00.5+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message>x</message><properties><data name="log4net:UserName" value="root" /><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="" /></properties></event>
    2.0.8-net:
      stdout: |
        <event logger="Shop.Api" timestamp="2026-07-01T00:00:00+00:00" level="INFO" thread="main" domain="NOT AVAILABLE" identity="NOT AVAILABLE" username="NOT AVAILABLE"><message>x</message><properties><data name="log4net:UserName" value="NOT AVAILABLE" /><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="NOT AVAILABLE" /></properties></event>
        <event logger="Shop.Api" timestamp="2026-07-01T00:00:00.5+00:00" level="INFO" thread="main" domain="NOT AVAILABLE" identity="NOT AVAILABLE" username="NOT AVAILABLE"><message>x</message><properties><data name="log4net:UserName" value="NOT AVAILABLE" /><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="NOT AVAILABLE" /></properties></event>
    2.0.10-net:
      stdout: ""
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

log4j-other-version:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.XmlLayoutSchemaLog4j"><version value="1.3" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x}}
  expected:
    2.0.0-netfx 2.0.17..3.6.0-netfx:
      stdout: |
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main"><log4j:message>x</log4j:message><log4j:properties><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>
      errors:
        - Failed to set parameter [Version] on object [log4net.Layout.XmlLayoutSchemaLog4j] using value [1.3] (ArgumentException)
    2.0.3..2.0.12-netfx:
      stdout: |
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main"><log4j:message>x</log4j:message><log4j:properties><log4j:data name="log4net:UserName" value="root" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:Identity" value="" /></log4j:properties></log4j:event>
    2.0.17..3.6.0-net:
      stdout: |
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message>x</log4j:message><log4j:properties><log4j:data name="log4net:UserName" value="root" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /></log4j:properties></log4j:event>
    2.0.13-netfx 2.0.8..2.0.12-net:
      stdout: ""
    2.0.13-net:
      stdout: |
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message>x</log4j:message><log4j:properties><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:Identity" value="" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>

log4j-adds-properties-that-others-see:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.XmlLayoutSchemaLog4j" />
      </appender>
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%property{log4japp} %property{log4jmachinename}%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x}}
  expected:
    2.0.0-netfx 2.0.17..3.6.0-netfx:
      stdout: |
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main"><log4j:message>x</log4j:message><log4j:properties><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>
        MyApp.exe web01
    2.0.3..2.0.12-netfx:
      stdout: |
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main"><log4j:message>x</log4j:message><log4j:properties><log4j:data name="log4net:UserName" value="root" /><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:Identity" value="" /></log4j:properties></log4j:event>
        MyApp.exe web01
    2.0.17..3.6.0-net:
      stdout: |
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message>x</log4j:message><log4j:properties><log4j:data name="log4net:UserName" value="root" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4japp" value="MyApp.exe" /></log4j:properties></log4j:event>
        MyApp.exe web01
    2.0.13-netfx 2.0.12-net:
      stdout: |
        MyApp.exe web01
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (ArgumentException)"
    2.0.8-net:
      stdout: |
        NOT AVAILABLE web01
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (ArgumentException)"
    2.0.10-net:
      stdout: ""
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"
    2.0.13-net:
      stdout: |
        <log4j:event logger="Shop.Api" timestamp="1773480413589" level="INFO" thread="main" xmlns:log4j="log4net"><log4j:message>x</log4j:message><log4j:properties><log4j:data name="log4japp" value="MyApp.exe" /><log4j:data name="log4net:HostName" value="web01" /><log4j:data name="log4jmachinename" value="web01" /><log4j:data name="log4net:Identity" value="" /><log4j:data name="log4net:UserName" value="root" /></log4j:properties></log4j:event>
        MyApp.exe web01
