using S124.Adapters;
using S124.Conformance.Voyages;
using S124.Model;

namespace S124.Conformance.Packs.Planning;

/// <summary>
/// Gives a scenario names of its own, by putting a tag of three letters before each. Equal names stay equal.
/// </summary>
/// <example>NAVAREA I 41/26 is sent as QAB NAVAREA I 41/26.</example>
/// <param name="keepsNames">Whether the scenario is about its names, so that only its exchange sets are tagged.</param>
internal sealed class Alias(int index, bool keepsNames) : Naming
{
    /// <summary>At most this many bytes are added to a file for each identifier in it.</summary>
    public const int MostBytesAdded = 8;

    private const int TagLength = 3;
    private const int Letters = 26;

    /// <summary>A file name starts with the product and the producer code (PS 9.7).</summary>
    private const int FixedInFileName = 7;

    /// <summary>The place of the series in <c>urn:mrn:iho:nw:AGENCY:SCOPE:SERIES:YEAR:NUMBER</c>.</summary>
    private const int SeriesInMrn = 6;
    private const int PartsOfMrn = 9;

    public string Tag { get; } = TagOf(index);

    public bool KeepsNames => keepsNames;

    public static bool CanRename(WarningId id) => id.Mrn is null || id.Mrn.Split(':').Length == PartsOfMrn;

    /// <summary>The tag that a series or a weather number starts with, if it has the form of a tagged one.</summary>
    public static string? TagIn(string name)
    {
        var trimmed = name.TrimStart();
        return trimmed.Length > TagLength && trimmed[TagLength] == ' ' ? trimmed[..TagLength].ToUpperInvariant() : null;
    }

    public static string WithoutTag(string name) => TagIn(name) is null ? name : Untagged(name);

    public string Tagged(string name) => keepsNames ? name : $"{Tag} {name}";

    public override WarningId Id(WarningId id) => id with { Series = Tagged(id.Series), Mrn = TaggedMrn(id.Mrn) };

    public override string WeatherNumber(string number) => Tagged(number);

    public override string FileName(string name) => keepsNames ? name : name.Insert(FixedInFileName, Tag);

    public override string SetIdentifier(string identifier) => $"{identifier}_{Tag}";

    /// <summary>The id by which the receiver knows one of the scenario's warnings.</summary>
    public MessageId Sent(MessageId own) =>
        own.WeatherNumber is { } number
            ? MessageId.Weather(Tagged(number))
            : own with
            {
                Series = Tagged(own.Series),
                Mrn = TaggedMrn(own.Mrn),
            };

    /// <summary>The id by which the scenario knows a warning that the receiver names. All but the tag is left as it is.</summary>
    public MessageId Restored(MessageId sent)
    {
        if (keepsNames)
        {
            return sent;
        }

        return sent.WeatherNumber is { } number
            ? MessageId.Weather(Untagged(number))
            : sent with
            {
                Series = Untagged(sent.Series),
                Mrn = UntaggedMrn(sent.Mrn),
            };
    }

    /// <summary>QAA, QAB and so on. No real series starts like the first of them.</summary>
    private static string TagOf(int index)
    {
        var number = index + (('Q' - 'A') * Letters * Letters);
        int[] places = [number / Letters / Letters, number / Letters, number];
        return string.Concat(places.Select(place => (char)('A' + (place % Letters))));
    }

    private static string Untagged(string name) => name.TrimStart()[(TagLength + 1)..];

    private string? TaggedMrn(string? mrn)
    {
        if (keepsNames || mrn?.Split(':') is not { Length: PartsOfMrn } parts)
        {
            return mrn;
        }

        parts[SeriesInMrn] = Tag.ToLowerInvariant() + parts[SeriesInMrn];
        return string.Join(':', parts);
    }

    private string? UntaggedMrn(string? mrn)
    {
        if (
            mrn?.Split(':') is not { Length: PartsOfMrn } parts
            || !parts[SeriesInMrn].StartsWith(Tag, StringComparison.OrdinalIgnoreCase)
        )
        {
            return mrn;
        }

        parts[SeriesInMrn] = parts[SeriesInMrn][TagLength..];
        return string.Join(':', parts);
    }
}
