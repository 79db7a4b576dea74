percent-variable-in-a-rolling-file:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="%STAGE%/a.log" />
        <maxFileSize value="2" />
        <maxSizeRollBackups value="5" />
        <layout type="log4net.Layout.PatternLayout" value="%m" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {env: {STAGE: prod}}
  steps:
    - {log: {logger: Shop, level: INFO, message: "{n};"}, repeat: 3}
  expected:
    2.0.0..2.0.13-netfx 2.0.8..2.0.13-net:
      files:
        /app/%STAGE%/a.log: 3;
        /app/%STAGE%/a.log.1: 2;
        /app/%STAGE%/a.log.2: 1;
    2.0.17..3.6.0-netfx 2.0.17..3.6.0-net:
      files:
        /app/prod/a.log: 3;

no-file:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <layout type="log4net.Layout.PatternLayout" value="%m" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {wait: 86400000}
  expected:
    2.0.3..3.6.0-netfx 2.0.8..3.6.0-net:
      {}
    2.0.0-netfx:
      errors:
        - Could not create Appender [A] of type [log4net.Appender.FileAppender]. Reported error follows. (NullReferenceException)

no-file-with-inter-process-lock:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <lockingModel type="log4net.Appender.FileAppender+InterProcessLock" />
        <layout type="log4net.Layout.PatternLayout" value="%m" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {wait: 86400000}
  expected:
    2.0.0-netfx 2.0.5..3.6.0-netfx 2.0.8..3.6.0-net:
      errors:
        - Could not create Appender [A] of type [log4net.Appender.FileAppender]. Reported error follows. (NullReferenceException)
    2.0.3-netfx:
      errors: []

inter-process-lock-rolls-by-date:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="logs/a.log" />
        <rollingStyle value="Date" />
        <lockingModel type="log4net.Appender.FileAppender+InterProcessLock" />
        <layout type="log4net.Layout.PatternLayout" value="%m" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "{n};"}}
    - {wait: 86400000}
    - {log: {logger: Shop, level: INFO, message: b}, repeat: 2}
    - {restart: clean}
    - {log: {logger: Shop, level: INFO, message: c}}
  expected:
    2.0.5..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/logs/a.log: bbc
        /app/logs/a.log.2026-03-14: "{n};"
    2.0.0..2.0.3-netfx:
      files:
        /app/logs/a.log: c
        /app/logs/a.log.2026-03-14: "{n};"
      errors:
        - "[RollingFileAppender] ErrorCode: FileOpenFailure. OpenFile(/app/logs/a.log,False) call failed. (ObjectDisposedException)"

inter-process-lock-rolls-by-date-with-changing-names:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="logs/a.log" />
        <rollingStyle value="Date" />
        <staticLogFileName value="false" />
        <lockingModel type="log4net.Appender.FileAppender+InterProcessLock" />
        <layout type="log4net.Layout.PatternLayout" value="%m" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "{n};"}}
    - {wait: 86400000}
    - {log: {logger: Shop, level: INFO, message: b}, repeat: 2}
    - {wait: 86400000}
    - {log: {logger: Shop, level: INFO, message: c}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/logs/a.log.2026-03-14: "{n};"
        /app/logs/a.log.2026-03-15: bb
        /app/logs/a.log.2026-03-16: c

inter-process-lock-rolls-by-size-with-changing-names:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="logs/a.log" />
        <countDirection value="1" />
        <maxFileSize value="2" />
        <maxSizeRollBackups value="5" />
        <staticLogFileName value="false" />
        <lockingModel type="log4net.Appender.FileAppender+InterProcessLock" />
        <layout type="log4net.Layout.PatternLayout" value="%m" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "{n};"}, repeat: 3}
    - {restart: clean}
    - {log: {logger: Shop, level: INFO, message: "again {n};"}, repeat: 2}
  expected:
    2.0.5..3.0.3-netfx 3.5.0..3.6.0-netfx 2.0.8..3.0.3-net 3.5.0..3.6.0-net:
      files:
        /app/logs/a.log.2026-03-14.0: 1;
        /app/logs/a.log.2026-03-14.1: 2;
        /app/logs/a.log.2026-03-14.2: 3;
        /app/logs/a.log.2026-03-14.3: again 1;
        /app/logs/a.log.2026-03-14.4: again 2;
    2.0.0..2.0.3-netfx:
      files:
        /app/logs/a.log.2026-03-14.0: 1;
      errors:
        - "[RollingFileAppender] ErrorCode: FileOpenFailure. OpenFile(/app/logs/a.log,False) call failed. (ObjectDisposedException)"
    3.1.0-netfx 3.1.0-net:
      files:
        /app/logs/a.log.2026-03-14.0: 1;
        /app/logs/a.log.2026-03-14.1: again 1;
        /app/logs/a.log.2026-03-14.2: again 2;
      errors:
        - "RollingFileAppender: INTERNAL ERROR. Append is False but OutputFile [/app/logs/a.log.2026-03-14.1] already exists."

