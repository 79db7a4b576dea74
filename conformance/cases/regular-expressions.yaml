inline-options:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.StringMatchFilter"><regexToMatch value="(?i)order(?-i) ID" /></filter>
        <filter type="log4net.Filter.DenyAllFilter" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: ORDER ID}}
    - {log: {logger: Shop.Api, level: INFO, message: order id}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        ORDER ID

free-spacing:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.StringMatchFilter"><regexToMatch value="(?x) a \  b # note" /></filter>
        <filter type="log4net.Filter.DenyAllFilter" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: a b}}
    - {log: {logger: Shop.Api, level: INFO, message: ab}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        a b

dollar-before-the-last-line-end:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.StringMatchFilter"><regexToMatch value="end$" /></filter>
        <filter type="log4net.Filter.DenyAllFilter" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: end}}
    - {log: {logger: Shop.Api, level: INFO, message: "end\n"}}
    - {log: {logger: Shop.Api, level: INFO, message: "end\r\n"}}
    - {log: {logger: Shop.Api, level: INFO, message: "end\nmore"}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: "end\nend\n\n"

text-anchors:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.StringMatchFilter"><regexToMatch value="\Aa.*\z|^b\Z" /></filter>
        <filter type="log4net.Filter.DenyAllFilter" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: ab}}
    - {log: {logger: Shop.Api, level: INFO, message: "ab\n"}}
    - {log: {logger: Shop.Api, level: INFO, message: "b\n"}}
    - {log: {logger: Shop.Api, level: INFO, message: "x\nb"}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: "ab\nb\n\n"

classes-are-unicode:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.StringMatchFilter"><regexToMatch value="^\w+\s\d$" /></filter>
        <filter type="log4net.Filter.DenyAllFilter" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: café ٣}}
    - {log: {logger: Shop.Api, level: INFO, message: "a\u00a01"}}
    - {log: {logger: Shop.Api, level: INFO, message: a-b 1}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: "café ٣\na\u00a01\n"

word-boundary-is-unicode:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.StringMatchFilter"><regexToMatch value="\bé" /></filter>
        <filter type="log4net.Filter.DenyAllFilter" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: café}}
    - {log: {logger: Shop.Api, level: INFO, message: à é}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        à é

dot-takes-a-carriage-return:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.StringMatchFilter"><regexToMatch value="^a.b$" /></filter>
        <filter type="log4net.Filter.DenyAllFilter" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: "a\rb"}}
    - {log: {logger: Shop.Api, level: INFO, message: "a\nb"}}
    - {log: {logger: Shop.Api, level: INFO, message: "a\u2028b"}}
    - {log: {logger: Shop.Api, level: INFO, message: a😀b}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: "a\rb\na\u2028b\n"

class-subtraction:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.StringMatchFilter"><regexToMatch value="^[a-z-[aeiou]]+$" /></filter>
        <filter type="log4net.Filter.DenyAllFilter" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: xyz}}
    - {log: {logger: Shop.Api, level: INFO, message: xaz}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        xyz

named-groups:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.StringMatchFilter"><regexToMatch value="(?&lt;a>x)(?'b'y)\k&lt;b>\k'a'" /></filter>
        <filter type="log4net.Filter.DenyAllFilter" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: xyyx}}
    - {log: {logger: Shop.Api, level: INFO, message: xyxy}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        xyyx

atomic-group:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.StringMatchFilter"><regexToMatch value="(?>a+)ab|(?>c+)d" /></filter>
        <filter type="log4net.Filter.DenyAllFilter" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: aaab}}
    - {log: {logger: Shop.Api, level: INFO, message: ccd}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        ccd

look-behind:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.StringMatchFilter"><regexToMatch value="(?&lt;!no )stock" /></filter>
        <filter type="log4net.Filter.DenyAllFilter" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: no stock}}
    - {log: {logger: Shop.Api, level: INFO, message: in stock}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        in stock

categories:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.StringMatchFilter"><regexToMatch value="^\p{Lu}\P{L}" /></filter>
        <filter type="log4net.Filter.DenyAllFilter" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: É1}}
    - {log: {logger: Shop.Api, level: INFO, message: é1}}
    - {log: {logger: Shop.Api, level: INFO, message: ÉÉ}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        É1

literal-braces-and-brackets:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.StringMatchFilter"><regexToMatch value="a{,2}[]x]" /></filter>
        <filter type="log4net.Filter.DenyAllFilter" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: "a{,2}]"}}
    - {log: {logger: Shop.Api, level: INFO, message: "aa]"}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        a{,2}]

invalid-expression:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.StringMatchFilter"><regexToMatch value="(a" /></filter>
        <filter type="log4net.Filter.DenyAllFilter" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: a}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      errors:
        - Could not create Appender [A] of type [log4net.Appender.ConsoleAppender]. Reported error follows. (ArgumentException)

unknown-escape:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.StringMatchFilter"><regexToMatch value="\q" /></filter>
        <filter type="log4net.Filter.DenyAllFilter" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: q}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      errors:
        - Could not create Appender [A] of type [log4net.Appender.ConsoleAppender]. Reported error follows. (ArgumentException)

match-timeout-settings:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.StringMatchFilter"><regexToMatch value="a" /><matchTimeoutMillis value="0" /><timeoutDecision value="Deny" /></filter>
        <filter type="log4net.Filter.DenyAllFilter" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: a}}
    - {log: {logger: Shop.Api, level: INFO, message: b}}
  expected:
    2.0.0..3.1.0-netfx 2.0.8..3.1.0-net:
      stdout: |
        a
      errors:
        - "XmlHierarchyConfigurator: Cannot find Property [matchTimeoutMillis] to set object on [log4net.Filter.StringMatchFilter]"
    3.5.0..3.6.0-netfx 3.5.0..3.6.0-net:
      errors: []
