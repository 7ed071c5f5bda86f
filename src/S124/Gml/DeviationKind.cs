namespace S124.Gml;

/// <summary>The sorts of <see cref="Deviation"/>. Later versions may add to them.</summary>
public enum DeviationKind
{
    /// <summary>The file is not in UTF-8 (PS 8.4).</summary>
    Encoding,

    /// <summary>The file is of the 2019 draft, or of Edition 1.0.0 or 1.5.</summary>
    OlderEdition,

    /// <summary>The file is of Edition 2.0.0 in another namespace than the final schema's.</summary>
    Namespace,

    /// <summary>The header is absent or incomplete, or names another product or edition than the content.</summary>
    Header,

    /// <summary>An element has the name that it had before the final schema.</summary>
    OldName,

    /// <summary>Content for which the 2.0.0 model has no place was left out.</summary>
    LeftOut,

    /// <summary>A mandatory value is absent or empty.</summary>
    MissingValue,

    /// <summary>A value is not of its type.</summary>
    BadValue,

    /// <summary>A time has no zone, and is taken as UTC.</summary>
    TimeWithoutZone,

    /// <summary>A date or time is in ISO 8601's basic format and not in XML's (PS 5.4.1).</summary>
    BasicFormatTime,

    /// <summary>A time has an offset from UTC (PS 6.2.2).</summary>
    TimeNotUtc,

    /// <summary>A listed value has a label and no code.</summary>
    MissingCode,

    /// <summary>A listed value's code and label disagree.</summary>
    CodeAndLabelDisagree,

    /// <summary>A link does not lead to an object of the right type in the file.</summary>
    BrokenLink,

    /// <summary>A <c>geometry</c> has no content.</summary>
    EmptyGeometry,

    /// <summary>A geometry cannot be built, and is left out.</summary>
    BadGeometry,

    /// <summary>The reference system is not two-dimensional EPSG 4326 (PS 6.2).</summary>
    ReferenceSystem,

    /// <summary>Positions give the longitude first (PS 6.2).</summary>
    AxisOrder,
}
