custom-level:
  config: |
    <log4net>
      <level><name value="AUDIT" /><value value="45000" /><displayName value="Audit!" /></level>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <threshold value="audit" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: AUDIT, message: audit}}
    - {log: {logger: Shop.Api, level: WARN, message: warn}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        Audit! audit
        WARN warn

built-in-level-moved:
  config: |
    <log4net>
      <level><name value="INFO" /><value value="65000" /></level>
      <level><name value="ERROR" /><displayName value="E" /></level>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <threshold value="WARN" />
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
      stdout: |
        INFO info
        WARN warn
        E error
        FATAL fatal

custom-level-after-its-use:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <threshold value="AUDIT" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
      <level><name value="AUDIT" /><value value="45000" /></level>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: AUDIT, message: audit}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        INFO info
        AUDIT audit
      errors:
        - "XmlHierarchyConfigurator: Unknown Level Specified [AUDIT]"

custom-level-without-value:
  config: |
    <log4net>
      <level><name value="AUDIT" /></level>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        INFO info
        ERROR error
      errors:
        - Failed to set parameter [AddLevel] on object [log4net.Repository.Hierarchy.Hierarchy] using value [LevelEntry(Value=-1, Name=AUDIT, DisplayName=)] (InvalidOperationException)

custom-level-without-name:
  config: |
    <log4net>
      <level><value value="5" /></level>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        INFO info
        ERROR error
      errors:
        - Failed to set parameter [AddLevel] on object [log4net.Repository.Hierarchy.Hierarchy] using value [LevelEntry(Value=5, Name=, DisplayName=)] (ArgumentNullException)

threshold-as-element:
  config: |
    <log4net>
      <threshold value="ERROR" />
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        ERROR error

repository-property:
  config: |
    <log4net>
      <property><key value="site" /><value value="eu" /></property>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%property{site}%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        (null)
        (null)
    2.0.10-net:
      stdout: ""
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

logger-factory-named:
  config: |
    <log4net>
      <loggerFactory type="log4net.Repository.Hierarchy.DefaultLoggerFactory" />
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..2.0.17-netfx 2.0.8..2.0.17-net:
      stdout: |
        INFO info
        ERROR error
      errors:
        - "XmlHierarchyConfigurator: Failed to construct object of type [log4net.Repository.Hierarchy.DefaultLoggerFactory] Exception: System.MissingMethodException: Default constructor not found for type log4net.Repository.Hierarchy.DefaultLoggerFactory\n  at System.RuntimeType.CreateInstanceMono (System.Boolean nonPublic, System.Boolean wrapExceptions) [0x00095] in <12b418a7818c4ca0893feeaaf67f1e7f>:0 \n  at System.RuntimeType.CreateInstanceSlow (System.Boolean publicOnly, System.Boolean wrapExceptions, System.Boolean skipCheckThis, System.Boolean fillCache) [0x0000c] in <12b418a7818c4ca0893feeaaf67f1e7f>:0 \n  at System.RuntimeType.CreateInstanceDefaultCtor (System.Boolean publicOnly, System.Boolean skipCheckThis, System.Boolean fillCache, System.Boolean wrapExceptions, System.Threading.StackCrawlMark& stackMark) [0x0002a] in <12b418a7818c4ca0893feeaaf67f1e7f>:0 \n  at System.Activator.CreateInstance (System.Type type, System.Boolean nonPublic, System.Boolean wrapExceptions) [0x00040] in <12b418a7818c4ca0893feeaaf67f1e7f>:0 \n  at System.Activator.CreateInstance (System.Type type, System.Boolean nonPublic) [0x00000] in <12b418a7818c4ca0893feeaaf67f1e7f>:0 \n  at System.Activator.CreateInstance (System.Type type) [0x00000] in <12b418a7818c4ca0893feeaaf67f1e7f>:0 \n  at Recorder.Host.Create (System.Type type) [0x00090] in <d39cf84fa3e249e99f2a0193f44bf5f6>:0 \n  at log4net.Repository.Hierarchy.XmlHierarchyConfigurator.CreateObjectFromXml (System.Xml.XmlElement element, System.Type defaultTargetType, System.Type typeConstraint) [0x001fa] in <4860192ac1d64e46afa82728e804a80d>:0 "
    3.0.3..3.6.0-netfx 3.0.3..3.6.0-net:
      errors: []

debug-attributes:
  config: |
    <log4net debug="true" emitDebug="false" configDebug="false">
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        INFO info
        ERROR error

param-syntax:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <param name="Threshold" value="WARN" />
        <param name="Layout" type="log4net.Layout.PatternLayout"><param name="ConversionPattern" value="%m%n" /></param>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        error

param-without-name:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <param value="WARN" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        INFO info
        ERROR error
      errors:
        - "XmlHierarchyConfigurator: Cannot find Property [param] to set object on [log4net.Appender.ConsoleAppender]"

adder-by-its-method-name:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <addFilter type="log4net.Filter.DenyAllFilter" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      {}

method-that-is-no-setting:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <doAppend value="x" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        INFO info
        ERROR error

name-set-as-a-property:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.MemoryAppender">
        <name value="Other" />
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      sent:
        - {appender: Other, text: info}
        - {appender: Other, text: error}
    2.0.10-net:
      sent: []
      errors:
        - "[MemoryAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

appender-without-type:
  config: |
    <log4net>
      <appender name="A" />
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        INFO info
        ERROR error
      errors:
        - Could not create Appender [A] of type []. Reported error follows. (ArgumentException)

