using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;

namespace S124.Signatures;

/// <summary>
/// The certificates that the user trusts. The machine's own roots play no part, and nothing is fetched.
/// </summary>
internal sealed class TrustStore(IReadOnlyList<Certificate> anchors)
{
    private const int LargestFile = 1 << 20;
    private const int MostRemembered = 256;

    // Dates are judged by the caller, at the time of issue. A chain may end at any trusted certificate, self-signed or
    // not.
    private const X509ChainStatusFlags Harmless =
        X509ChainStatusFlags.NotTimeValid
        | X509ChainStatusFlags.NotTimeNested
        | X509ChainStatusFlags.PartialChain
        | X509ChainStatusFlags.UntrustedRoot
        | X509ChainStatusFlags.RevocationStatusUnknown
        | X509ChainStatusFlags.OfflineRevocation;

    private static readonly ConcurrentDictionary<string, List<List<Certificate>>> Paths = new(StringComparer.Ordinal);

    public IReadOnlyList<Certificate> Anchors => anchors;

    public string Pem => string.Concat(anchors.Select(anchor => anchor.Pem));

    /// <exception cref="InvalidDataException">A text holds no certificate, or a damaged one.</exception>
    public static TrustStore FromPem(params IEnumerable<string> texts) =>
        new([.. texts.SelectMany(text => Parse(text, "A trusted root"))]);

    /// <summary>Reads files that each hold one certificate in DER form, or any number in PEM form.</summary>
    /// <exception cref="InvalidDataException">A file cannot be read, or holds no certificate.</exception>
    public static TrustStore Load(params IEnumerable<string> paths) => new([.. paths.SelectMany(Read)]);

    /// <summary>
    /// The certificates from this one up to a trusted one, whatever their dates; null if there is no such path.
    /// </summary>
    /// <param name="at">
    /// Where there are several paths, as under a root and its renewal, one that was valid at this time is preferred.
    /// </param>
    public IReadOnlyList<Certificate>? PathOf(
        Certificate leaf,
        IReadOnlyList<Certificate> intermediates,
        DateTimeOffset? at = null
    )
    {
        if (Paths.Count >= MostRemembered)
        {
            Paths.Clear();
        }

        var cacheKey = CacheKey(leaf, intermediates);
        var paths = Paths.GetOrAdd(cacheKey, _ => Build(leaf, intermediates));
        return paths.MinBy(path => path.Count(link => at is { } time && !link.IsValidAt(time)));
    }

    private string CacheKey(Certificate leaf, IReadOnlyList<Certificate> intermediates)
    {
        var intermediatesText = string.Join(',', intermediates.Select(each => each.Base64));
        var anchorsText = string.Join(',', anchors.Select(each => each.Base64));
        var text = $"{leaf.Base64} {intermediatesText} {anchorsText}";
        return Convert.ToHexString(SHA256.HashData(Encoding.ASCII.GetBytes(text)));
    }

    /// <summary>Each anchor is tried alone, because a renewed root has the name of the one before it.</summary>
    private List<List<Certificate>> Build(Certificate leaf, IReadOnlyList<Certificate> intermediates) =>
        [
            .. anchors
                .OrderByDescending(anchor => anchor.NotAfter)
                .Select(anchor => PathTo(anchor, leaf, intermediates))
                .OfType<List<Certificate>>(),
        ];

    private static List<Certificate>? PathTo(
        Certificate anchor,
        Certificate leaf,
        IReadOnlyList<Certificate> intermediates
    )
    {
        using var chain = new X509Chain();
        chain.ChainPolicy.TrustMode = X509ChainTrustMode.CustomRootTrust;
        chain.ChainPolicy.RevocationMode = X509RevocationMode.NoCheck;
        chain.ChainPolicy.DisableCertificateDownloads = true;
        chain.ChainPolicy.CustomTrustStore.Add(anchor.X509);
        chain.ChainPolicy.ExtraStore.AddRange(intermediates.Prepend(anchor).Select(each => each.X509).ToArray());
        try
        {
            chain.Build(leaf.X509);
        }
        catch (CryptographicException)
        {
            return null;
        }

        var path = new List<Certificate>();
        foreach (var element in chain.ChainElements)
        {
            if (
                element.ChainElementStatus.Any(status => (status.Status & ~Harmless) != 0)
                || Certificate.Decode(element.Certificate.RawData) is not { } link
            )
            {
                return null;
            }

            path.Add(link);
            if (link.Base64 == anchor.Base64)
            {
                return path;
            }
        }

        return null;
    }

    private static List<Certificate> Read(string path)
    {
        try
        {
            if (!File.Exists(path))
            {
                throw new InvalidDataException($"{path}: there is no such file.");
            }

            if (new FileInfo(path).Length > LargestFile)
            {
                throw new InvalidDataException($"{path}: it is over 1 MB, too large for a file of certificates.");
            }

            var text = File.ReadAllText(path);
            var isPem = text.Contains("-----BEGIN", StringComparison.Ordinal);
            if (!isPem && Certificate.Decode(File.ReadAllBytes(path)) is { } der)
            {
                return [der];
            }

            return Parse(text, path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InvalidDataException($"{path}: {error.Message}", error);
        }
    }

    private static List<Certificate> Parse(string text, string source)
    {
        const string Begin = "-----BEGIN CERTIFICATE-----";
        var found = new List<Certificate>();
        foreach (var block in text.Split(Begin).Skip(1))
        {
            var der = Signature.FromBase64(block.Split("-----")[0]);
            var certificate = Certificate.Decode(der)
                ?? throw new InvalidDataException($"{source}: certificate {found.Count + 1} is damaged.");
            found.Add(certificate);
        }
        return found.Count > 0
            ? found
            : throw new InvalidDataException(
                $"{source}: it holds no X.509 certificate, in PEM form ({Begin}) or DER form."
            );
    }
}
