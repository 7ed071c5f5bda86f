namespace S124.Results.Requirements;

/// <summary>One thing that the PS requires, how the suite tests it, and what was answered where it cannot.</summary>
/// <param name="Id">Stable across editions, and never reused.</param>
/// <param name="Role">Whom it binds: a role of the suite, or <c>iho</c>.</param>
/// <param name="Summary">What is required, in our words.</param>
/// <param name="Rules">The rules of the assertions that test it.</param>
/// <param name="Checks">The validator's checks that test it.</param>
/// <param name="Word">
/// "must", "shall" or "should" as the clause has it. Null where the clause requires it in other words.
/// </param>
/// <param name="Manual">Why no program can test it. It is then on the checklist.</param>
/// <param name="Note">The evidence or the reason given with the answer.</param>
/// <param name="Attests">
/// For an item that is asked only of a receiver without <c>clock</c>: the rules whose skips a "yes" stands in for.
/// </param>
/// <param name="Profiles">The profiles in which it is asked, where its role does not decide that.</param>
internal sealed record RequirementEntry(
    string Id,
    string Clause,
    Level Level,
    string Role,
    string Summary,
    IReadOnlyList<string> Rules,
    IReadOnlyList<string> Checks,
    string? Word = null,
    string? Manual = null,
    Answer? Answer = null,
    string? Note = null,
    IReadOnlyList<string>? Attests = null,
    IReadOnlyList<string>? Profiles = null
)
{
    /// <summary>
    /// Whether this is on a profile's checklist. A receiver's items belong to <c>ecdis</c> unless they name
    /// their profiles, since with a clock a program can test all of <c>lifecycle</c>.
    /// </summary>
    public bool IsAskedIn(string profile) =>
        Manual is not null
        && Role switch
        {
            _ when Profiles is not null => Profiles.Contains(profile),
            _ when IsOfS98() => profile == "s98",
            "receiver" => profile == "ecdis",
            "service" => profile.StartsWith("service-", StringComparison.Ordinal),
            _ => profile == Role,
        };

    /// <summary>Whether S-98 asks it, so that it bears on no verdict of the PS.</summary>
    public bool IsOfS98() => Clause.StartsWith("S-98 ", StringComparison.Ordinal);

    /// <summary>Whether the answer to this item stands in for an assertion that was skipped.</summary>
    public bool StandsInFor(Assertion skipped) =>
        Answer == Requirements.Answer.Yes && skipped.Capability == "clock" && Attests?.Contains(skipped.Rule) == true;
}

/// <summary>What an implementer says of a manual item.</summary>
internal enum Answer
{
    Yes,
    No,

    /// <summary>Its condition never arises. The note says why.</summary>
    NotApplicable,
}
