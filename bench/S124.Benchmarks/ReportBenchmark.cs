using System.Diagnostics;
using System.Text;
using S124.Cli.Commands;
using S124.Reports;
using S124.Results;

namespace S124.Benchmarks;

/// <summary>
/// What the HTML report costs to write, beside <c>results.json</c>, and to open with 10,000 scenarios, beside an empty
/// page. The scenarios are those of a real run against a faulty receiver, repeated.
/// </summary>
internal sealed class ReportBenchmark : IBenchmark
{
    private static readonly string[] Browsers =
    [
        "chromium",
        "chromium-browser",
        "google-chrome",
        "chrome.exe",
        "msedge.exe",
    ];

    public string Name => "report";

    public IEnumerable<Figure> Run(DirectoryInfo scratch)
    {
        Execute(
            "dotnet",
            typeof(ICliCommand).Assembly.Location,
            "run",
            "--role",
            "receiver",
            "--fault",
            "ignores-cancellation-date",
            "--out",
            scratch.FullName
        );
        var real = ResultsJson.Read(Path.Combine(scratch.FullName, "results.json"));

        var normal = Repeated(real, 1_500);
        var rendering = Fastest(() => HtmlReport.Render(normal));
        yield return new("rendering 1,500 scenarios", rendering, "s");
        yield return new(
            "rendering, to writing results.json",
            rendering / Fastest(() => ResultsJson.Write(normal)),
            "times"
        );
        var size = Encoding.UTF8.GetByteCount(HtmlReport.Render(normal));
        yield return new($"index.html with {normal.Datasets.Count} datasets", size / 1e6, "MB");
        yield return new(
            "its size, to that of results.json",
            (double)size / ResultsJson.Write(normal).Length,
            "times",
            AtMost: 0.5
        );

        var browser = (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .SelectMany(folder => Browsers.Select(name => Path.Combine(folder, name)))
            .FirstOrDefault(File.Exists);
        if (browser is null)
        {
            Console.WriteLine("  opening is not measured: it needs Chromium on the PATH");
            yield break;
        }

        var large = Repeated(real, 10_000);
        var empty = Opening(browser, "<!DOCTYPE html><p>Empty", scratch);
        var report = Opening(browser, HtmlReport.Render(large), scratch);
        var failing = large.Scenarios.Count(scenario => scenario.Outcome.IsProblem());
        yield return new(
            $"opening 10,000 scenarios, {failing} of them failing, less the browser's start",
            report - empty,
            "s",
            AtMost: 2
        );
        yield return new("starting the browser on them, to starting it on an empty page", report / empty, "times");
    }

    /// <summary>Each round of scenarios gets ids and datasets of its own, as different scenarios would have.</summary>
    private static RunResults Repeated(RunResults real, int count)
    {
        var datasets = new Dictionary<string, StoredFile>();
        List<ScenarioResult> scenarios =
        [
            .. Enumerable
                .Range(0, count)
                .Select(index => Copy(real.Scenarios[index % real.Scenarios.Count], index / real.Scenarios.Count)),
        ];
        return real with { Scenarios = scenarios, Verdicts = ProfileVerdict.Of(scenarios, []), Datasets = datasets };

        ScenarioResult Copy(ScenarioResult scenario, int round) =>
            scenario with
            {
                Id = $"{scenario.Id}/{round}",
                Steps =
                [
                    .. scenario.Steps.Select(step =>
                        step with
                        {
                            Sent = step.Sent?.Select(file => Send(file, round)).ToList(),
                        }
                    ),
                ],
            };

        SentFile Send(SentFile file, int round)
        {
            datasets[$"{file.Hash}{round}"] = real.Datasets[file.Hash];
            return file with { Hash = $"{file.Hash}{round}" };
        }
    }

    /// <summary>
    /// The browser takes its screenshot once the page has loaded, by when the report's script has set up the list.
    /// </summary>
    private static double Opening(string browser, string html, DirectoryInfo scratch)
    {
        var page = Path.Combine(scratch.FullName, "page.html");
        var picture = Path.Combine(scratch.FullName, "page.png");
        File.WriteAllText(page, html);
        File.Delete(picture);
        string[] sandbox = Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [];
        var seconds = Fastest(() =>
            Execute(
                browser,
                [
                    .. sandbox,
                    "--headless",
                    "--disable-gpu",
                    "--disable-quic",
                    "--no-first-run",
                    "--disable-background-networking",
                    "--disable-component-update",
                    "--disable-sync",
                    $"--user-data-dir={Path.Combine(scratch.FullName, "profile")}",
                    "--window-size=1280,800",
                    $"--screenshot={picture}",
                    new Uri(page).AbsoluteUri,
                ]
            )
        );
        return File.Exists(picture)
            ? seconds
            : throw new InvalidOperationException($"{browser} did not show the page.");
    }

    private static double Fastest(Action work) =>
        Enumerable
            .Range(0, 3)
            .Min(_ =>
            {
                var start = Stopwatch.GetTimestamp();
                work();
                return Stopwatch.GetElapsedTime(start).TotalSeconds;
            });

    private static void Execute(string program, params string[] arguments)
    {
        using var process = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true }
        )!;
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        process.WaitForExit();
    }
}
