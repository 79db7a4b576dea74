variable-in-a-pattern:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="${STAGE} %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  host: {env: {STAGE: live}}
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: hello}}

variable-that-never-closes:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="${STAGE %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: hello}}

variable-as-a-number:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="a.log" /><maxSizeRollBackups value="${COUNT}" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  host: {env: {COUNT: "3"}}
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: hello}}

env-converter-in-a-file-name:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file type="log4net.Util.PatternString" value="%env{STAGE}.log" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  host: {env: {STAGE: live}}
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: hello}}

app-setting-in-a-file-name:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file type="log4net.Util.PatternString" value="a-%appSetting{Stage}.log" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  host: {appSettings: {Stage: live}}
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: hello}}

folder-converter-without-a-folder:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file type="log4net.Util.PatternString" value="a-%envFolderPath.log" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: hello}}

application-in-a-file-name:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file type="log4net.Util.PatternString" value="a-%appdomain.log" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: hello}}

identity-in-a-file-name:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file type="log4net.Util.PatternString" value="a-%identity.log" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: hello}}

user-in-a-file-name:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file type="log4net.Util.PatternString" value="a-%username.log" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: hello}}

own-null-text:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%property{none} %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  host: {appSettings: {log4net.NullText: nothing}}
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: hello}}

exception-type-without-assembly:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <appender name="A" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="5" /><lossy value="true" />
        <evaluator type="log4net.Core.ExceptionEvaluator"><exceptionType value="System.Exception" /><triggerOnSubclass value="true" /></evaluator>
        <appender-ref ref="B" />
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: ERROR, message: failed, exception: {type: System.InvalidOperationException, message: boom}}}

exception-type-with-assembly:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <appender name="A" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="5" /><lossy value="true" />
        <evaluator type="log4net.Core.ExceptionEvaluator"><exceptionType value="System.Exception, mscorlib" /><triggerOnSubclass value="true" /></evaluator>
        <appender-ref ref="B" />
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: ERROR, message: failed, exception: {type: System.InvalidOperationException, message: boom}}}

exception-type-of-log4net:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <appender name="A" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="5" /><lossy value="true" />
        <evaluator type="log4net.Core.ExceptionEvaluator"><exceptionType value="log4net.Core.LogException" /><triggerOnSubclass value="true" /></evaluator>
        <appender-ref ref="B" />
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: ERROR, message: failed, exception: {type: System.InvalidOperationException, message: boom}}}

built-in-converter-renamed:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <converter><name value="own" /><type value="log4net.Layout.Pattern.LevelPatternConverter" /></converter>
          <conversionPattern value="[%own] %message%newline" />
        </layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: hello}}

converter-class-of-some-builds:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <converter><name value="own" /><type value="log4net.Layout.Pattern.AspNetCachePatternConverter" /></converter>
          <conversionPattern value="%message%newline" />
        </layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: hello}}

stack-trace-converter-class:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout">
          <converter><name value="own" /><type value="log4net.Layout.Pattern.StackTracePatternConverter" /></converter>
          <conversionPattern value="%message%newline" />
        </layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: hello}}

rendered-class-without-assembly:
  config: |
    <log4net>
      <renderer renderingClass="log4net.ObjectRenderer.DefaultRenderer" renderedClass="System.Version" />
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: hello}}

text-typed-as-string:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file type="System.String" value="a.log" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: hello}}

light-ansi-colour:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.AnsiColorTerminalAppender">
        <mapping><level value="INFO" /><foreColor value="Red" /><attributes value="Light" /></mapping>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: hello}}

no-lock:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.log" /><lockingModel type="log4net.Appender.FileAppender+NoLock" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: hello}}

debug-category:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.DebugAppender">
        <category value="Own" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: hello}}

dynamic-pattern-layout:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.DynamicPatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: hello}}

own-logger-factory:
  config: |
    <log4net>
      <loggerFactory type="log4net.Repository.Hierarchy.DefaultLoggerFactory" />
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: hello}}

document-type-without-entities:
  config: |
    <!DOCTYPE log4net>
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: hello}}
