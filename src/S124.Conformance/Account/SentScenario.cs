using S124.Model;

namespace S124.Conformance.Account;

/// <summary>What one scenario sent.</summary>
/// <param name="Steps">For each step, its files in order.</param>
internal sealed record SentScenario(IReadOnlyList<IReadOnlyList<ReadFile>> Steps)
{
    public IReadOnlyList<Dataset> Datasets { get; } =
    [.. Steps.SelectMany(files => files).Select(file => file.Dataset).OfType<Dataset>()];

    public IReadOnlyList<WarningId> Ids => field ??= [.. Datasets.Select(dataset => dataset.Id).Distinct()];
}

/// <summary>A file that a step sent, and the dataset in it, if it holds one.</summary>
internal sealed record ReadFile(string Path, Dataset? Dataset)
{
    public bool IsNamedAsDataset => Path.EndsWith(".GML", StringComparison.OrdinalIgnoreCase);

    public bool IsCatalogue => Path.EndsWith("CATALOG.XML", StringComparison.OrdinalIgnoreCase);
}
