using System.Globalization;
using S124.Conformance.Receivers;
using S124.Conformance.Suite;
using S124.Model;

namespace S124.Conformance.Fuzzing.Voyages;

/// <summary>Tells a voyage in the steps that a person would write.</summary>
internal static class Narrator
{
    public static IEnumerable<Step> Tell(IReadOnlyList<Happening> happenings)
    {
        var series = happenings.Select(happening => happening switch { Issued issued => issued.Draft.Name.Series, Crossed crossed => crossed.Series, _ => null })
            .OfType<Series>().Distinct().ToList();

        // A region has to be known before the ship can leave it.
        if (happenings.Any(happening => happening is Crossed) || series.Exists(one => one != Series.Implied(one.Label)))
        {
            yield return new Step("Given", "these series:", 0, [["series", "agency", "name", "scope", "MRN"], .. series.Select(Row)]);
        }

        DateTimeOffset? now = null;
        foreach (var happening in happenings)
        {
            if (happening is not Looked || happening.At != now)
            {
                yield return new Step("When", Sentence(happening, VoyageClock.Write(happening.At)), 0);
            }

            if (happening is Looked looked)
            {
                yield return new Step("Then", looked.Claim ?? "the list is as the standard requires", 0);
            }

            now = happening.At;
        }
    }

    private static string[] Row(Series series) => [series.Label, series.Agency, series.Name, series.Scope.Name, series.HasMrn ? "yes" : "no"];

    private static string Sentence(Happening happening, string time) => happening switch
    {
        Issued { Draft: var draft } issued =>
            $"{draft.Name.Series.Label} issues {(draft.Lists is null ? "" : "bulletin ")}{Names([draft.Name], draft.Name.Series)}{Clauses(draft, issued.At)} on {time}"
            + (issued.Missed ? ", but the ship misses it" : ""),
        Received received =>
            $"the ship receives {Names(received.Names)}{(received.Together ? " in one delivery" : "")}{(received.Broken is null ? "" : $" with {received.Broken}")} on {time}",
        Crossed crossed => $"the ship {(crossed.Enters ? "enters" : "leaves")} {crossed.Series.Label} on {time}",
        _ => $"it is {time}",
    };

    private static string Clauses(Draft draft, DateTimeOffset now)
    {
        var own = draft.Name.Series;
        var others = draft.Lists?.Where(name => name != draft.Name).ToList() ?? [];
        string?[] clauses =
        [
            draft.Lists is not { Count: > 0 } ? null
                : others.Count == 0 ? "listing itself"
                : $"listing {Names(others, own)}{(others.Count < draft.Lists.Count ? " and itself" : "")}",
            draft.NoMessageOnHand ? "with no message on hand" : null,
            draft.Cancels.Count > 0 ? $"{(draft.Replaces ? "replacing" : "cancelling")} {Names(draft.Cancels, own)}" : null,
            draft.RefersTo.Count > 0 ? $"referring to {Names(draft.RefersTo, own)}" : null,
            draft.Published != now ? $"dated {VoyageClock.Write(draft.Published)}" : null,
            draft.Expires is { } date ? $"expiring on {VoyageClock.Write(date)}" : null,
            draft.Active is { DateStart: { } start, DateEnd: { } end } ? $"active from {Day(start)} to {Day(end)}" : null,
            draft.Text is null ? null : $"saying \"{draft.Text}\"",
            draft.Oddities == Oddities.None ? null : $"written with {string.Join("; ", OddityPhrases.All.Where(odd => draft.Oddities.HasFlag(odd.Value)).Select(odd => odd.Key))}",
        ];
        return string.Join(", ", clauses.OfType<string>()) is { Length: > 0 } text ? $", {text}," : "";
    }

    private static string Day(TruncatedDate date) => new DateOnly(date.Year!.Value, date.Month!.Value, date.Day!.Value).ToString("d MMMM yyyy", CultureInfo.InvariantCulture);

    /// <summary>A label holds for the numbers that follow it.</summary>
    private static string Names(IReadOnlyList<Reference> names, Series? own = null) => string.Join(
        ", ", names.Select((name, index) => name.Series == (index == 0 ? own : names[index - 1].Series) ? $"{name.Number}/{name.Year % 100:00}" : $"{name}"));
}
