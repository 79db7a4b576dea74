location-converters:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%location%newline" /></layout>
      </appender>
      <appender name="P1" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%type|%class{1}|%C{2}%newline" /></layout>
      </appender>
      <appender name="P2" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%method %M%newline" /></layout>
      </appender>
      <appender name="P3" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%file:%line %F:%L%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /><appender-ref ref="P1" /><appender-ref ref="P2" /><appender-ref ref="P3" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x}}
    - {log: {logger: Shop.Api, level: INFO, message: y, location: {class: Shop.Api+Inner, method: Post, line: 7}}}
  expected:
    2.0.0..3.6.0-netfx 2.0.10..3.6.0-net:
      stdout: |
        Com.Foo.Bar.DoIt(/src/Bar.cs:42)
        Com.Foo.Bar|Bar|Foo.Bar
        DoIt DoIt
        /src/Bar.cs:42 /src/Bar.cs:42
        Shop.Api+Inner.Post(/src/Bar.cs:7)
        Shop.Api+Inner|Api+Inner|Shop.Api+Inner
        Post Post
        /src/Bar.cs:7 /src/Bar.cs:7
    2.0.8-net:
      stdout: |
        ?
        ?|?|?
        ? ?
        ?:? ?:?
        ?
        ?|?|?
        ? ?
        ?:? ?:?

stack-trace-converters:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%stacktrace%newline" /></layout>
      </appender>
      <appender name="P1" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%stacktrace{3}%newline" /></layout>
      </appender>
      <appender name="P2" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%stacktracedetail%newline" /></layout>
      </appender>
      <appender name="P3" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%stacktracedetail{2}%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /><appender-ref ref="P1" /><appender-ref ref="P2" /><appender-ref ref="P3" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x, thread: worker, properties: {user: ada}, logicalProperties: {req: "7"}, globalProperties: {site: eu}, ndc: [a, b]}}
  expected:
    2.0.3..3.6.0-netfx 2.0.10..3.6.0-net:
      stdout: |
        Com.Foo.Bar.DoIt
        Com.Foo.Bar.DoIt
        Com.Foo.Bar.DoIt()
        Com.Foo.Bar.DoIt()
    2.0.0-netfx:
      stdout: |
        Bar.DoIt
        Bar.DoIt()
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (IndexOutOfRangeException)"
    2.0.8-net:
      stdout: |
        stacktrace
        stacktrace{3}
        stacktracedetail
        stacktracedetail{2}

stack-trace-bad-depth:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%stacktrace{0}%newline" /></layout>
      </appender>
      <appender name="P1" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%stacktrace{x}%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /><appender-ref ref="P1" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x, thread: worker, properties: {user: ada}, logicalProperties: {req: "7"}, globalProperties: {site: eu}, ndc: [a, b]}}
  expected:
    2.0.3..3.6.0-netfx 2.0.10..3.6.0-net:
      stdout: |
        Com.Foo.Bar.DoIt
        Com.Foo.Bar.DoIt
      errors:
        - "StackTracePatternConverter: StackeFrameLevel option (0) isn't a positive integer."
    2.0.0-netfx:
      stdout: |
        Bar.DoIt
        Bar.DoIt
    2.0.8-net:
      stdout: |
        stacktrace{0}
        stacktrace{x}
      errors: []

identity-converters:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="[%identity|%u]%newline" /></layout>
      </appender>
      <appender name="P1" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="[%username|%w]%newline" /></layout>
      </appender>
      <appender name="P2" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="[%appdomain|%a]%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /><appender-ref ref="P1" /><appender-ref ref="P2" /></root>
    </log4net>
  host: {user: svc, application: Shop.exe}
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x, thread: worker, properties: {user: ada}, logicalProperties: {req: "7"}, globalProperties: {site: eu}, ndc: [a, b]}}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      stdout: |
        [|]
        [svc|svc]
        [Shop.exe|Shop.exe]
    2.0.8-net:
      stdout: |
        [NOT AVAILABLE|NOT AVAILABLE]
        [NOT AVAILABLE|NOT AVAILABLE]
        [NOT AVAILABLE|NOT AVAILABLE]
    2.0.10-net:
      stdout: |
        [|]
        [Shop.exe|Shop.exe]
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

