exclusive-lock-shared-for-none:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="30" />
        <maxSizeRollBackups value="2" />
        <lockingModel type="log4net.Appender.FileAppender+ExclusiveLock" />
        <layout type="log4net.Layout.PatternLayout">
          <header value="[start]" />
          <footer value="[end]" />
          <conversionPattern value="A %m%n" />
        </layout>
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: before}}
    - {hold: app.log, share: none}
    - {log: {logger: Shop, level: INFO, message: "held {n}"}, repeat: 4}
    - {letGo: app.log}
    - {log: {logger: Shop, level: INFO, message: "after {n}"}, repeat: 4}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\app.log: "[start]A after 2\r\nA after 3\r\nA after 4\r\n[end]"
        C:\app\app.log.1: "[start]A held 3\r\nA held 4\r\nA after 1\r\n[end]"
        C:\app\app.log.2: "[start]A before\r\nA held 1\r\nA held 2\r\n[end]"

exclusive-lock-shared-for-read:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="30" />
        <maxSizeRollBackups value="2" />
        <lockingModel type="log4net.Appender.FileAppender+ExclusiveLock" />
        <layout type="log4net.Layout.PatternLayout">
          <header value="[start]" />
          <footer value="[end]" />
          <conversionPattern value="A %m%n" />
        </layout>
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: before}}
    - {hold: app.log, share: read}
    - {log: {logger: Shop, level: INFO, message: "held {n}"}, repeat: 4}
    - {letGo: app.log}
    - {log: {logger: Shop, level: INFO, message: "after {n}"}, repeat: 4}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\app.log: "[start]A after 2\r\nA after 3\r\nA after 4\r\n[end]"
        C:\app\app.log.1: "[start]A held 3\r\nA held 4\r\nA after 1\r\n[end]"
        C:\app\app.log.2: "[start]A before\r\nA held 1\r\nA held 2\r\n[end]"

exclusive-lock-shared-for-read-write:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="30" />
        <maxSizeRollBackups value="2" />
        <lockingModel type="log4net.Appender.FileAppender+ExclusiveLock" />
        <layout type="log4net.Layout.PatternLayout">
          <header value="[start]" />
          <footer value="[end]" />
          <conversionPattern value="A %m%n" />
        </layout>
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: before}}
    - {hold: app.log, share: read-write}
    - {log: {logger: Shop, level: INFO, message: "held {n}"}, repeat: 4}
    - {letGo: app.log}
    - {log: {logger: Shop, level: INFO, message: "after {n}"}, repeat: 4}
  expected:
    2.0.8..3.1.0-net:
      files:
        C:\app\app.log: "[start]A after 2\r\nA after 3\r\nA after 4\r\n[end]"
        C:\app\app.log.1: "[start]A held 3\r\nA held 4\r\nA after 1\r\n[end]"
      errors:
        - "[RollingFileAppender] ErrorCode: GenericFailure. Exception while rolling file [C:\\app\\app.log] -> [C:\\app\\app.log.1] (IOException)"
    3.5.0..3.6.0-net:
      files:
        C:\app\app.log: "[start]A after 4\r\n[end]"
        C:\app\app.log.1: "[start]A after 1\r\nA after 2\r\nA after 3\r\n[end]"
        C:\app\app.log.2: "[start]A before\r\nA held 1\r\nA held 2\r\n[end][start]A held 3\r\n[end][start]A held 4\r\n[end]"

exclusive-lock-shared-for-read-write-delete:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="30" />
        <maxSizeRollBackups value="2" />
        <lockingModel type="log4net.Appender.FileAppender+ExclusiveLock" />
        <layout type="log4net.Layout.PatternLayout">
          <header value="[start]" />
          <footer value="[end]" />
          <conversionPattern value="A %m%n" />
        </layout>
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: before}}
    - {hold: app.log, share: read-write-delete}
    - {log: {logger: Shop, level: INFO, message: "held {n}"}, repeat: 4}
    - {letGo: app.log}
    - {log: {logger: Shop, level: INFO, message: "after {n}"}, repeat: 4}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\app.log: "[start]A after 2\r\nA after 3\r\nA after 4\r\n[end]"
        C:\app\app.log.1: "[start]A held 3\r\nA held 4\r\nA after 1\r\n[end]"
        C:\app\app.log.2: "[start]A before\r\nA held 1\r\nA held 2\r\n[end]"

