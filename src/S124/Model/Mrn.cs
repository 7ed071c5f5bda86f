using System.Globalization;

namespace S124.Model;

/// <summary>Finds a warning's number in its Maritime Resource Name (PS 8.7), for which the PS fixes no form.</summary>
internal static class Mrn
{
    /// <summary>
    /// The number that an identifier's MRN gives in place of its <c>warningNumber</c>. Null unless they disagree.
    /// </summary>
    /// <param name="sample">
    /// Another identifier by the same producer, which shows where the number stands. If 41/26 is <c>…:41:2026</c>, then
    /// <c>…:40:2026</c> means 40. Without a sample that shows it, the number is what follows the last colon.
    /// </param>
    public static int? OtherNumberIn(WarningId id, WarningId? sample = null)
    {
        if (id.Mrn is null)
        {
            return null;
        }

        var numbers = NumbersIn(id.Mrn);
        var stated = PlaceShownBy(sample, numbers.Count) is { } place ? numbers[place] : LastSegment(id.Mrn);
        return stated == id.Number || HasOwnNumberBesideYear(id, numbers) ? null : stated;
    }

    /// <summary>
    /// Whether a sample shows where the number stands in an identifier's MRN, so that nothing is guessed.
    /// </summary>
    public static bool ShowsPlaceOfNumber(WarningId sample, WarningId id) =>
        id.Mrn is not null && PlaceShownBy(sample, NumbersIn(id.Mrn).Count) is not null;

    /// <summary>
    /// The last of the sample's numbers that equals its <c>warningNumber</c>, since a year usually comes first.
    /// </summary>
    private static int? PlaceShownBy(WarningId? sample, int count)
    {
        if (sample?.Mrn is null)
        {
            return null;
        }

        var numbers = NumbersIn(sample.Mrn);
        var place = numbers.LastIndexOf(sample.Number);
        return numbers.Count == count && place >= 0 ? place : null;
    }

    /// <summary>In <c>…:26:40</c> for warning 26/26, the 26 is the year, and so does not confirm the number.</summary>
    private static bool HasOwnNumberBesideYear(WarningId id, List<int> numbers)
    {
        var others = new List<int>(numbers);
        if (!others.Remove(id.FullYear))
        {
            others.Remove(id.Year % 100);
        }

        return others.Contains(id.Number);
    }

    private static int? LastSegment(string mrn) => Parse(mrn.AsSpan(mrn.LastIndexOf(':') + 1));

    private static List<int> NumbersIn(ReadOnlySpan<char> mrn)
    {
        var numbers = new List<int>();
        foreach (var segment in mrn.SplitAny(":.-_/"))
        {
            if (Parse(mrn[segment]) is { } number)
            {
                numbers.Add(number);
            }
        }

        return numbers;
    }

    private static int? Parse(ReadOnlySpan<char> segment) =>
        int.TryParse(segment, NumberStyles.None, provider: null, out var number) ? number : null;
}
