namespace S124.ExchangeSets;

/// <summary>Counts what one set or ZIP file takes, and refuses it once it passes a limit.</summary>
internal sealed class SizeLimit(string source)
{
    public const int MostFiles = 20_000;
    public const int MostCertificates = 100;
    public const long MostBytes = 256L << 20;

    private int files;
    private long bytes;

    public void Count(long count, long most, string what)
    {
        if (count > most)
        {
            throw new InvalidDataException(
                $"{source}: it holds more than {most:N0} {what}, the limit for one exchange set or ZIP file."
            );
        }
    }

    public void Take(long length)
    {
        Count(++files, MostFiles, "files");
        if (length is < 0 or > MostBytes || (bytes += length) > MostBytes)
        {
            throw new InvalidDataException(
                $"{source}: its files come to more than {MostBytes >> 20} MB, "
                    + "the limit for one exchange set or ZIP file."
            );
        }
    }
}
