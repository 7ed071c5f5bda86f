namespace S124.Gml;

/// <summary>How a date or time was written.</summary>
[Flags]
internal enum TimeForm
{
    Xml = 0,
    Basic = 1,
    NoZone = 2,
    Offset = 4,
}
