using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;

namespace S124.Signatures;

/// <summary>The certificates that the user trusts. The machine's own roots play no part, and nothing is fetched.</summary>
internal sealed class TrustStore(IReadOnlyList<Certificate> anchors)
{
    private const int LargestFile = 1 << 20;
    private const int MostRemembered = 256;

    // Dates are judged by the caller, at the time of issue. A chain may end at any trusted certificate, self-signed or not.
    private const X509ChainStatusFlags Harmless =
        X509ChainStatusFlags.NotTimeValid
        | X509ChainStatusFlags.NotTimeNested
        | X509ChainStatusFlags.PartialChain
        | X509ChainStatusFlags.UntrustedRoot
        | X509ChainStatusFlags.RevocationStatusUnknown
        | X509ChainStatusFlags.OfflineRevocation;

    private static readonly ConcurrentDictionary<string, List<List<Certificate>>> Paths = new(StringComparer.Ordinal);

    public string Pem => string.Concat(anchors.Select(anchor => anchor.Pem));

    /// <exception cref="InvalidDataException">A text holds no certificate, or a damaged one.</exception>
    public static TrustStore FromPem(params IEnumerable<string> texts) =>
        new([.. texts.SelectMany(text => Parse(text, "A trusted root"))]);

    /// <summary>Reads files that each hold one certificate in DER form, or any number in PEM form.</summary>
    /// <exception cref="InvalidDataException">A file cannot be read, or holds no certificate.</exception>
    public static TrustStore Load(params IEnumerable<string> paths) => new([.. paths.SelectMany(Read)]);

    /// <summary>The certificates from this one up to a trusted one, whatever their dates; null if there is no such path.</summary>
    /// <param name="at">Where there are several paths, as under a root and its renewal, one that was valid at this time is preferred.</param>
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

        var question =
            $"{leaf.Base64} {string.Join(',', intermediates.Select(each => each.Base64))} {string.Join(',', anchors.Select(each => each.Base64))}";
        var paths = Paths.GetOrAdd(Convert.ToHexString(SHA256.HashData(Encoding.ASCII.GetBytes(question))), _ =>
            Build(leaf, intermediates)
        );
        return paths.MinBy(path => path.Count(link => at is { } time && !link.IsValidAt(time)));
    }

    private List<List<Certificate>> Build(Certificate leaf, IReadOnlyList<Certificate> intermediates)
    {
        // Each anchor is tried alone, because a renewed root has the name of the one before it.
        return [.. anchors.OrderByDescending(anchor => anchor.NotAfter).Select(To).OfType<List<Certificate>>()];

        List<Certificate>? To(Certificate anchor)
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
    }

    private static List<Certificate> Read(string path)
    {
        try
        {
            if (!File.Exists(path) || new FileInfo(path).Length > LargestFile)
            {
                throw new InvalidDataException(
                    $"{path}: {(File.Exists(path) ? "it is over 1 MB, too large for a file of certificates" : "there is no such file")}."
                );
            }

            var text = File.ReadAllText(path);
            return
                !text.Contains("-----BEGIN", StringComparison.Ordinal)
                && Certificate.Decode(File.ReadAllBytes(path)) is { } der
                ? [der]
                : Parse(text, path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InvalidDataException($"{path}: {error.Message}", error);
        }
    }

    private static List<Certificate> Parse(string text, string source)
    {
        const string Begin = "-----BEGIN CERTIFICATE-----";
        List<Certificate> found =
        [
            .. text.Split(Begin)
                .Skip(1)
                .Select(
                    (block, index) =>
                        Certificate.Decode(Signature.FromBase64(block.Split("-----")[0]))
                        ?? throw new InvalidDataException($"{source}: certificate {index + 1} is damaged.")
                ),
        ];
        return found.Count > 0
            ? found
            : throw new InvalidDataException(
                $"{source}: it holds no X.509 certificate, in PEM form ({Begin}) or DER form."
            );
    }
}