minimal-lock-shared-for-none:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="30" />
        <maxSizeRollBackups value="2" />
        <lockingModel type="log4net.Appender.FileAppender+MinimalLock" />
        <layout type="log4net.Layout.PatternLayout">
          <header value="[start]" />
          <footer value="[end]" />
          <conversionPattern value="A %m%n" />
        </layout>
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: before}}
    - {hold: app.log, share: none}
    - {log: {logger: Shop, level: INFO, message: "held {n}"}, repeat: 4}
    - {letGo: app.log}
    - {log: {logger: Shop, level: INFO, message: "after {n}"}, repeat: 4}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\app.log: "[start]A after 3\r\nA after 4\r\n[end]"
        C:\app\app.log.1: "[start]A before\r\nA after 1\r\nA after 2\r\n[end]"
      errors:
        - "[RollingFileAppender] ErrorCode: GenericFailure. Unable to acquire lock on file C:\\app\\app.log. The process cannot access the file '\\C\\app\\app.log' because it is being used by another process."

minimal-lock-shared-for-read:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="30" />
        <maxSizeRollBackups value="2" />
        <lockingModel type="log4net.Appender.FileAppender+MinimalLock" />
        <layout type="log4net.Layout.PatternLayout">
          <header value="[start]" />
          <footer value="[end]" />
          <conversionPattern value="A %m%n" />
        </layout>
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: before}}
    - {hold: app.log, share: read}
    - {log: {logger: Shop, level: INFO, message: "held {n}"}, repeat: 4}
    - {letGo: app.log}
    - {log: {logger: Shop, level: INFO, message: "after {n}"}, repeat: 4}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\app.log: "[start]A after 3\r\nA after 4\r\n[end]"
        C:\app\app.log.1: "[start]A before\r\nA after 1\r\nA after 2\r\n[end]"
      errors:
        - "[RollingFileAppender] ErrorCode: GenericFailure. Unable to acquire lock on file C:\\app\\app.log. The process cannot access the file '\\C\\app\\app.log' because it is being used by another process."

minimal-lock-shared-for-read-write:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="30" />
        <maxSizeRollBackups value="2" />
        <lockingModel type="log4net.Appender.FileAppender+MinimalLock" />
        <layout type="log4net.Layout.PatternLayout">
          <header value="[start]" />
          <footer value="[end]" />
          <conversionPattern value="A %m%n" />
        </layout>
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: before}}
    - {hold: app.log, share: read-write}
    - {log: {logger: Shop, level: INFO, message: "held {n}"}, repeat: 4}
    - {letGo: app.log}
    - {log: {logger: Shop, level: INFO, message: "after {n}"}, repeat: 4}
  expected:
    2.0.8..3.1.0-net:
      files:
        C:\app\app.log: "[start]A after 2\r\nA after 3\r\nA after 4\r\n[end]"
        C:\app\app.log.1: "[start]A held 3\r\nA held 4\r\nA after 1\r\n[end]"
      errors:
        - "[RollingFileAppender] ErrorCode: GenericFailure. Exception while rolling file [C:\\app\\app.log] -> [C:\\app\\app.log.1] (IOException)"
    3.5.0..3.6.0-net:
      files:
        C:\app\app.log: "[start]A after 4\r\n[end]"
        C:\app\app.log.1: "[start]A after 1\r\nA after 2\r\nA after 3\r\n[end]"
        C:\app\app.log.2: "[start]A before\r\nA held 1\r\nA held 2\r\n[end][start]A held 3\r\n[end][start]A held 4\r\n[end]"

