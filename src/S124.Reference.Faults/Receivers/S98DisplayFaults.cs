using S124.Adapters;
using S124.Reference.Faults.Configurable;

namespace S124.Reference.Faults.Receivers;

/// <summary>Mistakes in what is kept and shown, by a receiver that declares <c>s-98</c>.</summary>
internal static class S98DisplayFaults
{
    public static IEnumerable<SeededFault> All =>
        [
            InRequest("s98-no-switch", "S-98 6.1.1", "Has no switch for S-124.", request =>
                request with
                {
                    SwitchedOff = null,
                }
            ),
            InWarning("s98-short-view-of-40", "S-98 11.12.1", "Cuts the short view after 40 characters.", warning =>
                warning with
                {
                    Parts =
                    [
                        .. warning.Parts.Select(part =>
                            part with
                            {
                                Summary = string.Concat((part.Summary ?? "").Take(40)),
                            }
                        ),
                    ],
                }
            ),
            InWarning("s98-short-view-undated", "S-98 11.12.1", "Shows no date of issue in the short view.", warning =>
                warning with
                {
                    Issued = null,
                }
            ),
            InWarning("s98-short-view-without-topic", "S-98 11.12.1", "Shows no topic in the short view.", warning =>
                warning with
                {
                    Topic = null,
                }
            ),
            InRequest("s98-no-sort-by-class", "S-98 11.12.1", "Cannot sort by classification.", request =>
                request.Sort == SortBy.Classification ? request with { Sort = null } : request
            ),
            WithoutCriterion("type", criteria => criteria with { Scope = null }),
            WithoutCriterion("producer", criteria => criteria with { Agency = null }),
            WithoutCriterion("series", criteria => criteria with { Series = null }),
            WithoutCriterion("topic", criteria => criteria with { Topic = null }),
            WithoutCriterion("hazard-dates", criteria => criteria with { HazardAt = null }),
            WithoutCriterion("valid-time", criteria => criteria with { ValidAt = null }),
            new SeededFault(
                "s98-unplaced-stays-on-chart",
                Role.Receiver,
                "S-98 11.12.2",
                "Leaves a warning with no geometry on chart under a filter by distance.",
                () => new ClassifiesNothingItself()
            ).Warned(),
            InRequest("s98-pick-ignores-references", "S-98 14.1", "Picks warnings by their position alone.", request =>
                request with
                {
                    PickedFeature = null,
                }
            ),
            InStore("s98-deletes-ended-after-a-month", "S-98 11.12.3", "Deletes a warning 30 days after its end.", () =>
                new DeletingStore((held, now) => (now - held.Ending?.At)?.TotalDays > 30)
            ),
            InStore("deletes-after-eleven-months", "8.1.3", "Deletes a warning before it is a year old.", () =>
                DeletingStore.After(days: 335)
            ),
        ];

    private static SeededFault WithoutCriterion(string name, Func<FilterCriteria, FilterCriteria> drop) =>
        InRequest($"s98-no-filter-by-{name}", "S-98 11.12.2", $"Cannot filter by {name.Replace('-', ' ')}.", request =>
            request.Criteria is { } criteria ? request with { Criteria = drop(criteria) } : request
        );

    private static SeededFault InRequest(
        string id,
        string clause,
        string mistake,
        Func<DisplayRequest, DisplayRequest> change
    ) => InDisplay(id, clause, mistake, new() { Request = change });

    private static SeededFault InWarning(
        string id,
        string clause,
        string mistake,
        Func<DisplayedWarning, DisplayedWarning> change
    ) =>
        InDisplay(
            id,
            clause,
            mistake,
            new() { Reply = reply => reply with { Warnings = [.. reply.Warnings.Select(change)] } }
        );

    private static SeededFault InDisplay(string id, string clause, string mistake, DisplayRules rules) =>
        new(id, Role.Receiver, clause, mistake, () => new S98Receiver { DisplayRules = rules });

    private static SeededFault InStore(string id, string clause, string mistake, Func<DeletingStore> store) =>
        new(id, Role.Receiver, clause, mistake, () => new S98Receiver { NewStore = store });

    private sealed class ClassifiesNothingItself : ReferenceImplementation
    {
        public override DisplayReply Display(DisplayRequest request)
        {
            var reply = base.Display(request);
            var unfiltered = base.Display(request with { Filter = null }).Warnings;
            var warnings = reply.Warnings.Select(warning =>
                warning with
                {
                    Classification = unfiltered.First(other => other.Id == warning.Id).Classification,
                }
            );
            return reply with { Warnings = [.. warnings] };
        }
    }
}
