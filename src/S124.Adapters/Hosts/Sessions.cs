using S124.Adapters.Protocol;

namespace S124.Adapters.Hosts;

/// <summary>
/// The implementations behind an HTTP host: one for each session where <c>sessions</c> is declared, and otherwise one
/// for all.
/// </summary>
internal sealed class Sessions : IDisposable
{
    public static readonly string Capability = Adapters.Capability.Sessions.Name;

    // A client never says that a session is over, so the one that has been idle longest makes room.
    private const int MaxSessions = 256;

    private readonly OrderedDictionary<string, IImplementation> byLastUse = [];
    private readonly Func<IImplementation> create;
    private readonly bool hasSessions;

    public Sessions(Func<IImplementation> create)
    {
        this.create = create;
        var first = create();
        byLastUse[""] = first;
        hasSessions = first.Hello(new HelloRequest()).Capabilities?.Contains(Capability) == true;
    }

    public void Answer(Envelope request, MessageWriter reply)
    {
        var implementation = Find(hasSessions ? request.Session ?? "" : "");
        lock (implementation)
        {
            Responder.Answer(implementation, request, reply);
        }
    }

    public void Dispose()
    {
        lock (byLastUse)
        {
            while (byLastUse.Count > 0)
            {
                EndLongestIdle();
            }
        }
    }

    private IImplementation Find(string session)
    {
        lock (byLastUse)
        {
            var implementation = byLastUse.Remove(session, out var known) ? known : create();
            byLastUse.Add(session, implementation);
            if (byLastUse.Count > MaxSessions)
            {
                EndLongestIdle();
            }

            return implementation;
        }
    }

    private void EndLongestIdle()
    {
        (byLastUse.GetAt(0).Value as IDisposable)?.Dispose();
        byLastUse.RemoveAt(0);
    }
}