exception-parts:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="[%exception{message}]%newline" /></layout>
      </appender>
      <appender name="P1" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="[%exception{stacktrace}]%newline" /></layout>
      </appender>
      <appender name="P2" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="[%exception{source}]%newline" /></layout>
      </appender>
      <appender name="P3" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="[%exception{targetsite}]%newline" /></layout>
      </appender>
      <appender name="P4" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="[%exception{helplink}]%newline" /></layout>
      </appender>
      <appender name="P5" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="[%exception{MESSAGE}]%newline" /></layout>
      </appender>
      <appender name="P6" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="[%exception{other}]%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /><appender-ref ref="P1" /><appender-ref ref="P2" /><appender-ref ref="P3" /><appender-ref ref="P4" /><appender-ref ref="P5" /><appender-ref ref="P6" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: ERROR, message: failed, exception: {type: System.InvalidOperationException, message: no stock, stackTrace: "   at Shop.Api.Post()"}}}
    - {log: {logger: Shop.Api, level: INFO, message: x}}
  expected:
    2.0.0..3.6.0-netfx 3.0.3..3.6.0-net:
      stdout: |
        [no stock]
        [   at Shop.Api.Post()]
        [(null)]
        [(null)]
        [(null)]
        [no stock]
        []
        []
        []
        []
        []
        []
        []
        []
    2.0.8..2.0.17-net:
      stdout: |
        [no stock]
        [   at Shop.Api.Post()]
        [(null)]
        []
        [(null)]
        [no stock]
        []
        []
        []
        []
        []
        []
        []
        []

exception-shapes:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: ERROR, message: x, exception: {type: Shop.OutOfStock, message: none}}}
    - {log: {logger: Shop.Api, level: ERROR, message: x, exception: {type: System.Exception, message: ""}}}
    - {log: {logger: Shop.Api, level: ERROR, message: x, exception: {type: System.IO.IOException, message: "a\nb", stackTrace: "   at A()\n   at B()"}}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        ERROR x
        Shop.OutOfStock: none
        ERROR x
        System.Exception
        ERROR x
        System.IO.IOException: a
        b
           at A()
           at B()

newline-options:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="a%newline{DOS}b%n{unix}c%n{mac}d%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x, thread: worker, properties: {user: ada}, logicalProperties: {req: "7"}, globalProperties: {site: eu}, ndc: [a, b]}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: "a\r\nb\nc\nd\n"

literal-converter:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%literal{abc}|%10literal{x}|%literal|%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x, thread: worker, properties: {user: ada}, logicalProperties: {req: "7"}, globalProperties: {site: eu}, ndc: [a, b]}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        abc|x||

padded-newline-and-percent:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="a%5n|%-5%|%.1newline{DOS}|%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x, thread: worker, properties: {user: ada}, logicalProperties: {req: "7"}, globalProperties: {site: eu}, ndc: [a, b]}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: "a\n||\r\n|\n"

truncation-splits-a-surrogate-pair:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%.3message|%6message%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: 😀😀}}
  expected:
    2.0.0..3.5.0-netfx 2.0.8..3.5.0-net:
      files:
        /app/a.log: |
          �😀|  😀😀
    3.6.0-netfx 3.6.0-net:
      files:
        /app/a.log: |
          😀|  😀😀

