namespace S124.Model;

/// <summary>The figures on which rules of the PS rest. A proposal may give them other values.</summary>
internal sealed record Figures
{
    /// <summary>Those of Edition 2.0.0.</summary>
    public static Figures Standard { get; } = new();

    /// <summary>The size of the largest dataset (PS 9.6).</summary>
    public int DatasetKilobytes { get; init; } = 50;

    /// <summary>How long after its issue a warning should expire at the latest.</summary>
    public TimeSpan LongestLife { get; init; } = TimeSpan.FromDays(42);

    /// <summary>How long a warning that nobody reads is marked new (PS 11.1.1).</summary>
    public TimeSpan NewFor { get; init; } = TimeSpan.FromHours(24);

    /// <summary>How long a cancelled warning should stay in the list. PS 11.1.3 sets no end.</summary>
    public TimeSpan CancelledKeptFor { get; init; } = TimeSpan.MaxValue;

    /// <summary>A KB may be 1,024 bytes, so only a larger dataset is certainly too large.</summary>
    public int MostBytes => DatasetKilobytes * 1024;

    /// <summary>A KB may be 1,000 bytes, so a receiver may refuse a larger dataset.</summary>
    public int MostCertainBytes => DatasetKilobytes * 1000;
}
