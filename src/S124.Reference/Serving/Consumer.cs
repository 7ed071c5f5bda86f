using System.Collections;

namespace S124.Reference.Serving;

/// <summary>
/// What one session or subscription has been sent. The <see cref="OfferedDatasets"/> keeps this up to date, under its
/// own lock.
/// </summary>
internal sealed class Consumer
{
    private readonly BitArray sent = new(0);

    /// <summary>What the client last asked for; null until the client has asked.</summary>
    public ServiceQuery? Query { get; set; }

    /// <summary>How many datasets had been published then.</summary>
    public int Published { get; set; }

    /// <summary>How many had been withdrawn then.</summary>
    public int Withdrawn { get; set; }

    public bool Has(PublishedDataset published) => published.Sequence < sent.Length && sent[published.Sequence];

    public void Give(PublishedDataset published)
    {
        // The array grows by 1,024 bits at a time.
        sent.Length = Math.Max(sent.Length, (published.Sequence | 1023) + 1);
        sent[published.Sequence] = true;
    }
}

/// <param name="Complete">Whether the batch is all that is offered, and not only what is new to the consumer.</param>
internal sealed record Batch(IReadOnlyList<PublishedDataset> Datasets, bool Complete);
