nearest-context-wins:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%property{k}%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /></root>
    </log4net>
  host: {properties: {k: host}}
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x}}
    - {log: {logger: Shop.Api, level: INFO, message: x, globalProperties: {k: global}}}
    - {log: {logger: Shop.Api, level: INFO, message: x, globalProperties: {k: global}, properties: {k: thread}}}
    - {log: {logger: Shop.Api, level: INFO, message: x, properties: {k: thread}, logicalProperties: {k: logical}}}
    - {log: {logger: Shop.Api, level: INFO, message: x}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        host
        global
        thread
        logical
        host
    2.0.10-net:
      stdout: ""
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

property-names-keep-case:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%property{User}|%X{user}|%mdc{user}|%P{__proto__}|%properties{constructor}%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x, properties: {user: ada, constructor: c}}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        (null)|ada|ada|(null)|c
    2.0.10-net:
      stdout: ""
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

named-stacks:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%property{op}|%ndc|%property{NDC}%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x, stacks: {op: [a, b, c]}}}
    - {log: {logger: Shop.Api, level: INFO, message: x, logicalStacks: {op: [l, m]}}}
    - {log: {logger: Shop.Api, level: INFO, message: x, stacks: {op: [t]}, logicalStacks: {op: [l]}}}
    - {log: {logger: Shop.Api, level: INFO, message: x, logicalStacks: {NDC: [l]}, ndc: [t]}}
    - {log: {logger: Shop.Api, level: INFO, message: x, stacks: {NDC: [s]}, ndc: [n]}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        a b c|(null)|(null)
        l m|(null)|(null)
        l|(null)|(null)
        (null)|l|l
        (null)|n s|n s
    2.0.10-net:
      stdout: ""
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

empty-stacks-and-frames:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="[%ndc][%property{op}]%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x, ndc: [], stacks: {op: []}}}
    - {log: {logger: Shop.Api, level: INFO, message: x, ndc: [""]}}
    - {log: {logger: Shop.Api, level: INFO, message: x, ndc: [a, "", b]}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        [(null)][(null)]
        [][(null)]
        [a  b][(null)]
    2.0.10-net:
      stdout: ""
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

built-in-properties:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%property{log4net:HostName}|%property{log4net:UserName}|%property{log4net:Identity}%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x, thread: worker, properties: {user: ada}, logicalProperties: {req: "7"}, globalProperties: {site: eu}, ndc: [a, b]}}
  expected:
    2.0.0-netfx 2.0.17..3.6.0-netfx 2.0.17..3.6.0-net:
      stdout: |
        web01|(null)|(null)
    2.0.3..2.0.13-netfx 2.0.12..2.0.13-net:
      stdout: |
        web01|root|
    2.0.8-net:
      stdout: |
        web01|NOT AVAILABLE|NOT AVAILABLE
    2.0.10-net:
      stdout: ""
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

contexts-kept-by-a-buffer:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%property{user} %property{req} %property{site} %property{op} %ndc %thread%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x, thread: worker, properties: {user: ada}, logicalProperties: {req: "7"}, globalProperties: {site: eu}, ndc: [a, b], logicalStacks: {op: [l]}}}
    - {log: {logger: Shop.Api, level: INFO, message: y}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        ada 7 eu l a b worker
        (null) (null) (null) (null) (null) main
    2.0.10-net:
      stdout: ""
      errors:
        - "[BufferingForwardingAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

filters-see-every-context:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.PropertyFilter"><key value="k" /><stringToMatch value="yes" /></filter>
        <filter type="log4net.Filter.DenyAllFilter" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: global, globalProperties: {k: yes}}}
    - {log: {logger: Shop.Api, level: INFO, message: logical, logicalProperties: {k: yes}}}
    - {log: {logger: Shop.Api, level: INFO, message: stack, stacks: {k: [no, yes]}}}
    - {log: {logger: Shop.Api, level: INFO, message: hidden, properties: {k: yes}, logicalProperties: {k: no}}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        INFO global
        INFO logical
        INFO stack
    2.0.10-net:
      stdout: ""
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

ndc-and-mdc-filters:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.NdcFilter"><regexToMatch value="^a b$" /></filter>
        <filter type="log4net.Filter.MdcFilter"><key value="user" /><stringToMatch value="ad" /></filter>
        <filter type="log4net.Filter.DenyAllFilter" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: ndc, ndc: [a, b]}}
    - {log: {logger: Shop.Api, level: INFO, message: mdc, properties: {user: ada}}}
    - {log: {logger: Shop.Api, level: INFO, message: neither, ndc: [a]}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        INFO ndc
        INFO mdc
    2.0.10-net:
      stdout: ""
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

plain-values:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, object: null}}
    - {log: {logger: Shop.Api, level: INFO, object: true}}
    - {log: {logger: Shop.Api, level: INFO, object: false}}
    - {log: {logger: Shop.Api, level: INFO, object: 0}}
    - {log: {logger: Shop.Api, level: INFO, object: -7}}
    - {log: {logger: Shop.Api, level: INFO, object: 3000000000}}
    - {log: {logger: Shop.Api, level: INFO, object: 1.5}}
    - {log: {logger: Shop.Api, level: INFO, object: 0.1}}
    - {log: {logger: Shop.Api, level: INFO, object: text}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: "\nTrue\nFalse\n0\n-7\n3000000000\n1.5\n0.1\ntext\n"

large-and-small-numbers:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, object: 1.5e+300}}
    - {log: {logger: Shop.Api, level: INFO, object: 0.00001}}
    - {log: {logger: Shop.Api, level: INFO, object: 0.0001}}
    - {log: {logger: Shop.Api, level: INFO, object: 123456789012345.6}}
    - {log: {logger: Shop.Api, level: INFO, object: 0.3333333333333333}}
  expected:
    2.0.0..3.6.0-netfx:
      stdout: |
        1.5E+300
        1E-05
        0.0001
        123456789012346
        0.333333333333333
    2.0.8..3.6.0-net:
      stdout: |
        1.5E+300
        1E-05
        0.0001
        123456789012345.6
        0.3333333333333333

