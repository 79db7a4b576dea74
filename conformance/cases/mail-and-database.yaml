mail-header-and-footer:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.SmtpAppender">
        <to value="ops@example.com" />
        <from value="app@example.com" />
        <subject value="Alert" />
        <smtpHost value="localhost" />
        <bufferSize value="2" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /><header value="&lt;ul>" /><footer value="&lt;/ul>" /></layout>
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
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      mail:
        - {appender: A, to: ops@example.com, from: app@example.com, subject: Alert, body: "<ul>DEBUG debug\nINFO info\nWARN warn\n</ul>"}
        - {appender: A, to: ops@example.com, from: app@example.com, subject: Alert, body: "<ul>ERROR error\nFATAL fatal\nERROR failed\nSystem.InvalidOperationException: no stock\n   at Shop.Api.Post()\n</ul>"}
    2.0.8..2.0.10-net:
      mail: []
      errors:
        - Could not create Appender [A] of type [log4net.Appender.SmtpAppender]. Reported error follows. (TypeLoadException)

mail-every-setting:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.SmtpAppender">
        <to value="a@example.com, b@example.com" />
        <from value="app@example.com" />
        <subject value="Alert" />
        <smtpHost value="localhost" />
        <cc value="c@example.com" />
        <bcc value="d@example.com" />
        <replyTo value="e@example.com" />
        <port value="587" />
        <enableSsl value="true" />
        <authentication value="Basic" />
        <username value="u" />
        <password value="p" />
        <priority value="High" />
        <subjectEncoding value="utf-16" />
        <bodyEncoding value="us-ascii" />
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
    2.0.3..3.5.0-netfx 2.0.12..3.5.0-net:
      mail:
        - {appender: A, to: "a@example.com, b@example.com", from: app@example.com, subject: Alert, body: "INFO two\nlines\nINFO cr\r\nlf\rend\nINFO \nINFO café 订单 😀\nINFO tab\tbell\u0007esc\u001b[31m\nINFO 100% <b> & \"q\"\n"}
    3.6.0-netfx 3.6.0-net:
      mail:
        - {appender: A, to: "a@example.com, b@example.com", from: app@example.com, subject: Alert, body: "INFO two\nlines\nINFO cr\r\nlf\rend\nINFO \nINFO caf\\u00e9 \\u8ba2\\u5355 \\ud83d\\ude00\nINFO tab\tbell\u0007esc\u001b[31m\nINFO 100% <b> & \"q\"\n"}
    2.0.8..2.0.10-net:
      mail: []
      errors:
        - Could not create Appender [A] of type [log4net.Appender.SmtpAppender]. Reported error follows. (TypeLoadException)
    2.0.0-netfx:
      errors:
        - "XmlHierarchyConfigurator: Cannot find Property [subjectEncoding] to set object on [log4net.Appender.SmtpAppender]"

mail-recipients-with-semicolons:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.SmtpAppender">
        <to value="a@example.com;b@example.com" />
        <from value="app@example.com" />
        <subject value="Alert" />
        <smtpHost value="localhost" />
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
        - "[SmtpAppender] ErrorCode: GenericFailure. Error occurred while sending e-mail notification. (FormatException)"

mail-trailing-separator:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.SmtpAppender">
        <to value="a@example.com;" />
        <from value="app@example.com" />
        <subject value="Alert" />
        <smtpHost value="localhost" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.5..3.6.0-netfx 2.0.12..3.6.0-net:
      mail:
        - {appender: A, to: a@example.com, from: app@example.com, subject: Alert, body: "INFO info\nERROR error\n"}
    2.0.0..2.0.3-netfx 2.0.8..2.0.10-net:
      mail: []
      errors:
        - "[SmtpAppender] ErrorCode: GenericFailure. Error occurred while sending e-mail notification. (FormatException)"

mail-sender-is-no-address:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.SmtpAppender">
        <to value="ops@example.com" />
        <from value="the shop" />
        <subject value="Alert" />
        <smtpHost value="localhost" />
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
        - "[SmtpAppender] ErrorCode: GenericFailure. Error occurred while sending e-mail notification. (FormatException)"