minimal-lock-shared-for-read-write-delete:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="30" />
        <maxSizeRollBackups value="2" />
        <lockingModel type="log4net.Appender.FileAppender+MinimalLock" />
        <layout type="log4net.Layout.PatternLayout">
          <header value="[start]" />
          <footer value="[end]" />
          <conversionPattern value="A %m%n" />
        </layout>
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: before}}
    - {hold: app.log, share: read-write-delete}
    - {log: {logger: Shop, level: INFO, message: "held {n}"}, repeat: 4}
    - {letGo: app.log}
    - {log: {logger: Shop, level: INFO, message: "after {n}"}, repeat: 4}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\app.log: "[start]A after 2\r\nA after 3\r\nA after 4\r\n[end]"
        C:\app\app.log.1: "[start]A held 3\r\nA held 4\r\nA after 1\r\n[end]"
        C:\app\app.log.2: "[start]A before\r\nA held 1\r\nA held 2\r\n[end]"

inter-process-lock-shared-for-none:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="30" />
        <maxSizeRollBackups value="2" />
        <lockingModel type="log4net.Appender.FileAppender+InterProcessLock" />
        <layout type="log4net.Layout.PatternLayout">
          <header value="[start]" />
          <footer value="[end]" />
          <conversionPattern value="A %m%n" />
        </layout>
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: before}}
    - {hold: app.log, share: none}
    - {log: {logger: Shop, level: INFO, message: "held {n}"}, repeat: 4}
    - {letGo: app.log}
    - {log: {logger: Shop, level: INFO, message: "after {n}"}, repeat: 4}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\app.log: "[start]A after 2\r\nA after 3\r\nA after 4\r\n[end]"
        C:\app\app.log.1: "[start]A held 3\r\nA held 4\r\nA after 1\r\n[end]"
        C:\app\app.log.2: "[start]A before\r\nA held 1\r\nA held 2\r\n[end]"

inter-process-lock-shared-for-read:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="30" />
        <maxSizeRollBackups value="2" />
        <lockingModel type="log4net.Appender.FileAppender+InterProcessLock" />
        <layout type="log4net.Layout.PatternLayout">
          <header value="[start]" />
          <footer value="[end]" />
          <conversionPattern value="A %m%n" />
        </layout>
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: before}}
    - {hold: app.log, share: read}
    - {log: {logger: Shop, level: INFO, message: "held {n}"}, repeat: 4}
    - {letGo: app.log}
    - {log: {logger: Shop, level: INFO, message: "after {n}"}, repeat: 4}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\app.log: "[start]A after 2\r\nA after 3\r\nA after 4\r\n[end]"
        C:\app\app.log.1: "[start]A held 3\r\nA held 4\r\nA after 1\r\n[end]"
        C:\app\app.log.2: "[start]A before\r\nA held 1\r\nA held 2\r\n[end]"

inter-process-lock-shared-for-read-write:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="30" />
        <maxSizeRollBackups value="2" />
        <lockingModel type="log4net.Appender.FileAppender+InterProcessLock" />
        <layout type="log4net.Layout.PatternLayout">
          <header value="[start]" />
          <footer value="[end]" />
          <conversionPattern value="A %m%n" />
        </layout>
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: before}}
    - {hold: app.log, share: read-write}
    - {log: {logger: Shop, level: INFO, message: "held {n}"}, repeat: 4}
    - {letGo: app.log}
    - {log: {logger: Shop, level: INFO, message: "after {n}"}, repeat: 4}
  expected:
    2.0.8..3.1.0-net:
      files:
        C:\app\app.log: "[start]A after 2\r\nA after 3\r\nA after 4\r\n[end]"
        C:\app\app.log.1: "[start]A held 3\r\nA held 4\r\nA after 1\r\n[end]"
      errors:
        - "[RollingFileAppender] ErrorCode: GenericFailure. Exception while rolling file [C:\\app\\app.log] -> [C:\\app\\app.log.1] (IOException)"
    3.5.0..3.6.0-net:
      files:
        C:\app\app.log: "[start]A after 4\r\n[end]"
        C:\app\app.log.1: "[start]A after 1\r\nA after 2\r\nA after 3\r\n[end]"
        C:\app\app.log.2: "[start]A before\r\nA held 1\r\nA held 2\r\n[end][start]A held 3\r\n[end][start]A held 4\r\n[end]"

