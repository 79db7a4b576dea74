exclusive-lock-shared-by-two:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <lockingModel type="log4net.Appender.FileAppender+ExclusiveLock" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A %message%n" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <lockingModel type="log4net.Appender.FileAppender+ExclusiveLock" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="B %message%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx:
      files:
        /app/a.log: |
          A info
          A error
      errors:
        - "[FileAppender] ErrorCode: GenericFailure. Unable to acquire lock on file /app/a.log. Sharing violation on path /app/a.log"
    2.0.8..3.6.0-net:
      files:
        /app/a.log: |
          B info
          B error
      errors: []

exclusive-lock-rolling:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="a.log" />
        <rollingStyle value="Size" />
        <maxFileSize value="20" />
        <maxSizeRollBackups value="2" />
        <lockingModel type="log4net.Appender.FileAppender+ExclusiveLock" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /><header value="H&#10;" /><footer value="F&#10;" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: "{n}"}, repeat: 7}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/a.log: |
          H
          INFO 7
          F
        /app/a.log.1: |
          H
          INFO 4
          INFO 5
          INFO 6
          F
        /app/a.log.2: |
          H
          INFO 1
          INFO 2
          INFO 3
          F

exclusive-lock-overwrites:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <appendToFile value="false" />
        <encoding value="utf-8" />
        <lockingModel type="log4net.Appender.FileAppender+ExclusiveLock" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  host: {files: {/app/a.log: {text: "old\n"}}}
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
    - {restart: clean}
    - {log: {logger: Shop.Api, level: DEBUG, message: debug}}
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: WARN, message: warn}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
    - {log: {logger: Shop.Api, level: FATAL, message: fatal}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/a.log: "\ufeffDEBUG debug\nINFO info\nWARN warn\nERROR error\nFATAL fatal\n"

minimal-lock-shared-by-two:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <lockingModel type="log4net.Appender.FileAppender+MinimalLock" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A %message%n" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <lockingModel type="log4net.Appender.FileAppender+MinimalLock" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="B %message%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/a.log: |
          A info
          B info
          A error
          B error

minimal-lock-rolling:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="a.log" />
        <rollingStyle value="Size" />
        <maxFileSize value="20" />
        <maxSizeRollBackups value="2" />
        <lockingModel type="log4net.Appender.FileAppender+MinimalLock" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /><header value="H&#10;" /><footer value="F&#10;" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: "{n}"}, repeat: 7}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/a.log: |
          H
          INFO 7
          F
        /app/a.log.1: |
          H
          INFO 4
          INFO 5
          INFO 6
          F
        /app/a.log.2: |
          H
          INFO 1
          INFO 2
          INFO 3
          F

minimal-lock-overwrites:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <appendToFile value="false" />
        <encoding value="utf-8" />
        <lockingModel type="log4net.Appender.FileAppender+MinimalLock" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  host: {files: {/app/a.log: {text: "old\n"}}}
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
    - {restart: clean}
    - {log: {logger: Shop.Api, level: DEBUG, message: debug}}
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: WARN, message: warn}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
    - {log: {logger: Shop.Api, level: FATAL, message: fatal}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/a.log: "\ufeffDEBUG debug\nINFO info\nWARN warn\nERROR error\nFATAL fatal\n"

inter-process-lock-shared-by-two:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <lockingModel type="log4net.Appender.FileAppender+InterProcessLock" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A %message%n" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <lockingModel type="log4net.Appender.FileAppender+InterProcessLock" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="B %message%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/a.log: |
          A info
          B info
          A error
          B error

inter-process-lock-rolling:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="a.log" />
        <rollingStyle value="Size" />
        <maxFileSize value="20" />
        <maxSizeRollBackups value="2" />
        <lockingModel type="log4net.Appender.FileAppender+InterProcessLock" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /><header value="H&#10;" /><footer value="F&#10;" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: "{n}"}, repeat: 7}
  expected:
    2.0.5..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/a.log: |
          H
          INFO 7
          F
        /app/a.log.1: |
          H
          INFO 4
          INFO 5
          INFO 6
          F
        /app/a.log.2: |
          H
          INFO 1
          INFO 2
          INFO 3
          F
    2.0.0..2.0.3-netfx:
      files:
        /app/a.log.1: |
          H
          INFO 1
          INFO 2
          INFO 3
          F
      errors:
        - "[RollingFileAppender] ErrorCode: FileOpenFailure. OpenFile(/app/a.log,False) call failed. (ObjectDisposedException)"