precision-options:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%logger{0}%newline" /></layout>
      </appender>
      <appender name="P1" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%logger{-1}%newline" /></layout>
      </appender>
      <appender name="P2" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%logger{ 2 }%newline" /></layout>
      </appender>
      <appender name="P3" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%logger{x}%newline" /></layout>
      </appender>
      <appender name="P4" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%logger{99}%newline" /></layout>
      </appender>
      <appender name="P5" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%logger{}%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /><appender-ref ref="P1" /><appender-ref ref="P2" /><appender-ref ref="P3" /><appender-ref ref="P4" /><appender-ref ref="P5" /></root>
    </log4net>
  steps:
    - {log: {logger: A.B.C, level: INFO, message: x}}
    - {log: {logger: A.B., level: INFO, message: x}}
    - {log: {logger: .A, level: INFO, message: x}}
  expected:
    2.0.3..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        A.B.C
        A.B.C
        B.C
        A.B.C
        A.B.C
        A.B.C
        A.B.
        A.B.
        A.B.
        A.B.
        A.B.
        A.B.
        .A
        .A
        A
        .A
        A
        .A
      errors:
        - "NamedPatternConverter: Precision option (0) isn't a positive integer."
    2.0.0-netfx:
      stdout: |
        A.B.C
        A.B.C
        B.C
        A.B.C
        A.B.C
        A.B.C
        A.B.
        A.B.
        A.B.
        A.B.
        A.B.
        A.B.

utc-date-spellings:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%utcdate%newline" /></layout>
      </appender>
      <appender name="P1" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%utcDate{ABSOLUTE}%newline" /></layout>
      </appender>
      <appender name="P2" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%UtcDate{DATE}%newline" /></layout>
      </appender>
      <appender name="P3" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%utcdate{o}%newline" /></layout>
      </appender>
      <appender name="P4" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%utcdate{zzz K}%newline" /></layout>
      </appender>
      <appender name="P5" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date{o}%newline" /></layout>
      </appender>
      <appender name="P6" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date{z zz zzz K}%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /><appender-ref ref="P1" /><appender-ref ref="P2" /><appender-ref ref="P3" /><appender-ref ref="P4" /><appender-ref ref="P5" /><appender-ref ref="P6" /></root>
    </log4net>
  host: {timeZone: Asia/Kathmandu}
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x, thread: worker, properties: {user: ada}, logicalProperties: {req: "7"}, globalProperties: {site: eu}, ndc: [a, b]}}
  expected:
    2.0.3..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        2026-03-14 09:26:53,589
        09:26:53,589
        14 Mar 2026 09:26:53,589
        2026-03-14T09:26:53.5890000Z
        +00:00 Z
        2026-03-14T15:11:53.5890000+05:45
        +5 +05 +05:45 +05:45
    2.0.0-netfx:
      stdout: |
        2026-03-14 09:26:53,589
        2026-03-14 09:26:53,589
        2026-03-14 09:26:53,589
        2026-03-14T09:26:53.5890000Z
        +00:00 Z
        2026-03-14T15:11:53.5890000+05:45
        +5 +05 +05:45 +05:45

date-fractions-and-eras:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date{f ff fffffff}%newline" /></layout>
      </appender>
      <appender name="P1" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date{ss.FFFFFFF}%newline" /></layout>
      </appender>
      <appender name="P2" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date{g gg}%newline" /></layout>
      </appender>
      <appender name="P3" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date{y yy yyy yyyyy}%newline" /></layout>
      </appender>
      <appender name="P4" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date{h:m:s t tt}%newline" /></layout>
      </appender>
      <appender name="P5" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date{%d}%newline" /></layout>
      </appender>
      <appender name="P6" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date{&quot;a&quot;\b'c'}%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /><appender-ref ref="P1" /><appender-ref ref="P2" /><appender-ref ref="P3" /><appender-ref ref="P4" /><appender-ref ref="P5" /><appender-ref ref="P6" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x}, repeat: 2, every: 411}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        5 58 5890000
        53.589
        A.D. A.D.
        26 26 2026 02026
        9:26:53 A AM
        14
        abc
        0 00 0000000
        54
        A.D. A.D.
        26 26 2026 02026
        9:26:54 A AM
        14
        abc

