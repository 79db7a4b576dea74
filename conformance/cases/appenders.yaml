ansi-colours:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.AnsiColorTerminalAppender">
        <mapping><level value="INFO" /><foreColor value="Green" /></mapping>
        <mapping><level value="ERROR" /><foreColor value="White" /><backColor value="Red" /><attributes value="Bright, Underscore" /></mapping>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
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
      stdout: "Shop DEBUG\u001b[0m\n\u001b[0;32;40mShop INFO\u001b[0m\n\u001b[0;32;40mShop WARN\u001b[0m\n\u001b[0;37;41;1;4mShop ERROR\u001b[0m\n\u001b[0;37;41;1;4mShop FATAL\u001b[0m\n"

buffer-lost-in-a-crash:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="Now" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="logged %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="Now" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "step {n}"}, repeat: 7}
    - {log: {logger: Shop, level: ERROR, message: failed}}
    - {log: {logger: Shop, level: INFO, message: "after {n}"}, repeat: 2}
    - {restart: crash}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        logged step 1
        logged step 2
        logged step 3
        logged step 4
        logged step 5
        logged step 6
        logged step 7
        logged failed
        logged after 1
        logged after 2
    2.0.10-net:
      errors:
        - "[BufferingForwardingAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

buffer-sends-when-full:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="3" />
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="Now" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="logged %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="Now" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "step {n}"}, repeat: 7}
    - {log: {logger: Shop, level: ERROR, message: failed}}
    - {log: {logger: Shop, level: INFO, message: "after {n}"}, repeat: 2}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        logged step 1
        logged step 2
        logged step 3
        logged step 4
        A: INFO  Shop - step 1
        A: INFO  Shop - step 2
        A: INFO  Shop - step 3
        A: INFO  Shop - step 4
        logged step 5
        logged step 6
        logged step 7
        logged failed
        A: INFO  Shop - step 5
        A: INFO  Shop - step 6
        A: INFO  Shop - step 7
        A: ERROR Shop - failed
        logged after 1
        logged after 2
        A: INFO  Shop - after 1
        A: INFO  Shop - after 2
    2.0.10-net:
      stdout: |
        logged step 1
        logged step 2
        logged step 3
        logged step 4
        logged step 5
        logged step 6
        logged step 7
        logged failed
        logged after 1
        logged after 2
      errors:
        - "[BufferingForwardingAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

buffer-size-one:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="1" />
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="Now" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="logged %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="Now" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "step {n}"}, repeat: 7}
    - {log: {logger: Shop, level: ERROR, message: failed}}
    - {log: {logger: Shop, level: INFO, message: "after {n}"}, repeat: 2}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        logged step 1
        A: INFO  Shop - step 1
        logged step 2
        A: INFO  Shop - step 2
        logged step 3
        A: INFO  Shop - step 3
        logged step 4
        A: INFO  Shop - step 4
        logged step 5
        A: INFO  Shop - step 5
        logged step 6
        A: INFO  Shop - step 6
        logged step 7
        A: INFO  Shop - step 7
        logged failed
        A: ERROR Shop - failed
        logged after 1
        A: INFO  Shop - after 1
        logged after 2
        A: INFO  Shop - after 2
    2.0.10-net:
      stdout: |
        logged step 1
        logged step 2
        logged step 3
        logged step 4
        logged step 5
        logged step 6
        logged step 7
        logged failed
        logged after 1
        logged after 2
      errors:
        - "[BufferingForwardingAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

buffer-with-evaluator:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="100" />
        <evaluator type="log4net.Core.LevelEvaluator"><threshold value="ERROR" /></evaluator>
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="Now" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="logged %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="Now" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "step {n}"}, repeat: 7}
    - {log: {logger: Shop, level: ERROR, message: failed}}
    - {log: {logger: Shop, level: INFO, message: "after {n}"}, repeat: 2}
    - {restart: crash}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        logged step 1
        logged step 2
        logged step 3
        logged step 4
        logged step 5
        logged step 6
        logged step 7
        logged failed
        A: INFO  Shop - step 1
        A: INFO  Shop - step 2
        A: INFO  Shop - step 3
        A: INFO  Shop - step 4
        A: INFO  Shop - step 5
        A: INFO  Shop - step 6
        A: INFO  Shop - step 7
        A: ERROR Shop - failed
        logged after 1
        logged after 2
    2.0.10-net:
      stdout: |
        logged step 1
        logged step 2
        logged step 3
        logged step 4
        logged step 5
        logged step 6
        logged step 7
        logged failed
        logged after 1
        logged after 2
      errors:
        - "[BufferingForwardingAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

