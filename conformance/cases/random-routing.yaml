case-1:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.LoggerMatchFilter"><loggerToMatch value="App.Data" /></filter>
        <filter type="log4net.Filter.PropertyFilter"><key value="tenant" /><regexToMatch value="^a" /></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="B: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="C" type="log4net.Appender.ConsoleAppender">
        <threshold value="WARN" />
        <filter type="log4net.Filter.StringMatchFilter"><stringToMatch value="30" /></filter>
        <filter type="log4net.Filter.LoggerMatchFilter"><loggerToMatch value="Lib.Http" /><acceptOnMatch value="false" /></filter>
        <filter type="log4net.Filter.LoggerMatchFilter"><loggerToMatch value="Apple" /><acceptOnMatch value="false" /></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="C: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="F" type="log4net.Appender.ForwardingAppender">
        <filter type="log4net.Filter.PropertyFilter"><key value="tenant" /><regexToMatch value="b$" /></filter>
        <appender-ref ref="A" /><appender-ref ref="C" />
      </appender>
      <appender name="Q" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="2" />
        <lossy value="false" />
        <evaluator type="log4net.Core.LevelEvaluator"><threshold value="ERROR" /></evaluator>
        <appender-ref ref="D" />
      </appender>
      <appender name="D" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="D: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
      <logger name="App"><level value="ALL" /><appender-ref ref="B" /><appender-ref ref="B" /></logger>
      <logger name="App.Data"><level value="DEBUG" /><appender-ref ref="C" /></logger>
      <logger name="Apple"><level value="OFF" /><appender-ref ref="Q" /></logger>
    </log4net>
  steps:
    - {log: {logger: App.Data.Sql.Pool, level: DEBUG, message: "cache hit 42 #0", properties: {tenant: ba}}}
    - {log: {logger: Zed, level: FATAL, message: "cache miss #1", properties: {tenant: ab}}}
    - {log: {logger: App, level: INFO, message: "Login failed #2"}}
    - {log: {logger: Lib.Http, level: DEBUG, message: "cache hit 42 #3"}}
    - {log: {logger: App, level: WARN, message: "cache hit 42 #4", properties: {tenant: ba}}}
    - {log: {logger: App, level: FATAL, message: "cache miss #5", properties: {tenant: cc}}}
    - {log: {logger: App.Data, level: INFO, message: "cache hit 42 #6", properties: {tenant: ab}}}
    - {log: {logger: App.Web.Auth, level: WARN, message: "cache hit 42 #7"}}
    - {log: {logger: App.Web.Auth.Jwt, level: DEBUG, message: "cache hit 42 #8"}}
    - {log: {logger: Lib.Http, level: INFO, message: "cache miss #9", properties: {tenant: ba}}}
    - {log: {logger: App.Data, level: DEBUG, message: "cache miss #10"}}
    - {log: {logger: App.Web, level: ERROR, message: "cache hit 42 #11"}}
    - {log: {logger: App, level: INFO, message: "Login failed #12", properties: {tenant: cc}}}
    - {log: {logger: App.Web.Auth, level: FATAL, message: "cache miss #13"}}
    - {log: {logger: App, level: FATAL, message: "cache miss #14"}}
    - {log: {logger: App.Data.Sql.Pool, level: WARN, message: "cache miss #15", properties: {tenant: cc}}}
    - {log: {logger: Lib, level: FATAL, message: "timeout after 30s #16", properties: {tenant: ab}}}
    - {log: {logger: Apple, level: ERROR, message: "Login failed #17"}}
    - {log: {logger: App.Web.Auth, level: DEBUG, message: "Login failed #18"}}
    - {log: {logger: Lib, level: FATAL, message: "timeout after 30s #19"}}
    - {log: {logger: Lib, level: DEBUG, message: "cache miss #20"}}
    - {log: {logger: Apple, level: INFO, message: "cache hit 42 #21"}}
    - {log: {logger: App.Web.Auth.Jwt, level: FATAL, message: "cache miss #22"}}
    - {log: {logger: App.Web, level: INFO, message: "Login failed #23"}}
    - {log: {logger: App.Data.Sql.Pool, level: DEBUG, message: "timeout after 30s #24"}}
    - {log: {logger: App.Data, level: DEBUG, message: "timeout after 30s #25", properties: {tenant: ba}}}
    - {log: {logger: Lib.Http, level: ERROR, message: "timeout after 30s #26", properties: {tenant: ab}}}
    - {log: {logger: App.Data.Sql.Pool, level: DEBUG, message: "Login failed #27", properties: {tenant: ba}}}
    - {log: {logger: App.Data, level: DEBUG, message: "Login failed #28", properties: {tenant: ab}}}
    - {log: {logger: Lib.Http, level: INFO, message: "cache hit 42 #29"}}
    - {log: {logger: App.Data, level: FATAL, message: "cache hit 42 #30", properties: {tenant: ab}}}
    - {log: {logger: Apple, level: DEBUG, message: "cache miss #31"}}
    - {log: {logger: App.Data, level: WARN, message: "Login failed #32", properties: {tenant: cc}}}
    - {log: {logger: App.Data, level: DEBUG, message: "cache miss #33", properties: {tenant: ba}}}
    - {log: {logger: App.Data, level: DEBUG, message: "cache miss #34", properties: {tenant: cc}}}
    - {log: {logger: App.Web.Auth.Jwt, level: FATAL, message: "cache hit 42 #35"}}
    - {log: {logger: Zed, level: ERROR, message: "cache hit 42 #36", properties: {tenant: cc}}}
    - {log: {logger: Lib.Http, level: DEBUG, message: "cache hit 42 #37", properties: {tenant: ab}}}
    - {log: {logger: Lib.Http, level: INFO, message: "Login failed #38", properties: {tenant: cc}}}
    - {log: {logger: App.Data.Sql.Pool, level: DEBUG, message: "cache hit 42 #39"}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        B: DEBUG App.Data.Sql.Pool - cache hit 42 #0
        A: DEBUG App.Data.Sql.Pool - cache hit 42 #0
        A: FATAL Zed - cache miss #1
        B: INFO  App - Login failed #2
        A: INFO  App - Login failed #2
        A: DEBUG Lib.Http - cache hit 42 #3
        B: WARN  App - cache hit 42 #4
        A: WARN  App - cache hit 42 #4
        B: FATAL App - cache miss #5
        A: FATAL App - cache miss #5
        B: INFO  App.Data - cache hit 42 #6
        A: INFO  App.Data - cache hit 42 #6
        B: WARN  App.Web.Auth - cache hit 42 #7
        A: WARN  App.Web.Auth - cache hit 42 #7
        B: DEBUG App.Web.Auth.Jwt - cache hit 42 #8
        A: DEBUG App.Web.Auth.Jwt - cache hit 42 #8
        A: INFO  Lib.Http - cache miss #9
        B: DEBUG App.Data - cache miss #10
        A: DEBUG App.Data - cache miss #10
        B: ERROR App.Web - cache hit 42 #11
        A: ERROR App.Web - cache hit 42 #11
        B: INFO  App - Login failed #12
        A: INFO  App - Login failed #12
        B: FATAL App.Web.Auth - cache miss #13
        A: FATAL App.Web.Auth - cache miss #13
        B: FATAL App - cache miss #14
        A: FATAL App - cache miss #14
        C: WARN  App.Data.Sql.Pool - cache miss #15
        B: WARN  App.Data.Sql.Pool - cache miss #15
        A: WARN  App.Data.Sql.Pool - cache miss #15
        A: FATAL Lib - timeout after 30s #16
        B: DEBUG App.Web.Auth - Login failed #18
        A: DEBUG App.Web.Auth - Login failed #18
        A: FATAL Lib - timeout after 30s #19
        A: DEBUG Lib - cache miss #20
        B: FATAL App.Web.Auth.Jwt - cache miss #22
        A: FATAL App.Web.Auth.Jwt - cache miss #22
        B: INFO  App.Web - Login failed #23
        A: INFO  App.Web - Login failed #23
        B: DEBUG App.Data.Sql.Pool - timeout after 30s #24
        A: DEBUG App.Data.Sql.Pool - timeout after 30s #24
        B: DEBUG App.Data - timeout after 30s #25
        A: DEBUG App.Data - timeout after 30s #25
        A: ERROR Lib.Http - timeout after 30s #26
        B: DEBUG App.Data.Sql.Pool - Login failed #27
        A: DEBUG App.Data.Sql.Pool - Login failed #27
        B: DEBUG App.Data - Login failed #28
        A: DEBUG App.Data - Login failed #28
        A: INFO  Lib.Http - cache hit 42 #29
        C: FATAL App.Data - cache hit 42 #30
        B: FATAL App.Data - cache hit 42 #30
        A: FATAL App.Data - cache hit 42 #30
        C: WARN  App.Data - Login failed #32
        B: WARN  App.Data - Login failed #32
        A: WARN  App.Data - Login failed #32
        B: DEBUG App.Data - cache miss #33
        A: DEBUG App.Data - cache miss #33
        B: DEBUG App.Data - cache miss #34
        A: DEBUG App.Data - cache miss #34
        B: FATAL App.Web.Auth.Jwt - cache hit 42 #35
        A: FATAL App.Web.Auth.Jwt - cache hit 42 #35
        A: ERROR Zed - cache hit 42 #36
        A: DEBUG Lib.Http - cache hit 42 #37
        A: INFO  Lib.Http - Login failed #38
        B: DEBUG App.Data.Sql.Pool - cache hit 42 #39
        A: DEBUG App.Data.Sql.Pool - cache hit 42 #39
    2.0.10-net:
      stdout: |
        B: DEBUG App.Data.Sql.Pool - cache hit 42 #0
        A: DEBUG App.Data.Sql.Pool - cache hit 42 #0
        A: FATAL Zed - cache miss #1
        A: INFO  App - Login failed #2
        A: DEBUG Lib.Http - cache hit 42 #3
        A: WARN  App - cache hit 42 #4
        A: FATAL App - cache miss #5
        B: INFO  App.Data - cache hit 42 #6
        A: INFO  App.Data - cache hit 42 #6
        A: WARN  App.Web.Auth - cache hit 42 #7
        A: DEBUG App.Web.Auth.Jwt - cache hit 42 #8
        A: INFO  Lib.Http - cache miss #9
        B: DEBUG App.Data - cache miss #10
        A: DEBUG App.Data - cache miss #10
        A: ERROR App.Web - cache hit 42 #11
        A: INFO  App - Login failed #12
        A: FATAL App.Web.Auth - cache miss #13
        A: FATAL App - cache miss #14
        C: WARN  App.Data.Sql.Pool - cache miss #15
        B: WARN  App.Data.Sql.Pool - cache miss #15
        A: WARN  App.Data.Sql.Pool - cache miss #15
        A: FATAL Lib - timeout after 30s #16
        A: DEBUG App.Web.Auth - Login failed #18
        A: FATAL Lib - timeout after 30s #19
        A: DEBUG Lib - cache miss #20
        A: FATAL App.Web.Auth.Jwt - cache miss #22
        A: INFO  App.Web - Login failed #23
        B: DEBUG App.Data.Sql.Pool - timeout after 30s #24
        A: DEBUG App.Data.Sql.Pool - timeout after 30s #24
        B: DEBUG App.Data - timeout after 30s #25
        A: DEBUG App.Data - timeout after 30s #25
        A: ERROR Lib.Http - timeout after 30s #26
        B: DEBUG App.Data.Sql.Pool - Login failed #27
        A: DEBUG App.Data.Sql.Pool - Login failed #27
        B: DEBUG App.Data - Login failed #28
        A: DEBUG App.Data - Login failed #28
        A: INFO  Lib.Http - cache hit 42 #29
        C: FATAL App.Data - cache hit 42 #30
        B: FATAL App.Data - cache hit 42 #30
        A: FATAL App.Data - cache hit 42 #30
        C: WARN  App.Data - Login failed #32
        B: WARN  App.Data - Login failed #32
        A: WARN  App.Data - Login failed #32
        B: DEBUG App.Data - cache miss #33
        A: DEBUG App.Data - cache miss #33
        B: DEBUG App.Data - cache miss #34
        A: DEBUG App.Data - cache miss #34
        A: FATAL App.Web.Auth.Jwt - cache hit 42 #35
        A: ERROR Zed - cache hit 42 #36
        A: DEBUG Lib.Http - cache hit 42 #37
        A: INFO  Lib.Http - Login failed #38
        B: DEBUG App.Data.Sql.Pool - cache hit 42 #39
        A: DEBUG App.Data.Sql.Pool - cache hit 42 #39
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

case-10:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <threshold value="INFO" />
        <filter type="log4net.Filter.StringMatchFilter"><stringToMatch value="fail" /><acceptOnMatch value="true" /></filter>
        <filter type="log4net.Filter.LevelRangeFilter"><levelMin value="DEBUG" /><levelMax value="FATAL" /></filter>
        <filter type="log4net.Filter.StringMatchFilter"><stringToMatch value="fail" /></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.StringMatchFilter"><stringToMatch value="30" /></filter>
        <filter type="log4net.Filter.LevelRangeFilter"><levelMin value="DEBUG" /><levelMax value="ERROR" /><acceptOnMatch value="false" /></filter>
        <filter type="log4net.Filter.LevelMatchFilter"><levelToMatch value="INFO" /><acceptOnMatch value="false" /></filter>
        <filter type="log4net.Filter.DenyAllFilter"></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="B: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="C" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.PropertyFilter"><key value="tenant" /><regexToMatch value="b$" /><acceptOnMatch value="false" /></filter>
        <filter type="log4net.Filter.LoggerMatchFilter"><loggerToMatch value="Lib.Http" /><acceptOnMatch value="false" /></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="C: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="F" type="log4net.Appender.ForwardingAppender">
        <threshold value="ERROR" />
        <filter type="log4net.Filter.LoggerMatchFilter"><loggerToMatch value="App.Data" /><acceptOnMatch value="false" /></filter>
        <appender-ref ref="A" /><appender-ref ref="C" />
      </appender>
      <appender name="Q" type="log4net.Appender.BufferingForwardingAppender">
        <threshold value="DEBUG" />
        <filter type="log4net.Filter.StringMatchFilter"><stringToMatch value="fail" /></filter>
        <bufferSize value="2" />
        <lossy value="true" />
        <evaluator type="log4net.Core.LevelEvaluator"><threshold value="FATAL" /></evaluator>
        <appender-ref ref="D" />
      </appender>
      <appender name="D" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="D: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="F" /><appender-ref ref="F" /></root>
      <logger name="App.Web"><level value="ALL" /></logger>
      <logger name="App.Data.Sql.Pool"><level value="FATAL" /></logger>
      <logger name="Apple"><level value="ERROR" /><appender-ref ref="C" /></logger>
    </log4net>
  steps:
    - {log: {logger: App.Web.Auth.Jwt, level: INFO, message: "timeout after 30s #0", properties: {tenant: cc}}}
    - {log: {logger: App.Web.Auth.Jwt, level: INFO, message: "cache miss #1", properties: {tenant: cc}}}
    - {log: {logger: Zed, level: FATAL, message: "timeout after 30s #2"}}
    - {log: {logger: Lib, level: WARN, message: "timeout after 30s #3"}}
    - {log: {logger: Lib.Http, level: WARN, message: "cache miss #4", properties: {tenant: cc}}}
    - {log: {logger: App.Web.Auth.Jwt, level: INFO, message: "Login failed #5"}}
    - {log: {logger: App.Web.Auth, level: FATAL, message: "Login failed #6", properties: {tenant: cc}}}
    - {log: {logger: Lib, level: WARN, message: "Login failed #7", properties: {tenant: ba}}}
    - {log: {logger: Zed, level: FATAL, message: "cache hit 42 #8", properties: {tenant: ba}}}
    - {log: {logger: Lib, level: FATAL, message: "cache miss #9", properties: {tenant: ba}}}
    - {log: {logger: App, level: FATAL, message: "cache hit 42 #10"}}
    - {log: {logger: App.Web.Auth.Jwt, level: WARN, message: "Login failed #11", properties: {tenant: ab}}}
    - {log: {logger: Lib, level: ERROR, message: "cache miss #12"}}
    - {log: {logger: Lib, level: FATAL, message: "cache miss #13", properties: {tenant: ab}}}
    - {log: {logger: App.Web.Auth, level: DEBUG, message: "cache miss #14"}}
    - {log: {logger: App, level: WARN, message: "Login failed #15"}}
    - {log: {logger: Lib, level: INFO, message: "cache hit 42 #16", properties: {tenant: ba}}}
    - {log: {logger: Zed, level: FATAL, message: "cache hit 42 #17"}}
    - {log: {logger: Lib, level: WARN, message: "Login failed #18"}}
    - {log: {logger: Apple, level: FATAL, message: "Login failed #19"}}
    - {log: {logger: App.Data, level: WARN, message: "timeout after 30s #20"}}
    - {log: {logger: Apple, level: INFO, message: "cache miss #21"}}
    - {log: {logger: App, level: WARN, message: "Login failed #22"}}
    - {log: {logger: Zed, level: FATAL, message: "timeout after 30s #23", properties: {tenant: cc}}}
    - {log: {logger: App.Web, level: FATAL, message: "cache hit 42 #24"}}
    - {log: {logger: App.Web.Auth.Jwt, level: WARN, message: "timeout after 30s #25"}}
    - {log: {logger: Apple, level: WARN, message: "cache hit 42 #26"}}
    - {log: {logger: App.Web, level: FATAL, message: "timeout after 30s #27", properties: {tenant: ab}}}
    - {log: {logger: App, level: WARN, message: "cache hit 42 #28", properties: {tenant: cc}}}
    - {log: {logger: App.Web.Auth.Jwt, level: ERROR, message: "cache miss #29", properties: {tenant: cc}}}
    - {log: {logger: App.Web.Auth, level: INFO, message: "cache miss #30", properties: {tenant: ab}}}
    - {log: {logger: Lib.Http, level: ERROR, message: "cache miss #31"}}
    - {log: {logger: Lib.Http, level: WARN, message: "Login failed #32", properties: {tenant: ab}}}
    - {log: {logger: App.Data.Sql.Pool, level: FATAL, message: "cache miss #33"}}
    - {log: {logger: App.Web.Auth.Jwt, level: ERROR, message: "cache miss #34", properties: {tenant: ba}}}
    - {log: {logger: App.Web, level: FATAL, message: "Login failed #35", properties: {tenant: ab}}}
    - {log: {logger: Apple, level: INFO, message: "timeout after 30s #36"}}
    - {log: {logger: Lib, level: INFO, message: "cache miss #37"}}
    - {log: {logger: App.Data, level: DEBUG, message: "cache miss #38", properties: {tenant: ba}}}
    - {log: {logger: App.Data, level: DEBUG, message: "cache miss #39"}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        A: FATAL Zed - timeout after 30s #2
        C: FATAL Zed - timeout after 30s #2
        A: FATAL App.Web.Auth - Login failed #6
        C: FATAL App.Web.Auth - Login failed #6
        A: FATAL Zed - cache hit 42 #8
        C: FATAL Zed - cache hit 42 #8
        A: FATAL Lib - cache miss #9
        C: FATAL Lib - cache miss #9
        A: FATAL App - cache hit 42 #10
        C: FATAL App - cache hit 42 #10
        A: ERROR Lib - cache miss #12
        C: ERROR Lib - cache miss #12
        A: FATAL Lib - cache miss #13
        A: FATAL Zed - cache hit 42 #17
        C: FATAL Zed - cache hit 42 #17
        C: FATAL Apple - Login failed #19
        A: FATAL Apple - Login failed #19
        C: FATAL Apple - Login failed #19
        A: FATAL Zed - timeout after 30s #23
        C: FATAL Zed - timeout after 30s #23
        A: FATAL App.Web - cache hit 42 #24
        C: FATAL App.Web - cache hit 42 #24
        A: FATAL App.Web - timeout after 30s #27
        A: ERROR App.Web.Auth.Jwt - cache miss #29
        C: ERROR App.Web.Auth.Jwt - cache miss #29
        A: ERROR Lib.Http - cache miss #31
        A: ERROR App.Web.Auth.Jwt - cache miss #34
        C: ERROR App.Web.Auth.Jwt - cache miss #34
        A: FATAL App.Web - Login failed #35
    2.0.10-net:
      stdout: |
        A: FATAL Zed - timeout after 30s #2
        A: FATAL App.Web.Auth - Login failed #6
        A: FATAL Zed - cache hit 42 #8
        A: FATAL Lib - cache miss #9
        A: FATAL App - cache hit 42 #10
        A: ERROR Lib - cache miss #12
        A: FATAL Lib - cache miss #13
        A: FATAL Zed - cache hit 42 #17
        A: FATAL Apple - Login failed #19
        A: FATAL Zed - timeout after 30s #23
        A: FATAL App.Web - cache hit 42 #24
        A: FATAL App.Web - timeout after 30s #27
        A: ERROR App.Web.Auth.Jwt - cache miss #29
        A: ERROR Lib.Http - cache miss #31
        A: ERROR App.Web.Auth.Jwt - cache miss #34
        A: FATAL App.Web - Login failed #35
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

case-11:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <threshold value="WARN" />
        <filter type="log4net.Filter.PropertyFilter"><key value="tenant" /><regexToMatch value="b$" /><acceptOnMatch value="false" /></filter>
        <filter type="log4net.Filter.StringMatchFilter"><stringToMatch value="30" /></filter>
        <filter type="log4net.Filter.LevelRangeFilter"><levelMin value="WARN" /><levelMax value="ERROR" /><acceptOnMatch value="false" /></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="B: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="C" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.LevelMatchFilter"><levelToMatch value="FATAL" /></filter>
        <filter type="log4net.Filter.StringMatchFilter"><stringToMatch value="30" /></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="C: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="F" type="log4net.Appender.ForwardingAppender">
        <filter type="log4net.Filter.LevelMatchFilter"><levelToMatch value="DEBUG" /><acceptOnMatch value="false" /></filter>
        <appender-ref ref="A" /><appender-ref ref="C" />
      </appender>
      <appender name="Q" type="log4net.Appender.BufferingForwardingAppender">
        <threshold value="ERROR" />
        <bufferSize value="1" />
        <lossy value="false" />
        <evaluator type="log4net.Core.LevelEvaluator"><threshold value="FATAL" /></evaluator>
        <appender-ref ref="D" />
      </appender>
      <appender name="D" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="D: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /><appender-ref ref="B" /></root>
      <logger name="App.Web.Auth"><level value="INFO" /><appender-ref ref="C" /><appender-ref ref="A" /></logger>
      <logger name="App.Data"><level value="ERROR" /><appender-ref ref="B" /></logger>
      <logger name="Apple"><appender-ref ref="B" /><appender-ref ref="B" /></logger>
      <logger name="Lib" additivity="false"><level value="WARN" /><appender-ref ref="B" /></logger>
    </log4net>
  steps:
    - {log: {logger: App.Data, level: FATAL, message: "cache miss #0", properties: {tenant: ab}}}
    - {log: {logger: Apple, level: WARN, message: "cache hit 42 #1"}}
    - {log: {logger: Lib.Http, level: ERROR, message: "Login failed #2", properties: {tenant: cc}}}
    - {log: {logger: App, level: FATAL, message: "Login failed #3"}}
    - {log: {logger: Lib.Http, level: FATAL, message: "cache hit 42 #4", properties: {tenant: ba}}}
    - {log: {logger: App, level: FATAL, message: "Login failed #5", properties: {tenant: ba}}}
    - {log: {logger: Lib, level: INFO, message: "cache hit 42 #6"}}
    - {log: {logger: App.Web, level: ERROR, message: "cache hit 42 #7"}}
    - {log: {logger: Lib, level: FATAL, message: "cache hit 42 #8"}}
    - {log: {logger: Lib, level: WARN, message: "Login failed #9", properties: {tenant: ba}}}
    - {log: {logger: Apple, level: INFO, message: "Login failed #10", properties: {tenant: ba}}}
    - {log: {logger: Zed, level: ERROR, message: "cache hit 42 #11"}}
    - {log: {logger: App.Web.Auth, level: FATAL, message: "cache miss #12", properties: {tenant: cc}}}
    - {log: {logger: App.Web.Auth, level: INFO, message: "Login failed #13"}}
    - {log: {logger: Zed, level: INFO, message: "Login failed #14"}}
    - {log: {logger: Apple, level: ERROR, message: "Login failed #15", properties: {tenant: ba}}}
    - {log: {logger: Zed, level: WARN, message: "Login failed #16", properties: {tenant: cc}}}
    - {log: {logger: App, level: DEBUG, message: "cache hit 42 #17"}}
    - {log: {logger: Lib, level: WARN, message: "timeout after 30s #18", properties: {tenant: ba}}}
    - {log: {logger: App.Web.Auth, level: DEBUG, message: "cache hit 42 #19", properties: {tenant: cc}}}
    - {log: {logger: App, level: WARN, message: "cache miss #20"}}
    - {log: {logger: App.Data, level: INFO, message: "timeout after 30s #21"}}
    - {log: {logger: Lib, level: WARN, message: "cache miss #22"}}
    - {log: {logger: Zed, level: ERROR, message: "Login failed #23", properties: {tenant: ba}}}
    - {log: {logger: App.Web.Auth.Jwt, level: WARN, message: "Login failed #24"}}
    - {log: {logger: Lib.Http, level: WARN, message: "timeout after 30s #25"}}
    - {log: {logger: App.Web.Auth, level: DEBUG, message: "timeout after 30s #26", properties: {tenant: ab}}}
    - {log: {logger: App.Web, level: ERROR, message: "cache miss #27", properties: {tenant: ba}}}
    - {log: {logger: Apple, level: DEBUG, message: "timeout after 30s #28"}}
    - {log: {logger: App.Web, level: INFO, message: "cache hit 42 #29", properties: {tenant: ba}}}
    - {log: {logger: App.Data.Sql.Pool, level: FATAL, message: "cache miss #30", properties: {tenant: cc}}}
    - {log: {logger: App.Web, level: INFO, message: "Login failed #31", properties: {tenant: ba}}}
    - {log: {logger: App.Data.Sql.Pool, level: FATAL, message: "timeout after 30s #32"}}
    - {log: {logger: App.Data, level: FATAL, message: "cache miss #33", properties: {tenant: cc}}}
    - {log: {logger: App.Web.Auth, level: ERROR, message: "cache miss #34", properties: {tenant: ba}}}
    - {log: {logger: App, level: INFO, message: "cache miss #35", properties: {tenant: cc}}}
    - {log: {logger: Lib.Http, level: ERROR, message: "cache miss #36", properties: {tenant: ba}}}
    - {log: {logger: Lib.Http, level: INFO, message: "Login failed #37", properties: {tenant: ab}}}
    - {log: {logger: App.Data, level: INFO, message: "Login failed #38"}}
    - {log: {logger: App.Data.Sql.Pool, level: WARN, message: "cache miss #39"}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        B: FATAL App.Data - cache miss #0
        B: FATAL App.Data - cache miss #0
        B: WARN  Apple - cache hit 42 #1
        A: WARN  Apple - cache hit 42 #1
        B: WARN  Apple - cache hit 42 #1
        B: ERROR Lib.Http - Login failed #2
        B: FATAL App - Login failed #3
        B: FATAL Lib.Http - cache hit 42 #4
        B: FATAL App - Login failed #5
        A: ERROR App.Web - cache hit 42 #7
        B: ERROR App.Web - cache hit 42 #7
        B: FATAL Lib - cache hit 42 #8
        B: WARN  Lib - Login failed #9
        B: INFO  Apple - Login failed #10
        B: INFO  Apple - Login failed #10
        A: ERROR Zed - cache hit 42 #11
        B: ERROR Zed - cache hit 42 #11
        C: FATAL App.Web.Auth - cache miss #12
        B: FATAL App.Web.Auth - cache miss #12
        C: INFO  App.Web.Auth - Login failed #13
        B: INFO  App.Web.Auth - Login failed #13
        B: INFO  Zed - Login failed #14
        B: ERROR Apple - Login failed #15
        A: ERROR Apple - Login failed #15
        B: ERROR Apple - Login failed #15
        A: WARN  Zed - Login failed #16
        B: WARN  Zed - Login failed #16
        B: WARN  Lib - timeout after 30s #18
        A: WARN  App - cache miss #20
        B: WARN  App - cache miss #20
        B: WARN  Lib - cache miss #22
        A: ERROR Zed - Login failed #23
        B: ERROR Zed - Login failed #23
        C: WARN  App.Web.Auth.Jwt - Login failed #24
        A: WARN  App.Web.Auth.Jwt - Login failed #24
        A: WARN  App.Web.Auth.Jwt - Login failed #24
        B: WARN  App.Web.Auth.Jwt - Login failed #24
        B: WARN  Lib.Http - timeout after 30s #25
        A: ERROR App.Web - cache miss #27
        B: ERROR App.Web - cache miss #27
        B: INFO  App.Web - cache hit 42 #29
        B: FATAL App.Data.Sql.Pool - cache miss #30
        A: FATAL App.Data.Sql.Pool - cache miss #30
        B: FATAL App.Data.Sql.Pool - cache miss #30
        B: INFO  App.Web - Login failed #31
        B: FATAL App.Data.Sql.Pool - timeout after 30s #32
        A: FATAL App.Data.Sql.Pool - timeout after 30s #32
        B: FATAL App.Data.Sql.Pool - timeout after 30s #32
        B: FATAL App.Data - cache miss #33
        B: FATAL App.Data - cache miss #33
        C: ERROR App.Web.Auth - cache miss #34
        A: ERROR App.Web.Auth - cache miss #34
        A: ERROR App.Web.Auth - cache miss #34
        B: ERROR App.Web.Auth - cache miss #34
        B: INFO  App - cache miss #35
        B: ERROR Lib.Http - cache miss #36
    2.0.10-net:
      stdout: |
        B: FATAL App.Data - cache miss #0
        B: FATAL App.Data - cache miss #0
        B: WARN  Apple - cache hit 42 #1
        B: WARN  Apple - cache hit 42 #1
        B: ERROR Lib.Http - Login failed #2
        B: FATAL App - Login failed #3
        B: FATAL Lib.Http - cache hit 42 #4
        B: FATAL App - Login failed #5
        B: ERROR App.Web - cache hit 42 #7
        B: FATAL Lib - cache hit 42 #8
        B: WARN  Lib - Login failed #9
        B: INFO  Apple - Login failed #10
        B: INFO  Apple - Login failed #10
        B: ERROR Zed - cache hit 42 #11
        C: FATAL App.Web.Auth - cache miss #12
        B: FATAL App.Web.Auth - cache miss #12
        C: INFO  App.Web.Auth - Login failed #13
        B: INFO  App.Web.Auth - Login failed #13
        B: INFO  Zed - Login failed #14
        B: ERROR Apple - Login failed #15
        B: ERROR Apple - Login failed #15
        B: WARN  Zed - Login failed #16
        B: WARN  Lib - timeout after 30s #18
        B: WARN  App - cache miss #20
        B: WARN  Lib - cache miss #22
        B: ERROR Zed - Login failed #23
        C: WARN  App.Web.Auth.Jwt - Login failed #24
        B: WARN  App.Web.Auth.Jwt - Login failed #24
        B: WARN  Lib.Http - timeout after 30s #25
        B: ERROR App.Web - cache miss #27
        B: INFO  App.Web - cache hit 42 #29
        B: FATAL App.Data.Sql.Pool - cache miss #30
        B: FATAL App.Data.Sql.Pool - cache miss #30
        B: INFO  App.Web - Login failed #31
        B: FATAL App.Data.Sql.Pool - timeout after 30s #32
        B: FATAL App.Data.Sql.Pool - timeout after 30s #32
        B: FATAL App.Data - cache miss #33
        B: FATAL App.Data - cache miss #33
        C: ERROR App.Web.Auth - cache miss #34
        B: ERROR App.Web.Auth - cache miss #34
        B: INFO  App - cache miss #35
        B: ERROR Lib.Http - cache miss #36
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

case-12:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <threshold value="WARN" />
        <filter type="log4net.Filter.PropertyFilter"><key value="tenant" /><regexToMatch value="^a" /></filter>
        <filter type="log4net.Filter.LevelMatchFilter"><levelToMatch value="INFO" /><acceptOnMatch value="false" /></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.StringMatchFilter"><stringToMatch value="cache" /></filter>
        <filter type="log4net.Filter.LevelMatchFilter"><levelToMatch value="WARN" /><acceptOnMatch value="false" /></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="B: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="C" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.LevelRangeFilter"><levelMin value="INFO" /><levelMax value="FATAL" /></filter>
        <filter type="log4net.Filter.PropertyFilter"><key value="tenant" /><regexToMatch value="^a" /></filter>
        <filter type="log4net.Filter.LoggerMatchFilter"><loggerToMatch value="App.Web" /><acceptOnMatch value="true" /></filter>
        <filter type="log4net.Filter.DenyAllFilter"></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="C: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="F" type="log4net.Appender.ForwardingAppender">
        <filter type="log4net.Filter.PropertyFilter"><key value="tenant" /><regexToMatch value="^a" /></filter>
        <filter type="log4net.Filter.StringMatchFilter"><stringToMatch value="30" /></filter>
        <appender-ref ref="A" /><appender-ref ref="C" />
      </appender>
      <appender name="Q" type="log4net.Appender.BufferingForwardingAppender">
        <filter type="log4net.Filter.LevelMatchFilter"><levelToMatch value="DEBUG" /><acceptOnMatch value="false" /></filter>
        <bufferSize value="1" />
        <lossy value="true" />
        <evaluator type="log4net.Core.LevelEvaluator"><threshold value="FATAL" /></evaluator>
        <appender-ref ref="D" />
      </appender>
      <appender name="D" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="D: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="F" /><appender-ref ref="B" /></root>
      <logger name="Apple"><level value="OFF" /><appender-ref ref="B" /></logger>
      <logger name="Lib"><level value="ERROR" /></logger>
      <logger name="Lib.Http"></logger>
    </log4net>
  steps:
    - {log: {logger: Zed, level: WARN, message: "timeout after 30s #0", properties: {tenant: cc}}}
    - {log: {logger: Apple, level: INFO, message: "Login failed #1"}}
    - {log: {logger: App.Data.Sql.Pool, level: DEBUG, message: "timeout after 30s #2"}}
    - {log: {logger: App, level: WARN, message: "Login failed #3"}}
    - {log: {logger: Lib.Http, level: ERROR, message: "Login failed #4", properties: {tenant: cc}}}
    - {log: {logger: Lib.Http, level: INFO, message: "cache hit 42 #5"}}
    - {log: {logger: Lib, level: WARN, message: "Login failed #6", properties: {tenant: ab}}}
    - {log: {logger: App.Web.Auth, level: FATAL, message: "cache hit 42 #7", properties: {tenant: ba}}}
    - {log: {logger: Lib, level: WARN, message: "cache miss #8", properties: {tenant: ab}}}
    - {log: {logger: App.Web.Auth.Jwt, level: WARN, message: "cache miss #9", properties: {tenant: cc}}}
    - {log: {logger: Lib, level: INFO, message: "timeout after 30s #10", properties: {tenant: ab}}}
    - {log: {logger: Zed, level: WARN, message: "cache hit 42 #11"}}
    - {log: {logger: Lib.Http, level: DEBUG, message: "Login failed #12"}}
    - {log: {logger: App.Web.Auth, level: INFO, message: "cache hit 42 #13"}}
    - {log: {logger: App.Data, level: INFO, message: "timeout after 30s #14"}}
    - {log: {logger: Lib, level: DEBUG, message: "timeout after 30s #15", properties: {tenant: cc}}}
    - {log: {logger: Apple, level: WARN, message: "timeout after 30s #16"}}
    - {log: {logger: App.Data.Sql.Pool, level: ERROR, message: "Login failed #17", properties: {tenant: ab}}}
    - {log: {logger: Apple, level: INFO, message: "Login failed #18"}}
    - {log: {logger: App.Web, level: DEBUG, message: "timeout after 30s #19", properties: {tenant: ab}}}
    - {log: {logger: App, level: DEBUG, message: "cache miss #20", properties: {tenant: cc}}}
    - {log: {logger: App, level: DEBUG, message: "timeout after 30s #21"}}
    - {log: {logger: Lib.Http, level: DEBUG, message: "cache miss #22"}}
    - {log: {logger: App.Data.Sql.Pool, level: ERROR, message: "cache hit 42 #23"}}
    - {log: {logger: Zed, level: FATAL, message: "cache miss #24", properties: {tenant: cc}}}
    - {log: {logger: App, level: ERROR, message: "timeout after 30s #25", properties: {tenant: ab}}}
    - {log: {logger: App.Data, level: ERROR, message: "cache hit 42 #26"}}
    - {log: {logger: App.Data, level: FATAL, message: "cache hit 42 #27"}}
    - {log: {logger: Apple, level: WARN, message: "Login failed #28"}}
    - {log: {logger: Zed, level: ERROR, message: "timeout after 30s #29", properties: {tenant: ab}}}
    - {log: {logger: App.Web.Auth.Jwt, level: DEBUG, message: "timeout after 30s #30", properties: {tenant: ba}}}
    - {log: {logger: App.Data, level: WARN, message: "cache miss #31", properties: {tenant: ba}}}
    - {log: {logger: App.Web.Auth.Jwt, level: FATAL, message: "Login failed #32"}}
    - {log: {logger: App.Data.Sql.Pool, level: WARN, message: "Login failed #33"}}
    - {log: {logger: Zed, level: DEBUG, message: "timeout after 30s #34"}}
    - {log: {logger: Lib, level: ERROR, message: "cache hit 42 #35"}}
    - {log: {logger: Lib, level: INFO, message: "Login failed #36", properties: {tenant: ba}}}
    - {log: {logger: App.Web.Auth.Jwt, level: DEBUG, message: "Login failed #37", properties: {tenant: ab}}}
    - {log: {logger: App.Web.Auth.Jwt, level: INFO, message: "cache miss #38", properties: {tenant: ba}}}
    - {log: {logger: Apple, level: ERROR, message: "Login failed #39", properties: {tenant: cc}}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        A: WARN  Zed - timeout after 30s #0
        C: WARN  Zed - timeout after 30s #0
        A: WARN  App - Login failed #3
        C: WARN  App - Login failed #3
        A: ERROR Lib.Http - Login failed #4
        C: ERROR Lib.Http - Login failed #4
        B: ERROR Lib.Http - Login failed #4
        A: FATAL App.Web.Auth - cache hit 42 #7
        C: FATAL App.Web.Auth - cache hit 42 #7
        B: FATAL App.Web.Auth - cache hit 42 #7
        A: WARN  App.Web.Auth.Jwt - cache miss #9
        C: WARN  App.Web.Auth.Jwt - cache miss #9
        B: WARN  App.Web.Auth.Jwt - cache miss #9
        A: WARN  Zed - cache hit 42 #11
        C: WARN  Zed - cache hit 42 #11
        B: WARN  Zed - cache hit 42 #11
        C: INFO  App.Web.Auth - cache hit 42 #13
        B: INFO  App.Web.Auth - cache hit 42 #13
        C: INFO  App.Data - timeout after 30s #14
        B: INFO  App.Data - timeout after 30s #14
        A: ERROR App.Data.Sql.Pool - Login failed #17
        C: ERROR App.Data.Sql.Pool - Login failed #17
        B: ERROR App.Data.Sql.Pool - Login failed #17
        A: ERROR App.Data.Sql.Pool - cache hit 42 #23
        C: ERROR App.Data.Sql.Pool - cache hit 42 #23
        B: ERROR App.Data.Sql.Pool - cache hit 42 #23
        A: FATAL Zed - cache miss #24
        C: FATAL Zed - cache miss #24
        B: FATAL Zed - cache miss #24
        A: ERROR App - timeout after 30s #25
        C: ERROR App - timeout after 30s #25
        B: ERROR App - timeout after 30s #25
        A: ERROR App.Data - cache hit 42 #26
        C: ERROR App.Data - cache hit 42 #26
        B: ERROR App.Data - cache hit 42 #26
        A: FATAL App.Data - cache hit 42 #27
        C: FATAL App.Data - cache hit 42 #27
        B: FATAL App.Data - cache hit 42 #27
        A: ERROR Zed - timeout after 30s #29
        C: ERROR Zed - timeout after 30s #29
        B: ERROR Zed - timeout after 30s #29
        A: WARN  App.Data - cache miss #31
        C: WARN  App.Data - cache miss #31
        B: WARN  App.Data - cache miss #31
        A: FATAL App.Web.Auth.Jwt - Login failed #32
        C: FATAL App.Web.Auth.Jwt - Login failed #32
        B: FATAL App.Web.Auth.Jwt - Login failed #32
        A: WARN  App.Data.Sql.Pool - Login failed #33
        C: WARN  App.Data.Sql.Pool - Login failed #33
        A: ERROR Lib - cache hit 42 #35
        C: ERROR Lib - cache hit 42 #35
        B: ERROR Lib - cache hit 42 #35
        C: INFO  App.Web.Auth.Jwt - cache miss #38
        B: INFO  App.Web.Auth.Jwt - cache miss #38
    2.0.10-net:
      stdout: |
        B: ERROR Lib.Http - Login failed #4
        B: FATAL App.Web.Auth - cache hit 42 #7
        B: WARN  App.Web.Auth.Jwt - cache miss #9
        B: WARN  Zed - cache hit 42 #11
        B: INFO  App.Web.Auth - cache hit 42 #13
        B: INFO  App.Data - timeout after 30s #14
        B: ERROR App.Data.Sql.Pool - Login failed #17
        B: ERROR App.Data.Sql.Pool - cache hit 42 #23
        B: FATAL Zed - cache miss #24
        B: ERROR App - timeout after 30s #25
        B: ERROR App.Data - cache hit 42 #26
        B: FATAL App.Data - cache hit 42 #27
        B: ERROR Zed - timeout after 30s #29
        B: WARN  App.Data - cache miss #31
        B: FATAL App.Web.Auth.Jwt - Login failed #32
        B: ERROR Lib - cache hit 42 #35
        B: INFO  App.Web.Auth.Jwt - cache miss #38
      errors:
        - "[ForwardingAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

case-13:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.LevelRangeFilter"><levelMin value="WARN" /><levelMax value="FATAL" /></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="B: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="C" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.LevelRangeFilter"><levelMin value="WARN" /><levelMax value="ERROR" /></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="C: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="F" type="log4net.Appender.ForwardingAppender">
        <appender-ref ref="A" /><appender-ref ref="C" />
      </appender>
      <appender name="Q" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="2" />
        <lossy value="true" />
        <evaluator type="log4net.Core.LevelEvaluator"><threshold value="ERROR" /></evaluator>
        <appender-ref ref="D" />
      </appender>
      <appender name="D" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="D: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="DEBUG" /><appender-ref ref="B" /><appender-ref ref="B" /><appender-ref ref="A" /></root>
      <logger name="App.Data.Sql.Pool"><appender-ref ref="B" /></logger>
      <logger name="Apple" additivity="false"></logger>
      <logger name="Lib"><level value="ERROR" /><appender-ref ref="C" /></logger>
    </log4net>
  steps:
    - {log: {logger: App.Data.Sql.Pool, level: DEBUG, message: "cache hit 42 #0"}}
    - {log: {logger: App, level: FATAL, message: "cache hit 42 #1"}}
    - {log: {logger: App.Data.Sql.Pool, level: FATAL, message: "cache hit 42 #2", properties: {tenant: ab}}}
    - {log: {logger: App.Web, level: INFO, message: "timeout after 30s #3"}}
    - {log: {logger: Lib, level: INFO, message: "timeout after 30s #4"}}
    - {log: {logger: App, level: ERROR, message: "Login failed #5", properties: {tenant: ab}}}
    - {log: {logger: App, level: INFO, message: "cache miss #6", properties: {tenant: ab}}}
    - {log: {logger: App, level: WARN, message: "cache hit 42 #7", properties: {tenant: ba}}}
    - {log: {logger: Zed, level: WARN, message: "cache hit 42 #8", properties: {tenant: cc}}}
    - {log: {logger: Lib.Http, level: ERROR, message: "cache hit 42 #9", properties: {tenant: cc}}}
    - {log: {logger: App.Web.Auth.Jwt, level: INFO, message: "cache hit 42 #10", properties: {tenant: ba}}}
    - {log: {logger: Lib.Http, level: INFO, message: "timeout after 30s #11", properties: {tenant: ba}}}
    - {log: {logger: App, level: WARN, message: "cache miss #12", properties: {tenant: cc}}}
    - {log: {logger: App.Web.Auth.Jwt, level: ERROR, message: "cache hit 42 #13", properties: {tenant: ba}}}
    - {log: {logger: Zed, level: WARN, message: "timeout after 30s #14", properties: {tenant: ab}}}
    - {log: {logger: App.Web, level: ERROR, message: "cache hit 42 #15"}}
    - {log: {logger: Apple, level: INFO, message: "Login failed #16", properties: {tenant: cc}}}
    - {log: {logger: App.Data.Sql.Pool, level: INFO, message: "timeout after 30s #17", properties: {tenant: ab}}}
    - {log: {logger: App.Data.Sql.Pool, level: DEBUG, message: "timeout after 30s #18", properties: {tenant: ab}}}
    - {log: {logger: Zed, level: DEBUG, message: "cache miss #19"}}
    - {log: {logger: App.Web, level: DEBUG, message: "Login failed #20", properties: {tenant: ba}}}
    - {log: {logger: Apple, level: FATAL, message: "cache miss #21", properties: {tenant: ba}}}
    - {log: {logger: App.Data.Sql.Pool, level: WARN, message: "cache hit 42 #22"}}
    - {log: {logger: App.Web, level: INFO, message: "timeout after 30s #23"}}
    - {log: {logger: Lib, level: ERROR, message: "timeout after 30s #24", properties: {tenant: ba}}}
    - {log: {logger: App.Web.Auth.Jwt, level: ERROR, message: "cache hit 42 #25", properties: {tenant: ba}}}
    - {log: {logger: App.Web, level: ERROR, message: "Login failed #26"}}
    - {log: {logger: App.Web, level: INFO, message: "cache hit 42 #27", properties: {tenant: ba}}}
    - {log: {logger: Lib.Http, level: WARN, message: "Login failed #28"}}
    - {log: {logger: App.Web.Auth.Jwt, level: WARN, message: "Login failed #29"}}
    - {log: {logger: App, level: INFO, message: "cache miss #30"}}
    - {log: {logger: Zed, level: FATAL, message: "timeout after 30s #31", properties: {tenant: cc}}}
    - {log: {logger: Zed, level: INFO, message: "timeout after 30s #32"}}
    - {log: {logger: Zed, level: WARN, message: "timeout after 30s #33", properties: {tenant: ab}}}
    - {log: {logger: Apple, level: INFO, message: "timeout after 30s #34", properties: {tenant: cc}}}
    - {log: {logger: App.Data, level: FATAL, message: "Login failed #35"}}
    - {log: {logger: App.Web.Auth, level: WARN, message: "timeout after 30s #36"}}
    - {log: {logger: App.Web.Auth.Jwt, level: DEBUG, message: "Login failed #37", properties: {tenant: ab}}}
    - {log: {logger: App.Data, level: ERROR, message: "Login failed #38"}}
    - {log: {logger: Apple, level: FATAL, message: "cache hit 42 #39", properties: {tenant: ab}}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        A: DEBUG App.Data.Sql.Pool - cache hit 42 #0
        B: FATAL App - cache hit 42 #1
        A: FATAL App - cache hit 42 #1
        B: FATAL App.Data.Sql.Pool - cache hit 42 #2
        B: FATAL App.Data.Sql.Pool - cache hit 42 #2
        A: FATAL App.Data.Sql.Pool - cache hit 42 #2
        A: INFO  App.Web - timeout after 30s #3
        B: ERROR App - Login failed #5
        A: ERROR App - Login failed #5
        A: INFO  App - cache miss #6
        B: WARN  App - cache hit 42 #7
        A: WARN  App - cache hit 42 #7
        B: WARN  Zed - cache hit 42 #8
        A: WARN  Zed - cache hit 42 #8
        C: ERROR Lib.Http - cache hit 42 #9
        B: ERROR Lib.Http - cache hit 42 #9
        A: ERROR Lib.Http - cache hit 42 #9
        A: INFO  App.Web.Auth.Jwt - cache hit 42 #10
        B: WARN  App - cache miss #12
        A: WARN  App - cache miss #12
        B: ERROR App.Web.Auth.Jwt - cache hit 42 #13
        A: ERROR App.Web.Auth.Jwt - cache hit 42 #13
        B: WARN  Zed - timeout after 30s #14
        A: WARN  Zed - timeout after 30s #14
        B: ERROR App.Web - cache hit 42 #15
        A: ERROR App.Web - cache hit 42 #15
        A: INFO  App.Data.Sql.Pool - timeout after 30s #17
        A: DEBUG App.Data.Sql.Pool - timeout after 30s #18
        A: DEBUG Zed - cache miss #19
        A: DEBUG App.Web - Login failed #20
        B: WARN  App.Data.Sql.Pool - cache hit 42 #22
        B: WARN  App.Data.Sql.Pool - cache hit 42 #22
        A: WARN  App.Data.Sql.Pool - cache hit 42 #22
        A: INFO  App.Web - timeout after 30s #23
        C: ERROR Lib - timeout after 30s #24
        B: ERROR Lib - timeout after 30s #24
        A: ERROR Lib - timeout after 30s #24
        B: ERROR App.Web.Auth.Jwt - cache hit 42 #25
        A: ERROR App.Web.Auth.Jwt - cache hit 42 #25
        B: ERROR App.Web - Login failed #26
        A: ERROR App.Web - Login failed #26
        A: INFO  App.Web - cache hit 42 #27
        B: WARN  App.Web.Auth.Jwt - Login failed #29
        A: WARN  App.Web.Auth.Jwt - Login failed #29
        A: INFO  App - cache miss #30
        B: FATAL Zed - timeout after 30s #31
        A: FATAL Zed - timeout after 30s #31
        A: INFO  Zed - timeout after 30s #32
        B: WARN  Zed - timeout after 30s #33
        A: WARN  Zed - timeout after 30s #33
        B: FATAL App.Data - Login failed #35
        A: FATAL App.Data - Login failed #35
        B: WARN  App.Web.Auth - timeout after 30s #36
        A: WARN  App.Web.Auth - timeout after 30s #36
        A: DEBUG App.Web.Auth.Jwt - Login failed #37
        B: ERROR App.Data - Login failed #38
        A: ERROR App.Data - Login failed #38

case-14:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.LevelMatchFilter"><levelToMatch value="FATAL" /></filter>
        <filter type="log4net.Filter.StringMatchFilter"><stringToMatch value="30" /><acceptOnMatch value="false" /></filter>
        <filter type="log4net.Filter.LoggerMatchFilter"><loggerToMatch value="Lib" /></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.LevelMatchFilter"><levelToMatch value="ERROR" /><acceptOnMatch value="true" /></filter>
        <filter type="log4net.Filter.PropertyFilter"><key value="tenant" /><regexToMatch value="^a" /></filter>
        <filter type="log4net.Filter.LevelMatchFilter"><levelToMatch value="WARN" /><acceptOnMatch value="false" /></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="B: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="C" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.StringMatchFilter"><stringToMatch value="fail" /></filter>
        <filter type="log4net.Filter.PropertyFilter"><key value="tenant" /><regexToMatch value="b$" /></filter>
        <filter type="log4net.Filter.LevelRangeFilter"><levelMin value="WARN" /><levelMax value="ERROR" /><acceptOnMatch value="false" /></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="C: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="F" type="log4net.Appender.ForwardingAppender">
        <filter type="log4net.Filter.LevelRangeFilter"><levelMin value="WARN" /><levelMax value="ERROR" /><acceptOnMatch value="false" /></filter>
        <filter type="log4net.Filter.LevelMatchFilter"><levelToMatch value="INFO" /></filter>
        <appender-ref ref="A" /><appender-ref ref="C" />
      </appender>
      <appender name="Q" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="5" />
        <lossy value="true" />
        <evaluator type="log4net.Core.LevelEvaluator"><threshold value="FATAL" /></evaluator>
        <appender-ref ref="D" />
      </appender>
      <appender name="D" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="D: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="DEBUG" /><appender-ref ref="F" /></root>
      <logger name="App.Data"><appender-ref ref="A" /></logger>
      <logger name="Apple"><level value="ALL" /><appender-ref ref="F" /><appender-ref ref="B" /></logger>
      <logger name="Lib"></logger>
    </log4net>
  steps:
    - {log: {logger: Zed, level: WARN, message: "cache hit 42 #0"}}
    - {log: {logger: Apple, level: DEBUG, message: "timeout after 30s #1", properties: {tenant: cc}}}
    - {log: {logger: Apple, level: ERROR, message: "Login failed #2"}}
    - {log: {logger: App.Web, level: DEBUG, message: "cache hit 42 #3", properties: {tenant: ba}}}
    - {log: {logger: Zed, level: ERROR, message: "cache hit 42 #4", properties: {tenant: ab}}}
    - {log: {logger: App.Web, level: WARN, message: "timeout after 30s #5"}}
    - {log: {logger: Lib, level: ERROR, message: "Login failed #6", properties: {tenant: cc}}}
    - {log: {logger: Lib, level: WARN, message: "cache miss #7", properties: {tenant: ba}}}
    - {log: {logger: App.Web, level: FATAL, message: "cache hit 42 #8"}}
    - {log: {logger: Lib.Http, level: ERROR, message: "timeout after 30s #9", properties: {tenant: cc}}}
    - {log: {logger: Lib.Http, level: WARN, message: "timeout after 30s #10", properties: {tenant: cc}}}
    - {log: {logger: Zed, level: INFO, message: "Login failed #11"}}
    - {log: {logger: App.Data.Sql.Pool, level: DEBUG, message: "Login failed #12"}}
    - {log: {logger: App, level: FATAL, message: "Login failed #13", properties: {tenant: ab}}}
    - {log: {logger: Lib, level: DEBUG, message: "timeout after 30s #14", properties: {tenant: cc}}}
    - {log: {logger: Lib, level: FATAL, message: "Login failed #15", properties: {tenant: ba}}}
    - {log: {logger: Zed, level: INFO, message: "Login failed #16"}}
    - {log: {logger: Zed, level: INFO, message: "cache miss #17", properties: {tenant: cc}}}
    - {log: {logger: App.Web.Auth.Jwt, level: DEBUG, message: "timeout after 30s #18"}}
    - {log: {logger: Lib.Http, level: FATAL, message: "cache hit 42 #19", properties: {tenant: ab}}}
    - {log: {logger: App.Data.Sql.Pool, level: FATAL, message: "Login failed #20", properties: {tenant: ba}}}
    - {log: {logger: App, level: DEBUG, message: "timeout after 30s #21"}}
    - {log: {logger: Lib.Http, level: INFO, message: "timeout after 30s #22", properties: {tenant: ba}}}
    - {log: {logger: Zed, level: FATAL, message: "Login failed #23"}}
    - {log: {logger: Apple, level: INFO, message: "Login failed #24"}}
    - {log: {logger: App.Data, level: FATAL, message: "timeout after 30s #25"}}
    - {log: {logger: Lib, level: WARN, message: "cache hit 42 #26", properties: {tenant: ab}}}
    - {log: {logger: App, level: WARN, message: "timeout after 30s #27"}}
    - {log: {logger: Apple, level: DEBUG, message: "cache miss #28", properties: {tenant: ab}}}
    - {log: {logger: App.Data.Sql.Pool, level: INFO, message: "cache miss #29"}}
    - {log: {logger: Lib, level: WARN, message: "Login failed #30"}}
    - {log: {logger: Zed, level: DEBUG, message: "cache miss #31", properties: {tenant: ba}}}
    - {log: {logger: App.Web.Auth, level: WARN, message: "cache miss #32", properties: {tenant: cc}}}
    - {log: {logger: App.Web.Auth.Jwt, level: INFO, message: "Login failed #33", properties: {tenant: ba}}}
    - {log: {logger: App.Web.Auth, level: WARN, message: "Login failed #34"}}
    - {log: {logger: App.Web.Auth, level: INFO, message: "Login failed #35"}}
    - {log: {logger: Lib, level: INFO, message: "Login failed #36", properties: {tenant: cc}}}
    - {log: {logger: Zed, level: INFO, message: "Login failed #37", properties: {tenant: cc}}}
    - {log: {logger: App.Data, level: FATAL, message: "timeout after 30s #38", properties: {tenant: cc}}}
    - {log: {logger: App.Web.Auth.Jwt, level: INFO, message: "cache miss #39"}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        A: WARN  Zed - cache hit 42 #0
        C: WARN  Zed - cache hit 42 #0
        B: DEBUG Apple - timeout after 30s #1
        A: ERROR Apple - Login failed #2
        C: ERROR Apple - Login failed #2
        B: ERROR Apple - Login failed #2
        A: ERROR Apple - Login failed #2
        C: ERROR Apple - Login failed #2
        A: ERROR Zed - cache hit 42 #4
        C: ERROR Zed - cache hit 42 #4
        C: WARN  App.Web - timeout after 30s #5
        A: ERROR Lib - Login failed #6
        C: ERROR Lib - Login failed #6
        A: WARN  Lib - cache miss #7
        C: WARN  Lib - cache miss #7
        C: ERROR Lib.Http - timeout after 30s #9
        C: WARN  Lib.Http - timeout after 30s #10
        A: DEBUG App.Data.Sql.Pool - Login failed #12
        A: FATAL App.Data.Sql.Pool - Login failed #20
        B: INFO  Apple - Login failed #24
        A: FATAL App.Data - timeout after 30s #25
        A: WARN  Lib - cache hit 42 #26
        C: WARN  Lib - cache hit 42 #26
        C: WARN  App - timeout after 30s #27
        B: DEBUG Apple - cache miss #28
        A: INFO  App.Data.Sql.Pool - cache miss #29
        C: WARN  Lib - Login failed #30
        A: WARN  App.Web.Auth - cache miss #32
        C: WARN  App.Web.Auth - cache miss #32
        A: WARN  App.Web.Auth - Login failed #34
        C: WARN  App.Web.Auth - Login failed #34
        A: FATAL App.Data - timeout after 30s #38
    2.0.10-net:
      stdout: |
        A: WARN  Zed - cache hit 42 #0
        A: ERROR Apple - Login failed #2
        C: ERROR Apple - Login failed #2
        B: ERROR Apple - Login failed #2
        A: ERROR Apple - Login failed #2
        C: ERROR Apple - Login failed #2
        A: ERROR Zed - cache hit 42 #4
        A: ERROR Lib - Login failed #6
        C: ERROR Lib - Login failed #6
        A: WARN  Lib - cache miss #7
        A: DEBUG App.Data.Sql.Pool - Login failed #12
        A: FATAL App.Data.Sql.Pool - Login failed #20
        A: FATAL App.Data - timeout after 30s #25
        A: WARN  Lib - cache hit 42 #26
        A: INFO  App.Data.Sql.Pool - cache miss #29
        C: WARN  Lib - Login failed #30
        A: WARN  App.Web.Auth - cache miss #32
        A: WARN  App.Web.Auth - Login failed #34
        C: WARN  App.Web.Auth - Login failed #34
        A: FATAL App.Data - timeout after 30s #38
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

case-15:
  config: |
    <log4net threshold="WARN">
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.PropertyFilter"><key value="tenant" /><regexToMatch value="^a" /></filter>
        <filter type="log4net.Filter.DenyAllFilter"></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <threshold value="WARN" />
        <filter type="log4net.Filter.LevelRangeFilter"><levelMin value="DEBUG" /><levelMax value="FATAL" /></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="B: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="C" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.LoggerMatchFilter"><loggerToMatch value="App.Data" /></filter>
        <filter type="log4net.Filter.LevelMatchFilter"><levelToMatch value="DEBUG" /></filter>
        <filter type="log4net.Filter.StringMatchFilter"><stringToMatch value="fail" /></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="C: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="F" type="log4net.Appender.ForwardingAppender">
        <filter type="log4net.Filter.LevelRangeFilter"><levelMin value="DEBUG" /><levelMax value="ERROR" /><acceptOnMatch value="true" /></filter>
        <filter type="log4net.Filter.LevelRangeFilter"><levelMin value="WARN" /><levelMax value="ERROR" /></filter>
        <appender-ref ref="A" /><appender-ref ref="C" />
      </appender>
      <appender name="Q" type="log4net.Appender.BufferingForwardingAppender">
        <filter type="log4net.Filter.StringMatchFilter"><stringToMatch value="fail" /></filter>
        <filter type="log4net.Filter.PropertyFilter"><key value="tenant" /><regexToMatch value="^a" /></filter>
        <filter type="log4net.Filter.LevelRangeFilter"><levelMin value="DEBUG" /><levelMax value="WARN" /></filter>
        <bufferSize value="2" />
        <lossy value="false" />
        <evaluator type="log4net.Core.LevelEvaluator"><threshold value="FATAL" /></evaluator>
        <appender-ref ref="D" />
      </appender>
      <appender name="D" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="D: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /><appender-ref ref="A" /><appender-ref ref="A" /></root>
      <logger name="App"><level value="INFO" /><appender-ref ref="F" /><appender-ref ref="Q" /></logger>
      <logger name="App.Web" additivity="false"></logger>
      <logger name="App.Data"><level value="WARN" /><appender-ref ref="B" /></logger>
      <logger name="Apple"><level value="FATAL" /></logger>
    </log4net>
  steps:
    - {log: {logger: App.Data.Sql.Pool, level: INFO, message: "Login failed #0", properties: {tenant: ba}}}
    - {log: {logger: App.Data, level: ERROR, message: "cache hit 42 #1", properties: {tenant: cc}}}
    - {log: {logger: App.Data.Sql.Pool, level: WARN, message: "Login failed #2"}}
    - {log: {logger: App.Web.Auth, level: INFO, message: "timeout after 30s #3"}}
    - {log: {logger: App.Data.Sql.Pool, level: DEBUG, message: "timeout after 30s #4"}}
    - {log: {logger: App.Web, level: INFO, message: "cache miss #5"}}
    - {log: {logger: Zed, level: WARN, message: "cache miss #6", properties: {tenant: ba}}}
    - {log: {logger: App, level: DEBUG, message: "cache hit 42 #7", properties: {tenant: cc}}}
    - {log: {logger: Lib.Http, level: FATAL, message: "Login failed #8", properties: {tenant: ab}}}
    - {log: {logger: App.Data.Sql.Pool, level: DEBUG, message: "cache hit 42 #9", properties: {tenant: ba}}}
    - {log: {logger: App.Web.Auth.Jwt, level: ERROR, message: "Login failed #10", properties: {tenant: ab}}}
    - {log: {logger: Apple, level: FATAL, message: "Login failed #11", properties: {tenant: ba}}}
    - {log: {logger: App.Data, level: WARN, message: "timeout after 30s #12", properties: {tenant: cc}}}
    - {log: {logger: App.Web, level: DEBUG, message: "timeout after 30s #13"}}
    - {log: {logger: App.Data, level: INFO, message: "timeout after 30s #14", properties: {tenant: ba}}}
    - {log: {logger: App, level: ERROR, message: "timeout after 30s #15"}}
    - {log: {logger: Lib.Http, level: WARN, message: "timeout after 30s #16", properties: {tenant: ab}}}
    - {log: {logger: Zed, level: WARN, message: "cache hit 42 #17"}}
    - {log: {logger: App.Web.Auth.Jwt, level: WARN, message: "Login failed #18", properties: {tenant: cc}}}
    - {log: {logger: App.Web.Auth.Jwt, level: WARN, message: "timeout after 30s #19"}}
    - {log: {logger: Lib.Http, level: INFO, message: "cache miss #20", properties: {tenant: ab}}}
    - {log: {logger: Lib, level: DEBUG, message: "cache miss #21"}}
    - {log: {logger: Apple, level: DEBUG, message: "cache miss #22"}}
    - {log: {logger: App.Web, level: ERROR, message: "cache hit 42 #23"}}
    - {log: {logger: Apple, level: FATAL, message: "timeout after 30s #24"}}
    - {log: {logger: App.Web.Auth, level: ERROR, message: "Login failed #25", properties: {tenant: cc}}}
    - {log: {logger: App.Web, level: DEBUG, message: "cache hit 42 #26"}}
    - {log: {logger: Lib, level: FATAL, message: "cache hit 42 #27", properties: {tenant: ab}}}
    - {log: {logger: App.Web, level: FATAL, message: "Login failed #28"}}
    - {log: {logger: Lib, level: WARN, message: "cache hit 42 #29", properties: {tenant: cc}}}
    - {log: {logger: App.Data, level: DEBUG, message: "Login failed #30"}}
    - {log: {logger: Zed, level: FATAL, message: "timeout after 30s #31", properties: {tenant: cc}}}
    - {log: {logger: App.Data.Sql.Pool, level: INFO, message: "timeout after 30s #32"}}
    - {log: {logger: Zed, level: WARN, message: "timeout after 30s #33"}}
    - {log: {logger: App, level: FATAL, message: "Login failed #34"}}
    - {log: {logger: App.Web, level: DEBUG, message: "timeout after 30s #35"}}
    - {log: {logger: App.Web.Auth, level: DEBUG, message: "timeout after 30s #36", properties: {tenant: ab}}}
    - {log: {logger: App.Web.Auth, level: ERROR, message: "timeout after 30s #37"}}
    - {log: {logger: Lib.Http, level: INFO, message: "timeout after 30s #38"}}
    - {log: {logger: Lib.Http, level: WARN, message: "timeout after 30s #39", properties: {tenant: ab}}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        B: ERROR App.Data - cache hit 42 #1
        C: ERROR App.Data - cache hit 42 #1
        B: WARN  App.Data.Sql.Pool - Login failed #2
        C: WARN  App.Data.Sql.Pool - Login failed #2
        A: FATAL Lib.Http - Login failed #8
        B: WARN  App.Data - timeout after 30s #12
        C: WARN  App.Data - timeout after 30s #12
        C: ERROR App - timeout after 30s #15
        A: WARN  Lib.Http - timeout after 30s #16
        A: FATAL Lib - cache hit 42 #27
        D: WARN  App.Data.Sql.Pool - Login failed #2
        D: WARN  App.Data - timeout after 30s #12
        D: FATAL App - Login failed #34
        A: WARN  Lib.Http - timeout after 30s #39
    2.0.10-net:
      stdout: |
        B: ERROR App.Data - cache hit 42 #1
        C: ERROR App.Data - cache hit 42 #1
        B: WARN  App.Data.Sql.Pool - Login failed #2
        C: WARN  App.Data.Sql.Pool - Login failed #2
        B: WARN  App.Data - timeout after 30s #12
        C: WARN  App.Data - timeout after 30s #12
        C: ERROR App - timeout after 30s #15
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

case-2:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.LevelMatchFilter"><levelToMatch value="WARN" /></filter>
        <filter type="log4net.Filter.LevelRangeFilter"><levelMin value="INFO" /><levelMax value="FATAL" /></filter>
        <filter type="log4net.Filter.StringMatchFilter"><stringToMatch value="cache" /><acceptOnMatch value="false" /></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.PropertyFilter"><key value="tenant" /><regexToMatch value="b$" /></filter>
        <filter type="log4net.Filter.DenyAllFilter"></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="B: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="C" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="C: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="F" type="log4net.Appender.ForwardingAppender">
        <filter type="log4net.Filter.LoggerMatchFilter"><loggerToMatch value="Lib" /></filter>
        <appender-ref ref="A" /><appender-ref ref="C" />
      </appender>
      <appender name="Q" type="log4net.Appender.BufferingForwardingAppender">
        <threshold value="FATAL" />
        <filter type="log4net.Filter.StringMatchFilter"><stringToMatch value="cache" /></filter>
        <filter type="log4net.Filter.StringMatchFilter"><stringToMatch value="cache" /></filter>
        <bufferSize value="2" />
        <lossy value="false" />
        <evaluator type="log4net.Core.LevelEvaluator"><threshold value="FATAL" /></evaluator>
        <appender-ref ref="D" />
      </appender>
      <appender name="D" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="D: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="DEBUG" /><appender-ref ref="F" /></root>
      <logger name="App" additivity="false"><level value="OFF" /><appender-ref ref="B" /></logger>
      <logger name="App.Web.Auth" additivity="false"><level value="OFF" /><appender-ref ref="C" /></logger>
      <logger name="App.Data"><level value="FATAL" /><appender-ref ref="F" /></logger>
      <logger name="App.Data.Sql.Pool"><level value="WARN" /><appender-ref ref="B" /></logger>
      <logger name="Lib"><level value="DEBUG" /></logger>
    </log4net>
  steps:
    - {log: {logger: App.Data.Sql.Pool, level: FATAL, message: "cache hit 42 #0", properties: {tenant: ba}}}
    - {log: {logger: App.Web.Auth.Jwt, level: FATAL, message: "cache miss #1"}}
    - {log: {logger: Apple, level: ERROR, message: "cache hit 42 #2"}}
    - {log: {logger: Lib, level: INFO, message: "cache hit 42 #3"}}
    - {log: {logger: Apple, level: ERROR, message: "Login failed #4", properties: {tenant: cc}}}
    - {log: {logger: App.Web, level: INFO, message: "Login failed #5"}}
    - {log: {logger: Apple, level: FATAL, message: "cache hit 42 #6", properties: {tenant: ab}}}
    - {log: {logger: Lib, level: ERROR, message: "timeout after 30s #7"}}
    - {log: {logger: App.Web.Auth.Jwt, level: FATAL, message: "Login failed #8"}}
    - {log: {logger: Zed, level: WARN, message: "cache miss #9", properties: {tenant: ab}}}
    - {log: {logger: Zed, level: ERROR, message: "cache hit 42 #10", properties: {tenant: ab}}}
    - {log: {logger: Lib.Http, level: INFO, message: "Login failed #11"}}
    - {log: {logger: Apple, level: ERROR, message: "timeout after 30s #12", properties: {tenant: ba}}}
    - {log: {logger: App.Data, level: FATAL, message: "timeout after 30s #13", properties: {tenant: ab}}}
    - {log: {logger: App.Web, level: INFO, message: "timeout after 30s #14", properties: {tenant: cc}}}
    - {log: {logger: App.Data.Sql.Pool, level: DEBUG, message: "cache miss #15"}}
    - {log: {logger: App, level: INFO, message: "timeout after 30s #16", properties: {tenant: cc}}}
    - {log: {logger: App.Web.Auth.Jwt, level: FATAL, message: "cache hit 42 #17", properties: {tenant: ab}}}
    - {log: {logger: Lib.Http, level: ERROR, message: "Login failed #18"}}
    - {log: {logger: Lib.Http, level: DEBUG, message: "Login failed #19", properties: {tenant: ab}}}
    - {log: {logger: App.Data, level: ERROR, message: "cache hit 42 #20", properties: {tenant: ba}}}
    - {log: {logger: App.Data.Sql.Pool, level: WARN, message: "cache hit 42 #21"}}
    - {log: {logger: App.Web, level: ERROR, message: "cache miss #22", properties: {tenant: ba}}}
    - {log: {logger: Apple, level: INFO, message: "timeout after 30s #23", properties: {tenant: ab}}}
    - {log: {logger: App.Web, level: DEBUG, message: "cache hit 42 #24", properties: {tenant: ba}}}
    - {log: {logger: Lib, level: ERROR, message: "timeout after 30s #25"}}
    - {log: {logger: App.Web.Auth.Jwt, level: ERROR, message: "timeout after 30s #26"}}
    - {log: {logger: App.Web, level: ERROR, message: "Login failed #27"}}
    - {log: {logger: App.Web.Auth.Jwt, level: INFO, message: "Login failed #28", properties: {tenant: cc}}}
    - {log: {logger: Lib, level: INFO, message: "cache hit 42 #29"}}
    - {log: {logger: App.Web.Auth, level: ERROR, message: "Login failed #30"}}
    - {log: {logger: App.Data, level: FATAL, message: "timeout after 30s #31", properties: {tenant: cc}}}
    - {log: {logger: Zed, level: ERROR, message: "timeout after 30s #32"}}
    - {log: {logger: App.Web, level: DEBUG, message: "Login failed #33", properties: {tenant: ba}}}
    - {log: {logger: App.Web.Auth, level: DEBUG, message: "timeout after 30s #34", properties: {tenant: cc}}}
    - {log: {logger: Lib.Http, level: INFO, message: "cache hit 42 #35", properties: {tenant: ba}}}
    - {log: {logger: Lib, level: INFO, message: "timeout after 30s #36"}}
    - {log: {logger: App.Data.Sql.Pool, level: FATAL, message: "Login failed #37", properties: {tenant: ab}}}
    - {log: {logger: Apple, level: DEBUG, message: "cache hit 42 #38", properties: {tenant: ab}}}
    - {log: {logger: App.Web.Auth.Jwt, level: INFO, message: "cache miss #39"}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        A: FATAL App.Data.Sql.Pool - cache hit 42 #0
        C: FATAL App.Data.Sql.Pool - cache hit 42 #0
        A: ERROR Apple - cache hit 42 #2
        C: ERROR Apple - cache hit 42 #2
        A: INFO  Lib - cache hit 42 #3
        C: INFO  Lib - cache hit 42 #3
        A: ERROR Apple - Login failed #4
        C: ERROR Apple - Login failed #4
        A: FATAL Apple - cache hit 42 #6
        C: FATAL Apple - cache hit 42 #6
        A: ERROR Lib - timeout after 30s #7
        C: ERROR Lib - timeout after 30s #7
        A: WARN  Zed - cache miss #9
        C: WARN  Zed - cache miss #9
        A: ERROR Zed - cache hit 42 #10
        C: ERROR Zed - cache hit 42 #10
        A: INFO  Lib.Http - Login failed #11
        C: INFO  Lib.Http - Login failed #11
        A: ERROR Apple - timeout after 30s #12
        C: ERROR Apple - timeout after 30s #12
        A: FATAL App.Data - timeout after 30s #13
        C: FATAL App.Data - timeout after 30s #13
        B: FATAL App.Data - timeout after 30s #13
        A: ERROR Lib.Http - Login failed #18
        C: ERROR Lib.Http - Login failed #18
        C: DEBUG Lib.Http - Login failed #19
        A: WARN  App.Data.Sql.Pool - cache hit 42 #21
        C: WARN  App.Data.Sql.Pool - cache hit 42 #21
        A: INFO  Apple - timeout after 30s #23
        C: INFO  Apple - timeout after 30s #23
        A: ERROR Lib - timeout after 30s #25
        C: ERROR Lib - timeout after 30s #25
        A: INFO  Lib - cache hit 42 #29
        C: INFO  Lib - cache hit 42 #29
        A: FATAL App.Data - timeout after 30s #31
        C: FATAL App.Data - timeout after 30s #31
        A: ERROR Zed - timeout after 30s #32
        C: ERROR Zed - timeout after 30s #32
        A: INFO  Lib.Http - cache hit 42 #35
        C: INFO  Lib.Http - cache hit 42 #35
        A: INFO  Lib - timeout after 30s #36
        C: INFO  Lib - timeout after 30s #36
        B: FATAL App.Data.Sql.Pool - Login failed #37
        A: FATAL App.Data.Sql.Pool - Login failed #37
        C: FATAL App.Data.Sql.Pool - Login failed #37
        B: FATAL App.Data.Sql.Pool - Login failed #37
        C: DEBUG Apple - cache hit 42 #38
    2.0.10-net:
      stdout: |
        A: FATAL App.Data.Sql.Pool - cache hit 42 #0
        C: FATAL App.Data.Sql.Pool - cache hit 42 #0
        A: ERROR Apple - cache hit 42 #2
        C: ERROR Apple - cache hit 42 #2
        A: INFO  Lib - cache hit 42 #3
        C: INFO  Lib - cache hit 42 #3
        A: ERROR Apple - Login failed #4
        C: ERROR Apple - Login failed #4
        A: FATAL Apple - cache hit 42 #6
        C: FATAL Apple - cache hit 42 #6
        A: ERROR Lib - timeout after 30s #7
        C: ERROR Lib - timeout after 30s #7
        A: WARN  Zed - cache miss #9
        C: WARN  Zed - cache miss #9
        A: ERROR Zed - cache hit 42 #10
        C: ERROR Zed - cache hit 42 #10
        A: INFO  Lib.Http - Login failed #11
        C: INFO  Lib.Http - Login failed #11
        A: ERROR Apple - timeout after 30s #12
        C: ERROR Apple - timeout after 30s #12
        A: FATAL App.Data - timeout after 30s #13
        C: FATAL App.Data - timeout after 30s #13
        A: ERROR Lib.Http - Login failed #18
        C: ERROR Lib.Http - Login failed #18
        C: DEBUG Lib.Http - Login failed #19
        A: WARN  App.Data.Sql.Pool - cache hit 42 #21
        C: WARN  App.Data.Sql.Pool - cache hit 42 #21
        A: INFO  Apple - timeout after 30s #23
        C: INFO  Apple - timeout after 30s #23
        A: ERROR Lib - timeout after 30s #25
        C: ERROR Lib - timeout after 30s #25
        A: INFO  Lib - cache hit 42 #29
        C: INFO  Lib - cache hit 42 #29
        A: FATAL App.Data - timeout after 30s #31
        C: FATAL App.Data - timeout after 30s #31
        A: ERROR Zed - timeout after 30s #32
        C: ERROR Zed - timeout after 30s #32
        A: INFO  Lib.Http - cache hit 42 #35
        C: INFO  Lib.Http - cache hit 42 #35
        A: INFO  Lib - timeout after 30s #36
        C: INFO  Lib - timeout after 30s #36
        A: FATAL App.Data.Sql.Pool - Login failed #37
        C: FATAL App.Data.Sql.Pool - Login failed #37
        C: DEBUG Apple - cache hit 42 #38
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

case-3:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.LoggerMatchFilter"><loggerToMatch value="App.Data" /></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="B: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="C" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.StringMatchFilter"><stringToMatch value="30" /><acceptOnMatch value="false" /></filter>
        <filter type="log4net.Filter.PropertyFilter"><key value="tenant" /><regexToMatch value="b$" /></filter>
        <filter type="log4net.Filter.StringMatchFilter"><stringToMatch value="fail" /></filter>
        <filter type="log4net.Filter.DenyAllFilter"></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="C: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="F" type="log4net.Appender.ForwardingAppender">
        <filter type="log4net.Filter.LevelRangeFilter"><levelMin value="INFO" /><levelMax value="FATAL" /></filter>
        <appender-ref ref="A" /><appender-ref ref="C" />
      </appender>
      <appender name="Q" type="log4net.Appender.BufferingForwardingAppender">
        <filter type="log4net.Filter.StringMatchFilter"><stringToMatch value="fail" /></filter>
        <filter type="log4net.Filter.PropertyFilter"><key value="tenant" /><regexToMatch value="b$" /></filter>
        <bufferSize value="1" />
        <lossy value="false" />
        <evaluator type="log4net.Core.LevelEvaluator"><threshold value="FATAL" /></evaluator>
        <appender-ref ref="D" />
      </appender>
      <appender name="D" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="D: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="A" /></root>
      <logger name="App.Web"><level value="DEBUG" /><appender-ref ref="A" /></logger>
      <logger name="Apple"><level value="ERROR" /><appender-ref ref="F" /></logger>
      <logger name="Lib.Http" additivity="false"><level value="FATAL" /></logger>
    </log4net>
  steps:
    - {log: {logger: App.Data, level: DEBUG, message: "timeout after 30s #0"}}
    - {log: {logger: App.Web.Auth.Jwt, level: FATAL, message: "cache hit 42 #1", properties: {tenant: ab}}}
    - {log: {logger: App.Data, level: WARN, message: "cache hit 42 #2"}}
    - {log: {logger: Zed, level: INFO, message: "Login failed #3"}}
    - {log: {logger: App, level: FATAL, message: "cache miss #4", properties: {tenant: cc}}}
    - {log: {logger: App.Web.Auth.Jwt, level: INFO, message: "timeout after 30s #5", properties: {tenant: cc}}}
    - {log: {logger: App.Data, level: INFO, message: "cache miss #6"}}
    - {log: {logger: Lib.Http, level: DEBUG, message: "cache miss #7"}}
    - {log: {logger: App.Data.Sql.Pool, level: ERROR, message: "cache miss #8"}}
    - {log: {logger: App.Data, level: ERROR, message: "timeout after 30s #9", properties: {tenant: cc}}}
    - {log: {logger: Lib, level: FATAL, message: "timeout after 30s #10"}}
    - {log: {logger: App, level: INFO, message: "Login failed #11"}}
    - {log: {logger: App.Web, level: WARN, message: "Login failed #12"}}
    - {log: {logger: App.Web.Auth, level: DEBUG, message: "cache miss #13"}}
    - {log: {logger: Apple, level: FATAL, message: "timeout after 30s #14", properties: {tenant: cc}}}
    - {log: {logger: Apple, level: WARN, message: "Login failed #15", properties: {tenant: ab}}}
    - {log: {logger: App, level: DEBUG, message: "Login failed #16"}}
    - {log: {logger: Lib, level: INFO, message: "cache hit 42 #17"}}
    - {log: {logger: App.Data, level: DEBUG, message: "Login failed #18", properties: {tenant: cc}}}
    - {log: {logger: Lib, level: DEBUG, message: "cache hit 42 #19", properties: {tenant: ab}}}
    - {log: {logger: App.Web.Auth.Jwt, level: FATAL, message: "timeout after 30s #20"}}
    - {log: {logger: Lib, level: ERROR, message: "Login failed #21", properties: {tenant: ab}}}
    - {log: {logger: App.Web, level: WARN, message: "cache miss #22"}}
    - {log: {logger: Apple, level: INFO, message: "cache hit 42 #23"}}
    - {log: {logger: App.Web.Auth.Jwt, level: WARN, message: "cache hit 42 #24"}}
    - {log: {logger: App, level: ERROR, message: "cache miss #25"}}
    - {log: {logger: App.Web, level: FATAL, message: "cache hit 42 #26"}}
    - {log: {logger: Apple, level: WARN, message: "Login failed #27", properties: {tenant: ba}}}
    - {log: {logger: Zed, level: FATAL, message: "cache miss #28", properties: {tenant: ab}}}
    - {log: {logger: App.Data.Sql.Pool, level: DEBUG, message: "Login failed #29", properties: {tenant: cc}}}
    - {log: {logger: App.Web.Auth.Jwt, level: WARN, message: "cache miss #30", properties: {tenant: ab}}}
    - {log: {logger: App.Web.Auth.Jwt, level: DEBUG, message: "cache hit 42 #31"}}
    - {log: {logger: Zed, level: DEBUG, message: "timeout after 30s #32", properties: {tenant: cc}}}
    - {log: {logger: Lib, level: INFO, message: "Login failed #33"}}
    - {log: {logger: Zed, level: INFO, message: "Login failed #34"}}
    - {log: {logger: Zed, level: WARN, message: "timeout after 30s #35"}}
    - {log: {logger: App.Web, level: ERROR, message: "cache miss #36", properties: {tenant: ab}}}
    - {log: {logger: App, level: WARN, message: "Login failed #37"}}
    - {log: {logger: App, level: WARN, message: "cache miss #38"}}
    - {log: {logger: Zed, level: WARN, message: "Login failed #39"}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        A: FATAL App.Web.Auth.Jwt - cache hit 42 #1
        A: FATAL App.Web.Auth.Jwt - cache hit 42 #1
        A: WARN  App.Data - cache hit 42 #2
        A: INFO  Zed - Login failed #3
        A: FATAL App - cache miss #4
        A: INFO  App.Web.Auth.Jwt - timeout after 30s #5
        A: INFO  App.Web.Auth.Jwt - timeout after 30s #5
        A: INFO  App.Data - cache miss #6
        A: ERROR App.Data.Sql.Pool - cache miss #8
        A: ERROR App.Data - timeout after 30s #9
        A: FATAL Lib - timeout after 30s #10
        A: INFO  App - Login failed #11
        A: WARN  App.Web - Login failed #12
        A: WARN  App.Web - Login failed #12
        A: DEBUG App.Web.Auth - cache miss #13
        A: DEBUG App.Web.Auth - cache miss #13
        A: FATAL Apple - timeout after 30s #14
        A: FATAL Apple - timeout after 30s #14
        A: INFO  Lib - cache hit 42 #17
        A: FATAL App.Web.Auth.Jwt - timeout after 30s #20
        A: FATAL App.Web.Auth.Jwt - timeout after 30s #20
        A: ERROR Lib - Login failed #21
        A: WARN  App.Web - cache miss #22
        A: WARN  App.Web - cache miss #22
        A: WARN  App.Web.Auth.Jwt - cache hit 42 #24
        A: WARN  App.Web.Auth.Jwt - cache hit 42 #24
        A: ERROR App - cache miss #25
        A: FATAL App.Web - cache hit 42 #26
        A: FATAL App.Web - cache hit 42 #26
        A: FATAL Zed - cache miss #28
        A: WARN  App.Web.Auth.Jwt - cache miss #30
        A: WARN  App.Web.Auth.Jwt - cache miss #30
        A: DEBUG App.Web.Auth.Jwt - cache hit 42 #31
        A: DEBUG App.Web.Auth.Jwt - cache hit 42 #31
        A: INFO  Lib - Login failed #33
        A: INFO  Zed - Login failed #34
        A: WARN  Zed - timeout after 30s #35
        A: ERROR App.Web - cache miss #36
        A: ERROR App.Web - cache miss #36
        A: WARN  App - Login failed #37
        A: WARN  App - cache miss #38
        A: WARN  Zed - Login failed #39

case-4:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.LevelMatchFilter"><levelToMatch value="INFO" /><acceptOnMatch value="false" /></filter>
        <filter type="log4net.Filter.PropertyFilter"><key value="tenant" /><regexToMatch value="b$" /></filter>
        <filter type="log4net.Filter.StringMatchFilter"><stringToMatch value="cache" /><acceptOnMatch value="true" /></filter>
        <filter type="log4net.Filter.DenyAllFilter"></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.PropertyFilter"><key value="tenant" /><regexToMatch value="^a" /><acceptOnMatch value="false" /></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="B: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="C" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.LoggerMatchFilter"><loggerToMatch value="App" /><acceptOnMatch value="true" /></filter>
        <filter type="log4net.Filter.LoggerMatchFilter"><loggerToMatch value="App.Web" /></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="C: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="F" type="log4net.Appender.ForwardingAppender">
        <filter type="log4net.Filter.LoggerMatchFilter"><loggerToMatch value="Lib.Http" /></filter>
        <appender-ref ref="A" /><appender-ref ref="C" />
      </appender>
      <appender name="Q" type="log4net.Appender.BufferingForwardingAppender">
        <filter type="log4net.Filter.PropertyFilter"><key value="tenant" /><regexToMatch value="^a" /></filter>
        <filter type="log4net.Filter.LoggerMatchFilter"><loggerToMatch value="App.Data" /></filter>
        <bufferSize value="5" />
        <lossy value="true" />
        <evaluator type="log4net.Core.LevelEvaluator"><threshold value="ERROR" /></evaluator>
        <appender-ref ref="D" />
      </appender>
      <appender name="D" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="D: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="F" /></root>
      <logger name="App"><level value="WARN" /><appender-ref ref="A" /><appender-ref ref="A" /></logger>
      <logger name="App.Web.Auth" additivity="false"><appender-ref ref="C" /><appender-ref ref="A" /></logger>
      <logger name="App.Data" additivity="false"><appender-ref ref="C" /><appender-ref ref="Q" /></logger>
    </log4net>
  steps:
    - {log: {logger: App.Web.Auth.Jwt, level: DEBUG, message: "cache hit 42 #0"}}
    - {log: {logger: App.Web.Auth, level: ERROR, message: "timeout after 30s #1", properties: {tenant: ab}}}
    - {log: {logger: Lib, level: FATAL, message: "Login failed #2", properties: {tenant: ba}}}
    - {log: {logger: App, level: ERROR, message: "cache hit 42 #3", properties: {tenant: ab}}}
    - {log: {logger: Apple, level: WARN, message: "cache miss #4", properties: {tenant: ab}}}
    - {log: {logger: App, level: ERROR, message: "cache hit 42 #5"}}
    - {log: {logger: Lib, level: WARN, message: "timeout after 30s #6"}}
    - {log: {logger: App.Data.Sql.Pool, level: WARN, message: "cache miss #7"}}
    - {log: {logger: Apple, level: INFO, message: "cache miss #8", properties: {tenant: cc}}}
    - {log: {logger: App.Web.Auth, level: WARN, message: "timeout after 30s #9", properties: {tenant: ba}}}
    - {log: {logger: App, level: FATAL, message: "timeout after 30s #10", properties: {tenant: cc}}}
    - {log: {logger: App.Data.Sql.Pool, level: INFO, message: "Login failed #11", properties: {tenant: ab}}}
    - {log: {logger: Lib, level: DEBUG, message: "timeout after 30s #12"}}
    - {log: {logger: Apple, level: DEBUG, message: "Login failed #13"}}
    - {log: {logger: App.Web.Auth, level: WARN, message: "cache miss #14", properties: {tenant: ba}}}
    - {log: {logger: Lib.Http, level: ERROR, message: "cache miss #15", properties: {tenant: ab}}}
    - {log: {logger: App.Web.Auth, level: ERROR, message: "timeout after 30s #16"}}
    - {log: {logger: Lib, level: FATAL, message: "timeout after 30s #17"}}
    - {log: {logger: App, level: ERROR, message: "cache hit 42 #18"}}
    - {log: {logger: Lib.Http, level: FATAL, message: "cache miss #19"}}
    - {log: {logger: Zed, level: INFO, message: "cache miss #20", properties: {tenant: ab}}}
    - {log: {logger: Lib.Http, level: INFO, message: "cache hit 42 #21", properties: {tenant: ba}}}
    - {log: {logger: Lib.Http, level: ERROR, message: "cache hit 42 #22", properties: {tenant: ba}}}
    - {log: {logger: Apple, level: WARN, message: "timeout after 30s #23"}}
    - {log: {logger: Apple, level: WARN, message: "Login failed #24"}}
    - {log: {logger: App.Web.Auth, level: WARN, message: "timeout after 30s #25", properties: {tenant: ba}}}
    - {log: {logger: Lib.Http, level: ERROR, message: "cache miss #26"}}
    - {log: {logger: App.Data.Sql.Pool, level: FATAL, message: "cache hit 42 #27"}}
    - {log: {logger: App.Web.Auth.Jwt, level: INFO, message: "cache miss #28"}}
    - {log: {logger: App.Data.Sql.Pool, level: DEBUG, message: "Login failed #29", properties: {tenant: ab}}}
    - {log: {logger: Lib.Http, level: INFO, message: "cache miss #30"}}
    - {log: {logger: Zed, level: ERROR, message: "cache hit 42 #31", properties: {tenant: ab}}}
    - {log: {logger: Zed, level: ERROR, message: "cache hit 42 #32", properties: {tenant: ab}}}
    - {log: {logger: App.Web, level: ERROR, message: "Login failed #33", properties: {tenant: ab}}}
    - {log: {logger: Apple, level: ERROR, message: "timeout after 30s #34"}}
    - {log: {logger: Apple, level: WARN, message: "cache hit 42 #35"}}
    - {log: {logger: App.Web.Auth, level: ERROR, message: "cache miss #36"}}
    - {log: {logger: App.Web, level: INFO, message: "cache miss #37"}}
    - {log: {logger: Lib, level: ERROR, message: "cache hit 42 #38"}}
    - {log: {logger: App.Data, level: INFO, message: "cache miss #39"}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        C: ERROR App.Web.Auth - timeout after 30s #1
        A: ERROR App.Web.Auth - timeout after 30s #1
        C: FATAL Lib - Login failed #2
        A: ERROR App - cache hit 42 #3
        A: ERROR App - cache hit 42 #3
        C: ERROR App - cache hit 42 #3
        A: WARN  Apple - cache miss #4
        C: WARN  Apple - cache miss #4
        A: ERROR App - cache hit 42 #5
        A: ERROR App - cache hit 42 #5
        C: ERROR App - cache hit 42 #5
        C: WARN  Lib - timeout after 30s #6
        C: WARN  App.Data.Sql.Pool - cache miss #7
        C: INFO  Apple - cache miss #8
        C: WARN  App.Web.Auth - timeout after 30s #9
        C: FATAL App - timeout after 30s #10
        C: DEBUG Lib - timeout after 30s #12
        C: DEBUG Apple - Login failed #13
        C: WARN  App.Web.Auth - cache miss #14
        A: WARN  App.Web.Auth - cache miss #14
        A: ERROR Lib.Http - cache miss #15
        C: ERROR Lib.Http - cache miss #15
        C: ERROR App.Web.Auth - timeout after 30s #16
        C: FATAL Lib - timeout after 30s #17
        A: ERROR App - cache hit 42 #18
        A: ERROR App - cache hit 42 #18
        C: ERROR App - cache hit 42 #18
        A: FATAL Lib.Http - cache miss #19
        C: FATAL Lib.Http - cache miss #19
        C: INFO  Zed - cache miss #20
        C: INFO  Lib.Http - cache hit 42 #21
        A: ERROR Lib.Http - cache hit 42 #22
        C: ERROR Lib.Http - cache hit 42 #22
        C: WARN  Apple - timeout after 30s #23
        C: WARN  Apple - Login failed #24
        C: WARN  App.Web.Auth - timeout after 30s #25
        A: ERROR Lib.Http - cache miss #26
        C: ERROR Lib.Http - cache miss #26
        C: FATAL App.Data.Sql.Pool - cache hit 42 #27
        D: WARN  App.Data.Sql.Pool - cache miss #7
        D: FATAL App.Data.Sql.Pool - cache hit 42 #27
        C: INFO  Lib.Http - cache miss #30
        A: ERROR Zed - cache hit 42 #31
        C: ERROR Zed - cache hit 42 #31
        A: ERROR Zed - cache hit 42 #32
        C: ERROR Zed - cache hit 42 #32
        A: ERROR App.Web - Login failed #33
        A: ERROR App.Web - Login failed #33
        C: ERROR App.Web - Login failed #33
        C: ERROR Apple - timeout after 30s #34
        A: WARN  Apple - cache hit 42 #35
        C: WARN  Apple - cache hit 42 #35
        C: ERROR App.Web.Auth - cache miss #36
        A: ERROR App.Web.Auth - cache miss #36
        A: ERROR Lib - cache hit 42 #38
        C: ERROR Lib - cache hit 42 #38
    2.0.10-net:
      stdout: |
        C: ERROR App.Web.Auth - timeout after 30s #1
        C: FATAL Lib - Login failed #2
        C: ERROR App - cache hit 42 #3
        C: WARN  Apple - cache miss #4
        C: ERROR App - cache hit 42 #5
        C: WARN  Lib - timeout after 30s #6
        C: WARN  App.Data.Sql.Pool - cache miss #7
        C: INFO  Apple - cache miss #8
        C: WARN  App.Web.Auth - timeout after 30s #9
        C: FATAL App - timeout after 30s #10
        C: DEBUG Lib - timeout after 30s #12
        C: DEBUG Apple - Login failed #13
        C: WARN  App.Web.Auth - cache miss #14
        C: ERROR Lib.Http - cache miss #15
        C: ERROR App.Web.Auth - timeout after 30s #16
        C: FATAL Lib - timeout after 30s #17
        C: ERROR App - cache hit 42 #18
        C: FATAL Lib.Http - cache miss #19
        C: INFO  Zed - cache miss #20
        C: INFO  Lib.Http - cache hit 42 #21
        C: ERROR Lib.Http - cache hit 42 #22
        C: WARN  Apple - timeout after 30s #23
        C: WARN  Apple - Login failed #24
        C: WARN  App.Web.Auth - timeout after 30s #25
        C: ERROR Lib.Http - cache miss #26
        C: FATAL App.Data.Sql.Pool - cache hit 42 #27
        C: INFO  Lib.Http - cache miss #30
        C: ERROR Zed - cache hit 42 #31
        C: ERROR Zed - cache hit 42 #32
        C: ERROR App.Web - Login failed #33
        C: ERROR Apple - timeout after 30s #34
        C: WARN  Apple - cache hit 42 #35
        C: ERROR App.Web.Auth - cache miss #36
        C: ERROR Lib - cache hit 42 #38
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

case-5:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.PropertyFilter"><key value="tenant" /><regexToMatch value="b$" /></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.DenyAllFilter"></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="B: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="C" type="log4net.Appender.ConsoleAppender">
        <threshold value="WARN" />
        <filter type="log4net.Filter.StringMatchFilter"><stringToMatch value="cache" /><acceptOnMatch value="true" /></filter>
        <filter type="log4net.Filter.LoggerMatchFilter"><loggerToMatch value="Apple" /></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="C: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="F" type="log4net.Appender.ForwardingAppender">
        <filter type="log4net.Filter.DenyAllFilter"></filter>
        <appender-ref ref="A" /><appender-ref ref="C" />
      </appender>
      <appender name="Q" type="log4net.Appender.BufferingForwardingAppender">
        <filter type="log4net.Filter.LevelRangeFilter"><levelMin value="WARN" /><levelMax value="WARN" /><acceptOnMatch value="false" /></filter>
        <filter type="log4net.Filter.LevelRangeFilter"><levelMin value="DEBUG" /><levelMax value="FATAL" /></filter>
        <bufferSize value="5" />
        <lossy value="false" />
        <evaluator type="log4net.Core.LevelEvaluator"><threshold value="ERROR" /></evaluator>
        <appender-ref ref="D" />
      </appender>
      <appender name="D" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="D: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="B" /></root>
      <logger name="App"><appender-ref ref="Q" /></logger>
      <logger name="App.Web" additivity="false"><level value="OFF" /></logger>
      <logger name="App.Data"><level value="FATAL" /><appender-ref ref="A" /></logger>
      <logger name="App.Data.Sql.Pool" additivity="false"><level value="INFO" /><appender-ref ref="F" /><appender-ref ref="C" /></logger>
      <logger name="Lib.Http" additivity="false"><level value="WARN" /><appender-ref ref="F" /><appender-ref ref="B" /></logger>
    </log4net>
  steps:
    - {log: {logger: App, level: FATAL, message: "cache miss #0"}}
    - {log: {logger: App.Web.Auth, level: FATAL, message: "timeout after 30s #1", properties: {tenant: ba}}}
    - {log: {logger: Zed, level: FATAL, message: "cache hit 42 #2"}}
    - {log: {logger: App.Web.Auth, level: FATAL, message: "cache miss #3"}}
    - {log: {logger: Apple, level: INFO, message: "cache miss #4", properties: {tenant: cc}}}
    - {log: {logger: App.Web.Auth.Jwt, level: WARN, message: "cache hit 42 #5", properties: {tenant: ba}}}
    - {log: {logger: Zed, level: ERROR, message: "timeout after 30s #6"}}
    - {log: {logger: App.Data, level: WARN, message: "cache hit 42 #7", properties: {tenant: cc}}}
    - {log: {logger: Lib, level: DEBUG, message: "cache hit 42 #8", properties: {tenant: cc}}}
    - {log: {logger: Lib.Http, level: INFO, message: "cache miss #9"}}
    - {log: {logger: App.Data, level: WARN, message: "cache hit 42 #10", properties: {tenant: cc}}}
    - {log: {logger: Lib.Http, level: ERROR, message: "cache miss #11"}}
    - {log: {logger: Lib, level: ERROR, message: "cache miss #12", properties: {tenant: ab}}}
    - {log: {logger: Lib, level: WARN, message: "cache miss #13"}}
    - {log: {logger: Lib.Http, level: DEBUG, message: "cache miss #14"}}
    - {log: {logger: Lib, level: WARN, message: "timeout after 30s #15", properties: {tenant: ab}}}
    - {log: {logger: Lib.Http, level: WARN, message: "Login failed #16"}}
    - {log: {logger: App.Web, level: FATAL, message: "timeout after 30s #17"}}
    - {log: {logger: Apple, level: FATAL, message: "timeout after 30s #18", properties: {tenant: ba}}}
    - {log: {logger: App.Web, level: DEBUG, message: "cache miss #19"}}
    - {log: {logger: App.Web, level: FATAL, message: "timeout after 30s #20"}}
    - {log: {logger: Apple, level: ERROR, message: "Login failed #21", properties: {tenant: cc}}}
    - {log: {logger: App.Web, level: FATAL, message: "cache hit 42 #22"}}
    - {log: {logger: App, level: INFO, message: "Login failed #23"}}
    - {log: {logger: App.Web, level: WARN, message: "cache hit 42 #24", properties: {tenant: ab}}}
    - {log: {logger: App, level: FATAL, message: "cache hit 42 #25"}}
    - {log: {logger: App.Web.Auth.Jwt, level: DEBUG, message: "Login failed #26"}}
    - {log: {logger: App, level: DEBUG, message: "timeout after 30s #27", properties: {tenant: ba}}}
    - {log: {logger: App, level: ERROR, message: "cache hit 42 #28"}}
    - {log: {logger: App.Data.Sql.Pool, level: INFO, message: "Login failed #29"}}
    - {log: {logger: App.Data, level: WARN, message: "cache miss #30", properties: {tenant: cc}}}
    - {log: {logger: Lib.Http, level: INFO, message: "cache hit 42 #31"}}
    - {log: {logger: Zed, level: INFO, message: "cache hit 42 #32"}}
    - {log: {logger: Zed, level: ERROR, message: "Login failed #33", properties: {tenant: ba}}}
    - {log: {logger: App.Web, level: INFO, message: "cache miss #34", properties: {tenant: cc}}}
    - {log: {logger: Lib.Http, level: DEBUG, message: "cache miss #35"}}
    - {log: {logger: App, level: FATAL, message: "cache hit 42 #36", properties: {tenant: ab}}}
    - {log: {logger: App.Data.Sql.Pool, level: WARN, message: "Login failed #37"}}
    - {log: {logger: App.Web.Auth.Jwt, level: FATAL, message: "timeout after 30s #38", properties: {tenant: ab}}}
    - {log: {logger: Apple, level: ERROR, message: "Login failed #39"}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        C: WARN  App.Data.Sql.Pool - Login failed #37

case-6:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.LoggerMatchFilter"><loggerToMatch value="App.Data.Sql.Pool" /></filter>
        <filter type="log4net.Filter.PropertyFilter"><key value="tenant" /><regexToMatch value="^a" /><acceptOnMatch value="false" /></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <threshold value="WARN" />
        <filter type="log4net.Filter.PropertyFilter"><key value="tenant" /><regexToMatch value="b$" /><acceptOnMatch value="false" /></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="B: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="C" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.StringMatchFilter"><stringToMatch value="30" /><acceptOnMatch value="true" /></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="C: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="F" type="log4net.Appender.ForwardingAppender">
        <filter type="log4net.Filter.StringMatchFilter"><stringToMatch value="fail" /></filter>
        <appender-ref ref="A" /><appender-ref ref="C" />
      </appender>
      <appender name="Q" type="log4net.Appender.BufferingForwardingAppender">
        <filter type="log4net.Filter.LevelMatchFilter"><levelToMatch value="ERROR" /><acceptOnMatch value="false" /></filter>
        <filter type="log4net.Filter.StringMatchFilter"><stringToMatch value="fail" /><acceptOnMatch value="true" /></filter>
        <filter type="log4net.Filter.StringMatchFilter"><stringToMatch value="fail" /></filter>
        <filter type="log4net.Filter.DenyAllFilter"></filter>
        <bufferSize value="1" />
        <lossy value="false" />
        <evaluator type="log4net.Core.LevelEvaluator"><threshold value="FATAL" /></evaluator>
        <appender-ref ref="D" />
      </appender>
      <appender name="D" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="D: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="DEBUG" /><appender-ref ref="F" /></root>
      <logger name="App"><level value="WARN" /><appender-ref ref="C" /><appender-ref ref="F" /></logger>
    </log4net>
  steps:
    - {log: {logger: App, level: FATAL, message: "Login failed #0"}}
    - {log: {logger: Lib.Http, level: FATAL, message: "Login failed #1"}}
    - {log: {logger: App.Data.Sql.Pool, level: INFO, message: "timeout after 30s #2", properties: {tenant: ba}}}
    - {log: {logger: Lib, level: FATAL, message: "cache miss #3", properties: {tenant: ab}}}
    - {log: {logger: Lib, level: DEBUG, message: "cache miss #4", properties: {tenant: cc}}}
    - {log: {logger: App.Web.Auth, level: DEBUG, message: "cache hit 42 #5"}}
    - {log: {logger: Apple, level: DEBUG, message: "cache miss #6", properties: {tenant: ba}}}
    - {log: {logger: App.Web.Auth.Jwt, level: ERROR, message: "cache hit 42 #7"}}
    - {log: {logger: App.Data, level: ERROR, message: "timeout after 30s #8", properties: {tenant: ab}}}
    - {log: {logger: Zed, level: ERROR, message: "timeout after 30s #9"}}
    - {log: {logger: App.Web.Auth.Jwt, level: ERROR, message: "cache miss #10", properties: {tenant: cc}}}
    - {log: {logger: Apple, level: DEBUG, message: "Login failed #11"}}
    - {log: {logger: App.Web.Auth.Jwt, level: INFO, message: "Login failed #12"}}
    - {log: {logger: App.Web.Auth, level: DEBUG, message: "Login failed #13"}}
    - {log: {logger: App, level: ERROR, message: "cache hit 42 #14", properties: {tenant: cc}}}
    - {log: {logger: App.Data.Sql.Pool, level: FATAL, message: "cache miss #15"}}
    - {log: {logger: App.Data.Sql.Pool, level: WARN, message: "Login failed #16", properties: {tenant: ab}}}
    - {log: {logger: App.Web.Auth.Jwt, level: WARN, message: "cache hit 42 #17"}}
    - {log: {logger: App, level: ERROR, message: "cache miss #18"}}
    - {log: {logger: App, level: WARN, message: "cache hit 42 #19", properties: {tenant: cc}}}
    - {log: {logger: App.Web, level: WARN, message: "timeout after 30s #20"}}
    - {log: {logger: App.Data, level: WARN, message: "timeout after 30s #21", properties: {tenant: ba}}}
    - {log: {logger: Apple, level: WARN, message: "timeout after 30s #22", properties: {tenant: ab}}}
    - {log: {logger: App.Data, level: FATAL, message: "cache hit 42 #23"}}
    - {log: {logger: App.Web.Auth.Jwt, level: WARN, message: "cache hit 42 #24"}}
    - {log: {logger: App.Data.Sql.Pool, level: WARN, message: "cache hit 42 #25"}}
    - {log: {logger: App.Web.Auth, level: DEBUG, message: "Login failed #26"}}
    - {log: {logger: App.Web, level: DEBUG, message: "timeout after 30s #27"}}
    - {log: {logger: App.Data, level: WARN, message: "timeout after 30s #28"}}
    - {log: {logger: Lib, level: DEBUG, message: "Login failed #29", properties: {tenant: cc}}}
    - {log: {logger: App, level: FATAL, message: "cache hit 42 #30", properties: {tenant: cc}}}
    - {log: {logger: App, level: ERROR, message: "cache miss #31", properties: {tenant: cc}}}
    - {log: {logger: App.Web.Auth.Jwt, level: FATAL, message: "cache miss #32", properties: {tenant: cc}}}
    - {log: {logger: App.Data, level: DEBUG, message: "Login failed #33"}}
    - {log: {logger: Zed, level: DEBUG, message: "timeout after 30s #34"}}
    - {log: {logger: App.Web.Auth, level: DEBUG, message: "Login failed #35"}}
    - {log: {logger: App, level: FATAL, message: "Login failed #36", properties: {tenant: ba}}}
    - {log: {logger: App.Data, level: FATAL, message: "Login failed #37"}}
    - {log: {logger: Lib.Http, level: WARN, message: "cache hit 42 #38"}}
    - {log: {logger: App.Web.Auth, level: DEBUG, message: "cache hit 42 #39", properties: {tenant: cc}}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        C: FATAL App - Login failed #0
        A: FATAL App - Login failed #0
        C: FATAL App - Login failed #0
        A: FATAL App - Login failed #0
        C: FATAL App - Login failed #0
        A: FATAL Lib.Http - Login failed #1
        C: FATAL Lib.Http - Login failed #1
        C: FATAL Lib - cache miss #3
        A: DEBUG Lib - cache miss #4
        C: DEBUG Lib - cache miss #4
        A: DEBUG Apple - cache miss #6
        C: DEBUG Apple - cache miss #6
        C: ERROR App.Web.Auth.Jwt - cache hit 42 #7
        A: ERROR App.Web.Auth.Jwt - cache hit 42 #7
        C: ERROR App.Web.Auth.Jwt - cache hit 42 #7
        A: ERROR App.Web.Auth.Jwt - cache hit 42 #7
        C: ERROR App.Web.Auth.Jwt - cache hit 42 #7
        C: ERROR App.Data - timeout after 30s #8
        C: ERROR App.Data - timeout after 30s #8
        C: ERROR App.Data - timeout after 30s #8
        A: ERROR Zed - timeout after 30s #9
        C: ERROR Zed - timeout after 30s #9
        C: ERROR App.Web.Auth.Jwt - cache miss #10
        A: ERROR App.Web.Auth.Jwt - cache miss #10
        C: ERROR App.Web.Auth.Jwt - cache miss #10
        A: ERROR App.Web.Auth.Jwt - cache miss #10
        C: ERROR App.Web.Auth.Jwt - cache miss #10
        A: DEBUG Apple - Login failed #11
        C: DEBUG Apple - Login failed #11
        C: ERROR App - cache hit 42 #14
        A: ERROR App - cache hit 42 #14
        C: ERROR App - cache hit 42 #14
        A: ERROR App - cache hit 42 #14
        C: ERROR App - cache hit 42 #14
        C: FATAL App.Data.Sql.Pool - cache miss #15
        A: FATAL App.Data.Sql.Pool - cache miss #15
        C: FATAL App.Data.Sql.Pool - cache miss #15
        A: FATAL App.Data.Sql.Pool - cache miss #15
        C: FATAL App.Data.Sql.Pool - cache miss #15
        C: WARN  App.Data.Sql.Pool - Login failed #16
        A: WARN  App.Data.Sql.Pool - Login failed #16
        C: WARN  App.Data.Sql.Pool - Login failed #16
        A: WARN  App.Data.Sql.Pool - Login failed #16
        C: WARN  App.Data.Sql.Pool - Login failed #16
        C: WARN  App.Web.Auth.Jwt - cache hit 42 #17
        A: WARN  App.Web.Auth.Jwt - cache hit 42 #17
        C: WARN  App.Web.Auth.Jwt - cache hit 42 #17
        A: WARN  App.Web.Auth.Jwt - cache hit 42 #17
        C: WARN  App.Web.Auth.Jwt - cache hit 42 #17
        C: ERROR App - cache miss #18
        A: ERROR App - cache miss #18
        C: ERROR App - cache miss #18
        A: ERROR App - cache miss #18
        C: ERROR App - cache miss #18
        C: WARN  App - cache hit 42 #19
        A: WARN  App - cache hit 42 #19
        C: WARN  App - cache hit 42 #19
        A: WARN  App - cache hit 42 #19
        C: WARN  App - cache hit 42 #19
        C: WARN  App.Web - timeout after 30s #20
        A: WARN  App.Web - timeout after 30s #20
        C: WARN  App.Web - timeout after 30s #20
        A: WARN  App.Web - timeout after 30s #20
        C: WARN  App.Web - timeout after 30s #20
        C: WARN  App.Data - timeout after 30s #21
        A: WARN  App.Data - timeout after 30s #21
        C: WARN  App.Data - timeout after 30s #21
        A: WARN  App.Data - timeout after 30s #21
        C: WARN  App.Data - timeout after 30s #21
        C: WARN  Apple - timeout after 30s #22
        C: FATAL App.Data - cache hit 42 #23
        A: FATAL App.Data - cache hit 42 #23
        C: FATAL App.Data - cache hit 42 #23
        A: FATAL App.Data - cache hit 42 #23
        C: FATAL App.Data - cache hit 42 #23
        C: WARN  App.Web.Auth.Jwt - cache hit 42 #24
        A: WARN  App.Web.Auth.Jwt - cache hit 42 #24
        C: WARN  App.Web.Auth.Jwt - cache hit 42 #24
        A: WARN  App.Web.Auth.Jwt - cache hit 42 #24
        C: WARN  App.Web.Auth.Jwt - cache hit 42 #24
        C: WARN  App.Data.Sql.Pool - cache hit 42 #25
        A: WARN  App.Data.Sql.Pool - cache hit 42 #25
        C: WARN  App.Data.Sql.Pool - cache hit 42 #25
        A: WARN  App.Data.Sql.Pool - cache hit 42 #25
        C: WARN  App.Data.Sql.Pool - cache hit 42 #25
        C: WARN  App.Data - timeout after 30s #28
        A: WARN  App.Data - timeout after 30s #28
        C: WARN  App.Data - timeout after 30s #28
        A: WARN  App.Data - timeout after 30s #28
        C: WARN  App.Data - timeout after 30s #28
        A: DEBUG Lib - Login failed #29
        C: DEBUG Lib - Login failed #29
        C: FATAL App - cache hit 42 #30
        A: FATAL App - cache hit 42 #30
        C: FATAL App - cache hit 42 #30
        A: FATAL App - cache hit 42 #30
        C: FATAL App - cache hit 42 #30
        C: ERROR App - cache miss #31
        A: ERROR App - cache miss #31
        C: ERROR App - cache miss #31
        A: ERROR App - cache miss #31
        C: ERROR App - cache miss #31
        C: FATAL App.Web.Auth.Jwt - cache miss #32
        A: FATAL App.Web.Auth.Jwt - cache miss #32
        C: FATAL App.Web.Auth.Jwt - cache miss #32
        A: FATAL App.Web.Auth.Jwt - cache miss #32
        C: FATAL App.Web.Auth.Jwt - cache miss #32
        A: DEBUG Zed - timeout after 30s #34
        C: DEBUG Zed - timeout after 30s #34
        C: FATAL App - Login failed #36
        A: FATAL App - Login failed #36
        C: FATAL App - Login failed #36
        A: FATAL App - Login failed #36
        C: FATAL App - Login failed #36
        C: FATAL App.Data - Login failed #37
        A: FATAL App.Data - Login failed #37
        C: FATAL App.Data - Login failed #37
        A: FATAL App.Data - Login failed #37
        C: FATAL App.Data - Login failed #37
        A: WARN  Lib.Http - cache hit 42 #38
        C: WARN  Lib.Http - cache hit 42 #38
    2.0.10-net:
      stdout: |
        C: FATAL App - Login failed #0
        C: FATAL App - Login failed #0
        C: FATAL App - Login failed #0
        C: FATAL Lib.Http - Login failed #1
        C: FATAL Lib - cache miss #3
        C: DEBUG Lib - cache miss #4
        C: DEBUG Apple - cache miss #6
        C: ERROR App.Web.Auth.Jwt - cache hit 42 #7
        C: ERROR App.Web.Auth.Jwt - cache hit 42 #7
        C: ERROR App.Web.Auth.Jwt - cache hit 42 #7
        C: ERROR App.Data - timeout after 30s #8
        C: ERROR App.Data - timeout after 30s #8
        C: ERROR App.Data - timeout after 30s #8
        C: ERROR Zed - timeout after 30s #9
        C: ERROR App.Web.Auth.Jwt - cache miss #10
        C: ERROR App.Web.Auth.Jwt - cache miss #10
        C: ERROR App.Web.Auth.Jwt - cache miss #10
        C: DEBUG Apple - Login failed #11
        C: ERROR App - cache hit 42 #14
        C: ERROR App - cache hit 42 #14
        C: ERROR App - cache hit 42 #14
        C: FATAL App.Data.Sql.Pool - cache miss #15
        A: FATAL App.Data.Sql.Pool - cache miss #15
        C: FATAL App.Data.Sql.Pool - cache miss #15
        A: FATAL App.Data.Sql.Pool - cache miss #15
        C: FATAL App.Data.Sql.Pool - cache miss #15
        C: WARN  App.Data.Sql.Pool - Login failed #16
        A: WARN  App.Data.Sql.Pool - Login failed #16
        C: WARN  App.Data.Sql.Pool - Login failed #16
        A: WARN  App.Data.Sql.Pool - Login failed #16
        C: WARN  App.Data.Sql.Pool - Login failed #16
        C: WARN  App.Web.Auth.Jwt - cache hit 42 #17
        C: WARN  App.Web.Auth.Jwt - cache hit 42 #17
        C: WARN  App.Web.Auth.Jwt - cache hit 42 #17
        C: ERROR App - cache miss #18
        C: ERROR App - cache miss #18
        C: ERROR App - cache miss #18
        C: WARN  App - cache hit 42 #19
        C: WARN  App - cache hit 42 #19
        C: WARN  App - cache hit 42 #19
        C: WARN  App.Web - timeout after 30s #20
        C: WARN  App.Web - timeout after 30s #20
        C: WARN  App.Web - timeout after 30s #20
        C: WARN  App.Data - timeout after 30s #21
        C: WARN  App.Data - timeout after 30s #21
        C: WARN  App.Data - timeout after 30s #21
        C: WARN  Apple - timeout after 30s #22
        C: FATAL App.Data - cache hit 42 #23
        C: FATAL App.Data - cache hit 42 #23
        C: FATAL App.Data - cache hit 42 #23
        C: WARN  App.Web.Auth.Jwt - cache hit 42 #24
        C: WARN  App.Web.Auth.Jwt - cache hit 42 #24
        C: WARN  App.Web.Auth.Jwt - cache hit 42 #24
        C: WARN  App.Data.Sql.Pool - cache hit 42 #25
        A: WARN  App.Data.Sql.Pool - cache hit 42 #25
        C: WARN  App.Data.Sql.Pool - cache hit 42 #25
        A: WARN  App.Data.Sql.Pool - cache hit 42 #25
        C: WARN  App.Data.Sql.Pool - cache hit 42 #25
        C: WARN  App.Data - timeout after 30s #28
        C: WARN  App.Data - timeout after 30s #28
        C: WARN  App.Data - timeout after 30s #28
        C: DEBUG Lib - Login failed #29
        C: FATAL App - cache hit 42 #30
        C: FATAL App - cache hit 42 #30
        C: FATAL App - cache hit 42 #30
        C: ERROR App - cache miss #31
        C: ERROR App - cache miss #31
        C: ERROR App - cache miss #31
        C: FATAL App.Web.Auth.Jwt - cache miss #32
        C: FATAL App.Web.Auth.Jwt - cache miss #32
        C: FATAL App.Web.Auth.Jwt - cache miss #32
        C: DEBUG Zed - timeout after 30s #34
        C: FATAL App - Login failed #36
        C: FATAL App - Login failed #36
        C: FATAL App - Login failed #36
        C: FATAL App.Data - Login failed #37
        C: FATAL App.Data - Login failed #37
        C: FATAL App.Data - Login failed #37
        C: WARN  Lib.Http - cache hit 42 #38
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

case-7:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <threshold value="WARN" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <threshold value="DEBUG" />
        <filter type="log4net.Filter.LoggerMatchFilter"><loggerToMatch value="App.Data" /><acceptOnMatch value="false" /></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="B: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="C" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.StringMatchFilter"><stringToMatch value="cache" /><acceptOnMatch value="true" /></filter>
        <filter type="log4net.Filter.LevelRangeFilter"><levelMin value="WARN" /><levelMax value="WARN" /></filter>
        <filter type="log4net.Filter.DenyAllFilter"></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="C: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="F" type="log4net.Appender.ForwardingAppender">
        <filter type="log4net.Filter.StringMatchFilter"><stringToMatch value="cache" /></filter>
        <filter type="log4net.Filter.LoggerMatchFilter"><loggerToMatch value="Apple" /></filter>
        <appender-ref ref="A" /><appender-ref ref="C" />
      </appender>
      <appender name="Q" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="1" />
        <lossy value="false" />
        <evaluator type="log4net.Core.LevelEvaluator"><threshold value="FATAL" /></evaluator>
        <appender-ref ref="D" />
      </appender>
      <appender name="D" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="D: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="B" /><appender-ref ref="A" /></root>
      <logger name="App"><level value="FATAL" /><appender-ref ref="F" /></logger>
      <logger name="App.Web"><appender-ref ref="A" /><appender-ref ref="A" /></logger>
      <logger name="Apple" additivity="false"><level value="FATAL" /></logger>
      <logger name="Lib"><level value="ERROR" /><appender-ref ref="B" /><appender-ref ref="C" /></logger>
    </log4net>
  steps:
    - {log: {logger: App.Data, level: FATAL, message: "cache miss #0"}}
    - {log: {logger: App.Data.Sql.Pool, level: WARN, message: "cache hit 42 #1"}}
    - {log: {logger: Apple, level: FATAL, message: "cache miss #2", properties: {tenant: ab}}}
    - {log: {logger: Apple, level: WARN, message: "cache hit 42 #3"}}
    - {log: {logger: Lib, level: INFO, message: "timeout after 30s #4", properties: {tenant: ab}}}
    - {log: {logger: App.Web, level: DEBUG, message: "timeout after 30s #5"}}
    - {log: {logger: App.Web.Auth, level: DEBUG, message: "timeout after 30s #6"}}
    - {log: {logger: App.Data.Sql.Pool, level: INFO, message: "cache hit 42 #7"}}
    - {log: {logger: App, level: INFO, message: "cache miss #8", properties: {tenant: ab}}}
    - {log: {logger: App.Web.Auth.Jwt, level: INFO, message: "cache miss #9"}}
    - {log: {logger: App.Web, level: ERROR, message: "Login failed #10", properties: {tenant: ba}}}
    - {log: {logger: App.Data.Sql.Pool, level: DEBUG, message: "timeout after 30s #11"}}
    - {log: {logger: App.Web.Auth, level: INFO, message: "cache hit 42 #12", properties: {tenant: ba}}}
    - {log: {logger: App, level: INFO, message: "cache miss #13"}}
    - {log: {logger: App.Web, level: FATAL, message: "cache miss #14"}}
    - {log: {logger: App.Web, level: INFO, message: "timeout after 30s #15", properties: {tenant: cc}}}
    - {log: {logger: Lib, level: DEBUG, message: "timeout after 30s #16", properties: {tenant: ba}}}
    - {log: {logger: Lib, level: FATAL, message: "cache miss #17"}}
    - {log: {logger: App, level: ERROR, message: "cache hit 42 #18"}}
    - {log: {logger: Lib.Http, level: ERROR, message: "cache hit 42 #19", properties: {tenant: cc}}}
    - {log: {logger: Lib.Http, level: DEBUG, message: "cache hit 42 #20", properties: {tenant: ab}}}
    - {log: {logger: Zed, level: WARN, message: "timeout after 30s #21", properties: {tenant: ab}}}
    - {log: {logger: Zed, level: FATAL, message: "cache hit 42 #22"}}
    - {log: {logger: App.Web, level: INFO, message: "cache miss #23", properties: {tenant: cc}}}
    - {log: {logger: App.Web.Auth.Jwt, level: DEBUG, message: "cache hit 42 #24", properties: {tenant: ba}}}
    - {log: {logger: App.Web, level: INFO, message: "Login failed #25", properties: {tenant: ba}}}
    - {log: {logger: App.Data, level: DEBUG, message: "cache miss #26"}}
    - {log: {logger: App.Data, level: INFO, message: "Login failed #27", properties: {tenant: cc}}}
    - {log: {logger: App.Web, level: INFO, message: "cache miss #28", properties: {tenant: cc}}}
    - {log: {logger: App.Data, level: FATAL, message: "cache miss #29"}}
    - {log: {logger: App.Web, level: DEBUG, message: "cache miss #30"}}
    - {log: {logger: App.Web, level: DEBUG, message: "timeout after 30s #31"}}
    - {log: {logger: App, level: INFO, message: "Login failed #32"}}
    - {log: {logger: App.Web.Auth.Jwt, level: ERROR, message: "timeout after 30s #33"}}
    - {log: {logger: App.Data, level: FATAL, message: "cache miss #34", properties: {tenant: ba}}}
    - {log: {logger: App.Web.Auth.Jwt, level: WARN, message: "cache hit 42 #35"}}
    - {log: {logger: App.Data, level: WARN, message: "cache hit 42 #36", properties: {tenant: ab}}}
    - {log: {logger: App.Web.Auth, level: DEBUG, message: "cache hit 42 #37"}}
    - {log: {logger: App.Data, level: FATAL, message: "cache miss #38"}}
    - {log: {logger: Lib, level: INFO, message: "Login failed #39"}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        A: FATAL App.Data - cache miss #0
        C: FATAL App.Data - cache miss #0
        A: FATAL App.Data - cache miss #0
        A: FATAL App.Web - cache miss #14
        A: FATAL App.Web - cache miss #14
        C: FATAL App.Web - cache miss #14
        B: FATAL App.Web - cache miss #14
        A: FATAL App.Web - cache miss #14
        B: FATAL Lib - cache miss #17
        C: FATAL Lib - cache miss #17
        B: FATAL Lib - cache miss #17
        A: FATAL Lib - cache miss #17
        B: ERROR Lib.Http - cache hit 42 #19
        C: ERROR Lib.Http - cache hit 42 #19
        B: ERROR Lib.Http - cache hit 42 #19
        A: ERROR Lib.Http - cache hit 42 #19
        B: WARN  Zed - timeout after 30s #21
        A: WARN  Zed - timeout after 30s #21
        B: FATAL Zed - cache hit 42 #22
        A: FATAL Zed - cache hit 42 #22
        A: FATAL App.Data - cache miss #29
        C: FATAL App.Data - cache miss #29
        A: FATAL App.Data - cache miss #29
        A: FATAL App.Data - cache miss #34
        C: FATAL App.Data - cache miss #34
        A: FATAL App.Data - cache miss #34
        A: FATAL App.Data - cache miss #38
        C: FATAL App.Data - cache miss #38
        A: FATAL App.Data - cache miss #38

case-8:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <threshold value="ERROR" />
        <filter type="log4net.Filter.LevelRangeFilter"><levelMin value="DEBUG" /><levelMax value="FATAL" /><acceptOnMatch value="false" /></filter>
        <filter type="log4net.Filter.LevelMatchFilter"><levelToMatch value="ERROR" /><acceptOnMatch value="false" /></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="B: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="C" type="log4net.Appender.ConsoleAppender">
        <threshold value="FATAL" />
        <filter type="log4net.Filter.LevelMatchFilter"><levelToMatch value="WARN" /></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="C: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="F" type="log4net.Appender.ForwardingAppender">
        <filter type="log4net.Filter.PropertyFilter"><key value="tenant" /><regexToMatch value="^a" /><acceptOnMatch value="false" /></filter>
        <filter type="log4net.Filter.LoggerMatchFilter"><loggerToMatch value="App.Web" /></filter>
        <filter type="log4net.Filter.LevelMatchFilter"><levelToMatch value="WARN" /></filter>
        <appender-ref ref="A" /><appender-ref ref="C" />
      </appender>
      <appender name="Q" type="log4net.Appender.BufferingForwardingAppender">
        <filter type="log4net.Filter.StringMatchFilter"><stringToMatch value="30" /></filter>
        <bufferSize value="5" />
        <lossy value="true" />
        <evaluator type="log4net.Core.LevelEvaluator"><threshold value="ERROR" /></evaluator>
        <appender-ref ref="D" />
      </appender>
      <appender name="D" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="D: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="INFO" /><appender-ref ref="F" /><appender-ref ref="B" /><appender-ref ref="A" /></root>
      <logger name="Apple" additivity="false"><appender-ref ref="Q" /></logger>
    </log4net>
  steps:
    - {log: {logger: Lib, level: DEBUG, message: "cache hit 42 #0"}}
    - {log: {logger: App.Data.Sql.Pool, level: DEBUG, message: "Login failed #1", properties: {tenant: cc}}}
    - {log: {logger: App, level: ERROR, message: "cache hit 42 #2", properties: {tenant: cc}}}
    - {log: {logger: App.Data.Sql.Pool, level: ERROR, message: "cache miss #3"}}
    - {log: {logger: App.Data.Sql.Pool, level: FATAL, message: "cache miss #4", properties: {tenant: cc}}}
    - {log: {logger: App, level: ERROR, message: "Login failed #5", properties: {tenant: cc}}}
    - {log: {logger: Apple, level: ERROR, message: "cache hit 42 #6", properties: {tenant: cc}}}
    - {log: {logger: Lib.Http, level: DEBUG, message: "cache hit 42 #7", properties: {tenant: ab}}}
    - {log: {logger: Zed, level: DEBUG, message: "Login failed #8", properties: {tenant: ba}}}
    - {log: {logger: App.Web.Auth.Jwt, level: DEBUG, message: "timeout after 30s #9", properties: {tenant: ab}}}
    - {log: {logger: App.Web.Auth.Jwt, level: DEBUG, message: "cache miss #10"}}
    - {log: {logger: App.Web, level: FATAL, message: "Login failed #11"}}
    - {log: {logger: App, level: INFO, message: "Login failed #12"}}
    - {log: {logger: Lib.Http, level: INFO, message: "Login failed #13"}}
    - {log: {logger: App.Web.Auth, level: WARN, message: "timeout after 30s #14"}}
    - {log: {logger: App, level: ERROR, message: "cache miss #15", properties: {tenant: cc}}}
    - {log: {logger: Lib.Http, level: DEBUG, message: "cache miss #16", properties: {tenant: ab}}}
    - {log: {logger: App.Data.Sql.Pool, level: DEBUG, message: "cache miss #17"}}
    - {log: {logger: App.Data, level: DEBUG, message: "cache miss #18"}}
    - {log: {logger: Apple, level: FATAL, message: "cache hit 42 #19"}}
    - {log: {logger: Zed, level: ERROR, message: "cache miss #20"}}
    - {log: {logger: App.Data.Sql.Pool, level: WARN, message: "Login failed #21"}}
    - {log: {logger: App.Web.Auth, level: WARN, message: "cache hit 42 #22"}}
    - {log: {logger: Lib, level: ERROR, message: "timeout after 30s #23", properties: {tenant: ba}}}
    - {log: {logger: App.Data.Sql.Pool, level: WARN, message: "Login failed #24", properties: {tenant: ab}}}
    - {log: {logger: Zed, level: FATAL, message: "Login failed #25", properties: {tenant: ba}}}
    - {log: {logger: App.Data.Sql.Pool, level: ERROR, message: "cache miss #26", properties: {tenant: ba}}}
    - {log: {logger: Lib.Http, level: DEBUG, message: "timeout after 30s #27", properties: {tenant: cc}}}
    - {log: {logger: Lib.Http, level: ERROR, message: "timeout after 30s #28", properties: {tenant: cc}}}
    - {log: {logger: Lib.Http, level: INFO, message: "timeout after 30s #29", properties: {tenant: ab}}}
    - {log: {logger: App.Data.Sql.Pool, level: WARN, message: "timeout after 30s #30"}}
    - {log: {logger: Lib, level: ERROR, message: "cache miss #31"}}
    - {log: {logger: Lib, level: WARN, message: "Login failed #32"}}
    - {log: {logger: Apple, level: DEBUG, message: "cache miss #33"}}
    - {log: {logger: Zed, level: DEBUG, message: "cache miss #34", properties: {tenant: cc}}}
    - {log: {logger: Zed, level: DEBUG, message: "cache hit 42 #35"}}
    - {log: {logger: Lib, level: INFO, message: "Login failed #36", properties: {tenant: cc}}}
    - {log: {logger: App.Web, level: ERROR, message: "cache miss #37", properties: {tenant: ab}}}
    - {log: {logger: Zed, level: WARN, message: "Login failed #38"}}
    - {log: {logger: App.Web, level: INFO, message: "timeout after 30s #39"}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        B: ERROR App - cache hit 42 #2
        B: ERROR App.Data.Sql.Pool - cache miss #3
        A: FATAL App.Data.Sql.Pool - cache miss #4
        C: FATAL App.Data.Sql.Pool - cache miss #4
        B: FATAL App.Data.Sql.Pool - cache miss #4
        A: FATAL App.Data.Sql.Pool - cache miss #4
        B: ERROR App - Login failed #5
        D: ERROR Apple - cache hit 42 #6
        A: FATAL App.Web - Login failed #11
        C: FATAL App.Web - Login failed #11
        B: FATAL App.Web - Login failed #11
        A: FATAL App.Web - Login failed #11
        B: INFO  App - Login failed #12
        B: INFO  Lib.Http - Login failed #13
        B: WARN  App.Web.Auth - timeout after 30s #14
        B: ERROR App - cache miss #15
        D: FATAL Apple - cache hit 42 #19
        B: ERROR Zed - cache miss #20
        B: WARN  App.Data.Sql.Pool - Login failed #21
        B: WARN  App.Web.Auth - cache hit 42 #22
        B: ERROR Lib - timeout after 30s #23
        B: WARN  App.Data.Sql.Pool - Login failed #24
        A: FATAL Zed - Login failed #25
        C: FATAL Zed - Login failed #25
        B: FATAL Zed - Login failed #25
        A: FATAL Zed - Login failed #25
        B: ERROR App.Data.Sql.Pool - cache miss #26
        B: ERROR Lib.Http - timeout after 30s #28
        B: INFO  Lib.Http - timeout after 30s #29
        B: WARN  App.Data.Sql.Pool - timeout after 30s #30
        B: ERROR Lib - cache miss #31
        B: WARN  Lib - Login failed #32
        B: INFO  Lib - Login failed #36
        B: ERROR App.Web - cache miss #37
        B: WARN  Zed - Login failed #38
        B: INFO  App.Web - timeout after 30s #39
    2.0.10-net:
      stdout: |
        B: ERROR App - cache hit 42 #2
        B: ERROR App.Data.Sql.Pool - cache miss #3
        B: FATAL App.Data.Sql.Pool - cache miss #4
        A: FATAL App.Data.Sql.Pool - cache miss #4
        B: ERROR App - Login failed #5
        B: FATAL App.Web - Login failed #11
        A: FATAL App.Web - Login failed #11
        B: INFO  App - Login failed #12
        B: INFO  Lib.Http - Login failed #13
        B: WARN  App.Web.Auth - timeout after 30s #14
        B: ERROR App - cache miss #15
        B: ERROR Zed - cache miss #20
        B: WARN  App.Data.Sql.Pool - Login failed #21
        B: WARN  App.Web.Auth - cache hit 42 #22
        B: ERROR Lib - timeout after 30s #23
        B: WARN  App.Data.Sql.Pool - Login failed #24
        B: FATAL Zed - Login failed #25
        A: FATAL Zed - Login failed #25
        B: ERROR App.Data.Sql.Pool - cache miss #26
        B: ERROR Lib.Http - timeout after 30s #28
        B: INFO  Lib.Http - timeout after 30s #29
        B: WARN  App.Data.Sql.Pool - timeout after 30s #30
        B: ERROR Lib - cache miss #31
        B: WARN  Lib - Login failed #32
        B: INFO  Lib - Login failed #36
        B: ERROR App.Web - cache miss #37
        B: WARN  Zed - Login failed #38
        B: INFO  App.Web - timeout after 30s #39
      errors:
        - "[ForwardingAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

case-9:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.LevelMatchFilter"><levelToMatch value="WARN" /></filter>
        <filter type="log4net.Filter.LoggerMatchFilter"><loggerToMatch value="Apple" /></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="A: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <threshold value="FATAL" />
        <filter type="log4net.Filter.StringMatchFilter"><stringToMatch value="fail" /></filter>
        <filter type="log4net.Filter.DenyAllFilter"></filter>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="B: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="C" type="log4net.Appender.ConsoleAppender">
        <threshold value="ERROR" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="C: %-5level %logger - %message%newline" /></layout>
      </appender>
      <appender name="F" type="log4net.Appender.ForwardingAppender">
        <threshold value="WARN" />
        <filter type="log4net.Filter.StringMatchFilter"><stringToMatch value="cache" /><acceptOnMatch value="true" /></filter>
        <appender-ref ref="A" /><appender-ref ref="C" />
      </appender>
      <appender name="Q" type="log4net.Appender.BufferingForwardingAppender">
        <filter type="log4net.Filter.LoggerMatchFilter"><loggerToMatch value="App.Web.Auth" /></filter>
        <filter type="log4net.Filter.StringMatchFilter"><stringToMatch value="cache" /><acceptOnMatch value="true" /></filter>
        <filter type="log4net.Filter.PropertyFilter"><key value="tenant" /><regexToMatch value="^a" /><acceptOnMatch value="false" /></filter>
        <bufferSize value="2" />
        <lossy value="false" />
        <evaluator type="log4net.Core.LevelEvaluator"><threshold value="FATAL" /></evaluator>
        <appender-ref ref="D" />
      </appender>
      <appender name="D" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="D: %-5level %logger - %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="B" /><appender-ref ref="C" /></root>
      <logger name="App.Web" additivity="false"><level value="WARN" /><appender-ref ref="A" /><appender-ref ref="C" /></logger>
      <logger name="Lib"><appender-ref ref="B" /></logger>
    </log4net>
  steps:
    - {log: {logger: App.Web.Auth.Jwt, level: FATAL, message: "timeout after 30s #0"}}
    - {log: {logger: Lib, level: ERROR, message: "timeout after 30s #1"}}
    - {log: {logger: App.Web.Auth.Jwt, level: ERROR, message: "cache miss #2"}}
    - {log: {logger: Lib, level: WARN, message: "cache miss #3"}}
    - {log: {logger: App.Web.Auth, level: DEBUG, message: "cache miss #4", properties: {tenant: cc}}}
    - {log: {logger: Apple, level: WARN, message: "cache miss #5"}}
    - {log: {logger: App.Web.Auth.Jwt, level: INFO, message: "Login failed #6", properties: {tenant: ab}}}
    - {log: {logger: App.Web, level: FATAL, message: "cache hit 42 #7", properties: {tenant: ba}}}
    - {log: {logger: App, level: WARN, message: "cache hit 42 #8"}}
    - {log: {logger: Apple, level: FATAL, message: "cache hit 42 #9"}}
    - {log: {logger: Lib.Http, level: INFO, message: "Login failed #10", properties: {tenant: ab}}}
    - {log: {logger: App.Data.Sql.Pool, level: WARN, message: "timeout after 30s #11", properties: {tenant: cc}}}
    - {log: {logger: App.Data, level: INFO, message: "timeout after 30s #12"}}
    - {log: {logger: App.Web, level: INFO, message: "cache hit 42 #13", properties: {tenant: cc}}}
    - {log: {logger: App, level: WARN, message: "cache miss #14"}}
    - {log: {logger: App.Web.Auth.Jwt, level: FATAL, message: "Login failed #15", properties: {tenant: ab}}}
    - {log: {logger: App.Data, level: FATAL, message: "cache hit 42 #16"}}
    - {log: {logger: App.Data, level: DEBUG, message: "cache hit 42 #17", properties: {tenant: ab}}}
    - {log: {logger: Apple, level: FATAL, message: "cache hit 42 #18"}}
    - {log: {logger: Apple, level: DEBUG, message: "cache miss #19"}}
    - {log: {logger: Apple, level: WARN, message: "cache hit 42 #20"}}
    - {log: {logger: App.Data.Sql.Pool, level: INFO, message: "cache miss #21", properties: {tenant: cc}}}
    - {log: {logger: App.Data, level: DEBUG, message: "cache hit 42 #22", properties: {tenant: ba}}}
    - {log: {logger: Apple, level: WARN, message: "cache hit 42 #23"}}
    - {log: {logger: App.Web.Auth, level: DEBUG, message: "timeout after 30s #24"}}
    - {log: {logger: App.Web.Auth.Jwt, level: INFO, message: "cache hit 42 #25"}}
    - {log: {logger: App.Data.Sql.Pool, level: DEBUG, message: "Login failed #26", properties: {tenant: cc}}}
    - {log: {logger: App.Data, level: INFO, message: "Login failed #27", properties: {tenant: ba}}}
    - {log: {logger: App.Data, level: INFO, message: "timeout after 30s #28"}}
    - {log: {logger: Lib, level: DEBUG, message: "timeout after 30s #29"}}
    - {log: {logger: Apple, level: WARN, message: "timeout after 30s #30", properties: {tenant: ab}}}
    - {log: {logger: Apple, level: ERROR, message: "timeout after 30s #31"}}
    - {log: {logger: Zed, level: DEBUG, message: "timeout after 30s #32", properties: {tenant: cc}}}
    - {log: {logger: App.Web.Auth.Jwt, level: INFO, message: "timeout after 30s #33"}}
    - {log: {logger: Apple, level: WARN, message: "cache hit 42 #34"}}
    - {log: {logger: App, level: INFO, message: "cache miss #35"}}
    - {log: {logger: Zed, level: FATAL, message: "cache hit 42 #36"}}
    - {log: {logger: App.Data.Sql.Pool, level: DEBUG, message: "cache miss #37"}}
    - {log: {logger: App.Data.Sql.Pool, level: DEBUG, message: "Login failed #38"}}
    - {log: {logger: Lib, level: WARN, message: "cache hit 42 #39", properties: {tenant: cc}}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        A: FATAL App.Web.Auth.Jwt - timeout after 30s #0
        C: FATAL App.Web.Auth.Jwt - timeout after 30s #0
        C: ERROR Lib - timeout after 30s #1
        A: ERROR App.Web.Auth.Jwt - cache miss #2
        C: ERROR App.Web.Auth.Jwt - cache miss #2
        A: FATAL App.Web - cache hit 42 #7
        C: FATAL App.Web - cache hit 42 #7
        C: FATAL Apple - cache hit 42 #9
        A: FATAL App.Web.Auth.Jwt - Login failed #15
        C: FATAL App.Web.Auth.Jwt - Login failed #15
        C: FATAL App.Data - cache hit 42 #16
        C: FATAL Apple - cache hit 42 #18
        C: ERROR Apple - timeout after 30s #31
        C: FATAL Zed - cache hit 42 #36