appender-type-misspelled:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsolAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        INFO info
        ERROR error
      errors:
        - Could not create Appender [A] of type [log4net.Appender.ConsolAppender]. Reported error follows. (TypeLoadException)

appender-type-is-a-layout:
  config: |
    <log4net>
      <appender name="A" type="log4net.Layout.SimpleLayout" />
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        INFO info
        ERROR error
      errors:
        - Could not create Appender [A] of type [log4net.Layout.SimpleLayout]. Reported error follows. (InvalidCastException)

appender-type-is-abstract:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.AppenderSkeleton" />
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        INFO info
        ERROR error
      errors:
        - Could not create Appender [A] of type [log4net.Appender.AppenderSkeleton]. Reported error follows. (MissingMethodException)

filter-type-misspelled:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.DenyEverythingFilter" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        INFO info
        ERROR error
      errors:
        - Failed to find type [log4net.Filter.DenyEverythingFilter] (TypeLoadException)

filter-without-type:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter><levelMin value="ERROR" /></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        INFO info
        ERROR error
      errors:
        - Object type not specified. Cannot create object of type [log4net.Filter.IFilter]. Missing Value or Type.

filter-type-is-a-layout:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Layout.SimpleLayout" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        INFO info
        ERROR error
      errors:
        - Object type [log4net.Layout.SimpleLayout] is not assignable to type [log4net.Filter.IFilter]. There are no acceptable type conversions.

filter-chained-by-next:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.LevelMatchFilter"><levelToMatch value="ERROR" /><next type="log4net.Filter.DenyAllFilter" /></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        ERROR error

filters-without-settings:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.LevelMatchFilter" />
        <filter type="log4net.Filter.LoggerMatchFilter" />
        <filter type="log4net.Filter.StringMatchFilter" />
        <filter type="log4net.Filter.PropertyFilter" />
        <filter type="log4net.Filter.NdcFilter" />
        <filter type="log4net.Filter.LevelRangeFilter" />
        <filter type="log4net.Filter.DenyAllFilter" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        INFO info
        ERROR error
    2.0.10-net:
      stdout: ""
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

reference-without-a-name:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><appender-ref /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        INFO info
        ERROR error
      errors:
        - "XmlHierarchyConfigurator: No appender named [] could be found."

logger-without-a-name:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <logger><level value="OFF" /></logger>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        INFO info
        ERROR error

two-roots:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="B %message%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
      <root><level value="ERROR" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        B error

root-level-inherited:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="inherited" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: DEBUG, message: debug}}
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: WARN, message: warn}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
    - {log: {logger: Shop.Api, level: FATAL, message: fatal}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        DEBUG debug
        INFO info
        WARN warn
        ERROR error
        FATAL fatal
      errors:
        - Root level cannot be inherited. Ignoring directive.

empty-values:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <appendToFile value="" />
        <threshold value="" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      errors:
        - Could not create Appender [A] of type [log4net.Appender.FileAppender]. Reported error follows. (FormatException)

numbers-with-signs-and-spaces:
  config: |
    <log4net>
      <appender name="Now" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="logged %message%n" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value=" +2 " />
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="Now" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: DEBUG, message: debug}}
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: WARN, message: warn}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
    - {log: {logger: Shop.Api, level: FATAL, message: fatal}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        logged debug
        logged info
        logged warn
        DEBUG debug
        INFO info
        WARN warn
        logged error
        logged fatal
        ERROR error
        FATAL fatal
    2.0.10-net:
      stdout: |
        logged debug
        logged info
        logged warn
        logged error
        logged fatal
      errors:
        - "[BufferingForwardingAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

number-in-hexadecimal:
  config: |
    <log4net>
      <appender name="Now" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="logged %message%n" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="0x2" />
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="Now" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: DEBUG, message: debug}}
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: WARN, message: warn}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
    - {log: {logger: Shop.Api, level: FATAL, message: fatal}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        logged debug
        logged info
        logged warn
        logged error
        logged fatal
      errors:
        - Could not create Appender [B] of type [log4net.Appender.BufferingForwardingAppender]. Reported error follows. (TargetInvocationException)

number-too-large:
  config: |
    <log4net>
      <appender name="Now" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="logged %message%n" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="3000000000" />
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="Now" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: DEBUG, message: debug}}
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: WARN, message: warn}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
    - {log: {logger: Shop.Api, level: FATAL, message: fatal}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        logged debug
        logged info
        logged warn
        logged error
        logged fatal
      errors:
        - Could not create Appender [B] of type [log4net.Appender.BufferingForwardingAppender]. Reported error follows. (OverflowException)

booleans-in-any-case:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <appendToFile value=" FALSE " />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  host: {files: {/app/a.log: {text: "old\n"}}}
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/a.log: |
          INFO info
          ERROR error

flags-with-a-bar:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <fix value="Message|ThreadName" />
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message %thread %username%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      errors:
        - Could not create Appender [B] of type [log4net.Appender.BufferingForwardingAppender]. Reported error follows. (ArgumentException)

value-with-a-plain-type:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file type="System.String" value="a.log" />
        <appendToFile type="System.Boolean" value="false" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.10..3.6.0-net:
      files:
        /app/a.log: |
          INFO info
          ERROR error
    2.0.8-net:
      errors:
        - Failed to find type [System.String] set on [file] (TypeLoadException)

document-type-with-entity:
  config: |
    <!DOCTYPE log4net [<!ENTITY p "x">]>
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="&p;%message%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.10..3.6.0-netfx 2.0.8..3.6.0-net:
      errors:
        - Error while loading XML configuration (XmlException)
    2.0.0..2.0.8-netfx:
      stdout: |
        xinfo
        xerror
      errors: []
