using System.Diagnostics;
using S124.Adapters.Clients;

namespace S124.Conformance.Roles.Services.Http;

/// <summary>Spares a service that is not under test: a pause between requests, and a longer one if it is busy.</summary>
internal sealed class RequestPace(TimeSpan pause)
{
    private const int MostTries = 3;

    private static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(1);

    private long? lastReplyAt;

    /// <summary>The status of the latest reply.</summary>
    public int LastStatus { get; private set; }

    /// <summary>Waits for that long. A test gives its own.</summary>
    public Action<TimeSpan> Wait { get; init; } = Thread.Sleep;

    /// <param name="send">Sends a request that may be repeated.</param>
    /// <exception cref="AdapterException">The service stays busy, which is no fault of its content.</exception>
    public HttpReply Send(Func<HttpReply> send)
    {
        var wait = pause;
        for (var tries = 1; ; tries++)
        {
            if (lastReplyAt is { } last && wait - Stopwatch.GetElapsedTime(last) is { Ticks: > 0 } rest)
            {
                Wait(rest);
            }

            var reply = send();
            lastReplyAt = Stopwatch.GetTimestamp();
            LastStatus = reply.Status;
            if (reply.Status is not (429 or 503))
            {
                return reply;
            }

            wait = reply.RetryAfter > pause ? reply.RetryAfter.Value : pause * 5 * tries;
            if (tries == MostTries || reply.RetryAfter > LongestWait)
            {
                throw new AdapterException($"The service is busy: {reply}. Try later, or with a longer --pause.");
            }
        }
    }
}