mail-sender-with-display-name:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.SmtpAppender">
        <to value="ops@example.com" />
        <from value="The Shop &lt;app@example.com>" />
        <subject value="Alert" />
        <smtpHost value="localhost" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      mail:
        - {appender: A, to: ops@example.com, from: The Shop <app@example.com>, subject: Alert, body: "INFO info\nERROR error\n"}
    2.0.8..2.0.10-net:
      mail: []
      errors:
        - Could not create Appender [A] of type [log4net.Appender.SmtpAppender]. Reported error follows. (TypeLoadException)

mail-without-recipient:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.SmtpAppender">
        <from value="app@example.com" />
        <smtpHost value="localhost" />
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
        - "[SmtpAppender] ErrorCode: GenericFailure. Error occurred while sending e-mail notification. (ArgumentNullException)"

mail-without-host:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.SmtpAppender">
        <to value="ops@example.com" />
        <from value="app@example.com" />
        <subject value="Alert" />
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
        - "[SmtpAppender] ErrorCode: GenericFailure. Error occurred while sending e-mail notification. (InvalidOperationException)"

mail-without-subject:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.SmtpAppender">
        <to value="ops@example.com" />
        <from value="app@example.com" />
        <smtpHost value="localhost" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      mail:
        - {appender: A, to: ops@example.com, from: app@example.com, subject: "", body: "INFO info\nERROR error\n"}
    2.0.8..2.0.10-net:
      mail: []
      errors:
        - Could not create Appender [A] of type [log4net.Appender.SmtpAppender]. Reported error follows. (TypeLoadException)

mail-subject-with-line-break:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.SmtpAppender">
        <to value="ops@example.com" />
        <from value="app@example.com" />
        <subject value="a&#10;b" />
        <smtpHost value="localhost" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx:
      mail:
        - {appender: A, to: ops@example.com, from: app@example.com, subject: "a\nb", body: "INFO info\nERROR error\n"}
    2.0.8..3.6.0-net:
      mail: []
      errors:
        - Could not create Appender [A] of type [log4net.Appender.SmtpAppender]. Reported error follows. (TypeLoadException)

mail-subject-as-pattern-string:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.SmtpAppender">
        <to value="ops@example.com" />
        <from value="app@example.com" />
        <smtpHost value="localhost" />
        <subject type="log4net.Util.PatternString" value="%property{log4net:HostName} %date{HH:mm}" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      mail:
        - {appender: A, to: ops@example.com, from: app@example.com, subject: web01 09:26, body: "INFO info\nERROR error\n"}
    2.0.8..2.0.10-net:
      mail: []
      errors:
        - Could not create Appender [A] of type [log4net.Appender.SmtpAppender]. Reported error follows. (TypeLoadException)

mail-maximum-body:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.SmtpAppender">
        <to value="ops@example.com" />
        <from value="app@example.com" />
        <subject value="Alert" />
        <smtpHost value="localhost" />
        <maxBodySize value="4096" />
        <sendTimeoutMillis value="500" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%-1500message|" /><header value="H" /><footer value="F" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: "{n}"}, repeat: 4}
  expected:
    2.0.0..3.5.0-netfx 2.0.12..3.5.0-net:
      mail:
        - {appender: A, to: ops@example.com, from: app@example.com, subject: Alert, body: H1                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                           |2                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                           |3                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                           |4                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                           |F}
      errors:
        - "XmlHierarchyConfigurator: Cannot find Property [maxBodySize] to set object on [log4net.Appender.SmtpAppender]"
    3.6.0-netfx 3.6.0-net:
      mail:
        - {appender: A, to: ops@example.com, from: app@example.com, subject: Alert, body: H1                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                           |2                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                           |F}
        - {appender: A, to: ops@example.com, from: app@example.com, subject: Alert, body: H3                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                           |4                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                           |F}
      errors: []
    2.0.8..2.0.10-net:
      mail: []

