using System.Diagnostics;
using System.Security.Cryptography;

namespace S124.Cli.Tests.Surroundings;

/// <summary>
/// A limit on the size of files stands for a full disk. The write that passes it fails, or with its signal kills the
/// tool there and then.
/// </summary>
[Parallelizable(ParallelScope.All), Platform(Exclude = "Win", Reason = "The limit is set by a POSIX shell.")]
[Category("Slow")]
internal sealed class FullDiskTests
{
    private static readonly string[] Passing = ["run", "--tags", "@id:new-dataset/local"];
    private static readonly string[] Failing =
    [
        "run",
        "--tags",
        "@id:just-after-date/noon",
        "--fault",
        "ignores-cancellation-date",
    ];

    [Test]
    public void A_run_leaves_the_earlier_results_and_reports_whole([Values] bool killed)
    {
        using var folder = new ScratchFolder();
        Tool.Run([.. Passing, "--out", folder.Path]);

        AssertKept(folder, killed, [.. Failing, "--out", folder.Path]);
    }

    [Test]
    public void A_baseline_is_left_whole([Values] bool killed)
    {
        using var folder = new ScratchFolder();
        using var report = new ScratchFolder();

        // Only the baseline is too large: its comments are kept.
        var baseline = folder.Write("known.txt", string.Concat(Enumerable.Repeat($"# {new string('x', 997)}\n", 3000)));

        AssertKept(
            folder,
            killed,
            [.. Failing, "--baseline", baseline, "--update-baseline", "--out", report.Path],
            blocks: 2000
        );
        Assert.That(report["results.json"], Does.Exist);
    }

    [Test]
    public void A_page_that_another_command_writes_is_left_whole([Values("report", "validate", "audit")] string command)
    {
        using var folder = new ScratchFolder();
        Tool.Run([.. Passing, "--out", folder.Path]);

        AssertKept(
            folder,
            killed: false,
            [
                command,
                command == "report" ? folder["results.json"] : "testdata/exchange-sets/124XX00A41.GML",
                "--out",
                folder.Path,
            ]
        );
    }

    [Test]
    public void A_plugfest_leaves_the_earlier_one_whole()
    {
        using var folder = new ScratchFolder();
        var file = folder.Write("fest.json", """{ "implementations": [{ "name": "Ours" }] }""");
        string[] plugfest = ["plugfest", file, "--tags", "@id:new-dataset/local", "--out", folder.Path];
        Assert.That(Tool.Run(plugfest).ExitCode, Is.Zero);

        AssertKept(folder, killed: false, plugfest);
    }

    [Test]
    public void Init_writes_all_or_nothing()
    {
        using var folder = new ScratchFolder();
        folder.Write("README.md", "Ours");

        AssertKept(folder, killed: false, ["init", "java", "--out", folder.Path]);
    }

    /// <param name="blocks">The limit, in blocks of 512 or 1024 bytes as the shell has them.</param>
    private static void AssertKept(ScratchFolder folder, bool killed, string[] arguments, int blocks = 2)
    {
        var before = Contents(folder);
        var script = $"ulimit -c 0; ulimit -f {blocks}; {(killed ? "" : "trap '' XFSZ;")} exec dotnet \"$@\"";
        var start = new ProcessStartInfo("/bin/sh", ["-c", script, "sh", Tool.OwnBuild, .. arguments]);

        // The runtime would keep its compiled code in a file, to which the limit applies. A killed one would leave its sockets behind.
        start.Environment["DOTNET_EnableWriteXorExecute"] = "0";
        start.Environment["DOTNET_EnableDiagnostics"] = "0";
        var ran = Ran.Of(start);

        var after = Contents(folder);
        Assert.That(before, Is.Not.Empty.And.SubsetOf(after));
        if (killed)
        {
            Assert.That(ran.ExitCode, Is.GreaterThan(128), ran.ToString());
            Assert.That(
                after.Except(before).Select(file => file.Path),
                Has.One.Items.And.All.Matches(@"(\.tmp|journal\.jsonl)$")
            );
        }
        else
        {
            Assert.That(ran.ExitCode, Is.EqualTo(2), ran.ToString());
            Assert.That(
                ran.Error,
                Does.Contain("cannot be written, so no file was replaced").And.Not.Contain("   at ")
            );
            Assert.That(after.Except(before).Select(file => file.Path), Is.Empty);
        }
    }

    private static List<(string Path, string Digest)> Contents(ScratchFolder folder) =>
        [
            .. Directory
                .GetFiles(folder.Path, "*", SearchOption.AllDirectories)
                .Select(file => (file, Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(file))))),
        ];
}
