appender-after-its-use:
  config: |
    <log4net>
      <root><level value="ERROR" /><appender-ref ref="A" /></root>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
    </log4net>
  steps:
    - {log: {logger: Shop, level: DEBUG, message: Shop DEBUG}}
    - {log: {logger: Shop, level: INFO, message: Shop INFO}}
    - {log: {logger: Shop, level: WARN, message: Shop WARN}}
    - {log: {logger: Shop, level: ERROR, message: Shop ERROR}}
    - {log: {logger: Shop, level: FATAL, message: Shop FATAL}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        A: ERROR Shop - Shop ERROR
        A: FATAL Shop - Shop FATAL

appender-inside-root:
  config: |
    <log4net>
      <root><appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: DEBUG, message: Shop DEBUG}}
    - {log: {logger: Shop, level: INFO, message: Shop INFO}}
    - {log: {logger: Shop, level: WARN, message: Shop WARN}}
    - {log: {logger: Shop, level: ERROR, message: Shop ERROR}}
    - {log: {logger: Shop, level: FATAL, message: Shop FATAL}}
  expected:
    2.0.0..3.1.0-netfx 2.0.8..3.1.0-net:
      stdout: |
        A: DEBUG Shop - Shop DEBUG
        A: INFO  Shop - Shop INFO
        A: WARN  Shop - Shop WARN
        A: ERROR Shop - Shop ERROR
        A: FATAL Shop - Shop FATAL
    3.5.0..3.6.0-netfx 3.5.0..3.6.0-net:
      stdout: ""

