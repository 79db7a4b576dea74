case-1:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%exception{message}s%.4ms%-3.14p - %ndcs%n" /></layout>
      </appender>
      <appender name="P1" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%logger{2}|%7ndcs%-9c{1} %.4p - %12.6method %n" /></layout>
      </appender>
      <appender name="P2" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%-9m - %-3.14thread%%%X{none} %n" /></layout>
      </appender>
      <appender name="P3" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%.4method%messages%m] [%n" /></layout>
      </appender>
      <appender name="P4" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%m%7p%-9p - %12.6utcdate{M-HH.HH-\T:}%12.6type{2}%%%12.6property{tenant}] [%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /><appender-ref ref="P1" /><appender-ref ref="P2" /><appender-ref ref="P3" /><appender-ref ref="P4" /></root>
    </log4net>
  host: {start: 2026-01-09T21:10:00.040Z, timeZone: America/New_York}
  steps:
    - {log: {logger: App, level: ERROR, message: timeout after 30s, thread: main, ndc: [a, b c], properties: {tenant: acme}}}
    - {wait: 411}
    - {log: {logger: App.Data.Sql.Pool, level: FATAL, message: cache hit 42, thread: pool-12}}
    - {wait: 25200001}
    - {log: {logger: App.Data.Sql.Pool, level: FATAL, message: Login failed, thread: pool-12, ndc: [a, b c], properties: {tenant: acme}}}
    - {wait: 3456000000}
    - {log: {logger: App, level: INFO, message: cache miss, thread: main, ndc: [a, b c], properties: {tenant: acme}}}
    - {wait: 25200001}
    - {log: {logger: App.Web, level: DEBUG, message: cache miss, thread: pool-12}}
    - {wait: 25200001}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      stdout: |
        s 30ssERROR - a b cs
        App|  a b csApp       RROR -         DoIt 
        timeout after 30s - main%(null) 
        DoIttimeout after 30sstimeout after 30s] [
        timeout after 30s  ERRORERROR     -       .21-T:      oo.Bar%        acme] [
        st 42sFATAL - (null)s
        Sql.Pool| (null)sPool      ATAL -         DoIt 
        cache hit 42 - pool-12%(null) 
        DoItcache hit 42scache hit 42] [
        cache hit 42  FATALFATAL     -       .21-T:      oo.Bar%      (null)] [
        siledsFATAL - a b cs
        Sql.Pool|  a b csPool      ATAL -         DoIt 
        Login failed - pool-12%(null) 
        DoItLogin failedsLogin failed] [
        Login failed  FATALFATAL     -       .04-T:      oo.Bar%        acme] [
        smisssINFO - a b cs
        App|  a b csApp       INFO -         DoIt 
        cache miss - main%(null) 
        DoItcache missscache miss] [
        cache miss   INFOINFO      -       .04-T:      oo.Bar%        acme] [
        smisssDEBUG - (null)s
        App.Web| (null)sWeb       EBUG -         DoIt 
        cache miss - pool-12%(null) 
        DoItcache missscache miss] [
        cache miss  DEBUGDEBUG     -       .11-T:      oo.Bar%      (null)] [
    2.0.8-net:
      stdout: |
        s 30ssERROR - a b cs
        App|  a b csApp       RROR -            ? 
        timeout after 30s - main%(null) 
        ?timeout after 30sstimeout after 30s] [
        timeout after 30s  ERRORERROR     -       .21-T:           ?%        acme] [
        st 42sFATAL - (null)s
        Sql.Pool| (null)sPool      ATAL -            ? 
        cache hit 42 - pool-12%(null) 
        ?cache hit 42scache hit 42] [
        cache hit 42  FATALFATAL     -       .21-T:           ?%      (null)] [
        siledsFATAL - a b cs
        Sql.Pool|  a b csPool      ATAL -            ? 
        Login failed - pool-12%(null) 
        ?Login failedsLogin failed] [
        Login failed  FATALFATAL     -       .04-T:           ?%        acme] [
        smisssINFO - a b cs
        App|  a b csApp       INFO -            ? 
        cache miss - main%(null) 
        ?cache missscache miss] [
        cache miss   INFOINFO      -       .04-T:           ?%        acme] [
        smisssDEBUG - (null)s
        App.Web| (null)sWeb       EBUG -            ? 
        cache miss - pool-12%(null) 
        ?cache missscache miss] [
        cache miss  DEBUGDEBUG     -       .11-T:           ?%      (null)] [
    2.0.10-net:
      stdout: |
        DoIttimeout after 30sstimeout after 30s] [
        DoItcache hit 42scache hit 42] [
        DoItLogin failedsLogin failed] [
        DoItcache missscache miss] [
        DoItcache missscache miss] [
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

case-10:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%-9c{1}%%%12.6type{2}s%12.6messages%date{FFF/mm.ddd:dd,}%12.6property{tenant}|%12.6timestamp] [%n" /></layout>
      </appender>
      <appender name="P1" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%-3.14timestamps%-9logger{2}%%%7message%%%.4utcdate{ss:d:} - %n" /></layout>
      </appender>
      <appender name="P2" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%-9X{none} - %m%level|%.4exception{message}%method] [%n" /></layout>
      </appender>
      <appender name="P3" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%-3.14level%.4utcdate{'at' mm-\T.fff yyyy,ss.}|%7methods%X{none}] [%n" /></layout>
      </appender>
      <appender name="P4" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%7c{1}|%12.6logger{2} %.4exception{message}%%%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /><appender-ref ref="P1" /><appender-ref ref="P2" /><appender-ref ref="P3" /><appender-ref ref="P4" /></root>
    </log4net>
  host: {start: 2026-01-09T21:10:00.040Z, timeZone: Asia/Kolkata}
  steps:
    - {log: {logger: Lib.Http, level: DEBUG, message: cache miss, thread: pool-12}}
    - {wait: 25200001}
    - {log: {logger: App.Web.Auth, level: INFO, message: cache miss, thread: pool-12}}
    - {wait: 411}
    - {log: {logger: App.Web, level: WARN, message: Login failed, thread: pool-12, ndc: [a, b c], properties: {tenant: acme}}}
    - {wait: 411}
    - {log: {logger: Lib.Http, level: FATAL, message: timeout after 30s, thread: pool-12}}
    - {wait: 3456000000}
    - {log: {logger: App.Data, level: FATAL, message: cache hit 42, thread: main}}
    - {wait: 25200001}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      stdout: |
        Http     %      oo.Bars      e misss04/40.Sat:10,      (null)|           0] [
        0  sLib.Http %cache miss%0:9: - 
        (null)    - cache missDEBUG|DoIt] [
        DEBUG,00.|   DoIts(null)] [
           Http|      b.Http %
        Auth     %      oo.Bars      e misss041/40.Sat:10,      (null)|      200001] [
        25200001sWeb.Auth %cache miss%:10: - 
        (null)    - cache missINFO|DoIt] [
        INFO,00.|   DoIts(null)] [
           Auth|      b.Auth %
        Web      %      oo.Bars      faileds452/40.Sat:10,        acme|      200412] [
        25200412sApp.Web  %Login failed%:10: - 
        (null)    - Login failedWARN|DoIt] [
        WARN,00.|   DoIts(null)] [
            Web|      pp.Web %
        Http     %      oo.Bars      er 30ss863/40.Sat:10,      (null)|      200823] [
        25200823sLib.Http %timeout after 30s%:10: - 
        (null)    - timeout after 30sFATAL|DoIt] [
        FATAL,00.|   DoIts(null)] [
           Http|      b.Http %
        Data     %      oo.Bars      hit 42s863/40.Thu:19,      (null)|      200823] [
        3481200823sApp.Data %cache hit 42%:19: - 
        (null)    - cache hit 42FATAL|DoIt] [
        FATAL,00.|   DoIts(null)] [
           Data|      p.Data %
    2.0.8-net:
      stdout: |
        Http     %           ?s      e misss04/40.Sat:10,      (null)|           0] [
        0  sLib.Http %cache miss%0:9: - 
        (null)    - cache missDEBUG|?] [
        DEBUG,00.|      ?s(null)] [
           Http|      b.Http %
        Auth     %           ?s      e misss041/40.Sat:10,      (null)|      200001] [
        25200001sWeb.Auth %cache miss%:10: - 
        (null)    - cache missINFO|?] [
        INFO,00.|      ?s(null)] [
           Auth|      b.Auth %
        Web      %           ?s      faileds452/40.Sat:10,        acme|      200412] [
        25200412sApp.Web  %Login failed%:10: - 
        (null)    - Login failedWARN|?] [
        WARN,00.|      ?s(null)] [
            Web|      pp.Web %
        Http     %           ?s      er 30ss863/40.Sat:10,      (null)|      200823] [
        25200823sLib.Http %timeout after 30s%:10: - 
        (null)    - timeout after 30sFATAL|?] [
        FATAL,00.|      ?s(null)] [
           Http|      b.Http %
        Data     %           ?s      hit 42s863/40.Thu:19,      (null)|      200823] [
        3481200823sApp.Data %cache hit 42%:19: - 
        (null)    - cache hit 42FATAL|?] [
        FATAL,00.|      ?s(null)] [
           Data|      p.Data %
    2.0.10-net:
      stdout: |
        0  sLib.Http %cache miss%0:9: - 
           Http|      b.Http %
        25200001sWeb.Auth %cache miss%:10: - 
           Auth|      b.Auth %
        25200412sApp.Web  %Login failed%:10: - 
            Web|      pp.Web %
        25200823sLib.Http %timeout after 30s%:10: - 
           Http|      b.Http %
        3481200823sApp.Data %cache hit 42%:19: - 
           Data|      p.Data %
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

case-11:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%-9appdomain] [%exception{message}%loggers%exception{message}%-3.14method%%%n" /></layout>
      </appender>
      <appender name="P1" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%12.6appdomain|%-3.14level|%-3.14property{tenant}s%-3.14message] [%-3.14timestamps%n" /></layout>
      </appender>
      <appender name="P2" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%12.6property{tenant}%%%-9utcdate{mm ddd.}%-3.14logger{2}%12.6logger{2}s%levels%-3.14exception{message}|%n" /></layout>
      </appender>
      <appender name="P3" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%12.6date{MMM MM-MM:}s%ndc%n" /></layout>
      </appender>
      <appender name="P4" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%type{2}|%method%%%type{2} %-9c{1}|%logger - %.4exception{message} %n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /><appender-ref ref="P1" /><appender-ref ref="P2" /><appender-ref ref="P3" /><appender-ref ref="P4" /></root>
    </log4net>
  host: {start: 2026-01-09T21:10:00.040Z, timeZone: Australia/Sydney}
  steps:
    - {log: {logger: Apple, level: FATAL, message: cache hit 42, thread: main, exception: {type: System.InvalidOperationException, message: No seats left, stackTrace: "   at Shop.Booking.Reserve()\n   at Shop.Api.Post()"}, ndc: [a, b c], properties: {tenant: acme}}}
    - {wait: 7}
    - {log: {logger: App.Data, level: INFO, message: cache miss, thread: pool-12}}
    - {wait: 411}
    - {log: {logger: App, level: INFO, message: cache hit 42, thread: main, ndc: [a, b c], properties: {tenant: acme}}}
    - {wait: 3456000000}
    - {log: {logger: App.Data.Sql.Pool, level: FATAL, message: cache miss, thread: main, exception: {type: System.InvalidOperationException, message: No seats left, stackTrace: "   at Shop.Booking.Reserve()\n   at Shop.Api.Post()"}, ndc: [a, b c], properties: {tenant: acme}}}
    - {wait: 7}
    - {log: {logger: Lib, level: WARN, message: cache hit 42, thread: pool-12}}
    - {wait: 7}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      stdout: |
        MyApp.exe] [No seats leftApplesNo seats leftDoIt%
              pp.exe|FATAL|acmescache hit 42] [0  s
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
                acme%10 Fri.  Apple       ApplesFATALsNo seats left|
              01-01:sa b c
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        Foo.Bar|DoIt%Foo.Bar Apple    |Apple - left 
        MyApp.exe] [App.DatasDoIt%
              pp.exe|INFO|(null)scache miss] [7  s
              (null)%10 Fri.  App.Data      p.DatasINFOs   |
              01-01:s(null)
        Foo.Bar|DoIt%Foo.Bar Data     |App.Data -  
        MyApp.exe] [AppsDoIt%
              pp.exe|INFO|acmescache hit 42] [418s
                acme%10 Fri.  App         AppsINFOs   |
              01-01:sa b c
        Foo.Bar|DoIt%Foo.Bar App      |App -  
        MyApp.exe] [No seats leftApp.Data.Sql.PoolsNo seats leftDoIt%
              pp.exe|FATAL|acmescache miss] [3456000418s
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
                acme%10 Wed.  Sql.Pool      l.PoolsFATALsNo seats left|
              02-02:sa b c
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        Foo.Bar|DoIt%Foo.Bar Pool     |App.Data.Sql.Pool - left 
        MyApp.exe] [LibsDoIt%
              pp.exe|WARN|(null)scache hit 42] [3456000425s
              (null)%10 Wed.  Lib         LibsWARNs   |
              02-02:s(null)
        Foo.Bar|DoIt%Foo.Bar Lib      |Lib -  
    2.0.8-net:
      stdout: |
        NOT AVAILABLE] [No seats leftApplesNo seats left?  %
              ILABLE|FATAL|acmescache hit 42] [0  s
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
                acme%10 Fri.  Apple       ApplesFATALsNo seats left|
              01-01:sa b c
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        ?|?%? Apple    |Apple - left 
        NOT AVAILABLE] [App.Datas?  %
              ILABLE|INFO|(null)scache miss] [7  s
              (null)%10 Fri.  App.Data      p.DatasINFOs   |
              01-01:s(null)
        ?|?%? Data     |App.Data -  
        NOT AVAILABLE] [Apps?  %
              ILABLE|INFO|acmescache hit 42] [418s
                acme%10 Fri.  App         AppsINFOs   |
              01-01:sa b c
        ?|?%? App      |App -  
        NOT AVAILABLE] [No seats leftApp.Data.Sql.PoolsNo seats left?  %
              ILABLE|FATAL|acmescache miss] [3456000418s
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
                acme%10 Wed.  Sql.Pool      l.PoolsFATALsNo seats left|
              02-02:sa b c
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        ?|?%? Pool     |App.Data.Sql.Pool - left 
        NOT AVAILABLE] [Libs?  %
              ILABLE|WARN|(null)scache hit 42] [3456000425s
              (null)%10 Wed.  Lib         LibsWARNs   |
              02-02:s(null)
        ?|?%? Lib      |Lib -  
    2.0.10-net:
      stdout: |
        MyApp.exe] [No seats leftApplesNo seats leftDoIt%
        Foo.Bar|DoIt%Foo.Bar Apple    |Apple - left 
        MyApp.exe] [App.DatasDoIt%
        Foo.Bar|DoIt%Foo.Bar Data     |App.Data -  
        MyApp.exe] [AppsDoIt%
        Foo.Bar|DoIt%Foo.Bar App      |App -  
        MyApp.exe] [No seats leftApp.Data.Sql.PoolsNo seats leftDoIt%
        Foo.Bar|DoIt%Foo.Bar Pool     |App.Data.Sql.Pool - left 
        MyApp.exe] [LibsDoIt%
        Foo.Bar|DoIt%Foo.Bar Lib      |Lib -  
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

case-12:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%-9logger{2}%.4c{1} %.4logger%n" /></layout>
      </appender>
      <appender name="P1" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%timestamp%-3.14p%%%timestamp %-3.14m - %message - %12.6utcdate{MM.mm/ddd 'at' MMMM ff/}%%%n" /></layout>
      </appender>
      <appender name="P2" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date{fff:hh,'at' yy-MM/}s%ndc] [%type{2}s%-3.14date{MM,tt hh.tt/tt,hh.}s%logger%%%n" /></layout>
      </appender>
      <appender name="P3" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%12.6utcdate{HH-\T-dd,h.\T.FFF/}%-9appdomain%property{tenant} - %-3.14date{M:hh-MMMM.ddd/tt,MM } - %n" /></layout>
      </appender>
      <appender name="P4" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%-3.14timestamp %.4m%message %.4threads%-3.14ndc%%%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /><appender-ref ref="P1" /><appender-ref ref="P2" /><appender-ref ref="P3" /><appender-ref ref="P4" /></root>
    </log4net>
  host: {start: 2026-01-09T21:10:00.040Z, timeZone: Australia/Sydney}
  steps:
    - {log: {logger: Lib, level: WARN, message: cache hit 42, thread: main}}
    - {wait: 7}
    - {log: {logger: App.Data, level: FATAL, message: Login failed, thread: pool-12, ndc: [a, b c], properties: {tenant: acme}}}
    - {wait: 7}
    - {log: {logger: Apple, level: WARN, message: cache hit 42, thread: main, ndc: [a, b c], properties: {tenant: acme}}}
    - {wait: 7}
    - {log: {logger: App, level: ERROR, message: cache miss, thread: pool-12, ndc: [a, b c], properties: {tenant: acme}}}
    - {wait: 7}
    - {log: {logger: App.Web, level: FATAL, message: timeout after 30s, thread: pool-12, ndc: [a, b c], properties: {tenant: acme}}}
    - {wait: 25200001}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      stdout: |
        Lib      Lib Lib
        0WARN%0 cache hit 42 - cache hit 42 -       ry 04/%
        040:08,at 26-01/s(null)] [Foo.BarsM 08.AM/AM,08.sLib%
              .T.04/MyApp.exe(null) - ary.Sat/AM,01  - 
        0   t 42cache hit 42 mains(null)%
        App.Data Data Data
        7FATAL%7 Login failed - Login failed -       ry 04/%
        047:08,at 26-01/sa b c] [Foo.BarsM 08.AM/AM,08.sApp.Data%
              T.047/MyApp.exeacme - ary.Sat/AM,01  - 
        7   iledLogin failed l-12sa b c%
        Apple    pple pple
        14WARN%14 cache hit 42 - cache hit 42 -       ry 05/%
        054:08,at 26-01/sa b c] [Foo.BarsM 08.AM/AM,08.sApple%
              T.054/MyApp.exeacme - ary.Sat/AM,01  - 
        14  t 42cache hit 42 mainsa b c%
        App      App App
        21ERROR%21 cache miss - cache miss -       ry 06/%
        061:08,at 26-01/sa b c] [Foo.BarsM 08.AM/AM,08.sApp%
              T.061/MyApp.exeacme - ary.Sat/AM,01  - 
        21  misscache miss l-12sa b c%
        App.Web  Web .Web
        28FATAL%28 eout after 30s - timeout after 30s -       ry 06/%
        068:08,at 26-01/sa b c] [Foo.BarsM 08.AM/AM,08.sApp.Web%
              T.068/MyApp.exeacme - ary.Sat/AM,01  - 
        28   30stimeout after 30s l-12sa b c%
    2.0.8-net:
      stdout: |
        Lib      Lib Lib
        0WARN%0 cache hit 42 - cache hit 42 -       ry 04/%
        040:08,at 26-01/s(null)] [?sM 08.AM/AM,08.sLib%
              .T.04/NOT AVAILABLE(null) - ary.Sat/AM,01  - 
        0   t 42cache hit 42 mains(null)%
        App.Data Data Data
        7FATAL%7 Login failed - Login failed -       ry 04/%
        047:08,at 26-01/sa b c] [?sM 08.AM/AM,08.sApp.Data%
              T.047/NOT AVAILABLEacme - ary.Sat/AM,01  - 
        7   iledLogin failed l-12sa b c%
        Apple    pple pple
        14WARN%14 cache hit 42 - cache hit 42 -       ry 05/%
        054:08,at 26-01/sa b c] [?sM 08.AM/AM,08.sApple%
              T.054/NOT AVAILABLEacme - ary.Sat/AM,01  - 
        14  t 42cache hit 42 mainsa b c%
        App      App App
        21ERROR%21 cache miss - cache miss -       ry 06/%
        061:08,at 26-01/sa b c] [?sM 08.AM/AM,08.sApp%
              T.061/NOT AVAILABLEacme - ary.Sat/AM,01  - 
        21  misscache miss l-12sa b c%
        App.Web  Web .Web
        28FATAL%28 eout after 30s - timeout after 30s -       ry 06/%
        068:08,at 26-01/sa b c] [?sM 08.AM/AM,08.sApp.Web%
              T.068/NOT AVAILABLEacme - ary.Sat/AM,01  - 
        28   30stimeout after 30s l-12sa b c%
    2.0.10-net:
      stdout: |
        Lib      Lib Lib
        0WARN%0 cache hit 42 - cache hit 42 -       ry 04/%
        App.Data Data Data
        7FATAL%7 Login failed - Login failed -       ry 04/%
        Apple    pple pple
        14WARN%14 cache hit 42 - cache hit 42 -       ry 05/%
        App      App App
        21ERROR%21 cache miss - cache miss -       ry 06/%
        App.Web  Web .Web
        28FATAL%28 eout after 30s - timeout after 30s -       ry 06/%
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

case-13:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%type{2}%method|%12.6date - %7ndc%%%n" /></layout>
      </appender>
      <appender name="P1" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%ms%-9exception{message} %-9logger|%type{2} - %n" /></layout>
      </appender>
      <appender name="P2" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%-9timestamp%%%7message|%n" /></layout>
      </appender>
      <appender name="P3" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message - %c{1}|%n" /></layout>
      </appender>
      <appender name="P4" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%thread] [%-3.14message %12.6timestamp] [%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /><appender-ref ref="P1" /><appender-ref ref="P2" /><appender-ref ref="P3" /><appender-ref ref="P4" /></root>
    </log4net>
  host: {start: 2026-01-09T21:10:00.040Z, timeZone: America/New_York}
  steps:
    - {log: {logger: Lib, level: ERROR, message: cache hit 42, thread: pool-12, ndc: [a, b c], properties: {tenant: acme}}}
    - {wait: 411}
    - {log: {logger: Lib, level: DEBUG, message: cache miss, thread: main}}
    - {wait: 3456000000}
    - {log: {logger: App.Data.Sql.Pool, level: DEBUG, message: Login failed, thread: pool-12, ndc: [a, b c], properties: {tenant: acme}}}
    - {wait: 3456000000}
    - {log: {logger: App.Data.Sql.Pool, level: INFO, message: cache miss, thread: main}}
    - {wait: 3456000000}
    - {log: {logger: Lib, level: DEBUG, message: cache hit 42, thread: main}}
    - {wait: 411}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      stdout: |
        Foo.BarDoIt|      00,040 -   a b c%
        cache hit 42s          Lib      |Foo.Bar - 
        0        %cache hit 42|
        cache hit 42 - Lib|
        pool-12] [cache hit 42            0] [
        Foo.BarDoIt|      00,451 -  (null)%
        cache misss          Lib      |Foo.Bar - 
        411      %cache miss|
        cache miss - Lib|
        main] [cache miss          411] [
        Foo.BarDoIt|      00,451 -   a b c%
        Login faileds          App.Data.Sql.Pool|Foo.Bar - 
        3456000411%Login failed|
        Login failed - Pool|
        pool-12] [Login failed       000411] [
        Foo.BarDoIt|      00,451 -  (null)%
        cache misss          App.Data.Sql.Pool|Foo.Bar - 
        6912000411%cache miss|
        cache miss - Pool|
        main] [cache miss       000411] [
        Foo.BarDoIt|      00,451 -  (null)%
        cache hit 42s          Lib      |Foo.Bar - 
        10368000411%cache hit 42|
        cache hit 42 - Lib|
        main] [cache hit 42       000411] [
    2.0.8-net:
      stdout: |
        ??|      00,040 -   a b c%
        cache hit 42s          Lib      |? - 
        0        %cache hit 42|
        cache hit 42 - Lib|
        pool-12] [cache hit 42            0] [
        ??|      00,451 -  (null)%
        cache misss          Lib      |? - 
        411      %cache miss|
        cache miss - Lib|
        main] [cache miss          411] [
        ??|      00,451 -   a b c%
        Login faileds          App.Data.Sql.Pool|? - 
        3456000411%Login failed|
        Login failed - Pool|
        pool-12] [Login failed       000411] [
        ??|      00,451 -  (null)%
        cache misss          App.Data.Sql.Pool|? - 
        6912000411%cache miss|
        cache miss - Pool|
        main] [cache miss       000411] [
        ??|      00,451 -  (null)%
        cache hit 42s          Lib      |? - 
        10368000411%cache hit 42|
        cache hit 42 - Lib|
        main] [cache hit 42       000411] [
    2.0.10-net:
      stdout: |
        cache hit 42s          Lib      |Foo.Bar - 
        0        %cache hit 42|
        cache hit 42 - Lib|
        pool-12] [cache hit 42            0] [
        cache misss          Lib      |Foo.Bar - 
        411      %cache miss|
        cache miss - Lib|
        main] [cache miss          411] [
        Login faileds          App.Data.Sql.Pool|Foo.Bar - 
        3456000411%Login failed|
        Login failed - Pool|
        pool-12] [Login failed       000411] [
        cache misss          App.Data.Sql.Pool|Foo.Bar - 
        6912000411%cache miss|
        cache miss - Pool|
        main] [cache miss       000411] [
        cache hit 42s          Lib      |Foo.Bar - 
        10368000411%cache hit 42|
        cache hit 42 - Lib|
        main] [cache hit 42       000411] [
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

case-14:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%7appdomain - %12.6message|%12.6m - %.4m - %X{none}] [%n" /></layout>
      </appender>
      <appender name="P1" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%7date{dd:M,\T:fff/dd:}] [%-3.14logger{2}] [%n" /></layout>
      </appender>
      <appender name="P2" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%p|%ms%n" /></layout>
      </appender>
      <appender name="P3" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%ndcs%ndc %12.6t %X{none}%%%exception{message}%%%property{tenant}] [%n" /></layout>
      </appender>
      <appender name="P4" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%7message %utcdate{yy ss,MMM:dd-MMM tt/}%%%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /><appender-ref ref="P1" /><appender-ref ref="P2" /><appender-ref ref="P3" /><appender-ref ref="P4" /></root>
    </log4net>
  host: {start: 2026-01-09T21:10:00.040Z, timeZone: Asia/Kolkata}
  steps:
    - {log: {logger: Lib.Http, level: FATAL, message: cache hit 42, thread: pool-12}}
    - {wait: 25200001}
    - {log: {logger: App.Web.Auth, level: WARN, message: cache miss, thread: main}}
    - {wait: 7}
    - {log: {logger: Lib, level: INFO, message: cache hit 42, thread: pool-12}}
    - {wait: 3456000000}
    - {log: {logger: App.Data.Sql.Pool, level: FATAL, message: timeout after 30s, thread: pool-12, ndc: [a, b c], properties: {tenant: acme}}}
    - {wait: 25200001}
    - {log: {logger: Apple, level: INFO, message: Login failed, thread: main, exception: {type: System.InvalidOperationException, message: No seats left, stackTrace: "   at Shop.Booking.Reserve()\n   at Shop.Api.Post()"}}}
    - {wait: 3456000000}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      stdout: |
        MyApp.exe -       hit 42|      hit 42 - t 42 - (null)] [
        10:1,T:040/10:] [Lib.Http] [
        FATAL|cache hit 42s
        (null)s(null)       ool-12 (null)%%(null)] [
        cache hit 42 26 00,Jan:09-Jan PM/%
        MyApp.exe -       e miss|      e miss - miss - (null)] [
        10:1,T:041/10:] [Web.Auth] [
        WARN|cache misss
        (null)s(null)         main (null)%%(null)] [
        cache miss 26 00,Jan:10-Jan AM/%
        MyApp.exe -       hit 42|      hit 42 - t 42 - (null)] [
        10:1,T:048/10:] [Lib] [
        INFO|cache hit 42s
        (null)s(null)       ool-12 (null)%%(null)] [
        cache hit 42 26 00,Jan:10-Jan AM/%
        MyApp.exe -       er 30s|      er 30s -  30s - (null)] [
        19:2,T:048/19:] [Sql.Pool] [
        FATAL|timeout after 30ss
        a b csa b c       ool-12 (null)%%acme] [
        timeout after 30s 26 00,Feb:19-Feb AM/%
        MyApp.exe -       failed|      failed - iled - (null)] [
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        19:2,T:049/19:] [Apple] [
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        INFO|Login faileds
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        (null)s(null)         main (null)%No seats left%(null)] [
        Login failed 26 00,Feb:19-Feb AM/%
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
    2.0.8-net:
      stdout: |
        NOT AVAILABLE -       hit 42|      hit 42 - t 42 - (null)] [
        10:1,T:040/10:] [Lib.Http] [
        FATAL|cache hit 42s
        (null)s(null)       ool-12 (null)%%(null)] [
        cache hit 42 26 00,Jan:09-Jan PM/%
        NOT AVAILABLE -       e miss|      e miss - miss - (null)] [
        10:1,T:041/10:] [Web.Auth] [
        WARN|cache misss
        (null)s(null)         main (null)%%(null)] [
        cache miss 26 00,Jan:10-Jan AM/%
        NOT AVAILABLE -       hit 42|      hit 42 - t 42 - (null)] [
        10:1,T:048/10:] [Lib] [
        INFO|cache hit 42s
        (null)s(null)       ool-12 (null)%%(null)] [
        cache hit 42 26 00,Jan:10-Jan AM/%
        NOT AVAILABLE -       er 30s|      er 30s -  30s - (null)] [
        19:2,T:048/19:] [Sql.Pool] [
        FATAL|timeout after 30ss
        a b csa b c       ool-12 (null)%%acme] [
        timeout after 30s 26 00,Feb:19-Feb AM/%
        NOT AVAILABLE -       failed|      failed - iled - (null)] [
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        19:2,T:049/19:] [Apple] [
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        INFO|Login faileds
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        (null)s(null)         main (null)%No seats left%(null)] [
        Login failed 26 00,Feb:19-Feb AM/%
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
    2.0.10-net:
      stdout: |
        10:1,T:040/10:] [Lib.Http] [
        FATAL|cache hit 42s
        cache hit 42 26 00,Jan:09-Jan PM/%
        10:1,T:041/10:] [Web.Auth] [
        WARN|cache misss
        cache miss 26 00,Jan:10-Jan AM/%
        10:1,T:048/10:] [Lib] [
        INFO|cache hit 42s
        cache hit 42 26 00,Jan:10-Jan AM/%
        19:2,T:048/19:] [Sql.Pool] [
        FATAL|timeout after 30ss
        timeout after 30s 26 00,Feb:19-Feb AM/%
        19:2,T:049/19:] [Apple] [
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        INFO|Login faileds
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        Login failed 26 00,Feb:19-Feb AM/%
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

case-15:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%-3.14ndc %date{\T:yy.h:MMM }s%n" /></layout>
      </appender>
      <appender name="P1" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%-9level - %-9t %c{1}|%.4date - %X{none}%%%n" /></layout>
      </appender>
      <appender name="P2" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%-9message] [%.4p|%logger %n" /></layout>
      </appender>
      <appender name="P3" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%-9logger] [%utcdate{MMM MM MM-M:dd/yy/}|%p%%%-3.14appdomain - %-9method%%%m - %n" /></layout>
      </appender>
      <appender name="P4" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%line] [%date%7m%%%12.6exception{message} %.4m|%7thread - %n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /><appender-ref ref="P1" /><appender-ref ref="P2" /><appender-ref ref="P3" /><appender-ref ref="P4" /></root>
    </log4net>
  host: {start: 2026-01-09T21:10:00.040Z}
  steps:
    - {log: {logger: App.Data.Sql.Pool, level: WARN, message: Login failed, thread: main, exception: {type: System.InvalidOperationException, message: No seats left, stackTrace: "   at Shop.Booking.Reserve()\n   at Shop.Api.Post()"}, ndc: [a, b c], properties: {tenant: acme}}}
    - {wait: 7}
    - {log: {logger: App.Web.Auth, level: INFO, message: Login failed, thread: pool-12, ndc: [a, b c], properties: {tenant: acme}}}
    - {wait: 25200001}
    - {log: {logger: App.Web, level: DEBUG, message: cache hit 42, thread: pool-12}}
    - {wait: 7}
    - {log: {logger: App.Web, level: ERROR, message: cache hit 42, thread: pool-12}}
    - {wait: 25200001}
    - {log: {logger: App.Web.Auth, level: INFO, message: cache hit 42, thread: pool-12, exception: {type: System.InvalidOperationException, message: No seats left, stackTrace: "   at Shop.Booking.Reserve()\n   at Shop.Api.Post()"}, ndc: [a, b c], properties: {tenant: acme}}}
    - {wait: 25200001}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      stdout: |
        a b c T:26.9:Jan s
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        WARN      - main      Pool|,040 - (null)%
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        Login failed] [WARN|App.Data.Sql.Pool 
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        App.Data.Sql.Pool] [Jan 01 01-1:09/26/|WARN%MyApp.exe - DoIt     %Login failed - 
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        42] [2026-01-09 21:10:00,040Login failed%      s left iled|   main - 
        a b c T:26.9:Jan s
        INFO      - pool-12   Auth|,047 - (null)%
        Login failed] [INFO|App.Web.Auth 
        App.Web.Auth] [Jan 01 01-1:09/26/|INFO%MyApp.exe - DoIt     %Login failed - 
        42] [2026-01-09 21:10:00,047Login failed%             iled|pool-12 - 
        (null) T:26.4:Jan s
        DEBUG     - pool-12   Web|,048 - (null)%
        cache hit 42] [EBUG|App.Web 
        App.Web  ] [Jan 01 01-1:10/26/|DEBUG%MyApp.exe - DoIt     %cache hit 42 - 
        42] [2026-01-10 04:10:00,048cache hit 42%             t 42|pool-12 - 
        (null) T:26.4:Jan s
        ERROR     - pool-12   Web|,055 - (null)%
        cache hit 42] [RROR|App.Web 
        App.Web  ] [Jan 01 01-1:10/26/|ERROR%MyApp.exe - DoIt     %cache hit 42 - 
        42] [2026-01-10 04:10:00,055cache hit 42%             t 42|pool-12 - 
        a b c T:26.11:Jan s
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        INFO      - pool-12   Auth|,056 - (null)%
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        cache hit 42] [INFO|App.Web.Auth 
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        App.Web.Auth] [Jan 01 01-1:10/26/|INFO%MyApp.exe - DoIt     %cache hit 42 - 
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        42] [2026-01-10 11:10:00,056cache hit 42%      s left t 42|pool-12 - 
    2.0.8-net:
      stdout: |
        a b c T:26.9:Jan s
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        WARN      - main      Pool|,040 - (null)%
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        Login failed] [WARN|App.Data.Sql.Pool 
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        App.Data.Sql.Pool] [Jan 01 01-1:09/26/|WARN%NOT AVAILABLE - ?        %Login failed - 
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        ?] [2026-01-09 21:10:00,040Login failed%      s left iled|   main - 
        a b c T:26.9:Jan s
        INFO      - pool-12   Auth|,047 - (null)%
        Login failed] [INFO|App.Web.Auth 
        App.Web.Auth] [Jan 01 01-1:09/26/|INFO%NOT AVAILABLE - ?        %Login failed - 
        ?] [2026-01-09 21:10:00,047Login failed%             iled|pool-12 - 
        (null) T:26.4:Jan s
        DEBUG     - pool-12   Web|,048 - (null)%
        cache hit 42] [EBUG|App.Web 
        App.Web  ] [Jan 01 01-1:10/26/|DEBUG%NOT AVAILABLE - ?        %cache hit 42 - 
        ?] [2026-01-10 04:10:00,048cache hit 42%             t 42|pool-12 - 
        (null) T:26.4:Jan s
        ERROR     - pool-12   Web|,055 - (null)%
        cache hit 42] [RROR|App.Web 
        App.Web  ] [Jan 01 01-1:10/26/|ERROR%NOT AVAILABLE - ?        %cache hit 42 - 
        ?] [2026-01-10 04:10:00,055cache hit 42%             t 42|pool-12 - 
        a b c T:26.11:Jan s
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        INFO      - pool-12   Auth|,056 - (null)%
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        cache hit 42] [INFO|App.Web.Auth 
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        App.Web.Auth] [Jan 01 01-1:10/26/|INFO%NOT AVAILABLE - ?        %cache hit 42 - 
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        ?] [2026-01-10 11:10:00,056cache hit 42%      s left t 42|pool-12 - 
    2.0.10-net:
      stdout: |
        Login failed] [WARN|App.Data.Sql.Pool 
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        App.Data.Sql.Pool] [Jan 01 01-1:09/26/|WARN%MyApp.exe - DoIt     %Login failed - 
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        42] [2026-01-09 21:10:00,040Login failed%      s left iled|   main - 
        Login failed] [INFO|App.Web.Auth 
        App.Web.Auth] [Jan 01 01-1:09/26/|INFO%MyApp.exe - DoIt     %Login failed - 
        42] [2026-01-09 21:10:00,047Login failed%             iled|pool-12 - 
        cache hit 42] [EBUG|App.Web 
        App.Web  ] [Jan 01 01-1:10/26/|DEBUG%MyApp.exe - DoIt     %cache hit 42 - 
        42] [2026-01-10 04:10:00,048cache hit 42%             t 42|pool-12 - 
        cache hit 42] [RROR|App.Web 
        App.Web  ] [Jan 01 01-1:10/26/|ERROR%MyApp.exe - DoIt     %cache hit 42 - 
        42] [2026-01-10 04:10:00,055cache hit 42%             t 42|pool-12 - 
        cache hit 42] [INFO|App.Web.Auth 
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        App.Web.Auth] [Jan 01 01-1:10/26/|INFO%MyApp.exe - DoIt     %cache hit 42 - 
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        42] [2026-01-10 11:10:00,056cache hit 42%      s left t 42|pool-12 - 
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

case-2:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%7property{tenant}%%%7logger{2}%%%level - %.4line|%n" /></layout>
      </appender>
      <appender name="P1" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%p|%logger - %7logger{2} - %n" /></layout>
      </appender>
      <appender name="P2" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%exception{message}s%-9exception{message} %ps%c{1}s%message] [%.4logger{2}%%%n" /></layout>
      </appender>
      <appender name="P3" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%-3.14level %p%%%-3.14timestamp - %exception{message}%%%n" /></layout>
      </appender>
      <appender name="P4" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%-3.14exception{message}%line - %n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /><appender-ref ref="P1" /><appender-ref ref="P2" /><appender-ref ref="P3" /><appender-ref ref="P4" /></root>
    </log4net>
  host: {start: 2026-01-09T21:10:00.040Z, timeZone: Australia/Sydney}
  steps:
    - {log: {logger: Lib.Http, level: WARN, message: timeout after 30s, thread: main}}
    - {wait: 411}
    - {log: {logger: App.Web.Auth, level: ERROR, message: cache miss, thread: main}}
    - {wait: 7}
    - {log: {logger: Apple, level: FATAL, message: cache hit 42, thread: main}}
    - {wait: 3456000000}
    - {log: {logger: Lib, level: WARN, message: cache hit 42, thread: main}}
    - {wait: 7}
    - {log: {logger: App.Web.Auth, level: INFO, message: cache hit 42, thread: main, exception: {type: System.InvalidOperationException, message: No seats left, stackTrace: "   at Shop.Booking.Reserve()\n   at Shop.Api.Post()"}, ndc: [a, b c], properties: {tenant: acme}}}
    - {wait: 25200001}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      stdout: " (null)%Lib.Http%WARN - 42|\nWARN|Lib.Http - Lib.Http - \ns          WARNsHttpstimeout after 30s] [Http%\nWARN WARN%0   - %\n   42 - \n (null)%Web.Auth%ERROR - 42|\nERROR|App.Web.Auth - Web.Auth - \ns          ERRORsAuthscache miss] [Auth%\nERROR ERROR%411 - %\n   42 - \n (null)%  Apple%FATAL - 42|\nFATAL|Apple -   Apple - \ns          FATALsApplescache hit 42] [pple%\nFATAL FATAL%418 - %\n   42 - \n (null)%    Lib%WARN - 42|\nWARN|Lib -     Lib - \ns          WARNsLibscache hit 42] [Lib%\nWARN WARN%3456000418 - %\n   42 - \n   acme%Web.Auth%INFO - 42|\nSystem.InvalidOperationException: No seats left\n   at Shop.Booking.Reserve()\n   at Shop.Api.Post()\nINFO|App.Web.Auth - Web.Auth - \nSystem.InvalidOperationException: No seats left\n   at Shop.Booking.Reserve()\n   at Shop.Api.Post()\nNo seats leftsNo seats left INFOsAuthscache hit 42] [Auth%\nINFO INFO%3456000425 - No seats left%\nNo seats left42 - \n"
    2.0.8-net:
      stdout: " (null)%Lib.Http%WARN - ?|\nWARN|Lib.Http - Lib.Http - \ns          WARNsHttpstimeout after 30s] [Http%\nWARN WARN%0   - %\n   ? - \n (null)%Web.Auth%ERROR - ?|\nERROR|App.Web.Auth - Web.Auth - \ns          ERRORsAuthscache miss] [Auth%\nERROR ERROR%411 - %\n   ? - \n (null)%  Apple%FATAL - ?|\nFATAL|Apple -   Apple - \ns          FATALsApplescache hit 42] [pple%\nFATAL FATAL%418 - %\n   ? - \n (null)%    Lib%WARN - ?|\nWARN|Lib -     Lib - \ns          WARNsLibscache hit 42] [Lib%\nWARN WARN%3456000418 - %\n   ? - \n   acme%Web.Auth%INFO - ?|\nSystem.InvalidOperationException: No seats left\n   at Shop.Booking.Reserve()\n   at Shop.Api.Post()\nINFO|App.Web.Auth - Web.Auth - \nSystem.InvalidOperationException: No seats left\n   at Shop.Booking.Reserve()\n   at Shop.Api.Post()\nNo seats leftsNo seats left INFOsAuthscache hit 42] [Auth%\nINFO INFO%3456000425 - No seats left%\nNo seats left? - \n"
    2.0.10-net:
      stdout: |
        WARN|Lib.Http - Lib.Http - 
        s          WARNsHttpstimeout after 30s] [Http%
        WARN WARN%0   - %
           42 - 
        ERROR|App.Web.Auth - Web.Auth - 
        s          ERRORsAuthscache miss] [Auth%
        ERROR ERROR%411 - %
           42 - 
        FATAL|Apple -   Apple - 
        s          FATALsApplescache hit 42] [pple%
        FATAL FATAL%418 - %
           42 - 
        WARN|Lib -     Lib - 
        s          WARNsLibscache hit 42] [Lib%
        WARN WARN%3456000418 - %
           42 - 
        INFO|App.Web.Auth - Web.Auth - 
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        No seats leftsNo seats left INFOsAuthscache hit 42] [Auth%
        INFO INFO%3456000425 - No seats left%
        No seats left42 - 
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

case-3:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%logger %X{none}%logger%n" /></layout>
      </appender>
      <appender name="P1" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%-3.14method%-9thread|%exception{message}%n" /></layout>
      </appender>
      <appender name="P2" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%-3.14date{\T.'at':ss/} %-9methods%7thread - %.4appdomain|%ndcs%logger|%n" /></layout>
      </appender>
      <appender name="P3" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%-9level|%7m - %n" /></layout>
      </appender>
      <appender name="P4" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%-9level%%%threads%7logger|%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /><appender-ref ref="P1" /><appender-ref ref="P2" /><appender-ref ref="P3" /><appender-ref ref="P4" /></root>
    </log4net>
  host: {start: 2026-01-09T21:10:00.040Z, timeZone: America/New_York}
  steps:
    - {log: {logger: App.Web.Auth, level: ERROR, message: timeout after 30s, thread: pool-12, ndc: [a, b c], properties: {tenant: acme}}}
    - {wait: 25200001}
    - {log: {logger: Apple, level: ERROR, message: timeout after 30s, thread: pool-12, exception: {type: System.InvalidOperationException, message: No seats left, stackTrace: "   at Shop.Booking.Reserve()\n   at Shop.Api.Post()"}}}
    - {wait: 25200001}
    - {log: {logger: App.Web, level: DEBUG, message: cache miss, thread: pool-12}}
    - {wait: 25200001}
    - {log: {logger: Lib, level: DEBUG, message: cache miss, thread: pool-12, ndc: [a, b c], properties: {tenant: acme}}}
    - {wait: 411}
    - {log: {logger: Lib.Http, level: FATAL, message: cache miss, thread: pool-12}}
    - {wait: 411}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      stdout: |
        App.Web.Auth (null)App.Web.Auth
        DoItpool-12  |
        T.at:00/ DoIt     spool-12 - .exe|a b csApp.Web.Auth|
        ERROR    |timeout after 30s - 
        ERROR    %pool-12sApp.Web.Auth|
        Apple (null)Apple
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        DoItpool-12  |No seats left
        T.at:00/ DoIt     spool-12 - .exe|(null)sApple|
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        ERROR    |timeout after 30s - 
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        ERROR    %pool-12s  Apple|
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        App.Web (null)App.Web
        DoItpool-12  |
        T.at:00/ DoIt     spool-12 - .exe|(null)sApp.Web|
        DEBUG    |cache miss - 
        DEBUG    %pool-12sApp.Web|
        Lib (null)Lib
        DoItpool-12  |
        T.at:00/ DoIt     spool-12 - .exe|a b csLib|
        DEBUG    |cache miss - 
        DEBUG    %pool-12s    Lib|
        Lib.Http (null)Lib.Http
        DoItpool-12  |
        T.at:00/ DoIt     spool-12 - .exe|(null)sLib.Http|
        FATAL    |cache miss - 
        FATAL    %pool-12sLib.Http|
    2.0.8-net:
      stdout: |
        App.Web.Auth (null)App.Web.Auth
        ?  pool-12  |
        T.at:00/ ?        spool-12 - ABLE|a b csApp.Web.Auth|
        ERROR    |timeout after 30s - 
        ERROR    %pool-12sApp.Web.Auth|
        Apple (null)Apple
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        ?  pool-12  |No seats left
        T.at:00/ ?        spool-12 - ABLE|(null)sApple|
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        ERROR    |timeout after 30s - 
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        ERROR    %pool-12s  Apple|
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        App.Web (null)App.Web
        ?  pool-12  |
        T.at:00/ ?        spool-12 - ABLE|(null)sApp.Web|
        DEBUG    |cache miss - 
        DEBUG    %pool-12sApp.Web|
        Lib (null)Lib
        ?  pool-12  |
        T.at:00/ ?        spool-12 - ABLE|a b csLib|
        DEBUG    |cache miss - 
        DEBUG    %pool-12s    Lib|
        Lib.Http (null)Lib.Http
        ?  pool-12  |
        T.at:00/ ?        spool-12 - ABLE|(null)sLib.Http|
        FATAL    |cache miss - 
        FATAL    %pool-12sLib.Http|
    2.0.10-net:
      stdout: |
        DoItpool-12  |
        ERROR    |timeout after 30s - 
        ERROR    %pool-12sApp.Web.Auth|
        DoItpool-12  |No seats left
        ERROR    |timeout after 30s - 
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        ERROR    %pool-12s  Apple|
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        DoItpool-12  |
        DEBUG    |cache miss - 
        DEBUG    %pool-12sApp.Web|
        DoItpool-12  |
        DEBUG    |cache miss - 
        DEBUG    %pool-12s    Lib|
        DoItpool-12  |
        FATAL    |cache miss - 
        FATAL    %pool-12sLib.Http|
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

case-4:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%-9exception{message} %7p] [%-9ndc|%appdomain - %-9logger{2} %message %n" /></layout>
      </appender>
      <appender name="P1" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%type{2}] [%p %-3.14c{1}%-9m%%%ndc%%%n" /></layout>
      </appender>
      <appender name="P2" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%-9ndc %12.6t%%%message%p] [%7utcdate{M/ddd:M:ss/}%%%n" /></layout>
      </appender>
      <appender name="P3" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%7type{2}|%7level] [%12.6level%-3.14thread %ndc] [%-3.14dates%n" /></layout>
      </appender>
      <appender name="P4" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%t - %-3.14exception{message} %n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /><appender-ref ref="P1" /><appender-ref ref="P2" /><appender-ref ref="P3" /><appender-ref ref="P4" /></root>
    </log4net>
  host: {start: 2026-01-09T21:10:00.040Z, timeZone: America/New_York}
  steps:
    - {log: {logger: Lib.Http, level: DEBUG, message: timeout after 30s, thread: pool-12, ndc: [a, b c], properties: {tenant: acme}}}
    - {wait: 411}
    - {log: {logger: App.Web.Auth, level: WARN, message: cache hit 42, thread: pool-12, ndc: [a, b c], properties: {tenant: acme}}}
    - {wait: 411}
    - {log: {logger: App.Web, level: ERROR, message: cache miss, thread: pool-12}}
    - {wait: 7}
    - {log: {logger: App.Web, level: ERROR, message: cache hit 42, thread: pool-12}}
    - {wait: 7}
    - {log: {logger: App.Data, level: DEBUG, message: cache miss, thread: pool-12, ndc: [a, b c], properties: {tenant: acme}}}
    - {wait: 411}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      stdout: "            DEBUG] [a b c    |MyApp.exe - Lib.Http  timeout after 30s \nFoo.Bar] [DEBUG Httptimeout after 30s%a b c%\na b c           ool-12%timeout after 30sDEBUG] [1/Fri:1:00/%\nFoo.Bar|  DEBUG] [       DEBUGpool-12 a b c] [9 16:10:00,040s\npool-12 -     \n             WARN] [a b c    |MyApp.exe - Web.Auth  cache hit 42 \nFoo.Bar] [WARN Authcache hit 42%a b c%\na b c           ool-12%cache hit 42WARN] [1/Fri:1:00/%\nFoo.Bar|   WARN] [        WARNpool-12 a b c] [9 16:10:00,451s\npool-12 -     \n            ERROR] [(null)   |MyApp.exe - App.Web   cache miss \nFoo.Bar] [ERROR Webcache miss%(null)%\n(null)          ool-12%cache missERROR] [1/Fri:1:00/%\nFoo.Bar|  ERROR] [       ERRORpool-12 (null)] [9 16:10:00,862s\npool-12 -     \n            ERROR] [(null)   |MyApp.exe - App.Web   cache hit 42 \nFoo.Bar] [ERROR Webcache hit 42%(null)%\n(null)          ool-12%cache hit 42ERROR] [1/Fri:1:00/%\nFoo.Bar|  ERROR] [       ERRORpool-12 (null)] [9 16:10:00,869s\npool-12 -     \n            DEBUG] [a b c    |MyApp.exe - App.Data  cache miss \nFoo.Bar] [DEBUG Datacache miss%a b c%\na b c           ool-12%cache missDEBUG] [1/Fri:1:00/%\nFoo.Bar|  DEBUG] [       DEBUGpool-12 a b c] [9 16:10:00,876s\npool-12 -     \n"
    2.0.8-net:
      stdout: "            DEBUG] [a b c    |NOT AVAILABLE - Lib.Http  timeout after 30s \n?] [DEBUG Httptimeout after 30s%a b c%\na b c           ool-12%timeout after 30sDEBUG] [1/Fri:1:00/%\n      ?|  DEBUG] [       DEBUGpool-12 a b c] [9 16:10:00,040s\npool-12 -     \n             WARN] [a b c    |NOT AVAILABLE - Web.Auth  cache hit 42 \n?] [WARN Authcache hit 42%a b c%\na b c           ool-12%cache hit 42WARN] [1/Fri:1:00/%\n      ?|   WARN] [        WARNpool-12 a b c] [9 16:10:00,451s\npool-12 -     \n            ERROR] [(null)   |NOT AVAILABLE - App.Web   cache miss \n?] [ERROR Webcache miss%(null)%\n(null)          ool-12%cache missERROR] [1/Fri:1:00/%\n      ?|  ERROR] [       ERRORpool-12 (null)] [9 16:10:00,862s\npool-12 -     \n            ERROR] [(null)   |NOT AVAILABLE - App.Web   cache hit 42 \n?] [ERROR Webcache hit 42%(null)%\n(null)          ool-12%cache hit 42ERROR] [1/Fri:1:00/%\n      ?|  ERROR] [       ERRORpool-12 (null)] [9 16:10:00,869s\npool-12 -     \n            DEBUG] [a b c    |NOT AVAILABLE - App.Data  cache miss \n?] [DEBUG Datacache miss%a b c%\na b c           ool-12%cache missDEBUG] [1/Fri:1:00/%\n      ?|  DEBUG] [       DEBUGpool-12 a b c] [9 16:10:00,876s\npool-12 -     \n"
    2.0.10-net:
      stdout: |
        pool-12 -     
        pool-12 -     
        pool-12 -     
        pool-12 -     
        pool-12 -     
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

case-5:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%.4ndc%%%-9property{tenant}|%logger{2}s%X{none}%7t %n" /></layout>
      </appender>
      <appender name="P1" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%-9methods%appdomain%7date{MMM/hh,yy-}|%-9logger%-9message%%%.4message%n" /></layout>
      </appender>
      <appender name="P2" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%logger{2}s%levels%12.6message%7p] [%7m|%n" /></layout>
      </appender>
      <appender name="P3" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%.4logger %thread - %-9level|%n" /></layout>
      </appender>
      <appender name="P4" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%line %appdomain %12.6date] [%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /><appender-ref ref="P1" /><appender-ref ref="P2" /><appender-ref ref="P3" /><appender-ref ref="P4" /></root>
    </log4net>
  host: {start: 2026-01-09T21:10:00.040Z, timeZone: Australia/Sydney}
  steps:
    - {log: {logger: App, level: DEBUG, message: timeout after 30s, thread: main, ndc: [a, b c], properties: {tenant: acme}}}
    - {wait: 3456000000}
    - {log: {logger: App.Data.Sql.Pool, level: INFO, message: cache hit 42, thread: pool-12, exception: {type: System.InvalidOperationException, message: No seats left, stackTrace: "   at Shop.Booking.Reserve()\n   at Shop.Api.Post()"}, ndc: [a, b c], properties: {tenant: acme}}}
    - {wait: 3456000000}
    - {log: {logger: App.Web.Auth, level: WARN, message: cache miss, thread: main, ndc: [a, b c], properties: {tenant: acme}}}
    - {wait: 25200001}
    - {log: {logger: App, level: FATAL, message: timeout after 30s, thread: main, ndc: [a, b c], properties: {tenant: acme}}}
    - {wait: 411}
    - {log: {logger: App.Data.Sql.Pool, level: FATAL, message: Login failed, thread: pool-12, exception: {type: System.InvalidOperationException, message: No seats left, stackTrace: "   at Shop.Booking.Reserve()\n   at Shop.Api.Post()"}}}
    - {wait: 411}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      stdout: " b c%acme     |Apps(null)   main \nDoIt     sMyApp.exeJan/08,26-|App      timeout after 30s% 30s\nAppsDEBUGs      er 30s  DEBUG] [timeout after 30s|\nApp main - DEBUG    |\n42 MyApp.exe       00,040] [\n b c%acme     |Sql.Pools(null)pool-12 \nSystem.InvalidOperationException: No seats left\n   at Shop.Booking.Reserve()\n   at Shop.Api.Post()\nDoIt     sMyApp.exeFeb/08,26-|App.Data.Sql.Poolcache hit 42%t 42\nSystem.InvalidOperationException: No seats left\n   at Shop.Booking.Reserve()\n   at Shop.Api.Post()\nSql.PoolsINFOs      hit 42   INFO] [cache hit 42|\nSystem.InvalidOperationException: No seats left\n   at Shop.Booking.Reserve()\n   at Shop.Api.Post()\nPool pool-12 - INFO     |\nSystem.InvalidOperationException: No seats left\n   at Shop.Booking.Reserve()\n   at Shop.Api.Post()\n42 MyApp.exe       00,040] [\nSystem.InvalidOperationException: No seats left\n   at Shop.Booking.Reserve()\n   at Shop.Api.Post()\n b c%acme     |Web.Auths(null)   main \nDoIt     sMyApp.exeMar/08,26-|App.Web.Authcache miss%miss\nWeb.AuthsWARNs      e miss   WARN] [cache miss|\nAuth main - WARN     |\n42 MyApp.exe       00,040] [\n b c%acme     |Apps(null)   main \nDoIt     sMyApp.exeMar/03,26-|App      timeout after 30s% 30s\nAppsFATALs      er 30s  FATAL] [timeout after 30s|\nApp main - FATAL    |\n42 MyApp.exe       00,041] [\null)%(null)   |Sql.Pools(null)pool-12 \nSystem.InvalidOperationException: No seats left\n   at Shop.Booking.Reserve()\n   at Shop.Api.Post()\nDoIt     sMyApp.exeMar/03,26-|App.Data.Sql.PoolLogin failed%iled\nSystem.InvalidOperationException: No seats left\n   at Shop.Booking.Reserve()\n   at Shop.Api.Post()\nSql.PoolsFATALs      failed  FATAL] [Login failed|\nSystem.InvalidOperationException: No seats left\n   at Shop.Booking.Reserve()\n   at Shop.Api.Post()\nPool pool-12 - FATAL    |\nSystem.InvalidOperationException: No seats left\n   at Shop.Booking.Reserve()\n   at Shop.Api.Post()\n42 MyApp.exe       00,452] [\nSystem.InvalidOperationException: No seats left\n   at Shop.Booking.Reserve()\n   at Shop.Api.Post()\n"
    2.0.8-net:
      stdout: " b c%acme     |Apps(null)   main \n?        sNOT AVAILABLEJan/08,26-|App      timeout after 30s% 30s\nAppsDEBUGs      er 30s  DEBUG] [timeout after 30s|\nApp main - DEBUG    |\n? NOT AVAILABLE       00,040] [\n b c%acme     |Sql.Pools(null)pool-12 \nSystem.InvalidOperationException: No seats left\n   at Shop.Booking.Reserve()\n   at Shop.Api.Post()\n?        sNOT AVAILABLEFeb/08,26-|App.Data.Sql.Poolcache hit 42%t 42\nSystem.InvalidOperationException: No seats left\n   at Shop.Booking.Reserve()\n   at Shop.Api.Post()\nSql.PoolsINFOs      hit 42   INFO] [cache hit 42|\nSystem.InvalidOperationException: No seats left\n   at Shop.Booking.Reserve()\n   at Shop.Api.Post()\nPool pool-12 - INFO     |\nSystem.InvalidOperationException: No seats left\n   at Shop.Booking.Reserve()\n   at Shop.Api.Post()\n? NOT AVAILABLE       00,040] [\nSystem.InvalidOperationException: No seats left\n   at Shop.Booking.Reserve()\n   at Shop.Api.Post()\n b c%acme     |Web.Auths(null)   main \n?        sNOT AVAILABLEMar/08,26-|App.Web.Authcache miss%miss\nWeb.AuthsWARNs      e miss   WARN] [cache miss|\nAuth main - WARN     |\n? NOT AVAILABLE       00,040] [\n b c%acme     |Apps(null)   main \n?        sNOT AVAILABLEMar/03,26-|App      timeout after 30s% 30s\nAppsFATALs      er 30s  FATAL] [timeout after 30s|\nApp main - FATAL    |\n? NOT AVAILABLE       00,041] [\null)%(null)   |Sql.Pools(null)pool-12 \nSystem.InvalidOperationException: No seats left\n   at Shop.Booking.Reserve()\n   at Shop.Api.Post()\n?        sNOT AVAILABLEMar/03,26-|App.Data.Sql.PoolLogin failed%iled\nSystem.InvalidOperationException: No seats left\n   at Shop.Booking.Reserve()\n   at Shop.Api.Post()\nSql.PoolsFATALs      failed  FATAL] [Login failed|\nSystem.InvalidOperationException: No seats left\n   at Shop.Booking.Reserve()\n   at Shop.Api.Post()\nPool pool-12 - FATAL    |\nSystem.InvalidOperationException: No seats left\n   at Shop.Booking.Reserve()\n   at Shop.Api.Post()\n? NOT AVAILABLE       00,452] [\nSystem.InvalidOperationException: No seats left\n   at Shop.Booking.Reserve()\n   at Shop.Api.Post()\n"
    2.0.10-net:
      stdout: |
        DoIt     sMyApp.exeJan/08,26-|App      timeout after 30s% 30s
        AppsDEBUGs      er 30s  DEBUG] [timeout after 30s|
        App main - DEBUG    |
        42 MyApp.exe       00,040] [
        DoIt     sMyApp.exeFeb/08,26-|App.Data.Sql.Poolcache hit 42%t 42
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        Sql.PoolsINFOs      hit 42   INFO] [cache hit 42|
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        Pool pool-12 - INFO     |
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        42 MyApp.exe       00,040] [
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        DoIt     sMyApp.exeMar/08,26-|App.Web.Authcache miss%miss
        Web.AuthsWARNs      e miss   WARN] [cache miss|
        Auth main - WARN     |
        42 MyApp.exe       00,040] [
        DoIt     sMyApp.exeMar/03,26-|App      timeout after 30s% 30s
        AppsFATALs      er 30s  FATAL] [timeout after 30s|
        App main - FATAL    |
        42 MyApp.exe       00,041] [
        DoIt     sMyApp.exeMar/03,26-|App.Data.Sql.PoolLogin failed%iled
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        Sql.PoolsFATALs      failed  FATAL] [Login failed|
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        Pool pool-12 - FATAL    |
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        42 MyApp.exe       00,452] [
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

case-6:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%m %7messages%-3.14exception{message}%-9appdomain|%12.6property{tenant}|%X{none}%n" /></layout>
      </appender>
      <appender name="P1" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%.4logger{2}s%.4m - %7level%12.6date{hh:fff MMM d/fff:tt:} %.4X{none}|%n" /></layout>
      </appender>
      <appender name="P2" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%7thread|%logger{2}s%m - %-3.14m] [%exception{message}s%n" /></layout>
      </appender>
      <appender name="P3" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%logger] [%-9p%-3.14date{yy-MM:ss/h.FFF-yy/} %thread %12.6line %.4logger%%%n" /></layout>
      </appender>
      <appender name="P4" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%date %t%%%thread] [%.4message|%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /><appender-ref ref="P1" /><appender-ref ref="P2" /><appender-ref ref="P3" /><appender-ref ref="P4" /></root>
    </log4net>
  host: {start: 2026-01-09T21:10:00.040Z, timeZone: Australia/Sydney}
  steps:
    - {log: {logger: Apple, level: INFO, message: Login failed, thread: pool-12, ndc: [a, b c], properties: {tenant: acme}}}
    - {wait: 25200001}
    - {log: {logger: App.Data, level: INFO, message: timeout after 30s, thread: main, ndc: [a, b c], properties: {tenant: acme}}}
    - {wait: 25200001}
    - {log: {logger: App.Data, level: DEBUG, message: cache miss, thread: pool-12, exception: {type: System.InvalidOperationException, message: No seats left, stackTrace: "   at Shop.Booking.Reserve()\n   at Shop.Api.Post()"}, ndc: [a, b c], properties: {tenant: acme}}}
    - {wait: 25200001}
    - {log: {logger: App.Data, level: ERROR, message: cache hit 42, thread: main, ndc: [a, b c], properties: {tenant: acme}}}
    - {wait: 7}
    - {log: {logger: Lib, level: FATAL, message: Login failed, thread: pool-12, exception: {type: System.InvalidOperationException, message: No seats left, stackTrace: "   at Shop.Booking.Reserve()\n   at Shop.Api.Post()"}}}
    - {wait: 3456000000}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      stdout: |
        Login failed Login faileds   MyApp.exe|        acme|(null)
        pplesiled -    INFO      40:AM: ull)|
        pool-12|ApplesLogin failed - Login failed] [s
        Apple] [INFO     01:00/8.04-26/ pool-12           42 pple%
        2026-01-10 08:10:00,040 pool-12%pool-12] [iled|
        timeout after 30s timeout after 30ss   MyApp.exe|        acme|(null)
        Datas 30s -    INFO      41:PM: ull)|
           main|App.Datastimeout after 30s - eout after 30s] [s
        App.Data] [INFO     1:00/3.041-26/ main           42 Data%
        2026-01-10 15:10:00,041 main%main] [ 30s|
        cache miss cache misssNo seats leftMyApp.exe|        acme|(null)
        Datasmiss -   DEBUG      42:PM: ull)|
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        pool-12|App.Datascache miss - cache miss] [No seats lefts
        App.Data] [DEBUG    :00/10.042-26/ pool-12           42 Data%
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        2026-01-10 22:10:00,042 pool-12%pool-12] [miss|
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        cache hit 42 cache hit 42s   MyApp.exe|        acme|(null)
        Datast 42 -   ERROR      43:AM: ull)|
           main|App.Datascache hit 42 - cache hit 42] [s
        App.Data] [ERROR    1:00/5.043-26/ main           42 Data%
        2026-01-11 05:10:00,043 main%main] [t 42|
        Login failed Login failedsNo seats leftMyApp.exe|      (null)|(null)
        Libsiled -   FATAL      50:AM: ull)|
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        pool-12|LibsLogin failed - Login failed] [No seats lefts
        Lib] [FATAL    01:00/5.05-26/ pool-12           42 Lib%
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        2026-01-11 05:10:00,050 pool-12%pool-12] [iled|
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
    2.0.8-net:
      stdout: |
        Login failed Login faileds   NOT AVAILABLE|        acme|(null)
        pplesiled -    INFO      40:AM: ull)|
        pool-12|ApplesLogin failed - Login failed] [s
        Apple] [INFO     01:00/8.04-26/ pool-12            ? pple%
        2026-01-10 08:10:00,040 pool-12%pool-12] [iled|
        timeout after 30s timeout after 30ss   NOT AVAILABLE|        acme|(null)
        Datas 30s -    INFO      41:PM: ull)|
           main|App.Datastimeout after 30s - eout after 30s] [s
        App.Data] [INFO     1:00/3.041-26/ main            ? Data%
        2026-01-10 15:10:00,041 main%main] [ 30s|
        cache miss cache misssNo seats leftNOT AVAILABLE|        acme|(null)
        Datasmiss -   DEBUG      42:PM: ull)|
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        pool-12|App.Datascache miss - cache miss] [No seats lefts
        App.Data] [DEBUG    :00/10.042-26/ pool-12            ? Data%
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        2026-01-10 22:10:00,042 pool-12%pool-12] [miss|
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        cache hit 42 cache hit 42s   NOT AVAILABLE|        acme|(null)
        Datast 42 -   ERROR      43:AM: ull)|
           main|App.Datascache hit 42 - cache hit 42] [s
        App.Data] [ERROR    1:00/5.043-26/ main            ? Data%
        2026-01-11 05:10:00,043 main%main] [t 42|
        Login failed Login failedsNo seats leftNOT AVAILABLE|      (null)|(null)
        Libsiled -   FATAL      50:AM: ull)|
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        pool-12|LibsLogin failed - Login failed] [No seats lefts
        Lib] [FATAL    01:00/5.05-26/ pool-12            ? Lib%
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        2026-01-11 05:10:00,050 pool-12%pool-12] [iled|
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
    2.0.10-net:
      stdout: |
        pool-12|ApplesLogin failed - Login failed] [s
        Apple] [INFO     01:00/8.04-26/ pool-12           42 pple%
        2026-01-10 08:10:00,040 pool-12%pool-12] [iled|
           main|App.Datastimeout after 30s - eout after 30s] [s
        App.Data] [INFO     1:00/3.041-26/ main           42 Data%
        2026-01-10 15:10:00,041 main%main] [ 30s|
        pool-12|App.Datascache miss - cache miss] [No seats lefts
        App.Data] [DEBUG    :00/10.042-26/ pool-12           42 Data%
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        2026-01-10 22:10:00,042 pool-12%pool-12] [miss|
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
           main|App.Datascache hit 42 - cache hit 42] [s
        App.Data] [ERROR    1:00/5.043-26/ main           42 Data%
        2026-01-11 05:10:00,043 main%main] [t 42|
        pool-12|LibsLogin failed - Login failed] [No seats lefts
        Lib] [FATAL    01:00/5.05-26/ pool-12           42 Lib%
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        2026-01-11 05:10:00,050 pool-12%pool-12] [iled|
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

case-7:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%thread%%%-9lines%n" /></layout>
      </appender>
      <appender name="P1" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%12.6t|%p - %12.6c{1}%-3.14timestamps%line - %n" /></layout>
      </appender>
      <appender name="P2" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%.4exception{message}|%type{2}%.4t%12.6timestamp %method%%%n" /></layout>
      </appender>
      <appender name="P3" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%method - %utcdate{h.d,yyyy,} %logger{2}%%%7date{ddd.ddd HH/yy/mm-}s%-9exception{message} %n" /></layout>
      </appender>
      <appender name="P4" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%ndc %-3.14X{none} - %n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /><appender-ref ref="P1" /><appender-ref ref="P2" /><appender-ref ref="P3" /><appender-ref ref="P4" /></root>
    </log4net>
  host: {start: 2026-01-09T21:10:00.040Z}
  steps:
    - {log: {logger: App.Data.Sql.Pool, level: ERROR, message: Login failed, thread: pool-12, ndc: [a, b c], properties: {tenant: acme}}}
    - {wait: 3456000000}
    - {log: {logger: App.Data.Sql.Pool, level: DEBUG, message: cache miss, thread: pool-12}}
    - {wait: 25200001}
    - {log: {logger: App, level: INFO, message: Login failed, thread: pool-12, exception: {type: System.InvalidOperationException, message: No seats left, stackTrace: "   at Shop.Booking.Reserve()\n   at Shop.Api.Post()"}, ndc: [a, b c], properties: {tenant: acme}}}
    - {wait: 411}
    - {log: {logger: App.Data, level: WARN, message: timeout after 30s, thread: main, exception: {type: System.InvalidOperationException, message: No seats left, stackTrace: "   at Shop.Booking.Reserve()\n   at Shop.Api.Post()"}, ndc: [a, b c], properties: {tenant: acme}}}
    - {wait: 3456000000}
    - {log: {logger: App.Web.Auth, level: ERROR, message: timeout after 30s, thread: main}}
    - {wait: 3456000000}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      stdout: |
        pool-12%42       s
              ool-12|ERROR -         Pool0  s42 - 
        |Foo.Barl-12           0 DoIt%
        DoIt - 9.9,2026, Sql.Pool%Fri.Fri 21/26/10-s          
        a b c (null) - 
        pool-12%42       s
              ool-12|DEBUG -         Pool3456000000s42 - 
        |Foo.Barl-12      000000 DoIt%
        DoIt - 9.18,2026, Sql.Pool%Wed.Wed 21/26/10-s          
        (null) (null) - 
        pool-12%42       s
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
              ool-12|INFO -          App3481200001s42 - 
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        left|Foo.Barl-12      200001 DoIt%
        DoIt - 4.19,2026, App%Thu.Thu 04/26/10-sNo seats left 
        a b c (null) - 
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        main%42       s
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
                main|WARN -         Data3481200412s42 - 
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        left|Foo.Barmain      200412 DoIt%
        DoIt - 4.19,2026, App.Data%Thu.Thu 04/26/10-sNo seats left 
        a b c (null) - 
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        main%42       s
                main|ERROR -         Auth6937200412s42 - 
        |Foo.Barmain      200412 DoIt%
        DoIt - 4.31,2026, Web.Auth%Tue.Tue 04/26/10-s          
        (null) (null) - 
    2.0.8-net:
      stdout: |
        pool-12%?        s
              ool-12|ERROR -         Pool0  s? - 
        |?l-12           0 ?%
        ? - 9.9,2026, Sql.Pool%Fri.Fri 21/26/10-s          
        a b c (null) - 
        pool-12%?        s
              ool-12|DEBUG -         Pool3456000000s? - 
        |?l-12      000000 ?%
        ? - 9.18,2026, Sql.Pool%Wed.Wed 21/26/10-s          
        (null) (null) - 
        pool-12%?        s
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
              ool-12|INFO -          App3481200001s? - 
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        left|?l-12      200001 ?%
        ? - 4.19,2026, App%Thu.Thu 04/26/10-sNo seats left 
        a b c (null) - 
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        main%?        s
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
                main|WARN -         Data3481200412s? - 
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        left|?main      200412 ?%
        ? - 4.19,2026, App.Data%Thu.Thu 04/26/10-sNo seats left 
        a b c (null) - 
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        main%?        s
                main|ERROR -         Auth6937200412s? - 
        |?main      200412 ?%
        ? - 4.31,2026, Web.Auth%Tue.Tue 04/26/10-s          
        (null) (null) - 
    2.0.10-net:
      stdout: |
        pool-12%42       s
              ool-12|ERROR -         Pool0  s42 - 
        |Foo.Barl-12           0 DoIt%
        DoIt - 9.9,2026, Sql.Pool%Fri.Fri 21/26/10-s          
        pool-12%42       s
              ool-12|DEBUG -         Pool3456000000s42 - 
        |Foo.Barl-12      000000 DoIt%
        DoIt - 9.18,2026, Sql.Pool%Wed.Wed 21/26/10-s          
        pool-12%42       s
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
              ool-12|INFO -          App3481200001s42 - 
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        left|Foo.Barl-12      200001 DoIt%
        DoIt - 4.19,2026, App%Thu.Thu 04/26/10-sNo seats left 
        main%42       s
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
                main|WARN -         Data3481200412s42 - 
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        left|Foo.Barmain      200412 DoIt%
        DoIt - 4.19,2026, App.Data%Thu.Thu 04/26/10-sNo seats left 
        main%42       s
                main|ERROR -         Auth6937200412s42 - 
        |Foo.Barmain      200412 DoIt%
        DoIt - 4.31,2026, Web.Auth%Tue.Tue 04/26/10-s          
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

case-8:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%7ndc] [%7method%7date %12.6X{none}%7logger%n" /></layout>
      </appender>
      <appender name="P1" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%timestamp] [%.4X{none}%%%n" /></layout>
      </appender>
      <appender name="P2" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%utcdate{tt,'at'-ss:}%.4method - %.4date{hh.fff-MMM,ss/h,mm:}%%%message|%t|%n" /></layout>
      </appender>
      <appender name="P3" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%.4exception{message}%%%X{none} %12.6timestamp%%%timestamp|%n" /></layout>
      </appender>
      <appender name="P4" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%.4ts%.4levels%-9message] [%-9line|%property{tenant}s%-9date{FFF,zzz M }%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /><appender-ref ref="P1" /><appender-ref ref="P2" /><appender-ref ref="P3" /><appender-ref ref="P4" /></root>
    </log4net>
  host: {start: 2026-01-09T21:10:00.040Z}
  steps:
    - {log: {logger: Lib.Http, level: FATAL, message: timeout after 30s, thread: pool-12}}
    - {wait: 411}
    - {log: {logger: Lib.Http, level: WARN, message: cache hit 42, thread: pool-12}}
    - {wait: 25200001}
    - {log: {logger: App.Data, level: INFO, message: cache hit 42, thread: main, ndc: [a, b c], properties: {tenant: acme}}}
    - {wait: 25200001}
    - {log: {logger: App, level: WARN, message: cache miss, thread: main, exception: {type: System.InvalidOperationException, message: No seats left, stackTrace: "   at Shop.Booking.Reserve()\n   at Shop.Api.Post()"}}}
    - {wait: 7}
    - {log: {logger: App.Web.Auth, level: FATAL, message: Login failed, thread: main, exception: {type: System.InvalidOperationException, message: No seats left, stackTrace: "   at Shop.Booking.Reserve()\n   at Shop.Api.Post()"}, ndc: [a, b c], properties: {tenant: acme}}}
    - {wait: 25200001}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      stdout: " (null)] [   DoIt2026-01-09 21:10:00,040       (null)Lib.Http\n0] [ull)%\nPM,at-00:DoIt - ,10:%timeout after 30s|pool-12|\n%(null)            0%0|\nl-12sATALstimeout after 30s] [42       |(null)s04,+00:00 1 \n (null)] [   DoIt2026-01-09 21:10:00,451       (null)Lib.Http\n411] [ull)%\nPM,at-00:DoIt - ,10:%cache hit 42|pool-12|\n%(null)          411%411|\nl-12sWARNscache hit 42] [42       |(null)s451,+00:00 1 \n  a b c] [   DoIt2026-01-10 04:10:00,452       (null)App.Data\n25200412] [ull)%\nAM,at-00:DoIt - ,10:%cache hit 42|main|\n%(null)       200412%25200412|\nmainsINFOscache hit 42] [42       |acmes452,+00:00 1 \n (null)] [   DoIt2026-01-10 11:10:00,453       (null)    App\nSystem.InvalidOperationException: No seats left\n   at Shop.Booking.Reserve()\n   at Shop.Api.Post()\n50400413] [ull)%\nSystem.InvalidOperationException: No seats left\n   at Shop.Booking.Reserve()\n   at Shop.Api.Post()\nAM,at-00:DoIt - ,10:%cache miss|main|\nSystem.InvalidOperationException: No seats left\n   at Shop.Booking.Reserve()\n   at Shop.Api.Post()\nleft%(null)       400413%50400413|\nmainsWARNscache miss] [42       |(null)s453,+00:00 1 \nSystem.InvalidOperationException: No seats left\n   at Shop.Booking.Reserve()\n   at Shop.Api.Post()\n  a b c] [   DoIt2026-01-10 11:10:00,460       (null)App.Web.Auth\nSystem.InvalidOperationException: No seats left\n   at Shop.Booking.Reserve()\n   at Shop.Api.Post()\n50400420] [ull)%\nSystem.InvalidOperationException: No seats left\n   at Shop.Booking.Reserve()\n   at Shop.Api.Post()\nAM,at-00:DoIt - ,10:%Login failed|main|\nSystem.InvalidOperationException: No seats left\n   at Shop.Booking.Reserve()\n   at Shop.Api.Post()\nleft%(null)       400420%50400420|\nmainsATALsLogin failed] [42       |acmes46,+00:00 1 \nSystem.InvalidOperationException: No seats left\n   at Shop.Booking.Reserve()\n   at Shop.Api.Post()\n"
    2.0.8-net:
      stdout: " (null)] [      ?2026-01-09 21:10:00,040       (null)Lib.Http\n0] [ull)%\nPM,at-00:? - ,10:%timeout after 30s|pool-12|\n%(null)            0%0|\nl-12sATALstimeout after 30s] [?        |(null)s04,+00:00 1 \n (null)] [      ?2026-01-09 21:10:00,451       (null)Lib.Http\n411] [ull)%\nPM,at-00:? - ,10:%cache hit 42|pool-12|\n%(null)          411%411|\nl-12sWARNscache hit 42] [?        |(null)s451,+00:00 1 \n  a b c] [      ?2026-01-10 04:10:00,452       (null)App.Data\n25200412] [ull)%\nAM,at-00:? - ,10:%cache hit 42|main|\n%(null)       200412%25200412|\nmainsINFOscache hit 42] [?        |acmes452,+00:00 1 \n (null)] [      ?2026-01-10 11:10:00,453       (null)    App\nSystem.InvalidOperationException: No seats left\n   at Shop.Booking.Reserve()\n   at Shop.Api.Post()\n50400413] [ull)%\nSystem.InvalidOperationException: No seats left\n   at Shop.Booking.Reserve()\n   at Shop.Api.Post()\nAM,at-00:? - ,10:%cache miss|main|\nSystem.InvalidOperationException: No seats left\n   at Shop.Booking.Reserve()\n   at Shop.Api.Post()\nleft%(null)       400413%50400413|\nmainsWARNscache miss] [?        |(null)s453,+00:00 1 \nSystem.InvalidOperationException: No seats left\n   at Shop.Booking.Reserve()\n   at Shop.Api.Post()\n  a b c] [      ?2026-01-10 11:10:00,460       (null)App.Web.Auth\nSystem.InvalidOperationException: No seats left\n   at Shop.Booking.Reserve()\n   at Shop.Api.Post()\n50400420] [ull)%\nSystem.InvalidOperationException: No seats left\n   at Shop.Booking.Reserve()\n   at Shop.Api.Post()\nAM,at-00:? - ,10:%Login failed|main|\nSystem.InvalidOperationException: No seats left\n   at Shop.Booking.Reserve()\n   at Shop.Api.Post()\nleft%(null)       400420%50400420|\nmainsATALsLogin failed] [?        |acmes46,+00:00 1 \nSystem.InvalidOperationException: No seats left\n   at Shop.Booking.Reserve()\n   at Shop.Api.Post()\n"
    2.0.10-net:
      stdout: |
        PM,at-00:DoIt - ,10:%timeout after 30s|pool-12|
        PM,at-00:DoIt - ,10:%cache hit 42|pool-12|
        AM,at-00:DoIt - ,10:%cache hit 42|main|
        AM,at-00:DoIt - ,10:%cache miss|main|
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        AM,at-00:DoIt - ,10:%Login failed|main|
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"

case-9:
  config: |
    <log4net>
      <appender name="P0" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%-3.14level%.4date] [%appdomain - %.4line - %7levels%12.6utcdate{yy.ss/}%%%n" /></layout>
      </appender>
      <appender name="P1" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%.4logger%%%property{tenant}%%%n" /></layout>
      </appender>
      <appender name="P2" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%p - %12.6date{M.ddd.M/FFF:tt.}s%-3.14t|%-9date%.4method|%n" /></layout>
      </appender>
      <appender name="P3" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%c{1} - %-3.14utcdate{mm.M:\T ff-d.}s%-9date{MMMM-MMMM ff/}] [%n" /></layout>
      </appender>
      <appender name="P4" type="log4net.Appender.ConsoleAppender">
        <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%-9type{2} %-3.14exception{message}%logger] [%.4message] [%c{1}s%n" /></layout>
      </appender>
      <root><level value="ALL" /><appender-ref ref="P0" /><appender-ref ref="P1" /><appender-ref ref="P2" /><appender-ref ref="P3" /><appender-ref ref="P4" /></root>
    </log4net>
  host: {start: 2026-01-09T21:10:00.040Z, timeZone: Australia/Sydney}
  steps:
    - {log: {logger: App.Web.Auth, level: WARN, message: cache miss, thread: main, ndc: [a, b c], properties: {tenant: acme}}}
    - {wait: 25200001}
    - {log: {logger: Apple, level: WARN, message: Login failed, thread: main, ndc: [a, b c], properties: {tenant: acme}}}
    - {wait: 411}
    - {log: {logger: App.Data, level: INFO, message: Login failed, thread: pool-12, exception: {type: System.InvalidOperationException, message: No seats left, stackTrace: "   at Shop.Booking.Reserve()\n   at Shop.Api.Post()"}, ndc: [a, b c], properties: {tenant: acme}}}
    - {wait: 411}
    - {log: {logger: Lib, level: WARN, message: cache miss, thread: pool-12, ndc: [a, b c], properties: {tenant: acme}}}
    - {wait: 7}
    - {log: {logger: App.Web.Auth, level: DEBUG, message: cache hit 42, thread: pool-12, ndc: [a, b c], properties: {tenant: acme}}}
    - {wait: 7}
  expected:
    2.0.0..3.6.0-netfx 2.0.12..3.6.0-net:
      stdout: |
        WARN,040] [MyApp.exe - 42 -    WARNs      26.00/%
        Auth%acme%
        WARN -       04:AM.smain|2026-01-10 08:10:00,040DoIt|
        Auth - 10.1:T 04-9.sJanuary-January 04/] [
        Foo.Bar      App.Web.Auth] [miss] [Auths
        WARN,041] [MyApp.exe - 42 -    WARNs      26.00/%
        pple%acme%
        WARN -       41:PM.smain|2026-01-10 15:10:00,041DoIt|
        Apple - 10.1:T 04-10.sJanuary-January 04/] [
        Foo.Bar      Apple] [iled] [Apples
        INFO,452] [MyApp.exe - 42 -    INFOs      26.00/%
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        Data%acme%
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        INFO -       52:PM.spool-12|2026-01-10 15:10:00,452DoIt|
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        Data - 10.1:T 45-10.sJanuary-January 45/] [
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        Foo.Bar   No seats leftApp.Data] [iled] [Datas
        WARN,863] [MyApp.exe - 42 -    WARNs      26.00/%
        Lib%acme%
        WARN -       63:PM.spool-12|2026-01-10 15:10:00,863DoIt|
        Lib - 10.1:T 86-10.sJanuary-January 86/] [
        Foo.Bar      Lib] [miss] [Libs
        DEBUG,870] [MyApp.exe - 42 -   DEBUGs      26.00/%
        Auth%acme%
        DEBUG -       87:PM.spool-12|2026-01-10 15:10:00,870DoIt|
        Auth - 10.1:T 87-10.sJanuary-January 87/] [
        Foo.Bar      App.Web.Auth] [t 42] [Auths
    2.0.8-net:
      stdout: |
        WARN,040] [NOT AVAILABLE - ? -    WARNs      26.00/%
        Auth%acme%
        WARN -       04:AM.smain|2026-01-10 08:10:00,040?|
        Auth - 10.1:T 04-9.sJanuary-January 04/] [
        ?            App.Web.Auth] [miss] [Auths
        WARN,041] [NOT AVAILABLE - ? -    WARNs      26.00/%
        pple%acme%
        WARN -       41:PM.smain|2026-01-10 15:10:00,041?|
        Apple - 10.1:T 04-10.sJanuary-January 04/] [
        ?            Apple] [iled] [Apples
        INFO,452] [NOT AVAILABLE - ? -    INFOs      26.00/%
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        Data%acme%
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        INFO -       52:PM.spool-12|2026-01-10 15:10:00,452?|
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        Data - 10.1:T 45-10.sJanuary-January 45/] [
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        ?         No seats leftApp.Data] [iled] [Datas
        WARN,863] [NOT AVAILABLE - ? -    WARNs      26.00/%
        Lib%acme%
        WARN -       63:PM.spool-12|2026-01-10 15:10:00,863?|
        Lib - 10.1:T 86-10.sJanuary-January 86/] [
        ?            Lib] [miss] [Libs
        DEBUG,870] [NOT AVAILABLE - ? -   DEBUGs      26.00/%
        Auth%acme%
        DEBUG -       87:PM.spool-12|2026-01-10 15:10:00,870?|
        Auth - 10.1:T 87-10.sJanuary-January 87/] [
        ?            App.Web.Auth] [t 42] [Auths
    2.0.10-net:
      stdout: |
        WARN,040] [MyApp.exe - 42 -    WARNs      26.00/%
        WARN -       04:AM.smain|2026-01-10 08:10:00,040DoIt|
        Auth - 10.1:T 04-9.sJanuary-January 04/] [
        Foo.Bar      App.Web.Auth] [miss] [Auths
        WARN,041] [MyApp.exe - 42 -    WARNs      26.00/%
        WARN -       41:PM.smain|2026-01-10 15:10:00,041DoIt|
        Apple - 10.1:T 04-10.sJanuary-January 04/] [
        Foo.Bar      Apple] [iled] [Apples
        INFO,452] [MyApp.exe - 42 -    INFOs      26.00/%
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        INFO -       52:PM.spool-12|2026-01-10 15:10:00,452DoIt|
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        Data - 10.1:T 45-10.sJanuary-January 45/] [
        System.InvalidOperationException: No seats left
           at Shop.Booking.Reserve()
           at Shop.Api.Post()
        Foo.Bar   No seats leftApp.Data] [iled] [Datas
        WARN,863] [MyApp.exe - 42 -    WARNs      26.00/%
        WARN -       63:PM.spool-12|2026-01-10 15:10:00,863DoIt|
        Lib - 10.1:T 86-10.sJanuary-January 86/] [
        Foo.Bar      Lib] [miss] [Libs
        DEBUG,870] [MyApp.exe - 42 -   DEBUGs      26.00/%
        DEBUG -       87:PM.spool-12|2026-01-10 15:10:00,870DoIt|
        Auth - 10.1:T 87-10.sJanuary-January 87/] [
        Foo.Bar      App.Web.Auth] [t 42] [Auths
      errors:
        - "[ConsoleAppender] ErrorCode: GenericFailure. Failed in DoAppend (PlatformNotSupportedException)"
