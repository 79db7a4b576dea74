append-and-overwrite:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="kept.log" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.FileAppender">
        <file value="fresh.log" />
        <appendToFile value="false" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ERROR" /><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: DEBUG, message: Shop DEBUG}}
    - {log: {logger: Shop, level: INFO, message: Shop INFO}}
    - {log: {logger: Shop, level: WARN, message: Shop WARN}}
    - {log: {logger: Shop, level: ERROR, message: Shop ERROR}}
    - {log: {logger: Shop, level: FATAL, message: Shop FATAL}}
    - {restart: clean}
    - {log: {logger: Other, level: DEBUG, message: Other DEBUG}}
    - {log: {logger: Other, level: INFO, message: Other INFO}}
    - {log: {logger: Other, level: WARN, message: Other WARN}}
    - {log: {logger: Other, level: ERROR, message: Other ERROR}}
    - {log: {logger: Other, level: FATAL, message: Other FATAL}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/fresh.log: |
          Other ERROR
          Other FATAL
        /app/kept.log: |
          Shop ERROR
          Shop FATAL
          Other ERROR
          Other FATAL

batch-is-not-split-by-rolling:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="5" />
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <maximumFileSize value="50" />
        <maxSizeRollBackups value="9" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "event {n} .............................."}, repeat: 14}
  expected:
    2.0.0..2.0.17-netfx 2.0.8-net 2.0.12..2.0.17-net:
      files:
        /app/app.log: |
          event 13 ..............................
          event 14 ..............................
        /app/app.log.1: |
          event 7 ..............................
          event 8 ..............................
          event 9 ..............................
          event 10 ..............................
          event 11 ..............................
          event 12 ..............................
        /app/app.log.2: |
          event 1 ..............................
          event 2 ..............................
          event 3 ..............................
          event 4 ..............................
          event 5 ..............................
          event 6 ..............................
    3.0.3..3.6.0-netfx 3.0.3..3.6.0-net:
      files:
        /app/app.log: |
          event 13 ..............................
          event 14 ..............................
        /app/app.log.1: |
          event 11 ..............................
          event 12 ..............................
        /app/app.log.2: |
          event 9 ..............................
          event 10 ..............................
        /app/app.log.3: |
          event 7 ..............................
          event 8 ..............................
        /app/app.log.4: |
          event 5 ..............................
          event 6 ..............................
        /app/app.log.5: |
          event 3 ..............................
          event 4 ..............................
        /app/app.log.6: |
          event 1 ..............................
          event 2 ..............................
    2.0.10-net:
      files:
        /app/app.log: ""
      errors:
        - "[BufferingForwardingAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

created-before-any-event:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="logs/deep/../app.log" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps: []
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/logs/app.log: ""

date-as-the-whole-name:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="logs/" />
        <rollingStyle value="Date" />
        <datePattern value="yyyy-MM-dd'.log'" />
        <staticLogFileName value="false" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "event {n} .............................."}, repeat: 3, every: 86400000}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/logs/2026-03-14.log: |
          event 1 ..............................
        /app/logs/2026-03-15.log: |
          event 2 ..............................
        /app/logs/2026-03-16.log: |
          event 3 ..............................

date-in-folder:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="logs/" />
        <rollingStyle value="Date" />
        <datePattern value="yyyy/MM/dd'.log'" />
        <staticLogFileName value="false" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "event {n} .............................."}, repeat: 3, every: 864000000}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/logs/2026/03/14.log: |
          event 1 ..............................
        /app/logs/2026/03/24.log: |
          event 2 ..............................
        /app/logs/2026/04/03.log: |
          event 3 ..............................

date-in-name-defeats-the-limit:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file type="log4net.Util.PatternString" value="run-%date{yyyyMMddHHmmss}.log" />
        <rollingStyle value="Once" />
        <maxSizeRollBackups value="1" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: run 1}}
    - {restart: clean, after: 5000}
    - {log: {logger: Shop, level: INFO, message: run 2}}
    - {restart: clean, after: 5000}
    - {log: {logger: Shop, level: INFO, message: run 3}}
    - {restart: clean, after: 5000}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/run-20260314092653.log: |
          run 1
        /app/run-20260314092658.log: |
          run 2
        /app/run-20260314092703.log: |
          run 3
        /app/run-20260314092708.log: ""

