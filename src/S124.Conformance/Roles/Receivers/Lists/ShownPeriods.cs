using S124.Conformance.Core.Questions;
using S124.Conformance.Judging;
using S124.Conformance.Voyages.Channels;
using S124.Model;
using S124.Results;

namespace S124.Conformance.Roles.Receivers.Lists;

/// <summary>
/// When a ship had to show each dataset. The judge is asked at each moment at which its answer can change: a delivery,
/// a date that a dataset states, and a list.
/// </summary>
internal sealed class ShownPeriods
{
    /// <summary>A longer voyage is drawn only this far, or this far back from its first wrong list.</summary>
    private const int MostMoments = 300;

    private readonly Dictionary<(WarningSerial, Scope), List<ShownPeriod>> periods = [];

    /// <param name="end">The scenario's last time.</param>
    public ShownPeriods(DeliveryLog log, Decisions decisions, IReadOnlyList<Checkpoint> checkpoints, DateTimeOffset end)
    {
        var expiries = log
            .History.Arrivals.Select(arrival => arrival.Dataset.Preamble.CancellationDate)
            .OfType<DateTimeOffset>()
            .Where(date => date < end)
            .ToHashSet();
        var moments = log
            .Deliveries.Select(delivery => delivery.At)
            .Concat(expiries)
            .Concat(checkpoints.Select(checkpoint => checkpoint.At))
            .Distinct()
            .Order()
            .ToList();
        var firstWrong = checkpoints.FirstOrDefault(checkpoint => checkpoint.Wrong.Count > 0)?.At;
        var count = Math.Max(MostMoments, moments.FindLastIndex(moment => moment <= firstWrong) + 1);
        var drawn = moments.Take(count).TakeLast(MostMoments).ToList();
        From = drawn is [var first, ..] && first != moments[0] ? first : DateTimeOffset.MinValue;
        Until = count < moments.Count ? drawn[^1] : DateTimeOffset.MaxValue;

        var judge = new Judge(decisions);
        foreach (var moment in drawn)
        {
            // The very instant of a date is an open question, and too short to draw.
            var judgedAt = expiries.Contains(moment) ? moment.AddTicks(1) : moment;
            foreach (var fact in judge.Expect(log.HistoryAt(moment), judgedAt).Facts)
            {
                Note(fact, moment);
            }
        }
    }

    /// <summary>The start of the part of the voyage that is drawn.</summary>
    public DateTimeOffset From { get; }

    public DateTimeOffset Until { get; }

    public IReadOnlyList<ShownPeriod> Of(WarningId id) =>
        periods.GetValueOrDefault((WarningSerial.Of(id), id.Scope)) ?? [];

    private void Note(ExpectedEntry fact, DateTimeOffset moment)
    {
        var key = (WarningSerial.Of(fact.Id), fact.Id.Scope);
        periods.TryAdd(key, []);
        var own = periods[key];
        var isShown = fact.Standing != ExpectedStatus.Ended;
        bool? isOptional = fact.Standing == ExpectedStatus.InForce ? null : true;
        if (own is [.., { To: null } running])
        {
            if (isShown && running.IsOptional == isOptional)
            {
                return;
            }

            own[^1] = running with { To = moment };
        }

        if (isShown)
        {
            own.Add(new ShownPeriod(moment, To: null, isOptional));
        }
    }
}
