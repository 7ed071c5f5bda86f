namespace S124.ExchangeSets;

/// <summary>A file of a delivery. Its path is the one by which the sender or the user knows it.</summary>
internal sealed record SetFile(string Path, byte[] Bytes)
{
    public string Name => SetPath.Name(Path);
}
