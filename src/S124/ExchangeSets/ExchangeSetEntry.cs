using S124.Signatures;

namespace S124.ExchangeSets;

/// <summary>A dataset that an exchange set brings, or one that it cancels without a file (PS 9.3).</summary>
public sealed class ExchangeSetEntry
{
    private readonly OpenedEntry opened;

    internal ExchangeSetEntry(OpenedEntry opened, TrustStore? trust)
    {
        this.opened = opened;
        var authentication = opened.File is null
            ? opened.Set.AuthenticateWithdrawal(opened.Entry, trust)
            : opened.Set.Authenticate(opened.Entry, trust);
        Authenticity = authentication.Status;
    }

    /// <summary>The name of the dataset's file, such as <c>124XX00A41.GML</c>.</summary>
    public string Name => opened.Name;

    /// <summary>When the entry was issued, or else when its catalogue was made; null where neither is stated.</summary>
    public DateTimeOffset? Issued => opened.Entry.Issued ?? opened.Set.Issued;

    /// <summary>
    /// The dataset, unpacked, for <see cref="Gml.DatasetReader"/>. Null where the set lacks the file, or it is
    /// encrypted or cannot be unpacked.
    /// </summary>
    public byte[]? Content => opened.Content;

    /// <summary>Whether it is a fileless cancellation of an earlier file of this name.</summary>
    public bool IsCancellation => opened is { Entry.Withdraws: true, File: null };

    /// <summary>
    /// What the signatures say about its file at the time of issue. For an entry with no file, what they say about the
    /// catalogue, or what its countersignature says if that is worse.
    /// </summary>
    public Authenticity Authenticity { get; }

    /// <summary>
    /// Whether this is a cancellation that carries the name of that entry and a signature of its file. Look at its
    /// authenticity too.
    /// </summary>
    public bool Cancels(ExchangeSetEntry earlier) =>
        IsCancellation
        && SetPath.Same(Name, earlier.Name)
        && earlier.opened.File is { } file
        && opened.Set.Identifies(opened.Entry, earlier.Content ?? file.Bytes, earlier.opened.Entry.Signatures);
}
