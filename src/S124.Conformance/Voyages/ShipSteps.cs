using System.Text;
using Reqnroll;
using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Gml;

namespace S124.Conformance.Voyages;

/// <summary>Where the ship goes, and what reaches it.</summary>
[Binding]
[StepHeading(StepHeading.Receivers)]
internal sealed class ShipSteps(
    ScenarioRun run,
    IssueLog issueLog,
    DatasetComposer composer,
    Ship ship,
    ReceiverLink link,
    VoyageClock clock
)
{
    private const string Time = $"({VoyageClock.Pattern})";
    private const string Item = $"(?:the bulletin|the warnings in force|{WarningListParser.ListPattern})";
    private const string Items = $"{Item}(?:, then {Item})*";

    [StepDefinition($"^it is {Time}$")]
    [StepForm(
        "it is 5 March at 12:00",
        "Moves the clock on. Times are UTC, and the year is 2026 until one is written."
    )]
    public void Wait(string time) => clock.AdvanceTo(time);

    [StepDefinition($"^the ship starts outside ({Series.Pattern})$")]
    [StepForm(
        "the ship starts outside NAVAREA II",
        "The ship hears nothing of that series until it enters. Otherwise it starts inside every region."
    )]
    public void StartOutside(string series) => ship.Leave(issueLog.Named(series), at: null);

    [StepDefinition($"^the ship leaves ({Series.Pattern}) on {Time}$")]
    [StepForm("the ship leaves NAVAREA I on 2 March", "The ship hears nothing more of that series.")]
    public void Leave(string series, string time) => ship.Leave(issueLog.Known(series), clock.AdvanceTo(time));

    [StepDefinition($"^the ship (?:re-)?enters ?((?:{Series.Pattern})?) on {Time}(?: and receives )?((?:{Items})?)$")]
    [StepForm(
        "the ship re-enters NAVAREA I on 7 March and receives the bulletin, then the warnings in force",
        "The ship hears that series again. If the ship is outside only one region, you may leave out its name. "
            + "You may also leave out what the ship receives."
    )]
    public void Enter(string series, string time, string items)
    {
        clock.AdvanceTo(time);
        ship.Enter(series.Length == 0 ? null : issueLog.Known(series));
        DeliverEach(items);
    }

    [StepDefinition($"^the ship receives ({Items})(?: again)? on {Time}$")]
    [StepForm(
        "the ship receives 43/26 and 41/26 on 4 March",
        "Delivers messages one by one, in the order written, whether or not the ship has had them. "
            + "\"the bulletin\" is a true one, issued now; \"the warnings in force\" are the coordinator's."
    )]
    public void Receive(string items, string time)
    {
        clock.AdvanceTo(time);
        DeliverEach(items);
    }

    [StepDefinition(
        $"^the ship receives ({Items}) in one delivery(?: with an? )?([a-zA-Z]*?)(?: file )?(|first|in the middle|last) on {Time}$"
    )]
    [StepForm(
        "the ship receives 41/26 and 42/26 in one delivery with a truncated file in the middle on 4 March",
        "Delivers messages in one request, perhaps with a file that is `truncated`, `empty`, `binary` or `HTML`, placed `first`, `in the middle` or `last`."
    )]
    public void ReceiveTogether(string items, string damage, string place, string time)
    {
        clock.AdvanceTo(time);
        List<Message> messages = [.. Messages(items)];
        var index = place switch
        {
            "first" => 0,
            "last" => messages.Count,
            _ => (messages.Count + 1) / 2,
        };
        link.Deliver(messages, damage.Length == 0 ? null : new BrokenFile(Broken(damage), index));
    }

    [StepDefinition($@"^the ship receives the files? ""([^""]+)"" on {Time}$")]
    [StepForm(
        "the ship receives the files \"data/march\" on 4 March",
        "Delivers a dataset from disk, or each .gml and .xml dataset below a folder, unchanged. Steps then name a warning by its own series, as in WZ 349/26."
    )]
    public void ReceiveFiles(string path, string time)
    {
        clock.AdvanceTo(time);
        var files = run.Files(path);
        var datasets =
            files.Count == 1
                ? files
                : [.. files.Where(file => IsDatasetName(Path.GetFileName(file.Path).ToUpperInvariant()))];
        if (datasets.Count == 0)
        {
            throw new ScenarioException($"There is no .gml or .xml dataset below '{path}'.");
        }

        foreach (var file in datasets)
        {
            var message = Message.FromFile(file, issueLog);
            issueLog.Add(message);
            link.Deliver([message]);
        }
    }

    private static bool IsDatasetName(string name) =>
        Path.GetExtension(name) is ".GML" or ".XML" && name != "CATALOG.XML";

    private void DeliverEach(string items)
    {
        foreach (var message in Messages(items))
        {
            link.Deliver([message]);
        }
    }

    private IEnumerable<Message> Messages(string items) =>
        items
            .Split(", then ", StringSplitOptions.RemoveEmptyEntries)
            .SelectMany(item =>
                item switch
                {
                    "the bulletin" => [ship.IssueBulletin(ship.Region, missed: true)],
                    "the warnings in force" => issueLog.InForce(ship.Region, clock.Now),
                    _ => issueLog.Read(item).Select(issueLog.Find),
                }
            );

    /// <summary>The truncated file stops before its identifier, so that no receiver can make a warning of it.</summary>
    private FileContent Broken(string damage)
    {
        var whole = composer
            .Compose(new MessageSpec(new WarningName(Series.Implied("Broken"), clock.Now.Year, 1), clock.Now))
            .Dataset;
        var gml = DatasetWriter.Write(whole, run.Adapter.Edition);
        return new FileContent(
            whole.Identification.FileIdentifier,
            damage switch
            {
                "truncated" => gml[..(gml.AsSpan().IndexOf("messageSeriesIdentifier"u8) + 7)],
                "empty" => [],
                "binary" => [.. Enumerable.Range(0, 512).Select(index => (byte)(index * 151))],
                "HTML" => Encoding.UTF8.GetBytes(
                    "<html><head><title>502 Bad Gateway</title></head><body><h1>Bad Gateway</h1></body></html>"
                ),
                _ => throw new ScenarioException(
                    $"A file cannot be '{damage}'. Write truncated, empty, binary or HTML."
                ),
            }
        );
    }
}
