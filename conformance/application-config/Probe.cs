using System;
using System.Configuration;

/// <summary>Prints what System.Configuration makes of this program's own config.</summary>
static class Probe
{
    static void Main()
    {
        try { _ = ConfigurationManager.AppSettings["any"]; }
        catch (ConfigurationErrorsException) { Console.Write("refused"); return; }

        try { Console.Write(ConfigurationManager.GetSection("log4net") is System.Xml.XmlElement ? "section" : "no section"); }
        catch (ConfigurationErrorsException) { Console.Write("no section"); }
    }
}
