debug-string:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.OutputDebugStringAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows, baseDirectory: C:\app}
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: "two\nlines"}}
    - {log: {logger: Shop.Api, level: INFO, message: "cr\r\nlf\rend"}}
    - {log: {logger: Shop.Api, level: INFO, message: ""}}
    - {log: {logger: Shop.Api, level: INFO, message: café 订单 😀}}
    - {log: {logger: Shop.Api, level: INFO, message: "tab\tbell\u0007esc\u001b[31m"}}
    - {log: {logger: Shop.Api, level: INFO, message: 100% <b> & "q"}}
    - {log: {logger: Shop.Api, level: INFO, message: "a\u0000b"}}
    - {log: {logger: Shop.Api, level: ERROR, message: failed, exception: {type: System.Exception, message: no stock}}}
  expected:
    2.0.0..3.1.0-netfx 2.0.8..3.1.0-net:
      sent:
        - {appender: A, text: "INFO two\nlines\r\n"}
        - {appender: A, text: "INFO cr\r\nlf\rend\r\n"}
        - {appender: A, text: "INFO \r\n"}
        - {appender: A, text: "INFO café 订单 😀\r\n"}
        - {appender: A, text: "INFO tab\tbell\u0007esc\u001b[31m\r\n"}
        - {appender: A, text: "INFO 100% <b> & \"q\"\r\n"}
        - {appender: A, text: INFO a}
        - {appender: A, text: "ERROR failed\r\nSystem.Exception: no stock\r\n"}
    3.5.0..3.6.0-netfx 3.5.0..3.6.0-net:
      sent:
        - {appender: A, text: "INFO two\nlines\r\n"}
        - {appender: A, text: "INFO cr\r\nlf\rend\r\n"}
        - {appender: A, text: "INFO \r\n"}
        - {appender: A, text: "INFO café 订单 😀\r\n"}
        - {appender: A, text: "INFO tab\tbell\u0007esc\u001b[31m\r\n"}
        - {appender: A, text: "INFO 100% <b> & \"q\"\r\n"}
        - {appender: A, text: "INFO a\\0b\r\n"}
        - {appender: A, text: "ERROR failed\r\nSystem.Exception: no stock\r\n"}

debug-string-on-linux:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.OutputDebugStringAppender">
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
        - "[OutputDebugStringAppender] ErrorCode: GenericFailure. Failed in DoAppend (DllNotFoundException)"

event-log-default-types:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.EventLogAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows, baseDirectory: C:\app}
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
    - {log: {logger: Shop.Api, level: ERROR, message: failed, exception: {type: System.Exception, message: no stock}}}
  expected:
    2.0.0..3.6.0-netfx:
      sent:
        - {appender: A, text: Information|0|0|finest}
        - {appender: A, text: Information|0|0|trace}
        - {appender: A, text: Information|0|0|debug}
        - {appender: A, text: Information|0|0|info}
        - {appender: A, text: Information|0|0|notice}
        - {appender: A, text: Warning|0|0|warn}
        - {appender: A, text: Error|0|0|error}
        - {appender: A, text: Error|0|0|severe}
        - {appender: A, text: Error|0|0|critical}
        - {appender: A, text: Error|0|0|alert}
        - {appender: A, text: Error|0|0|fatal}
        - {appender: A, text: Error|0|0|emergency}
        - {appender: A, text: "Error|0|0|failedSystem.Exception: no stock\r\n"}
    2.0.8..3.6.0-net:
      sent: []
      errors:
        - Could not create Appender [A] of type [log4net.Appender.EventLogAppender]. Reported error follows. (TypeLoadException)

event-log-mappings:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.EventLogAppender">
        <applicationName value="Shop" />
        <logName value="Orders" />
        <eventId value="7" />
        <category value="3" />
        <mapping><level value="INFO" /><eventLogEntryType value="SuccessAudit" /></mapping>
        <mapping><level value="FATAL" /><eventLogEntryType value="FailureAudit" /></mapping>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows, baseDirectory: C:\app}
  steps:
    - {log: {logger: Shop.Api, level: DEBUG, message: debug}}
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: WARN, message: warn}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
    - {log: {logger: Shop.Api, level: FATAL, message: fatal}}
  expected:
    2.0.0..3.6.0-netfx:
      sent:
        - {appender: A, text: Information|7|3|debug}
        - {appender: A, text: SuccessAudit|7|3|info}
        - {appender: A, text: SuccessAudit|7|3|warn}
        - {appender: A, text: SuccessAudit|7|3|error}
        - {appender: A, text: FailureAudit|7|3|fatal}
    2.0.8..3.6.0-net:
      sent: []
      errors:
        - Could not create Appender [A] of type [log4net.Appender.EventLogAppender]. Reported error follows. (TypeLoadException)