console-targets:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <target value="Console.Error" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <target value="console.error" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="B: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="C" type="log4net.Appender.ConsoleAppender">
        <target value="stderr" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="C: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="ERROR" /><appender-ref ref="A" /><appender-ref ref="B" /><appender-ref ref="C" /></root>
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
        C: FATAL Shop - Shop FATAL
      stderr: |
        A: ERROR Shop - Shop ERROR
        B: ERROR Shop - Shop ERROR
        A: FATAL Shop - Shop FATAL
        B: FATAL Shop - Shop FATAL

database-rows:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.AdoNetAppender">
        <connectionType value="System.Data.SqlClient.SqlConnection, System.Data" />
        <connectionString value="data source=localhost" />
        <commandText value="INSERT INTO Log VALUES (@at, @utc, @level, @text, @error, @user, @raw)" />
        <bufferSize value="1" />
        <parameter><parameterName value="@at" /><dbType value="DateTime" /><layout type="log4net.Layout.RawTimeStampLayout" /></parameter>
        <parameter><parameterName value="@utc" /><dbType value="DateTime" /><layout type="log4net.Layout.RawUtcTimeStampLayout" /></parameter>
        <parameter><parameterName value="@level" /><dbType value="String" /><size value="10" /><layout type="log4net.Layout.PatternLayout" value="%level" /></parameter>
        <parameter><parameterName value="@text" /><dbType value="String" /><size value="4000" /><layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message" /></layout></parameter>
        <parameter><parameterName value="@error" /><dbType value="String" /><layout type="log4net.Layout.ExceptionLayout" /></parameter>
        <parameter><parameterName value="@user" /><dbType value="String" /><layout type="log4net.Layout.PatternLayout"><conversionPattern value="%property{user}" /></layout></parameter>
        <parameter><parameterName value="@raw" /><dbType value="String" /><layout type="log4net.Layout.RawPropertyLayout"><key value="user" /></layout></parameter>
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
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      rows:
        - {appender: A, commandText: "INSERT INTO Log VALUES (@at, @utc, @level, @text, @error, @user, @raw)", parameters: {"@at": 2026-03-14T10:26:53.589, "@utc": 2026-03-14T09:26:53.589, "@level": INFO, "@text": order placed, "@error": "", "@user": ada, "@raw": ada}}
        - {appender: A, commandText: "INSERT INTO Log VALUES (@at, @utc, @level, @text, @error, @user, @raw)", parameters: {"@at": 2026-03-14T10:26:54.796, "@utc": 2026-03-14T09:26:54.796, "@level": ERROR, "@text": 'größe 订单 😀 <a b="c"> & ]]> %level', "@error": "System.InvalidOperationException: No seats left\n   at Shop.Booking.Reserve()\n   at Shop.Api.Post()", "@user": (null), "@raw": null}}
        - {appender: A, commandText: "INSERT INTO Log VALUES (@at, @utc, @level, @text, @error, @user, @raw)", parameters: {"@at": 2026-03-14T15:26:55.200, "@utc": 2026-03-14T14:26:55.200, "@level": WARN, "@text": "", "@error": "", "@user": (null), "@raw": null}}
    2.0.8..2.0.10-net:
      rows: []
      errors:
        - Could not create Appender [A] of type [log4net.Appender.AdoNetAppender]. Reported error follows. (TypeLoadException)

