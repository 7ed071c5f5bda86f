using System.Text.RegularExpressions;
using S124.Xml;

namespace S124.Gml;

/// <summary>
/// Tells a file's product and edition. The namespace is not enough: Edition 1.0.0 and the pre-release of 2.0.0 share
/// one.
/// </summary>
internal static partial class Recognition
{
    private const string Known = "The 2019 draft and Editions 1.0.0, 1.5 and 2.0.0 are read.";

    public static Edition? EditionOf(Element root) =>
        root.Namespace switch
        {
            "http://www.iho.int/S124/gml/2.0" => Edition.Final,
            "http://www.iho.int/S124/gml/cs0/0.1" => Edition.Draft,
            "http://www.iho.int/S124/2.0" => Edition.S164,
            "http://www.iho.int/S124/1.5" or "http://www.iho.int/S124/gml/1.5" => Edition.Edition15,
            "http://www.iho.int/S124/1.0" or "http://www.iho.int/S124/gml/1.0" when IsOfStm(root) => null,
            "http://www.iho.int/S124/1.0" or "http://www.iho.int/S124/gml/1.0" => HasNamesOfEdition2(root)
                ? Edition.PreRelease
                : Edition.Edition10,
            _ => null,
        };

    /// <summary>
    /// The three digits of the product that the namespace names, or else the header. Empty where neither names one.
    /// </summary>
    public static string ProductOf(Element root)
    {
        var match = ProductNumber().Match(root.Namespace);
        if (!match.Success)
        {
            var stated = root.Child("DatasetIdentificationInformation")?.Child("productIdentifier")?.Value;
            match = ProductNumber().Match(stated ?? "");
        }

        return match.Groups[1].Value;
    }

    /// <summary>Says what a file is that <see cref="EditionOf"/> does not know.</summary>
    public static ReadProblem Refusal(Element root)
    {
        var header = root.Child("DatasetIdentificationInformation");
        var stated = header?.Child("productEdition")?.Value;
        var where = root.Namespace == "" ? "no namespace" : $"the namespace {Quote.Of(root.Namespace)}";
        var andEdition = stated is null ? "" : $" and states edition {Quote.Of(stated)}";
        var (kind, message) = (root.Name, ProductOf(root)) switch
        {
            ("S100_ExchangeCatalogue", _) => (
                ProblemKind.NotADataset,
                "This is the catalogue of an exchange set, not a dataset."
            ),
            ("S100_FC_FeatureCatalogue", _) => (ProblemKind.NotADataset, "This is a feature catalogue, not a dataset."),
            (_, "" or "100") => (
                ProblemKind.NotADataset,
                $"This is not an S-124 dataset: its root element is {Quote.Of(root.Name)}, in {where}."
            ),
            (_, "124") when IsOfStm(root) => (
                ProblemKind.UnknownEdition,
                "This is the dialect of S-124 that the STM (Sea Traffic Management) project used, "
                    + $"with names such as S124_NWPreamble in {where}. {Known}"
            ),
            (_, "124") => (
                ProblemKind.UnknownEdition,
                $"This is S-124 in an unknown edition or spelling: it has {where}{andEdition}. {Known}"
            ),
            (_, var product) => (
                ProblemKind.OtherProduct,
                $"This is an S-{product} dataset, not S-124: it has {where}."
            ),
        };
        return new(kind, root.Line, message);
    }

    /// <summary>The dialect shares a namespace with Edition 1.0.0, and has the type names of an early draft.</summary>
    private static bool IsOfStm(Element root) =>
        root.Namespace.EndsWith("/1.0", StringComparison.Ordinal)
        && ElementNames.Members(root).Exists(member => member.Name.StartsWith("S124_", StringComparison.Ordinal))
        && !ElementNames.Members(root).Exists(member => ElementNames.Current(member.Name) == "NavwarnPreamble");

    /// <summary>Edition 1.0.0 spells its types <c>NAVWARN…</c>, and the pre-release of 2.0.0 <c>Navwarn…</c>.</summary>
    private static bool HasNamesOfEdition2(Element root) =>
        ElementNames.Members(root).Exists(member => member.Name.StartsWith("Navwarn", StringComparison.Ordinal));

    [GeneratedRegex(@"\bS-?([0-9]{3})\b", RegexOptions.IgnoreCase)]
    private static partial Regex ProductNumber();
}
