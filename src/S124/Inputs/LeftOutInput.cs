using S124.ExchangeSets;

namespace S124.Inputs;

/// <summary>A file or folder that was given to a command and is not used.</summary>
/// <param name="Message">Names the file or folder, and says why it is not used.</param>
internal sealed record LeftOutInput(string Path, LeftOutKind Kind, string Message)
{
    /// <summary>Whether it is a symbolic link, which no exchange set may hold.</summary>
    public bool IsLink { get; init; }

    /// <summary>Whether something was lost that the user most likely meant to be read.</summary>
    public bool IsFault => Kind != LeftOutKind.PassedOver;

    /// <summary>What a command prints about it.</summary>
    public string Line => (IsFault ? Message : $"note: {Message}").Replace('\n', ' ');

    /// <param name="reason">Completes the words "passed over, since".</param>
    public static LeftOutInput PassedOver(string path, string reason) =>
        new(path, LeftOutKind.PassedOver, $"{path}: passed over, since {reason}.");

    public static LeftOutInput Unreadable(string path, string reason) =>
        new(path, LeftOutKind.Unreadable, $"{path} cannot be read: {reason}");

    /// <summary>A file in a folder or a ZIP file whose name is not that of a dataset.</summary>
    public static LeftOutInput ByName(string path) =>
        SetPath.Name(path).StartsWith('.')
            ? PassedOver(path, "it is hidden")
            : PassedOver(path, "its name does not end in .gml, .xml or .zip");

    /// <summary>Says why a set or a ZIP file could not be opened.</summary>
    public static LeftOutInput Of(string path, Exception failure) =>
        failure is InvalidDataException
            ? new(path, LeftOutKind.Refused, failure.Message)
            : Unreadable(path, failure.Message);

    /// <summary>Whether a failure is the fault of an input, and not of the program.</summary>
    public static bool Explains(Exception failure) =>
        failure is InvalidDataException or IOException or UnauthorizedAccessException;
}

internal enum LeftOutKind
{
    /// <summary>It is not the kind of thing that the command reads, such as a picture or a recycle bin.</summary>
    PassedOver,

    /// <summary>It is a set or a ZIP file that is damaged, passes a limit or leads outside itself.</summary>
    Refused,

    /// <summary>The system does not give its content, so nothing is known about it.</summary>
    Unreadable,

    /// <summary>The user named a path at which there is nothing.</summary>
    Absent,
}
