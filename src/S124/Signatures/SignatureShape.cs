using System.Formats.Asn1;

namespace S124.Signatures;

/// <summary>
/// How long the two numbers of a signature are. DER drops their leading zeros (S-100 15-8.4), so each is shorter than
/// the key in one signature of 512.
/// </summary>
internal enum SignatureShape
{
    Any,
    ShortR,
    ShortS,
}

internal static class SignatureShapeExtensions
{
    /// <param name="keyBytes">The length of a number that has no leading zero.</param>
    public static bool Fits(this SignatureShape shape, byte[] der, int keyBytes)
    {
        var numbers = new AsnReader(der, AsnEncodingRules.DER).ReadSequence();
        var r = numbers.ReadIntegerBytes();
        var s = numbers.ReadIntegerBytes();
        return shape switch
        {
            SignatureShape.ShortR => r.Length < keyBytes,
            SignatureShape.ShortS => s.Length < keyBytes,
            _ => true,
        };
    }
}