event-log-id-from-properties:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.EventLogAppender">
        <eventId value="7" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows, baseDirectory: C:\app}
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: a, properties: {EventID: "12", Category: "4"}}}
    - {log: {logger: Shop.Api, level: INFO, message: b, properties: {EventID: ""}}}
    - {log: {logger: Shop.Api, level: INFO, message: c, logicalProperties: {EventID: " 9 "}}}
  expected:
    2.0.0..3.6.0-netfx:
      sent:
        - {appender: A, text: Information|12|4|a}
        - {appender: A, text: Information|7|0|b}
        - {appender: A, text: Information|9|0|c}
    2.0.8..3.6.0-net:
      sent: []
      errors:
        - Could not create Appender [A] of type [log4net.Appender.EventLogAppender]. Reported error follows. (TypeLoadException)

event-log-id-that-is-no-number:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.EventLogAppender">
        <eventId value="7" />
        <category value="2" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows, baseDirectory: C:\app}
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: a, properties: {EventID: x, Category: "99999"}}}
  expected:
    2.0.0..3.6.0-netfx:
      sent:
        - {appender: A, text: Information|7|2|a}
      errors:
        - "[EventLogAppender] ErrorCode: GenericFailure. Unable to parse event ID property [x]."
    2.0.8..3.6.0-net:
      sent: []

event-log-as-the-process:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.EventLogAppender">
        <securityContext type="log4net.Util.WindowsSecurityContext"><credentials value="Process" /></securityContext>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows, baseDirectory: C:\app}
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx:
      sent:
        - {appender: A, text: Information|0|0|info}
        - {appender: A, text: Error|0|0|error}
    2.0.8..3.6.0-net:
      sent: []
      errors:
        - Could not create Appender [A] of type [log4net.Appender.EventLogAppender]. Reported error follows. (TypeLoadException)

net-send:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.NetSendAppender">
        <recipient value="operator" />
        <sender value="shop" />
        <server value="web01" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows, baseDirectory: C:\app}
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
    - {log: {logger: Shop.Api, level: ERROR, message: failed, exception: {type: System.Exception, message: no stock}}}
  expected:
    2.0.0..2.0.17-netfx 2.0.10..2.0.17-net:
      sent:
        - {appender: A, text: "INFO info\r\n"}
        - {appender: A, text: "ERROR error\r\n"}
        - {appender: A, text: "ERROR failed\r\nSystem.Exception: no stock\r\n"}
    3.0.3..3.6.0-netfx 2.0.8-net 3.0.3..3.6.0-net:
      sent: []
      errors:
        - Could not create Appender [A] of type [log4net.Appender.NetSendAppender]. Reported error follows. (TypeLoadException)

net-send-without-recipient:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.NetSendAppender">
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
        - Could not create Appender [A] of type [log4net.Appender.NetSendAppender]. Reported error follows. (ArgumentNullException)

net-send-on-linux:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.NetSendAppender">
        <recipient value="operator" />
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
        - "[NetSendAppender] ErrorCode: GenericFailure. Failed in DoAppend (DllNotFoundException)"

aspnet-trace:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.AspNetTraceAppender">
        <category value="%logger" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: DEBUG, message: debug}}
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: WARN, message: warn}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
    - {log: {logger: Shop.Api, level: FATAL, message: fatal}}
    - {log: {logger: Shop.Api, level: ERROR, message: failed, exception: {type: System.InvalidOperationException, message: no stock, stackTrace: "   at Shop.Api.Post()"}}}
  expected:
    2.0.0..3.6.0-netfx:
      sent:
        - {appender: A, text: "DEBUG debug\n"}
        - {appender: A, text: "INFO info\n"}
        - {appender: A, text: "WARN warn\n"}
        - {appender: A, text: "ERROR error\n"}
        - {appender: A, text: "FATAL fatal\n"}
        - {appender: A, text: "ERROR failed\nSystem.InvalidOperationException: no stock\n   at Shop.Api.Post()\n"}
    2.0.8..3.6.0-net:
      sent: []
      errors:
        - Could not create Appender [A] of type [log4net.Appender.AspNetTraceAppender]. Reported error follows. (TypeLoadException)

aspnet-converters-outside-a-request:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%aspnet-request{id}%newline" /></layout>
      </appender>
      <appender name="P1" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%aspnet-session{id}%newline" /></layout>
      </appender>
      <appender name="P2" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%aspnet-context%newline" /></layout>
      </appender>
      <appender name="P3" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%aspnet-cache{id}%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /><appender-ref ref="P1" /><appender-ref ref="P2" /><appender-ref ref="P3" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x}}
  expected:
    2.0.0..3.6.0-netfx:
      stdout: |
        NOT AVAILABLE
        NOT AVAILABLE
        NOT AVAILABLE
        NOT AVAILABLE
    2.0.10..3.6.0-net:
      stdout: |
        MyApp.exespnet-request{id}
        MyApp.exespnet-session{id}
        MyApp.exespnet-context
        MyApp.exespnet-cache{id}
    2.0.8-net:
      stdout: |
        NOT AVAILABLEspnet-request{id}
        NOT AVAILABLEspnet-session{id}
        NOT AVAILABLEspnet-context
        NOT AVAILABLEspnet-cache{id}
