using System.Text;

namespace S124.Signatures;

/// <summary>A certificate in a catalogue is its DER form in base 64, and nothing else (S-100 Part 15, 15-8.11).</summary>
internal static class CertificateText
{
    /// <summary>Names a known mistake in a text that gives no certificate; null if there is none.</summary>
    public static string? Mistake(string text)
    {
        if (HasPemLines(text))
        {
            return "has the BEGIN and END lines of a PEM file, which have to be left out";
        }

        var decodedOnce = Encoding.ASCII.GetString(Signature.FromBase64(text));
        if (HasPemLines(decodedOnce))
        {
            return "is encoded in base 64 twice: it is a whole PEM file, encoded again";
        }

        var decodedTwice = Signature.FromBase64(decodedOnce);
        return decodedTwice.Length > 0 && Certificate.Decode(decodedTwice) is not null
            ? "is encoded in base 64 twice"
            : null;
    }

    private static bool HasPemLines(string text) => text.Contains("-----BEGIN CERTIFICATE", StringComparison.Ordinal);
}