database-rows-lost-in-a-crash:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.AdoNetAppender">
        <connectionType value="System.Data.SqlClient.SqlConnection, System.Data" />
        <connectionString value="data source=localhost" />
        <commandText value="INSERT INTO Log VALUES (@at, @utc, @level, @text, @error, @user, @raw)" />
        <bufferSize value="4" />
        <parameter><parameterName value="@at" /><dbType value="DateTime" /><layout type="log4net.Layout.RawTimeStampLayout" /></parameter>
        <parameter><parameterName value="@utc" /><dbType value="DateTime" /><layout type="log4net.Layout.RawUtcTimeStampLayout" /></parameter>
        <parameter><parameterName value="@level" /><dbType value="String" /><size value="10" /><layout type="log4net.Layout.PatternLayout" value="%level" /></parameter>
        <parameter><parameterName value="@text" /><dbType value="String" /><size value="4000" /><layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message" /></layout></parameter>
        <parameter><parameterName value="@error" /><dbType value="String" /><layout type="log4net.Layout.ExceptionLayout" /></parameter>
        <parameter><parameterName value="@user" /><dbType value="String" /><layout type="log4net.Layout.PatternLayout"><conversionPattern value="%property{user}" /></layout></parameter>
        <parameter><parameterName value="@raw" /><dbType value="String" /><layout type="log4net.Layout.RawPropertyLayout"><key value="user" /></layout></parameter>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "step {n}"}, repeat: 7}
    - {log: {logger: Shop, level: ERROR, message: failed}}
    - {log: {logger: Shop, level: INFO, message: "after {n}"}, repeat: 2}
    - {restart: crash}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      rows:
        - {appender: A, commandText: "INSERT INTO Log VALUES (@at, @utc, @level, @text, @error, @user, @raw)", parameters: {"@at": 2026-03-14T09:26:53.589, "@utc": 2026-03-14T09:26:53.589, "@level": INFO, "@text": step 1, "@error": "", "@user": (null), "@raw": null}}
        - {appender: A, commandText: "INSERT INTO Log VALUES (@at, @utc, @level, @text, @error, @user, @raw)", parameters: {"@at": 2026-03-14T09:26:53.589, "@utc": 2026-03-14T09:26:53.589, "@level": INFO, "@text": step 2, "@error": "", "@user": (null), "@raw": null}}
        - {appender: A, commandText: "INSERT INTO Log VALUES (@at, @utc, @level, @text, @error, @user, @raw)", parameters: {"@at": 2026-03-14T09:26:53.589, "@utc": 2026-03-14T09:26:53.589, "@level": INFO, "@text": step 3, "@error": "", "@user": (null), "@raw": null}}
        - {appender: A, commandText: "INSERT INTO Log VALUES (@at, @utc, @level, @text, @error, @user, @raw)", parameters: {"@at": 2026-03-14T09:26:53.589, "@utc": 2026-03-14T09:26:53.589, "@level": INFO, "@text": step 4, "@error": "", "@user": (null), "@raw": null}}
        - {appender: A, commandText: "INSERT INTO Log VALUES (@at, @utc, @level, @text, @error, @user, @raw)", parameters: {"@at": 2026-03-14T09:26:53.589, "@utc": 2026-03-14T09:26:53.589, "@level": INFO, "@text": step 5, "@error": "", "@user": (null), "@raw": null}}
        - {appender: A, commandText: "INSERT INTO Log VALUES (@at, @utc, @level, @text, @error, @user, @raw)", parameters: {"@at": 2026-03-14T09:26:53.589, "@utc": 2026-03-14T09:26:53.589, "@level": INFO, "@text": step 6, "@error": "", "@user": (null), "@raw": null}}
        - {appender: A, commandText: "INSERT INTO Log VALUES (@at, @utc, @level, @text, @error, @user, @raw)", parameters: {"@at": 2026-03-14T09:26:53.589, "@utc": 2026-03-14T09:26:53.589, "@level": INFO, "@text": step 7, "@error": "", "@user": (null), "@raw": null}}
        - {appender: A, commandText: "INSERT INTO Log VALUES (@at, @utc, @level, @text, @error, @user, @raw)", parameters: {"@at": 2026-03-14T09:26:53.589, "@utc": 2026-03-14T09:26:53.589, "@level": ERROR, "@text": failed, "@error": "", "@user": (null), "@raw": null}}
        - {appender: A, commandText: "INSERT INTO Log VALUES (@at, @utc, @level, @text, @error, @user, @raw)", parameters: {"@at": 2026-03-14T09:26:53.589, "@utc": 2026-03-14T09:26:53.589, "@level": INFO, "@text": after 1, "@error": "", "@user": (null), "@raw": null}}
        - {appender: A, commandText: "INSERT INTO Log VALUES (@at, @utc, @level, @text, @error, @user, @raw)", parameters: {"@at": 2026-03-14T09:26:53.589, "@utc": 2026-03-14T09:26:53.589, "@level": INFO, "@text": after 2, "@error": "", "@user": (null), "@raw": null}}
    2.0.8..2.0.10-net:
      rows: []
      errors:
        - Could not create Appender [A] of type [log4net.Appender.AdoNetAppender]. Reported error follows. (TypeLoadException)

