using System.Diagnostics;

namespace S124.Testing;

/// <summary>The judgement of xmllint, offline, by a schema of <c>../shared</c>.</summary>
internal static class Xmllint
{
    public const string Final = "field/dma-niord/2.0.0/124_2.0.0.rebuilt.xsd";
    public const string Draft = "field/dma-niord/draft-2018/S124/0.2.4/20181016/S124.xsd";

    /// <summary>For each file, what xmllint says against it, or null where it validates.</summary>
    public static List<string?> Faults(string schema, IEnumerable<byte[]> files)
    {
        using var folder = new ScratchFolder();
        var names = files.Select((bytes, index) => Path.GetFileName(folder.Write($"{index}.gml", bytes))).ToList();
        var start = new ProcessStartInfo(
            Prerequisite.Program("xmllint"),
            ["--nonet", "--noout", "--schema", Repository.Shared(schema), .. names]
        )
        {
            WorkingDirectory = folder.Path,
        };
        start.Environment["XML_CATALOG_FILES"] = new Uri(Repository.Shared("field/catalog.xml")).AbsoluteUri;
        var lines = Ran.Of(start)
            .Error.Split('\n', StringSplitOptions.TrimEntries)
            .ToLookup(line => line.Split(':', ' ')[0]);
        return names.ConvertAll(name =>
            lines[name].Contains($"{name} validates") ? null : string.Join('\n', lines[name])
        );
    }
}
