existing-file-keeps-its-letter-case:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="LOGS/APP.LOG" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows, files: {C:\app\Logs\App.log: {text: "old\r\n"}}}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\Logs\App.log: "old\r\nA one\r\nA two\r\n"

emptied-file-keeps-its-letter-case:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="APP.LOG" />
        <appendToFile value="false" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows, files: {C:\app\App.log: {text: "old\r\n"}}}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\App.log: "A one\r\nA two\r\n"

names-that-differ-in-case-are-one-file:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="é.log" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.FileAppender">
        <file value="É.LOG" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\é.log: "A one\r\nA two\r\n"
      errors:
        - "[FileAppender] ErrorCode: GenericFailure. Unable to acquire lock on file C:\\app\\É.LOG. The process cannot access the file '\\C\\app\\É.LOG' because it is being used by another process."

folders-that-differ-in-case-are-one:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="Logs/a.log" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.FileAppender">
        <file value="logs/b.log" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\Logs\a.log: "A one\r\nA two\r\n"
        C:\app\Logs\b.log: "B one\r\nB two\r\n"

backups-in-another-case:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="20" />
        <maxSizeRollBackups value="5" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows, files: {C:\app\APP.LOG: {text: "live\r\n"}, C:\app\APP.LOG.1: {text: "first\r\n"}, C:\app\App.Log.2: {text: "second\r\n"}}}
  steps:
    - {log: {logger: Shop, level: INFO, message: "message {n}"}, repeat: 3}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\App.Log.2: "second\r\n"
        C:\app\app.log: "A message 3\r\n"
        C:\app\app.log.1: "live\r\nA message 1\r\nA message 2\r\n"

backups-of-a-name-with-capitals:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="App.Log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="20" />
        <maxSizeRollBackups value="5" />
        <countDirection value="1" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: "first {n}"}, repeat: 5}
    - {restart: clean}
    - {log: {logger: Shop, level: INFO, message: "second {n}"}, repeat: 5}
  expected:
    2.0.8..3.0.3-net 3.5.0..3.6.0-net:
      files:
        C:\app\App.Log: "A second 4\r\nA second 5\r\n"
        C:\app\App.Log.1: "A first 1\r\nA first 2\r\n"
        C:\app\App.Log.2: "A first 3\r\nA first 4\r\n"
        C:\app\App.Log.3: "A first 5\r\nA second 1\r\n"
        C:\app\App.Log.4: "A second 2\r\nA second 3\r\n"
    3.1.0-net:
      files:
        C:\app\App.Log: "A second 4\r\nA second 5\r\n"
        C:\app\App.Log.1: "A first 5\r\nA second 1\r\n"
        C:\app\App.Log.2: "A second 2\r\nA second 3\r\n"

backups-with-the-extension-kept:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="Logs\App.Log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="20" />
        <maxSizeRollBackups value="2" />
        <preserveLogFileNameExtension value="true" />
        <countDirection value="1" />
        <staticLogFileName value="false" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: "first {n}"}, repeat: 7}
    - {restart: clean}
    - {log: {logger: Shop, level: INFO, message: "second {n}"}, repeat: 5}
  expected:
    2.0.8..3.0.3-net:
      files:
        C:\app\Logs\App.0.Log: "A first 1\r\nA first 2\r\n"
        C:\app\Logs\App.1.Log: "A first 3\r\nA first 4\r\n"
        C:\app\Logs\App.2.Log: "A first 5\r\nA first 6\r\n"
        C:\app\Logs\App.3.Log: "A first 7\r\nA second 1\r\n"
        C:\app\Logs\App.4.Log: "A second 2\r\nA second 3\r\n"
        C:\app\Logs\App.5.Log: "A second 4\r\nA second 5\r\n"
    3.5.0..3.6.0-net:
      files:
        C:\app\Logs\App.3.Log: "A first 7\r\nA second 1\r\n"
        C:\app\Logs\App.4.Log: "A second 2\r\nA second 3\r\n"
        C:\app\Logs\App.5.Log: "A second 4\r\nA second 5\r\n"
    3.1.0-net:
      files:
        C:\app\Logs\App.0.Log: "A second 1\r\nA second 2\r\n"
        C:\app\Logs\App.1.Log: "A second 3\r\nA second 4\r\n"
        C:\app\Logs\App.2.Log: "A second 5\r\n"
        C:\app\Logs\App.3.Log: "A first 7\r\n"
      errors:
        - "RollingFileAppender: INTERNAL ERROR. Append is False but OutputFile [C:\\app\\Logs\\App.1.Log] already exists."

question-mark-in-a-name:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a?b.log" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.RollingFileAppender">
        <file value="c?d.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="20" />
        <maxSizeRollBackups value="2" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <appender name="C" type="log4net.Appender.FileAppender">
        <file value="e?f/g.log" />
        <layout type="log4net.Layout.PatternLayout" value="C %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /><appender-ref ref="C" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
  expected:
    2.0.8..3.6.0-net:
      errors:
        - "[FileAppender] ErrorCode: GenericFailure. Unable to acquire lock on file C:\\app\\a?b.log. Invalid name. : '\\C\\app\\a?b.log'."

