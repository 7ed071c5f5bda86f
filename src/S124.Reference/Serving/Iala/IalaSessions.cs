using System.Security.Cryptography;
using S124.Reference.Serving.Http;

namespace S124.Reference.Serving.Iala;

/// <summary>
/// The sessions of the IALA web service (its annex, 3.5). A session that is silent past the time-out is freed.
/// </summary>
internal sealed class IalaSessions(ServiceSettings settings)
{
    private readonly Dictionary<string, IalaSession> open = [];

    public int Count
    {
        get
        {
            lock (open)
            {
                return open.Count;
            }
        }
    }

    public IalaSession Start(string identifier)
    {
        lock (open)
        {
            if (open.Count >= settings.MostClients)
            {
                throw new RefusalException(
                    429,
                    $"The service has its limit of {settings.MostClients} sessions. "
                        + "End one, or wait for one to time out."
                );
            }

            var id = RandomNumberGenerator.GetHexString(32, lowercase: true);
            open[id] = new IalaSession(id, identifier) { LastHeard = settings.LinkClock() };
            return open[id];
        }
    }

    /// <exception cref="RefusalException">The session is unknown, has been ended, or has timed out.</exception>
    public IalaSession Find(string id)
    {
        lock (open)
        {
            return open.GetValueOrDefault(id) is { } session && !IsAbandoned(session)
                ? session
                : throw new RefusalException(
                    404,
                    "The session is unknown, has been ended or has timed out. Start a new one."
                );
        }
    }

    /// <summary>Finds a session whose client has just been heard, and starts its time-out again.</summary>
    public IalaSession Renew(string id)
    {
        lock (open)
        {
            var session = Find(id);
            session.LastHeard = settings.LinkClock();
            return session;
        }
    }

    public void End(IalaSession session)
    {
        lock (open)
        {
            open.Remove(session.Id);
            session.Ended.TrySetResult();
        }
    }

    public void FreeAbandoned()
    {
        lock (open)
        {
            open.Values.Where(IsAbandoned).ToList().ForEach(End);
        }
    }

    private bool IsAbandoned(IalaSession session) => settings.LinkClock() - session.LastHeard > settings.Timeout;
}

/// <param name="Identifier">The MRN that the client gave.</param>
internal sealed record IalaSession(string Id, string Identifier)
{
    public Consumer Consumer { get; } = new();

    public DateTimeOffset LastHeard { get; set; }

    public TaskCompletionSource Ended { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
}
