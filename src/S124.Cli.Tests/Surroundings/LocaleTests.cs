using System.Diagnostics;
using System.Text;
using S124.Results;

namespace S124.Cli.Tests.Surroundings;

/// <summary>Runs a command in the plainest surroundings and in odd ones, and wants the same of both.</summary>
[
    Parallelizable(ParallelScope.All),
    Platform(Exclude = "Win", Reason = "Windows takes its culture and zone from no variable.")
]
[Category("Slow")]
internal sealed class LocaleTests
{
    /// <summary>Nearly 14 hours from UTC, with a change of the clocks in April.</summary>
    private const string Zone = "Pacific/Chatham";

    /// <summary>Its "i" has another capital, and its decimals a comma.</summary>
    private const string Culture = "tr_TR.UTF-8";

    private const string OddFolder = "Ærø 海図 İı";

    [OneTimeSetUp]
    public void RequireZone() =>
        Prerequisite.Require(TimeZoneInfo.TryFindSystemTimeZoneById(Zone, out _), "the time zone database (tzdata)");

    [TestCase("testdata/reader/124XX00MODEL.GML", "show", "{}")]
    [TestCase("testdata/reader/124XX00MODEL.GML", "show", "{}", "--format", "geojson")]
    [TestCase("testdata/reader/weather/412XX00ICE.GML", "status", "{}", "--at", "2026-03-02T17:59")]
    [TestCase(
        "testdata/exchange-sets/124XX00A41.GML",
        "status",
        "{}",
        "--at",
        "2026-03-01 10:00",
        "--near",
        "55.5,2.5",
        "--buffer",
        "1000.5"
    )]
    [TestCase("testdata/checks/content/S124_Dev0136/fails/124XX00A41.GML", "validate", "{}")]
    [TestCase("testdata/editions/124XX00FULL.GML", "convert", "{}", "--out", "out")]
    [TestCase("LICENSE", "generate", "--cases", "20", "--out", "out")]
    public void A_command_prints_and_writes_the_same(string input, params string[] arguments)
    {
        var (plain, odd) = Both(input, arguments, (ran, folder) =>
        {
            Assert.That(ran.ExitCode, Is.Zero, ran.ToString());
            Assert.That(ran.Output.Length > 0, Is.True);
            var output = Directory.CreateDirectory(Path.Combine(folder, "out")).FullName;
            var written = Directory
                .GetFiles(output, "*", SearchOption.AllDirectories)
                .Order(StringComparer.Ordinal)
                .Select(File.ReadAllText);
            return string.Join('\n', written.Prepend(ran.ToString()));
        });

        Assert.That(odd, Is.EqualTo(plain));
    }

    /// <summary>The outcomes, what each assertion saw, and the bytes of each dataset that was sent.</summary>
    [TestCase("scenarios/baltic-winter.feature", "--features", "{}")]
    [TestCase(
        "LICENSE",
        "--tags",
        "not (@signed or @slow or @needs:exchange-set or @needs:reads-s-128 or @producer or @service)",
        "--shard",
        "1/5"
    )]
    public void A_run_gives_the_same_results(string input, params string[] arguments)
    {
        var (plain, odd) = Both(input, ["run", .. arguments, "--out", "out"], (ran, folder) =>
        {
            Assert.That(ran.ExitCode, Is.Zero, ran.ToString());
            var results = ResultsJson.Read(Path.Combine(folder, "out/results.json"));
            var timeless = results with
            {
                Run = results.Run with { Started = default, Seconds = 0 },
                Scenarios = [.. results.Scenarios.Select(scenario => scenario with { Seconds = 0 })],
            };
            return Encoding.UTF8.GetString(ResultsJson.Write(timeless));
        });

        Assert.That(odd, Is.EqualTo(plain));
    }

    /// <summary>The odd run also has its input in CRLF, and is in a folder with an odd name.</summary>
    private static (string Plain, string Odd) Both(string input, string[] arguments, Func<Ran, string, string> gist)
    {
        using var scratch = new ScratchFolder();
        var text = File.ReadAllText(Repository.Path(input));
        return (In("plain", "C", "UTC", "\n"), In(OddFolder, Culture, Zone, "\r\n"));

        string In(string name, string culture, string zone, string lineEnding)
        {
            var file = Path.GetFileName(
                scratch.Write($"{name}/{Path.GetFileName(input)}", text.ReplaceLineEndings(lineEnding))
            );
            var start = new ProcessStartInfo(
                "dotnet",
                [Tool.Dll, .. arguments.Select(argument => argument == "{}" ? file : argument)]
            )
            {
                WorkingDirectory = scratch[name],
                Environment =
                {
                    ["LC_ALL"] = culture,
                    ["LANG"] = culture,
                    ["TZ"] = zone,
                },
            };
            return gist(Ran.Of(start), scratch[name]).Replace(scratch[name], "", StringComparison.Ordinal);
        }
    }
}
