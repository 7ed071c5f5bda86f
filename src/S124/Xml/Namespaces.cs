namespace S124.Xml;

/// <summary>The namespaces that every S-100 GML dataset uses (S-100 Part 10b).</summary>
internal static class Namespaces
{
    public const string Gml = "http://www.opengis.net/gml/3.2";
    public const string S100 = "http://www.iho.int/s100gml/5.0";
    public const string S100OfDraft = "http://www.iho.int/s100gml/1.0";
    public const string XLink = "http://www.w3.org/1999/xlink";
    public const string Xsi = "http://www.w3.org/2001/XMLSchema-instance";
}
