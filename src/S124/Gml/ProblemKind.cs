namespace S124.Gml;

/// <summary>The sorts of <see cref="ReadProblem"/>.</summary>
public enum ProblemKind
{
    /// <summary>The file is empty, binary, cut short or malformed, has a DTD, or is past a limit.</summary>
    NotXml,

    /// <summary>The file is XML, but no S-100 dataset.</summary>
    NotADataset,

    /// <summary>The file is a dataset of another S-100 product.</summary>
    OtherProduct,

    /// <summary>The file is S-124 of an edition that is not read.</summary>
    UnknownEdition,

    /// <summary>
    /// The file does not say which warning it is or when it was issued, or a bulletin's list cannot be read.
    /// </summary>
    Incomplete,
}
