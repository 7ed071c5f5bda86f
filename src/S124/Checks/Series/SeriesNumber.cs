using S124.Model;

namespace S124.Checks.Series;

/// <summary>A year and a number within it.</summary>
internal readonly record struct SeriesNumber(int Year, int Number)
{
    /// <summary>Orders the numbers as they are issued.</summary>
    public long Key => ((long)Year << 32) + Number;

    public static SeriesNumber Of(WarningId id) => new(id.FullYear, id.Number);

    public static SeriesNumber Of(Mention mention) => new(mention.Id.FullYear, mention.Number);
}
