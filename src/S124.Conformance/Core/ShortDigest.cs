using System.Security.Cryptography;
using System.Text;

namespace S124.Conformance.Core;

/// <summary>The first 16 hexadecimal digits of a SHA-256, by which results tell that a text has changed.</summary>
internal static class ShortDigest
{
    public static string OfLines(IEnumerable<string> lines)
    {
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', lines)));
        return Convert.ToHexStringLower(hash)[..16];
    }
}
