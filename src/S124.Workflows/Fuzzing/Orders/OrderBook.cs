using S124.Adapters;
using S124.Conformance.Gherkin;
using S124.Conformance.Voyages;
using S124.Workflows.Fuzzing.Voyages;

namespace S124.Workflows.Fuzzing.Orders;

/// <summary>What coordinators ask of one producer, in order, and what a ship is then left with.</summary>
internal sealed record OrderBook(IReadOnlyList<Request> Requests) : FuzzCase
{
    public override string Noun => "run of orders";

    public override int Datasets => Requests.Count;

    public override bool IsSound => !Requests.Any(request => request.IsUnplacedReplacement);

    public override IEnumerable<string> Tags => Needs().Select(KnownTags.Needs);

    /// <summary>The names of the warnings that the requests leave in force at a time after the last of them.</summary>
    public static List<string> InForce(IReadOnlyList<Request> requests, DateTimeOffset now) =>
        [
            .. requests
                .Where(request => request.Expires is null || request.Expires > now)
                .Select(request => request.Warning)
                .OfType<string>()
                .Except(requests.SelectMany(request => request.Ends)),
        ];

    public override IEnumerable<Step> Steps(string folder)
    {
        var writer = new StepWriter();
        var series = Requests.Select(request => request.Series).Distinct().ToList();
        if (series.Exists(one => one != Series.Implied(one.Label)))
        {
            writer.Declare(series);
        }

        foreach (var request in Requests)
        {
            Tell(writer, request);
        }

        var live = InForce(Requests, Requests[^1].At);
        writer.State($"a ship that got it all has {(live.Count == 0 ? "no warning" : Quoted(live))} in force");
        return writer.Steps;
    }

    public override IEnumerable<FuzzCase> Smaller() =>
        Cuts(Requests)
            .Select(WithoutDanglingNames)
            .Concat(WithOneSmaller(Requests, request => request.Simpler()))
            .Concat(WithPlainSeries())
            .Where(requests => requests.Count > 0)
            .Select(requests => new OrderBook(requests));

    private static void Tell(StepWriter writer, Request request)
    {
        var asked = $"{request.Series.Label} is asked";
        var ended = Quoted(request.Ends);
        if (request.Content.Count > 0 || request.Expires is not null)
        {
            writer.Tell(request.At, _ => $"{asked} to issue:", TableOf(request));
            return;
        }

        var order = request switch
        {
            { IsBulletin: true } => "for its bulletin",
            { Warning: null } => $"to cancel {ended}",
            { Ends.Count: 0 } => $"to issue \"{request.Warning}\"",
            _ => $"to replace {ended} by \"{request.Warning}\"",
        };
        writer.Tell(request.At, time => $"{asked} {order} on {time}");
    }

    private static IReadOnlyList<IReadOnlyList<string>> TableOf(Request request)
    {
        List<KeyValuePair<string, string>> cells =
        [
            new("warning", request.Warning!),
            new("on", VoyageClock.Write(request.At)),
            new("expiring", request.Expires is { } end ? VoyageClock.Write(end) : ""),
            new("replacing", Quoted(request.Ends)),
            .. request.Content,
        ];
        cells.RemoveAll(cell => cell.Value.Length == 0);
        return [cells.ConvertAll(cell => cell.Key), cells.ConvertAll(cell => cell.Value)];
    }

    private static string Quoted(IEnumerable<string> names) => string.Join(", ", names.Select(name => $"\"{name}\""));

    /// <summary>Takes out each mention of a warning that is no longer issued, and a cancellation of only such.</summary>
    private static List<Request> WithoutDanglingNames(List<Request> requests)
    {
        var issued = requests.Select(request => request.Warning).ToHashSet();
        return
        [
            .. from request in requests
            let mended = request with
            {
                Ends = [.. request.Ends.Where(issued.Contains)],
            }
            where mended.IsBulletin == request.IsBulletin
            select mended,
        ];
    }

    private IEnumerable<List<Request>> WithPlainSeries()
    {
        var plain = Requests.Select(request => request with { Series = Series.Implied(request.Series.Label) }).ToList();
        return plain.SequenceEqual(Requests) ? [] : [plain];
    }

    private IEnumerable<Capability> Needs()
    {
        if (Requests.Any(request => request.IsBulletin))
        {
            yield return Capability.Bulletins;
        }

        if (Requests.Any(request => request.Expires <= Requests[^1].At))
        {
            yield return Capability.Clock;
        }

        if (Requests.SelectMany(request => request.Content).Any(WrittenOrders.IsTranslation))
        {
            yield return Capability.Languages;
        }
    }
}