star-in-a-name:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a*b.log" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.RollingFileAppender">
        <file value="c*d.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="20" />
        <maxSizeRollBackups value="2" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <appender name="C" type="log4net.Appender.FileAppender">
        <file value="e*f/g.log" />
        <layout type="log4net.Layout.PatternLayout" value="C %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /><appender-ref ref="C" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
  expected:
    2.0.8..3.6.0-net:
      errors:
        - "[FileAppender] ErrorCode: GenericFailure. Unable to acquire lock on file C:\\app\\a*b.log. Invalid name. : '\\C\\app\\a*b.log'."

pipe-in-a-name:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a|b.log" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.RollingFileAppender">
        <file value="c|d.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="20" />
        <maxSizeRollBackups value="2" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <appender name="C" type="log4net.Appender.FileAppender">
        <file value="e|f/g.log" />
        <layout type="log4net.Layout.PatternLayout" value="C %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /><appender-ref ref="C" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
  expected:
    2.0.8..3.6.0-net:
      errors:
        - "[FileAppender] ErrorCode: GenericFailure. Unable to acquire lock on file C:\\app\\a|b.log. Invalid name. : '\\C\\app\\a|b.log'."

quote-in-a-name:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a&quot;b.log" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.RollingFileAppender">
        <file value="c&quot;d.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="20" />
        <maxSizeRollBackups value="2" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <appender name="C" type="log4net.Appender.FileAppender">
        <file value="e&quot;f/g.log" />
        <layout type="log4net.Layout.PatternLayout" value="C %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /><appender-ref ref="C" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
  expected:
    2.0.8..3.6.0-net:
      errors:
        - "[FileAppender] ErrorCode: GenericFailure. Unable to acquire lock on file C:\\app\\a\"b.log. Invalid name. : '\\C\\app\\a\"b.log'."

angle-bracket-in-a-name:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a&lt;b.log" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.RollingFileAppender">
        <file value="c&lt;d.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="20" />
        <maxSizeRollBackups value="2" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <appender name="C" type="log4net.Appender.FileAppender">
        <file value="e&lt;f/g.log" />
        <layout type="log4net.Layout.PatternLayout" value="C %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /><appender-ref ref="C" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
  expected:
    2.0.8..3.6.0-net:
      errors:
        - "[FileAppender] ErrorCode: GenericFailure. Unable to acquire lock on file C:\\app\\a<b.log. Invalid name. : '\\C\\app\\a<b.log'."

tab-in-a-name:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a&#9;b.log" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.RollingFileAppender">
        <file value="c&#9;d.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="20" />
        <maxSizeRollBackups value="2" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <appender name="C" type="log4net.Appender.FileAppender">
        <file value="e&#9;f/g.log" />
        <layout type="log4net.Layout.PatternLayout" value="C %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /><appender-ref ref="C" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
  expected:
    2.0.8..3.6.0-net:
      errors:
        - "[FileAppender] ErrorCode: GenericFailure. Unable to acquire lock on file C:\\app\\a\tb.log. Invalid name. : '\\C\\app\\a\tb.log'."

forbidden-character-in-a-date-pattern:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Date" />
        <datePattern value="yyyyMMdd'?'" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {wait: 86400000}
    - {log: {logger: Shop, level: INFO, message: two}}
    - {log: {logger: Shop, level: INFO, message: three}}
  expected:
    2.0.8..3.1.0-net:
      files:
        C:\app\app.log: "A two\r\nA three\r\n"
      errors:
        - "[RollingFileAppender] ErrorCode: GenericFailure. Exception while rolling file [C:\\app\\app.log] -> [C:\\app\\app.log20260314?] (IOException)"
    3.5.0..3.6.0-net:
      files:
        C:\app\app.log: "A one\r\nA two\r\nA three\r\n"

slashes-in-a-date-pattern:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Date" />
        <datePattern value="yyyy/MM/dd" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.RollingFileAppender">
        <file value="b" />
        <rollingStyle value="Date" />
        <datePattern value="yyyy/MM/dd" />
        <staticLogFileName value="false" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {wait: 86400000}
    - {log: {logger: Shop, level: INFO, message: two}}
    - {log: {logger: Shop, level: INFO, message: three}}
  expected:
    2.0.8..3.1.0-net:
      files:
        C:\app\app.log: "A two\r\nA three\r\n"
        C:\app\b2026\03\14: "B one\r\n"
        C:\app\b2026\03\15: "B two\r\nB three\r\n"
      errors:
        - "[RollingFileAppender] ErrorCode: GenericFailure. Exception while rolling file [C:\\app\\app.log] -> [C:\\app\\app.log2026/03/14] (DirectoryNotFoundException)"
    3.5.0..3.6.0-net:
      files:
        C:\app\app.log: "A one\r\nA two\r\nA three\r\n"
        C:\app\b2026\03\14: "B one\r\n"
        C:\app\b2026\03\15: "B two\r\nB three\r\n"

name-longer-than-255:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="nnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnn" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
  expected:
    2.0.8..3.6.0-net:
      errors:
        - "[FileAppender] ErrorCode: GenericFailure. Unable to acquire lock on file C:\\app\\nnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnn. Could not find file '\\C\\app\\nnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnn'."

