fix-only-message:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="2" />
        <fix value="Message" />
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message|%thread|%appdomain|%username|%identity|%property{user}|%ndc|%exception{message}%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x, thread: worker, properties: {user: ada}, logicalProperties: {req: "7"}, globalProperties: {site: eu}, ndc: [a, b], exception: {type: System.InvalidOperationException, message: no stock, stackTrace: "   at Shop.Api.Post()"}}}
    - {log: {logger: Shop.Api, level: INFO, message: y, thread: other, properties: {user: bob}}}
    - {log: {logger: Shop.Api, level: INFO, message: z, thread: last, properties: {user: eve}, ndc: [n]}}
  expected:
    2.0.12..3.6.0-netfx 2.0.12..3.6.0-net:
      stdout: |
        x|||root||eve|n|no stock
        y|||root||eve|n|
        z|||root||eve|n|
    2.0.0..2.0.10-netfx 2.0.8..2.0.10-net:
      stdout: |
        x|||||eve|n|no stock
        y|||||eve|n|
        z|||||eve|n|

fix-only-threadname:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="2" />
        <fix value="ThreadName" />
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message|%thread|%appdomain|%username|%identity|%property{user}|%ndc|%exception{message}%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x, thread: worker, properties: {user: ada}, logicalProperties: {req: "7"}, globalProperties: {site: eu}, ndc: [a, b], exception: {type: System.InvalidOperationException, message: no stock, stackTrace: "   at Shop.Api.Post()"}}}
    - {log: {logger: Shop.Api, level: INFO, message: y, thread: other, properties: {user: bob}}}
    - {log: {logger: Shop.Api, level: INFO, message: z, thread: last, properties: {user: eve}, ndc: [n]}}
  expected:
    2.0.12..3.6.0-netfx 2.0.12..3.6.0-net:
      stdout: |
        x|worker||root||eve|n|no stock
        y|other||root||eve|n|
        z|last||root||eve|n|
    2.0.0..2.0.10-netfx 2.0.8..2.0.10-net:
      stdout: |
        x|worker||||eve|n|no stock
        y|other||||eve|n|
        z|last||||eve|n|

fix-only-username:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="2" />
        <fix value="UserName" />
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message|%thread|%appdomain|%username|%identity|%property{user}|%ndc|%exception{message}%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x, thread: worker, properties: {user: ada}, logicalProperties: {req: "7"}, globalProperties: {site: eu}, ndc: [a, b], exception: {type: System.InvalidOperationException, message: no stock, stackTrace: "   at Shop.Api.Post()"}}}
    - {log: {logger: Shop.Api, level: INFO, message: y, thread: other, properties: {user: bob}}}
    - {log: {logger: Shop.Api, level: INFO, message: z, thread: last, properties: {user: eve}, ndc: [n]}}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      stdout: |
        x|||root||eve|n|no stock
        y|||root||eve|n|
        z|||root||eve|n|
    2.0.8-net:
      stdout: |
        x|||NOT AVAILABLE||eve|n|no stock
        y|||NOT AVAILABLE||eve|n|
        z|||NOT AVAILABLE||eve|n|
    2.0.10-net:
      stdout: ""
      errors:
        - "[BufferingForwardingAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

fix-only-domain:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="2" />
        <fix value="Domain" />
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message|%thread|%appdomain|%username|%identity|%property{user}|%ndc|%exception{message}%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x, thread: worker, properties: {user: ada}, logicalProperties: {req: "7"}, globalProperties: {site: eu}, ndc: [a, b], exception: {type: System.InvalidOperationException, message: no stock, stackTrace: "   at Shop.Api.Post()"}}}
    - {log: {logger: Shop.Api, level: INFO, message: y, thread: other, properties: {user: bob}}}
    - {log: {logger: Shop.Api, level: INFO, message: z, thread: last, properties: {user: eve}, ndc: [n]}}
  expected:
    2.0.12..3.6.0-netfx 2.0.12..3.6.0-net:
      stdout: |
        x||MyApp.exe|root||eve|n|no stock
        y||MyApp.exe|root||eve|n|
        z||MyApp.exe|root||eve|n|
    2.0.0..2.0.10-netfx 2.0.10-net:
      stdout: |
        x||MyApp.exe|||eve|n|no stock
        y||MyApp.exe|||eve|n|
        z||MyApp.exe|||eve|n|
    2.0.8-net:
      stdout: |
        x||NOT AVAILABLE|||eve|n|no stock
        y||NOT AVAILABLE|||eve|n|
        z||NOT AVAILABLE|||eve|n|

