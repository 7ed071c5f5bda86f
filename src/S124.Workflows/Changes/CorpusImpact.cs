using S124.Checks;
using S124.Inputs;

namespace S124.Workflows.Changes;

/// <summary>
/// How files fare when they are validated before a change and then after it. Invalid means an error or
/// a critical finding.
/// </summary>
/// <param name="Invalidated">Those that were valid and are not.</param>
/// <param name="Worsened">Those that were invalid already, and gain an error.</param>
/// <param name="Cured">Those that were invalid and are not.</param>
/// <param name="Unreadable">Why each file that could not be opened was not.</param>
internal sealed record CorpusImpact(
    int Files,
    IReadOnlyList<NewErrors> Invalidated,
    IReadOnlyList<NewErrors> Worsened,
    IReadOnlyList<string> Cured,
    IReadOnlyList<string> Unreadable
)
{
    public static CorpusImpact Of(FoundInputs found, ValidationOptions before, ValidationOptions after)
    {
        var impact = Of(found.Files, before, after);
        var faults = found.LeftOut.Where(input => input.IsFault).Select(input => input.Message);
        return impact with { Unreadable = [.. faults, .. impact.Unreadable] };
    }

    public static CorpusImpact Of(IReadOnlyList<InputFile> files, ValidationOptions before, ValidationOptions after)
    {
        var (old, _) = Errors(files, before);
        var (now, count) = Errors(files, after);

        // A message may quote the catalogue, so an error is the same one where its check and line are.
        var worse = now.Select(file => new NewErrors(
                file.Key,
                [
                    .. file.Where(error =>
                        !old[file.Key].Any(known => known.Check == error.Check && known.Line == error.Line)
                    ),
                ]
            ))
            .Where(file => file.Errors.Count > 0)
            .ToLookup(file => old.Contains(file.Path));
        return new CorpusImpact(
            count.Files,
            [.. worse[false]],
            [.. worse[true]],
            [.. old.Select(file => file.Key).Where(path => !now.Contains(path))],
            count.Unreadable
        );
    }

    private static (ILookup<string, Finding> ByFile, ValidationCount Count) Errors(
        IReadOnlyList<InputFile> files,
        ValidationOptions options
    )
    {
        var errors = new List<Finding>();
        var count = new Validator(options).Validate(files, finding =>
            errors.AddRange(finding.Severity == Severity.Warning ? [] : [finding])
        );
        return (errors.ToLookup(finding => finding.Path), count);
    }
}

internal sealed record NewErrors(string Path, IReadOnlyList<Finding> Errors);