path-longer-than-260:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff/nnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnn" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff\nnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnn: "A one\r\nA two\r\n"

file-is-a-folder:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="logs/a.log" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.FileAppender">
        <file value="logs" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <appender name="C" type="log4net.Appender.FileAppender">
        <file value="logs/a.log/c.log" />
        <layout type="log4net.Layout.PatternLayout" value="C %m%n" />
      </appender>
      <appender name="D" type="log4net.Appender.FileAppender">
        <file value="other\" />
        <layout type="log4net.Layout.PatternLayout" value="D %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /><appender-ref ref="C" /><appender-ref ref="D" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\logs\a.log: "A one\r\nA two\r\n"
      errors:
        - "[FileAppender] ErrorCode: GenericFailure. Unable to acquire lock on file C:\\app\\logs. Access to the path '\\C\\app\\logs' is denied."

path-forms:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="logs\a.log" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.FileAppender">
        <file value="logs/b.log" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <appender name="C" type="log4net.Appender.FileAppender">
        <file value=".\logs\\..\c.log" />
        <layout type="log4net.Layout.PatternLayout" value="C %m%n" />
      </appender>
      <appender name="D" type="log4net.Appender.FileAppender">
        <file value="..\..\..\d.log" />
        <layout type="log4net.Layout.PatternLayout" value="D %m%n" />
      </appender>
      <appender name="E" type="log4net.Appender.FileAppender">
        <file value="\logs\e.log" />
        <layout type="log4net.Layout.PatternLayout" value="E %m%n" />
      </appender>
      <appender name="F" type="log4net.Appender.FileAppender">
        <file value="/var/log/f.log" />
        <layout type="log4net.Layout.PatternLayout" value="F %m%n" />
      </appender>
      <appender name="G" type="log4net.Appender.FileAppender">
        <file value="D:\Logs\g.log" />
        <layout type="log4net.Layout.PatternLayout" value="G %m%n" />
      </appender>
      <appender name="H" type="log4net.Appender.FileAppender">
        <file value="c:/APP/h.log" />
        <layout type="log4net.Layout.PatternLayout" value="H %m%n" />
      </appender>
      <appender name="I" type="log4net.Appender.FileAppender">
        <file value="C:i.log" />
        <layout type="log4net.Layout.PatternLayout" value="I %m%n" />
      </appender>
      <appender name="J" type="log4net.Appender.FileAppender">
        <file value="~/j.log" />
        <layout type="log4net.Layout.PatternLayout" value="J %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /><appender-ref ref="C" /><appender-ref ref="D" /><appender-ref ref="E" /><appender-ref ref="F" /><appender-ref ref="G" /><appender-ref ref="H" /><appender-ref ref="I" /><appender-ref ref="J" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\c.log: "C one\r\nC two\r\n"
        C:\app\h.log: "H one\r\nH two\r\n"
        C:\app\i.log: "I one\r\nI two\r\n"
        C:\app\logs\a.log: "A one\r\nA two\r\n"
        C:\app\logs\b.log: "B one\r\nB two\r\n"
        C:\app\~\j.log: "J one\r\nJ two\r\n"
        C:\d.log: "D one\r\nD two\r\n"
        C:\logs\e.log: "E one\r\nE two\r\n"
        C:\var\log\f.log: "F one\r\nF two\r\n"
        D:\Logs\g.log: "G one\r\nG two\r\n"

network-share:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="\\server\share\logs\app.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="20" />
        <maxSizeRollBackups value="2" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.FileAppender">
        <file value="//server/share/b.log" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: "message {n}"}, repeat: 7}
  expected:
    2.0.8..3.6.0-net:
      files:
        \\server\share\b.log: "B message 1\r\nB message 2\r\nB message 3\r\nB message 4\r\nB message 5\r\nB message 6\r\nB message 7\r\n"
        \\server\share\logs\app.log: "A message 7\r\n"
        \\server\share\logs\app.log.1: "A message 5\r\nA message 6\r\n"
        \\server\share\logs\app.log.2: "A message 3\r\nA message 4\r\n"

final-dots-and-spaces:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.log." />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.FileAppender">
        <file value="b.log. ." />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <appender name="C" type="log4net.Appender.FileAppender">
        <file value="logs./c.log" />
        <layout type="log4net.Layout.PatternLayout" value="C %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /><appender-ref ref="C" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\a.log: "A one\r\nA two\r\n"
        C:\app\b.log: "B one\r\nB two\r\n"
        C:\app\logs\c.log: "C one\r\nC two\r\n"

folder-as-the-name-with-a-date:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="logs\" />
        <rollingStyle value="Date" />
        <staticLogFileName value="false" />
        <datePattern value="yyyyMMdd'.log'" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {wait: 86400000}
    - {log: {logger: Shop, level: INFO, message: two}}
    - {restart: clean}
    - {log: {logger: Shop, level: INFO, message: three}}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\logs\20260314.log: "A one\r\n"
        C:\app\logs\20260315.log: "A two\r\nA three\r\n"

