namespace S124.Benchmarks;

/// <summary>One benchmark, listed in Program.cs. It measures its peer in the same run.</summary>
internal interface IBenchmark
{
    string Name { get; }

    /// <param name="scratch">An empty folder, deleted afterwards.</param>
    IEnumerable<Figure> Run(DirectoryInfo scratch);
}
