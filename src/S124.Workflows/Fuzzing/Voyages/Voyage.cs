using S124.Adapters;
using S124.Conformance.Gherkin;
using S124.Conformance.Voyages;
using S124.Results;

namespace S124.Workflows.Fuzzing.Voyages;

/// <summary>What some coordinators issued, and what of it reached one ship.</summary>
/// <param name="Signed">Whether every delivery is a signed exchange set.</param>
internal sealed record Voyage(IReadOnlyList<VoyageEvent> Events, bool Signed = false) : FuzzCase
{
    public override string Noun => "voyage";

    public override int Datasets => Events.Sum(voyageEvent => voyageEvent.Datasets);

    /// <summary>What needs more than a list counts toward the profile <c>ecdis</c> alone.</summary>
    public override IEnumerable<string> Tags
    {
        get
        {
            if (Signed)
            {
                yield return KnownTags.Signed;
            }

            foreach (var need in Needs)
            {
                yield return KnownTags.Needs(need);
            }

            if (Needs.Any())
            {
                yield return KnownTags.Profile("ecdis");
            }
        }
    }

    private IEnumerable<Capability> Needs =>
        Events
            .Select(voyageEvent =>
                voyageEvent switch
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
        var writer = new StepWriter();
        writer.Declare(Events);
        foreach (var voyageEvent in Events)
        {
            writer.Tell(voyageEvent);
        }

        return writer.Steps;
    }

    public override IEnumerable<FuzzCase> Smaller()
    {
        // A receiver cannot tell an absence from a loss, and without absences each event can be taken out by itself.
        if (Events.Any(voyageEvent => voyageEvent is Crossed))
        {
            return [this with { Events = [.. WithoutCrossings()] }];
        }

        var simpler = WithOneSmaller(Events, voyageEvent =>
            voyageEvent
                .Simpler()
                .Concat(voyageEvent is Issued { Missed: true } lost ? [lost with { Missed = false }] : [])
        );
        return LastLooks()
            .Concat(Cuts(Events))
            .Concat(simpler)
            .Concat(PlainerSeries())
            .Concat(WithoutLastWait())
            .Select(events => this with { Events = WithoutDanglingNames(events) })
            .Where(voyage => voyage.Events.Count > 0)
            .Concat(Signed ? [this with { Signed = false }] : []);
    }

    public override FuzzCase Stating(Assertion broken)
    {
        // An earlier list may have settled an open question, and a claim that rests on that would fail a receiver of
        // the other reading.
        if (Events.OfType<Looked>().Skip(1).Any())
        {
            return this;
        }

        string[] states =
        [
            "is in force",
            "is not in force",
            "is reported missing",
            "is not reported missing",
            "is listed as cancelled",
        ];
        foreach (var name in Events.OfType<Issued>().Select(issued => issued.Name))
        {
            var id = name.Series.Id(name.Year, name.Number);
            var brokenState = Array.Find(states, state =>
                broken.Expected.StartsWith($"{id} {state}", StringComparison.Ordinal)
            );
            if (brokenState is not null)
            {
                return this with
                {
                    Events = [.. Events.SkipLast(1), new Looked(Events[^1].At, $"{name} {brokenState}")],
                };
            }
        }

        return this;
    }

    /// <summary>
    /// Takes out every mention of a message that is no longer issued, and all that follows the last look.
    /// </summary>
    private static List<VoyageEvent> WithoutDanglingNames(List<VoyageEvent> events)
    {
        var issued = new HashSet<WarningName>();
        var mended = new List<VoyageEvent>();
        foreach (var voyageEvent in events.Take(1 + events.FindLastIndex(one => one is Looked)))
        {
            switch (voyageEvent)
            {
                case Issued { Spec: var spec } issue:
                    issued.Add(spec.Name);
                    var cancels = Known(spec.Cancels);
                    var lists = spec.Lists is null ? null : Known(spec.Lists);
                    spec = spec with
                    {
                        Cancels = cancels,
                        Replaces = spec.Replaces && cancels.Count > 0,
                        RefersTo = Known(spec.RefersTo),
                    };
                    mended.Add(
                        issue with
                        {
                            Spec = spec with { Lists = lists is [] && !spec.NoMessageOnHand ? [spec.Name] : lists },
                        }
                    );
                    break;
                case Received received:
                    mended.AddRange(
                        Known(received.Names) is { Count: > 0 } names ? [received with { Names = names }] : []
                    );
                    break;
                default:
                    mended.Add(voyageEvent);
                    break;
            }
        }

        return mended;

        List<WarningName> Known(IEnumerable<WarningName> names) => [.. names.Where(issued.Contains)];
    }

    private IEnumerable<VoyageEvent> WithoutCrossings()
    {
        var away = new HashSet<Series>();
        foreach (var voyageEvent in Events)
        {
            if (voyageEvent is Crossed crossed)
            {
                away.SymmetricExceptWith([crossed.Series]);
            }
            else
            {
                yield return voyageEvent is Issued issued && away.Contains(issued.Spec.Name.Series)
                    ? issued with
                    {
                        Missed = true,
                    }
                    : voyageEvent;
            }
        }
    }

    /// <summary>The voyage as far as one look, with no look before it.</summary>
    private IEnumerable<List<VoyageEvent>> LastLooks()
    {
        var looks = Events.Index().Where(one => one.Item is Looked).ToList();
        if (looks.Count < 2)
        {
            yield break;
        }

        foreach (var (index, look) in looks)
        {
            yield return [.. Events.Take(index).Where(earlier => earlier is not Looked), look];
        }
    }

    private IEnumerable<List<VoyageEvent>> WithoutLastWait() =>
        Events is [.., var before, Looked look] && look.At > before.At
            ?
            [
                [.. Events.SkipLast(1), look with { At = before.At }],
            ]
            : [];

    /// <summary>The voyage with one series as its label alone would make it, so that it need not be declared.</summary>
    private IEnumerable<List<VoyageEvent>> PlainerSeries()
    {
        foreach (
            var series in Events
                .OfType<Issued>()
                .Select(issued => issued.Spec.Name.Series)
                .Distinct()
                .Where(series => series != Series.Implied(series.Label))
        )
        {
            yield return
            [
                .. Events.Select(voyageEvent =>
                    voyageEvent switch
                    {
                        Issued { Spec: var spec } issued => issued with
                        {
                            Spec = spec with
                            {
                                Name = Plain(spec.Name),
                                Cancels = All(spec.Cancels),
                                RefersTo = All(spec.RefersTo),
                                Lists = spec.Lists is null ? null : All(spec.Lists),
                            },
                        },
                        Received received => received with { Names = All(received.Names) },
                        _ => voyageEvent,
                    }
                ),
            ];

            WarningName Plain(WarningName name) =>
                name.Series == series ? name with { Series = Series.Implied(series.Label) } : name;

            List<WarningName> All(IEnumerable<WarningName> names) => [.. names.Select(Plain)];
        }
    }
}