variables-in-any-letter-case:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="${logdir}\a.log" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="C" type="log4net.Appender.FileAppender">
        <file type="log4net.Util.PatternString" value="%env{logDIR}\c.log" />
        <layout type="log4net.Layout.PatternLayout" value="C %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="C" /></root>
    </log4net>
  host: {os: windows, env: {LOGDIR: D:\Logs}}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
  expected:
    2.0.10..3.6.0-net:
      files:
        D:\Logs\a.log: "A one\r\nA two\r\n"
        D:\Logs\c.log: "C one\r\nC two\r\n"
    2.0.8-net:
      files:
        C:\app\${logdir}\a.log: "A one\r\nA two\r\n"
        D:\Logs\c.log: "C one\r\nC two\r\n"

percent-variable-in-any-letter-case:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="%LogDir%\a.log" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows, env: {LOGDIR: Logs}}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
  expected:
    2.0.17..3.6.0-net:
      files:
        C:\app\Logs\a.log: "A one\r\nA two\r\n"
    2.0.8..2.0.13-net:
      files:
        C:\app\%LogDir%\a.log: "A one\r\nA two\r\n"

account-makes-a-folder:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file type="log4net.Util.PatternString" value="logs\%username.log" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  host: {os: windows, user: SHOP\svc}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
  expected:
    2.0.10..3.6.0-net:
      files:
        C:\app\logs\SHOP\svc.log: "A one\r\nA two\r\n"
    2.0.8-net:
      files:
        C:\app\logs\NOT AVAILABLE.log: "A one\r\nA two\r\n"

special-folders:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file type="log4net.Util.PatternString" value="%envFolderPath{ApplicationData}\Shop\app.log" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.FileAppender">
        <file type="log4net.Util.PatternString" value="%envFolderPath{LocalApplicationData}\Shop\app.log" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <appender name="C" type="log4net.Appender.FileAppender">
        <file type="log4net.Util.PatternString" value="%envFolderPath{CommonApplicationData}\Shop\app.log" />
        <layout type="log4net.Layout.PatternLayout" value="C %m%n" />
      </appender>
      <appender name="D" type="log4net.Appender.FileAppender">
        <file type="log4net.Util.PatternString" value="%envFolderPath{UserProfile}\Shop\app.log" />
        <layout type="log4net.Layout.PatternLayout" value="D %m%n" />
      </appender>
      <appender name="E" type="log4net.Appender.FileAppender">
        <file type="log4net.Util.PatternString" value="%envFolderPath{MyDocuments}\Shop\app.log" />
        <layout type="log4net.Layout.PatternLayout" value="E %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /><appender-ref ref="C" /><appender-ref ref="D" /><appender-ref ref="E" /></root>
    </log4net>
  host: {os: windows, user: SHOP\svc}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
  expected:
    2.0.10..3.6.0-net:
      files:
        C:\ProgramData\Shop\app.log: "C one\r\nC two\r\n"
        C:\Users\svc\AppData\Local\Shop\app.log: "B one\r\nB two\r\n"
        C:\Users\svc\AppData\Roaming\Shop\app.log: "A one\r\nA two\r\n"
        C:\Users\svc\Documents\Shop\app.log: "E one\r\nE two\r\n"
        C:\Users\svc\Shop\app.log: "D one\r\nD two\r\n"
    2.0.8-net:
      files:
        C:\app\FolderPath{ApplicationData}\Shop\app.log: "A one\r\nA two\r\n"
        C:\app\FolderPath{CommonApplicationData}\Shop\app.log: "C one\r\nC two\r\n"
        C:\app\FolderPath{LocalApplicationData}\Shop\app.log: "B one\r\nB two\r\n"
        C:\app\FolderPath{MyDocuments}\Shop\app.log: "E one\r\nE two\r\n"
        C:\app\FolderPath{UserProfile}\Shop\app.log: "D one\r\nD two\r\n"

exclusive-lock-rolls:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="20" />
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
    - {log: {logger: Shop, level: INFO, message: "message {n}"}, repeat: 7}
    - {restart: crash}
    - {log: {logger: Shop, level: INFO, message: after}}
  expected:
    2.0.8..3.0.3-net 3.5.0..3.6.0-net:
      files:
        C:\app\app.log: "[start]A after\r\n[end]"
        C:\app\app.log.1: "[start]A message 7\r\n[start][end]"
        C:\app\app.log.2: "[start]A message 5\r\nA message 6\r\n[end]"
    3.1.0-net:
      files:
        C:\app\app.log: "[start]A after\r\n[end]"
        C:\app\app.log.1: "[start]A message 7\r\n[start][end]"
        C:\app\app.log.2: "[start]A message 3\r\nA message 4\r\n[end]"

exclusive-lock-then-exclusive-lock:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="app.log" />
        <lockingModel type="log4net.Appender.FileAppender+ExclusiveLock" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.FileAppender">
        <file value="app.log" />
        <lockingModel type="log4net.Appender.FileAppender+ExclusiveLock" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\app.log: "A one\r\nA two\r\n"
      errors:
        - "[FileAppender] ErrorCode: GenericFailure. Unable to acquire lock on file C:\\app\\app.log. The process cannot access the file '\\C\\app\\app.log' because it is being used by another process."

