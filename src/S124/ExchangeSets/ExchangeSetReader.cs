using S124.Signatures;

namespace S124.ExchangeSets;

/// <summary>
/// Reads the S-124 datasets of signed S-100 exchange sets (PS 9.5). No file outside a set is read for it, and nothing
/// is fetched.
/// </summary>
public static class ExchangeSetReader
{
    /// <summary>
    /// The catalogues' entries for S-124 datasets, authentic or not. Files that no catalogue lists are left out.
    /// </summary>
    /// <param name="path">
    /// An exchange set, its <c>CATALOG.XML</c>, a ZIP file, or a folder with any number of these.
    /// </param>
    /// <param name="trust">
    /// Root certificates, each as the text of a PEM file. Without any, the best is
    /// <see cref="Authenticity.Unverified"/>.
    /// </param>
    /// <exception cref="InvalidDataException">
    /// The path holds no set, or one that cannot be read, passes a limit or holds a link; or a text holds no
    /// certificate.
    /// </exception>
    public static IReadOnlyList<ExchangeSetEntry> Read(string path, IReadOnlyList<string>? trust = null)
    {
        var roots = trust is { Count: > 0 } ? TrustStore.FromPem(trust) : null;
        var sets = ExchangeSetFiles.Read(path).Sets;
        if (sets.Count == 0)
        {
            throw new InvalidDataException($"{path}: there is no exchange set.");
        }

        if (sets.FirstOrDefault(set => set.Catalogue is null) is { } broken)
        {
            var problem = broken.CatalogueXml?.Problem?.Message ?? "it is absent, or is no exchange catalogue.";
            throw new InvalidDataException($"{broken.CataloguePath}: {problem}");
        }

        var warnings = sets.SelectMany(OpenedEntry.AllOf).Where(entry => entry.IsWarning);
        return [.. warnings.Select(entry => new ExchangeSetEntry(entry, roots))];
    }
}
