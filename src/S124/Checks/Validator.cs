namespace S124.Checks;

/// <summary>Runs every check: those of the delivery, then those of each dataset, then those of each series.</summary>
internal sealed class Validator(ValidationOptions options)
{
    /// <summary>Files are checked in parallel this many at a time, so that findings come in order and few are held.</summary>
    private const int BatchSize = 512;

    private static readonly IInspector<Delivery>[] DeliveryInspectors = CheckList.Inspectors<Delivery>();
    private static readonly IInspector<DatasetFile>[] DatasetInspectors = CheckList.Inspectors<DatasetFile>();

    public List<Finding> Validate(IReadOnlyList<InputFile> files)
    {
        var all = new List<Finding>();
        Validate(files, all.Add);
        return all;
    }

    /// <summary>Reports each finding, always in the same order, and returns the number of files that were checked.</summary>
    public int Validate(IReadOnlyList<InputFile> files, Action<Finding> report)
    {
        var delivery = new Delivery(files, options);
        Report(Run(DeliveryInspectors, delivery, new Findings()), report);

        var count = delivery.ClaimedCount;
        foreach (var batch in delivery.Datasets.Chunk(BatchSize))
        {
            var results = new Findings[batch.Length];
            Parallel.For(0, batch.Length, index => results[index] = Check(batch[index]));
            Array.ForEach(results, findings => Report(findings, report));
            count += batch.Length;
        }

        return count;
    }

    private static Findings Run<TSubject>(IInspector<TSubject>[] inspectors, TSubject subject, Findings findings)
    {
        foreach (var inspector in inspectors)
        {
            inspector.Inspect(subject, findings);
        }

        return findings;
    }

    private static void Report(Findings findings, Action<Finding> report)
    {
        foreach (var finding in findings.InOrder())
        {
            report(finding);
        }
    }

    private Findings Check(InputFile file)
    {
        var findings = new Findings(file.Path);
        var tree = file.Parse();
        return tree.Root is null ? findings : Run(DatasetInspectors, new DatasetFile(file, tree, options), findings);
    }
}