standard-date-formats:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date{d}%newline" /></layout>
      </appender>
      <appender name="P1" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date{D}%newline" /></layout>
      </appender>
      <appender name="P2" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date{f}%newline" /></layout>
      </appender>
      <appender name="P3" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date{F}%newline" /></layout>
      </appender>
      <appender name="P4" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date{g}%newline" /></layout>
      </appender>
      <appender name="P5" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date{G}%newline" /></layout>
      </appender>
      <appender name="P6" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date{m}%newline" /></layout>
      </appender>
      <appender name="P7" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date{M}%newline" /></layout>
      </appender>
      <appender name="P8" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date{o}%newline" /></layout>
      </appender>
      <appender name="P9" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date{O}%newline" /></layout>
      </appender>
      <appender name="P10" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date{r}%newline" /></layout>
      </appender>
      <appender name="P11" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date{R}%newline" /></layout>
      </appender>
      <appender name="P12" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date{s}%newline" /></layout>
      </appender>
      <appender name="P13" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date{t}%newline" /></layout>
      </appender>
      <appender name="P14" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date{T}%newline" /></layout>
      </appender>
      <appender name="P15" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date{u}%newline" /></layout>
      </appender>
      <appender name="P16" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date{U}%newline" /></layout>
      </appender>
      <appender name="P17" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date{y}%newline" /></layout>
      </appender>
      <appender name="P18" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date{Y}%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /><appender-ref ref="P1" /><appender-ref ref="P2" /><appender-ref ref="P3" /><appender-ref ref="P4" /><appender-ref ref="P5" /><appender-ref ref="P6" /><appender-ref ref="P7" /><appender-ref ref="P8" /><appender-ref ref="P9" /><appender-ref ref="P10" /><appender-ref ref="P11" /><appender-ref ref="P12" /><appender-ref ref="P13" /><appender-ref ref="P14" /><appender-ref ref="P15" /><appender-ref ref="P16" /><appender-ref ref="P17" /><appender-ref ref="P18" /></root>
    </log4net>
  host: {timeZone: America/New_York}
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x, thread: worker, properties: {user: ada}, logicalProperties: {req: "7"}, globalProperties: {site: eu}, ndc: [a, b]}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        03/14/2026
        Saturday, 14 March 2026
        Saturday, 14 March 2026 05:26
        Saturday, 14 March 2026 05:26:53
        03/14/2026 05:26
        03/14/2026 05:26:53
        March 14
        March 14
        2026-03-14T05:26:53.5890000-04:00
        2026-03-14T05:26:53.5890000-04:00
        Sat, 14 Mar 2026 05:26:53 GMT
        Sat, 14 Mar 2026 05:26:53 GMT
        2026-03-14T05:26:53
        05:26
        05:26:53
        2026-03-14 05:26:53Z
        Saturday, 14 March 2026 09:26:53
        2026 March
        2026 March

