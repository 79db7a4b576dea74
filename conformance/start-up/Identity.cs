using System;
using System.Reflection;

// Prints the full name of each assembly that is given.
static class Identity
{
    static void Main(string[] files)
    {
        foreach (var file in files) Console.WriteLine(AssemblyName.GetAssemblyName(file).FullName);
    }
}
