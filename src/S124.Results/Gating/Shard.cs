using System.Globalization;

namespace S124.Results.Gating;

/// <summary>
/// One of several parts of a run. Scenarios are dealt out in turn, which spreads the slow ones and lets a merge restore
/// their order.
/// </summary>
/// <param name="Number">From 1 to <paramref name="Count"/>.</param>
internal sealed record Shard(int Number, int Count)
{
    public const int Most = 1_000;

    /// <summary>Reads <c>K/N</c>, or gives null.</summary>
    public static Shard? Parse(string? text)
    {
        if (text?.Split('/') is not [var first, var second])
        {
            return null;
        }

        var number = WholeOrZero(first);
        var count = WholeOrZero(second);
        return number >= 1 && number <= count && count <= Most ? new Shard(number, count) : null;
    }

    /// <param name="index">A place in the whole run, from 0.</param>
    public bool Takes(long index) => index % Count == Number - 1;

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Number}/{Count}");

    private static int WholeOrZero(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : 0;
}
