using System.Security.Cryptography;
using System.Text;
using S124.Model;

namespace S124.Conformance.Voyages;

/// <summary>How a dataset of the 2019 draft differs from one of Edition 2.0.0.</summary>
internal static class Draft2019Form
{
    /// <summary>
    /// The draft's schema gives a producer code three characters. The last is kept, since test agencies differ there.
    /// </summary>
    public static string Agency(string code) => code.Length > 3 ? $"{code[..2]}{code[^1]}" : code.PadRight(3, '0');

    /// <summary>
    /// A file name has at most 15 characters before its extension (11.9), and a bulletin has no part (10.1.2.1).
    /// </summary>
    public static Dataset Of(Dataset dataset)
    {
        var name = dataset.Identification.FileIdentifier;
        var digest = Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(name)))[..8];
        return dataset with
        {
            IsDraft = true,
            Identification = dataset.Identification with { FileIdentifier = $"{name[..7]}{digest}.GML" },
            Parts = dataset.Id.Type == dataset.Id.Scope.Warning ? dataset.Parts : [],
        };
    }
}
