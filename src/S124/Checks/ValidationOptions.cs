using System.Xml.Schema;
using S124.Catalogue;
using S124.Model;

namespace S124.Checks;

/// <summary>What files are validated against.</summary>
public sealed record ValidationOptions
{
    /// <summary>
    /// Whether the files are all that their series have issued. Otherwise a number that is absent may only have been
    /// left out.
    /// </summary>
    public bool WholeSeries { get; init; }

    /// <summary>
    /// Root certificates, each as the text of a PEM file. Without any, signatures are verified and their signers are
    /// not.
    /// </summary>
    public IReadOnlyList<string> Trust { get; init; } = [];

    internal FeatureCatalogue Catalogue { get; init; } = FeatureCatalogue.BuiltIn;

    /// <summary>Compiled XML schemas that each dataset has to satisfy as well.</summary>
    internal XmlSchemaSet? Schemas { get; init; }

    internal Figures Figures { get; init; } = Figures.Standard;

    /// <summary>The checks to which a proposal gives another severity, by id. One with none no longer applies.</summary>
    internal IReadOnlyDictionary<string, Severity?>? Severities { get; init; }

    internal bool ChangesSeverityOf(Check check) => Severities?.ContainsKey(check.Id) == true;
}
