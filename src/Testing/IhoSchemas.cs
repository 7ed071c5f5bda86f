namespace S124.Testing;

/// <summary>IHO's schemas and Schematron rules of S-100 5.2, applied by xmllint and lxml.</summary>
internal static class IhoSchemas
{
    public const string Catalogue = "5.2.0/S100Catalog/20240415/S100_ExchangeCatalogue.xsd";
    public const string Signature = "5.2.0/S100SE/20240415/Part15.xsd";
    public const string LanguagePack = "5.0.0/S100LA/20220728/multi_language_support.xsd";

    private const string Folder = "iho/s100-schemas/S100";
    private const string Rules = "5.2.0/S100Catalog/20240415/S100_XC.sch";

    /// <summary>For each file, what xmllint says against it; null for a valid one.</summary>
    public static List<string?> Faults(string schema, IEnumerable<byte[]> files) =>
        Xmllint.Faults($"{Folder}/{schema}", files);

    /// <summary>Each Schematron rule that one of the catalogues breaks, warnings too.</summary>
    public static string[] BrokenRules(IEnumerable<byte[]> catalogues)
    {
        using var scratch = new ScratchFolder();
        var script = Repository.Path("src/Testing/schematron.py");
        var paths = catalogues.Select((bytes, index) => scratch.Write($"{index}.xml", bytes));
        var ran = Ran.Of(Prerequisite.Python("lxml"), [script, Repository.Shared($"{Folder}/{Rules}"), .. paths]);
        Assert.That(ran.ExitCode, Is.Zero, ran.Error);
        return ran.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);
    }
}
