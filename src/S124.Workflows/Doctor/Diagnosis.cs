namespace S124.Workflows.Doctor;

internal enum Health
{
    Good,

    /// <summary>Worth knowing, though a run can be made.</summary>
    Note,

    /// <summary>The adapter breaks the protocol.</summary>
    Problem,
}

/// <summary>One thing that the doctor saw.</summary>
/// <param name="Advice">What to change.</param>
/// <param name="Reply">What the adapter sent.</param>
/// <param name="Log">What it wrote to its stderr meanwhile.</param>
internal sealed record Diagnosis(Health Health, string What, string Advice = "", string Reply = "", string Log = "");