dated-files-are-never-deleted:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Date" />
        <datePattern value="yyyyMMdd" />
        <maxSizeRollBackups value="2" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "event {n} .............................."}, repeat: 6, every: 86400000}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/app.log: |
          event 6 ..............................
        /app/app.log20260314: |
          event 1 ..............................
        /app/app.log20260315: |
          event 2 ..............................
        /app/app.log20260316: |
          event 3 ..............................
        /app/app.log20260317: |
          event 4 ..............................
        /app/app.log20260318: |
          event 5 ..............................

encodings:
  config: |
    <log4net>
      <appender name="utf-8" type="log4net.Appender.FileAppender">
        <file value="utf-8.log" />
        <encoding value="utf-8" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <appender name="utf-16" type="log4net.Appender.FileAppender">
        <file value="utf-16.log" />
        <encoding value="utf-16" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <appender name="us-ascii" type="log4net.Appender.FileAppender">
        <file value="us-ascii.log" />
        <encoding value="us-ascii" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <appender name="iso-8859-1" type="log4net.Appender.FileAppender">
        <file value="iso-8859-1.log" />
        <encoding value="iso-8859-1" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="utf-8" /><appender-ref ref="utf-16" /><appender-ref ref="us-ascii" /><appender-ref ref="iso-8859-1" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: café 订单}}
    - {restart: clean}
    - {log: {logger: Shop, level: INFO, message: again}}
  expected:
    2.0.0..3.5.0-netfx 2.0.8..3.5.0-net:
      files:
        /app/iso-8859-1.log:
          base64: Y2Fm6SA/PwphZ2Fpbgo=
        /app/us-ascii.log: |
          caf? ??
          again
        /app/utf-16.log:
          base64: //5jAGEAZgDpACAAootVUwoAYQBnAGEAaQBuAAoA
        /app/utf-8.log: "\ufeffcafé 订单\nagain\n"
    3.6.0-netfx 3.6.0-net:
      files:
        /app/iso-8859-1.log:
          base64: Y2Fm6SBcdThiYTJcdTUzNTUKYWdhaW4K
        /app/us-ascii.log: |
          caf\u00e9 \u8ba2\u5355
          again
        /app/utf-16.log:
          base64: //5jAGEAZgDpACAAootVUwoAYQBnAGEAaQBuAAoA
        /app/utf-8.log: "\ufeffcafé 订单\nagain\n"

extension-in-date-overwrites-at-restart:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="out/" />
        <datePattern value="yyyyMMdd'.log'" />
        <staticLogFileName value="false" />
        <preserveLogFileNameExtension value="true" />
        <countDirection value="1" />
        <maxSizeRollBackups value="10" />
        <maximumFileSize value="100" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "event {n} .............................."}, repeat: 8}
    - {restart: clean}
    - {log: {logger: Shop, level: INFO, message: "second run {n} .............................."}, repeat: 8}
  expected:
    2.0.0..3.0.3-netfx 3.5.0-netfx 2.0.8..3.5.0-net:
      files:
        /app/out/20260314.0.log: |
          event 1 ..............................
          event 2 ..............................
          event 3 ..............................
        /app/out/20260314.1.log: |
          second run 1 ..............................
          second run 2 ..............................
          second run 3 ..............................
        /app/out/20260314.2.log: |
          second run 4 ..............................
          second run 5 ..............................
          second run 6 ..............................
        /app/out/20260314.3.log: |
          second run 7 ..............................
          second run 8 ..............................
      errors:
        - "RollingFileAppender: INTERNAL ERROR. Append is False but OutputFile [/app/out/20260314.1.log] already exists."
    3.6.0-netfx 3.6.0-net:
      files:
        /app/out/20260314.0.log: |
          event 1 ..............................
          event 2 ..............................
          event 3 ..............................
        /app/out/20260314.1.log: |
          event 4 ..............................
          event 5 ..............................
          event 6 ..............................
        /app/out/20260314.2.log: |
          event 7 ..............................
          event 8 ..............................
          second run 1 ..............................
        /app/out/20260314.3.log: |
          second run 2 ..............................
          second run 3 ..............................
          second run 4 ..............................
        /app/out/20260314.4.log: |
          second run 5 ..............................
          second run 6 ..............................
          second run 7 ..............................
        /app/out/20260314.5.log: |
          second run 8 ..............................
      errors: []
    3.1.0-netfx:
      files:
        /app/out/20260314.0.log: |
          event 1 ..............................
          event 2 ..............................
          event 3 ..............................
        /app/out/20260314.1.log: |
          event 4 ..............................
          event 5 ..............................
          event 6 ..............................
        /app/out/20260314.2.log: |
          event 7 ..............................
          event 8 ..............................