fix-only-identity:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="2" />
        <fix value="Identity" />
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message|%thread|%appdomain|%username|%identity|%property{user}|%ndc|%exception{message}%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x, thread: worker, properties: {user: ada}, logicalProperties: {req: "7"}, globalProperties: {site: eu}, ndc: [a, b], exception: {type: System.InvalidOperationException, message: no stock, stackTrace: "   at Shop.Api.Post()"}}}
    - {log: {logger: Shop.Api, level: INFO, message: y, thread: other, properties: {user: bob}}}
    - {log: {logger: Shop.Api, level: INFO, message: z, thread: last, properties: {user: eve}, ndc: [n]}}
  expected:
    2.0.12..3.6.0-netfx 2.0.12..3.6.0-net:
      stdout: |
        x|||root||eve|n|no stock
        y|||root||eve|n|
        z|||root||eve|n|
    2.0.0..2.0.10-netfx 2.0.10-net:
      stdout: |
        x|||||eve|n|no stock
        y|||||eve|n|
        z|||||eve|n|
    2.0.8-net:
      stdout: |
        x||||NOT AVAILABLE|eve|n|no stock
        y||||NOT AVAILABLE|eve|n|
        z||||NOT AVAILABLE|eve|n|

fix-only-exception:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="2" />
        <fix value="Exception" />
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message|%thread|%appdomain|%username|%identity|%property{user}|%ndc|%exception{message}%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x, thread: worker, properties: {user: ada}, logicalProperties: {req: "7"}, globalProperties: {site: eu}, ndc: [a, b], exception: {type: System.InvalidOperationException, message: no stock, stackTrace: "   at Shop.Api.Post()"}}}
    - {log: {logger: Shop.Api, level: INFO, message: y, thread: other, properties: {user: bob}}}
    - {log: {logger: Shop.Api, level: INFO, message: z, thread: last, properties: {user: eve}, ndc: [n]}}
  expected:
    2.0.12..3.6.0-netfx 2.0.12..3.6.0-net:
      stdout: |
        x|||root||eve|n|no stock
        y|||root||eve|n|
        z|||root||eve|n|
    2.0.0..2.0.10-netfx 2.0.8..2.0.10-net:
      stdout: |
        x|||||eve|n|no stock
        y|||||eve|n|
        z|||||eve|n|

fix-only-properties:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="2" />
        <fix value="Properties" />
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message|%thread|%appdomain|%username|%identity|%property{user}|%ndc|%exception{message}%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x, thread: worker, properties: {user: ada}, logicalProperties: {req: "7"}, globalProperties: {site: eu}, ndc: [a, b], exception: {type: System.InvalidOperationException, message: no stock, stackTrace: "   at Shop.Api.Post()"}}}
    - {log: {logger: Shop.Api, level: INFO, message: y, thread: other, properties: {user: bob}}}
    - {log: {logger: Shop.Api, level: INFO, message: z, thread: last, properties: {user: eve}, ndc: [n]}}
  expected:
    2.0.3..3.6.0-netfx 2.0.12..3.6.0-net:
      stdout: |
        x|||root||ada|a b|no stock
        y|||root||bob|(null)|
        z|||root||eve|n|
    2.0.0-netfx:
      stdout: |
        x|||||ada|a b|no stock
        y|||||bob|(null)|
        z|||||eve|n|
    2.0.8-net:
      stdout: |
        x|||NOT AVAILABLE|NOT AVAILABLE|ada|a b|no stock
        y|||NOT AVAILABLE|NOT AVAILABLE|bob|(null)|
        z|||NOT AVAILABLE|NOT AVAILABLE|eve|n|
    2.0.10-net:
      stdout: ""
      errors:
        - "[BufferingForwardingAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