mail-without-layout:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.SmtpAppender">
        <to value="ops@example.com" />
        <from value="app@example.com" />
        <subject value="Alert" />
        <smtpHost value="localhost" />
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      errors:
        - "[SmtpAppender] ErrorCode: GenericFailure. AppenderSkeleton: No layout set for the appender named [A]."

pickup-folder:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.SmtpPickupDirAppender">
        <to value="ops@example.com" />
        <from value="app@example.com" />
        <subject value="Alert" />
        <pickupDir value="." />
        <fileExtension value="eml" />
        <bufferSize value="3" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /><header value="H&#10;" /><footer value="F" /></layout>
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
    2.0.5..3.1.0-netfx 2.0.8-net 2.0.12..3.1.0-net:
      mail:
        - {appender: A, to: ops@example.com, from: app@example.com, subject: Alert, body: "H\nINFO two\nlines\nINFO cr\r\nlf\rend\nINFO \nINFO café 订单 😀\nF\n.\n"}
        - {appender: A, to: ops@example.com, from: app@example.com, subject: Alert, body: "H\nINFO tab\tbell\u0007esc\u001b[31m\nINFO 100% <b> & \"q\"\nERROR failed\nSystem.InvalidOperationException: no stock\n   at Shop.Api.Post()\nF\n.\n"}
    2.0.0..2.0.3-netfx:
      errors:
        - "XmlHierarchyConfigurator: Cannot find Property [fileExtension] to set object on [log4net.Appender.SmtpPickupDirAppender]"
    3.5.0-netfx 3.5.0-net:
      mail:
        - {appender: A, to: ops@example.com, from: app@example.com, subject: Alert, body: "H\nINFO two\nlines\nINFO cr\r\nlf\rend\nINFO \nINFO café 订单 😀\nF\n"}
        - {appender: A, to: ops@example.com, from: app@example.com, subject: Alert, body: "H\nINFO tab\tbell\u0007esc\u001b[31m\nINFO 100% <b> & \"q\"\nERROR failed\nSystem.InvalidOperationException: no stock\n   at Shop.Api.Post()\nF\n"}
    3.6.0-netfx 3.6.0-net:
      mail:
        - {appender: A, to: ops@example.com, from: app@example.com, subject: Alert, body: "H\nINFO two\nlines\nINFO cr\r\nlf\\rend\nINFO \nINFO café 订单 😀\nF\n"}
        - {appender: A, to: ops@example.com, from: app@example.com, subject: Alert, body: "H\nINFO tab\tbell\u0007esc\u001b[31m\nINFO 100% <b> & \"q\"\nERROR failed\nSystem.InvalidOperationException: no stock\n   at Shop.Api.Post()\nF\n"}
    2.0.10-net:
      mail: []
      errors:
        - "[SmtpPickupDirAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

pickup-lossy:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.SmtpPickupDirAppender">
        <to value="ops@example.com" />
        <from value="app@example.com" />
        <subject value="Alert" />
        <pickupDir value="." />
        <bufferSize value="2" />
        <lossy value="true" />
        <evaluator type="log4net.Core.LevelEvaluator"><threshold value="FATAL" /></evaluator>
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
    2.0.0..3.1.0-netfx 2.0.8-net 2.0.12..3.1.0-net:
      mail:
        - {appender: A, to: ops@example.com, from: app@example.com, subject: Alert, body: "ERROR error\nFATAL fatal\n\n.\n"}
    3.5.0..3.6.0-netfx 3.5.0..3.6.0-net:
      mail:
        - {appender: A, to: ops@example.com, from: app@example.com, subject: Alert, body: "ERROR error\nFATAL fatal\n\n"}
    2.0.10-net:
      mail: []
      errors:
        - "[SmtpPickupDirAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

pickup-without-folder:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.SmtpPickupDirAppender">
        <to value="ops@example.com" />
        <from value="app@example.com" />
        <subject value="Alert" />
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
        - Could not create Appender [A] of type [log4net.Appender.SmtpPickupDirAppender]. Reported error follows. (NullReferenceException)

