using System.Globalization;

namespace S124.Results.Gating;

/// <summary>One of several parts of a run. Scenarios are dealt out in turn, which spreads the slow ones and lets a merge restore their order.</summary>
/// <param name="Number">From 1 to <paramref name="Count"/>.</param>
internal sealed record Shard(int Number, int Count)
{
    public const int Most = 1_000;

    /// <summary>Reads <c>K/N</c>, or gives null.</summary>
    public static Shard? Parse(string? text) =>
        text?.Split('/') is [var first, var second]
        && Whole(first) is >= 1 and var number
        && Whole(second) is <= Most and var count
        && number <= count
            ? new(number, count)
            : null;

    /// <param name="index">A place in the whole run, from 0.</param>
    public bool Takes(long index) => index % Count == Number - 1;

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Number}/{Count}");

    private static int Whole(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : 0;
}
