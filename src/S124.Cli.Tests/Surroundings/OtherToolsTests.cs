using System.Runtime.InteropServices;
using System.Text;
using System.Text.RegularExpressions;
using S124.Cli.Output;

namespace S124.Cli.Tests.Surroundings;

/// <summary>What <c>s124</c> leaves behind does not trouble the tools beside it.</summary>
[Parallelizable(ParallelScope.All)]
internal sealed class OtherToolsTests
{
    /// <summary>The first major version of each action that runs on Node 24.</summary>
    private static readonly Dictionary<string, int> OnNode24 = new()
    {
        ["checkout"] = 5,
        ["setup-dotnet"] = 5,
        ["setup-java"] = 5,
        ["setup-node"] = 5,
        ["setup-python"] = 6,
        ["upload-artifact"] = 6,
        ["download-artifact"] = 7,
    };

    [Test]
    public void No_workflow_uses_an_action_on_Node_20()
    {
        var written = Skeleton.All.SelectMany(skeleton => skeleton.Files()).Select(file => file.Text);
        var example = File.ReadAllText(Repository.Path("examples/ci/github-actions.yml"));

        var actions = Regex.Matches(string.Concat(written) + example, @"actions/([\w-]+)@v(\d+)");

        Assert.That(actions, Is.Not.Empty);
        Assert.That(actions.Where(IsTooOld).Select(action => action.Value), Is.Empty);

        static bool IsTooOld(Match action) =>
            int.Parse(action.Groups[2].Value, provider: null) < OnNode24[action.Groups[1].Value];
    }

    [Test]
    [Category("Slow")]
    public void The_csharp_skeleton_is_no_part_of_a_project_above_it([Values(".", "tests")] string root)
    {
        using var folder = new ScratchFolder();
        const string Project =
            """<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup></Project>""";
        var project = folder.Write("Ecdis.csproj", Project);
        folder.Write("Own.cs", "");

        var init = Tool.Run("init", "csharp", "--out", folder[root]);
        var sources = Ran.Of("dotnet", ["msbuild", project, "-getItem:Compile", "-nodeReuse:false"]);

        Assert.That(init.Output, Does.Contain("dotnet build .s124-adapter "));
        Assert.That(sources.Output, Does.Contain("Own.cs").And.Not.Contain("Receiver.cs"));
    }

    [Test]
    public void The_consoles_code_page_is_put_back_when_the_tool_ends()
    {
        List<int> pages = [];
        using (var page = new ConsoleCodePage(Encoding.Latin1, encoding => pages.Add(encoding.CodePage)))
        {
            page.RestoreIfEnding(new PosixSignalContext(PosixSignal.SIGINT) { Cancel = true });
            Assert.That(pages, Is.EqualTo([65001]));
            page.RestoreIfEnding(new PosixSignalContext(PosixSignal.SIGINT));
        }

        Assert.That(pages, Is.EqualTo([65001, 28591, 28591]));
    }
}