arrays:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, object: []}}
    - {log: {logger: Shop.Api, level: INFO, object: [1, a, null, true]}}
    - {log: {logger: Shop.Api, level: INFO, object: [[1, 2], []]}}
    - {log: {logger: Shop.Api, level: INFO, object: [{type: Shop.Order, text: order 7}]}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        Object[] {}
        Object[] {1, a, (null), True}
        Object[] {Object[] {1, 2}, Object[] {}}
        Object[] {order 7}

collections:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, object: {items: []}}}
    - {log: {logger: Shop.Api, level: INFO, object: {items: [1, a, null]}}}
    - {log: {logger: Shop.Api, level: INFO, object: {type: Shop.Basket, items: [{items: [1]}, [2]]}}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        {}
        {1, a, (null)}
        {{1}, Object[] {2}}

dictionaries:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, object: {entries: []}}}
    - {log: {logger: Shop.Api, level: INFO, object: {entries: [[a, 1], [b, null]]}}}
    - {log: {logger: Shop.Api, level: INFO, object: {type: Shop.Index, entries: [[1, {items: [x]}], [n, {entries: [[k, v]]}]]}}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        {}
        {a=1, b=(null)}
        {1={x}, n={k=v}}

filter-sees-the-rendered-object:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <filter type="log4net.Filter.StringMatchFilter"><stringToMatch value="a=1" /></filter>
        <filter type="log4net.Filter.DenyAllFilter" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, object: {entries: [[a, 1]]}}}
    - {log: {logger: Shop.Api, level: INFO, object: {entries: [[a, 2]]}}}
    - {log: {logger: Shop.Api, level: INFO, object: null}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        INFO {a=1}

null-message-in-layouts:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.SimpleLayout" />
      </appender>
      <appender name="B" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.XmlLayout"><prefix value="" /></layout>
      </appender>
      <appender name="C" type="log4net.Appender.BufferingForwardingAppender">
        <appender-ref ref="D" />
      </appender>
      <appender name="D" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="[%5message]%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /><appender-ref ref="B" /><appender-ref ref="C" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, object: null}}
  expected:
    2.0.0-netfx 2.0.17..3.6.0-netfx:
      stdout: |
        INFO - 
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message /><properties><data name="log4net:HostName" value="web01" /></properties></event>
        [     ]
    2.0.3..2.0.13-netfx:
      stdout: |
        INFO - 
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message /><properties><data name="log4net:UserName" value="root" /><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="" /></properties></event>
        [     ]
    2.0.17..3.6.0-net:
      stdout: |
        INFO - 
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message></message><properties><data name="log4net:HostName" value="web01" /></properties></event>
        [     ]
    2.0.12..2.0.13-net:
      stdout: |
        INFO - 
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="MyApp.exe" username="root"><message></message><properties><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="" /><data name="log4net:UserName" value="root" /></properties></event>
        [     ]
    2.0.8-net:
      stdout: |
        INFO - 
        <event logger="Shop.Api" timestamp="2026-03-14T09:26:53.589+00:00" level="INFO" thread="main" domain="NOT AVAILABLE" identity="NOT AVAILABLE" username="NOT AVAILABLE"><message></message><properties><data name="log4net:UserName" value="NOT AVAILABLE" /><data name="log4net:HostName" value="web01" /><data name="log4net:Identity" value="NOT AVAILABLE" /></properties></event>
        [     ]
    2.0.10-net:
      stdout: |
        INFO - 
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

default-renderer-named:
  config: |
    <log4net>
      <renderer renderingClass="log4net.ObjectRenderer.DefaultRenderer" renderedClass="Shop.Order" />
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, object: {type: Shop.Order, text: order 7}}}
  expected:
    2.0.0..3.6.0-netfx 2.0.10..3.6.0-net:
      stdout: |
        order 7
    2.0.8-net:
      errors:
        - Could not find class [Shop.Order]. (TypeLoadException)

renderer-without-rendered-class:
  config: |
    <log4net>
      <renderer renderingClass="log4net.ObjectRenderer.DefaultRenderer" />
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, object: {type: Shop.Order, text: order 7}}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        order 7
      errors:
        - Could not find class []. (ArgumentException)

renderer-that-is-no-renderer:
  config: |
    <log4net>
      <renderer renderingClass="log4net.Layout.SimpleLayout" renderedClass="System.String" />
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, object: {type: Shop.Order, text: order 7}}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        order 7
      errors:
        - "OptionConverter: A [log4net.Layout.SimpleLayout] object is not assignable to a [log4net.ObjectRenderer.IObjectRenderer] variable."