header-on-every-roll:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <maximumFileSize value="100" />
        <maxSizeRollBackups value="3" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%m%n" /><header value="head&#10;" /><footer value="foot&#10;" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "event {n} .............................."}, repeat: 7}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/app.log: |
          head
          event 7 ..............................
          foot
        /app/app.log.1: |
          head
          event 4 ..............................
          event 5 ..............................
          event 6 ..............................
          foot
        /app/app.log.2: |
          head
          event 1 ..............................
          event 2 ..............................
          event 3 ..............................
          foot

locking-models:
  config: |
    <log4net>
      <appender name="ExclusiveLock" type="log4net.Appender.FileAppender">
        <file value="ExclusiveLock.log" />
        <lockingModel type="log4net.Appender.FileAppender+ExclusiveLock" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <appender name="MinimalLock" type="log4net.Appender.FileAppender">
        <file value="MinimalLock.log" />
        <lockingModel type="log4net.Appender.FileAppender+MinimalLock" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <appender name="Dot" type="log4net.Appender.FileAppender">
        <file value="dot.log" />
        <lockingModel type="log4net.Appender.FileAppender.MinimalLock" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ERROR" /><appender-ref ref="ExclusiveLock" /><appender-ref ref="MinimalLock" /><appender-ref ref="Dot" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: DEBUG, message: Shop DEBUG}}
    - {log: {logger: Shop, level: INFO, message: Shop INFO}}
    - {log: {logger: Shop, level: WARN, message: Shop WARN}}
    - {log: {logger: Shop, level: ERROR, message: Shop ERROR}}
    - {log: {logger: Shop, level: FATAL, message: Shop FATAL}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/ExclusiveLock.log: |
          Shop ERROR
          Shop FATAL
        /app/MinimalLock.log: |
          Shop ERROR
          Shop FATAL
        /app/dot.log: |
          Shop ERROR
          Shop FATAL
      errors:
        - Failed to find type [log4net.Appender.FileAppender.MinimalLock] (TypeLoadException)

month-typed-as-minutes:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Date" />
        <datePattern value=".yyyy-mm-dd" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "event {n} .............................."}, repeat: 4, every: 45000}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/app.log: |
          event 4 ..............................
        /app/app.log.2026-26-14: |
          event 1 ..............................
        /app/app.log.2026-27-14: |
          event 2 ..............................
        /app/app.log.2026-28-14: |
          event 3 ..............................

no-file-set:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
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
      errors:
        - Could not create Appender [A] of type [log4net.Appender.FileAppender]. Reported error follows. (NullReferenceException)

once-per-start:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Once" />
        <maxSizeRollBackups value="2" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: run 1}}
    - {restart: clean}
    - {log: {logger: Shop, level: INFO, message: run 2}}
    - {restart: clean}
    - {log: {logger: Shop, level: INFO, message: run 3}}
    - {restart: clean}
    - {log: {logger: Shop, level: INFO, message: run 4}}
    - {restart: clean}
  expected:
    2.0.0..3.0.3-netfx 3.5.0..3.6.0-netfx 2.0.8..3.0.3-net 3.5.0..3.6.0-net:
      files:
        /app/app.log: ""
        /app/app.log.1: |
          run 4
        /app/app.log.2: |
          run 3
    3.1.0-netfx 3.1.0-net:
      files:
        /app/app.log: ""
        /app/app.log.1: |
          run 4

once-undone-by-later-append:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Once" />
        <appendToFile value="true" />
        <maxSizeRollBackups value="2" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: run 1}}
    - {restart: clean}
    - {log: {logger: Shop, level: INFO, message: run 2}}
    - {restart: clean}
    - {log: {logger: Shop, level: INFO, message: run 3}}
    - {restart: clean}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/app.log: |
          run 1
          run 2
          run 3

pattern-needs-its-type:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="app-%date{yyyyMMdd}-%property{stage}.log" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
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
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/app-%date{yyyyMMdd}-%property{stage}.log: |
          Shop DEBUG
          Shop INFO
          Shop WARN
          Shop ERROR
          Shop FATAL

