using S124.Adapters.Protocol;
using S124.Conformance.Gherkin;
using S124.Conformance.Packs.Scripts;
using S124.Conformance.Voyages;
using S124.Model;

namespace S124.Conformance.Packs.Planning;

/// <summary>How far a scenario can share a store, as found from what it sends and asks.</summary>
internal static class Sharing
{
    /// <summary>The fields of a <c>display</c> request that concern only the warnings that they name.</summary>
    private static readonly string[] ControlsOfOneWarning = ["viewed", "classified"];

    /// <summary>Why the scenario needs a store of its own, or null if it does not.</summary>
    public static string? ReasonToRunAlone(Script script, Load capacity)
    {
        var deliveries = script.Deliveries.ToList();
        (bool Applies, string Reason)[] reasons =
        [
            (!script.IsWhole, "another operation"),
            (script.Scenario.Tags.Contains(KnownTags.Slow), "a wait in which nothing may arrive"),
            (deliveries.Exists(facts => facts.HasOtherFiles), "files that are not warnings"),
            (!deliveries.Exists(BringsWarning), "an empty store"),
            (script.OnlyWarns || !Load.Of(deliveries).IsWithin(capacity), "a full store"),
            (script.Questions.Any(question => question.Content.ContainsKey("pick")), "a pick report"),
        ];
        return reasons.Where(reason => reason.Applies).Select(reason => reason.Reason).FirstOrDefault();
    }

    /// <summary>Whether a tag before each name would change what the scenario tests, or cannot be put there.</summary>
    /// <example>"BREST" ends "WEST BREST", but "QAB BREST" does not end "QAB WEST BREST".</example>
    public static bool KeepsNames(Script script)
    {
        var ids = script.Deliveries.SelectMany(facts => facts.Ids).ToList();
        var names = ids.Select(id => id.Series).Distinct().ToList();
        var isAboutNames = script.ChosenNames.Any(chosen =>
            !IsPlain(chosen) || names.Exists(name => EndAlike(name, chosen))
        );
        var weatherNumbers = script.Deliveries.SelectMany(facts => facts.WeatherNumbers);
        var parcels = script.Deliveries.SelectMany(facts => facts.Packed.Parcels);
        var filtersBySeries = Displays(script).Any(question => question.Content["criteria"]?["series"] is not null);
        return isAboutNames
            || filtersBySeries
            || weatherNumbers.Any(number => !char.IsAsciiLetter(number.FirstOrDefault()))
            || !ids.TrueForAll(Alias.CanRename)
            || parcels.Any(sent => sent.Message.Original is not null || WouldGrowTooLarge(sent));
    }

    /// <summary>Whether the scenario sets something that acts on the whole display, such as a filter.</summary>
    public static bool SetsControls(Script script) =>
        Displays(script).Any(question => question.Content.Any(field => !ControlsOfOneWarning.Contains(field.Key)));

    /// <summary>Whether a reply may depend on the minute in which a warning arrived.</summary>
    public static bool AsksTimeOfReceipt(Script script)
    {
        // A warning is new for 24 hours (PS 11.1.1).
        var newUntil = script.Deliveries.Min(facts => facts.DeliveredAt).AddHours(24);
        return Displays(script)
            .Any(question =>
                question.At >= newUntil
                || question.Content.ContainsKey("sort")
                || question.Content.ContainsKey("reportSince")
            );
    }

    private static IEnumerable<Question> Displays(Script script) =>
        script.Questions.Where(question => question.Operation == DisplayOperation.Instance);

    private static bool IsPlain(string name) => name.All(sign => char.IsAsciiLetter(sign) || sign is ' ' or '-');

    private static bool EndAlike(string one, string other) =>
        one != other
        && (one.EndsWith(other, StringComparison.Ordinal) || other.EndsWith(one, StringComparison.Ordinal));

    private static bool BringsWarning(DeliveryFacts facts) =>
        facts.WeatherNumbers.Count > 0 || facts.Packed.Parcels.Any(sent => sent.Message.IsWarning);

    private static bool WouldGrowTooLarge(SentMessage sent)
    {
        var names = sent.Sent.References.Sum(references => references.Warnings.Count) + 2;
        var room = Figures.Standard.MostCertainBytes - sent.File.Bytes.Length;
        return room >= 0 && room < names * Alias.MostBytesAdded;
    }
}
