using S124.Adapters;
using S124.Model;

namespace S124.Workflows.Archives;

/// <summary>One dataset of an archive.</summary>
/// <param name="File">Its bytes as they were found, under a path that no other dataset of the archive has.</param>
internal sealed record ArchivedDataset(FileContent File, Dataset Dataset)
{
    public WarningId Id => Dataset.Id;

    /// <summary>Its time of publication. A step writes whole seconds, so a fraction is rounded up.</summary>
    public DateTimeOffset Issued
    {
        get
        {
            var ticks = Dataset.Preamble.PublicationTime.UtcTicks + TimeSpan.TicksPerSecond - 1;
            return new DateTimeOffset(ticks - (ticks % TimeSpan.TicksPerSecond), TimeSpan.Zero);
        }
    }
}