named-dates-within-one-second:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date{ABSOLUTE}%newline" /></layout>
      </appender>
      <appender name="P1" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date{DATE}%newline" /></layout>
      </appender>
      <appender name="P2" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date{iso8601}%newline" /></layout>
      </appender>
      <appender name="P3" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%utcdate{ISO8601}%newline" /></layout>
      </appender>
      <appender name="P4" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%utcdate{absolute}%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /><appender-ref ref="P1" /><appender-ref ref="P2" /><appender-ref ref="P3" /><appender-ref ref="P4" /></root>
    </log4net>
  host: {timeZone: Asia/Tokyo}
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x}, repeat: 3, every: 300}
  expected:
    2.0.3..2.0.17-netfx 3.5.0..3.6.0-netfx 2.0.8..2.0.17-net 3.5.0..3.6.0-net:
      stdout: |
        18:26:53,589
        14 Mar 2026 18:26:53,589
        2026-03-14 18:26:53,589
        2026-03-14 09:26:53,589
        09:26:53,589
        18:26:53,889
        14 Mar 2026 18:26:53,889
        2026-03-14 18:26:53,889
        2026-03-14 09:26:53,889
        09:26:53,889
        18:26:54,189
        14 Mar 2026 18:26:54,189
        2026-03-14 18:26:54,189
        2026-03-14 09:26:54,189
        09:26:54,189
    3.0.3..3.1.0-netfx 3.0.3..3.1.0-net:
      stdout: |
        18:26:53,589
        14 Mar 2026 18:26:53,589
        2026-03-14 18:26:53,589
        2026-03-14 09:26:53,589
        18:26:53,589
        18:26:53,889
        14 Mar 2026 18:26:53,889
        2026-03-14 09:26:53,889
        2026-03-14 09:26:53,889
        18:26:53,889
        18:26:54,189
        14 Mar 2026 18:26:53,189
        2026-03-14 09:26:53,189
        2026-03-14 09:26:54,189
        18:26:54,189
    2.0.0-netfx:
      stdout: |
        18:26:53,589
        18:26:53,589
        18:26:53,589
        2026-03-14 09:26:53,589
        2026-03-14 09:26:53,589
        18:26:53,889
        18:26:53,889
        18:26:53,889
        2026-03-14 09:26:53,889
        2026-03-14 09:26:53,889
        18:26:54,189
        18:26:54,189
        18:26:54,189
        2026-03-14 09:26:54,189
        2026-03-14 09:26:54,189

timestamp-after-restart:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%timestamp %r%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /></root>
    </log4net>
  steps:
    - {wait: 1500}
    - {log: {logger: Shop.Api, level: INFO, message: x}}
    - {restart: clean, after: 9000}
    - {wait: 25}
    - {log: {logger: Shop.Api, level: INFO, message: y}}
    - {wait: 3000000000}
    - {log: {logger: Shop.Api, level: INFO, message: z}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        1500 1500
        25 25
        3000000025 3000000025

thread-without-a-name:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="[%thread]%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x, thread: ""}}
    - {log: {logger: Shop.Api, level: INFO, message: x, thread: pool 1}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        [1]
        [pool 1]

null-text-from-app-settings:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%property{none} %ndc%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /></root>
    </log4net>
  host: {appSettings: {log4net.NullText: "-"}}
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x}}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      stdout: |
        - -
    2.0.8-net:
      stdout: |
        (null) (null)
    2.0.10-net:
      stdout: ""
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

converter-renames-a-built-in:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%lvl %m%n" /><converter><name value="lvl" /><type value="log4net.Layout.Pattern.LevelPatternConverter" /></converter></layout>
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

converter-replaces-a-built-in:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%n" /><converter><name value="message" /><type value="log4net.Layout.Pattern.LoggerPatternConverter" /></converter></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        Shop.Api
        Shop.Api

converter-that-is-no-converter:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%x1 %m%n" /><converter><name value="x1" /><type value="System.String" /></converter></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      stdout: |
        (null)1 info
        (null)1 error
      errors:
        - Failed to set parameter [AddConverter] on object [log4net.Layout.PatternLayout] using value [log4net.Util.ConverterInfo] (ArgumentException)
    2.0.8..2.0.10-net:
      stdout: ""

dynamic-layout-footer:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <layout type="log4net.Layout.DynamicPatternLayout"><conversionPattern value="%message%n" /><header value="start %date{HH:mm} %property{site}%newline" /><footer value="end %date{HH:mm} %level%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  host: {properties: {site: eu}}
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x}}
    - {wait: 3600000}
  expected:
    2.0.3..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/a.log: |
          start 09:26 eu
          x
          end 10:26 level
    2.0.0-netfx:
      files:
        /app/a.log: ""
      errors:
        - Failed to find type [log4net.Layout.DynamicPatternLayout] (TypeLoadException)