pattern-string-has-no-event-fields:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file type="log4net.Util.PatternString" value="%logger-%level-%d.log" />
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
      files:
        /app/logger-level-d.log: |
          Shop DEBUG
          Shop INFO
          Shop WARN
          Shop ERROR
          Shop FATAL

pattern-string-name:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file type="log4net.Util.PatternString" value="%env{LOG_DIR}/%appSetting{Team}/%property{stage}-%property{unset}-%processid-%date{yyyyMMdd}-%property{log4net:HostName}.log" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  host: {env: {LOG_DIR: /var/log}, appSettings: {Team: shop}, properties: {stage: prod}}
  steps:
    - {log: {logger: Shop, level: DEBUG, message: Shop DEBUG}}
    - {log: {logger: Shop, level: INFO, message: Shop INFO}}
    - {log: {logger: Shop, level: WARN, message: Shop WARN}}
    - {log: {logger: Shop, level: ERROR, message: Shop ERROR}}
    - {log: {logger: Shop, level: FATAL, message: Shop FATAL}}
    - {wait: 86400000}
    - {log: {logger: Shop, level: DEBUG, message: Shop DEBUG}}
    - {log: {logger: Shop, level: INFO, message: Shop INFO}}
    - {log: {logger: Shop, level: WARN, message: Shop WARN}}
    - {log: {logger: Shop, level: ERROR, message: Shop ERROR}}
    - {log: {logger: Shop, level: FATAL, message: Shop FATAL}}
  expected:
    2.0.8..3.6.0-netfx 2.0.10..3.6.0-net:
      files:
        /var/log/shop/prod-(null)-2-20260314-web01.log: |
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
    2.0.0..2.0.5-netfx 2.0.8-net:
      files:
        /var/log/appSetting{Team}/prod-(null)-2-20260314-web01.log: |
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

rolling-defaults:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "event {n} .............................."}, repeat: 3, every: 86400000}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/app.log: |
          event 3 ..............................
        /app/app.log.2026-03-14: |
          event 1 ..............................
        /app/app.log.2026-03-15: |
          event 2 ..............................

rolls-at-local-midnight:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Date" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  host: {start: 2026-03-14T21:30:00.000Z, timeZone: Europe/Berlin}
  steps:
    - {log: {logger: Shop, level: INFO, message: "event {n} .............................."}, repeat: 4, every: 3600000}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/app.log: |
          2026-03-15 00:30:00,000
          2026-03-15 01:30:00,000
        /app/app.log.2026-03-14: |
          2026-03-14 22:30:00,000
          2026-03-14 23:30:00,000

rolls-at-utc-midnight:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Date" />
        <dateTimeStrategy type="log4net.Appender.RollingFileAppender+UniversalDateTime" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  host: {start: 2026-03-14T21:30:00.000Z, timeZone: Europe/Berlin}
  steps:
    - {log: {logger: Shop, level: INFO, message: "event {n} .............................."}, repeat: 4, every: 3600000}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/app.log: |
          2026-03-15 01:30:00,000
        /app/app.log.2026-03-14: |
          2026-03-14 22:30:00,000
          2026-03-14 23:30:00,000
          2026-03-15 00:30:00,000

size-checked-before-each-write:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Size" />
        <maxFileSize value="100" />
        <maxSizeRollBackups value="5" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "event {n} .............................."}, repeat: 8}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/app.log: |
          event 7 ..............................
          event 8 ..............................
        /app/app.log.1: |
          event 4 ..............................
          event 5 ..............................
          event 6 ..............................
        /app/app.log.2: |
          event 1 ..............................
          event 2 ..............................
          event 3 ..............................

size-counts-encoded-bytes:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="60" />
        <maxSizeRollBackups value="9" />
        <encoding value="utf-8" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "订单订单订单 {n}"}, repeat: 10}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/app.log: "\ufeff订单订单订单 10\n"
        /app/app.log.1: "\ufeff订单订单订单 7\n订单订单订单 8\n订单订单订单 9\n"
        /app/app.log.2: "\ufeff订单订单订单 4\n订单订单订单 5\n订单订单订单 6\n"
        /app/app.log.3: "\ufeff订单订单订单 1\n订单订单订单 2\n订单订单订单 3\n"