fix-only-ndc:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="2" />
        <fix value="Ndc" />
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message|%thread|%appdomain|%username|%identity|%property{user}|%ndc|%exception{message}%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x, thread: worker, properties: {user: ada}, logicalProperties: {req: "7"}, globalProperties: {site: eu}, ndc: [a, b], exception: {type: System.InvalidOperationException, message: no stock, stackTrace: "   at Shop.Api.Post()"}}}
    - {log: {logger: Shop.Api, level: INFO, message: y, thread: other, properties: {user: bob}}}
    - {log: {logger: Shop.Api, level: INFO, message: z, thread: last, properties: {user: eve}, ndc: [n]}}
  expected:
    2.0.12..3.6.0-netfx 2.0.12..3.6.0-net:
      stdout: |
        x|||root||eve|n|no stock
        y|||root||eve|n|
        z|||root||eve|n|
    2.0.0..2.0.10-netfx 2.0.8..2.0.10-net:
      stdout: |
        x|||||eve|n|no stock
        y|||||eve|n|
        z|||||eve|n|

fix-only-mdc:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="2" />
        <fix value="Mdc" />
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message|%thread|%appdomain|%username|%identity|%property{user}|%ndc|%exception{message}%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x, thread: worker, properties: {user: ada}, logicalProperties: {req: "7"}, globalProperties: {site: eu}, ndc: [a, b], exception: {type: System.InvalidOperationException, message: no stock, stackTrace: "   at Shop.Api.Post()"}}}
    - {log: {logger: Shop.Api, level: INFO, message: y, thread: other, properties: {user: bob}}}
    - {log: {logger: Shop.Api, level: INFO, message: z, thread: last, properties: {user: eve}, ndc: [n]}}
  expected:
    2.0.12..3.6.0-netfx 2.0.12..3.6.0-net:
      stdout: |
        x|||root||eve|n|no stock
        y|||root||eve|n|
        z|||root||eve|n|
    2.0.0..2.0.10-netfx 2.0.8..2.0.10-net:
      stdout: |
        x|||||eve|n|no stock
        y|||||eve|n|
        z|||||eve|n|

fix-only-268:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="2" />
        <fix value="268" />
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message|%thread|%appdomain|%username|%identity|%property{user}|%ndc|%exception{message}%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x, thread: worker, properties: {user: ada}, logicalProperties: {req: "7"}, globalProperties: {site: eu}, ndc: [a, b], exception: {type: System.InvalidOperationException, message: no stock, stackTrace: "   at Shop.Api.Post()"}}}
    - {log: {logger: Shop.Api, level: INFO, message: y, thread: other, properties: {user: bob}}}
    - {log: {logger: Shop.Api, level: INFO, message: z, thread: last, properties: {user: eve}, ndc: [n]}}
  expected:
    2.0.12..3.6.0-netfx 2.0.12..3.6.0-net:
      stdout: |
        x|worker||root||eve|n|no stock
        y|other||root||eve|n|
        z|last||root||eve|n|
    2.0.0..2.0.10-netfx 2.0.8..2.0.10-net:
      stdout: |
        x|worker||||eve|n|no stock
        y|other||||eve|n|
        z|last||||eve|n|

fix-only-location:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <fix value="LocationInfo" />
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%location %stacktrace%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x, thread: worker, properties: {user: ada}, logicalProperties: {req: "7"}, globalProperties: {site: eu}, ndc: [a, b], exception: {type: System.InvalidOperationException, message: no stock, stackTrace: "   at Shop.Api.Post()"}}}
    - {log: {logger: Shop.Api, level: INFO, message: y, thread: other, properties: {user: bob}}}
    - {log: {logger: Shop.Api, level: INFO, message: z, thread: last, properties: {user: eve}, ndc: [n]}}
  expected:
    2.0.3..3.6.0-netfx 2.0.10..3.6.0-net:
      stdout: |
        Com.Foo.Bar.DoIt(/src/Bar.cs:42) Com.Foo.Bar.DoIt
        Com.Foo.Bar.DoIt(/src/Bar.cs:42) Com.Foo.Bar.DoIt
        Com.Foo.Bar.DoIt(/src/Bar.cs:42) Com.Foo.Bar.DoIt
    2.0.0-netfx:
      stdout: |
        Com.Foo.Bar.DoIt(/src/Bar.cs:42) Bar.DoIt
        Com.Foo.Bar.DoIt(/src/Bar.cs:42) Bar.DoIt
        Com.Foo.Bar.DoIt(/src/Bar.cs:42) Bar.DoIt
    2.0.8-net:
      stdout: |
        ? stacktrace
        ? stacktrace
        ? stacktrace