dynamic-layout-on-every-roll:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.RollingFileAppender">
        <file value="a.log" />
        <rollingStyle value="Date" />
        <layout type="log4net.Layout.DynamicPatternLayout"><header value="%utcdate{MM-dd}%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: "{n}"}, repeat: 3, every: 86400000}
  expected:
    2.0.3..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/a.log: |
          03-16
          3
        /app/a.log.2026-03-14: |
          03-14
          1
        /app/a.log.2026-03-15: |
          03-15
          2
    2.0.0-netfx:
      files:
        /app/a.log: ""
      errors:
        - Failed to find type [log4net.Layout.DynamicPatternLayout] (TypeLoadException)

dynamic-layout-in-mail:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.SmtpAppender">
        <to value="ops@example.com" />
        <from value="app@example.com" />
        <subject value="Alert" />
        <smtpHost value="localhost" />
        <bufferSize value="1" />
        <layout type="log4net.Layout.DynamicPatternLayout"><header value="%property{user} %date{ss}:" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x, thread: worker, properties: {user: ada}, logicalProperties: {req: "7"}, globalProperties: {site: eu}, ndc: [a, b]}, every: 2000}
    - {log: {logger: Shop.Api, level: INFO, message: y}}
  expected:
    2.0.3..3.6.0-netfx 2.0.12..3.6.0-net:
      mail:
        - {appender: A, to: ops@example.com, from: app@example.com, subject: Alert, body: "ada 53:x\n"}
        - {appender: A, to: ops@example.com, from: app@example.com, subject: Alert, body: "(null) 55:y\n"}
    2.0.0-netfx 2.0.8..2.0.10-net:
      mail: []
      errors:
        - Failed to find type [log4net.Layout.DynamicPatternLayout] (TypeLoadException)

simple-layout-with-header:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <layout type="log4net.Layout.SimpleLayout"><header value="H" /><footer value="F" /><ignoresException value="false" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: ERROR, message: failed, exception: {type: System.InvalidOperationException, message: no stock, stackTrace: "   at Shop.Api.Post()"}}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/a.log: |-
          HERROR - failed
          F

pattern-string-host:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <layout type="log4net.Layout.PatternLayout"><header type="log4net.Util.PatternString" value="%appdomain%newline%processid%newline[%identity]%newline%-8processid|%.3appdomain%newline%literal{x}%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  host: {processId: 4242}
  steps: []
  expected:
    2.0.0..3.6.0-netfx 2.0.10..3.6.0-net:
      files:
        /app/a.log: |
          MyApp.exe
          4242
          []
          4242    |exe
          x
    2.0.8-net:
      files:
        /app/a.log: |
          NOT AVAILABLE
          4242
          [NOT AVAILABLE]
          4242    |BLE
          x

pattern-string-user:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <layout type="log4net.Layout.PatternLayout"><header type="log4net.Util.PatternString" value="%username%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps: []
  expected:
    2.0.0..3.6.0-netfx:
      files:
        /app/a.log: |
          root
    2.0.8-net 3.0.3..3.6.0-net:
      files:
        /app/a.log: |
          NOT AVAILABLE
    2.0.10..2.0.17-net:
      files:
        {}
      errors:
        - Could not create Appender [A] of type [log4net.Appender.FileAppender]. Reported error follows. (PlatformNotSupportedException)

pattern-string-environment:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <layout type="log4net.Layout.PatternLayout"><header type="log4net.Util.PatternString" value="%env{STAGE}%newline[%env{stage}]%newline[%env{NONE}]%newline[%env]%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  host: {env: {STAGE: prod}}
  steps: []
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/a.log: |
          prod
          []
          []
          []

pattern-string-app-settings:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <layout type="log4net.Layout.PatternLayout"><header type="log4net.Util.PatternString" value="%appSetting{dir}%newline%appsetting{DIR}%newline%AppSetting{none}%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  host: {appSettings: {dir: logs}}
  steps: []
  expected:
    2.0.8..3.6.0-netfx 2.0.10..3.6.0-net:
      files:
        /app/a.log: |
          logs
          logs
          (null)
    2.0.0..2.0.5-netfx 2.0.8-net:
      files:
        /app/a.log: |
          appSetting{dir}
          appsetting{DIR}
          AppSetting{none}