exclusive-lock-then-minimal-lock:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="app.log" />
        <lockingModel type="log4net.Appender.FileAppender+ExclusiveLock" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.FileAppender">
        <file value="app.log" />
        <lockingModel type="log4net.Appender.FileAppender+MinimalLock" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\app.log: "A one\r\nA two\r\n"
      errors:
        - "[FileAppender] ErrorCode: GenericFailure. Unable to acquire lock on file C:\\app\\app.log. The process cannot access the file '\\C\\app\\app.log' because it is being used by another process."

exclusive-lock-then-inter-process-lock:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="app.log" />
        <lockingModel type="log4net.Appender.FileAppender+ExclusiveLock" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.FileAppender">
        <file value="app.log" />
        <lockingModel type="log4net.Appender.FileAppender+InterProcessLock" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\app.log: "A one\r\nA two\r\n"
      errors:
        - "[FileAppender] ErrorCode: GenericFailure. Unable to acquire lock on file C:\\app\\app.log. The process cannot access the file '\\C\\app\\app.log' because it is being used by another process."

exclusive-lock-then-no-lock:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="app.log" />
        <lockingModel type="log4net.Appender.FileAppender+ExclusiveLock" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.FileAppender">
        <file value="app.log" />
        <lockingModel type="log4net.Appender.FileAppender+NoLock" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\app.log: "A one\r\nA two\r\n"
      errors:
        - Failed to find type [log4net.Appender.FileAppender+NoLock] (TypeLoadException)

exclusive-lock-second-appender-does-not-append:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="app.log" />
        <lockingModel type="log4net.Appender.FileAppender+ExclusiveLock" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.FileAppender">
        <file value="app.log" />
        <appendToFile value="false" />
        <lockingModel type="log4net.Appender.FileAppender+ExclusiveLock" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  host: {os: windows, files: {C:\app\app.log: {text: "old\r\n"}}}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\app.log: "old\r\nA one\r\nA two\r\n"
      errors:
        - "[FileAppender] ErrorCode: GenericFailure. Unable to acquire lock on file C:\\app\\app.log. The process cannot access the file '\\C\\app\\app.log' because it is being used by another process."

exclusive-lock-two-appenders-roll-one-file:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="20" />
        <maxSizeRollBackups value="2" />
        <lockingModel type="log4net.Appender.FileAppender+ExclusiveLock" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="20" />
        <maxSizeRollBackups value="2" />
        <lockingModel type="log4net.Appender.FileAppender+ExclusiveLock" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: "message {n}"}, repeat: 7}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\app.log: "A message 7\r\n"
        C:\app\app.log.1: "A message 5\r\nA message 6\r\n"
        C:\app\app.log.2: "A message 3\r\nA message 4\r\n"
      errors:
        - "[RollingFileAppender] ErrorCode: GenericFailure. Unable to acquire lock on file C:\\app\\app.log. The process cannot access the file '\\C\\app\\app.log' because it is being used by another process."

exclusive-lock-two-appenders-roll-at-midnight:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Date" />
        <lockingModel type="log4net.Appender.FileAppender+ExclusiveLock" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Date" />
        <lockingModel type="log4net.Appender.FileAppender+ExclusiveLock" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {wait: 86400000}
    - {log: {logger: Shop, level: INFO, message: two}}
    - {log: {logger: Shop, level: INFO, message: three}}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\app.log: "A two\r\nA three\r\n"
        C:\app\app.log.2026-03-14: "A one\r\n"
      errors:
        - "[RollingFileAppender] ErrorCode: GenericFailure. Unable to acquire lock on file C:\\app\\app.log. The process cannot access the file '\\C\\app\\app.log' because it is being used by another process."

minimal-lock-rolls:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="20" />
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
    - {log: {logger: Shop, level: INFO, message: "message {n}"}, repeat: 7}
    - {restart: crash}
    - {log: {logger: Shop, level: INFO, message: after}}
  expected:
    2.0.8..3.0.3-net 3.5.0..3.6.0-net:
      files:
        C:\app\app.log: "[start]A after\r\n[end]"
        C:\app\app.log.1: "[start]A message 7\r\n[start][end]"
        C:\app\app.log.2: "[start]A message 5\r\nA message 6\r\n[end]"
    3.1.0-net:
      files:
        C:\app\app.log: "[start]A after\r\n[end]"
        C:\app\app.log.1: "[start]A message 7\r\n[start][end]"
        C:\app\app.log.2: "[start]A message 3\r\nA message 4\r\n[end]"

minimal-lock-then-exclusive-lock:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="app.log" />
        <lockingModel type="log4net.Appender.FileAppender+MinimalLock" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.FileAppender">
        <file value="app.log" />
        <lockingModel type="log4net.Appender.FileAppender+ExclusiveLock" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\app.log: "B one\r\nB two\r\n"
      errors:
        - "[FileAppender] ErrorCode: GenericFailure. Unable to acquire lock on file C:\\app\\app.log. The process cannot access the file '\\C\\app\\app.log' because it is being used by another process."

minimal-lock-then-minimal-lock:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="app.log" />
        <lockingModel type="log4net.Appender.FileAppender+MinimalLock" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.FileAppender">
        <file value="app.log" />
        <lockingModel type="log4net.Appender.FileAppender+MinimalLock" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\app.log: "A one\r\nB one\r\nA two\r\nB two\r\n"

