using System.Collections;

namespace S124.Reference.Serving;

/// <summary>What one session or subscription has been sent. The <see cref="OfferedDatasets"/> keeps it up to date, under its own lock.</summary>
internal sealed class Consumer
{
    private readonly BitArray sent = new(0);

    /// <summary>What it last asked for; null until it has asked.</summary>
    public ServiceQuery? Interest { get; set; }

    /// <summary>How many datasets had been published then.</summary>
    public int Published { get; set; }

    /// <summary>How many had been withdrawn then.</summary>
    public int Withdrawn { get; set; }

    public bool Has(PublishedDataset offer) => offer.Sequence < sent.Length && sent[offer.Sequence];

    public void Give(PublishedDataset offer)
    {
        sent.Length = Math.Max(sent.Length, (offer.Sequence | 1023) + 1);
        sent[offer.Sequence] = true;
    }
}

/// <param name="Complete">Whether it is all that is offered, and not only what is new to the consumer.</param>
internal sealed record Batch(IReadOnlyList<PublishedDataset> Offers, bool Complete);