exception-evaluator:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="100" />
        <evaluator type="log4net.Core.ExceptionEvaluator"><exceptionType value="System.Exception" /><triggerOnSubclass value="true" /></evaluator>
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="Now" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="logged %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="Now" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders.Api, level: INFO, message: order placed, ndc: [req 7, tx 2], properties: {user: ada, id: "17"}}}
    - {wait: 1207}
    - {log: {logger: Solo, level: ERROR, message: 'größe 订单 😀 <a b="c"> & ]]> %level', thread: worker-3, exception: {type: System.InvalidOperationException, message: No seats left, stackTrace: "   at Shop.Booking.Reserve()\n   at Shop.Api.Post()"}}}
    - {wait: 18000404}
    - {log: {logger: A.B, level: WARN, message: ""}}
    - {restart: crash}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      stdout: |
        logged order placed
        logged größe 订单 😀 <a b="c"> & ]]> %level
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        A: INFO  Shop.Orders.Api - order placed
        A: ERROR Solo - größe 订单 😀 <a b="c"> & ]]> %level
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        logged 
    2.0.8..2.0.10-net:
      stdout: |
        logged order placed
        logged größe 订单 😀 <a b="c"> & ]]> %level
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        logged 
      errors:
        - Could not create Appender [B] of type [log4net.Appender.BufferingForwardingAppender]. Reported error follows. (TypeLoadException)

fix-all:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="10" />
        <fix value="All" />
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="[%thread] %property{user} %ndc %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="B" /></root>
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
        [main] ada req 7 tx 2 order placed
        [worker-3] (null) (null) größe 订单 😀 <a b="c"> & ]]> %level
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        [main] (null) (null) 
    2.0.10-net:
      stdout: ""
      errors:
        - "[BufferingForwardingAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

fix-listed:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="10" />
        <fix value="Message, ThreadName" />
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="[%thread] %property{user} %ndc %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="B" /></root>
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
        [main] (null) (null) order placed
        [worker-3] (null) (null) größe 订单 😀 <a b="c"> & ]]> %level
        [main] (null) (null) 

fix-none:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="10" />
        <fix value="0" />
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="[%thread] %property{user} %ndc %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="B" /></root>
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
        [] (null) (null) order placed
        [] (null) (null) größe 订单 😀 <a b="c"> & ]]> %level
        [] (null) (null) 

fix-partial:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="10" />
        <fix value="Partial" />
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="[%thread] %property{user} %ndc %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="B" /></root>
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
        [main] ada req 7 tx 2 order placed
        [worker-3] (null) (null) größe 订单 😀 <a b="c"> & ]]> %level
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        [main] (null) (null) 
    2.0.10-net:
      stdout: ""
      errors:
        - "[BufferingForwardingAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

fix-partial-with-location-loses-the-batch:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="10" />
        <fix value="Partial" />
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%line %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: DEBUG, message: Shop DEBUG}}
    - {log: {logger: Shop, level: INFO, message: Shop INFO}}
    - {log: {logger: Shop, level: WARN, message: Shop WARN}}
    - {log: {logger: Shop, level: ERROR, message: Shop ERROR}}
    - {log: {logger: Shop, level: FATAL, message: Shop FATAL}}
  expected:
    2.0.0..2.0.17-netfx 2.0.8..2.0.17-net:
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in Bulk DoAppend (NullReferenceException)"
    3.0.3..3.6.0-netfx 3.0.3..3.6.0-net:
      stdout: " Shop DEBUG\n Shop INFO\n Shop WARN\n Shop ERROR\n Shop FATAL\n"
      errors: []

