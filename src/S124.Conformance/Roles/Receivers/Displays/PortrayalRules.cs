using S124.Conformance.Core;
using S124.Results;

namespace S124.Conformance.Roles.Receivers.Displays;

/// <summary>What the PS asks of a receiver's screen.</summary>
internal static class PortrayalRules
{
    public static readonly Rule ListsAll = new(
        "display/lists-all",
        Clause.Ps11_1_1,
        Level.Must,
        "The list that the mariner calls up holds every warning in force."
    );

    public static readonly Rule Sorts = new(
        "display/sorts",
        Clause.Ps11_1_1,
        Level.Must,
        "The list can be sorted by time received, time of issue, type, producer and series."
    );

    public static readonly Rule SortsByClass = new(
        "display/sorts-by-classification",
        Clause.Ps11_1_1,
        Level.Should,
        "The list should be sortable by the mariner's classification."
    );

    public static readonly Rule MarksNew = new(
        "display/marks-new",
        Clause.Ps11_1_1,
        Level.Must,
        "A warning is indicated as new from its receipt until it has been displayed or 24 hours have passed, unless it fails a filter that the mariner set."
    );

    public static readonly Rule NoDefaultFilter = new(
        "display/no-default-filter",
        Clause.Ps11_1_1,
        Level.Must,
        "Nothing is filtered until the mariner sets a filter."
    );

    public static readonly Rule ShowsFilter = new(
        "display/shows-filter",
        Clause.Ps11_1_1,
        Level.Must,
        "The mariner can set a filter by time and by distance from the ship or the route, and can see and change it."
    );

    public static readonly Rule Picks = new(
        "display/picks",
        Clause.Ps11_1_1,
        Level.Must,
        "Selecting a symbol on the chart leads to its warning."
    );

    public static readonly Rule PicksNoEnded = new(
        "display/picks-no-ended",
        Clause.Ps11_1_3,
        Level.Should,
        "A warning that has ended is off the chart, and so should be in no pick report."
    );

    public static readonly Rule Readable = new(
        "display/readable",
        Clause.Ps11_1_1,
        Level.Must,
        "The mariner can read the latest warning and the earlier ones."
    );

    public static readonly Rule Abbreviates = new(
        "display/abbreviates",
        Clause.Ps11_1_1,
        Level.Must,
        "The list offers an abbreviated view of each part's warningInformation."
    );

    public static readonly Rule Language = new(
        "display/language",
        Clause.Ps4_4,
        Level.Should,
        "The mariner should be able to read a warning in any language that it has."
    );

    public static readonly Rule Classifies = new(
        "display/classifies",
        Clause.Ps11_1_2,
        Level.Must,
        "The mariner can classify each warning as on chart, off chart or information."
    );

    public static readonly Rule OnChartByDefault = new(
        "display/on-chart-by-default",
        Clause.Ps11_1_2,
        Level.Should,
        "A warning should be on chart until the mariner says otherwise."
    );

    public static readonly Rule Draws = new(
        "display/draws",
        Clause.Ps11_1_2,
        Level.Must,
        "A warning that is on chart is drawn."
    );

    public static readonly Rule DrawsInRange = new(
        "display/draws-in-range",
        Clause.Ps11_1_2,
        Level.Must,
        "A part is drawn throughout its fixedDateRange, unless the mariner has filtered it out."
    );

    public static readonly Rule HiddenIsListed = new(
        "display/hidden-is-listed",
        Clause.Ps11_1_2,
        Level.Must,
        "A warning that is filtered out, or is not on chart, is still in the list."
    );

    public static readonly Rule CancelledNotDrawn = new(
        "display/cancelled-not-drawn",
        Clause.Ps11_1_3,
        Level.Must,
        "A warning that has ended is not shown on the chart."
    );

    public static readonly Rule CancelledIsListed = new(
        "display/cancelled-is-listed",
        Clause.Ps11_1_3,
        Level.Should,
        "A cancelled warning should stay in the list for review, marked as cancelled."
    );

    public static readonly Rule Highlights = new(
        "display/highlights",
        Clause.Ps11_2,
        Level.Must,
        "An affected area is highlighted when the mariner selects it."
    );

    /// <summary>The clause gives this as a reason and not as a demand, so it is never failed.</summary>
    public static readonly Rule AreaNotDrawn = new(
        "display/area-not-drawn",
        Clause.Ps11_2,
        Level.Should,
        "An affected area has no portrayal, and should not clutter the chart until it is selected."
    );

    public static readonly Rule LabelWithPart = new(
        "display/label-with-part",
        Clause.Ps11_2,
        Level.Must,
        "A text placement is not drawn when its part is not."
    );

    public static readonly Rule InForceReport = new(
        "report/in-force",
        Clause.AppendixE,
        Level.Should,
        "An ECDIS should report the warnings in force, for an inspector to compare with the service's list."
    );

    public static readonly Rule ChangeReport = new(
        "report/changes",
        Clause.AppendixE,
        Level.Should,
        "An ECDIS should report what is new and what has been cancelled since the last update request."
    );

    public static readonly Rule SurvivesRestart = new(
        "survives-restart",
        Clause.Ps9_2_1,
        Level.Must,
        "An ECDIS always has every valid dataset loaded. The clause does not mention a restart: the suite infers that \"always\" holds across one."
    );
}