fix-by-the-old-setting:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <onlyFixPartialEventData value="true" />
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message|%thread|%appdomain|%username|%identity|%property{user}|%ndc|%exception{message}%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x, thread: worker, properties: {user: ada}, logicalProperties: {req: "7"}, globalProperties: {site: eu}, ndc: [a, b], exception: {type: System.InvalidOperationException, message: no stock, stackTrace: "   at Shop.Api.Post()"}}}
    - {log: {logger: Shop.Api, level: INFO, message: y, thread: other, properties: {user: bob}}}
    - {log: {logger: Shop.Api, level: INFO, message: z, thread: last, properties: {user: eve}, ndc: [n]}}
  expected:
    2.0.3..2.0.17-netfx 2.0.12..2.0.17-net:
      stdout: |
        x|worker|MyApp.exe|root||ada|a b|no stock
        y|other|MyApp.exe|root||bob|(null)|
        z|last|MyApp.exe|root||eve|n|
    3.0.3..3.6.0-netfx 3.0.3..3.6.0-net:
      errors:
        - "XmlHierarchyConfigurator: Cannot find Property [onlyFixPartialEventData] to set object on [log4net.Appender.BufferingForwardingAppender]"
    2.0.0-netfx:
      stdout: |
        x|worker|MyApp.exe|||ada|a b|no stock
        y|other|MyApp.exe|||bob|(null)|
        z|last|MyApp.exe|||eve|n|
    2.0.8-net:
      stdout: |
        x|worker|NOT AVAILABLE|NOT AVAILABLE|NOT AVAILABLE|ada|a b|no stock
        y|other|NOT AVAILABLE|NOT AVAILABLE|NOT AVAILABLE|bob|(null)|
        z|last|NOT AVAILABLE|NOT AVAILABLE|NOT AVAILABLE|eve|n|
    2.0.10-net:
      stdout: ""
      errors:
        - "[BufferingForwardingAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

fix-none-after-another-appender-read-the-event:
  config: |
    <log4net>
      <appender name="First" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message|%thread|%appdomain|%username|%identity|%property{user}|%ndc|%exception{message}%n" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <fix value="None" />
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="later %message|%thread|%appdomain|%username|%identity|%property{user}|%ndc|%exception{message}%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="First" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x, thread: worker, properties: {user: ada}, logicalProperties: {req: "7"}, globalProperties: {site: eu}, ndc: [a, b], exception: {type: System.InvalidOperationException, message: no stock, stackTrace: "   at Shop.Api.Post()"}}}
    - {log: {logger: Shop.Api, level: INFO, message: y, thread: other, properties: {user: bob}}}
    - {log: {logger: Shop.Api, level: INFO, message: z, thread: last, properties: {user: eve}, ndc: [n]}}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      stdout: |
        x|worker|MyApp.exe|root||ada|a b|no stock
        y|other|MyApp.exe|root||bob|(null)|
        z|last|MyApp.exe|root||eve|n|
        later x|worker|MyApp.exe|root||(null)|(null)|no stock
        later y|other|MyApp.exe|root||(null)|(null)|
        later z|last|MyApp.exe|root||(null)|(null)|
    2.0.8-net:
      stdout: |
        x|worker|NOT AVAILABLE|NOT AVAILABLE|NOT AVAILABLE|ada|a b|no stock
        y|other|NOT AVAILABLE|NOT AVAILABLE|NOT AVAILABLE|bob|(null)|
        z|last|NOT AVAILABLE|NOT AVAILABLE|NOT AVAILABLE|eve|n|
        later x|worker|NOT AVAILABLE|NOT AVAILABLE|NOT AVAILABLE|(null)|(null)|no stock
        later y|other|NOT AVAILABLE|NOT AVAILABLE|NOT AVAILABLE|(null)|(null)|
        later z|last|NOT AVAILABLE|NOT AVAILABLE|NOT AVAILABLE|(null)|(null)|
    2.0.10-net:
      stdout: |
        later x|worker|MyApp.exe|||(null)|(null)|no stock
        later y|other|MyApp.exe|||(null)|(null)|
        later z|last|MyApp.exe|||(null)|(null)|
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

