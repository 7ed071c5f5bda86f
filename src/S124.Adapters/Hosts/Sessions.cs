using S124.Adapters.Protocol;

namespace S124.Adapters.Hosts;

/// <summary>The implementations behind an HTTP host: one for each session where <c>sessions</c> is declared, and otherwise one for all.</summary>
internal sealed class Sessions : IDisposable
{
    public const string Capability = "sessions";

    // A client never says that a session is over, so the one that has been idle longest makes room.
    private const int MaxSessions = 256;

    private readonly OrderedDictionary<string, IImplementation> byAge = [];
    private readonly Func<IImplementation> create;
    private readonly bool separate;

    public Sessions(Func<IImplementation> create)
    {
        this.create = create;
        var first = byAge[""] = create();
        separate = first.Hello(new HelloRequest()).Capabilities?.Contains(Capability) == true;
    }

    public void Answer(Envelope request, MessageWriter reply)
    {
        var implementation = Find(separate ? request.Session ?? "" : "");
        lock (implementation)
        {
            Responder.Answer(implementation, request, reply);
        }
    }

    public void Dispose()
    {
        lock (byAge)
        {
            while (byAge.Count > 0)
            {
                EndOldest();
            }
        }
    }

    private IImplementation Find(string session)
    {
        lock (byAge)
        {
            var implementation = byAge.Remove(session, out var known) ? known : create();
            byAge.Add(session, implementation);
            if (byAge.Count > MaxSessions)
            {
                EndOldest();
            }

            return implementation;
        }
    }

    private void EndOldest()
    {
        (byAge.GetAt(0).Value as IDisposable)?.Dispose();
        byAge.RemoveAt(0);
    }
}
