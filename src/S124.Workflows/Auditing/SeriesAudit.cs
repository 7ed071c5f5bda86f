using S124.Conformance.Core.Questions;
using S124.Conformance.Judging;
using S124.Conformance.Roles.Producers;
using S124.Conformance.Voyages;
using S124.Model;
using S124.Results;
using static S124.Workflows.Auditing.SeriesHistory;

namespace S124.Workflows.Auditing;

/// <summary>One series over time: its datasets in the order of their issue.</summary>
internal sealed class SeriesAudit(SeriesHistory history, AuditInput input)
{
    /// <summary>The validator's checks that are about a series and not one file.</summary>
    public static readonly IReadOnlySet<string> Checks = new HashSet<string>
    {
        "number-reused",
        "number-skipped",
        "cancels-unissued",
        "bulletin-lists-ended",
        "bulletin-lists-bulletin",
        "bulletin-omits-live",
    };

    private const int MostBars = 200;
    private const int MostNamed = 10;

    /// <summary>A week, and a day's grace.</summary>
    private static readonly TimeSpan LongestInterval = TimeSpan.FromDays(8);

    /// <summary>Of files that may be a sample, only a bulletin that is a whole week late is reported.</summary>
    private static readonly TimeSpan LongestIntervalInSample = TimeSpan.FromDays(14);

    private IReadOnlyList<IssuedFile> Issued => history.Issued;

    public string Title => $"{Issued[0].Id.Series}, a {Issued[0].Id.Scope.Name} series of {Issued[0].Id.Agency}";

    /// <summary>A dataset in the words of a scenario.</summary>
    public static string Story(IssuedFile file)
    {
        string?[] clauses =
        [
            $"{file.Id.Series} issues {Short(file.Id)}",
            Naming("cancelling", ReferenceCategory.WarningCancellation),
            Naming("listing", ReferenceCategory.InForce),
            file.NoMessageOnHand ? "with no message on hand" : null,
            file.Dataset.Preamble.CancellationDate is { } end
                ? $"expiring on {VoyageClock.Write(end.ToUniversalTime())}"
                : null,
        ];
        var published = VoyageClock.Write(file.Published.ToUniversalTime());
        return $"{string.Join(", ", clauses.OfType<string>())}, on {published}";

        string? Naming(string verb, ReferenceCategory category) =>
            file.Named(category).ToList() switch
            {
                [] => null,
                { Count: > MostNamed } many => $"{verb} {many.Count} datasets",
                var few => $"{verb} {string.Join(" and ", few.Select(Short))}",
            };
    }

    public AuditEntry Examine(Func<IssuedFile, IEnumerable<AuditFault>> faults)
    {
        var first = Issued[0].Id;
        var entry = new AuditEntry(
            $"series/{first.Agency}/{first.Scope.Name}/{first.Series}",
            $"The series {first.Series} over time",
            Title,
            Issued[0].File.Path
        );
        JudgeEachDataset(entry, faults);
        var hasBulletin = Issued.Any(file => file.IsBulletin);

        entry.Conclude(
            AuditRules.Consistent,
            hasBulletin
                ? "no number is used twice, and no bulletin contradicts the datasets"
                : "no number is used twice"
        );
        if (hasBulletin && !history.IsWhole && HasGaps())
        {
            entry.Skip(
                ProducerRules.ListsLive,
                "each bulletin lists all that was in force",
                "Numbers are absent, so it is not known all that its bulletins had to list."
            );
        }

        var bars = Issued.DistinctBy(file => file.Id).TakeLast(MostBars).Select(Bar);
        entry.Exhibits = new Exhibits(new Timeline([.. bars], [], []));
        return entry;
    }

    /// <summary>Adds a step for each dataset, and judges it against the others.</summary>
    private void JudgeEachDataset(AuditEntry entry, Func<IssuedFile, IEnumerable<AuditFault>> faults)
    {
        IssuedFile? previous = null;
        var overdue = OverdueBulletins();
        foreach (var file in Issued)
        {
            entry.Step(Story(file), input.Shown(file.File), faults(file));
            if (previous is not null && Sequence(file).CompareTo(Sequence(previous)) < 0)
            {
                var expected = $"a number after that of {previous.Id}, which was issued earlier";
                entry.Break(new AuditFault(AuditRules.InOrder, expected, $"{file.Id}"));
            }

            foreach (var (target, names) in history.CancelledFirstBy(file))
            {
                JudgeCancellation(entry, target, file, names);
            }

            if (overdue.TryGetValue(file.File.Path, out var bulletin))
            {
                entry.Break(Overdue(bulletin, file));
            }

            previous = file;
        }
    }