inter-process-lock-overwrites:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <appendToFile value="false" />
        <encoding value="utf-8" />
        <lockingModel type="log4net.Appender.FileAppender+InterProcessLock" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  host: {files: {/app/a.log: {text: "old\n"}}}
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
    - {restart: clean}
    - {log: {logger: Shop.Api, level: DEBUG, message: debug}}
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: WARN, message: warn}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
    - {log: {logger: Shop.Api, level: FATAL, message: fatal}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/a.log: "\ufeffDEBUG debug\nINFO info\nWARN warn\nERROR error\nFATAL fatal\n"

no-lock-shared-by-two:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <lockingModel type="log4net.Appender.FileAppender+NoLock" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A %message%n" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <lockingModel type="log4net.Appender.FileAppender+NoLock" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="B %message%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.17..3.6.0-netfx 2.0.17..3.6.0-net:
      files:
        /app/a.log: |
          B info
          B error
    2.0.0..2.0.13-netfx:
      files:
        /app/a.log: |
          A info
          A error
      errors:
        - Failed to find type [log4net.Appender.FileAppender+NoLock] (TypeLoadException)
    2.0.8..2.0.13-net:
      errors:
        - Failed to find type [log4net.Appender.FileAppender+NoLock] (TypeLoadException)

no-lock-rolling:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="a.log" />
        <rollingStyle value="Size" />
        <maxFileSize value="20" />
        <maxSizeRollBackups value="2" />
        <lockingModel type="log4net.Appender.FileAppender+NoLock" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /><header value="H&#10;" /><footer value="F&#10;" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: "{n}"}, repeat: 7}
  expected:
    2.0.0..2.0.13-netfx 2.0.8..2.0.13-net:
      files:
        /app/a.log: |
          H
          INFO 7
          F
        /app/a.log.1: |
          H
          INFO 4
          INFO 5
          INFO 6
          F
        /app/a.log.2: |
          H
          INFO 1
          INFO 2
          INFO 3
          F
      errors:
        - Failed to find type [log4net.Appender.FileAppender+NoLock] (TypeLoadException)
    2.0.17..3.6.0-netfx 2.0.17..3.6.0-net:
      errors: []

no-lock-overwrites:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <appendToFile value="false" />
        <encoding value="utf-8" />
        <lockingModel type="log4net.Appender.FileAppender+NoLock" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  host: {files: {/app/a.log: {text: "old\n"}}}
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
    - {restart: clean}
    - {log: {logger: Shop.Api, level: DEBUG, message: debug}}
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: WARN, message: warn}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
    - {log: {logger: Shop.Api, level: FATAL, message: fatal}}
  expected:
    2.0.0..2.0.13-netfx 2.0.8..2.0.13-net:
      files:
        /app/a.log: "\ufeffDEBUG debug\nINFO info\nWARN warn\nERROR error\nFATAL fatal\n"
      errors:
        - Failed to find type [log4net.Appender.FileAppender+NoLock] (TypeLoadException)
    2.0.17..3.6.0-netfx 2.0.17..3.6.0-net:
      errors: []

lock-timeouts:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="a.log" />
        <lockTimeoutMillis value="50" />
        <lockingModel type="log4net.Appender.FileAppender+InterProcessLock"><lockTimeoutMillis value="-1" /></lockingModel>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.1.0-netfx 2.0.8..3.1.0-net:
      files:
        /app/a.log: |
          INFO info
          ERROR error
      errors:
        - "XmlHierarchyConfigurator: Cannot find Property [lockTimeoutMillis] to set object on [log4net.Appender.RollingFileAppender]"
    3.5.0..3.6.0-netfx 3.5.0..3.6.0-net:
      errors: []

unflushed-text-is-lost-in-a-crash:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <immediateFlush value="false" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /><header value="H&#10;" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
    - {restart: crash}
    - {log: {logger: Shop.Api, level: INFO, message: after}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/a.log: |
          H
          INFO after

unflushed-text-with-minimal-lock:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <immediateFlush value="false" />
        <lockingModel type="log4net.Appender.FileAppender+MinimalLock" />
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
      files:
        /app/a.log: |
          DEBUG debug
          INFO info
          WARN warn
          ERROR error
          FATAL fatal

more-encodings:
  config: |
    <log4net>
      <appender name="utf-16BE" type="log4net.Appender.FileAppender">
        <file value="utf-16BE.log" />
        <encoding value="utf-16BE" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <appender name="utf-32" type="log4net.Appender.FileAppender">
        <file value="utf-32.log" />
        <encoding value="utf-32" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <appender name="us-ascii" type="log4net.Appender.FileAppender">
        <file value="us-ascii.log" />
        <encoding value="us-ascii" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <appender name="Unicode" type="log4net.Appender.FileAppender">
        <file value="Unicode.log" />
        <encoding value="Unicode" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="utf-16BE" /><appender-ref ref="utf-32" /><appender-ref ref="us-ascii" /><appender-ref ref="Unicode" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: café 😀}}
    - {restart: clean}
    - {log: {logger: Shop.Api, level: INFO, message: x}}
  expected:
    2.0.0..3.5.0-netfx 2.0.8..3.5.0-net:
      files:
        /app/Unicode.log:
          base64: //5JAE4ARgBPACAAYwBhAGYA6QAgAD3YAN4KAEkATgBGAE8AIAB4AAoA
        /app/us-ascii.log: |
          INFO caf? ??
          INFO x
        /app/utf-16BE.log:
          base64: /v8ASQBOAEYATwAgAGMAYQBmAOkAINg93gAACgBJAE4ARgBPACAAeAAK
        /app/utf-32.log:
          base64: //4AAEkAAABOAAAARgAAAE8AAAAgAAAAYwAAAGEAAABmAAAA6QAAACAAAAAA9gEACgAAAEkAAABOAAAARgAAAE8AAAAgAAAAeAAAAAoAAAA=
    3.6.0-netfx 3.6.0-net:
      files:
        /app/Unicode.log:
          base64: //5JAE4ARgBPACAAYwBhAGYA6QAgAD3YAN4KAEkATgBGAE8AIAB4AAoA
        /app/us-ascii.log: |
          INFO caf\u00e9 \ud83d\ude00
          INFO x
        /app/utf-16BE.log:
          base64: /v8ASQBOAEYATwAgAGMAYQBmAOkAINg93gAACgBJAE4ARgBPACAAeAAK
        /app/utf-32.log:
          base64: //4AAEkAAABOAAAARgAAAE8AAAAgAAAAYwAAAGEAAABmAAAA6QAAACAAAAAA9gEACgAAAEkAAABOAAAARgAAAE8AAAAgAAAAeAAAAAoAAAA=

