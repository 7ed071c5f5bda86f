using System.Text.RegularExpressions;
using S124.Results;

namespace S124.Conformance.Core.Questions;

/// <summary>One way to read an open question.</summary>
/// <param name="Text">What the reading says, followed by its risk as the table writes it.</param>
/// <param name="Risk">Null where the reading is harmless.</param>
internal sealed partial record Reading(string Name, string Text, ReadingRisk? Risk)
{
    /// <summary>The text without its risk.</summary>
    public string Meaning => RiskPattern().Replace(Text, "").Trim();

    /// <summary>The standard allows the reading, and an implementation that takes it is warned.</summary>
    public bool Warned => Risk is { Outcome: Outcome.Warned };

    /// <summary>An implementation that takes the reading fails, unless the run decides for the reading.</summary>
    public bool Fails => Risk is { Outcome: Outcome.Failed };

    /// <summary>Reads <c>name: text</c>, where the text may end in a risk.</summary>
    /// <example><c>reject: it is invalid (warned, hides a live warning: The ship never sees it.)</c></example>
    public static Reading Parse(string cell)
    {
        var parts = cell.Split(": ", 2);
        var match = RiskPattern().Match(parts[1]);
        return new Reading(parts[0], parts[1], match.Success ? RiskOf(match.Groups) : null);
    }

    private static ReadingRisk RiskOf(GroupCollection groups)
    {
        var outcome = groups["outcome"].Value == "fails" ? Outcome.Failed : Outcome.Warned;
        var harm = groups["harm"].Value switch
        {
            "hides a live warning" => Harm.LiveWarningHidden,
            "keeps a dead warning" => Harm.DeadWarningShown,
            _ => Harm.Other,
        };
        var circumstance = groups["circumstance"].Success ? groups["circumstance"].Value : null;
        return new ReadingRisk(outcome, harm, groups["how"].Value, circumstance);
    }

    [GeneratedRegex(
        @"\((?<outcome>warned|fails)(?: (?<circumstance>[a-z ]+))?"
            + @"(?:, (?<harm>hides a live warning|keeps a dead warning))?: (?<how>.+)\)$"
    )]
    private static partial Regex RiskPattern();
}

/// <summary>What a reading can do to a ship.</summary>
/// <param name="Outcome">Warned or failed.</param>
/// <param name="How">A sentence that says how the harm comes about.</param>
/// <param name="Circumstance">Given where the reading is harmless in any other circumstance.</param>
internal sealed record ReadingRisk(Outcome Outcome, Harm Harm, string How, string? Circumstance)
{
    public const string AcrossAgencies = "across agencies";
    public const string WithinAnAgency = "within an agency";

    public bool AppliesIn(string? circumstance) => Circumstance is null || Circumstance == circumstance;
}
