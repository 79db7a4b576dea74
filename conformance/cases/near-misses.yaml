debug-attribute-is-no-boolean:
  config: |
    <log4net debug="yes">
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.SimpleLayout" />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: hello}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        INFO - hello

type-names-from-elsewhere:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.Console"><layout type="log4net.Layout.SimpleLayout" /></appender>
      <appender name="B" type="org.apache.log4j.ConsoleAppender"><layout type="log4net.Layout.SimpleLayout" /></appender>
      <appender name="C" type="log4net.Appender.RollingLogFileAppender"><file value="c.log" /></appender>
      <appender name="D" type="log4net.Appender.ConsoleAppender"><layout type="log4net.Layout.Simple" /></appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /><appender-ref ref="C" /><appender-ref ref="D" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: hello}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      errors:
        - Could not create Appender [A] of type [log4net.Appender.Console]. Reported error follows. (TypeLoadException)

parameter-without-layout:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.AdoNetAppender">
        <connectionType value="System.Data.SqlClient.SqlConnection, System.Data" />
        <connectionString value="Server=db" />
        <commandText value="insert into log values (@m)" />
        <parameter><parameterName value="@m" /></parameter>
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: hello}}
  expected:
    2.0.0..2.0.17-netfx 2.0.8..2.0.17-net:
      errors:
        - "[AdoNetAppender] ErrorCode: GenericFailure. Exception while writing to database (NullReferenceException)"
    3.0.3..3.6.0-netfx 3.0.3..3.6.0-net:
      rows:
        - {appender: A, commandText: insert into log values (@m), parameters: {"@m": null}}
      errors: []
