numbers-past-a-thousand:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.StringMatchFilter"><regexToMatch value="(999|000|001|042)!" /></filter>
        <filter type="log4net.Filter.DenyAllFilter" />
        <layout type="log4net.Layout.PatternLayout" value="%m " />
      </appender>
      <root><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: "a{n}!"}, repeat: 11001}
    - {log: {logger: Shop, level: INFO, message: "{n}!"}, repeat: 2001}
    - {log: {logger: Shop, level: INFO, message: "{n}/{n}!"}, repeat: 1001}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: "a999! a1000! a1001! a1042! a1999! a2000! a2001! a2042! a2999! a3000! a3001! a3042! a3999! a4000! a4001! a4042! a4999! a5000! a5001! a5042! a5999! a6000! a6001! a6042! a6999! a7000! a7001! a7042! a7999! a8000! a8001! a8042! a8999! a9000! a9001! a9042! a9999! a10000! a10001! a10042! a10999! a11000! a11001! 999! 1000! 1001! 1042! 1999! 2000! 2001! 999/999! 1000/1000! 1001/1001! "