minimal-lock-then-inter-process-lock:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="app.log" />
        <lockingModel type="log4net.Appender.FileAppender+MinimalLock" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.FileAppender">
        <file value="app.log" />
        <lockingModel type="log4net.Appender.FileAppender+InterProcessLock" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\app.log: "B one\r\nB two\r\n"
      errors:
        - "[FileAppender] ErrorCode: GenericFailure. Unable to acquire lock on file C:\\app\\app.log. The process cannot access the file '\\C\\app\\app.log' because it is being used by another process."

minimal-lock-then-no-lock:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="app.log" />
        <lockingModel type="log4net.Appender.FileAppender+MinimalLock" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.FileAppender">
        <file value="app.log" />
        <lockingModel type="log4net.Appender.FileAppender+NoLock" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\app.log: "B one\r\nB two\r\n"
      errors:
        - Failed to find type [log4net.Appender.FileAppender+NoLock] (TypeLoadException)

minimal-lock-second-appender-does-not-append:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="app.log" />
        <lockingModel type="log4net.Appender.FileAppender+MinimalLock" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.FileAppender">
        <file value="app.log" />
        <appendToFile value="false" />
        <lockingModel type="log4net.Appender.FileAppender+MinimalLock" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  host: {os: windows, files: {C:\app\app.log: {text: "old\r\n"}}}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\app.log: "A one\r\nB one\r\nA two\r\nB two\r\n"

minimal-lock-two-appenders-roll-one-file:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="20" />
        <maxSizeRollBackups value="2" />
        <lockingModel type="log4net.Appender.FileAppender+MinimalLock" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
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
    - {log: {logger: Shop, level: INFO, message: "message {n}"}, repeat: 7}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\app.log: "B message 7\r\n"
        C:\app\app.log.1: "A message 7\r\n"
        C:\app\app.log.2: "B message 5\r\nA message 6\r\nB message 6\r\n"

minimal-lock-two-appenders-roll-at-midnight:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Date" />
        <lockingModel type="log4net.Appender.FileAppender+MinimalLock" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Date" />
        <lockingModel type="log4net.Appender.FileAppender+MinimalLock" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {wait: 86400000}
    - {log: {logger: Shop, level: INFO, message: two}}
    - {log: {logger: Shop, level: INFO, message: three}}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\app.log: "B two\r\nA three\r\nB three\r\n"
        C:\app\app.log.2026-03-14: "A two\r\n"

inter-process-lock-rolls:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="20" />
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
    - {log: {logger: Shop, level: INFO, message: "message {n}"}, repeat: 7}
    - {restart: crash}
    - {log: {logger: Shop, level: INFO, message: after}}
  expected:
    2.0.8..3.0.3-net 3.5.0..3.6.0-net:
      files:
        C:\app\app.log: "[start]A after\r\n[end]"
        C:\app\app.log.1: "[start]A message 7\r\n[start][end]"
        C:\app\app.log.2: "[start]A message 5\r\nA message 6\r\n[end]"
    3.1.0-net:
      files:
        C:\app\app.log: "[start]A after\r\n[end]"
        C:\app\app.log.1: "[start]A message 7\r\n[start][end]"
        C:\app\app.log.2: "[start]A message 3\r\nA message 4\r\n[end]"

inter-process-lock-then-exclusive-lock:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="app.log" />
        <lockingModel type="log4net.Appender.FileAppender+InterProcessLock" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.FileAppender">
        <file value="app.log" />
        <lockingModel type="log4net.Appender.FileAppender+ExclusiveLock" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\app.log: "A one\r\nA two\r\n"
      errors:
        - "[FileAppender] ErrorCode: GenericFailure. Unable to acquire lock on file C:\\app\\app.log. The process cannot access the file '\\C\\app\\app.log' because it is being used by another process."

inter-process-lock-then-minimal-lock:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="app.log" />
        <lockingModel type="log4net.Appender.FileAppender+InterProcessLock" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.FileAppender">
        <file value="app.log" />
        <lockingModel type="log4net.Appender.FileAppender+MinimalLock" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\app.log: "A one\r\nA two\r\n"
      errors:
        - "[FileAppender] ErrorCode: GenericFailure. Unable to acquire lock on file C:\\app\\app.log. The process cannot access the file '\\C\\app\\app.log' because it is being used by another process."

inter-process-lock-then-inter-process-lock:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="app.log" />
        <lockingModel type="log4net.Appender.FileAppender+InterProcessLock" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.FileAppender">
        <file value="app.log" />
        <lockingModel type="log4net.Appender.FileAppender+InterProcessLock" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\app.log: "A one\r\nB one\r\nA two\r\nB two\r\n"

inter-process-lock-then-no-lock:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="app.log" />
        <lockingModel type="log4net.Appender.FileAppender+InterProcessLock" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.FileAppender">
        <file value="app.log" />
        <lockingModel type="log4net.Appender.FileAppender+NoLock" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
  expected:
    2.0.17..3.6.0-net:
      files:
        C:\app\app.log: "B one\r\nB two\r\n"
    2.0.8..2.0.13-net:
      files:
        C:\app\app.log: "A one\r\nA two\r\n"
      errors:
        - Failed to find type [log4net.Appender.FileAppender+NoLock] (TypeLoadException)

