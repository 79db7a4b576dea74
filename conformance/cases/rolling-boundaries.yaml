file-one-byte-below-the-size-limit:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="a.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="10" />
        <maxSizeRollBackups value="3" />
        <layout type="log4net.Layout.PatternLayout" value="%m" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "123456789"}}
    - {log: {logger: Shop, level: INFO, message: x}}
    - {log: {logger: Shop, level: INFO, message: y}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/a.log: y
        /app/a.log.1: 123456789x

old-file-one-byte-below-the-size-limit:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="a.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="10" />
        <maxSizeRollBackups value="3" />
        <layout type="log4net.Layout.PatternLayout" value="%m" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {files: {/app/a.log: {text: "123456789"}}}
  steps:
    - {log: {logger: Shop, level: INFO, message: x}}
    - {log: {logger: Shop, level: INFO, message: y}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/a.log: y
        /app/a.log.1: 123456789x

file-exactly-at-the-size-limit:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="a.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="10" />
        <maxSizeRollBackups value="3" />
        <layout type="log4net.Layout.PatternLayout" value="%m" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "1234567890"}}
    - {log: {logger: Shop, level: INFO, message: x}}
    - {log: {logger: Shop, level: INFO, message: y}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/a.log: xy
        /app/a.log.1: "1234567890"

old-file-exactly-at-the-size-limit:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="a.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="10" />
        <maxSizeRollBackups value="3" />
        <layout type="log4net.Layout.PatternLayout" value="%m" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {files: {/app/a.log: {text: "1234567890"}}}
  steps:
    - {log: {logger: Shop, level: INFO, message: x}}
    - {log: {logger: Shop, level: INFO, message: y}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/a.log: xy
        /app/a.log.1: "1234567890"

file-one-byte-above-the-size-limit:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="a.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="10" />
        <maxSizeRollBackups value="3" />
        <layout type="log4net.Layout.PatternLayout" value="%m" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: 1234567890a}}
    - {log: {logger: Shop, level: INFO, message: x}}
    - {log: {logger: Shop, level: INFO, message: y}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/a.log: xy
        /app/a.log.1: 1234567890a

old-file-one-byte-above-the-size-limit:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="a.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="10" />
        <maxSizeRollBackups value="3" />
        <layout type="log4net.Layout.PatternLayout" value="%m" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {files: {/app/a.log: {text: 1234567890a}}}
  steps:
    - {log: {logger: Shop, level: INFO, message: x}}
    - {log: {logger: Shop, level: INFO, message: y}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/a.log: xy
        /app/a.log.1: 1234567890a

size-limit-counts-bytes-not-characters:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="a.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="10" />
        <maxSizeRollBackups value="3" />
        <layout type="log4net.Layout.PatternLayout" value="%m" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: ééééé}}
    - {log: {logger: Shop, level: INFO, message: x}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/a.log: x
        /app/a.log.1: ééééé

numbering-after-a-failed-rename:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="a.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="10" />
        <maxSizeRollBackups value="3" />
        <countDirection value="1" />
        <layout type="log4net.Layout.PatternLayout" value="%m" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {files: {/app/a.log.1/kept: {text: a folder has the name of the first backup}}}
  steps:
    - {log: {logger: Shop, level: INFO, message: first-----}}
    - {log: {logger: Shop, level: INFO, message: second----}}
    - {log: {logger: Shop, level: INFO, message: third-----}}
    - {log: {logger: Shop, level: INFO, message: fourth}}
  expected:
    2.0.0..3.1.0-netfx 2.0.8..3.1.0-net:
      files:
        /app/a.log: fourth
        /app/a.log.1/kept: a folder has the name of the first backup
        /app/a.log.2: second----
        /app/a.log.3: third-----
      errors:
        - "[RollingFileAppender] ErrorCode: GenericFailure. Exception while rolling file [/app/a.log] -> [/app/a.log.1] (IOException)"
    3.5.0..3.6.0-netfx 3.5.0..3.6.0-net:
      files:
        /app/a.log: first-----second----third-----fourth
        /app/a.log.1/kept: a folder has the name of the first backup

new-day-after-a-failed-rename:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="a.log" />
        <rollingStyle value="Composite" />
        <maximumFileSize value="10" />
        <maxSizeRollBackups value="3" />
        <countDirection value="1" />
        <layout type="log4net.Layout.PatternLayout" value="%m" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {files: {/app/a.log.1/kept: {text: a folder has the name of the first backup}}}
  steps:
    - {log: {logger: Shop, level: INFO, message: first-----}}
    - {log: {logger: Shop, level: INFO, message: second}}
    - {wait: 86400000}
    - {log: {logger: Shop, level: INFO, message: third}}
  expected:
    2.0.0..3.1.0-netfx 2.0.8..3.1.0-net:
      files:
        /app/a.log: third
        /app/a.log.1/kept: a folder has the name of the first backup
        /app/a.log.2026-03-14: second
      errors:
        - "[RollingFileAppender] ErrorCode: GenericFailure. Exception while rolling file [/app/a.log] -> [/app/a.log.1] (IOException)"
    3.5.0..3.6.0-netfx 3.5.0..3.6.0-net:
      files:
        /app/a.log: third
        /app/a.log.1/kept: a folder has the name of the first backup
        /app/a.log.2026-03-14: first-----second

event-exactly-at-the-end-of-the-period:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="a.log" />
        <rollingStyle value="Date" />
        <layout type="log4net.Layout.PatternLayout" value="%m" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {start: 2026-03-14T23:59:59.999Z}
  steps:
    - {log: {logger: Shop, level: INFO, message: before}}
    - {wait: 1}
    - {log: {logger: Shop, level: INFO, message: at}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/a.log: at
        /app/a.log.2026-03-14: before

new-day-after-a-failed-rename-that-shifted-the-backups:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="a.log" />
        <maximumFileSize value="10" />
        <maxSizeRollBackups value="5" />
        <layout type="log4net.Layout.PatternLayout" value="%m" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {files: {/app/a.log.1/kept: {text: folder}, /app/a.log.2: {text: old}}}
  steps:
    - {log: {logger: Shop, level: INFO, message: first-----}}
    - {log: {logger: Shop, level: INFO, message: second}}
    - {wait: 86400000}
    - {log: {logger: Shop, level: INFO, message: third}}
  expected:
    2.0.0..3.0.3-netfx 2.0.8..3.0.3-net:
      files:
        /app/a.log: third
        /app/a.log.1/kept: folder
        /app/a.log.2026-03-14: second
        /app/a.log.2026-03-14.3: old
      errors:
        - "[RollingFileAppender] ErrorCode: GenericFailure. Exception while rolling file [/app/a.log] -> [/app/a.log.1] (IOException)"
    3.5.0..3.6.0-netfx 3.5.0..3.6.0-net:
      files:
        /app/a.log: third
        /app/a.log.1/kept: folder
        /app/a.log.2026-03-14: first-----second
        /app/a.log.2026-03-14.3: old
    3.1.0-netfx 3.1.0-net:
      files:
        /app/a.log: third
        /app/a.log.1/kept: folder
        /app/a.log.2: old
        /app/a.log.2026-03-14: second

second-try-at-opening-after-a-roll:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="a.log" />
        <rollingStyle value="Date" />
        <staticLogFileName value="false" />
        <layout type="log4net.Layout.PatternLayout" value="%m" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {files: {/app/a.log.2026-03-15/kept: {text: folder}, /app/a.log.2026-03-15.2026-03-15: {text: old}}}
  steps:
    - {log: {logger: Shop, level: INFO, message: first}}
    - {wait: 86400000}
    - {log: {logger: Shop, level: INFO, message: second}}
    - {log: {logger: Shop, level: INFO, message: third}}
  expected:
    2.0.0..3.1.0-netfx 2.0.8..3.1.0-net:
      files:
        /app/a.log.2026-03-14: first
        /app/a.log.2026-03-15.2026-03-15: third
        /app/a.log.2026-03-15/kept: folder
      errors:
        - "[RollingFileAppender] ErrorCode: GenericFailure. Unable to acquire lock on file /app/a.log.2026-03-15. Access to the path '/app/a.log.2026-03-15' is denied."
    3.5.0..3.6.0-netfx 3.5.0..3.6.0-net:
      files:
        /app/a.log.2026-03-14: first
        /app/a.log.2026-03-15.2026-03-15: oldthird
        /app/a.log.2026-03-15/kept: folder

start-on-a-new-day-with-exactly-the-most-backups:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="a.log" />
        <maxSizeRollBackups value="2" />
        <layout type="log4net.Layout.PatternLayout" value="%m" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {files: {/app/a.log: {text: live, modified: 2026-03-13T12:00:00Z}, /app/a.log.1: {text: one}, /app/a.log.2: {text: two}}}
  steps:
    - {log: {logger: Shop, level: INFO, message: new}}
  expected:
    2.0.0..3.0.3-netfx 3.5.0..3.6.0-netfx 2.0.8..3.0.3-net 3.5.0..3.6.0-net:
      files:
        /app/a.log: new
        /app/a.log.2026-03-13: live
        /app/a.log.2026-03-13.1: one
        /app/a.log.2026-03-13.2: two
    3.1.0-netfx 3.1.0-net:
      files:
        /app/a.log: new
        /app/a.log.1: one
        /app/a.log.2: two
        /app/a.log.2026-03-13: live

count-direction-0-one-roll-past-the-most-backups:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="a.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="1" />
        <maxSizeRollBackups value="2" />
        <countDirection value="0" />
        <layout type="log4net.Layout.PatternLayout" value="%m" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
    - {log: {logger: Shop, level: INFO, message: three}}
    - {log: {logger: Shop, level: INFO, message: four}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/a.log: four
        /app/a.log.2: two
        /app/a.log.3: three

count-direction-1-one-roll-past-the-most-backups:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="a.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="1" />
        <maxSizeRollBackups value="2" />
        <countDirection value="1" />
        <layout type="log4net.Layout.PatternLayout" value="%m" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
    - {log: {logger: Shop, level: INFO, message: three}}
    - {log: {logger: Shop, level: INFO, message: four}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/a.log: four
        /app/a.log.2: two
        /app/a.log.3: three
