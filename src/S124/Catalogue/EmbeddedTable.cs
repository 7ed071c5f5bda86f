namespace S124.Catalogue;

/// <summary>The tab-separated tables that are embedded in this assembly.</summary>
internal static class EmbeddedTable
{
    /// <summary>The rows of a table, less its comments.</summary>
    public static List<string[]> Rows(string fileName)
    {
        using var reader = new StreamReader(typeof(EmbeddedTable).Assembly.GetManifestResourceStream(fileName)!);
        var rows = new List<string[]>();
        while (reader.ReadLine() is { } line)
        {
            if (line is not ("" or ['#', ..]))
            {
                rows.Add(line.Split('\t'));
            }
        }

        return rows;
    }
}
