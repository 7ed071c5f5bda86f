using S124.Results;

namespace S124.Workflows.Auditing;

/// <summary>What a ship would get wrong, and what the issuer should do about it. Each is a whole sentence.</summary>
internal sealed record ShipEffect(Harm Harm, string Text, string Mend)
{
    /// <summary>The ship lacks a live warning, at some time or at its true place.</summary>
    public static ShipEffect Hides(string text, string mend) => new(Harm.LiveWarningHidden, text, mend);

    /// <summary>The ship takes a dead warning for a live one.</summary>
    public static ShipEffect Keeps(string text, string mend) => new(Harm.DeadWarningShown, text, mend);
}
