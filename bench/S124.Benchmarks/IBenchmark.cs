namespace S124.Benchmarks;

/// <summary>One benchmark, found by its name. It measures its peer in the same run.</summary>
internal interface IBenchmark
{
    string Name { get; }

    /// <param name="scratch">An empty folder, deleted afterwards.</param>
    IEnumerable<Figure> Run(DirectoryInfo scratch);
}

/// <summary>A measured value, and the bounds that it has to keep, if any.</summary>
internal sealed record Figure(string What, double Value, string Unit, double? AtMost = null, double? AtLeast = null)
{
    public bool Holds => !(Value > AtMost) && !(Value < AtLeast);
}