forwarding:
  config: |
    <log4net>
      <appender name="F" type="log4net.Appender.ForwardingAppender">
        <threshold value="WARN" />
        <appender-ref ref="A" /><appender-ref ref="B" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <threshold value="FATAL" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="B: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="F" /><appender-ref ref="A" /></root>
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
        A: WARN  Shop - Shop WARN
        A: ERROR Shop - Shop ERROR
        A: ERROR Shop - Shop ERROR
        A: FATAL Shop - Shop FATAL
        B: FATAL Shop - Shop FATAL
        A: FATAL Shop - Shop FATAL

lossy-evaluator:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="2" />
        <lossy value="true" />
        <evaluator type="log4net.Core.LevelEvaluator"><threshold value="FATAL" /></evaluator>
        <lossyEvaluator type="log4net.Core.LevelEvaluator"><threshold value="ERROR" /></lossyEvaluator>
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="Now" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="logged %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="Now" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "step {n}"}, repeat: 7}
    - {log: {logger: Shop, level: ERROR, message: failed}}
    - {log: {logger: Shop, level: INFO, message: "after {n}"}, repeat: 2}
    - {log: {logger: Shop, level: ERROR, message: last}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        logged step 1
        logged step 2
        logged step 3
        logged step 4
        logged step 5
        logged step 6
        logged step 7
        logged failed
        logged after 1
        logged after 2
        A: ERROR Shop - failed
        logged last
        A: ERROR Shop - last
    2.0.10-net:
      stdout: |
        logged step 1
        logged step 2
        logged step 3
        logged step 4
        logged step 5
        logged step 6
        logged step 7
        logged failed
        logged after 1
        logged after 2
        logged last
      errors:
        - "[BufferingForwardingAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

lossy-keeps-the-lead-up:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="3" />
        <lossy value="true" />
        <evaluator type="log4net.Core.LevelEvaluator"><threshold value="ERROR" /></evaluator>
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="Now" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="logged %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="Now" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "step {n}"}, repeat: 7}
    - {log: {logger: Shop, level: ERROR, message: failed}}
    - {log: {logger: Shop, level: INFO, message: "after {n}"}, repeat: 2}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        logged step 1
        logged step 2
        logged step 3
        logged step 4
        logged step 5
        logged step 6
        logged step 7
        logged failed
        A: INFO  Shop - step 6
        A: INFO  Shop - step 7
        A: ERROR Shop - failed
        logged after 1
        logged after 2
    2.0.10-net:
      stdout: |
        logged step 1
        logged step 2
        logged step 3
        logged step 4
        logged step 5
        logged step 6
        logged step 7
        logged failed
        logged after 1
        logged after 2
      errors:
        - "[BufferingForwardingAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

lossy-size-one:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="1" />
        <lossy value="true" />
        <evaluator type="log4net.Core.LevelEvaluator"><threshold value="ERROR" /></evaluator>
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="Now" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="logged %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="Now" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "step {n}"}, repeat: 7}
    - {log: {logger: Shop, level: ERROR, message: failed}}
    - {log: {logger: Shop, level: INFO, message: "after {n}"}, repeat: 2}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        logged step 1
        logged step 2
        logged step 3
        logged step 4
        logged step 5
        logged step 6
        logged step 7
        logged failed
        A: ERROR Shop - failed
        logged after 1
        logged after 2
    2.0.10-net:
      stdout: |
        logged step 1
        logged step 2
        logged step 3
        logged step 4
        logged step 5
        logged step 6
        logged step 7
        logged failed
        logged after 1
        logged after 2
      errors:
        - "[BufferingForwardingAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

lossy-without-evaluator:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="3" />
        <lossy value="true" />
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="Now" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="logged %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="Now" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "step {n}"}, repeat: 7}
    - {log: {logger: Shop, level: ERROR, message: failed}}
    - {log: {logger: Shop, level: INFO, message: "after {n}"}, repeat: 2}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        logged step 1
        logged step 2
        logged step 3
        logged step 4
        logged step 5
        logged step 6
        logged step 7
        logged failed
        logged after 1
        logged after 2
      errors:
        - "[BufferingForwardingAppender] ErrorCode: GenericFailure. Appender [B] is Lossy but has no Evaluator. The buffer will never be sent!"

mail-on-error:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.SmtpAppender">
        <to value="ops@example.com" />
        <from value="app@example.com" />
        <subject value="Shop %level" />
        <smtpHost value="localhost" />
        <bufferSize value="3" />
        <lossy value="true" />
        <evaluator type="log4net.Core.LevelEvaluator"><threshold value="ERROR" /></evaluator>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%p %m%n" /><header value="Report&#10;" /><footer value="End" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "step {n}"}, repeat: 7}
    - {log: {logger: Shop, level: ERROR, message: failed}}
    - {log: {logger: Shop, level: INFO, message: "after {n}"}, repeat: 2}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      mail:
        - {appender: A, to: ops@example.com, from: app@example.com, subject: Shop %level, body: "Report\nINFO step 6\nINFO step 7\nERROR failed\nEnd"}
    2.0.8..2.0.10-net:
      mail: []
      errors:
        - Could not create Appender [A] of type [log4net.Appender.SmtpAppender]. Reported error follows. (TypeLoadException)

mail-waits-for-512-events:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.SmtpAppender">
        <to value="ops@example.com" />
        <from value="app@example.com" />
        <subject value="Shop %level" />
        <smtpHost value="localhost" />
        <threshold value="ERROR" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Orders.Api, level: INFO, message: order placed, ndc: [req 7, tx 2], properties: {user: ada, id: "17"}}}
    - {wait: 1207}
    - {log: {logger: Solo, level: ERROR, message: 'größe 订单 😀 <a b="c"> & ]]> %level', thread: worker-3, exception: {type: System.InvalidOperationException, message: No seats left, stackTrace: "   at Shop.Booking.Reserve()\n   at Shop.Api.Post()"}}}
    - {wait: 18000404}
    - {log: {logger: A.B, level: WARN, message: ""}}
    - {restart: crash}
    - {log: {logger: Shop.Orders.Api, level: INFO, message: order placed, ndc: [req 7, tx 2], properties: {user: ada, id: "17"}}}
    - {wait: 1207}
    - {log: {logger: Solo, level: ERROR, message: 'größe 订单 😀 <a b="c"> & ]]> %level', thread: worker-3, exception: {type: System.InvalidOperationException, message: No seats left, stackTrace: "   at Shop.Booking.Reserve()\n   at Shop.Api.Post()"}}}
    - {wait: 18000404}
    - {log: {logger: A.B, level: WARN, message: ""}}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      mail:
        - {appender: A, to: ops@example.com, from: app@example.com, subject: Shop %level, body: "größe 订单 😀 <a b=\"c\"> & ]]> %level\nSystem.InvalidOperationException: No seats left\n   at Shop.Booking.Reserve()\n   at Shop.Api.Post()\n"}
    2.0.8..2.0.10-net:
      mail: []
      errors:
        - Could not create Appender [A] of type [log4net.Appender.SmtpAppender]. Reported error follows. (TypeLoadException)