backups-after-a-restart:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="logs/a.log" />
        <rollingStyle value="Size" />
        <maxFileSize value="2" />
        <maxSizeRollBackups value="5" />
        <layout type="log4net.Layout.PatternLayout" value="%m" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "{n};"}, repeat: 3}
    - {restart: clean}
    - {log: {logger: Shop, level: INFO, message: "again {n};"}, repeat: 2}
  expected:
    2.0.0..3.0.3-netfx 3.5.0..3.6.0-netfx 2.0.8..3.0.3-net 3.5.0..3.6.0-net:
      files:
        /app/logs/a.log: again 2;
        /app/logs/a.log.1: again 1;
        /app/logs/a.log.2: 3;
        /app/logs/a.log.3: 2;
        /app/logs/a.log.4: 1;
    3.1.0-netfx 3.1.0-net:
      files:
        /app/logs/a.log: again 2;
        /app/logs/a.log.1: again 1;
        /app/logs/a.log.2: 3;

backups-that-count-up-after-a-restart:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="logs/a.log" />
        <rollingStyle value="Size" />
        <countDirection value="1" />
        <maxFileSize value="2" />
        <maxSizeRollBackups value="5" />
        <staticLogFileName value="false" />
        <layout type="log4net.Layout.PatternLayout" value="%m" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "{n};"}, repeat: 3}
    - {restart: clean}
    - {log: {logger: Shop, level: INFO, message: "again {n};"}, repeat: 2}
  expected:
    2.0.0..3.0.3-netfx 3.5.0..3.6.0-netfx 2.0.8..3.0.3-net 3.5.0..3.6.0-net:
      files:
        /app/logs/a.log.0: 1;
        /app/logs/a.log.1: 2;
        /app/logs/a.log.2: 3;
        /app/logs/a.log.3: again 1;
        /app/logs/a.log.4: again 2;
    3.1.0-netfx 3.1.0-net:
      files:
        /app/logs/a.log.0: 1;
        /app/logs/a.log.1: again 1;
        /app/logs/a.log.2: again 2;
      errors:
        - "RollingFileAppender: INTERNAL ERROR. Append is False but OutputFile [/app/logs/a.log.1] already exists."

backups-of-a-file-with-only-an-extension:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="logs/.log" />
        <rollingStyle value="Size" />
        <maxFileSize value="2" />
        <maxSizeRollBackups value="5" />
        <layout type="log4net.Layout.PatternLayout" value="%m" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "{n};"}, repeat: 3}
    - {restart: clean}
    - {log: {logger: Shop, level: INFO, message: "again {n};"}, repeat: 2}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/logs/.log: again 2;
        /app/logs/.log.1: again 1;
        /app/logs/.log.2: 3;
        /app/logs/.log.3: 2;
        /app/logs/.log.4: 1;

file-is-a-folder-that-holds-a-file:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="logs/" />
        <datePattern value="yyyyMMdd'.log'" />
        <rollingStyle value="Date" />
        <staticLogFileName value="false" />
        <layout type="log4net.Layout.PatternLayout" value="%m" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {files: {/app/logs/other.txt: {text: other.txt}}}
  steps:
    - {log: {logger: Shop, level: INFO, message: "{n};"}}
  expected:
    2.0.0..3.0.3-netfx 3.5.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/logs/20260314.log: "{n};"
        /app/logs/other.txt: other.txt
    3.1.0-netfx:
      files:
        /app/logs/other.txt: other.txt
      errors:
        - Could not create Appender [A] of type [log4net.Appender.RollingFileAppender]. Reported error follows. (ArgumentException)

