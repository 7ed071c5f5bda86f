using S124.ExchangeSets;
using S124.Signatures;

namespace S124.Conformance.Roles.Services;

/// <summary>What the data of a reply holds: a dataset, or a ZIP file of datasets or exchange sets.</summary>
internal static class PayloadFiles
{
    private const string Source = "a ZIP file";

    /// <exception cref="ServiceException">The ZIP file is damaged.</exception>
    public static List<byte[]> Datasets(byte[] data)
    {
        if (!Zip.Is(data))
        {
            return [data];
        }

        var files = Unzip(data);
        if (files is [var only])
        {
            return [only.Bytes];
        }

        return
        [
            .. files
                .Where(file => SetPath.MayBeDataset(file.Path) && !InputSets.Marks(file.Path))
                .Select(file => file.Bytes),
        ];
    }

    /// <exception cref="ServiceException">The ZIP file is damaged.</exception>
    public static IReadOnlyList<ExchangeSet> Sets(byte[] data) => Zip.Is(data) ? InputSets.Of(Unzip(data)).Sets : [];

    /// <summary>
    /// Why a ship would refuse the set whatever root it trusts, or null. The signer of a set need not be the service.
    /// </summary>
    public static string? FlawOf(ExchangeSet set)
    {
        var catalogue = set.AuthenticateCatalogue(trust: null);
        if (IsBroken(catalogue))
        {
            return $"its catalogue is {catalogue.Explanation}";
        }

        return set
            .Entries.Where(entry => set.FileOf(entry) is not null)
            .Select(entry => (entry.Name, Authentication: set.Authenticate(entry, trust: null)))
            .Where(file => IsBroken(file.Authentication))
            .Select(file => $"{file.Name} is {file.Authentication.Explanation}")
            .FirstOrDefault();
    }

    public static bool IsS128Catalogue(byte[] file)
    {
        var start = file.AsSpan(0, Math.Min(file.Length, 2000));
        return start.IndexOf("iho.int/S128"u8) >= 0;
    }

    private static bool IsBroken(Authentication authentication) =>
        authentication.Status is Authenticity.Unsigned or Authenticity.Altered;

    private static IReadOnlyList<SetFile> Unzip(byte[] data)
    {
        try
        {
            return Zip.Read(data, Source);
        }
        catch (InvalidDataException damaged)
        {
            throw new ServiceException(damaged.Message);
        }
    }
}