fix-none-hides-fields-from-the-next-appender:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <fix value="None" />
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="later %message|%thread|%appdomain|%username|%identity|%property{user}|%ndc|%exception{message}%n" /></layout>
      </appender>
      <appender name="Next" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message|%thread|%appdomain|%username|%identity|%property{user}|%ndc|%exception{message}%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="B" /><appender-ref ref="Next" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x, thread: worker, properties: {user: ada}, logicalProperties: {req: "7"}, globalProperties: {site: eu}, ndc: [a, b], exception: {type: System.InvalidOperationException, message: no stock, stackTrace: "   at Shop.Api.Post()"}}}
    - {log: {logger: Shop.Api, level: INFO, message: y, thread: other, properties: {user: bob}}}
    - {log: {logger: Shop.Api, level: INFO, message: z, thread: last, properties: {user: eve}, ndc: [n]}}
  expected:
    2.0.12..3.6.0-netfx 2.0.12..3.6.0-net:
      stdout: |
        x|||root||ada|a b|no stock
        y|||root||bob|(null)|
        z|||root||eve|n|
        later x|||root||(null)|(null)|no stock
        later y|||root||(null)|(null)|
        later z|||root||(null)|(null)|
    2.0.0..2.0.10-netfx 2.0.8..2.0.10-net:
      stdout: |
        x|||||ada|a b|no stock
        y|||||bob|(null)|
        z|||||eve|n|
        later x|||||(null)|(null)|no stock
        later y|||||(null)|(null)|
        later z|||||(null)|(null)|

fix-twice:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <fix value="Message" />
        <appender-ref ref="A" />
      </appender>
      <appender name="C" type="log4net.Appender.BufferingForwardingAppender">
        <fix value="All" />
        <appender-ref ref="D" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message|%thread|%appdomain|%username|%identity|%property{user}|%ndc|%exception{message}%n" /></layout>
      </appender>
      <appender name="D" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message|%thread|%appdomain|%username|%identity|%property{user}|%ndc|%exception{message}%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="B" /><appender-ref ref="C" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x, thread: worker, properties: {user: ada}, logicalProperties: {req: "7"}, globalProperties: {site: eu}, ndc: [a, b], exception: {type: System.InvalidOperationException, message: no stock, stackTrace: "   at Shop.Api.Post()"}}}
    - {log: {logger: Shop.Api, level: INFO, message: y, thread: other, properties: {user: bob}}}
    - {log: {logger: Shop.Api, level: INFO, message: z, thread: last, properties: {user: eve}, ndc: [n]}}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      stdout: |
        x|worker|MyApp.exe|root||ada|a b|no stock
        y|other|MyApp.exe|root||bob|(null)|
        z|last|MyApp.exe|root||eve|n|
        x|worker|MyApp.exe|root||ada|a b|no stock
        y|other|MyApp.exe|root||bob|(null)|
        z|last|MyApp.exe|root||eve|n|
    2.0.8-net:
      stdout: |
        x|worker|NOT AVAILABLE|NOT AVAILABLE|NOT AVAILABLE|ada|a b|no stock
        y|other|NOT AVAILABLE|NOT AVAILABLE|NOT AVAILABLE|bob|(null)|
        z|last|NOT AVAILABLE|NOT AVAILABLE|NOT AVAILABLE|eve|n|
        x|worker|NOT AVAILABLE|NOT AVAILABLE|NOT AVAILABLE|ada|a b|no stock
        y|other|NOT AVAILABLE|NOT AVAILABLE|NOT AVAILABLE|bob|(null)|
        z|last|NOT AVAILABLE|NOT AVAILABLE|NOT AVAILABLE|eve|n|
    2.0.10-net:
      stdout: ""
      errors:
        - "[BufferingForwardingAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