file-is-a-folder-of-bare-numbers:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="logs/" />
        <rollingStyle value="Size" />
        <countDirection value="1" />
        <maxFileSize value="2" />
        <maxSizeRollBackups value="5" />
        <staticLogFileName value="false" />
        <layout type="log4net.Layout.PatternLayout" value="%m" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "{n};"}, repeat: 3}
    - {restart: clean}
    - {log: {logger: Shop, level: INFO, message: "again {n};"}, repeat: 2}
  expected:
    2.0.0..3.0.3-netfx 3.5.0..3.6.0-netfx 2.0.8..3.0.3-net 3.5.0..3.6.0-net:
      files:
        /app/logs/.0: 1;
        /app/logs/.1: again 1;
        /app/logs/.2: again 2;
      errors:
        - "RollingFileAppender: INTERNAL ERROR. Append is False but OutputFile [/app/logs/.1] already exists."
    3.1.0-netfx:
      files:
        /app/logs/.0: 1;
        /app/logs/.1: 2;
        /app/logs/.2: 3;
    3.1.0-net:
      files:
        /app/logs/.0: 1;
        /app/logs/.1: 2;
        /app/logs/.2: 3;
        /app/logs/.3: again 1;
        /app/logs/.4: again 2;
      errors: []

date-with-a-capital-after-a-restart:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="logs/a.log" />
        <datePattern value="_MMM-dd" />
        <maxFileSize value="2" />
        <maxSizeRollBackups value="5" />
        <staticLogFileName value="false" />
        <layout type="log4net.Layout.PatternLayout" value="%m" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "{n};"}, repeat: 3}
    - {restart: clean}
    - {log: {logger: Shop, level: INFO, message: "again {n};"}, repeat: 2}
  expected:
    2.0.0..2.0.13-netfx 3.1.0-netfx 2.0.8..2.0.13-net 3.1.0-net:
      files:
        /app/logs/a.log_Mar-14: again 2;
        /app/logs/a.log_Mar-14.1: again 1;
        /app/logs/a.log_Mar-14.2: 3;
    2.0.17..3.0.3-netfx 3.5.0..3.6.0-netfx 2.0.17..3.0.3-net 3.5.0..3.6.0-net:
      files:
        /app/logs/a.log_Mar-14: again 2;
        /app/logs/a.log_Mar-14.1: again 1;
        /app/logs/a.log_Mar-14.2: 3;
        /app/logs/a.log_Mar-14.3: 2;
        /app/logs/a.log_Mar-14.4: 1;

kept-extension-and-dotted-date-after-a-restart:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="logs/a.log" />
        <maxFileSize value="2" />
        <maxSizeRollBackups value="5" />
        <staticLogFileName value="false" />
        <preserveLogFileNameExtension value="true" />
        <layout type="log4net.Layout.PatternLayout" value="%m" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "{n};"}, repeat: 3}
    - {restart: clean}
    - {log: {logger: Shop, level: INFO, message: "again {n};"}, repeat: 2}
  expected:
    2.0.3..3.0.3-netfx 3.5.0..3.6.0-netfx 2.0.8..3.0.3-net 3.5.0..3.6.0-net:
      files:
        /app/logs/a.2026-03-14.1.log: again 1;
        /app/logs/a.2026-03-14.2.log: 3;
        /app/logs/a.2026-03-14.3.log: 2;
        /app/logs/a.2026-03-14.4.log: 1;
        /app/logs/a.2026-03-14.log: again 2;
    2.0.0-netfx 3.1.0-netfx 3.1.0-net:
      files:
        /app/logs/a.2026-03-14.1.log: again 1;
        /app/logs/a.2026-03-14.2.log: 3;
        /app/logs/a.2026-03-14.log: again 2;