raw-layouts:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.AdoNetAppender">
        <connectionType value="System.Data.SqlClient.SqlConnection, System.Data" />
        <connectionString value="Server=db" />
        <commandText value="INSERT INTO Log VALUES (@a)" />
        <parameter><parameterName value="@local" /><dbType value="DateTime" /><layout type="log4net.Layout.RawTimeStampLayout" /></parameter>
        <parameter><parameterName value="@utc" /><layout type="log4net.Layout.RawUtcTimeStampLayout" /></parameter>
        <parameter><parameterName value="@user" /><layout type="log4net.Layout.RawPropertyLayout"><key value="user" /></layout></parameter>
        <parameter><parameterName value="@stack" /><layout type="log4net.Layout.RawPropertyLayout"><key value="NDC" /></layout></parameter>
        <parameter><parameterName value="@site" /><layout type="log4net.Layout.RawPropertyLayout"><key value="site" /></layout></parameter>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  host: {timeZone: Asia/Kolkata}
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x, thread: worker, properties: {user: ada}, logicalProperties: {req: "7"}, globalProperties: {site: eu}, ndc: [a, b]}}
    - {log: {logger: Shop.Api, level: INFO, message: y}}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      rows:
        - {appender: A, commandText: INSERT INTO Log VALUES (@a), parameters: {"@local": 2026-03-14T14:56:53.589, "@utc": 2026-03-14T09:26:53.589, "@user": ada, "@stack": a b, "@site": eu}}
        - {appender: A, commandText: INSERT INTO Log VALUES (@a), parameters: {"@local": 2026-03-14T14:56:53.589, "@utc": 2026-03-14T09:26:53.589, "@user": null, "@stack": null, "@site": null}}
    2.0.8..2.0.10-net:
      rows: []
      errors:
        - Could not create Appender [A] of type [log4net.Appender.AdoNetAppender]. Reported error follows. (TypeLoadException)

raw-property-without-key:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.AdoNetAppender">
        <connectionType value="System.Data.SqlClient.SqlConnection, System.Data" />
        <connectionString value="Server=db" />
        <commandText value="INSERT INTO Log VALUES (@a)" />
        <parameter><parameterName value="@a" /><layout type="log4net.Layout.RawPropertyLayout" /></parameter>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..2.0.17-netfx 2.0.8..2.0.17-net:
      errors:
        - "[AdoNetAppender] ErrorCode: GenericFailure. Exception while writing to database (ArgumentNullException)"
    3.0.3..3.6.0-netfx 3.0.3..3.6.0-net:
      rows:
        - {appender: A, commandText: INSERT INTO Log VALUES (@a), parameters: {"@a": null}}
        - {appender: A, commandText: INSERT INTO Log VALUES (@a), parameters: {"@a": null}}
      errors: []

parameters-from-text-layouts:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.AdoNetAppender">
        <connectionType value="System.Data.SqlClient.SqlConnection, System.Data" />
        <connectionString value="Server=db" />
        <commandText value="INSERT INTO Log VALUES (@a)" />
        <parameter><parameterName value="@ex" /><layout type="log4net.Layout.ExceptionLayout" /></parameter>
        <parameter><parameterName value="@simple" /><layout type="log4net.Layout.SimpleLayout" /></parameter>
        <parameter><parameterName value="@user" /><layout type="log4net.Layout.PatternLayout"><conversionPattern value="%property{user}" /></layout></parameter>
        <parameter><parameterName value="@short" /><dbType value="String" /><size value="3" /><precision value="5" /><scale value="2" /><layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message" /></layout></parameter>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: longer}}
    - {log: {logger: Shop.Api, level: ERROR, message: failed, exception: {type: System.InvalidOperationException, message: no stock, stackTrace: "   at Shop.Api.Post()"}}}
  expected:
    2.0.0..3.5.0-netfx 2.0.12..3.5.0-net:
      rows:
        - {appender: A, commandText: INSERT INTO Log VALUES (@a), parameters: {"@ex": "", "@simple": "INFO - longer\n", "@user": (null), "@short": longer}}
        - {appender: A, commandText: INSERT INTO Log VALUES (@a), parameters: {"@ex": "System.InvalidOperationException: no stock\n   at Shop.Api.Post()", "@simple": "ERROR - failed\n", "@user": (null), "@short": failed}}
    3.6.0-netfx 3.6.0-net:
      rows:
        - {appender: A, commandText: INSERT INTO Log VALUES (@a), parameters: {"@ex": "", "@simple": "INFO - longer\n", "@user": (null), "@short": lon}}
        - {appender: A, commandText: INSERT INTO Log VALUES (@a), parameters: {"@ex": "System.InvalidOperationException: no stock\n   at Shop.Api.Post()", "@simple": "ERROR - failed\n", "@user": (null), "@short": fai}}
    2.0.8..2.0.10-net:
      rows: []
      errors:
        - Could not create Appender [A] of type [log4net.Appender.AdoNetAppender]. Reported error follows. (TypeLoadException)

