namespace S124.Model;

/// <summary>The reach of a series (PS 1.4.2), numbered as the <see cref="WarningType"/> of its warnings.</summary>
public enum Scope
{
    /// <summary>Inshore waters, such as those of a port.</summary>
    Local = 1,

    /// <summary>The coastal waters of a national coordinator.</summary>
    Coastal = 2,

    /// <summary>A part of a NAVAREA that has its own coordinator.</summary>
    SubArea = 3,

    /// <summary>One of the sea areas of the worldwide service.</summary>
    Navarea = 4,
}