kept-extension-and-undotted-date-after-a-restart:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="logs/a.log" />
        <datePattern value="_yyyy-MM-dd" />
        <maxFileSize value="2" />
        <maxSizeRollBackups value="5" />
        <staticLogFileName value="false" />
        <preserveLogFileNameExtension value="true" />
        <layout type="log4net.Layout.PatternLayout" value="%m" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "{n};"}, repeat: 3}
    - {restart: clean}
    - {log: {logger: Shop, level: INFO, message: "again {n};"}, repeat: 2}
  expected:
    2.0.5..3.0.3-netfx 3.5.0..3.6.0-netfx 2.0.8..3.0.3-net 3.5.0..3.6.0-net:
      files:
        /app/logs/a_2026-03-14.1.log: again 1;
        /app/logs/a_2026-03-14.2.log: 3;
        /app/logs/a_2026-03-14.3.log: 2;
        /app/logs/a_2026-03-14.4.log: 1;
        /app/logs/a_2026-03-14.log: again 2;
    2.0.0..2.0.3-netfx 3.1.0-netfx 3.1.0-net:
      files:
        /app/logs/a_2026-03-14.1.log: again 1;
        /app/logs/a_2026-03-14.2.log: 3;
        /app/logs/a_2026-03-14.log: again 2;

kept-extension-and-date-of-digits-after-a-restart:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="logs/a.log" />
        <datePattern value=".yyyyMMdd" />
        <countDirection value="1" />
        <maxFileSize value="2" />
        <maxSizeRollBackups value="5" />
        <staticLogFileName value="false" />
        <preserveLogFileNameExtension value="true" />
        <layout type="log4net.Layout.PatternLayout" value="%m" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "{n};"}, repeat: 3}
    - {restart: clean}
    - {log: {logger: Shop, level: INFO, message: "again {n};"}, repeat: 2}
  expected:
    2.0.3..3.0.3-netfx 3.5.0..3.6.0-netfx 2.0.8..3.0.3-net 3.5.0..3.6.0-net:
      files:
        /app/logs/a.20260314.0.log: 1;
        /app/logs/a.20260314.1.log: 2;
        /app/logs/a.20260314.2.log: 3;
        /app/logs/a.20260314.3.log: again 1;
        /app/logs/a.20260314.4.log: again 2;
    2.0.0-netfx 3.1.0-netfx 3.1.0-net:
      files:
        /app/logs/a.20260314.0.log: 1;
        /app/logs/a.20260314.1.log: again 1;
        /app/logs/a.20260314.2.log: again 2;
      errors:
        - "RollingFileAppender: INTERNAL ERROR. Append is False but OutputFile [/app/logs/a.20260314.1.log] already exists."

kept-extension-beside-another-log:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="logs/a.log" />
        <rollingStyle value="Size" />
        <countDirection value="1" />
        <maxFileSize value="2" />
        <maxSizeRollBackups value="5" />
        <preserveLogFileNameExtension value="true" />
        <layout type="log4net.Layout.PatternLayout" value="%m" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {files: {/app/logs/api.3.log: {text: api.3.log}}}
  steps:
    - {log: {logger: Shop, level: INFO, message: "{n};"}, repeat: 3}
  expected:
    2.0.5..3.0.3-netfx 3.5.0-netfx 2.0.8..3.0.3-net 3.5.0-net:
      files:
        /app/logs/a.4.log: 1;
        /app/logs/a.5.log: 2;
        /app/logs/a.log: 3;
        /app/logs/api.3.log: api.3.log
    2.0.0..2.0.3-netfx 3.1.0-netfx 3.6.0-netfx 3.1.0-net 3.6.0-net:
      files:
        /app/logs/a.1.log: 1;
        /app/logs/a.2.log: 2;
        /app/logs/a.log: 3;
        /app/logs/api.3.log: api.3.log

kept-extension-rolls-by-date-at-a-start:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="logs/a.log" />
        <maxFileSize value="2" />
        <maxSizeRollBackups value="5" />
        <preserveLogFileNameExtension value="true" />
        <layout type="log4net.Layout.PatternLayout" value="%m" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "{n};"}, repeat: 3}
    - {wait: 86400000}
    - {restart: clean}
    - {log: {logger: Shop, level: INFO, message: next}}
  expected:
    2.0.3..3.0.3-netfx 3.5.0..3.6.0-netfx 2.0.8..3.0.3-net 3.5.0..3.6.0-net:
      files:
        /app/logs/a.2026-03-14.1.log: 2;
        /app/logs/a.2026-03-14.2.log: 1;
        /app/logs/a.2026-03-14.log: 3;
        /app/logs/a.log: next
    3.1.0-netfx 3.1.0-net:
      files:
        /app/logs/a.1.log: 2;
        /app/logs/a.2.log: 1;
        /app/logs/a.2026-03-14.log: 3;
        /app/logs/a.log: next
    2.0.0-netfx:
      files:
        /app/logs/a.log: next
        /app/logs/a.log.1.2026-03-14: 2;
        /app/logs/a.log.2.2026-03-14: 1;
        /app/logs/a.log.2026-03-14: 3;

