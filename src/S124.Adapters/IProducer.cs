using System.Text.Json.Serialization;

namespace S124.Adapters;

/// <summary>The <c>producer</c> role: a system in which a coordinator writes and issues warnings.</summary>
public interface IProducer : IImplementation
{
    /// <summary>Forgets everything issued so far.</summary>
    void Reset(ResetRequest request);

    /// <summary>Carries out one order, and returns what would be sent to ships.</summary>
    ProduceReply Produce(ProduceRequest request);
}

/// <summary>
/// One order of a coordinator. Numbers, file names and all else that it does not state are the producer's to choose.
/// </summary>
/// <param name="Warning">
/// What to say, for <see cref="ProduceAction.Issue"/> and <see cref="ProduceAction.Replace"/>.
/// </param>
/// <param name="Cancels">
/// What to end, by the identifiers that the producer gave, for <see cref="ProduceAction.Replace"/> and
/// <see cref="ProduceAction.Cancel"/>.
/// </param>
public sealed record ProduceRequest(
    DateTimeOffset Now,
    ProduceAction Action,
    WarningSeries Series,
    WarningContent? Warning = null,
    IReadOnlyList<MessageId>? Cancels = null
);

/// <summary>What the order gave: the files of an exchange set, or bare datasets.</summary>
public sealed record ProduceReply(IReadOnlyList<FileContent> Files);

/// <summary>The kinds of order.</summary>
public enum ProduceAction
{
    /// <summary>Issue a new warning.</summary>
    [JsonStringEnumMemberName("issue")]
    Issue,

    /// <summary>Issue a new warning that cancels earlier ones (PS 9.4).</summary>
    [JsonStringEnumMemberName("replace")]
    Replace,

    /// <summary>Cancel earlier warnings (PS 9.3).</summary>
    [JsonStringEnumMemberName("cancel")]
    Cancel,

    /// <summary>Publish what is in force, or that no message is on hand (PS 8.1.3, 8.1.4).</summary>
    [JsonStringEnumMemberName("bulletin")]
    Bulletin,
}

/// <summary>
/// The series that an order is for. A producer may put one of its own in its place, if it has that scope and is always
/// the same one.
/// </summary>
/// <param name="Scope"><c>local</c>, <c>coastal</c>, <c>sub-area</c> or <c>navarea</c>.</param>
public sealed record WarningSeries(string Agency, string Name, string Scope);

/// <summary>What a warning has to say.</summary>
/// <param name="Topic">The code of its <c>navwarnTypeGeneral</c>.</param>
/// <param name="Area">The English name of its <c>generalArea</c>.</param>
/// <param name="Text">Its text, by ISO 639-2/T language code. There is always <c>eng</c>.</param>
/// <param name="Expires">When it has to end with no further message.</param>
public sealed record WarningContent(
    int Topic,
    string Area,
    IReadOnlyDictionary<string, string> Text,
    IReadOnlyList<Figure> Geometry,
    DateTimeOffset? Expires = null
);

/// <summary>A place to mark. Edges are rhumb lines.</summary>
/// <param name="Kind"><c>point</c>, <c>line</c>, <c>area</c> or <c>circle</c>.</param>
/// <param name="Positions">The point, the line, the centre, or the closed and clockwise boundary.</param>
/// <param name="Holes">The closed and anticlockwise boundaries of an area's holes.</param>
public sealed record Figure(
    string Kind,
    IReadOnlyList<LatLon> Positions,
    double? RadiusMetres = null,
    IReadOnlyList<IReadOnlyList<LatLon>>? Holes = null
);

/// <summary>A position on WGS 84, in degrees.</summary>
public sealed record LatLon(double Lat, double Lon);