fix-none-with-a-buffer-of-one:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <fix value="None" />
        <bufferSize value="1" />
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message|%thread|%appdomain|%username|%identity|%property{user}|%ndc|%exception{message}%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: x, thread: worker, properties: {user: ada}, logicalProperties: {req: "7"}, globalProperties: {site: eu}, ndc: [a, b], exception: {type: System.InvalidOperationException, message: no stock, stackTrace: "   at Shop.Api.Post()"}}}
    - {log: {logger: Shop.Api, level: INFO, message: y, thread: other, properties: {user: bob}}}
    - {log: {logger: Shop.Api, level: INFO, message: z, thread: last, properties: {user: eve}, ndc: [n]}}
  expected:
    2.0.12..3.6.0-netfx 2.0.12..3.6.0-net:
      stdout: |
        x|||root||ada|a b|no stock
        y|||root||bob|(null)|
        z|||root||eve|n|
    2.0.0..2.0.10-netfx 2.0.8..2.0.10-net:
      stdout: |
        x|||||ada|a b|no stock
        y|||||bob|(null)|
        z|||||eve|n|

unfixed-exception-after-the-line:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <fix value="Message" />
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: ERROR, message: failed, exception: {type: System.InvalidOperationException, message: no stock, stackTrace: "   at Shop.Api.Post()"}}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8..3.6.0-net:
      stdout: |
        ERROR failed

buffer-of-zero-or-less:
  config: |
    <log4net>
      <appender name="Now" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="logged %message%n" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="0" />
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <appender name="C" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="-5" />
        <appender-ref ref="A" />
      </appender>
      <root><level value="ALL" /><appender-ref ref="Now" /><appender-ref ref="B" /><appender-ref ref="C" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        logged info
        INFO info
        INFO info
        logged error
        ERROR error
        ERROR error
    2.0.10-net:
      stdout: |
        logged info
        logged error
      errors:
        - "[BufferingForwardingAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

level-evaluator-without-threshold:
  config: |
    <log4net>
      <appender name="Now" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="logged %message%n" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <evaluator type="log4net.Core.LevelEvaluator" />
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
        logged error
        logged fatal
        DEBUG debug
        INFO info
        WARN warn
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

time-evaluator-without-interval:
  config: |
    <log4net>
      <appender name="Now" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="logged %message%n" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <evaluator type="log4net.Core.TimeEvaluator" />
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="Now" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: "{n}"}, repeat: 3, every: 60000}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        logged 1
        logged 2
        logged 3
        INFO 1
        INFO 2
        INFO 3
    2.0.10-net:
      stdout: |
        logged 1
        logged 2
        logged 3
      errors:
        - "[BufferingForwardingAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

time-evaluator-at-the-boundary:
  config: |
    <log4net>
      <appender name="Now" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="logged %message%n" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <evaluator type="log4net.Core.TimeEvaluator"><interval value="2" /></evaluator>
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="Now" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: "{n}"}, repeat: 8, every: 1000}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        logged 1
        logged 2
        logged 3
        logged 4
        INFO 1
        INFO 2
        INFO 3
        INFO 4
        logged 5
        logged 6
        logged 7
        INFO 5
        INFO 6
        INFO 7
        logged 8
        INFO 8
    2.0.10-net:
      stdout: |
        logged 1
        logged 2
        logged 3
        logged 4
        logged 5
        logged 6
        logged 7
        logged 8
      errors:
        - "[BufferingForwardingAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

time-evaluator-as-lossy-evaluator:
  config: |
    <log4net>
      <appender name="Now" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="logged %message%n" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="2" />
        <lossy value="true" />
        <evaluator type="log4net.Core.LevelEvaluator"><threshold value="FATAL" /></evaluator>
        <lossyEvaluator type="log4net.Core.TimeEvaluator"><interval value="2" /></lossyEvaluator>
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="Now" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: "{n}"}, repeat: 9, every: 1100}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        logged 1
        logged 2
        logged 3
        INFO 1
        logged 4
        logged 5
        INFO 3
        logged 6
        logged 7
        INFO 5
        logged 8
        logged 9
        INFO 7
    2.0.10-net:
      stdout: |
        logged 1
        logged 2
        logged 3
        logged 4
        logged 5
        logged 6
        logged 7
        logged 8
        logged 9
      errors:
        - "[BufferingForwardingAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