inter-process-lock-shared-for-read-write-delete:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="30" />
        <maxSizeRollBackups value="2" />
        <lockingModel type="log4net.Appender.FileAppender+InterProcessLock" />
        <layout type="log4net.Layout.PatternLayout">
          <header value="[start]" />
          <footer value="[end]" />
          <conversionPattern value="A %m%n" />
        </layout>
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: before}}
    - {hold: app.log, share: read-write-delete}
    - {log: {logger: Shop, level: INFO, message: "held {n}"}, repeat: 4}
    - {letGo: app.log}
    - {log: {logger: Shop, level: INFO, message: "after {n}"}, repeat: 4}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\app.log: "[start]A after 2\r\nA after 3\r\nA after 4\r\n[end]"
        C:\app\app.log.1: "[start]A held 3\r\nA held 4\r\nA after 1\r\n[end]"
        C:\app\app.log.2: "[start]A before\r\nA held 1\r\nA held 2\r\n[end]"

no-lock-shared-for-none:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="30" />
        <maxSizeRollBackups value="2" />
        <lockingModel type="log4net.Appender.FileAppender+NoLock" />
        <layout type="log4net.Layout.PatternLayout">
          <header value="[start]" />
          <footer value="[end]" />
          <conversionPattern value="A %m%n" />
        </layout>
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: before}}
    - {hold: app.log, share: none}
    - {log: {logger: Shop, level: INFO, message: "held {n}"}, repeat: 4}
    - {letGo: app.log}
    - {log: {logger: Shop, level: INFO, message: "after {n}"}, repeat: 4}
  expected:
    2.0.17..3.6.0-net:
      files:
        C:\app\app.log: "[start]A after 2\r\nA after 3\r\nA after 4\r\n[end]"
        C:\app\app.log.1: "[start]A held 3\r\nA held 4\r\nA after 1\r\n[end]"
        C:\app\app.log.2: "[start]A before\r\nA held 1\r\nA held 2\r\n[end]"
    2.0.8..2.0.13-net:
      errors:
        - Failed to find type [log4net.Appender.FileAppender+NoLock] (TypeLoadException)

no-lock-shared-for-read:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="30" />
        <maxSizeRollBackups value="2" />
        <lockingModel type="log4net.Appender.FileAppender+NoLock" />
        <layout type="log4net.Layout.PatternLayout">
          <header value="[start]" />
          <footer value="[end]" />
          <conversionPattern value="A %m%n" />
        </layout>
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: before}}
    - {hold: app.log, share: read}
    - {log: {logger: Shop, level: INFO, message: "held {n}"}, repeat: 4}
    - {letGo: app.log}
    - {log: {logger: Shop, level: INFO, message: "after {n}"}, repeat: 4}
  expected:
    2.0.17..3.6.0-net:
      files:
        C:\app\app.log: "[start]A after 2\r\nA after 3\r\nA after 4\r\n[end]"
        C:\app\app.log.1: "[start]A held 3\r\nA held 4\r\nA after 1\r\n[end]"
        C:\app\app.log.2: "[start]A before\r\nA held 1\r\nA held 2\r\n[end]"
    2.0.8..2.0.13-net:
      errors:
        - Failed to find type [log4net.Appender.FileAppender+NoLock] (TypeLoadException)

no-lock-shared-for-read-write:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="30" />
        <maxSizeRollBackups value="2" />
        <lockingModel type="log4net.Appender.FileAppender+NoLock" />
        <layout type="log4net.Layout.PatternLayout">
          <header value="[start]" />
          <footer value="[end]" />
          <conversionPattern value="A %m%n" />
        </layout>
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: before}}
    - {hold: app.log, share: read-write}
    - {log: {logger: Shop, level: INFO, message: "held {n}"}, repeat: 4}
    - {letGo: app.log}
    - {log: {logger: Shop, level: INFO, message: "after {n}"}, repeat: 4}
  expected:
    2.0.8..3.1.0-net:
      files:
        C:\app\app.log: "[start]A after 2\r\nA after 3\r\nA after 4\r\n[end]"
        C:\app\app.log.1: "[start]A held 3\r\nA held 4\r\nA after 1\r\n[end]"
      errors:
        - Failed to find type [log4net.Appender.FileAppender+NoLock] (TypeLoadException)
    3.5.0..3.6.0-net:
      files:
        C:\app\app.log: "[start]A after 4\r\n[end]"
        C:\app\app.log.1: "[start]A after 1\r\nA after 2\r\nA after 3\r\n[end]"
        C:\app\app.log.2: "[start]A before\r\nA held 1\r\nA held 2\r\n[end][start]A held 3\r\n[end][start]A held 4\r\n[end]"

