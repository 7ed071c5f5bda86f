using S124.Broadcasts.Phrases;
using S124.Model;

namespace S124.Broadcasts;

/// <summary>What a message says of its own end and of other warnings. A doubtful phrase ends nothing.</summary>
internal sealed class MessageLifecycle(BroadcastMessage message, MessageRegister register, List<Remark> remarks)
{
    /// <summary>
    /// The <c>cancellationDate</c>. As in the encoding guide, a day means its start, and a message that ends at once
    /// does so at its time of issue (3.19.3).
    /// </summary>
    public DateTimeOffset? End()
    {
        var ends = new List<(DateTimeOffset Time, string Written)>();
        foreach (var end in CancelText.OwnEnds(message.Text, message.Issued))
        {
            var time = end.IsAtOnce ? message.Issued : end.At?.Time;
            if (time is null)
            {
                remarks.Add(new Remark(RemarkCause.UnreadEnd, end.Written));
                continue;
            }

            if (!end.IsAtOnce && time <= message.Issued)
            {
                remarks.Add(new Remark(RemarkCause.EndBeforeIssue, end.Written));
            }

            ends.Add((time.Value, end.Written));
        }

        var latest = ends.Max(end => (DateTimeOffset?)end.Time);
        remarks.AddRange(
            ends.Where(end => end.Time < latest).Select(end => new Remark(RemarkCause.SeveralEnds, end.Written))
        );
        return latest;
    }

    public References? Cancellation()
    {
        remarks.AddRange(
            CancelText.Unread(message.Text).Select(words => new Remark(RemarkCause.UnreadCancellation, words))
        );
        var targets = new List<MessageNumber>();
        foreach (var named in CancelText.Cancelled(message.Text))
        {
            if (register.Meant(named, message.Id) is not { } target)
            {
                remarks.Add(new Remark(RemarkCause.UnreadCancellation, $"CANCEL {named.Series} {named.Written}"));
            }
            else if (IsUnissued(target))
            {
                remarks.Add(new Remark(RemarkCause.CancelsUnissued, $"CANCEL {target}"));
            }
            else
            {
                targets.Add(target);
            }
        }

        return targets.Count > 0 ? ReferencesTo(ReferenceCategory.WarningCancellation, targets) : null;
    }

    /// <summary>The list of an in-force bulletin, which names the bulletin too (PS 8.1.3).</summary>
    public References? InForce()
    {
        if (!register.Bulletins.TryGetValue(message.Id, out var bulletin))
        {
            return null;
        }

        if (register.Objection(message.Id, bulletin) is { } objection)
        {
            remarks.Add(objection);
            return null;
        }

        var listed = bulletin.Listed.ConvertAll(named => message.Id with { Year = named.Year, Number = named.Number });
        remarks.AddRange(
            LiveSince(bulletin.AsOf).Except(listed).Select(id => new Remark(RemarkCause.IssuedSinceList, $"{id}"))
        );
        return listed.Count > 0
            ? ReferencesTo(ReferenceCategory.InForce, [message.Id, .. listed])
            : new References(ReferenceCategory.InForce, [], NoMessageOnHand: true);
    }

    /// <summary>The warnings issued between the time of a list and its bulletin, less those that have ended.</summary>
    private IEnumerable<MessageNumber> LiveSince(DateTimeOffset? asOf)
    {
        var cancelled = CancelledBy(message).ToHashSet();
        var earlier = register.Find(message.Id with { Number = message.Id.Number - 1 });
        while (earlier is not null && earlier.Issued > asOf && !register.Bulletins.ContainsKey(earlier.Id))
        {
            var hasEnded = CancelText
                .OwnEnds(earlier.Text, earlier.Issued)
                .Any(end => end.IsAtOnce || end.At?.Time <= message.Issued);
            if (!hasEnded && !cancelled.Contains(earlier.Id))
            {
                yield return earlier.Id;
            }

            cancelled.UnionWith(CancelledBy(earlier));
            earlier = register.Find(earlier.Id with { Number = earlier.Id.Number - 1 });
        }
    }

    private IEnumerable<MessageNumber?> CancelledBy(BroadcastMessage other) =>
        CancelText.Cancelled(other.Text).Select(named => register.Meant(named, other.Id));

    private bool IsUnissued(MessageNumber target) =>
        target.Series == message.Id.Series
        && (target.Year, target.Number).CompareTo((message.Id.Year, message.Id.Number)) >= 0;

    private References ReferencesTo(ReferenceCategory category, List<MessageNumber> numbers) =>
        new(category, [.. numbers.Distinct().Select(register.IdOf)]);
}
