using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Adapters.Protocol;
using S124.Reference;
using S124.Reference.Faults;

namespace S124.Cli.Tests;

[Parallelizable(ParallelScope.All)]
public sealed partial class ExportTests
{
    [TestCase("voyage-poor-link", "2027-01-15", "2027-01-15T09:00:00Z")]
    [TestCase("voyage-biscay-crossing", "2026-12-31 00:15:00.5+02:00", "2026-12-30T22:15:00Z")]
    public void A_voyage_read_back_by_status_passes_as_observed_by_hand(string voyage, string start, string first)
    {
        using var scratch = new ScratchFolder();
        var usb = scratch["usb"];
        Assert.That(Tool.Run("export", voyage, "--start", start, "--out", usb).ExitCode, Is.Zero);
        var steps = Steps().Matches(File.ReadAllText(Path.Combine(usb, "sheet.html")));
        var loaded = new List<string>();
        var answers = File.ReadAllText(Path.Combine(usb, "answers.csv"));
        var check = 0;
        Assert.That(steps[0].Groups["at"].Value, Is.EqualTo(first));

        foreach (var step in steps.Select(match => match.Groups))
        {
            if (step["set"].Success)
            {
                loaded.Add(Path.Combine(usb, step["set"].Value));
                continue;
            }

            var status = Tool.Run([
                "status",
                .. loaded,
                "--at",
                step["at"].Value,
                "--trust",
                Path.Combine(usb, "test-root.crt"),
                "--format",
                "json",
            ]);
            var list = JsonNode.Parse(status.Output)!;
            var inForce = list["warnings"]!
                .AsArray()
                .Where(entry => (string?)entry!["status"] == "in-force")
                .Select(entry => Label(entry!["id"]!))
                .ToList();
            var labels = Rows().Matches(step["rows"].Value).Select(row => WebUtility.HtmlDecode(row.Groups[1].Value));
            var missing = (list["missing"]?.AsArray() ?? []).Select(id => Label(id!)).ToList();
            check++;
            foreach (var label in labels)
            {
                var answer = label switch
                {
                    _ when inForce.Contains(label) => "yes",
                    _ when missing.Contains(label) => "missing",
                    _ => "no",
                };
                answers = answers.Replace(
                    $",{check},{label},,",
                    $",{check},{label},{answer},",
                    StringComparison.Ordinal
                );
            }
        }

        var judged = Tool.Run("run", "--answers", scratch.Write("answers.csv", answers), "--out", scratch["report"]);

        Assert.That(check, Is.EqualTo(Regex.Count(answers, "any other warning")));
        Assert.That(loaded.Count, Is.EqualTo(Directory.GetDirectories(usb).Length));
        Assert.That(check, Is.AtLeast(3));
        Assert.That(judged.ExitCode, Is.Zero, judged.ToString());
        Assert.That(
            judged.Output,
            Does.Contain("No failure in 1 scenario, as observed by hand").And.Not.Contain("\"must\" was skipped")
        );
        Assert.That(File.ReadAllText(scratch["report/index.html"]), Does.Contain("as observed by hand"));
    }