no-lock-shared-for-read-write-delete:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="30" />
        <maxSizeRollBackups value="2" />
        <lockingModel type="log4net.Appender.FileAppender+NoLock" />
        <layout type="log4net.Layout.PatternLayout">
          <header value="[start]" />
          <footer value="[end]" />
          <conversionPattern value="A %m%n" />
        </layout>
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: before}}
    - {hold: app.log, share: read-write-delete}
    - {log: {logger: Shop, level: INFO, message: "held {n}"}, repeat: 4}
    - {letGo: app.log}
    - {log: {logger: Shop, level: INFO, message: "after {n}"}, repeat: 4}
  expected:
    2.0.17..3.6.0-net:
      files:
        C:\app\app.log: "[start]A after 2\r\nA after 3\r\nA after 4\r\n[end]"
        C:\app\app.log.1: "[start]A held 3\r\nA held 4\r\nA after 1\r\n[end]"
        C:\app\app.log.2: "[start]A before\r\nA held 1\r\nA held 2\r\n[end]"
    2.0.8..2.0.13-net:
      errors:
        - Failed to find type [log4net.Appender.FileAppender+NoLock] (TypeLoadException)

roll-by-size:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="20" />
        <maxSizeRollBackups value="2" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: the first message}}
    - {hold: app.log}
    - {log: {logger: Shop, level: INFO, message: the second message}}
    - {letGo: app.log}
    - {log: {logger: Shop, level: INFO, message: the third message}}
  expected:
    2.0.8..3.1.0-net:
      files:
        C:\app\app.log: "A the third message\r\n"
        C:\app\app.log.1: "A the second message\r\n"
      errors:
        - "[RollingFileAppender] ErrorCode: GenericFailure. Exception while rolling file [C:\\app\\app.log] -> [C:\\app\\app.log.1] (IOException)"
    3.5.0..3.6.0-net:
      files:
        C:\app\app.log: "A the third message\r\n"
        C:\app\app.log.1: "A the first message\r\nA the second message\r\n"

roll-by-size-counting-up:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="20" />
        <maxSizeRollBackups value="2" />
        <countDirection value="1" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: "before {n}"}, repeat: 3}
    - {hold: app.log}
    - {log: {logger: Shop, level: INFO, message: "held {n}"}, repeat: 4}
    - {letGo: app.log}
    - {log: {logger: Shop, level: INFO, message: "after {n}"}, repeat: 5}
  expected:
    2.0.8..3.1.0-net:
      files:
        C:\app\app.log: "A after 4\r\nA after 5\r\n"
        C:\app\app.log.4: "A held 4\r\nA after 1\r\n"
        C:\app\app.log.5: "A after 2\r\nA after 3\r\n"
      errors:
        - "[RollingFileAppender] ErrorCode: GenericFailure. Exception while rolling file [C:\\app\\app.log] -> [C:\\app\\app.log.2] (IOException)"
    3.5.0..3.6.0-net:
      files:
        C:\app\app.log: "A after 5\r\n"
        C:\app\app.log.3: "A after 1\r\nA after 2\r\n"
        C:\app\app.log.4: "A after 3\r\nA after 4\r\n"

roll-by-size-without-backups:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="20" />
        <maxSizeRollBackups value="0" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: before}}
    - {hold: app.log}
    - {log: {logger: Shop, level: INFO, message: "held {n}"}, repeat: 4}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\app.log: "A held 4\r\n"

roll-at-midnight:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Date" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {hold: app.log}
    - {wait: 86400000}
    - {log: {logger: Shop, level: INFO, message: two}}
    - {letGo: app.log}
    - {log: {logger: Shop, level: INFO, message: three}}
    - {wait: 86400000}
    - {log: {logger: Shop, level: INFO, message: four}}
  expected:
    2.0.8..3.1.0-net:
      files:
        C:\app\app.log: "A four\r\n"
        C:\app\app.log.2026-03-15: "A two\r\nA three\r\n"
      errors:
        - "[RollingFileAppender] ErrorCode: GenericFailure. Exception while rolling file [C:\\app\\app.log] -> [C:\\app\\app.log.2026-03-14] (IOException)"
    3.5.0..3.6.0-net:
      files:
        C:\app\app.log: "A four\r\n"
        C:\app\app.log.2026-03-15: "A one\r\nA two\r\nA three\r\n"