code-page-encoding:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <encoding value="windows-1252" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: café €}}
  expected:
    2.0.0..3.6.0-netfx:
      files:
        /app/a.log:
          base64: SU5GTyBjYWbpIIAK
    2.0.8..3.6.0-net:
      files:
        {}
      errors:
        - Could not create Appender [A] of type [log4net.Appender.FileAppender]. Reported error follows. (ArgumentException)

unknown-encoding:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <encoding value="utf8x" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: café}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      errors:
        - Could not create Appender [A] of type [log4net.Appender.FileAppender]. Reported error follows. (ArgumentException)

path-is-tidied:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value=" logs/../x/./a.log " />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.FileAppender">
        <file value="logs\b.log" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/logs\b.log: |
          INFO info
          ERROR error
        /app/x/a.log: |
          INFO info
          ERROR error

path-from-the-home-folder:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="~/a.log" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/~/a.log: |
          INFO info
          ERROR error

path-is-a-folder:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="logs" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  host: {files: {/app/logs/x: {text: ""}}}
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/logs/x: ""
      errors:
        - "[FileAppender] ErrorCode: GenericFailure. Unable to acquire lock on file /app/logs. Access to the path '/app/logs' is denied."

path-ends-in-a-slash:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="logs/" />
        <staticLogFileName value="false" />
        <datePattern value="yyyyMMdd'.log'" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/logs/20260314.log: |
          INFO info
          ERROR error

folder-is-a-file:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="logs/a.log" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  host: {files: {/app/logs: {text: x}}}
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/logs: x
      errors:
        - "[FileAppender] ErrorCode: GenericFailure. Unable to acquire lock on file /app/logs/a.log. The file '/app/logs' already exists."

utc-clock:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="a.log" />
        <rollingStyle value="Date" />
        <datePattern value=".dd-HH" />
        <dateTimeStrategy type="log4net.Appender.RollingFileAppender+UniversalDateTime" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  host: {timeZone: Asia/Kolkata}
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: "{n}"}, repeat: 3, every: 2400000}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/a.log: |
          INFO 2
          INFO 3
        /app/a.log.14-09: |
          INFO 1

hourly-across-the-repeated-hour:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="a.log" />
        <rollingStyle value="Date" />
        <datePattern value=".dd-HH" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  host: {timeZone: Europe/Berlin, start: 2026-10-24T23:10:00.000Z}
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: "{n}"}, repeat: 8, every: 1800000}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/a.log: |
          INFO 7
          INFO 8
        /app/a.log.25-01: |
          INFO 1
          INFO 2
        /app/a.log.25-02: |
          INFO 3
          INFO 4
          INFO 5
          INFO 6

half-days:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="a.log" />
        <rollingStyle value="Date" />
        <datePattern value=".MMdd-tt" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: "{n}"}, repeat: 5, every: 21600000}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/a.log: |
          INFO 4
          INFO 5
        /app/a.log.0314-AM: |
          INFO 1
        /app/a.log.0314-PM: |
          INFO 2
          INFO 3

date-pattern-that-never-changes:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="a.log" />
        <datePattern value="'.old'" />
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
        - Could not create Appender [A] of type [log4net.Appender.RollingFileAppender]. Reported error follows. (ArgumentException)

size-that-is-no-size:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="a.log" />
        <maximumFileSize value="1.5MB" />
        <maxSizeRollBackups value="1" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/a.log: |
          INFO info
          ERROR error
      errors:
        - "OptionConverter: [1.5] is not in the correct file size syntax."

error-handler-named:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <errorHandler type="log4net.Util.OnlyOnceErrorHandler" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/a.log: |
          INFO info
          ERROR error
