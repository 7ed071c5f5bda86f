namespace S124.Gml;

/// <summary>An edition of S-124, or a spelling of one that is met in the field.</summary>
public enum Edition
{
    /// <summary>Edition 2.0.0 in its final schema.</summary>
    Final,

    /// <summary>
    /// Edition 2.0.0 as IHO's S-164 test data spells it: another namespace, some older names, and times in basic
    /// format.
    /// </summary>
    S164,

    /// <summary>The schema of December 2024 that preceded Edition 2.0.0.</summary>
    PreRelease,

    /// <summary>Edition 1.5.</summary>
    Edition15,

    /// <summary>Edition 1.0.0.</summary>
    Edition10,

    /// <summary>The working draft of June 2019. It has no schema, so it is encoded by that of October 2018.</summary>
    Draft,
}