size-spellings:
  config: |
    <log4net>
      <appender name="A0" type="log4net.Appender.RollingFileAppender">
        <file value="s0.log" />
        <maximumFileSize value="1kb" />
        <maxSizeRollBackups value="1" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <appender name="A1" type="log4net.Appender.RollingFileAppender">
        <file value="s1.log" />
        <maximumFileSize value="1 KB" />
        <maxSizeRollBackups value="1" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <appender name="A2" type="log4net.Appender.RollingFileAppender">
        <file value="s2.log" />
        <maximumFileSize value="0.5KB" />
        <maxSizeRollBackups value="1" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <appender name="A3" type="log4net.Appender.RollingFileAppender">
        <file value="s3.log" />
        <maximumFileSize value="1K" />
        <maxSizeRollBackups value="1" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <appender name="A4" type="log4net.Appender.RollingFileAppender">
        <file value="s4.log" />
        <maximumFileSize value="1024B" />
        <maxSizeRollBackups value="1" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A0" /><appender-ref ref="A1" /><appender-ref ref="A2" /><appender-ref ref="A3" /><appender-ref ref="A4" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "event {n} .............................."}, repeat: 30}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/s0.log: |
          event 27 ..............................
          event 28 ..............................
          event 29 ..............................
          event 30 ..............................
        /app/s0.log.1: |
          event 1 ..............................
          event 2 ..............................
          event 3 ..............................
          event 4 ..............................
          event 5 ..............................
          event 6 ..............................
          event 7 ..............................
          event 8 ..............................
          event 9 ..............................
          event 10 ..............................
          event 11 ..............................
          event 12 ..............................
          event 13 ..............................
          event 14 ..............................
          event 15 ..............................
          event 16 ..............................
          event 17 ..............................
          event 18 ..............................
          event 19 ..............................
          event 20 ..............................
          event 21 ..............................
          event 22 ..............................
          event 23 ..............................
          event 24 ..............................
          event 25 ..............................
          event 26 ..............................
        /app/s1.log: |
          event 27 ..............................
          event 28 ..............................
          event 29 ..............................
          event 30 ..............................
        /app/s1.log.1: |
          event 1 ..............................
          event 2 ..............................
          event 3 ..............................
          event 4 ..............................
          event 5 ..............................
          event 6 ..............................
          event 7 ..............................
          event 8 ..............................
          event 9 ..............................
          event 10 ..............................
          event 11 ..............................
          event 12 ..............................
          event 13 ..............................
          event 14 ..............................
          event 15 ..............................
          event 16 ..............................
          event 17 ..............................
          event 18 ..............................
          event 19 ..............................
          event 20 ..............................
          event 21 ..............................
          event 22 ..............................
          event 23 ..............................
          event 24 ..............................
          event 25 ..............................
          event 26 ..............................
        /app/s2.log: |
          event 1 ..............................
          event 2 ..............................
          event 3 ..............................
          event 4 ..............................
          event 5 ..............................
          event 6 ..............................
          event 7 ..............................
          event 8 ..............................
          event 9 ..............................
          event 10 ..............................
          event 11 ..............................
          event 12 ..............................
          event 13 ..............................
          event 14 ..............................
          event 15 ..............................
          event 16 ..............................
          event 17 ..............................
          event 18 ..............................
          event 19 ..............................
          event 20 ..............................
          event 21 ..............................
          event 22 ..............................
          event 23 ..............................
          event 24 ..............................
          event 25 ..............................
          event 26 ..............................
          event 27 ..............................
          event 28 ..............................
          event 29 ..............................
          event 30 ..............................
        /app/s3.log: |
          event 1 ..............................
          event 2 ..............................
          event 3 ..............................
          event 4 ..............................
          event 5 ..............................
          event 6 ..............................
          event 7 ..............................
          event 8 ..............................
          event 9 ..............................
          event 10 ..............................
          event 11 ..............................
          event 12 ..............................
          event 13 ..............................
          event 14 ..............................
          event 15 ..............................
          event 16 ..............................
          event 17 ..............................
          event 18 ..............................
          event 19 ..............................
          event 20 ..............................
          event 21 ..............................
          event 22 ..............................
          event 23 ..............................
          event 24 ..............................
          event 25 ..............................
          event 26 ..............................
          event 27 ..............................
          event 28 ..............................
          event 29 ..............................
          event 30 ..............................
        /app/s4.log: |
          event 1 ..............................
          event 2 ..............................
          event 3 ..............................
          event 4 ..............................
          event 5 ..............................
          event 6 ..............................
          event 7 ..............................
          event 8 ..............................
          event 9 ..............................
          event 10 ..............................
          event 11 ..............................
          event 12 ..............................
          event 13 ..............................
          event 14 ..............................
          event 15 ..............................
          event 16 ..............................
          event 17 ..............................
          event 18 ..............................
          event 19 ..............................
          event 20 ..............................
          event 21 ..............................
          event 22 ..............................
          event 23 ..............................
          event 24 ..............................
          event 25 ..............................
          event 26 ..............................
          event 27 ..............................
          event 28 ..............................
          event 29 ..............................
          event 30 ..............................
      errors:
        - "OptionConverter: [0.5] is not in the correct file size syntax."

