namespace S124.Checks.Structure;

/// <summary>The rows of S-158:100 that are about data of another kind than GML vectors.</summary>
internal sealed class OtherEncodings : IChecks
{
    public static readonly NotApplicable Grids = new(
        "Part 8 is about imagery and grids, and S-124 is a vector product.",
        "100_0047..100_0050"
    );

    public static readonly NotApplicable Iso8211 = new(
        "Part 10a is the ISO 8211 encoding, and S-124 uses GML.",
        "100_0051..100_0058",
        "100_0060..100_0162"
    );

    public static readonly NotApplicable Hdf5 = new(
        "Part 10c is the HDF5 encoding, and S-124 uses GML.",
        "100_0186..100_0251"
    );
}
