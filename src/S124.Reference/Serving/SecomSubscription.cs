namespace S124.Reference.Serving;

/// <param name="Reference">Only the dataset of this reference.</param>
/// <param name="Client">The name in the subscriber's certificate, if it is known.</param>
internal sealed record SubscriptionTerms(
    ServiceQuery Interest,
    Guid? Reference,
    DateTimeOffset? Start,
    DateTimeOffset? End,
    string? Client
);

/// <summary>Pushes each dataset to one callback, once and in order. One that is not taken is tried again, and holds back those after it.</summary>
internal sealed class SecomSubscription : IDisposable
{
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(5);

    private readonly OfferedDatasets feed;
    private readonly ServiceSettings settings;
    private readonly SubscriptionTerms terms;
    private readonly Callback callback;
    private readonly Consumer consumer = new();
    private readonly Consumer known = new();
    private readonly Queue<PublishedDataset> due = [];
    private readonly Lock gate = new();
    private readonly bool pushAll;
    private Task pushing = Task.CompletedTask;
    private Task? seen;
    private (DateTimeOffset First, DateTimeOffset Last)? failed;

    /// <summary>The push that is under way. A second try repeats its transaction, so that the client can tell.</summary>
    private byte[]? upload;

    public SecomSubscription(
        OfferedDatasets feed,
        ServiceSettings settings,
        SubscriptionTerms terms,
        Callback callback,
        bool pushAll
    )
    {
        (this.feed, this.settings, this.terms, this.callback, this.pushAll) = (
            feed,
            settings,
            terms,
            callback,
            pushAll
        );
        if (!pushAll)
        {
            News();
        }
    }

    public Guid Id { get; } = Guid.NewGuid();

    /// <summary>Its period has ended, or its callback has failed for the whole time-out.</summary>
    public bool IsOver =>
        feed.Now > terms.End || (failed is { } failure && failure.Last - failure.First > settings.Timeout);

    /// <summary>Starts pushing, unless that is under way. What is published meanwhile goes with the next call.</summary>
    public Task Push()
    {
        lock (gate)
        {
            var isIdle = due.Count == 0 && seen is { IsCompleted: false };
            return !pushing.IsCompleted || isIdle || settings.LinkClock() - failed?.Last < Pause
                ? pushing
                : pushing = Task.Run(Drain);
        }
    }

    public void Dispose() => callback.Dispose();

    /// <summary>After a withdrawal the feed gives everything again, which a push has no way to say.</summary>
    private List<PublishedDataset> News()
    {
        List<PublishedDataset> news = [.. feed.Take(consumer, terms.Interest).Offers.Where(offer => !known.Has(offer))];
        news.ForEach(known.Give);
        return news;
    }

    private async Task Drain()
    {
        var isEarly = feed.Now < terms.Start;
        if (isEarly && pushAll)
        {
            return;
        }

        seen = feed.Changed;
        foreach (
            var offer in News().Where(offer => !isEarly && (terms.Reference ?? offer.Reference) == offer.Reference)
        )
        {
            due.Enqueue(offer);
        }

        while (due.TryPeek(out var next))
        {
            var (status, problem) = await callback.Post(
                upload ??= WireReply.Json(new SecomMessages(settings).Upload(next, Id)).Body
            );
            settings.Log?.Invoke(
                new LogEntry(feed.Now, callback.Address, terms.Client, $"push {next.Dataset.Id}", status, problem)
            );
            if (status is < 200 or >= 300)
            {
                failed = (failed?.First ?? settings.LinkClock(), settings.LinkClock());
                return;
            }

            (upload, failed) = (null, null);
            due.Dequeue();
        }
    }
}
