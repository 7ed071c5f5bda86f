using System.Security.Cryptography;

namespace S124.Reference.Serving;

/// <summary>The sessions of the IALA web service (its annex, 3.5). One that is silent past the time-out is freed.</summary>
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
                    $"The service has its limit of {settings.MostClients} sessions. End one, or wait for one to time out."
                );
            }

            var shared = settings.Rules.SharesSessions
                ? open.Values.FirstOrDefault(other => other.Identifier == identifier)?.Consumer
                : null;
            var session = new IalaSession(
                RandomNumberGenerator.GetHexString(32, lowercase: true),
                identifier,
                shared ?? new Consumer()
            )
            {
                Heard = settings.LinkClock(),
            };
            return open[session.Id] = session;
        }
    }

    /// <exception cref="RefusalException">It is unknown, has been ended, or has timed out.</exception>
    public IalaSession Find(string id, bool renew = true)
    {
        lock (open)
        {
            if (open.GetValueOrDefault(id) is not { } session || IsAbandoned(session))
            {
                return settings.Rules.RefusesUnknownSessions
                    ? throw new RefusalException(
                        404,
                        "The session is unknown, has been ended or has timed out. Start a new one."
                    )
                    : new IalaSession(id, "", new Consumer { Interest = new ServiceQuery(), Published = int.MaxValue });
            }

            session.Heard = renew ? settings.LinkClock() : session.Heard;
            return session;
        }
    }

    public void End(IalaSession session)
    {
        lock (open)
        {
            if (settings.Rules.EndsSessions)
            {
                open.Remove(session.Id);
                session.Ended.TrySetResult();
            }
        }
    }

    public void FreeAbandoned()
    {
        lock (open)
        {
            open.Values.Where(IsAbandoned)
                .ToList()
                .ForEach(session =>
                {
                    open.Remove(session.Id);
                    session.Ended.TrySetResult();
                });
        }
    }

    private bool IsAbandoned(IalaSession session) => settings.LinkClock() - session.Heard > settings.Timeout;
}

/// <param name="Identifier">The MRN that the client gave.</param>
internal sealed record IalaSession(string Id, string Identifier, Consumer Consumer)
{
    public DateTimeOffset Heard { get; set; }

    public TaskCompletionSource Ended { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
}