oldest-backup-with-a-kept-extension:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="logs/a.log" />
        <rollingStyle value="Size" />
        <countDirection value="1" />
        <maxFileSize value="2" />
        <maxSizeRollBackups value="2" />
        <staticLogFileName value="false" />
        <preserveLogFileNameExtension value="true" />
        <layout type="log4net.Layout.PatternLayout" value="%m" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "{n};"}, repeat: 5}
  expected:
    2.0.0..3.0.3-netfx 2.0.8..3.0.3-net:
      files:
        /app/logs/a.0.log: 1;
        /app/logs/a.1.log: 2;
        /app/logs/a.2.log: 3;
        /app/logs/a.3.log: 4;
        /app/logs/a.4.log: 5;
    3.1.0..3.6.0-netfx 3.1.0..3.6.0-net:
      files:
        /app/logs/a.2.log: 3;
        /app/logs/a.3.log: 4;
        /app/logs/a.4.log: 5;

oldest-backup-with-a-kept-extension-in-the-working-directory:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="a.log" />
        <rollingStyle value="Size" />
        <countDirection value="1" />
        <maxFileSize value="2" />
        <maxSizeRollBackups value="2" />
        <staticLogFileName value="false" />
        <preserveLogFileNameExtension value="true" />
        <layout type="log4net.Layout.PatternLayout" value="%m" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "{n};"}, repeat: 5}
  expected:
    2.0.10..3.6.0-netfx 2.0.10..3.6.0-net:
      files:
        /app/a.2.log: 3;
        /app/a.3.log: 4;
        /app/a.4.log: 5;
    2.0.0..2.0.8-netfx 2.0.8-net:
      files:
        /app/a.0.log: 1;
        /app/a.1.log: 2;
        /app/a.2.log: 3;
        /app/a.3.log: 4;
        /app/a.4.log: 5;

backups-of-an-earlier-date-at-a-start:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="logs/a.log" />
        <countDirection value="1" />
        <maxFileSize value="2" />
        <maxSizeRollBackups value="5" />
        <layout type="log4net.Layout.PatternLayout" value="%m" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {files: {/app/logs/a.log.2026-03-01.4: {text: a.log.2026-03-01.4}}}
  steps:
    - {log: {logger: Shop, level: INFO, message: "{n};"}, repeat: 3}
  expected:
    2.0.0..3.0.3-netfx 3.5.0-netfx 2.0.8..3.0.3-net 3.5.0-net:
      files:
        /app/logs/a.log: 3;
        /app/logs/a.log.2026-03-01.4: a.log.2026-03-01.4
        /app/logs/a.log.5: 1;
        /app/logs/a.log.6: 2;
    3.1.0-netfx 3.6.0-netfx 3.1.0-net 3.6.0-net:
      files:
        /app/logs/a.log: 3;
        /app/logs/a.log.1: 1;
        /app/logs/a.log.2: 2;
        /app/logs/a.log.2026-03-01.4: a.log.2026-03-01.4

date-like-a-backup-number:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="logs/a.log" />
        <datePattern value=".dd" />
        <countDirection value="1" />
        <maxFileSize value="2" />
        <maxSizeRollBackups value="5" />
        <layout type="log4net.Layout.PatternLayout" value="%m" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "{n};"}, repeat: 2}
    - {wait: 86400000}
    - {log: {logger: Shop, level: INFO, message: "{n};"}, repeat: 2}
  expected:
    2.0.0..3.5.0-netfx 2.0.8..3.5.0-net:
      files:
        /app/logs/a.log: 2;
        /app/logs/a.log.1: 1;
        /app/logs/a.log.14: 2;
        /app/logs/a.log.14.1: 1;
    3.6.0-netfx 3.6.0-net:
      files:
        /app/logs/a.log.14.0: 1;
        /app/logs/a.log.14.1: 2;
        /app/logs/a.log.15.0: 1;
        /app/logs/a.log.15.1: 2;
