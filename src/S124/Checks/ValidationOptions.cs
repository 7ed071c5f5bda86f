using System.Xml.Schema;
using S124.Catalogue;

namespace S124.Checks;

/// <summary>What files are validated against.</summary>
internal sealed record ValidationOptions
{
    public FeatureCatalogue Catalogue { get; init; } = FeatureCatalogue.BuiltIn;

    /// <summary>Compiled XML schemas that each dataset has to satisfy as well.</summary>
    public XmlSchemaSet? Schemas { get; init; }

    /// <summary>Whether the files are all that their series have issued. Otherwise a number that is absent may only have been left out.</summary>
    public bool WholeSeries { get; init; }

    /// <summary>Root certificates in PEM form, for the signatures of exchange sets.</summary>
    public IReadOnlyList<string> Trust { get; init; } = [];
}
