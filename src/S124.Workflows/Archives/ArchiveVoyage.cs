using System.Text.RegularExpressions;
using S124.Adapters;
using S124.Conformance.Gherkin;
using S124.Conformance.Voyages;
using S124.Model;
using S124.Results;
using S124.Workflows.Fuzzing;

namespace S124.Workflows.Archives;

/// <summary>A dataset reaches the ship or, where there is none, the receiver is asked for its list.</summary>
internal sealed record ArchiveEvent(DateTimeOffset At, ArchivedDataset? Received = null)
{
    public bool IsList => Received is null;
}

/// <summary>What a ship gets of an archive, and when its list is judged. The last event is always a list.</summary>
internal sealed partial record ArchiveVoyage(IReadOnlyList<ArchiveEvent> Events) : FuzzCase
{
    /// <summary>Not <c>lifecycle</c>, since no archive holds all that the standard allows.</summary>
    public const string Profile = "archive";

    public const string ListStep = "the list is as the standard requires";

    private const string RefusalStep = "a file that the receiver refused counts as not tested";

    private static readonly string[] States =
    [
        "is in force",
        "is not in force",
        "is reported missing",
        "is listed as cancelled",
    ];

    /// <summary>What the last step states of the list. Without it, the judge alone speaks.</summary>
    private string? Claim { get; init; }

    public override string Noun => "voyage through an archive";

    public override int Datasets => Received.Count();

    public override IEnumerable<string> Tags => [KnownTags.Profile(Profile)];

    public override IEnumerable<FileContent> Files =>
        Received.Select(dataset => dataset.File).DistinctBy(file => file.Path);

    private IEnumerable<ArchivedDataset> Received => Events.Select(each => each.Received).OfType<ArchivedDataset>();

    public override IEnumerable<Step> Steps(string folder) =>
        [.. Events.SelectMany(each => StepsOf(each, folder)), new Step("Then", Claim ?? RefusalStep, 0)];

    /// <summary>The voyage as far as the list to which a step belongs.</summary>
    public ArchiveVoyage Through(int step)
    {
        var steps = 0;
        var events = new List<ArchiveEvent>();
        foreach (var each in Events)
        {
            events.Add(each);
            steps += StepsOf(each, "").Length;
            if (each.IsList && steps > step)
            {
                break;
            }
        }

        return new ArchiveVoyage(events);
    }

    /// <summary>Lists cost the most and seldom matter, so all but the last go first.</summary>
    public override IEnumerable<FuzzCase> Smaller()
    {
        List<ArchiveEvent> earlier = [.. Events.SkipLast(1)];
        var cuts = Cuts(earlier);
        if (earlier.Exists(each => each.IsList))
        {
            cuts = cuts.Prepend(earlier.FindAll(each => !each.IsList));
        }

        return cuts.Select(kept => new ArchiveVoyage([.. kept, Events[^1]]));
    }

    public override FuzzCase Stating(Assertion broken)
    {
        // An earlier list may have settled an open question, and a claim that rests on that would fail a receiver of
        // the other reading.
        if (Events.Count(each => each.IsList) > 1)
        {
            return this;
        }

        var claims = from id in NameableIds() from state in States select $"{id} {state}";
        return this with
        {
            Claim = claims.FirstOrDefault(claim => broken.Expected.StartsWith(claim, StringComparison.Ordinal)),
        };
    }

    private static Step[] StepsOf(ArchiveEvent each, string folder)
    {
        var time = VoyageClock.Write(each.At);
        return each.Received is { } dataset
            ? [new Step("When", $"the ship receives the file \"{folder}/{dataset.File.Path}\" on {time}", 0)]
            : [new Step("When", $"it is {time}", 0), new Step("Then", ListStep, 0)];
    }

    [GeneratedRegex(@"^[A-Z][A-Za-z0-9 -]*[A-Za-z0-9]\z")]
    private static partial Regex PlainSeries();

    /// <summary>The warnings that a step can name: of this century, in a series whose name is plain and its own.</summary>
    private IEnumerable<WarningId> NameableIds()
    {
        var received = Received.ToList();
        var listed = received.SelectMany(each => each.Dataset.References).SelectMany(each => each.Warnings);
        return received
            .Select(each => each.Id)
            .Concat(listed)
            .GroupBy(id => id.Series)
            .Where(series => PlainSeries().IsMatch(series.Key) && received.Exists(each => each.Id.Series == series.Key))
            .Where(series => series.DistinctBy(id => (id.Agency, id.Scope)).Count() == 1)
            .SelectMany(series => series)
            .Where(id => id is { FullYear: >= 2000 and < 2100, Number: >= 0 });
    }
}
