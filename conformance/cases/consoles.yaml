ansi-every-effect:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.AnsiColorTerminalAppender">
        <mapping><level value="TRACE" /><foreColor value="Cyan" /><backColor value="Blue" /><attributes value="Bright" /></mapping>
        <mapping><level value="DEBUG" /><foreColor value="Cyan" /><backColor value="Blue" /><attributes value="Dim" /></mapping>
        <mapping><level value="INFO" /><foreColor value="Cyan" /><backColor value="Blue" /><attributes value="Underscore" /></mapping>
        <mapping><level value="NOTICE" /><foreColor value="Cyan" /><backColor value="Blue" /><attributes value="Blink" /></mapping>
        <mapping><level value="WARN" /><foreColor value="Cyan" /><backColor value="Blue" /><attributes value="Reverse" /></mapping>
        <mapping><level value="ERROR" /><foreColor value="Cyan" /><backColor value="Blue" /><attributes value="Hidden" /></mapping>
        <mapping><level value="SEVERE" /><foreColor value="Cyan" /><backColor value="Blue" /><attributes value="Strikethrough" /></mapping>
        <mapping><level value="CRITICAL" /><foreColor value="Cyan" /><backColor value="Blue" /><attributes value="Light" /></mapping>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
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
    2.0.3..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: "FINEST finest\u001b[0m\n\u001b[0;36;44;1mTRACE trace\u001b[0m\n\u001b[0;36;44;2mDEBUG debug\u001b[0m\n\u001b[0;36;44;4mINFO info\u001b[0m\n\u001b[0;36;44;5mNOTICE notice\u001b[0m\n\u001b[0;36;44;7mWARN warn\u001b[0m\n\u001b[0;36;44;8mERROR error\u001b[0m\n\u001b[0;36;44;9mSEVERE severe\u001b[0m\n\u001b[0;96;104mCRITICAL critical\u001b[0m\n\u001b[0;96;104mALERT alert\u001b[0m\n\u001b[0;96;104mFATAL fatal\u001b[0m\n\u001b[0;96;104mEMERGENCY emergency\u001b[0m\n"
    2.0.0-netfx:
      stdout: ""
      errors:
        - Could not create Appender [A] of type [log4net.Appender.AnsiColorTerminalAppender]. Reported error follows. (ArgumentException)

