using S124.Checks;
using S124.Conformance.Core;
using S124.Conformance.Core.Questions;
using S124.Conformance.Judging;
using S124.Conformance.Roles.Producers;
using S124.Conformance.Voyages;
using S124.Model;
using S124.Results;

namespace S124.Workflows.Auditing;

/// <summary>One series over time: its datasets in the order of their issue.</summary>
/// <param name="isWhole">Whether the files are all that it has issued.</param>
internal sealed class SeriesAudit(IReadOnlyList<IssuedFile> files, bool isWhole)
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

    private static readonly Rule Consistent = new(
        "series-is-consistent",
        Clause.Ps8_7,
        Level.Must,
        "The datasets of a series agree with one another."
    );
    private static readonly Rule InOrder = new(
        "numbered-in-order",
        Clause.Ps1_4_2,
        Level.Should,
        "A series is a numbered sequence, so a later warning should not have a lower number."
    );
    private static readonly Rule Weekly = new(
        "weekly-bulletin",
        Clause.Ps8_1_3,
        Level.Should,
        "A series that publishes bulletins should do so at least weekly, as S-53 prescribes."
    );

    /// <summary>A second copy of a dataset is left in, since it is a file of its own to judge.</summary>
    public IReadOnlyList<IssuedFile> Issued { get; } =
    [.. files.OrderBy(file => file.Published).ThenBy(Sequence).ThenBy(file => file.File.Path, StringComparer.Ordinal)];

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

    public AuditEntry Examine(Func<IssuedFile, IEnumerable<Finding>> findings)
    {
        var first = Issued[0].Id;
        var entry = new AuditEntry(
            $"series/{first.Agency}/{first.Scope.Name}/{first.Series}",
            $"The series {first.Series} over time",
            Title,
            Issued[0].File.Path
        );
        var ends = JudgeEachDataset(entry, findings);
        var hasBulletin = Issued.Any(file => file.IsBulletin);

        entry.Conclude(
            Consistent,
            hasBulletin
                ? "no number is used twice, and no bulletin contradicts the datasets"
                : "no number is used twice"
        );
        if (hasBulletin && !isWhole && HasGaps())
        {
            entry.Skip(
                ProducerRules.ListsLive,
                "each bulletin lists all that was in force",
                "Numbers are absent, so it is not known all that its bulletins had to list."
            );
        }

        var bars = Issued.DistinctBy(file => file.Id).TakeLast(MostBars).Select(file => Bar(file, ends));
        entry.Exhibits = new Exhibits(new Timeline([.. bars], [], []));
        return entry;
    }

    /// <summary>Adds a step for each dataset, and judges it against the others.</summary>
    /// <returns>When each cancelled warning and each superseded bulletin ended.</returns>
    private Dictionary<WarningId, DateTimeOffset> JudgeEachDataset(
        AuditEntry entry,
        Func<IssuedFile, IEnumerable<Finding>> findings
    )
    {
        var bySerial = Issued.ToLookup(file => WarningSerial.Of(file.Id));
        var byMrn = Issued.Where(file => file.Id.Mrn is not null).ToLookup(file => file.Id.Mrn);
        var ends = new Dictionary<WarningId, DateTimeOffset>();
        IssuedFile? previous = null;
        IssuedFile? bulletin = null;
        foreach (var file in Issued)
        {
            entry.Step(Story(file), file.File, findings(file));
            if (previous is not null && Sequence(file).CompareTo(Sequence(previous)) < 0)
            {
                entry.Break(InOrder, $"a number after that of {previous.Id}, which was issued earlier", $"{file.Id}");
            }

            foreach (var id in file.Dataset.Named(ReferenceCategory.WarningCancellation))
            {
                var target = byMrn[id.Mrn].Concat(bySerial[WarningSerial.Of(id)]).FirstOrDefault();
                if (target is not null && target != file && ends.TryAdd(target.Id, file.Published))
                {
                    Cancellation(entry, target, file);
                }
            }

            if (file.IsBulletin && bulletin is not null && bulletin.Id != file.Id)
            {
                ends.TryAdd(bulletin.Id, file.Published);
                JudgeInterval(entry, bulletin, file);
            }

            previous = file;
            bulletin = file.IsBulletin ? file : bulletin;
        }

        return ends;
    }

    private void JudgeInterval(AuditEntry entry, IssuedFile bulletin, IssuedFile next)
    {
        var interval = next.Published - bulletin.Published;
        if (isWhole && interval > LongestInterval)
        {
            entry.Break(
                Weekly,
                $"a bulletin within a week of {bulletin.Id}",
                $"{next.Id} came after {interval.Days} days"
            );
        }
    }

    /// <summary>The last numbers of a year may be absent unseen, so a turn of the year counts as a gap.</summary>
    private bool HasGaps()
    {
        List<(int Year, int Number)> numbers = [.. Issued.Select(Sequence).Distinct().Order()];
        return numbers.Zip(numbers.Skip(1)).Any(pair => pair.Second != (pair.First.Year, pair.First.Number + 1));
    }

    /// <summary>Asks the judge what a correct receiver makes of the two datasets alone.</summary>
    private static void Cancellation(AuditEntry entry, IssuedFile target, IssuedFile by)
    {
        var now = by.Published > target.Published ? by.Published : target.Published;
        var fact = new Judge(Decisions.None)
            .Expect(new History([new Arrival(now, target.Dataset), new Arrival(now, by.Dataset)], []), now)
            .About(target.Id);
        var expected = $"{by.Id} ends {target.Id} for every correct receiver";
        if (fact.Standing == ExpectedStatus.Ended)
        {
            entry.Pass(ProducerRules.EndsDead, expected);
        }
        else
        {
            var rule = fact.Standing == ExpectedStatus.Either ? ProducerRules.Unambiguous : ProducerRules.EndsDead;
            entry.Break(
                rule,
                expected,
                "its References do not give that warning's identifier as the warning itself does",
                Harm.DeadWarningShown
            );
        }
    }

    private static TimelineBar Bar(IssuedFile file, Dictionary<WarningId, DateTimeOffset> ends)
    {
        DateTimeOffset?[] candidates =
        [
            ends.TryGetValue(file.Id, out var end) ? end : null,
            file.Dataset.Preamble.CancellationDate,
        ];
        var kind = file switch
        {
            { IsBulletin: true } => BarKind.Bulletin,
            { Dataset.Parts.Count: 0 } => BarKind.Cancellation,
            _ => BarKind.Warning,
        };
        return new TimelineBar(file.Id.Series, $"{file.Id}", kind, file.Published, [file.Published], candidates.Min());
    }

    private static (int Year, int Number) Sequence(IssuedFile file) => (WarningSerial.Of(file.Id).Year, file.Id.Number);

    private static string Short(WarningId id) => $"{id.Number}/{id.Year % 100:00}";
}