roll-at-midnight-with-backups:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Composite" />
        <maximumFileSize value="20" />
        <maxSizeRollBackups value="2" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: "before {n}"}, repeat: 3}
    - {hold: app.log}
    - {wait: 86400000}
    - {log: {logger: Shop, level: INFO, message: "held {n}"}, repeat: 3}
    - {letGo: app.log}
    - {log: {logger: Shop, level: INFO, message: "after {n}"}, repeat: 3}
  expected:
    2.0.8..3.1.0-net:
      files:
        C:\app\app.log: "A after 2\r\nA after 3\r\n"
        C:\app\app.log.1: "A held 3\r\nA after 1\r\n"
        C:\app\app.log.2026-03-14.1: "A before 1\r\nA before 2\r\n"
      errors:
        - "[RollingFileAppender] ErrorCode: GenericFailure. Exception while rolling file [C:\\app\\app.log] -> [C:\\app\\app.log.2026-03-14] (IOException)"
    3.5.0..3.6.0-net:
      files:
        C:\app\app.log: "A after 3\r\n"
        C:\app\app.log.1: "A after 1\r\nA after 2\r\n"
        C:\app\app.log.2026-03-14: "A before 3\r\nA held 1\r\nA held 2\r\nA held 3\r\n"
        C:\app\app.log.2026-03-14.1: "A before 1\r\nA before 2\r\n"

dated-names-need-no-rename:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Date" />
        <staticLogFileName value="false" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {hold: app.log.2026-03-14}
    - {wait: 86400000}
    - {log: {logger: Shop, level: INFO, message: two}}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\app.log.2026-03-14: "A one\r\n"
        C:\app\app.log.2026-03-15: "A two\r\n"

held-across-a-restart-on-the-next-day:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Date" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {hold: app.log}
    - {restart: clean, after: 86400000}
    - {log: {logger: Shop, level: INFO, message: two}}
    - {letGo: app.log}
    - {log: {logger: Shop, level: INFO, message: three}}
    - {wait: 86400000}
    - {log: {logger: Shop, level: INFO, message: four}}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\app.log: "A four\r\n"
        C:\app\app.log.2026-03-15: "A one\r\nA two\r\nA three\r\n"
      errors:
        - "[RollingFileAppender] ErrorCode: GenericFailure. Exception while rolling file [C:\\app\\app.log] -> [C:\\app\\app.log.2026-03-14] (IOException)"

held-across-a-restart-that-rolls-once:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Once" />
        <maximumFileSize value="20" />
        <maxSizeRollBackups value="2" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {hold: app.log}
    - {restart: clean}
    - {log: {logger: Shop, level: INFO, message: two}}
    - {letGo: app.log}
    - {log: {logger: Shop, level: INFO, message: three}}
    - {restart: clean}
    - {log: {logger: Shop, level: INFO, message: four}}
  expected:
    2.0.8..3.1.0-net:
      files:
        C:\app\app.log: "A four\r\n"
        C:\app\app.log.1: "A two\r\nA three\r\n"
      errors:
        - "[RollingFileAppender] ErrorCode: GenericFailure. Exception while rolling file [C:\\app\\app.log] -> [C:\\app\\app.log.1] (IOException)"
    3.5.0..3.6.0-net:
      files:
        C:\app\app.log: "A four\r\n"
        C:\app\app.log.1: "A three\r\n"
        C:\app\app.log.2: "A one\r\nA two\r\n"

held-across-a-crash:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="app.log" />
        <appendToFile value="false" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {hold: app.log}
    - {restart: crash}
    - {log: {logger: Shop, level: INFO, message: two}}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\app.log: "A two\r\n"