ansi-reset-goes-before-the-line-end:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.AnsiColorTerminalAppender">
        <mapping><level value="ALL" /><foreColor value="Red" /></mapping>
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
    - {log: {logger: Shop.Api, level: INFO, message: x}}
    - {log: {logger: Shop.Api, level: INFO, message: "\n"}}
    - {log: {logger: Shop.Api, level: INFO, message: "\nlead"}}
    - {log: {logger: Shop.Api, level: INFO, message: "\r\nlead"}}
    - {log: {logger: Shop.Api, level: INFO, message: "end\n\r"}}
    - {log: {logger: Shop.Api, level: INFO, message: "end\r\n"}}
    - {log: {logger: Shop.Api, level: INFO, message: "end\r"}}
    - {log: {logger: Shop.Api, level: INFO, message: "both\n\n"}}
    - {log: {logger: Shop.Api, level: ERROR, message: failed, exception: {type: System.InvalidOperationException, message: no stock, stackTrace: "   at Shop.Api.Post()"}}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: "\u001b[0;31;40mtwo\nlines\u001b[0m\u001b[0;31;40mcr\r\nlf\rend\u001b[0m\u001b[0;31;40m\u001b[0m\u001b[0;31;40mcafé 订单 😀\u001b[0m\u001b[0;31;40mtab\tbell\u0007esc\u001b[31m\u001b[0m\u001b[0;31;40m100% <b> & \"q\"\u001b[0m\u001b[0;31;40mx\u001b[0m\u001b[0;31;40m\u001b[0m\n\u001b[0;31;40m\nlead\u001b[0m\u001b[0;31;40m\r\nlead\u001b[0m\u001b[0;31;40mend\u001b[0m\n\r\u001b[0;31;40mend\u001b[0m\r\n\u001b[0;31;40mend\u001b[0m\r\u001b[0;31;40mboth\n\u001b[0m\n\u001b[0;31;40mfailedSystem.InvalidOperationException: no stock\n   at Shop.Api.Post()\u001b[0m\n"

ansi-to-stderr-without-mappings:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.AnsiColorTerminalAppender">
        <target value=" console.error " />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stderr: "INFO info\u001b[0m\nERROR error\u001b[0m\n"

ansi-same-level-mapped-twice:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.AnsiColorTerminalAppender">
        <mapping><level value="INFO" /><foreColor value="Red" /></mapping>
        <mapping><level value="INFO" /><foreColor value="Green" /></mapping>
        <mapping><level value="DEBUG" /></mapping>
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
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: "\u001b[0;30;40mDEBUG debug\u001b[0m\n\u001b[0;32;40mINFO info\u001b[0m\n\u001b[0;32;40mWARN warn\u001b[0m\n\u001b[0;32;40mERROR error\u001b[0m\n\u001b[0;32;40mFATAL fatal\u001b[0m\n"

ansi-mapping-without-level:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.AnsiColorTerminalAppender">
        <mapping><foreColor value="Red" /></mapping>
        <mapping><level value="ERROR" /><foreColor value="Blue" /></mapping>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..2.0.17-netfx 2.0.8..2.0.17-net:
      stdout: "INFO info\u001b[0m\n\u001b[0;34;40mERROR error\u001b[0m\n"
      errors:
        - Failed to set parameter [AddMapping] on object [log4net.Appender.AnsiColorTerminalAppender] using value [log4net.Appender.AnsiColorTerminalAppender+LevelColors] (ArgumentNullException)
    3.0.3..3.6.0-netfx 3.0.3..3.6.0-net:
      errors: []

ansi-colours-by-number-and-unknown:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.AnsiColorTerminalAppender">
        <mapping><level value="INFO" /><foreColor value="3" /><backColor value="9" /><attributes value="5" /></mapping>
        <mapping><level value="ERROR" /><foreColor value="Orange" /><backColor value="red" /></mapping>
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
        - Could not create Appender [A] of type [log4net.Appender.AnsiColorTerminalAppender]. Reported error follows. (ArgumentException)

ansi-on-windows:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.AnsiColorTerminalAppender">
        <mapping><level value="INFO" /><foreColor value="Red" /></mapping>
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
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: "\u001b[0;31;40mINFO info\u001b[0m\r\n\u001b[0;31;40mERROR error\u001b[0m\r\n\u001b[0;31;40mERROR failed\r\nSystem.Exception: no stock\u001b[0m\r\n"

managed-colours-to-stderr:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ManagedColoredConsoleAppender">
        <target value="Console.Error" />
        <mapping><level value="WARN" /><foreColor value="DarkYellow" /><backColor value="Gray" /></mapping>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /><header value="H" /><footer value="F" /></layout>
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
    2.0.3..3.6.0-netfx 2.0.8..3.6.0-net:
      stderr: "INFO two\nlines\nINFO cr\r\nlf\rend\nINFO \nINFO café 订单 😀\nINFO tab\tbell\u0007esc\u001b[31m\nINFO 100% <b> & \"q\"\nERROR failed\nSystem.InvalidOperationException: no stock\n   at Shop.Api.Post()\n"
    2.0.0-netfx:
      stderr: ""
      errors:
        - Could not create Appender [A] of type [log4net.Appender.ManagedColoredConsoleAppender]. Reported error follows. (TypeLoadException)

managed-colours-with-windows-colour-names:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ManagedColoredConsoleAppender">
        <mapping><level value="ERROR" /><foreColor value="Red, HighIntensity" /></mapping>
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
        - Could not create Appender [A] of type [log4net.Appender.ManagedColoredConsoleAppender]. Reported error follows. (TypeLoadException)

windows-colours:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ColoredConsoleAppender">
        <mapping><level value="ERROR" /><foreColor value="White" /><backColor value="Red, HighIntensity" /></mapping>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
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
    - {log: {logger: Shop.Api, level: ERROR, message: failed, exception: {type: System.Exception, message: no stock}}}
  expected:
    2.0.0..3.6.0-netfx 2.0.10..3.6.0-net:
      stdout: "DEBUG debug\r\nINFO info\r\nWARN warn\r\nERROR error\r\nFATAL fatal\r\nERROR failed\r\nSystem.Exception: no stock\r\n"
    2.0.8-net:
      stdout: ""
      errors:
        - Could not create Appender [A] of type [log4net.Appender.ColoredConsoleAppender]. Reported error follows. (TypeLoadException)

windows-colours-to-stderr:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ColoredConsoleAppender">
        <target value="Console.Error" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message" /></layout>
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
  expected:
    2.0.0..3.6.0-netfx 2.0.10..3.6.0-net:
      stderr: "two\nlinescr\r\nlf\rendcafé 订单 😀tab\tbell\u0007esc\u001b[31m100% <b> & \"q\""
    2.0.8-net:
      stderr: ""
      errors:
        - Could not create Appender [A] of type [log4net.Appender.ColoredConsoleAppender]. Reported error follows. (TypeLoadException)

windows-colours-on-linux:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ColoredConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        INFO info
        ERROR error
      errors:
        - Could not create Appender [A] of type [log4net.Appender.ColoredConsoleAppender]. Reported error follows. (DllNotFoundException)

console-keeps-odd-text:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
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
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: "INFO two\nlines\nINFO cr\r\nlf\rend\nINFO \nINFO café 订单 😀\nINFO tab\tbell\u0007esc\u001b[31m\nINFO 100% <b> & \"q\"\n"

line-ends-on-windows:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline%n%newline{UNIX}" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.SimpleLayout" />
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  host: {os: windows, baseDirectory: C:\app}
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
    - {log: {logger: Shop.Api, level: ERROR, message: failed, exception: {type: System.Exception, message: no stock}}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: "info\r\n\r\n\nINFO - info\r\nerror\r\n\r\n\nERROR - error\r\nfailed\r\n\r\n\nSystem.Exception: no stock\r\nERROR - failed\r\nSystem.Exception: no stock\r\n"

trace-category:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.TraceAppender">
        <immediateFlush value="false" />
        <category type="log4net.Layout.PatternLayout"><conversionPattern value="%level/%thread" /></category>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.TraceAppender">
        <category value="%logger{1}" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
    - {log: {logger: Shop.Api, level: ERROR, message: failed, exception: {type: System.InvalidOperationException, message: no stock, stackTrace: "   at Shop.Api.Post()"}}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      trace: |
        INFO/main: INFO info
        Api: INFO info
        ERROR/main: ERROR error
        Api: ERROR error
        ERROR/main: ERROR failed
        System.InvalidOperationException: no stock
           at Shop.Api.Post()
        Api: ERROR failed
        System.InvalidOperationException: no stock
           at Shop.Api.Post()

debug-category:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.DebugAppender">
        <category value="shop" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.DebugAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.8..3.6.0-netfx 2.0.8..3.6.0-net:
      trace: |-
        shop: INFO info
        Shop.Api: infoshop: ERROR error
        Shop.Api: error
    2.0.0..2.0.5-netfx:
      trace: |-
        Shop.Api: INFO info
        Shop.Api: infoShop.Api: ERROR error
        Shop.Api: error
      errors:
        - "XmlHierarchyConfigurator: Cannot find Property [category] to set object on [log4net.Appender.DebugAppender]"

trace-empty-category:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.TraceAppender">
        <category value="" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      trace: |
        : INFO info
        : ERROR error

text-writer-has-no-writer:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.TextWriterAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        INFO info
        ERROR error
      errors:
        - "[TextWriterAppender] ErrorCode: GenericFailure. No output stream or file set for the appender named [A]."

memory:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.MemoryAppender">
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
    - {log: {logger: Shop.Api, level: INFO, object: [1, a]}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      sent:
        - {appender: A, text: "two\nlines"}
        - {appender: A, text: "cr\r\nlf\rend"}
        - {appender: A, text: ""}
        - {appender: A, text: café 订单 😀}
        - {appender: A, text: "tab\tbell\u0007esc\u001b[31m"}
        - {appender: A, text: 100% <b> & "q"}
        - {appender: A, text: failed}
        - {appender: A, text: "Object[] {1, a}"}
    2.0.10-net:
      sent: []
      errors:
        - "[MemoryAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

memory-with-threshold-and-fix:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.MemoryAppender">
        <threshold value="WARN" />
        <fix value="Message" />
      </appender>
      <appender name="B" type="log4net.Appender.MemoryAppender">
        <fix value="None" />
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /><appender-ref ref="B" /></root>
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
        - {appender: B, text: ""}
        - {appender: B, text: ""}
        - {appender: A, text: warn}
        - {appender: B, text: warn}
        - {appender: A, text: error}
        - {appender: B, text: error}
        - {appender: A, text: fatal}
        - {appender: B, text: fatal}

memory-partial-fix:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.MemoryAppender">
        <onlyFixPartialEventData value="true" />
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..2.0.17-netfx 2.0.8-net 2.0.12..2.0.17-net:
      sent:
        - {appender: A, text: info}
        - {appender: A, text: error}
    3.0.3..3.6.0-netfx 3.0.3..3.6.0-net:
      errors:
        - "XmlHierarchyConfigurator: Cannot find Property [onlyFixPartialEventData] to set object on [log4net.Appender.MemoryAppender]"
    2.0.10-net:
      sent: []
      errors:
        - "[MemoryAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"
