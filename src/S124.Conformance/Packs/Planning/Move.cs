using S124.Conformance.Packs.Scripts;
using S124.Model;

namespace S124.Conformance.Packs.Planning;

/// <summary>Of the moves that fall due together, the kinds are taken in this order, which needs the fewest requests.</summary>
internal enum MoveKind
{
    Ask,
    ImportApart,
    Import,
    Restart,
}

/// <summary>One request of an episode, or several imports that are sent as one.</summary>
/// <param name="At">When it falls due. Without <c>clock</c> all moves fall due at once.</param>
internal sealed record Move(MoveKind Kind, DateTimeOffset At, IReadOnlyList<Request> Requests)
{
    public IEnumerable<Import> Imports => Requests.OfType<Import>();

    /// <param name="joinsImports">Whether new warnings that follow each other may arrive together.</param>
    public static List<Move> Of(IEnumerable<Request> requests, bool hasClock, bool joinsImports)
    {
        List<Move> moves = [];
        foreach (var request in requests)
        {
            var at = hasClock ? request.At : default;
            if (joinsImports && moves is [.., var last] && last.CanTake(request, hasClock))
            {
                moves[^1] = last with { At = at, Requests = [.. last.Requests, request] };
            }
            else
            {
                moves.Add(new Move(KindOf(request), at, [request]));
            }
        }

        return moves;
    }

    private static MoveKind KindOf(Request request) =>
        request switch
        {
            Import { Facts.IsMergeable: true } => MoveKind.Import,
            Import => MoveKind.ImportApart,
            Restart => MoveKind.Restart,
            _ => MoveKind.Ask,
        };

    /// <summary>The datasets of an import that brings only warnings that refer to no other. Otherwise none.</summary>
    private static List<Dataset> NewWarnings(Import import)
    {
        var datasets = import.Facts.Packed.Parcels.Select(sent => sent.Sent).ToList();
        var arePlain = datasets.TrueForAll(dataset => !dataset.IsBulletin && dataset.References.Count == 0);
        return import.Facts.IsMergeable && arePlain ? datasets : [];
    }

    private static bool Follows(Dataset later, Dataset earlier)
    {
        var isOtherSeries = !later.Id.Series.Equals(earlier.Id.Series, StringComparison.OrdinalIgnoreCase);
        var hasHigherNumber = (later.Id.Year, later.Id.Number).CompareTo((earlier.Id.Year, earlier.Id.Number)) > 0;
        return later.Preamble.PublicationTime > earlier.Preamble.PublicationTime && (isOtherSeries || hasHigherNumber);
    }

    /// <summary>
    /// Warnings that refer to no other, and arrive in the order of their issue, have no bearing on each other. With
    /// <c>clock</c> only those of one step are joined, which arrive minutes apart, and only if no date lies between.
    /// </summary>
    private bool CanTake(Request request, bool hasClock)
    {
        if (Kind != MoveKind.Import || request is not Import next || NewWarnings(next) is not [_, ..] added)
        {
            return false;
        }

        var isInOrder = Imports.All(import =>
            NewWarnings(import) is [_, ..] held
            && held.TrueForAll(earlier => added.TrueForAll(later => Follows(later, earlier)))
        );
        return isInOrder && (!hasClock || Imports.All(import => CanWaitFor(import, next)));

        static bool CanWaitFor(Import import, Import next) =>
            import.Step == next.Step
            && import.At.Date == next.At.Date
            && !import.Facts.Times.Any(time => time > import.At && time <= next.At);
    }
}