    /// <summary>Each bulletin whose successor came late or never, by the path of the last dataset that shows it.</summary>
    private Dictionary<string, IssuedFile> OverdueBulletins()
    {
        var lastProof = new Dictionary<string, (IssuedFile Bulletin, string Path)>();
        IssuedFile? bulletin = null;
        foreach (var file in Issued)
        {
            if (bulletin is not null && IsOverdue(bulletin, file))
            {
                lastProof[bulletin.File.Path] = (bulletin, file.File.Path);
            }

            bulletin = input.ServesAsBulletin(file) ? file : bulletin;
        }

        return lastProof.Values.ToDictionary(proof => proof.Path, proof => proof.Bulletin);
    }

    /// <summary>In a sample, an absent number between the two may be a bulletin.</summary>
    private bool IsOverdue(IssuedFile bulletin, IssuedFile later)
    {
        var longest = history.IsWhole ? LongestInterval : LongestIntervalInSample;
        return later.Published - bulletin.Published > longest && history.CompleteUntil(bulletin) >= later.Published;
    }

    private static AuditFault Overdue(IssuedFile bulletin, IssuedFile later)
    {
        var days = (later.Published - bulletin.Published).Days;
        var found = $"none in the {days} days until {later.Id}";
        return new AuditFault(AuditRules.Weekly, $"a bulletin within a week of {bulletin.Id}", found)
        {
            Issued = later.Published,
            Effect = ShipEffect.Keeps(
                $"The bulletin after {bulletin.Id} of {Dates.Of(bulletin.Published)} is overdue: none came in the "
                    + $"{days} days to {Dates.Of(later.Published)}. A ship that missed a cancellation keeps that warning.",
                "Issue an in-force bulletin at least once a week."
            ),
        };
    }

    /// <summary>The last numbers of a year may be absent unseen, so a turn of the year counts as a gap.</summary>
    private bool HasGaps()
    {
        List<(int Year, int Number)> numbers = [.. Issued.Select(Sequence).Distinct().Order()];
        return numbers.Zip(numbers.Skip(1)).Any(pair => pair.Second != (pair.First.Year, pair.First.Number + 1));
    }

    /// <summary>
    /// Asks the judge what a correct receiver makes of the two datasets alone. The cancelling one is cut down to what
    /// names this target, so that the cost does not grow with its other targets.
    /// </summary>
    private static void JudgeCancellation(AuditEntry entry, IssuedFile target, IssuedFile by, List<WarningId> names)
    {
        var now = by.Published > target.Published ? by.Published : target.Published;
        var cancellation = by.Dataset with
        {
            References = [new References(ReferenceCategory.WarningCancellation, [.. names])],
            Parts = [.. by.Dataset.Parts.Take(1)],
        };
        var fact = Judge
            .OfIssuer(Decisions.None)
            .Expect(new History([new Arrival(now, target.Dataset), new Arrival(now, cancellation)], []), now)
            .About(target.Id);
        var expected = $"{by.Id} ends {target.Id} for every correct receiver";
        if (fact.Standing == ExpectedStatus.Ended)
        {
            entry.Pass(ProducerRules.EndsDead, expected);
            return;
        }

        var (rule, ships) =
            fact.Standing == ExpectedStatus.Either
                ? (ProducerRules.Unambiguous, "some ships")
                : (ProducerRules.EndsDead, "every ship");
        const string Found = "its References do not give that warning's identifier as the warning itself does";
        entry.Break(
            new AuditFault(rule, expected, Found)
            {
                Issued = by.Published,
                Effect = ShipEffect.Keeps(
                    $"{target.Id} stays on {ships}, although {by.Id} of {Dates.Of(by.Published)} means to cancel it.",
                    $"Cancel {target.Id} again, and copy its messageSeriesIdentifier exactly."
                ),
            }
        );
    }

    private TimelineBar Bar(IssuedFile file)
    {
        var kind = file switch
        {
            { IsBulletin: true } => BarKind.Bulletin,
            { Dataset.Parts.Count: 0 } => BarKind.Cancellation,
            _ => BarKind.Warning,
        };
        return new TimelineBar(
            file.Id.Series,
            $"{file.Id}",
            kind,
            file.Published,
            [file.Published],
            history.EndOf(file)
        );
    }

    private static string Short(WarningId id) => $"{id.Number}/{id.Year % 100:00}";
}
