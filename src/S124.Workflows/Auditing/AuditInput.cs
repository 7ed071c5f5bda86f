using System.Text;
using S124.Broadcasts;
using S124.Conformance.Roles.Producers;
using S124.ExchangeSets;
using S124.Inputs;

namespace S124.Workflows.Auditing;

/// <summary>What an audit is given: datasets and sets, broadcast warnings, or what a service offers.</summary>
internal sealed class AuditInput
{
    private readonly Dictionary<string, ConvertedMessage> broadcasts;

    /// <param name="archive">Each of its messages joins the files as a bare dataset.</param>
    public AuditInput(InputSets files, BroadcastArchive? archive = null)
    {
        broadcasts = (archive?.Messages ?? []).ToDictionary(message =>
            $"{message.Message.Source.Path}/{message.FileName}"
        );
        var converted = broadcasts.Select(pair => new SetFile(pair.Key, pair.Value.Bytes));
        Files = files with { Loose = [.. files.Loose, .. converted] };
        Refusals = archive?.Refusals ?? [];
    }

    public InputSets Files { get; }

    /// <summary>The broadcast warnings, and the files of them, that cannot be read.</summary>
    public IReadOnlyList<BroadcastRefusal> Refusals { get; }

    /// <summary>When a service offered the files. Null where they come from a disk.</summary>
    public DateTimeOffset? OfferedAt { get; init; }

    /// <summary>What was found about that service itself.</summary>
    public AuditEntry? Service { get; init; }

    /// <summary>A file outside the sets is a broadcast archive if its content says so, and is then no dataset.</summary>
    public static AuditInput Read(string[] paths, BroadcastOptions options)
    {
        var files = SetSearch.Under(paths);
        var accounted = files
            .Sets.SelectMany(set => set.Files.Select(file => file.Path))
            .Concat(files.LeftOut.Where(input => input.IsFault).Select(input => input.Path))
            .ToHashSet();
        var others = InputSearch.Under(paths).Files.Where(file => !accounted.Contains(file.Path)).ToList();
        var archive = BroadcastArchive.Read(others, options);
        var texts = others.Except(archive.OtherFiles).Select(file => file.Path).ToHashSet();
        var rest = files with
        {
            Loose = [.. files.Loose.Where(file => !texts.Contains(file.Path))],
            LeftOut = [.. files.LeftOut.Where(input => !texts.Contains(input.Path))],
        };
        return new AuditInput(rest, archive);
    }

    /// <summary>Null for a file that was issued as it is.</summary>
    public ConvertedMessage? BroadcastOf(SetFile file) => broadcasts.GetValueOrDefault(file.Path);

    /// <summary>The file as its issuer knows it. For a broadcast that is the text, under its place in the archive.</summary>
    public SetFile Shown(SetFile file)
    {
        if (BroadcastOf(file)?.Message is not { } message)
        {
            return file;
        }

        var text = $"{Dates.Of(message.Issued)}\n{message.Id}\n{message.Text}\n";
        return new SetFile($"{message.Source}", Encoding.UTF8.GetBytes(text));
    }

    /// <summary>A broadcast list that cannot become an in-force bulletin is still the coordinator's bulletin.</summary>
    public bool ServesAsBulletin(IssuedFile file) =>
        file.IsBulletin
        || (BroadcastOf(file.File)?.Remarks ?? []).Any(remark =>
            remark.Cause is RemarkCause.PartialBulletin or RemarkCause.UnreadBulletin or RemarkCause.ForeignBulletin
        );
}
