using S124.Checks.Files;
using S124.Checks.Series;
using S124.Gml;
using S124.Inputs;
using S124.S128;

namespace S124.Checks;

/// <summary>
/// Runs every check: those of the input as a whole, then those of each dataset, then those of each series.
/// </summary>
internal sealed class Validator(ValidationOptions options)
{
    /// <summary>
    /// Files are checked in parallel this many at a time, so that findings come in order and few are held.
    /// </summary>
    private const int BatchSize = 1024;

    private const int LargeFileBytes = 1 << 20;

    /// <summary>The tree of a large file is many times its size, so only one such is held at a time.</summary>
    private static readonly Lock OneLargeFile = new();

    public List<Finding> Validate(IReadOnlyList<InputFile> files)
    {
        var all = new List<Finding>();
        Validate(files, all.Add);
        return all;
    }

    /// <summary>Reports each finding, always in the same order.</summary>
    public ValidationCount Validate(IReadOnlyList<InputFile> files, Action<Finding> report)
    {
        var input = new ValidatedInput(files, options);
        InspectAndReport(Inspectors.OfInput, input, report);

        var count = input.ClaimedCount;
        List<LeftOutInput> leftOut = [.. input.LeftOut, .. input.Unused.Select(file => LeftOutInput.ByName(file.Path))];
        var register = new SeriesRegister(input);
        var lists = new List<(InputFile File, InForceList List)>();
        foreach (var batch in input.Datasets.Chunk(BatchSize))
        {
            var results = CheckAll(batch);
            for (var index = 0; index < batch.Length; index++)
            {
                Take(batch[index], results[index]);
            }
        }

        foreach (var series in register.Series)
        {
            InspectAndReport(Inspectors.OfSeries, series, report);
        }

        foreach (var (file, list) in lists)
        {
            InspectAndReport(Inspectors.OfInForceList, new CheckedList(file, list, [.. register.Series]), report);
        }

        var bare = options.Trust.Count == 0 ? [] : input.Datasets.Where(file => !input.InSets.Contains(file.Path));
        return new ValidationCount(count, leftOut) { Unsigned = [.. bare.Select(file => file.Path)] };

        void Take(InputFile file, FileResult result)
        {
            if (result.Unreadable is { } unreadable)
            {
                leftOut.Add(unreadable);
                return;
            }

            count++;
            Report(result.Findings, report);
            register.Add(file, result.Summary);
            if (result.List is { } list)
            {
                lists.Add((file, list));
            }

            foreach (var wrapped in result.Wrapped)
            {
                Take(wrapped, Check(wrapped));
            }
        }
    }

    private void InspectAndReport<TSubject>(IInspector<TSubject>[] inspectors, TSubject subject, Action<Finding> report)
    {
        var findings = new Findings();
        Inspectors.Run(inspectors, subject, findings);
        Report(findings, report);
    }

    private void Report(Findings findings, Action<Finding> report)
    {
        foreach (var finding in findings.All.Count == 0 ? [] : findings.InOrder())
        {
            if (!options.ChangesSeverityOf(finding.Check))
            {
                report(finding);
            }
            else if (options.Severities![finding.CheckId] is { } severity)
            {
                report(finding with { Severity = severity });
            }
        }
    }

    private FileResult[] CheckAll(InputFile[] batch) => batch is [var only] ? [Check(only)] : CheckInParallel(batch);

    private FileResult[] CheckInParallel(InputFile[] batch)
    {
        var results = new FileResult[batch.Length];
        var next = -1;
        Parallel.For(0, Math.Min(Environment.ProcessorCount, batch.Length), _ =>
        {
            for (
                var index = Interlocked.Increment(ref next);
                index < batch.Length;
                index = Interlocked.Increment(ref next)
            )
            {
                results[index] = Check(batch[index]);
            }
        });
        return results;
    }

    private FileResult Check(InputFile file)
    {
        var findings = new Findings(file.Path);
        try
        {
            using var content = file.Open();
            if (content.Size < LargeFileBytes)
            {
                return Check(file, content, findings);
            }

            lock (OneLargeFile)
            {
                return Check(file, content, findings);
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return new FileResult(
                findings,
                Summary: null,
                Unreadable: LeftOutInput.Unreadable(file.Path, failure.Message)
            );
        }
    }

    private FileResult Check(InputFile file, InputContent content, Findings findings)
    {
        var tree = content.Parse();
        if (InForceList.Read(tree) is { Warnings.Count: > 0 } list)
        {
            return new FileResult(findings, Summary: null, Unreadable: null) { List = list };
        }

        if (RecognitionChecks.Open(file, tree, options, findings) is not { } dataset)
        {
            var isWrapper = tree.Root is { } root && Wrapper.Problem(root) is not null;
            var wrapped = isWrapper ? Wrapper.Split(file.Path, file.Read()) : [];
            return new FileResult(findings, Summary: null, Unreadable: null)
            {
                Wrapped = [.. wrapped.Select(part => InputFile.InMemory(part.Path, part.Bytes, named: true))],
            };
        }

        Inspectors.Run(Inspectors.OfDataset, dataset, findings);
        var summary = dataset.Outline is { } outline ? DatasetSummary.Of(outline) : null;
        return new FileResult(findings, summary, Unreadable: null);
    }

    private sealed record FileResult(Findings Findings, DatasetSummary? Summary, LeftOutInput? Unreadable)
    {
        public InForceList? List { get; init; }

        /// <summary>The datasets that the file wraps, which are checked after it.</summary>
        public InputFile[] Wrapped { get; init; } = [];
    }
}

/// <param name="Files">How many files were checked.</param>
/// <param name="LeftOut">Each file that was not checked, with the reason.</param>
internal sealed record ValidationCount(int Files, IReadOnlyList<LeftOutInput> LeftOut)
{
    /// <summary>Where roots were given, the datasets that are in no exchange set, so that nothing vouches for them.</summary>
    public IReadOnlyList<string> Unsigned { get; init; } = [];

    /// <summary>For each file that could not be read, the reason.</summary>
    public IReadOnlyList<string> Unreadable =>
        [.. LeftOut.Where(input => input.IsFault).Select(input => input.Message)];
}