pattern-string-properties:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <layout type="log4net.Layout.PatternLayout"><header type="log4net.Util.PatternString" value="%property{site}%newline%property{none}%newline%property{log4net:HostName}%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  host: {properties: {site: eu}}
  steps: []
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/a.log: |
          eu
          (null)
          web01

pattern-string-all-properties:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <layout type="log4net.Layout.PatternLayout"><header type="log4net.Util.PatternString" value="%property%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps: []
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/a.log: |
          {log4net:HostName=web01}

pattern-string-dates:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <layout type="log4net.Layout.PatternLayout"><header type="log4net.Util.PatternString" value="%date%newline%date{ABSOLUTE}%newline%utcdate{DATE}%newline%UtcDate{HH:mm}%newline%date{yyyyMMdd}%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  host: {timeZone: Pacific/Auckland}
  steps: []
  expected:
    2.0.3..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/a.log: |
          2026-03-14 22:26:53,589
          22:26:53,589
          14 Mar 2026 09:26:53,589
          09:26
          20260314
    2.0.0-netfx:
      files:
        /app/a.log: |
          2026-03-14 22:26:53,589
          2026-03-14 22:26:53,589
          14 Mar 2026 09:26:53,589
          09:26
          20260314

pattern-string-folders:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <layout type="log4net.Layout.PatternLayout"><header type="log4net.Util.PatternString" value="[%envFolderPath{UserProfile}]%newline[%envFolderPath{ApplicationData}]%newline[%envFolderPath{LocalApplicationData}]%newline[%envFolderPath{commonapplicationdata}]%newline[%envFolderPath{Windows}]%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  host: {user: svc, env: {HOME: /home/svc}}
  steps: []
  expected:
    2.0.0..3.6.0-netfx 2.0.10..3.6.0-net:
      files:
        /app/a.log: |
          [/home/svc]
          [/home/svc/.config]
          [/home/svc/.local/share]
          [/usr/share]
          []
    2.0.8-net:
      files:
        /app/a.log: |
          [FolderPath{UserProfile}]
          [FolderPath{ApplicationData}]
          [FolderPath{LocalApplicationData}]
          [FolderPath{commonapplicationdata}]
          [FolderPath{Windows}]

pattern-string-unknown-folder:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <layout type="log4net.Layout.PatternLayout"><header type="log4net.Util.PatternString" value="[%envFolderPath{Nowhere}]%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps: []
  expected:
    2.0.0..3.6.0-netfx 2.0.10..3.6.0-net:
      files:
        /app/a.log: |
          []
      errors:
        - Error occurred while converting environment variable. (ArgumentException)
    2.0.8-net:
      files:
        /app/a.log: |
          [FolderPath{Nowhere}]
      errors: []

pattern-string-random-of-no-length:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <layout type="log4net.Layout.PatternLayout"><header type="log4net.Util.PatternString" value="[%random{0}]%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps: []
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/a.log: |
          []

pattern-string-as-other-types:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <threshold type="log4net.Util.PatternString" value="%env{LEVEL}" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.FileAppender">
        <file value="a.log" />
        <appendToFile type="log4net.Util.PatternString" value="%env{KEEP}" />
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  host: {env: {LEVEL: WARN, KEEP: "false"}}
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
    - {restart: clean}
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        INFO info
        ERROR error
        INFO info
        ERROR error
      errors:
        - subtype [log4net.Util.PatternString] set on [threshold] is not a subclass of property type [log4net.Core.Level] and there are no acceptable type conversions.

pattern-string-as-element:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file type="log4net.Util.PatternString"><conversionPattern value="%processid.log" /></file>
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      files:
        /app/2.log: |
          INFO info
          ERROR error