stale-file-rolls-at-start:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <maxSizeRollBackups value="3" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  host: {files: {/app/app.log: {text: "old\n", modified: 2026-03-02T12:00:00Z}, /app/app.log.1: {text: "older\n", modified: 2026-03-02T10:00:00Z}}}
  steps:
    - {log: {logger: Shop, level: DEBUG, message: Shop DEBUG}}
    - {log: {logger: Shop, level: INFO, message: Shop INFO}}
    - {log: {logger: Shop, level: WARN, message: Shop WARN}}
    - {log: {logger: Shop, level: ERROR, message: Shop ERROR}}
    - {log: {logger: Shop, level: FATAL, message: Shop FATAL}}
  expected:
    2.0.0..3.0.3-netfx 3.5.0..3.6.0-netfx 2.0.8..3.0.3-net 3.5.0..3.6.0-net:
      files:
        /app/app.log: |
          Shop DEBUG
          Shop INFO
          Shop WARN
          Shop ERROR
          Shop FATAL
        /app/app.log.2026-03-02: |
          old
        /app/app.log.2026-03-02.1: |
          older
    3.1.0-netfx 3.1.0-net:
      files:
        /app/app.log: |
          Shop DEBUG
          Shop INFO
          Shop WARN
          Shop ERROR
          Shop FATAL
        /app/app.log.1: |
          older
        /app/app.log.2026-03-02: |
          old

unquoted-extension-in-date:
  config: |
    <log4net>
      <appender name="A0" type="log4net.Appender.RollingFileAppender">
        <file value="a-" />
        <rollingStyle value="Date" />
        <datePattern value="yyyyMMdd.log" />
        <staticLogFileName value="false" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <appender name="A1" type="log4net.Appender.RollingFileAppender">
        <file value="a-" />
        <rollingStyle value="Date" />
        <datePattern value="yyyyMMdd.txt" />
        <staticLogFileName value="false" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <appender name="A2" type="log4net.Appender.RollingFileAppender">
        <file value="a-" />
        <rollingStyle value="Date" />
        <datePattern value="yyyyMMdd.html" />
        <staticLogFileName value="false" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A0" /><appender-ref ref="A1" /><appender-ref ref="A2" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "event {n} .............................."}, repeat: 5, every: 21600000}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/a-20260314.3P26l: |
          event 2 ..............................
        /app/a-20260314.9A26l: |
          event 1 ..............................
        /app/a-20260314.9P26l: |
          event 3 ..............................
        /app/a-20260314.AxA: |
          event 1 ..............................
        /app/a-20260314.PxP: |
          event 2 ..............................
          event 3 ..............................
        /app/a-20260314.loA.D.: |
          event 1 ..............................
          event 2 ..............................
          event 3 ..............................
        /app/a-20260315.3A26l: |
          event 4 ..............................
        /app/a-20260315.9A26l: |
          event 5 ..............................
        /app/a-20260315.AxA: |
          event 4 ..............................
          event 5 ..............................
        /app/a-20260315.loA.D.: |
          event 4 ..............................
          event 5 ..............................

yearly-pattern:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Date" />
        <datePattern value=".yyyy" />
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
      errors:
        - Could not create Appender [A] of type [log4net.Appender.RollingFileAppender]. Reported error follows. (ArgumentException)

zero-backups-truncates:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="200" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "event {n} .............................."}, repeat: 12}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/app.log: |
          event 7 ..............................
          event 8 ..............................
          event 9 ..............................
          event 10 ..............................
          event 11 ..............................
          event 12 ..............................