appender-outside-log4net:
  config: |-
    <configuration><appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender><log4net>
      <root><level value="ERROR" /><appender-ref ref="A" /></root>
    </log4net>
    </configuration>
  steps:
    - {log: {logger: Shop, level: DEBUG, message: Shop DEBUG}}
    - {log: {logger: Shop, level: INFO, message: Shop INFO}}
    - {log: {logger: Shop, level: WARN, message: Shop WARN}}
    - {log: {logger: Shop, level: ERROR, message: Shop ERROR}}
    - {log: {logger: Shop, level: FATAL, message: Shop FATAL}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      errors:
        - "XmlHierarchyConfigurator: No appender named [A] could be found."

attributes-keep-case:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <threshold Value="ERROR" />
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
      stdout: |
        Shop DEBUG
        Shop INFO
        Shop WARN
        Shop ERROR
        Shop FATAL
      errors:
        - Object type not specified. Cannot create object of type [log4net.Core.Level]. Missing Value or Type.

bad-boolean:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <appendToFile value="yes" />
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
        - Could not create Appender [A] of type [log4net.Appender.FileAppender]. Reported error follows. (FormatException)

bad-enum:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="a.log" />
        <rollingStyle value="Daily" />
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

bad-number:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="a.log" />
        <maxSizeRollBackups value="ten" />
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
        - Could not create Appender [A] of type [log4net.Appender.RollingFileAppender]. Reported error follows. (TargetInvocationException)

default-namespace:
  config: |
    <log4net xmlns="urn:log4net">
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="ERROR" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: DEBUG, message: Shop DEBUG}}
    - {log: {logger: Shop, level: INFO, message: Shop INFO}}
    - {log: {logger: Shop, level: WARN, message: Shop WARN}}
    - {log: {logger: Shop, level: ERROR, message: Shop ERROR}}
    - {log: {logger: Shop, level: FATAL, message: Shop FATAL}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        A: ERROR Shop - Shop ERROR
        A: FATAL Shop - Shop FATAL

duplicate-appender-name:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="second %message%newline" /></layout>
      </appender>
      <root><level value="ERROR" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: DEBUG, message: Shop DEBUG}}
    - {log: {logger: Shop, level: INFO, message: Shop INFO}}
    - {log: {logger: Shop, level: WARN, message: Shop WARN}}
    - {log: {logger: Shop, level: ERROR, message: Shop ERROR}}
    - {log: {logger: Shop, level: FATAL, message: Shop FATAL}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        A: ERROR Shop - Shop ERROR
        A: FATAL Shop - Shop FATAL

entities-and-line-breaks-in-values:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="&lt;%p&gt;&#9;&amp;&quot;&#x41;
    	%m&#13;&#10;" /></layout>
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
      stdout: "<DEBUG>\t&\"A  Shop DEBUG\r\n<INFO>\t&\"A  Shop INFO\r\n<WARN>\t&\"A  Shop WARN\r\n<ERROR>\t&\"A  Shop ERROR\r\n<FATAL>\t&\"A  Shop FATAL\r\n"

environment-variable-in-root-level:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <threshold value="${LEVEL}" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="${LEVEL}" /><appender-ref ref="A" /></root>
    </log4net>
  host: {env: {LEVEL: ERROR}}
  steps:
    - {log: {logger: Shop, level: DEBUG, message: Shop DEBUG}}
    - {log: {logger: Shop, level: INFO, message: Shop INFO}}
    - {log: {logger: Shop, level: WARN, message: Shop WARN}}
    - {log: {logger: Shop, level: ERROR, message: Shop ERROR}}
    - {log: {logger: Shop, level: FATAL, message: Shop FATAL}}
  expected:
    2.0.0..3.6.0-netfx 2.0.10..3.6.0-net:
      stdout: |
        A: ERROR Shop - Shop ERROR
        A: FATAL Shop - Shop FATAL
      errors:
        - You have tried to set a null level to root. (LogException)
    2.0.8-net:
      stdout: |
        A: DEBUG Shop - Shop DEBUG
        A: INFO  Shop - Shop INFO
        A: WARN  Shop - Shop WARN
        A: ERROR Shop - Shop ERROR
        A: FATAL Shop - Shop FATAL

environment-variable-unclosed:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="${LOG_DIR/app.log" />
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
    2.0.0..3.6.0-netfx 2.0.10..3.6.0-net:
      errors:
        - Could not create Appender [A] of type [log4net.Appender.FileAppender]. Reported error follows. (LogException)
    2.0.8-net:
      files:
        /app/${LOG_DIR/app.log: |
          Shop DEBUG
          Shop INFO
          Shop WARN
          Shop ERROR
          Shop FATAL
      errors: []

environment-variables:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="${LOG_DIR}/${MISSING}app-${STAGE}-%STAGE%.log" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="${STAGE} %m%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  host: {env: {LOG_DIR: /var/log/shop, STAGE: prod}}
  steps:
    - {log: {logger: Shop, level: DEBUG, message: Shop DEBUG}}
    - {log: {logger: Shop, level: INFO, message: Shop INFO}}
    - {log: {logger: Shop, level: WARN, message: Shop WARN}}
    - {log: {logger: Shop, level: ERROR, message: Shop ERROR}}
    - {log: {logger: Shop, level: FATAL, message: Shop FATAL}}
  expected:
    2.0.0..2.0.13-netfx 2.0.10..2.0.13-net:
      files:
        /var/log/shop/app-prod-%STAGE%.log: |
          prod Shop DEBUG
          prod Shop INFO
          prod Shop WARN
          prod Shop ERROR
          prod Shop FATAL
    2.0.17..3.6.0-netfx 2.0.17..3.6.0-net:
      files:
        /var/log/shop/app-prod-prod.log: |
          prod Shop DEBUG
          prod Shop INFO
          prod Shop WARN
          prod Shop ERROR
          prod Shop FATAL
    2.0.8-net:
      files:
        /app/${LOG_DIR}/${MISSING}app-${STAGE}-%STAGE%.log: |
          ${STAGE} Shop DEBUG
          ${STAGE} Shop INFO
          ${STAGE} Shop WARN
          ${STAGE} Shop ERROR
          ${STAGE} Shop FATAL

layout-from-value-attribute:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout" value="%p: %m%n" />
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
      stdout: |
        DEBUG: Shop DEBUG
        INFO: Shop INFO
        WARN: Shop WARN
        ERROR: Shop ERROR
        FATAL: Shop FATAL

layout-without-pattern:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout" />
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
      stdout: |
        Shop DEBUG
        Shop INFO
        Shop WARN
        Shop ERROR
        Shop FATAL

layout-without-type:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout><conversionPattern value="%m%n" /></layout>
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
        - Object type not specified. Cannot create object of type [log4net.Layout.ILayout]. Missing Value or Type.

no-layout:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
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
        - "[ConsoleAppender] ErrorCode: GenericFailure. AppenderSkeleton: No layout set for the appender named [A]."

no-log4net-element:
  config: |-
    <Log4Net><appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender><root><level value="INFO" /><appender-ref ref="A" /></root></Log4Net>
  steps:
    - {log: {logger: Shop, level: DEBUG, message: Shop DEBUG}}
    - {log: {logger: Shop, level: INFO, message: Shop INFO}}
    - {log: {logger: Shop, level: WARN, message: Shop WARN}}
    - {log: {logger: Shop, level: ERROR, message: Shop ERROR}}
    - {log: {logger: Shop, level: FATAL, message: Shop FATAL}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      {}

properties-ignore-case:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <THRESHOLD value="ERROR" />
        <Layout type="log4net.Layout.PatternLayout"><param name="conversionpattern" value="%p%n" /></Layout>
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
      stdout: |
        ERROR
        FATAL

ref-inside-plain-appender:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <appender-ref ref="B" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="B: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="ERROR" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: DEBUG, message: Shop DEBUG}}
    - {log: {logger: Shop, level: INFO, message: Shop INFO}}
    - {log: {logger: Shop, level: WARN, message: Shop WARN}}
    - {log: {logger: Shop, level: ERROR, message: Shop ERROR}}
    - {log: {logger: Shop, level: FATAL, message: Shop FATAL}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        A: ERROR Shop - Shop ERROR
        A: FATAL Shop - Shop FATAL
      errors:
        - Requesting attachment of appender named [B] to appender named [A] which does not implement log4net.Core.IAppenderAttachable.

ref-keeps-case:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="B: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="ERROR" /><appender-ref ref="a" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: DEBUG, message: Shop DEBUG}}
    - {log: {logger: Shop, level: INFO, message: Shop INFO}}
    - {log: {logger: Shop, level: WARN, message: Shop WARN}}
    - {log: {logger: Shop, level: ERROR, message: Shop ERROR}}
    - {log: {logger: Shop, level: FATAL, message: Shop FATAL}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        B: ERROR Shop - Shop ERROR
        B: FATAL Shop - Shop FATAL
      errors:
        - "XmlHierarchyConfigurator: No appender named [a] could be found."

structural-elements-keep-case:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <Root><appender-ref ref="A" /></Root>
      <logger name="Shop"><Level value="ERROR" /><appender-ref ref="A" /></logger>
      <logger name="Other"><Appender-Ref ref="A" /></logger>
    </log4net>
  steps:
    - {log: {logger: Shop, level: DEBUG, message: Shop DEBUG}}
    - {log: {logger: Shop, level: INFO, message: Shop INFO}}
    - {log: {logger: Shop, level: WARN, message: Shop WARN}}
    - {log: {logger: Shop, level: ERROR, message: Shop ERROR}}
    - {log: {logger: Shop, level: FATAL, message: Shop FATAL}}
    - {log: {logger: Other, level: DEBUG, message: Other DEBUG}}
    - {log: {logger: Other, level: INFO, message: Other INFO}}
    - {log: {logger: Other, level: WARN, message: Other WARN}}
    - {log: {logger: Other, level: ERROR, message: Other ERROR}}
    - {log: {logger: Other, level: FATAL, message: Other FATAL}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        A: ERROR Shop - Shop ERROR
        A: FATAL Shop - Shop FATAL
      errors:
        - "XmlHierarchyConfigurator: Cannot find Property [Root] to set object on [log4net.Repository.Hierarchy.Hierarchy]"

two-layouts-last-wins:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
        <layout type="log4net.Layout.SimpleLayout" />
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
      stdout: |
        DEBUG - Shop DEBUG
        INFO - Shop INFO
        WARN - Shop WARN
        ERROR - Shop ERROR
        FATAL - Shop FATAL

two-log4net-elements:
  config: |-
    <configuration><log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
    </log4net>
    <log4net>
    </log4net>
    </configuration>
  steps:
    - {log: {logger: Shop, level: DEBUG, message: Shop DEBUG}}
    - {log: {logger: Shop, level: INFO, message: Shop INFO}}
    - {log: {logger: Shop, level: WARN, message: Shop WARN}}
    - {log: {logger: Shop, level: ERROR, message: Shop ERROR}}
    - {log: {logger: Shop, level: FATAL, message: Shop FATAL}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      errors:
        - XML configuration contains [2] <log4net> elements. Only one is allowed. Configuration Aborted.

type-name-spellings:
  config: |
    <log4net>
      <appender name="T0" type="log4net.appender.consoleappender"><layout type="log4net.Layout.PatternLayout"><conversionPattern value="0 %m%n" /></layout></appender>
      <appender name="T1" type="log4net.Appender.ConsoleAppender, log4net"><layout type="log4net.Layout.PatternLayout"><conversionPattern value="1 %m%n" /></layout></appender>
      <appender name="T2" type="log4net.Appender.ConsoleAppender,log4net"><layout type="log4net.Layout.PatternLayout"><conversionPattern value="2 %m%n" /></layout></appender>
      <appender name="T3" type="ConsoleAppender"><layout type="log4net.Layout.PatternLayout"><conversionPattern value="3 %m%n" /></layout></appender>
      <appender name="T4" type="log4net.Appenders.ConsoleAppender"><layout type="log4net.Layout.PatternLayout"><conversionPattern value="4 %m%n" /></layout></appender>
      <appender name="T5" type=""><layout type="log4net.Layout.PatternLayout"><conversionPattern value="5 %m%n" /></layout></appender>
      <root><level value="FATAL" /><appender-ref ref="T0" /><appender-ref ref="T1" /><appender-ref ref="T2" /><appender-ref ref="T3" /><appender-ref ref="T4" /><appender-ref ref="T5" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: DEBUG, message: Shop DEBUG}}
    - {log: {logger: Shop, level: INFO, message: Shop INFO}}
    - {log: {logger: Shop, level: WARN, message: Shop WARN}}
    - {log: {logger: Shop, level: ERROR, message: Shop ERROR}}
    - {log: {logger: Shop, level: FATAL, message: Shop FATAL}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        0 Shop FATAL
        1 Shop FATAL
        2 Shop FATAL
      errors:
        - Could not create Appender [T3] of type [ConsoleAppender]. Reported error follows. (TypeLoadException)

unknown-property-is-skipped:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <colour value="red" />
        <threshold value="ERROR" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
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
      stdout: |
        A: ERROR Shop - Shop ERROR
        A: FATAL Shop - Shop FATAL
      errors:
        - "XmlHierarchyConfigurator: Cannot find Property [colour] to set object on [log4net.Appender.ConsoleAppender]"

unknown-threshold:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <threshold value="WARNING" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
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
      stdout: |
        A: DEBUG Shop - Shop DEBUG
        A: INFO  Shop - Shop INFO
        A: WARN  Shop - Shop WARN
        A: ERROR Shop - Shop ERROR
        A: FATAL Shop - Shop FATAL
      errors:
        - "XmlHierarchyConfigurator: Unknown Level Specified [WARNING]"

unreferenced-appender-is-never-built:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="F" type="log4net.Appender.FileAppender">
        <file value="never.log" />
        <nonsense value="1" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ERROR" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: DEBUG, message: Shop DEBUG}}
    - {log: {logger: Shop, level: INFO, message: Shop INFO}}
    - {log: {logger: Shop, level: WARN, message: Shop WARN}}
    - {log: {logger: Shop, level: ERROR, message: Shop ERROR}}
    - {log: {logger: Shop, level: FATAL, message: Shop FATAL}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        A: ERROR Shop - Shop ERROR
        A: FATAL Shop - Shop FATAL

value-as-text-and-cdata:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <threshold>ERROR</threshold>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern>[<![CDATA[<%level>]]>] <!-- gap -->%m%n</conversionPattern></layout>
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
      stdout: |
        [<ERROR>] Shop ERROR
        [<FATAL>] Shop FATAL