inter-process-lock-second-appender-does-not-append:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="app.log" />
        <lockingModel type="log4net.Appender.FileAppender+InterProcessLock" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.FileAppender">
        <file value="app.log" />
        <appendToFile value="false" />
        <lockingModel type="log4net.Appender.FileAppender+InterProcessLock" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  host: {os: windows, files: {C:\app\app.log: {text: "old\r\n"}}}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\app.log: "B one\r\nA two\r\nB two\r\n"
      errors:
        - "[FileAppender] ErrorCode: GenericFailure. Failed in DoAppend (IOException)"

inter-process-lock-two-appenders-roll-one-file:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="20" />
        <maxSizeRollBackups value="2" />
        <lockingModel type="log4net.Appender.FileAppender+InterProcessLock" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="20" />
        <maxSizeRollBackups value="2" />
        <lockingModel type="log4net.Appender.FileAppender+InterProcessLock" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: "message {n}"}, repeat: 7}
  expected:
    2.0.8..3.1.0-net:
      files:
        C:\app\app.log: "B message 7\r\n"
      errors:
        - "[RollingFileAppender] ErrorCode: GenericFailure. Exception while rolling file [C:\\app\\app.log] -> [C:\\app\\app.log.1] (IOException)"
    3.5.0..3.6.0-net:
      files:
        C:\app\app.log: "A message 1\r\nB message 1\r\nA message 2\r\nB message 2\r\nA message 3\r\nB message 3\r\nA message 4\r\nB message 4\r\nA message 5\r\nB message 5\r\nA message 6\r\nB message 6\r\nA message 7\r\nB message 7\r\n"

inter-process-lock-two-appenders-roll-at-midnight:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Date" />
        <lockingModel type="log4net.Appender.FileAppender+InterProcessLock" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Date" />
        <lockingModel type="log4net.Appender.FileAppender+InterProcessLock" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {wait: 86400000}
    - {log: {logger: Shop, level: INFO, message: two}}
    - {log: {logger: Shop, level: INFO, message: three}}
  expected:
    2.0.8..3.1.0-net:
      files:
        C:\app\app.log: "B two\r\nA three\r\nB three\r\n"
      errors:
        - "[RollingFileAppender] ErrorCode: GenericFailure. Exception while rolling file [C:\\app\\app.log] -> [C:\\app\\app.log.2026-03-14] (IOException)"
    3.5.0..3.6.0-net:
      files:
        C:\app\app.log: "A one\r\nB one\r\nA two\r\nB two\r\nA three\r\nB three\r\n"

no-lock-rolls:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="20" />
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
    - {log: {logger: Shop, level: INFO, message: "message {n}"}, repeat: 7}
    - {restart: crash}
    - {log: {logger: Shop, level: INFO, message: after}}
  expected:
    2.0.8..2.0.13-net:
      files:
        C:\app\app.log: "[start]A after\r\n[end]"
        C:\app\app.log.1: "[start]A message 7\r\n[start][end]"
        C:\app\app.log.2: "[start]A message 5\r\nA message 6\r\n[end]"
      errors:
        - Failed to find type [log4net.Appender.FileAppender+NoLock] (TypeLoadException)
    2.0.17..3.0.3-net 3.5.0..3.6.0-net:
      errors: []
    3.1.0-net:
      files:
        C:\app\app.log: "[start]A after\r\n[end]"
        C:\app\app.log.1: "[start]A message 7\r\n[start][end]"
        C:\app\app.log.2: "[start]A message 3\r\nA message 4\r\n[end]"
      errors: []

no-lock-then-exclusive-lock:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="app.log" />
        <lockingModel type="log4net.Appender.FileAppender+NoLock" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.FileAppender">
        <file value="app.log" />
        <lockingModel type="log4net.Appender.FileAppender+ExclusiveLock" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\app.log: "A one\r\nA two\r\n"
      errors:
        - Failed to find type [log4net.Appender.FileAppender+NoLock] (TypeLoadException)

no-lock-then-minimal-lock:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="app.log" />
        <lockingModel type="log4net.Appender.FileAppender+NoLock" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.FileAppender">
        <file value="app.log" />
        <lockingModel type="log4net.Appender.FileAppender+MinimalLock" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
  expected:
    2.0.8..3.6.0-net:
      files:
        C:\app\app.log: "A one\r\nA two\r\n"
      errors:
        - Failed to find type [log4net.Appender.FileAppender+NoLock] (TypeLoadException)

no-lock-then-inter-process-lock:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="app.log" />
        <lockingModel type="log4net.Appender.FileAppender+NoLock" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.FileAppender">
        <file value="app.log" />
        <lockingModel type="log4net.Appender.FileAppender+InterProcessLock" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
  expected:
    2.0.17..3.6.0-net:
      files:
        C:\app\app.log: "A one\r\nA two\r\nB two\r\n"
    2.0.8..2.0.13-net:
      files:
        C:\app\app.log: "A one\r\nA two\r\n"
      errors:
        - Failed to find type [log4net.Appender.FileAppender+NoLock] (TypeLoadException)

