using S124.Reports;
using S124.Workflows.Archives;

namespace S124.Cli.Output;

/// <summary>What an archive holds, and what of it is not replayed.</summary>
internal sealed class ArchiveOutput(Terminal terminal)
{
    public void Print(Archive archive)
    {
        foreach (var refusal in archive.Refusals)
        {
            terminal.Complain(refusal);
        }

        if (archive.FilelessCancellations > 0)
        {
            var entries = Wording.Count(archive.FilelessCancellations, "fileless cancellation");
            terminal.Complain($"note: The sets have {entries}. Only datasets are replayed.");
        }

        var datasets = archive.Datasets;
        var bulletins = Wording.Count(datasets.Count(each => each.Dataset.IsBulletin), "bulletin");
        terminal.Out.WriteLine(
            $"The archive has {Wording.Count(datasets.Count, "dataset")} with {bulletins}, "
                + FormattableString.Invariant(
                    $"from {datasets[0].Issued:yyyy-MM-dd} to {datasets[^1].Issued:yyyy-MM-dd}."
                )
        );
    }
}
