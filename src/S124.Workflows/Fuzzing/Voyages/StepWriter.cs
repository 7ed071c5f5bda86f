using System.Globalization;
using S124.Conformance.Gherkin;
using S124.Conformance.Voyages;
using S124.Model;
using S124.Workflows.Fuzzing.Stories;

namespace S124.Workflows.Fuzzing.Voyages;

/// <summary>Writes down what happens, in the steps that a person would write.</summary>
internal sealed class StepWriter
{
    /// <summary>The keyword of a step that is judged.</summary>
    public const string Claim = "Then";

    private DateTimeOffset? now;

    public List<Step> Steps { get; } = [];

    /// <summary>A header and its rows. A column that no row fills is left out.</summary>
    public static IReadOnlyList<IReadOnlyList<string>> Table<T>(
        IReadOnlyList<T> rows,
        params (string Header, Func<T, string?> Cell)[] columns
    )
    {
        var filled = columns
            .Select(column => (string[])[column.Header, .. rows.Select(row => column.Cell(row) ?? "")])
            .Where(cells => cells.Skip(1).Any(cell => cell.Length > 0))
            .ToList();
        return [.. Enumerable.Range(0, rows.Count + 1).Select(row => filled.ConvertAll(cells => cells[row]))];
    }

    /// <summary>Declares the series, where their labels do not say all. A region also has to be known before the ship can leave it.</summary>
    public void Declare(IReadOnlyList<VoyageEvent> happenings)
    {
        var series = happenings
            .Select(happening =>
                happening switch
                {
                    Issued issued => issued.Name.Series,
                    Crossed crossed => crossed.Series,
                    _ => null,
                }
            )
            .OfType<Series>()
            .Distinct()
            .ToList();
        if (happenings.Any(happening => happening is Crossed) || series.Exists(one => one != Series.Implied(one.Label)))
        {
            var table = Table(
                series,
                ("series", one => one.Label),
                ("agency", one => one.Agency),
                ("name", one => one.Name),
                ("scope", one => one.Scope.Name),
                ("MRN", one => one.HasMrn ? "yes" : "no")
            );
            Steps.Add(new Step("Given", "these series:", 0, table));
        }
    }

    public void Tell(VoyageEvent happening)
    {
        if (happening is Looked looked)
        {
            Wait(looked.At);
            State(looked.Claim);
        }
        else
        {
            Tell(
                happening.At,
                time => Sentence(happening, time),
                happening is Issued { Parts: { Count: > 0 } parts } ? StoryPart.Table(parts) : null
            );
        }
    }

    /// <summary>A step that moves the clock. Its sentence is given the time in words.</summary>
    public void Tell(
        DateTimeOffset at,
        Func<string, string> sentence,
        IReadOnlyList<IReadOnlyList<string>>? table = null
    )
    {
        now = at;
        Steps.Add(new Step("When", sentence(VoyageClock.Write(at)), 0, table));
    }

    /// <summary>A step that takes no time.</summary>
    public void Tell(string sentence) => Steps.Add(new Step("When", sentence, 0));

    public void Wait(DateTimeOffset until)
    {
        if (until != now)
        {
            Tell(until, time => $"it is {time}");
        }
    }

    /// <summary>States a claim, if there is one.</summary>
    public void State(string? claim, IReadOnlyList<IReadOnlyList<string>>? table = null)
    {
        if (claim is not null)
        {
            Steps.Add(new Step(Claim, claim, 0, table));
        }
    }

    /// <summary>States a claim about some messages, if there are any.</summary>
    public void State(IEnumerable<WarningName> names, Func<NameList, string> claim) =>
        State(names.ToList() is { Count: > 0 } some ? claim(new NameList(some)) : null);

    private static string Sentence(VoyageEvent happening, string time) =>
        happening switch
        {
            Issued { Draft: var draft, Name: var name } issued =>
                $"{name.Series.Label} issues {(draft.Lists is null ? "" : "bulletin ")}{new NameList([name], name.Series)}{Clauses(draft, issued.At)} on {time}"
                    + (
                        issued.Parts.Count > 0 ? " in these parts:"
                        : issued.Missed ? ", but the ship misses it"
                        : ""
                    ),
            Received received =>
                $"the ship receives {new NameList(received.Names)}{(received.Together ? " in one delivery" : "")}"
                    + $"{(received.Broken is null ? "" : $" with {received.Broken}")} on {time}",
            Crossed crossed => $"the ship {(crossed.Enters ? "enters" : "leaves")} {crossed.Series.Label} on {time}",
            Restarted => $"the receiver is restarted on {time}",
            _ => throw new ArgumentException($"Only its own story can tell {happening}.", nameof(happening)),
        };

    private static string Clauses(MessageSpec draft, DateTimeOffset now)
    {
        var own = draft.Name.Series;
        var others = draft.Lists?.Where(name => name != draft.Name).ToList() ?? [];
        string?[] clauses =
        [
            draft.Lists is not { Count: > 0 } ? null
            : others.Count == 0 ? "listing itself"
            : $"listing {new NameList(others, own)}{(others.Count < draft.Lists.Count ? " and itself" : "")}",
            draft.NoMessageOnHand ? "with no message on hand" : null,
            draft.Cancels.Count > 0
                ? $"{(draft.Replaces ? "replacing" : "cancelling")} {new NameList(draft.Cancels, own)}"
                : null,
            draft.RefersTo.Count > 0 ? $"referring to {new NameList(draft.RefersTo, own)}" : null,
            draft.Published != now ? $"dated {VoyageClock.Write(draft.Published)}" : null,
            draft.Expires is { } date ? $"expiring on {VoyageClock.Write(date)}" : null,
            draft.Active is { DateStart: { } start, DateEnd: { } end }
                ? $"active from {Day(start)} to {Day(end)}"
                : null,
            draft.Text is null ? null : $"saying \"{draft.Text}\"",
            string.Join("; ", EncodingQuirkPhrases.Of(draft)) is { Length: > 0 } ways ? $"written with {ways}" : null,
        ];
        return string.Join(", ", clauses.OfType<string>()) is { Length: > 0 } text ? $", {text}," : "";
    }

    private static string Day(TruncatedDate date) =>
        new DateOnly(date.Year!.Value, date.Month!.Value, date.Day!.Value).ToString(
            "d MMMM yyyy",
            CultureInfo.InvariantCulture
        );
}
