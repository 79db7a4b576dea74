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
  expected:
    2.0.0..3.6.0-netfx 2.0.10..3.6.0-net:
      stdout: |
        live hello
    2.0.8-net:
      stdout: |
        ${STAGE} hello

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
  expected:
    2.0.0..3.6.0-netfx 2.0.10..3.6.0-net:
      errors:
        - Could not create Appender [A] of type [log4net.Appender.ConsoleAppender]. Reported error follows. (LogException)
    2.0.8-net:
      stdout: |
        ${STAGE hello
      errors: []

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
  expected:
    2.0.0..3.6.0-netfx 2.0.10..3.6.0-net:
      files:
        /app/a.log: |
          hello
    2.0.8-net:
      files:
        {}
      errors:
        - Could not create Appender [A] of type [log4net.Appender.RollingFileAppender]. Reported error follows. (TargetInvocationException)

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
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/live.log: |
          hello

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
  expected:
    2.0.8..3.6.0-netfx 2.0.10..3.6.0-net:
      files:
        /app/a-live.log: |
          hello
    2.0.0..2.0.5-netfx 2.0.8-net:
      files:
        /app/a-appSetting{Stage}.log: |
          hello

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
  expected:
    2.0.0..3.6.0-netfx 2.0.10..3.6.0-net:
      files:
        /app/a-.log: |
          hello
    2.0.8-net:
      files:
        /app/a-FolderPath.log: |
          hello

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
  expected:
    2.0.0..3.6.0-netfx 2.0.10..3.6.0-net:
      files:
        /app/a-MyApp.exe.log: |
          hello
    2.0.8-net:
      files:
        /app/a-NOT AVAILABLE.log: |
          hello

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
  expected:
    2.0.0..3.6.0-netfx 2.0.10..3.6.0-net:
      files:
        /app/a-.log: |
          hello
    2.0.8-net:
      files:
        /app/a-NOT AVAILABLE.log: |
          hello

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
  expected:
    2.0.0..3.6.0-netfx:
      files:
        /app/a-root.log: |
          hello
    2.0.8-net 3.0.3..3.6.0-net:
      files:
        /app/a-NOT AVAILABLE.log: |
          hello
    2.0.10..2.0.17-net:
      files:
        {}
      errors:
        - Could not create Appender [A] of type [log4net.Appender.FileAppender]. Reported error follows. (PlatformNotSupportedException)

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
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      stdout: |
        nothing hello
    2.0.8-net:
      stdout: |
        (null) hello
    2.0.10-net:
      stdout: ""
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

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
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      stdout: |
        failed
        System.InvalidOperationException: boom
    2.0.8..2.0.10-net:
      stdout: ""
      errors:
        - Could not create Appender [A] of type [log4net.Appender.BufferingForwardingAppender]. Reported error follows. (TypeLoadException)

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
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        failed
        System.InvalidOperationException: boom
    2.0.10-net:
      stdout: ""
      errors:
        - "[BufferingForwardingAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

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
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      {}
    2.0.10-net:
      errors:
        - "[BufferingForwardingAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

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
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        [INFO] hello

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
  expected:
    2.0.0..3.6.0-netfx:
      stdout: |
        hello
    2.0.8..3.6.0-net:
      stdout: ""
      errors:
        - Could not create Appender [A] of type [log4net.Appender.ConsoleAppender]. Reported error follows. (TypeLoadException)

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
  expected:
    2.0.0..3.6.0-netfx 2.0.10..3.6.0-net:
      stdout: |
        hello
    2.0.8-net:
      stdout: ""
      errors:
        - Could not create Appender [A] of type [log4net.Appender.ConsoleAppender]. Reported error follows. (TypeLoadException)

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
  expected:
    2.0.0..3.6.0-netfx 2.0.10..3.6.0-net:
      stdout: |
        hello
    2.0.8-net:
      errors:
        - Could not find class [System.Version]. (TypeLoadException)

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
  expected:
    2.0.0..3.6.0-netfx 2.0.10..3.6.0-net:
      files:
        /app/a.log: |
          hello
    2.0.8-net:
      errors:
        - Failed to find type [System.String] set on [file] (TypeLoadException)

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
  expected:
    2.0.3..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: "\u001b[0;91;100mhello\u001b[0m\n"
    2.0.0-netfx:
      stdout: ""
      errors:
        - Could not create Appender [A] of type [log4net.Appender.AnsiColorTerminalAppender]. Reported error follows. (ArgumentException)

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
  expected:
    2.0.0..2.0.13-netfx 2.0.8..2.0.13-net:
      files:
        /app/a.log: |
          hello
      errors:
        - Failed to find type [log4net.Appender.FileAppender+NoLock] (TypeLoadException)
    2.0.17..3.6.0-netfx 2.0.17..3.6.0-net:
      errors: []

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
  expected:
    2.0.8..3.6.0-netfx 2.0.8..3.6.0-net:
      trace: |
        Own: hello
    2.0.0..2.0.5-netfx:
      trace: |
        Shop.Api: hello
      errors:
        - "XmlHierarchyConfigurator: Cannot find Property [category] to set object on [log4net.Appender.DebugAppender]"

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
  expected:
    2.0.3..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        hello
    2.0.0-netfx:
      stdout: ""
      errors:
        - Failed to find type [log4net.Layout.DynamicPatternLayout] (TypeLoadException)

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
  expected:
    2.0.0..2.0.17-netfx 2.0.8..2.0.17-net:
      stdout: |
        hello
      errors:
        - "XmlHierarchyConfigurator: Failed to construct object of type [log4net.Repository.Hierarchy.DefaultLoggerFactory] Exception: System.MissingMethodException: Default constructor not found for type log4net.Repository.Hierarchy.DefaultLoggerFactory\n  at System.RuntimeType.CreateInstanceMono (System.Boolean nonPublic, System.Boolean wrapExceptions) [0x00095] in <12b418a7818c4ca0893feeaaf67f1e7f>:0 \n  at System.RuntimeType.CreateInstanceSlow (System.Boolean publicOnly, System.Boolean wrapExceptions, System.Boolean skipCheckThis, System.Boolean fillCache) [0x0000c] in <12b418a7818c4ca0893feeaaf67f1e7f>:0 \n  at System.RuntimeType.CreateInstanceDefaultCtor (System.Boolean publicOnly, System.Boolean skipCheckThis, System.Boolean fillCache, System.Boolean wrapExceptions, System.Threading.StackCrawlMark& stackMark) [0x0002a] in <12b418a7818c4ca0893feeaaf67f1e7f>:0 \n  at System.Activator.CreateInstance (System.Type type, System.Boolean nonPublic, System.Boolean wrapExceptions) [0x00040] in <12b418a7818c4ca0893feeaaf67f1e7f>:0 \n  at System.Activator.CreateInstance (System.Type type, System.Boolean nonPublic) [0x00000] in <12b418a7818c4ca0893feeaaf67f1e7f>:0 \n  at System.Activator.CreateInstance (System.Type type) [0x00000] in <12b418a7818c4ca0893feeaaf67f1e7f>:0 \n  at Recorder.Host.Create (System.Type type) [0x00090] in <2c3bbfe8f46c456ba648b52322154d04>:0 \n  at log4net.Repository.Hierarchy.XmlHierarchyConfigurator.CreateObjectFromXml (System.Xml.XmlElement element, System.Type defaultTargetType, System.Type typeConstraint) [0x001fa] in <4860192ac1d64e46afa82728e804a80d>:0 "
    3.0.3..3.6.0-netfx 3.0.3..3.6.0-net:
      errors: []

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
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        hello

logger-with-a-leading-dot:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <logger name=".Shop"><level value="WARN" /></logger>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: hello}}
  expected:
    2.0.3..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        hello
    2.0.0-netfx:
      stdout: ""
      errors:
        - Thrown to the application (ArgumentOutOfRangeException)

leading-dot-after-an-empty-name:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <logger name="" /><logger name=".Shop"><level value="WARN" /></logger>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: hello}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        hello