no-lock-then-no-lock:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="app.log" />
        <lockingModel type="log4net.Appender.FileAppender+NoLock" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.FileAppender">
        <file value="app.log" />
        <lockingModel type="log4net.Appender.FileAppender+NoLock" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
  expected:
    2.0.17..3.6.0-net:
      files:
        C:\app\app.log: "B one\r\nB two\r\n"
    2.0.8..2.0.13-net:
      files:
        C:\app\app.log: "A one\r\nA two\r\n"
      errors:
        - Failed to find type [log4net.Appender.FileAppender+NoLock] (TypeLoadException)

no-lock-second-appender-does-not-append:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="app.log" />
        <lockingModel type="log4net.Appender.FileAppender+NoLock" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.FileAppender">
        <file value="app.log" />
        <appendToFile value="false" />
        <lockingModel type="log4net.Appender.FileAppender+NoLock" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  host: {os: windows, files: {C:\app\app.log: {text: "old\r\n"}}}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
  expected:
    2.0.17..3.6.0-net:
      files:
        C:\app\app.log: "B one\r\nB two\r\ntwo\r\n"
    2.0.8..2.0.13-net:
      files:
        C:\app\app.log: "old\r\nA one\r\nA two\r\n"
      errors:
        - Failed to find type [log4net.Appender.FileAppender+NoLock] (TypeLoadException)

no-lock-two-appenders-roll-one-file:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="20" />
        <maxSizeRollBackups value="2" />
        <lockingModel type="log4net.Appender.FileAppender+NoLock" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="20" />
        <maxSizeRollBackups value="2" />
        <lockingModel type="log4net.Appender.FileAppender+NoLock" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: "message {n}"}, repeat: 7}
  expected:
    2.0.8..2.0.13-net:
      files:
        C:\app\app.log: "A message 7\r\n"
        C:\app\app.log.1: "A message 5\r\nA message 6\r\n"
        C:\app\app.log.2: "A message 3\r\nA message 4\r\n"
      errors:
        - Failed to find type [log4net.Appender.FileAppender+NoLock] (TypeLoadException)
    2.0.17..3.1.0-net:
      files:
        C:\app\app.log: "B message 7\r\n"
    3.5.0..3.6.0-net:
      files:
        C:\app\app.log: "B message 1\r\nB message 2\r\nA message 3\r\nB message 3\r\nA message 4\r\nB message 4\r\nA message 5\r\nB message 5\r\nA message 6\r\nB message 6\r\nA message 7\r\nB message 7\r\n"

no-lock-two-appenders-roll-at-midnight:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Date" />
        <lockingModel type="log4net.Appender.FileAppender+NoLock" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Date" />
        <lockingModel type="log4net.Appender.FileAppender+NoLock" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {wait: 86400000}
    - {log: {logger: Shop, level: INFO, message: two}}
    - {log: {logger: Shop, level: INFO, message: three}}
  expected:
    2.0.8..2.0.13-net:
      files:
        C:\app\app.log: "A two\r\nA three\r\n"
        C:\app\app.log.2026-03-14: "A one\r\n"
      errors:
        - Failed to find type [log4net.Appender.FileAppender+NoLock] (TypeLoadException)
    2.0.17..3.1.0-net:
      files:
        C:\app\app.log: "B two\r\nB three\r\n"
    3.5.0..3.6.0-net:
      files:
        C:\app\app.log: "B one\r\nA two\r\nA threeB three\r\n"

backup-is-open-in-another-appender:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="app.log" />
        <rollingStyle value="Size" />
        <maximumFileSize value="20" />
        <maxSizeRollBackups value="2" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.FileAppender">
        <file value="app.log.1" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: "message {n}"}, repeat: 7}
  expected:
    2.0.8..3.1.0-net:
      files:
        C:\app\app.log: "A message 7\r\n"
        C:\app\app.log.1: "B message 1\r\nB message 2\r\nB message 3\r\nB message 4\r\nB message 5\r\nB message 6\r\nB message 7\r\n"
      errors:
        - "[RollingFileAppender] ErrorCode: GenericFailure. Exception while deleting file [C:\\app\\app.log.1] (IOException)"
    3.5.0..3.6.0-net:
      files:
        C:\app\app.log: "A message 1\r\nA message 2\r\nA message 3\r\nA message 4\r\nA message 5\r\nA message 6\r\nA message 7\r\n"
        C:\app\app.log.1: "B message 1\r\nB message 2\r\nB message 3\r\nB message 4\r\nB message 5\r\nB message 6\r\nB message 7\r\n"

minimal-lock-that-never-opened-is-closed:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="app.log" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.FileAppender">
        <file value="app.log" />
        <appendToFile value="false" />
        <lockingModel type="log4net.Appender.FileAppender+MinimalLock" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  host: {os: windows}
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
  expected:
    2.0.8..3.1.0-net:
      files:
        C:\app\app.log: "A one\r\n"
      errors:
        - "[FileAppender] ErrorCode: GenericFailure. Unable to acquire lock on file C:\\app\\app.log. The process cannot access the file '\\C\\app\\app.log' because it is being used by another process."
    3.5.0..3.6.0-net:
      files:
        C:\app\app.log: ""
