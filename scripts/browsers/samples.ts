/** The appender on root is misspelt, and the filters are in the wrong order. */
export const CONFIG = `<log4net>
  <appender name="Screen" type="log4net.Appender.ConsoleAppender">
    <filter type="log4net.Filter.StringMatchFilter">
      <stringToMatch value="order" />
    </filter>
    <filter type="log4net.Filter.StringMatchFilter">
      <stringToMatch value="secret" />
      <acceptOnMatch value="false" />
    </filter>
    <layout type="log4net.Layout.PatternLayout">
      <conversionPattern value="%p %c %m%n" />
    </layout>
  </appender>
  <appender name="Audit" type="log4net.Appender.FileAppender">
    <file value="audit.log" />
    <layout type="log4net.Layout.SimpleLayout" />
  </appender>
  <logger name="Shop">
    <level value="INFO" />
  </logger>
  <root>
    <level value="WARN" />
    <appender-ref ref="Screem" />
  </root>
</log4net>
`;

/** Only the C# parser can tell that this project has a logger named Till.Orders.Checkout. */
export const PROJECT = {
  'src/Till.csproj': `<Project Sdk="Microsoft.NET.Sdk">
<PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net48</TargetFramework></PropertyGroup>
<ItemGroup><PackageReference Include="log4net" Version="2.0.8" />
<None Update="log4net.config" CopyToOutputDirectory="Always" /></ItemGroup>
</Project>`,
  'src/Checkout.cs': `[assembly: log4net.Config.XmlConfigurator(ConfigFile = "log4net.config")]
namespace Till.Orders {
  class Checkout { static readonly log4net.ILog Log = log4net.LogManager.GetLogger(typeof(Checkout)); }
}`,
  'src/log4net.config': `<log4net>
<appender name="Out" type="log4net.Appender.ConsoleAppender"><layout type="log4net.Layout.SimpleLayout" /></appender>
<root><level value="DEBUG" /><appender-ref ref="Out" /></root>
</log4net>`,
  'src/log4net.Release.config': `<log4net xmlns:xdt="http://schemas.microsoft.com/XML-Document-Transform">
<root><level value="WARN" xdt:Transform="SetAttributes" /></root>
</log4net>`,
};
