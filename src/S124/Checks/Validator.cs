using S124.Checks.Files;
using S124.Checks.Series;

namespace S124.Checks;

/// <summary>Runs every check: those of the delivery, then those of each dataset, then those of each series.</summary>
internal sealed class Validator(ValidationOptions options)
{
    /// <summary>Files are checked in parallel this many at a time, so that findings come in order and few are held.</summary>
    private const int BatchSize = 256;

    private static readonly IInspector<ValidatedInput>[] DeliveryInspectors = CheckList.Inspectors<ValidatedInput>();
    private static readonly IInspector<DatasetFile>[] DatasetInspectors = CheckList.Inspectors<DatasetFile>();
    private static readonly IInspector<IssuedSeries>[] SeriesInspectors = CheckList.Inspectors<IssuedSeries>();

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
        var delivery = new ValidatedInput(files, options);
        Report(Run(DeliveryInspectors, delivery, new Findings()), report);

        var (count, unreadable, register) = (delivery.ClaimedCount, new List<string>(), new SeriesRegister(delivery));
        foreach (var batch in delivery.Datasets.Chunk(BatchSize))
        {
            var results = CheckAll(batch);
            for (var index = 0; index < batch.Length; index++)
            {
                if (results[index].Unreadable is { } reason)
                {
                    unreadable.Add(reason);
                    continue;
                }

                count++;
                Report(results[index].Findings, report);
                register.Add(batch[index], results[index].Issue);
            }
        }

        foreach (var series in register.Series)
        {
            Report(Run(SeriesInspectors, series, new Findings()), report);
        }

        return new ValidationCount(count, unreadable);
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
        foreach (var finding in findings.All.Count == 0 ? [] : findings.InOrder())
        {
            report(finding);
        }
    }

    private Checked[] CheckAll(InputFile[] batch) => batch is [var only] ? [Check(only)] : CheckInParallel(batch);

    private Checked[] CheckInParallel(InputFile[] batch)
    {
        var results = new Checked[batch.Length];
        var next = -1;
        Parallel.For(0, Math.Min(Environment.ProcessorCount, batch.Length), _ =>
        {
            while (Interlocked.Increment(ref next) is var index && index < batch.Length)
            {
                results[index] = Check(batch[index]);
            }
        });
        return results;
    }

    private Checked Check(InputFile file)
    {
        var findings = new Findings(file.Path);
        try
        {
            using var content = file.Open();
            if (content.Size < 1 << 20)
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
            return new Checked(findings, null, $"{file.Path} cannot be read: {failure.Message}");
        }
    }

    private Checked Check(InputFile file, InputContent content, Findings findings)
    {
        if (RecognitionChecks.Open(file, content.Parse(), options, findings) is not { } dataset)
        {
            return new Checked(findings, null, null);
        }

        Run(DatasetInspectors, dataset, findings);
        return new Checked(findings, dataset.Outline is { } outline ? Issue.Of(outline) : null, null);
    }

    private sealed record Checked(Findings Findings, Issue? Issue, string? Unreadable);
}

/// <param name="Files">How many files were checked.</param>
/// <param name="Unreadable">Why each file that could not be opened was not.</param>
internal sealed record ValidationCount(int Files, IReadOnlyList<string> Unreadable);