parameter-layout-as-value:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.AdoNetAppender">
        <connectionType value="System.Data.SqlClient.SqlConnection, System.Data" />
        <connectionString value="Server=db" />
        <commandText value="INSERT INTO Log VALUES (@a)" />
        <parameter><parameterName value="@a" /><layout type="log4net.Layout.PatternLayout" value="%message" /></parameter>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      rows:
        - {appender: A, commandText: INSERT INTO Log VALUES (@a), parameters: {"@a": info}}
        - {appender: A, commandText: INSERT INTO Log VALUES (@a), parameters: {"@a": error}}
    2.0.8..2.0.10-net:
      rows: []
      errors:
        - Could not create Appender [A] of type [log4net.Appender.AdoNetAppender]. Reported error follows. (TypeLoadException)

parameter-without-layout:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.AdoNetAppender">
        <connectionType value="System.Data.SqlClient.SqlConnection, System.Data" />
        <connectionString value="Server=db" />
        <commandText value="INSERT INTO Log VALUES (@a)" />
        <parameter><parameterName value="@a" /></parameter>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..2.0.17-netfx 2.0.8..2.0.17-net:
      errors:
        - "[AdoNetAppender] ErrorCode: GenericFailure. Exception while writing to database (NullReferenceException)"
    3.0.3..3.6.0-netfx 3.0.3..3.6.0-net:
      rows:
        - {appender: A, commandText: INSERT INTO Log VALUES (@a), parameters: {"@a": null}}
        - {appender: A, commandText: INSERT INTO Log VALUES (@a), parameters: {"@a": null}}
      errors: []

parameter-without-name:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.AdoNetAppender">
        <connectionType value="System.Data.SqlClient.SqlConnection, System.Data" />
        <connectionString value="Server=db" />
        <commandText value="INSERT INTO Log VALUES (@a)" />
        <parameter><layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message" /></layout></parameter>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..2.0.17-netfx 2.0.12..2.0.17-net:
      rows:
        - {appender: A, commandText: INSERT INTO Log VALUES (@a), parameters: {"": info}}
        - {appender: A, commandText: INSERT INTO Log VALUES (@a), parameters: {"": error}}
    3.0.3..3.6.0-netfx 2.0.8..2.0.10-net 3.0.3..3.6.0-net:
      rows: []
      errors:
        - "[AdoNetAppender] ErrorCode: GenericFailure. Exception while writing to database (ArgumentNullException)"