locked-at-a-restart:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <lockingModel type="log4net.Appender.FileAppender+MinimalLock" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.RollingFileAppender">
        <file value="b.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="20" />
        <maxSizeRollBackups value="2" />
        <lockingModel type="log4net.Appender.FileAppender+MinimalLock" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {hold: a.log, share: read}
    - {hold: b.log, share: none}
    - {restart: clean}
    - {log: {logger: Shop, level: INFO, message: two}}
    - {letGo: a.log}
    - {letGo: b.log}
    - {log: {logger: Shop, level: INFO, message: three}}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\a.log: "A one\r\nA three\r\n"
        C:\app\b.log: "B one\r\nB three\r\n"
      errors:
        - "[FileAppender] ErrorCode: GenericFailure. Unable to acquire lock on file C:\\app\\a.log. The process cannot access the file '\\C\\app\\a.log' because it is being used by another process."

newest-backup-is-held:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="20" />
        <maxSizeRollBackups value="2" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: "before {n}"}, repeat: 3}
    - {hold: app.log.1, share: read}
    - {log: {logger: Shop, level: INFO, message: "held {n}"}, repeat: 4}
    - {letGo: app.log.1}
    - {log: {logger: Shop, level: INFO, message: "after {n}"}, repeat: 3}
  expected:
    2.0.8..3.1.0-net:
      files:
        C:\app\app.log: "A after 2\r\nA after 3\r\n"
        C:\app\app.log.1: "A held 4\r\nA after 1\r\n"
        C:\app\app.log.2: "A before 1\r\nA before 2\r\n"
      errors:
        - "[RollingFileAppender] ErrorCode: GenericFailure. Exception while rolling file [C:\\app\\app.log.1] -> [C:\\app\\app.log.2] (IOException)"
    3.5.0..3.6.0-net:
      files:
        C:\app\app.log: "A after 3\r\n"
        C:\app\app.log.1: "A after 1\r\nA after 2\r\n"
        C:\app\app.log.2: "A before 3\r\nA held 1\r\nA held 2\r\nA held 3\r\nA held 4\r\n"

oldest-backup-is-held:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="20" />
        <maxSizeRollBackups value="2" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: "before {n}"}, repeat: 5}
    - {hold: app.log.2, share: none}
    - {log: {logger: Shop, level: INFO, message: "held {n}"}, repeat: 4}
    - {letGo: app.log.2}
    - {log: {logger: Shop, level: INFO, message: "after {n}"}, repeat: 3}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\app.log: "A after 2\r\nA after 3\r\n"
        C:\app\app.log.1: "A held 4\r\nA after 1\r\n"
        C:\app\app.log.2: "A held 2\r\nA held 3\r\n"
      errors:
        - "[RollingFileAppender] ErrorCode: GenericFailure. Exception while deleting file [C:\\app\\app.log.2] (IOException)"

path-in-another-form:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="20" />
        <maxSizeRollBackups value="2" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: before}}
    - {hold: c:/APP/App.log}
    - {log: {logger: Shop, level: INFO, message: "held {n}"}, repeat: 3}
    - {letGo: .\app.LOG}
    - {log: {logger: Shop, level: INFO, message: "after {n}"}, repeat: 3}
  expected:
    2.0.8..3.1.0-net:
      files:
        C:\app\app.log: "A after 3\r\n"
        C:\app\app.log.1: "A after 1\r\nA after 2\r\n"
        C:\app\app.log.2: "A held 2\r\nA held 3\r\n"
      errors:
        - "[RollingFileAppender] ErrorCode: GenericFailure. Exception while rolling file [C:\\app\\app.log] -> [C:\\app\\app.log.1] (IOException)"
    3.5.0..3.6.0-net:
      files:
        C:\app\app.log: "A after 3\r\n"
        C:\app\app.log.1: "A after 1\r\nA after 2\r\n"
        C:\app\app.log.2: "A before\r\nA held 1\r\nA held 2\r\nA held 3\r\n"

file-does-not-exist:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="20" />
        <maxSizeRollBackups value="2" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {hold: app.log.1}
    - {letGo: other.log}
    - {log: {logger: Shop, level: INFO, message: "message {n}"}, repeat: 7}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\app.log: "A message 7\r\n"
        C:\app\app.log.1: "A message 5\r\nA message 6\r\n"
        C:\app\app.log.2: "A message 3\r\nA message 4\r\n"