    [Test]
    public void A_runner_that_reads_only_the_JSON_passes_the_reference_and_fails_a_faulty_receiver()
    {
        using var scratch = new ScratchFolder();
        var ran = Tool.RunLine(
            "export short-course signed-short-course producer-issues --format json",
            "--out",
            scratch["json"]
        );
        var suite = JsonNode.Parse(File.ReadAllText(scratch["json/suite.json"]))!;
        var requests = suite["scenarios"]!
            .AsArray()
            .SelectMany(scenario => scenario!["steps"]!.AsArray())
            .SelectMany(step => step!["requests"]!.AsArray())
            .ToList();

        Assert.That(suite["scenarios"]!.AsArray(), Has.Count.EqualTo(2), ran.ToString());
        Assert.That((string?)suite["leftOut"]![0]!["id"], Is.EqualTo("producer-issues"));
        Assert.That(Faults(new ReferenceImplementation()), Is.Zero);
        Assert.That(
            SeededFault
                .All.Where(fault => fault is { Role.Name: "receiver", Clause: "8.1.4" })
                .Select(fault => Faults(fault.Create())),
            Has.Some.Positive
        );

        int Faults(IImplementation receiver)
        {
            using var connection = new InProcessConnection(receiver);
            return requests.Sum(request =>
            {
                var send = request!["send"]!;
                if ((string?)send["op"] != "list")
                {
                    Operation
                        .All[(string)send["op"]!]
                        .Send(connection, System.Text.Encoding.UTF8.GetBytes(send.ToJsonString()));
                    return 0;
                }

                var inForce = ((IReceiver)receiver)
                    .List(new ListRequest((DateTimeOffset)send["now"]!))
                    .Warnings.Where(entry => entry.Status == WarningStatus.InForce)
                    .Select(entry => $"{entry.Id.Series} {entry.Id.Number}/{entry.Id.Year % 100}")
                    .ToList();
                return request["must"]!["inForce"]!.AsArray().Count(id => !inForce.Contains(Label(id!)))
                    + request["mustNot"]!["inForce"]!.AsArray().Count(id => inForce.Contains(Label(id!)));
            });
        }
    }

    [Test]
    public void An_export_never_writes_over_a_folder_that_may_hold_answers()
    {
        using var scratch = new ScratchFolder();
        var answers = scratch.Write("answers.csv", "a morning's work");

        var ran = Tool.Run("export", "short-course", "--out", scratch.Path);

        Assert.That(ran.ExitCode, Is.EqualTo(2));
        Assert.That(File.ReadAllText(answers), Is.EqualTo("a morning's work"));
        Assert.That(ran.Error, Does.Contain("needs a new or empty folder"));
    }

    [TestCase("There is no scenario 'nowhere'", "nowhere")]
    [TestCase("only a receiver can be tested by hand", "producer-issues")]
    [TestCase("--start needs a time such as", "short-course", "--start", "01/02/2027")]
    [TestCase("in the years 2000 to 2999", "short-course", "--start", "9999-12-31")]
    [TestCase("--packed is for a receiver's sticks", "--packed", "--format", "json")]
    [TestCase("Give either --profile")]
    public void Bad_usage_is_explained_and_writes_nothing(string message, params string[] arguments)
    {
        using var scratch = new ScratchFolder();

        var ran = Tool.Run(["export", .. arguments, "--out", scratch["usb"]]);

        Assert.That(ran.ExitCode, Is.EqualTo(2));
        Assert.That(Directory.Exists(scratch["usb"]), Is.False);
        Assert.That(ran.Error, Does.Contain(message));
    }

    [Test]
    public void An_audit_of_exported_sets_names_the_file_that_was_altered()
    {
        using var scratch = new ScratchFolder();
        Tool.Run("export", "short-course", "--out", scratch["usb"]);
        string[] audit = ["audit", scratch["usb"], "--trust", scratch["usb/test-root.crt"], "--out", scratch["report"]];
        var dataset = Directory.GetFiles(scratch["usb/03"], "*.GML", SearchOption.AllDirectories).Single();

        var sound = Tool.Run(audit);
        File.AppendAllText(dataset, "\n");
        var altered = Tool.Run(audit);

        Assert.That(sound.ExitCode, Is.Zero, $"{sound}{altered}");
        Assert.That(altered.ExitCode, Is.EqualTo(1), $"{sound}{altered}");
        Assert.That(File.ReadAllText(scratch["report/summary.md"]), Does.Contain("as observed in issued files"));
        Assert.That(altered.Output, Does.Contain(Path.GetFileName(dataset)));
    }

    private static string Label(JsonNode id) => $"{id["series"]} {id["number"]}/{(int)id["year"]! % 100}";

    [GeneratedRegex(
        """<time datetime="(?<at>[^"]+)">[^<]*</time>.</p>(?:<p class="todo">Import the set <b>(?<set>\d+)</b>|<h3>Check \d+(?<rows>.*?)</table>)""",
        RegexOptions.Singleline
    )]
    private static partial Regex Steps();

    [GeneratedRegex("<tr><td>([^<]+)</td><td></td>")]
    private static partial Regex Rows();
}
