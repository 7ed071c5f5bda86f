using S124.Checks;
using S124.Inputs;

namespace S124.Broadcasts;

/// <summary>The broadcast warnings among some files, as datasets.</summary>
/// <param name="Messages">In order of issue, each with the remarks on what was left as text.</param>
/// <param name="Refusals">The messages, and the files of messages, that gave no dataset.</param>
/// <param name="OtherFiles">The files that hold no broadcast warning, such as datasets and exchange sets.</param>
internal sealed record BroadcastArchive(
    IReadOnlyList<ConvertedMessage> Messages,
    IReadOnlyList<BroadcastRefusal> Refusals,
    IReadOnlyList<InputFile> OtherFiles
)
{
    /// <summary>What lay at the paths beside the files, and was not looked into.</summary>
    public IReadOnlyList<LeftOutInput> LeftOut { get; init; } = [];

    /// <summary>Converts the files as one archive. A file that cannot be read is a refusal, and never throws.</summary>
    public static BroadcastArchive Read(IEnumerable<InputFile> files, BroadcastOptions? options = null)
    {
        options ??= new BroadcastOptions();
        var messages = new List<BroadcastMessage>();
        var refusals = new List<BroadcastRefusal>();
        var otherFiles = new List<InputFile>();
        foreach (var file in files)
        {
            if (ReadOrRefuse(file, options) is { } read)
            {
                messages.AddRange(read.Messages);
                refusals.AddRange(read.Refusals);
            }
            else
            {
                otherFiles.Add(file);
            }
        }

        return new BroadcastArchive(BroadcastConverter.Convert(messages, options, refusals), refusals, otherFiles);
    }

    private static BroadcastFile? ReadOrRefuse(InputFile file, BroadcastOptions options)
    {
        try
        {
            return BroadcastReader.Read(file, options);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return BroadcastFile.Refused(new(file.Path, 0), failure.Message);
        }
    }
}