command-from-layout:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.AdoNetAppender">
        <connectionType value="System.Data.SqlClient.SqlConnection, System.Data" />
        <connectionString value="Server=db" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="INSERT INTO Log VALUES ('%message')" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: it's}}
    - {log: {logger: Shop.Api, level: ERROR, message: failed, exception: {type: System.InvalidOperationException, message: no stock, stackTrace: "   at Shop.Api.Post()"}}}
  expected:
    2.0.0..3.1.0-netfx 2.0.12..3.1.0-net:
      rows:
        - {appender: A, commandText: INSERT INTO Log VALUES ('it's'), parameters: {}}
        - {appender: A, commandText: INSERT INTO Log VALUES ('failed'), parameters: {}}
    3.5.0..3.6.0-netfx 3.5.0..3.6.0-net:
      errors:
        - "AdoNetAppender [A]: CommandText is not configured, so the rendered Layout is executed as the SQL statement. Layouts perform no SQL quoting, which makes this mode open to SQL injection from logged content. Configure CommandText together with AdoNetAppenderParameter bindings instead, which pass the content as database parameters."
    2.0.8..2.0.10-net:
      rows: []
      errors:
        - Could not create Appender [A] of type [log4net.Appender.AdoNetAppender]. Reported error follows. (TypeLoadException)

neither-command-nor-layout:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.AdoNetAppender">
        <connectionType value="System.Data.SqlClient.SqlConnection, System.Data" />
        <connectionString value="Server=db" />
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      rows:
        - {appender: A, commandText: "", parameters: {}}
        - {appender: A, commandText: "", parameters: {}}
      errors:
        - "[AdoNetAppender] ErrorCode: GenericFailure. AdoNetAppender: No Layout specified."
    2.0.8..2.0.10-net:
      rows: []

stored-procedure:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.AdoNetAppender">
        <connectionType value="System.Data.SqlClient.SqlConnection, System.Data" />
        <connectionString value="Server=db" />
        <commandText value="AddLog" />
        <commandType value="StoredProcedure" />
        <useTransactions value="false" />
        <reconnectOnError value="true" />
        <bufferSize value="2" />
        <parameter><parameterName value="@a" /><layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message" /></layout></parameter>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: DEBUG, message: debug}}
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: WARN, message: warn}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
    - {log: {logger: Shop.Api, level: FATAL, message: fatal}}
    - {restart: crash}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      rows:
        - {appender: A, commandText: AddLog, parameters: {"@a": debug}}
        - {appender: A, commandText: AddLog, parameters: {"@a": info}}
        - {appender: A, commandText: AddLog, parameters: {"@a": warn}}
    2.0.8..2.0.10-net:
      rows: []
      errors:
        - Could not create Appender [A] of type [log4net.Appender.AdoNetAppender]. Reported error follows. (TypeLoadException)

connection-string-from-app-settings:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.AdoNetAppender">
        <connectionType value="System.Data.SqlClient.SqlConnection, System.Data" />
        <appSettingsKey value="db" />
        <commandText value="x" />
        <parameter><parameterName value="@a" /><layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message" /></layout></parameter>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  host: {appSettings: {db: Server=db}}
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      rows:
        - {appender: A, commandText: x, parameters: {"@a": info}}
        - {appender: A, commandText: x, parameters: {"@a": error}}
    2.0.8..2.0.10-net:
      rows: []
      errors:
        - Could not create Appender [A] of type [log4net.Appender.AdoNetAppender]. Reported error follows. (TypeLoadException)

connection-string-missing-from-app-settings:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.AdoNetAppender">
        <connectionType value="System.Data.SqlClient.SqlConnection, System.Data" />
        <appSettingsKey value="db" />
        <commandText value="x" />
        <parameter><parameterName value="@a" /><layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message" /></layout></parameter>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      errors:
        - "[AdoNetAppender] ErrorCode: GenericFailure. Could not open database connection []. Connection string context [AppSettingsKey]. (LogException)"

connection-string-by-name:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.AdoNetAppender">
        <connectionType value="System.Data.SqlClient.SqlConnection, System.Data" />
        <connectionStringName value="db" />
        <commandText value="x" />
        <parameter><parameterName value="@a" /><layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message" /></layout></parameter>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      rows:
        - {appender: A, commandText: x, parameters: {"@a": info}}
        - {appender: A, commandText: x, parameters: {"@a": error}}
    2.0.8..2.0.10-net:
      rows: []
      errors:
        - Could not create Appender [A] of type [log4net.Appender.AdoNetAppender]. Reported error follows. (TypeLoadException)

raw-layout-on-a-console:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.RawTimeStampLayout" />
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      errors:
        - Object type [log4net.Layout.RawTimeStampLayout] is not assignable to type [log4net.Layout.ILayout]. There are no acceptable type conversions.
