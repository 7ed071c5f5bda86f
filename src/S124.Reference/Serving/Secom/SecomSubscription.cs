using S124.Reference.Serving.Http;
using S124.Secom;

namespace S124.Reference.Serving.Secom;

/// <summary>What a subscriber has asked for.</summary>
/// <param name="Reference">Only the dataset of this reference.</param>
/// <param name="Client">The name in the subscriber's certificate, if it is known.</param>
/// <param name="Dialect">How the subscriber signs, and so how it will verify.</param>
/// <param name="ServiceUrl">Where the subscriber reached the service, and may acknowledge.</param>
internal sealed record SubscriptionTerms(
    ServiceQuery Query,
    Guid? Reference,
    DateTimeOffset? Start,
    DateTimeOffset? End,
    string? Client,
    bool PushAll,
    SecomFormat Format,
    SecomDialect Dialect,
    string ServiceUrl
);

/// <summary>
/// Pushes each dataset to one callback, once and in order. A push that is not taken is tried again, and holds back the
/// later ones.
/// </summary>
internal sealed class SecomSubscription : IDisposable
{
    private static readonly TimeSpan RetryPause = TimeSpan.FromSeconds(5);

    private readonly OfferedDatasets datasets;
    private readonly ServiceSettings settings;
    private readonly SecomMessages messages;
    private readonly SubscriptionTerms terms;
    private readonly Callback callback;
    private readonly Consumer consumer = new();
    private readonly Consumer everQueued = new();
    private readonly Queue<PublishedDataset> due = [];
    private readonly Lock gate = new();

    private Task pushing = Task.CompletedTask;
    private Task? nextChange;
    private (DateTimeOffset First, DateTimeOffset Last)? failed;

    /// <summary>
    /// The push that is under way. A second try repeats its transaction, so that the client can tell.
    /// </summary>
    private byte[]? upload;

    public SecomSubscription(
        OfferedDatasets datasets,
        ServiceSettings settings,
        SecomMessages messages,
        SubscriptionTerms terms,
        Callback callback
    )
    {
        this.datasets = datasets;
        this.settings = settings;
        this.messages = messages;
        this.terms = terms;
        this.callback = callback;
        if (!terms.PushAll)
        {
            // What is already offered counts as sent.
            TakeNew();
        }
    }

    public Guid Id { get; } = Guid.NewGuid();

    /// <summary>The period has ended, or the callback has failed for the whole time-out.</summary>
    public bool IsOver =>
        datasets.Now > terms.End || (failed is { } failure && failure.Last - failure.First > settings.Timeout);

    /// <summary>
    /// Starts pushing, unless that is under way. What is published meanwhile goes with the next call.
    /// </summary>
    public Task Push()
    {
        lock (gate)
        {
            var isIdle = due.Count == 0 && nextChange is { IsCompleted: false };
            var isPausing = settings.LinkClock() - failed?.Last < RetryPause;
            if (pushing.IsCompleted && !isIdle && !isPausing)
            {
                pushing = Task.Run(PushDue);
            }

            return pushing;
        }
    }

    public void Dispose() => callback.Dispose();

    /// <summary>
    /// After a withdrawal a batch holds everything again. A push cannot say so, and leaves the repeats out.
    /// </summary>
    private List<PublishedDataset> TakeNew()
    {
        List<PublishedDataset> news =
        [
            .. datasets.Take(consumer, terms.Query).Datasets.Where(published => !everQueued.Has(published)),
        ];
        news.ForEach(everQueued.Give);
        return news;
    }

    private async Task PushDue()
    {
        var isEarly = datasets.Now < terms.Start;
        if (isEarly && terms.PushAll)
        {
            return;
        }

        nextChange = datasets.Changed;
        var wanted = TakeNew().Where(published => terms.Reference is null || terms.Reference == published.Reference);
        foreach (var published in isEarly ? [] : wanted)
        {
            due.Enqueue(published);
        }

        while (due.TryPeek(out var next))
        {
            upload ??= WireReply.Json(messages.Upload(next, Id, terms)).Body;
            var (status, problem) = await callback.Post(upload);
            settings.Log?.Invoke(
                new LogEntry(datasets.Now, callback.Address, terms.Client, $"push {next.Dataset.Id}", status, problem)
            );
            if (status is < 200 or >= 300)
            {
                failed = (failed?.First ?? settings.LinkClock(), settings.LinkClock());
                return;
            }

            upload = null;
            failed = null;
            due.Dequeue();
        }
    }
}
