using S124.Adapters;
using S124.Conformance.Judging;
using S124.Conformance.Roles.Receivers.Weather;
using S124.Conformance.Running;
using S124.Conformance.Voyages;
using S124.Model;

namespace S124.Workflows.Exporting;

/// <summary>
/// What a list must and must not hold at one moment, whichever reading of the standard a receiver takes. It comes from
/// the judge alone.
/// </summary>
/// <param name="Now">In the scenario's own time.</param>
/// <param name="Entries">One for each dataset that has been issued, or that a bulletin has listed.</param>
internal sealed record ExportedList(History History, DateTimeOffset Now, IReadOnlyList<ExportedEntry> Entries)
{
    /// <summary>One for each number of an S-412 warning that has been delivered.</summary>
    public IReadOnlyList<WeatherExpectation> Weather { get; private init; } = [];

    /// <summary>What a tester is asked about.</summary>
    public IEnumerable<string> Labels =>
        Entries.Select(entry => entry.Label).Concat(Weather.Select(fact => fact.Label));

    public static ExportedList Of(RunObserver observer)
    {
        var history = observer.Voyage.Resolve<ReceiverLink>().History;
        var now = observer.Voyage.Resolve<VoyageClock>().Now;
        var expectation = new Judge(observer.Run.Settings.Decisions).Expect(history, now);
        var missing = expectation.Missing.Select(WarningSerial.Of).ToHashSet();
        var listed = history
            .Arrivals.SelectMany(arrival => arrival.Dataset.References)
            .Where(references => references.Category == ReferenceCategory.InForce);
        List<WarningId> ids =
        [
            .. observer
                .Voyage.Resolve<IssueLog>()
                .Issued.Select(message => message.Dataset.Id)
                .Concat(listed.SelectMany(references => references.Warnings))
                .DistinctBy(id => (WarningSerial.Of(id), id.Scope))
                .GroupBy(id => (WarningSerial.Of(id).SeriesKey, id.Scope))
                .SelectMany(series => series.OrderBy(id => WarningSerial.Of(id).Year).ThenBy(id => id.Number)),
        ];
        var namesakes = ids.ToLookup(id => $"{id}", StringComparer.OrdinalIgnoreCase);
        return new ExportedList(
            history,
            now,
            [
                .. ids.Select(id => new ExportedEntry(
                    namesakes[$"{id}"].Count() > 1 ? $"{id} ({id.Scope.Name} of {id.Agency})" : $"{id}",
                    expectation.About(id) with
                    {
                        Id = id,
                    },
                    missing.Contains(WarningSerial.Of(id))
                )),
            ]
        )
        {
            Weather = observer.Voyage.Resolve<WeatherJudge>().Facts(now),
        };
    }
}

/// <param name="Label">Distinguishes the entry from the others of its list.</param>
/// <param name="IsMissing">Whether it should be reported missing (PS 9.2.2).</param>
internal sealed record ExportedEntry(string Label, ExpectedEntry Fact, bool IsMissing)
{
    public MessageId Id => new(Fact.Id.Agency, Fact.Id.Series, Fact.Id.Year, Fact.Id.Number, Fact.Id.Scope.Name);
}
