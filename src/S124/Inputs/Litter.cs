using S124.ExchangeSets;

namespace S124.Inputs;

/// <summary>What systems leave on a USB stick or in a ZIP file, unasked. A deleted warning is not a delivered one.</summary>
internal static class Litter
{
    private static readonly HashSet<string> SystemFolders = new(StringComparer.OrdinalIgnoreCase)
    {
        "$RECYCLE.BIN",
        "RECYCLER",
        "RECYCLED",
        "System Volume Information",
        "lost+found",
        "LOST.DIR",
        "__MACOSX",
        "#recycle",
        "@Recycle",
        "@eaDir",
    };

    /// <summary>Why a file or folder of this name is passed over; null if it is not.</summary>
    public static string? ReasonFor(string name, bool isFolder) =>
        isFolder switch
        {
            false when SetPath.IsLitter(name) => "a desktop left it there",
            true when SystemFolders.Contains(name) => "it is a recycle bin or another folder of the system",
            true when name.StartsWith('.') => "it is a hidden folder",
            _ => null,
        };

    /// <summary>The outermost step of a ZIP entry's path that is passed over; null if there is none.</summary>
    public static LeftOutInput? In(string prefix, string entryPath)
    {
        var steps = entryPath.Split('/');
        for (var count = 1; count <= steps.Length; count++)
        {
            if (ReasonFor(steps[count - 1], isFolder: count < steps.Length) is { } reason)
            {
                return LeftOutInput.PassedOver(prefix + string.Join('/', steps[..count]), reason);
            }
        }

        return null;
    }
}
