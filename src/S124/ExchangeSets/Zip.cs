using System.IO.Compression;

namespace S124.ExchangeSets;

/// <summary>ZIP files, read and written in memory, so that no entry ever becomes a path on the disk.</summary>
internal static class Zip
{
    private const int FileTypeBits = 0xF000;
    private const int SymbolicLink = 0xA000;

    private static readonly uint[] CrcTable =
    [
        .. Enumerable
            .Range(0, 256)
            .Select(value =>
                Enumerable.Range(0, 8).Aggregate((uint)value, (crc, _) => (crc >> 1) ^ ((crc & 1) * 0xEDB88320))
            ),
    ];

    public static bool Is(ReadOnlySpan<byte> bytes) =>
        bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..];

    /// <exception cref="InvalidDataException">
    /// It is damaged, passes a limit, or has an entry that leads outside it.
    /// </exception>
    public static IReadOnlyList<SetFile> Read(byte[] bytes, string source, SizeLimit? limit = null)
    {
        // The runtime builds the whole directory at once, so its records are counted first.
        limit ??= new SizeLimit(source);
        limit.Count(bytes.AsSpan().Count("PK\u0001\u0002"u8), SizeLimit.MostFiles, "files");
        using var archive = Guard(source, () => new ZipArchive(new MemoryStream(bytes), ZipArchiveMode.Read));
        var entries = new Dictionary<string, ZipArchiveEntry>(StringComparer.Ordinal);

        // All sizes are summed before anything is expanded, and no entry is read past the size that it states.
        foreach (var entry in Guard(source, () => archive.Entries))
        {
            limit.Take(entry.Length);
            if (SetPath.Name(entry.FullName).Length == 0)
            {
                continue;
            }

            var path = SetPath.Confine(entry.FullName);
            var fault = entry switch
            {
                _ when path is null && HasOnlyStrayColon(entry.FullName) =>
                    "has a colon in its name, which Windows does not allow",
                _ when path is null && entry.FullName.Contains('\0', StringComparison.Ordinal) =>
                    "has a NUL character in its name",
                _ when path is null => "leads outside the archive",
                _ when IsSymbolicLink(entry) => "is a symbolic link",
                { IsEncrypted: true } => "is encrypted",
                _ when entries.ContainsKey(path) => "appears twice",
                _ => null,
            };
            if (fault is not null)
            {
                throw new InvalidDataException($"{source}: the entry '{entry.FullName}' {fault}.");
            }

            entries.Add(path!, entry);
        }

        return
        [
            .. entries.Select(pair => new SetFile(pair.Key, Guard($"{source}/{pair.Key}", () => Expand(pair.Value)))),
        ];
    }

    /// <summary>Packs with DEFLATE (S-100 Part 15, 15-5.2). The same files always give the same bytes.</summary>
    public static byte[] Write(IEnumerable<SetFile> files)
    {
        using var stream = new MemoryStream();
        using (var archive = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var file in files)
            {
                var entry = archive.CreateEntry(
                    SetPath.Confine(file.Path)
                        ?? throw new InvalidDataException($"'{file.Path}' leads outside the set.")
                );
                entry.LastWriteTime = new DateTimeOffset(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
                using var content = entry.Open();
                content.Write(file.Bytes);
            }
        }

        return stream.ToArray();
    }

    /// <summary>A colon as in <c>2027-03-02T09:30/</c>, and not that of a drive such as <c>C:</c>.</summary>
    private static bool HasOnlyStrayColon(string name) =>
        name is not [_, ':', ..] && SetPath.Confine(name.Replace(':', '_')) is not null;

    private static bool IsSymbolicLink(ZipArchiveEntry entry) =>
        ((entry.ExternalAttributes >> 16) & FileTypeBits) == SymbolicLink;

    private static byte[] Expand(ZipArchiveEntry entry)
    {
        var bytes = new byte[entry.Length];
        using var content = entry.Open();
        content.ReadExactly(bytes);

        // The runtime does not compare the checksum, and a bare dataset has no signature to show damage.
        var crc = uint.MaxValue;
        foreach (var value in bytes)
        {
            crc = CrcTable[(byte)(crc ^ value)] ^ (crc >> 8);
        }

        return ~crc == entry.Crc32 ? bytes : throw new InvalidDataException("The entry does not match its checksum.");
    }

    private static T Guard<T>(string source, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error)
            when (error is InvalidDataException or IOException or NotSupportedException or ArgumentException)
        {
            throw new InvalidDataException($"{source}: the ZIP file is damaged or cut short. {error.Message}", error);
        }
    }
}
