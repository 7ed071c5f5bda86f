using S124.Adapters;
using S124.Conformance.Gherkin;
using S124.Conformance.Voyages;
using S124.Results;

namespace S124.Workflows.Fuzzing.Voyages;

/// <summary>What some coordinators issued, and what of it reached one ship.</summary>
/// <param name="Signed">Whether every delivery is a signed exchange set.</param>
internal sealed record Voyage(IReadOnlyList<VoyageEvent> Happenings, bool Signed = false) : FuzzCase
{
    public override string Noun => "voyage";

    public override int Datasets => Happenings.Sum(happening => happening.Datasets);

    /// <summary>What needs more than a list counts toward the profile <c>ecdis</c> alone.</summary>
    public override IEnumerable<string> Tags =>
        Needs.Any()
            ?
            [
                .. Signed ? [KnownTags.Signed] : (string[])[],
                .. Needs.Select(need => KnownTags.Needs(need)),
                KnownTags.Profile("ecdis"),
            ]
            : [];

    private IEnumerable<Capability> Needs =>
        Happenings
            .Select(happening =>
                happening switch
                {
                    Restarted => Capability.Restart,
                    Looked { Claim: Looked.WholeDisplay } => Capability.Display,
                    _ => null,
                }
            )
            .Append(Signed ? Capability.ExchangeSet : null)
            .OfType<Capability>()
            .Distinct();

    public override IEnumerable<Step> Steps(string folder)
    {
        var narrator = new StepWriter();
        narrator.Declare(Happenings);
        foreach (var happening in Happenings)
        {
            narrator.Tell(happening);
        }

        return narrator.Steps;
    }

    public override IEnumerable<FuzzCase> Smaller()
    {
        // A receiver cannot tell an absence from a loss, and without absences each event can be taken out by itself.
        if (Happenings.Any(happening => happening is Crossed))
        {
            return [this with { Happenings = [.. WithoutCrossings()] }];
        }

        var simpler = WithOneSmaller(Happenings, happening =>
            happening.Simpler().Concat(happening is Issued { Missed: true } lost ? [lost with { Missed = false }] : [])
        );
        return LastLooks()
            .Concat(Cuts(Happenings))
            .Concat(simpler)
            .Concat(PlainerSeries())
            .Concat(WithoutLastWait())
            .Select(happenings => this with { Happenings = Mended(happenings) })
            .Where(voyage => voyage.Happenings.Count > 0)
            .Concat(Signed ? [this with { Signed = false }] : []);
    }

    public override FuzzCase Stating(Assertion broken)
    {
        // An earlier list may have settled an open question, and a claim that rests on that would fail a receiver of the other reading.
        if (Happenings.OfType<Looked>().Skip(1).Any())
        {
            return this;
        }

        var claim = (
            from issued in Happenings.OfType<Issued>()
            from state in (string[])
                [
                    "is in force",
                    "is not in force",
                    "is reported missing",
                    "is not reported missing",
                    "is listed as cancelled",
                ]
            let name = issued.Draft.Name
            where
                broken.Expected.StartsWith(
                    $"{name.Series.Id(name.Year, name.Number)} {state}",
                    StringComparison.Ordinal
                )
            select $"{name} {state}"
        ).FirstOrDefault();
        return claim is null
            ? this
            : this with
            {
                Happenings = [.. Happenings.SkipLast(1), new Looked(Happenings[^1].At, claim)],
            };
    }

    /// <summary>Takes out every mention of a message that is no longer issued, and all that follows the last look.</summary>
    private static List<VoyageEvent> Mended(List<VoyageEvent> happenings)
    {
        var (issued, mended) = (new HashSet<WarningName>(), new List<VoyageEvent>());
        foreach (var happening in happenings.Take(1 + happenings.FindLastIndex(one => one is Looked)))
        {
            switch (happening)
            {
                case Issued { Draft: var draft } issue:
                    issued.Add(draft.Name);
                    var (cancels, lists) = (Known(draft.Cancels), draft.Lists is null ? null : Known(draft.Lists));
                    draft = draft with
                    {
                        Cancels = cancels,
                        Replaces = draft.Replaces && cancels.Count > 0,
                        RefersTo = Known(draft.RefersTo),
                    };
                    mended.Add(
                        issue with
                        {
                            Draft = draft with { Lists = lists is [] && !draft.NoMessageOnHand ? [draft.Name] : lists },
                        }
                    );
                    break;
                case Received received:
                    mended.AddRange(
                        Known(received.Names) is { Count: > 0 } names ? [received with { Names = names }] : []
                    );
                    break;
                default:
                    mended.Add(happening);
                    break;
            }
        }

        return mended;

        List<WarningName> Known(IEnumerable<WarningName> names) => [.. names.Where(issued.Contains)];
    }

    private IEnumerable<VoyageEvent> WithoutCrossings()
    {
        var away = new HashSet<Series>();
        foreach (var happening in Happenings)
        {
            if (happening is Crossed crossed)
            {
                away.SymmetricExceptWith([crossed.Series]);
            }
            else
            {
                yield return happening is Issued issued && away.Contains(issued.Draft.Name.Series)
                    ? issued with
                    {
                        Missed = true,
                    }
                    : happening;
            }
        }
    }

    /// <summary>The voyage as far as one look, with no look before it.</summary>
    private IEnumerable<List<VoyageEvent>> LastLooks() =>
        from look in Happenings.Index().Where(one => one.Item is Looked).ToList() is { Count: > 1 } looks ? looks : []
        select (List<VoyageEvent>)
            [.. Happenings.Take(look.Index).Where(happening => happening is not Looked), look.Item];

    private IEnumerable<List<VoyageEvent>> WithoutLastWait() =>
        Happenings is [.., var before, Looked look] && look.At > before.At
            ?
            [
                [.. Happenings.SkipLast(1), look with { At = before.At }],
            ]
            : [];

    /// <summary>The voyage with one series as its label alone would make it, so that it need not be declared.</summary>
    private IEnumerable<List<VoyageEvent>> PlainerSeries()
    {
        foreach (
            var series in Happenings
                .OfType<Issued>()
                .Select(issued => issued.Draft.Name.Series)
                .Distinct()
                .Where(series => series != Series.Implied(series.Label))
        )
        {
            yield return
            [
                .. Happenings.Select(happening =>
                    happening switch
                    {
                        Issued { Draft: var draft } issued => issued with
                        {
                            Draft = draft with
                            {
                                Name = Plain(draft.Name),
                                Cancels = All(draft.Cancels),
                                RefersTo = All(draft.RefersTo),
                                Lists = draft.Lists is null ? null : All(draft.Lists),
                            },
                        },
                        Received received => received with { Names = All(received.Names) },
                        _ => happening,
                    }
                ),
            ];

            WarningName Plain(WarningName name) =>
                name.Series == series ? name with { Series = Series.Implied(series.Label) } : name;

            List<WarningName> All(IEnumerable<WarningName> names) => [.. names.Select(Plain)];
        }
    }
}