managed-colours:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ManagedColoredConsoleAppender">
        <mapping><level value="WARN" /><foreColor value="Yellow" /><backColor value="DarkBlue" /></mapping>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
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
    2.0.3..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        Shop DEBUG
        Shop INFO
        Shop WARN
        Shop ERROR
        Shop FATAL
    2.0.0-netfx:
      stdout: ""
      errors:
        - Could not create Appender [A] of type [log4net.Appender.ManagedColoredConsoleAppender]. Reported error follows. (TypeLoadException)

remote-syslog:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RemoteSyslogAppender">
        <remoteAddress value="127.0.0.1" />
        <facility value="Local3" />
        <identity value="shop" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%m" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: DEBUG, message: Shop DEBUG}}
    - {log: {logger: Shop, level: INFO, message: Shop INFO}}
    - {log: {logger: Shop, level: WARN, message: Shop WARN}}
    - {log: {logger: Shop, level: ERROR, message: Shop ERROR}}
    - {log: {logger: Shop, level: FATAL, message: Shop FATAL}}
    - {log: {logger: Shop, level: NOTICE, message: "two\nlines"}}
  expected:
    2.0.3..3.1.0-netfx 2.0.8..3.1.0-net:
      datagrams:
        - {appender: A, text: "<159>shop: Shop DEBUG"}
        - {appender: A, text: "<158>shop: Shop INFO"}
        - {appender: A, text: "<156>shop: Shop WARN"}
        - {appender: A, text: "<155>shop: Shop ERROR"}
        - {appender: A, text: "<153>shop: Shop FATAL"}
        - {appender: A, text: "<157>shop: two"}
        - {appender: A, text: "<157>shop: lines"}
    3.5.0..3.6.0-netfx 3.5.0..3.6.0-net:
      datagrams:
        - {appender: A, text: "<159>shop: Shop DEBUG"}
        - {appender: A, text: "<158>shop: Shop INFO"}
        - {appender: A, text: "<156>shop: Shop WARN"}
        - {appender: A, text: "<155>shop: Shop ERROR"}
        - {appender: A, text: "<153>shop: Shop FATAL"}
        - {appender: A, text: "<157>shop: two\\nlines"}
    2.0.0-netfx:
      datagrams:
        - {appender: A, text: "<159>shop: Shop DEBUG"}
        - {appender: A, text: "<158>shop: Shop INFO"}
        - {appender: A, text: "<156>shop: Shop WARN"}
        - {appender: A, text: "<155>shop: Shop ERROR"}
        - {appender: A, text: "<153>shop: Shop FATAL"}
        - {appender: A, text: "<157>shop: two\nlines"}

