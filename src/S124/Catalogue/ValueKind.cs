namespace S124.Catalogue;

/// <summary>
/// The kinds of attribute value (S-100 Part 5), and <see cref="Complex"/> for an attribute made of others.
/// </summary>
internal enum ValueKind
{
    Complex,
    Boolean,
    Enumeration,
    Integer,
    Real,
    Text,
    Date,
    Time,
    DateTime,
    Uri,
    Url,
    Urn,
    CodeList,
    TruncatedDate,
}
