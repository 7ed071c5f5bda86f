using System.Diagnostics;
using System.Reflection;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using S124.ExchangeSets;
using S124.Gml;
using S124.Tests.ExchangeSets;
using static S124.Tests.ExchangeSets.TestProducer;

namespace S124.Tests;

/// <summary>Compiles each C# example of the library's pages against the public API alone, and runs it.</summary>
[Category("Slow")]
internal sealed class ManualTests
{
    [TestCase("reader.md", "NAVAREA I 41/26, 0 deviations")]
    [TestCase(
        "validator.md",
        "stick/S100_ROOT/S-124/DATASET_FILES/124XX00A42.GML: Error 100_0277: 124XX00A42.GML is altered"
    )]
    [TestCase("exchange-sets.md", "124XX00A41.GML brings NAVAREA I 41/26")]
    [TestCase("geometry.md", "A Polygon that reaches 55.545 N")]
    public void The_example_runs(string page, string printed)
    {
        using var scratch = new ScratchFolder();
        scratch.Write("124XX00A41.GML", Warning().Bytes!);
        scratch.Write("root.pem", Authority.Root.Pem);
        ExchangeSetFiles.Write(scratch["stick"], Set(Warning(), Warning(42)).Edited("124XX00A42.GML", "BUOY", "BUOI"));
        var example = Regex
            .Matches(File.ReadAllText(Repository.Path($"docs/{page}")), "```csharp(.*?)```", RegexOptions.Singleline)
            .Single()
            .Groups[1]
            .Value;

        var ran = Dotnet(scratch, Compile(scratch, example));

        Assert.That(
            ran.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries),
            Has.Length.EqualTo(1).And.One.StartWith(printed),
            ran.ToString
        );
    }

    private static string Compile(ScratchFolder scratch, string example)
    {
        var compiler = typeof(ManualTests)
            .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(item => item.Key == "Compiler")
            .Value!;
        string[] packages =
        [
            typeof(DatasetReader).Assembly.Location,
            typeof(NetTopologySuite.Geometries.Point).Assembly.Location,
        ];
        Array.ForEach(packages, package => File.Copy(package, scratch[Path.GetFileName(package)]));
        string[] framework = ["netstandard", "System.Private.CoreLib", "System.Runtime", "System.Console"];
        var references = framework
            .Select(name => Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), $"{name}.dll"))
            .Concat(packages);
        scratch.Write("Example.cs", $"global using System;\nglobal using System.IO;\n{example}");
        scratch.Write(
            "Example.runtimeconfig.json",
            """
            {"runtimeOptions":{"framework":{"name":"Microsoft.NETCore.App","version":"10.0.0"},"configProperties":{"System.Globalization.Invariant":true}}}
            """
        );

        var compiled = Dotnet(
            scratch,
            [
                compiler,
                "-nullable",
                "-warnaserror",
                "-out:Example.dll",
                .. references.Select(path => $"-r:{path}"),
                "Example.cs",
            ]
        );

        Assert.That(compiled.ExitCode, Is.Zero, compiled.ToString);
        return "Example.dll";
    }

    private static Ran Dotnet(ScratchFolder scratch, params string[] arguments) =>
        Ran.Of(new ProcessStartInfo(Prerequisite.Program("dotnet"), arguments) { WorkingDirectory = scratch.Path });
}