exception-evaluator-exact-type:
  config: |
    <log4net>
      <appender name="Now" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="logged %message%n" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <evaluator type="log4net.Core.ExceptionEvaluator"><exceptionType value="System.ArgumentException" /></evaluator>
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="Now" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: ERROR, message: System.Exception, exception: {type: System.Exception, message: m}}}
    - {log: {logger: Shop.Api, level: ERROR, message: System.ArgumentException, exception: {type: System.ArgumentException, message: m}}}
    - {log: {logger: Shop.Api, level: ERROR, message: System.ArgumentNullException, exception: {type: System.ArgumentNullException, message: m}}}
    - {log: {logger: Shop.Api, level: ERROR, message: System.IO.IOException, exception: {type: System.IO.IOException, message: m}}}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      stdout: |
        logged System.Exception
        System.Exception: m
        logged System.ArgumentException
        System.ArgumentException: m
        ERROR System.Exception
        System.Exception: m
        ERROR System.ArgumentException
        System.ArgumentException: m
        logged System.ArgumentNullException
        System.ArgumentNullException: m
        logged System.IO.IOException
        System.IO.IOException: m
        ERROR System.ArgumentNullException
        System.ArgumentNullException: m
        ERROR System.IO.IOException
        System.IO.IOException: m
    2.0.8..2.0.10-net:
      stdout: |
        logged System.Exception
        System.Exception: m
        logged System.ArgumentException
        System.ArgumentException: m
        logged System.ArgumentNullException
        System.ArgumentNullException: m
        logged System.IO.IOException
        System.IO.IOException: m
      errors:
        - Could not create Appender [B] of type [log4net.Appender.BufferingForwardingAppender]. Reported error follows. (TypeLoadException)

exception-evaluator-subclasses:
  config: |
    <log4net>
      <appender name="Now" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="logged %message%n" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <evaluator type="log4net.Core.ExceptionEvaluator"><exceptionType value="System.ArgumentException" /><triggerOnSubclass value="true" /></evaluator>
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="Now" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: ERROR, message: System.Exception, exception: {type: System.Exception, message: m}}}
    - {log: {logger: Shop.Api, level: ERROR, message: System.ArgumentException, exception: {type: System.ArgumentException, message: m}}}
    - {log: {logger: Shop.Api, level: ERROR, message: System.ArgumentNullException, exception: {type: System.ArgumentNullException, message: m}}}
    - {log: {logger: Shop.Api, level: ERROR, message: System.IO.IOException, exception: {type: System.IO.IOException, message: m}}}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      stdout: |
        logged System.Exception
        System.Exception: m
        logged System.ArgumentException
        System.ArgumentException: m
        ERROR System.Exception
        System.Exception: m
        ERROR System.ArgumentException
        System.ArgumentException: m
        logged System.ArgumentNullException
        System.ArgumentNullException: m
        ERROR System.ArgumentNullException
        System.ArgumentNullException: m
        logged System.IO.IOException
        System.IO.IOException: m
        ERROR System.IO.IOException
        System.IO.IOException: m
    2.0.8..2.0.10-net:
      stdout: |
        logged System.Exception
        System.Exception: m
        logged System.ArgumentException
        System.ArgumentException: m
        logged System.ArgumentNullException
        System.ArgumentNullException: m
        logged System.IO.IOException
        System.IO.IOException: m
      errors:
        - Could not create Appender [B] of type [log4net.Appender.BufferingForwardingAppender]. Reported error follows. (TypeLoadException)