time-evaluator:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="100" />
        <evaluator type="log4net.Core.TimeEvaluator"><interval value="10" /></evaluator>
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="Now" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="logged %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="Now" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "tick {n}"}, repeat: 8, every: 4000}
    - {wait: 60000}
    - {restart: crash}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        logged tick 1
        logged tick 2
        logged tick 3
        logged tick 4
        A: INFO  Shop - tick 1
        A: INFO  Shop - tick 2
        A: INFO  Shop - tick 3
        A: INFO  Shop - tick 4
        logged tick 5
        logged tick 6
        logged tick 7
        A: INFO  Shop - tick 5
        A: INFO  Shop - tick 6
        A: INFO  Shop - tick 7
        logged tick 8
    2.0.10-net:
      stdout: |
        logged tick 1
        logged tick 2
        logged tick 3
        logged tick 4
        logged tick 5
        logged tick 6
        logged tick 7
        logged tick 8
      errors:
        - "[BufferingForwardingAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

trace-and-debug:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.TraceAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.TraceAppender">
        <category type="log4net.Layout.PatternLayout" value="%level" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <appender name="C" type="log4net.Appender.DebugAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ERROR" /><appender-ref ref="A" /><appender-ref ref="B" /><appender-ref ref="C" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: DEBUG, message: Shop DEBUG}}
    - {log: {logger: Shop, level: INFO, message: Shop INFO}}
    - {log: {logger: Shop, level: WARN, message: Shop WARN}}
    - {log: {logger: Shop, level: ERROR, message: Shop ERROR}}
    - {log: {logger: Shop, level: FATAL, message: Shop FATAL}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      trace: |
        Shop: Shop ERROR
        ERROR: Shop ERROR
        Shop: Shop ERROR
        Shop: Shop FATAL
        FATAL: Shop FATAL
        Shop: Shop FATAL

udp:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.UdpAppender">
        <remoteAddress value="127.0.0.1" />
        <remotePort value="7071" />
        <encoding value="utf-8" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%p %m" /></layout>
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
      datagrams:
        - {appender: A, text: INFO order placed}
        - {appender: A, text: "ERROR größe 订单 😀 <a b=\"c\"> & ]]> %levelSystem.InvalidOperationException: No seats left\n   at Shop.Booking.Reserve()\n   at Shop.Api.Post()\n"}
        - {appender: A, text: "WARN "}
