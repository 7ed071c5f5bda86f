using S124.Adapters;
using S124.Conformance.Judging;
using S124.Conformance.Voyages;
using S124.Model;

namespace S124.Conformance.Roles.Receivers.Lists;

/// <summary>One reply to <c>list</c>, with the judge's ruling on it.</summary>
/// <param name="State">The <see cref="ReceiverLink.State"/> in which the list was asked for.</param>
/// <param name="Listing">The S-124 entries.</param>
/// <param name="Weather">The S-412 entries.</param>
internal sealed record ListSnapshot(
    (DateTimeOffset Now, int Deliveries) State,
    History History,
    ListedWarnings Listing,
    Ruling Ruling,
    IEnumerable<ListedWarning> Weather
)
{
    /// <summary>The list as it was given, where this one leaves out the past warnings.</summary>
    public AskedList? Whole { get; init; }

    /// <summary>The warnings that a step has judged itself.</summary>
    public HashSet<WarningSerial> Named { get; } = [];

    /// <summary>The warnings that the list has wrong, for the report's timeline.</summary>
    public HashSet<WarningId> Wrong { get; } = [];

    /// <summary>The last step that used this list.</summary>
    public int Step { get; set; }
}

/// <summary>A reply to <c>list</c>, with the history and the time by which it is judged.</summary>
internal sealed record AskedList(History History, DateTimeOffset At, ListReply Reply);