exception-evaluator-without-type:
  config: |
    <log4net>
      <appender name="Now" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="logged %message%n" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <evaluator type="log4net.Core.ExceptionEvaluator"><triggerOnSubclass value="true" /></evaluator>
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="Now" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: ERROR, message: System.Exception, exception: {type: System.Exception, message: m}}}
    - {log: {logger: Shop.Api, level: ERROR, message: System.ArgumentException, exception: {type: System.ArgumentException, message: m}}}
    - {log: {logger: Shop.Api, level: ERROR, message: System.ArgumentNullException, exception: {type: System.ArgumentNullException, message: m}}}
    - {log: {logger: Shop.Api, level: ERROR, message: System.IO.IOException, exception: {type: System.IO.IOException, message: m}}}
  expected:
    2.0.0..2.0.17-netfx 2.0.8-net 2.0.12..2.0.17-net:
      stdout: |
        logged System.Exception
        System.Exception: m
        logged System.ArgumentException
        System.ArgumentException: m
        logged System.ArgumentNullException
        System.ArgumentNullException: m
        logged System.IO.IOException
        System.IO.IOException: m
        ERROR System.Exception
        System.Exception: m
        ERROR System.ArgumentException
        System.ArgumentException: m
        ERROR System.ArgumentNullException
        System.ArgumentNullException: m
        ERROR System.IO.IOException
        System.IO.IOException: m
      errors:
        - "[BufferingForwardingAppender] ErrorCode: GenericFailure. Failed in DoAppend (ArgumentNullException)"
    3.0.3..3.6.0-netfx 3.0.3..3.6.0-net:
      stdout: |
        logged System.Exception
        System.Exception: m
        ERROR System.Exception
        System.Exception: m
        logged System.ArgumentException
        System.ArgumentException: m
        ERROR System.ArgumentException
        System.ArgumentException: m
        logged System.ArgumentNullException
        System.ArgumentNullException: m
        ERROR System.ArgumentNullException
        System.ArgumentNullException: m
        logged System.IO.IOException
        System.IO.IOException: m
        ERROR System.IO.IOException
        System.IO.IOException: m
      errors: []
    2.0.10-net:
      stdout: |
        logged System.Exception
        System.Exception: m
        logged System.ArgumentException
        System.ArgumentException: m
        logged System.ArgumentNullException
        System.ArgumentNullException: m
        logged System.IO.IOException
        System.IO.IOException: m

evaluator-without-type:
  config: |
    <log4net>
      <appender name="Now" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="logged %message%n" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <evaluator><threshold value="ERROR" /></evaluator>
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
        logged error
        logged fatal
        DEBUG debug
        INFO info
        WARN warn
        ERROR error
        FATAL fatal
      errors:
        - Object type not specified. Cannot create object of type [log4net.Core.ITriggeringEventEvaluator]. Missing Value or Type.
    2.0.10-net:
      stdout: |
        logged debug
        logged info
        logged warn
        logged error
        logged fatal

lossy-evaluator-at-shutdown:
  config: |
    <log4net>
      <appender name="Now" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="logged %message%n" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="10" />
        <lossy value="true" />
        <evaluator type="log4net.Core.LevelEvaluator"><threshold value="OFF" /></evaluator>
        <lossyEvaluator type="log4net.Core.LevelEvaluator"><threshold value="WARN" /></lossyEvaluator>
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
        logged error
        logged fatal
        WARN warn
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

buffers-in-a-row:
  config: |
    <log4net>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="2" />
        <appender-ref ref="C" />
      </appender>
      <appender name="C" type="log4net.Appender.BufferingForwardingAppender">
        <bufferSize value="3" />
        <appender-ref ref="A" />
      </appender>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <appender name="Now" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="logged %message%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="B" /><appender-ref ref="Now" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: "{n}"}, repeat: 8}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        logged 1
        logged 2
        logged 3
        logged 4
        logged 5
        INFO 1
        INFO 2
        INFO 3
        INFO 4
        logged 6
        logged 7
        logged 8
        INFO 5
        INFO 6
        INFO 7
        INFO 8
    2.0.10-net:
      stdout: |
        logged 1
        logged 2
        logged 3
        logged 4
        logged 5
        logged 6
        logged 7
        logged 8
      errors:
        - "[BufferingForwardingAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

buffer-target-closed-first:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>
      </appender>
      <appender name="B" type="log4net.Appender.BufferingForwardingAppender">
        <appender-ref ref="A" />
      </appender>
      <root><level value="ALL" /><appender-ref ref="A" /><appender-ref ref="B" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop.Api, level: INFO, message: info}}
    - {log: {logger: Shop.Api, level: ERROR, message: error}}
  expected:
    2.0.0..3.6.0-netfx 2.0.8-net 2.0.12..3.6.0-net:
      stdout: |
        INFO info
        ERROR error
        INFO info
        ERROR error
    2.0.10-net:
      stdout: |
        INFO info
        ERROR error
      errors:
        - "[BufferingForwardingAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"
