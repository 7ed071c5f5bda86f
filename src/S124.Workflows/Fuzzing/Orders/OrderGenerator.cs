using Bogus;
using S124.Adapters;
using S124.Conformance.Roles.Producers;
using S124.Conformance.Running;
using S124.Conformance.Voyages;

namespace S124.Workflows.Fuzzing.Orders;

/// <summary>Makes up one run of orders, of the scopes and capabilities that the producer declares.</summary>
internal sealed class OrderGenerator(Randomizer random, AdapterInfo adapterInfo)
{
    /// <summary>Orders are this far apart or a multiple of it, so that an expiry can fall between two.</summary>
    private static readonly TimeSpan Tick = TimeSpan.FromMinutes(10);

    private readonly List<Request> requests = [];

    public OrderBook Generate()
    {
        var series = DrawSeries();
        var times = DrawTimes();
        var bulletinWeight = adapterInfo.Declares(Capability.Bulletins) ? 2 : 0;
        var acts = new WeightedChoice<Func<Request, Request>>(
            (5, blank => WithWarning(blank, times[^1])),
            (2, blank => WithWarning(Ending(blank), times[^1])),
            (2, blank => Ending(blank) is { Ends.Count: > 0 } ending ? ending : WithWarning(blank, times[^1])),
            (bulletinWeight, blank => blank)
        );
        foreach (var time in times)
        {
            requests.Add(acts.Draw(random)(new Request(time, random.ArrayElement(series))));
        }

        return new OrderBook(requests);
    }

    /// <summary>A coordinator may have only one series in a scope, so each is of another.</summary>
    private Series[] DrawSeries()
    {
        var count = Math.Min(adapterInfo.Scopes.Count, random.ArrayElement([1, 1, 2, 3]));
        var scopes = random.ArrayElements([.. adapterInfo.Scopes], count);
        var series = Array.ConvertAll(scopes, scope => OrderedSeries.StandIns(scope).First());
        if (random.Bool(0.15f))
        {
            series[0] = series[0] with { Name = random.ArrayElement(WrittenOrders.SeriesNames) };
        }

        return series;
    }

    /// <summary>The orders start shortly before a time of the written scenarios, such as the end of a year.</summary>
    private List<DateTimeOffset> DrawTimes()
    {
        var written = random.ArrayElement(WrittenOrders.Times);
        var onTick = written.AddTicks(-(written.Ticks % Tick.Ticks));
        var longestGap = random.ArrayElement([3, 100, 400]);
        List<DateTimeOffset> times = [onTick - (Tick * random.Number(2 * longestGap))];
        var count = random.ArrayElement([2, 4, 6, 6, 9, 14]);
        while (times.Count < count)
        {
            times.Add(times[^1] + (Tick * random.Number(1, longestGap)));
        }

        return times;
    }

    /// <summary>The request, ending some of what is in force in its series, if anything is.</summary>
    private Request Ending(Request request)
    {
        var own = requests.FindAll(earlier => earlier.Series == request.Series);
        var live = OrderBook.InForce(own, request.At);
        var count = Math.Min(live.Count, random.ArrayElement([1, 1, 2, 4]));
        return request with { Ends = random.ArrayElements([.. live], count) };
    }

    private Request WithWarning(Request request, DateTimeOffset last)
    {
        var translates = adapterInfo.Declares(Capability.Languages);
        var filled = request with
        {
            Warning = $"{(char)('a' + requests.Count)}",
            Content = random.Bool(0.7f) ? WrittenOrders.DrawContent(random, translates) : [],
            Expires = random.Bool(0.4f) ? DrawExpiry(request.At, last) : null,
        };
        return filled.IsUnplacedReplacement ? filled with { Content = [] } : filled;
    }

    /// <summary>Without <c>clock</c>, no warning can be seen to expire, so each outlasts the run.</summary>
    private DateTimeOffset DrawExpiry(DateTimeOffset issued, DateTimeOffset last)
    {
        var afterRun = last.AddDays(1);
        var farOff = Array.FindAll(WrittenOrders.Expiries, expiry => expiry > afterRun);
        if (farOff.Length > 0 && random.Bool(0.3f))
        {
            return random.ArrayElement(farOff);
        }

        var earliest = adapterInfo.Declares(Capability.Clock) ? issued : afterRun;
        var ticks = random.Number(1, random.ArrayElement([6, 200, 1_000]));
        return earliest + (Tick * (ticks + 0.5));
    }
}
