using S124.Adapters;
using S124.Conformance.Judging;
using S124.Model;

namespace S124.Conformance.Roles.Receivers.Displays;

/// <summary>A <c>display</c> reply, looked up by warning.</summary>
internal sealed class DisplayReplyView(DisplayReply reply, History history, Expectation expectation)
{
    private readonly ListedWarnings listing = new(
        new ListReply([.. reply.Warnings.Select(entry => new ListedWarning(entry.Id, entry.Status))]),
        history
    );

    public DisplayReply Reply { get; } = reply;

    public History History { get; } = history;

    public Expectation Expectation { get; } = expectation;

    /// <inheritdoc cref="ListedWarnings.CanTell"/>
    public bool CanTell(WarningId id) => listing.CanTell(id);

    public bool IsInForce(WarningId id) => listing.IsInForce(id);

    public string Describe(WarningId id) => listing.Describe(id);

    /// <summary>
    /// Whether an identifier of the reply means this warning. Its scope counts only where two scopes share the number.
    /// </summary>
    public bool Names(MessageId named, WarningId id)
    {
        var serial = WarningSerial.Of(id);
        if (WarningSerial.Of(named) != serial)
        {
            return false;
        }

        if (named.Scope is null || named.Scope.Equals(id.Scope.Name, StringComparison.OrdinalIgnoreCase))
        {
            return true;
        }

        var received = History.Arrivals.Select(arrival => arrival.Dataset.Id);
        return !received.Any(other => WarningSerial.Of(other) == serial && other.Scope != id.Scope);
    }

    public DisplayedWarning? Find(WarningId id) => Reply.Warnings.FirstOrDefault(entry => Names(entry.Id, id));

    /// <param name="number">Counted from 1.</param>
    public DisplayedPart? Part(WarningId id, int number) => Find(id)?.Parts.ElementAtOrDefault(number - 1);

    public bool IsOnChart(WarningId id) =>
        Reply
            .Warnings.Where(entry => Names(entry.Id, id))
            .SelectMany(entry => entry.Parts)
            .Any(part => part.Drawn || part.Labelled);

    /// <summary>A part without geometry has nothing to draw but its label, which is then no orphan.</summary>
    public bool HasOrphanLabel(WarningId id) =>
        History
            .Arrivals.FirstOrDefault(arrival => arrival.Dataset.Id == id)
            ?.Dataset.Parts.Where(
                (part, index) => part.Geometry.Count > 0 && Part(id, index + 1) is { Drawn: false, Labelled: true }
            )
            .Any() == true;
}
