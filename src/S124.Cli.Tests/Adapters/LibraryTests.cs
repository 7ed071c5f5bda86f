using System.Diagnostics;
using S124.Adapters;

namespace S124.Cli.Tests.Adapters;

internal sealed class LibraryTests
{
    private const string Hello = """{"op":"hello","seq":1}""";

    private static readonly string ThisAssembly = typeof(LibraryTests).Assembly.Location;

    [Test]
    public void What_a_library_prints_goes_to_stderr()
    {
        string[] host = [Tool.Dll, "adapter", "--stdio", "--library", ThisAssembly, "--class", nameof(ChattyLibrary)];

        var ran = Ran.Of(new ProcessStartInfo("dotnet", host), Hello);

        Assert.That(
            ran.Output,
            Is.EqualTo("""{"seq":1,"name":"chatty","version":"1","roles":[],"protocol":1}""" + "\n")
        );
        Assert.That(
            ran.Error,
            Does.Contain("constructed").And.Contain(OperatingSystem.IsWindows() ? "greeted" : "greeted\nraw")
        );
    }

    [Test]
    [Category("Slow")]
    public void A_library_gets_the_dependencies_that_lie_beside_it()
    {
        // The tool's own folder would not do, so the library is hosted by a copy of the tool that lacks NUnit.
        using var folder = new ScratchFolder();
        var libraries = Directory
            .GetFiles(AppContext.BaseDirectory, "*.dll")
            .Select(Path.GetFileName)
            .Where(name => !name!.StartsWith("nunit", StringComparison.OrdinalIgnoreCase));
        foreach (var file in libraries.Append("S124.Cli.runtimeconfig.json"))
        {
            File.Copy(Path.Combine(AppContext.BaseDirectory, file!), folder[file!]);
        }

        var start = new ProcessStartInfo(
            "dotnet",
            [folder["S124.Cli.dll"], "adapter", "--library", ThisAssembly, "--class", nameof(DependentLibrary)]
        );
        Assert.That(Ran.Of(start, """{"op":"hello"}""").Output, Does.Contain("\"name\":\"nunit.framework\""));
    }

    [Test]
    public void A_library_that_cannot_be_used_is_explained()
    {
        Assert.That(Host("LICENSE").Error, Does.StartWith("s124: ").And.Contain("is not a .NET assembly"));
        Assert.That(Host("S124.Results.dll").Error, Does.StartWith("s124: ").And.Contain("has no public class"));
        Assert.That(
            Host(ThisAssembly).Error,
            Does.StartWith("s124: ").And.Contain(nameof(ChattyLibrary)).And.Contain("Name one with --class")
        );
    }

    private static Ran Host(string library) => Tool.RunWithInput(Hello, "adapter", "--stdio", "--library", library);
}

public sealed class ChattyLibrary : IImplementation
{
    public ChattyLibrary() => Console.WriteLine("constructed");

    public HelloReply Hello(HelloRequest request)
    {
        Console.WriteLine("greeted");
        if (!OperatingSystem.IsWindows())
        {
            using var stdout = Console.OpenStandardOutput();
            stdout.Write("raw\n"u8);
        }

        return new HelloReply("chatty", "1", []);
    }
}

public sealed class DependentLibrary : IImplementation
{
    public HelloReply Hello(HelloRequest request) => new(typeof(Assert).Assembly.GetName().Name!, "1", []);
}
