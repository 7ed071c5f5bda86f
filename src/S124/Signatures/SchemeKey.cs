using System.Security.Cryptography;

namespace S124.Signatures;

/// <summary>Makes keys of the kind that S-100 Part 15 signs with.</summary>
internal static class SchemeKey
{
    /// <summary>False where the platform's cryptography lacks the curve, as Wine's does.</summary>
    public static bool CanBeMade => Availability.Value;

    private static Lazy<bool> Availability { get; } = new(TryToCreate);

    /// <exception cref="PlatformNotSupportedException">The platform refuses. The message says what to do.</exception>
    public static ECDsa Create()
    {
        try
        {
            return ECDsa.Create(ECCurve.NamedCurves.nistP384);
        }
        catch (Exception refusal) when (refusal is CryptographicException or PlatformNotSupportedException)
        {
            throw new PlatformNotSupportedException(
                $"This platform cannot make the ECDSA key on P-384 that signing needs ({refusal.Message.Trim()}). "
                    + "Wine is such a platform. Use another, or leave out what is signed: docs/platforms.md has the tags.",
                refusal
            );
        }
    }

    private static bool TryToCreate()
    {
        try
        {
            Create().Dispose();
            return true;
        }
        catch (PlatformNotSupportedException)
        {
            return false;
        }
    }
}
