using S124.Catalogue;
using S124.Geometry;
using S124.Model;

namespace S124.Conformance.Voyages;

/// <summary>
/// The subject of a warning for which the scenario gives no text. The same number always gets the same one.
/// </summary>
internal sealed record Hazard(CodeListValue Topic, CodeListValue Details, string Text)
{
    public const string Waters = "North Sea";

    /// <summary>
    /// Each pair of types follows the soft list (PS Appendix H). In the text, {0} to {3} are the corners of a square.
    /// </summary>
    private static readonly (string Topic, string Details, string Text)[] Kinds =
    [
        ("Aids to Navigation Changes", "Light Buoy - Light Unlit", "NORTH CARDINAL LIGHT BUOY {0} UNLIT."),
        (
            "Newly Discovered Dangers",
            "Dangerous Wreck",
            "DANGEROUS WRECK REPORTED IN {0}. LEAST DEPTH 9 METRES AT CHART DATUM."
        ),
        ("Special Operations", "Firing Exercise", "GUNNERY EXERCISES IN AREA BOUNDED BY {0}, {1}, {2} AND {3}."),
        ("Drifting Hazards", "Container Adrift", "THREE CONTAINERS ADRIFT IN VICINITY {0}."),
        (
            "Works",
            "Cable Laying Operation",
            "CABLE LAYING IN PROGRESS ALONG LINE JOINING {0} AND {2}. WIDE BERTH REQUESTED."
        ),
        ("Works", "Diving Operation", "DIVING OPERATIONS WITHIN 1 MILE OF {0}."),
    ];

    /// <param name="copy">Makes a second dataset under the same number differ from the first.</param>
    public static Hazard For(WarningName name, int copy)
    {
        var seed = (name.Number % 10_007) + copy + name.Series.Label.Length;
        var (topic, details, text) = Kinds[seed % Kinds.Length];
        var south = 54.5 + (seed * 37 % 250 / 100.0);
        var west = 1 + (seed * 53 % 400 / 100.0);
        object[] corners =
        [
            .. new Position[]
            {
                new(south, west),
                new(south + 0.1, west),
                new(south + 0.1, west + 0.2),
                new(south, west + 0.2),
            }.Select(TextGeometry.Write),
        ];
        return new Hazard(
            CodeList.NavwarnTypeGeneral.Find(topic)!.Value,
            CodeList.NavwarnTypeDetails.Find(details)!.Value,
            string.Format(System.Globalization.CultureInfo.InvariantCulture, text, corners)
        );
    }
}
