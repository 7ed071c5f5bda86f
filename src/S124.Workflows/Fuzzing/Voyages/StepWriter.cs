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

    /// <summary>
    /// Declares the series, where their labels do not say all. A region also has to be known before the ship can leave
    /// it.
    /// </summary>
    public void Declare(IReadOnlyList<VoyageEvent> events)
    {
        var series = events
            .Select(voyageEvent =>
                voyageEvent switch
                {
                    Issued issued => issued.Name.Series,
                    Crossed crossed => crossed.Series,
                    _ => null,
                }
            )
            .OfType<Series>()
            .Distinct()
            .ToList();
        if (events.Any(voyageEvent => voyageEvent is Crossed) || series.Exists(one => one != Series.Implied(one.Label)))
        {
            Declare(series);
        }
    }

    public void Declare(IReadOnlyList<Series> series)
    {
        var table = Table(
            series,
            ("series", one => one.Label),
            ("agency", one => one.Agency),
            ("name", one => one.Name),
            ("scope", one => one.Scope.Name),
            ("MRN", one => MrnCell.Write(one.MrnForm))
        );
        Steps.Add(new Step("Given", "these series:", 0, table));
    }

    public void Tell(VoyageEvent voyageEvent)
    {
        if (voyageEvent is Looked looked)
        {
            Wait(looked.At);
            State(looked.Claim);
        }
        else
        {
            Tell(
                voyageEvent.At,
                time => Sentence(voyageEvent, time),
                voyageEvent is Issued { Parts: { Count: > 0 } parts } ? StoryPart.Table(parts) : null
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

    private static string Sentence(VoyageEvent voyageEvent, string time) =>
        voyageEvent switch
        {
            Issued issued => IssueSentence(issued, time),
            Received received => ReceiptSentence(received, time),
            Crossed { Enters: true } crossed => $"the ship enters {crossed.Series.Label} on {time}",
            Crossed crossed => $"the ship leaves {crossed.Series.Label} on {time}",
            Restarted => $"the receiver is restarted on {time}",
            _ => throw new ArgumentException($"Only its own story can tell {voyageEvent}.", nameof(voyageEvent)),
        };

    private static string IssueSentence(Issued issued, string time)
    {
        var series = issued.Name.Series;
        var kind = issued.Spec.Lists is null ? "" : "bulletin ";
        var number = new NameList([issued.Name], series);
        var ending = issued switch
        {
            { Parts.Count: > 0 } => " in these parts:",
            { Missed: true } => ", but the ship misses it",
            _ => "",
        };
        return $"{series.Label} issues {kind}{number}{Clauses(issued.Spec, issued.At)} on {time}{ending}";
    }

    private static string ReceiptSentence(Received received, string time)
    {
        var together = received.Together ? " in one delivery" : "";
        var broken = received.Broken is null ? "" : $" with {received.Broken}";
        return $"the ship receives {new NameList(received.Names)}{together}{broken} on {time}";
    }

    private static string Clauses(MessageSpec spec, DateTimeOffset now)
    {
        var clauses = EachClause(spec, now).ToList();
        return clauses.Count > 0 ? $", {string.Join(", ", clauses)}," : "";
    }

    private static IEnumerable<string> EachClause(MessageSpec spec, DateTimeOffset now)
    {
        var own = spec.Name.Series;
        if (spec.Lists is { Count: > 0 } listed)
        {
            var others = listed.Where(name => name != spec.Name).ToList();
            var andItself = others.Count < listed.Count ? " and itself" : "";
            yield return others.Count == 0 ? "listing itself" : $"listing {new NameList(others, own)}{andItself}";
        }

        if (spec.NoMessageOnHand)
        {
            yield return "with no message on hand";
        }

        if (spec.Cancels.Count > 0)
        {
            yield return $"{(spec.Replaces ? "replacing" : "cancelling")} {new NameList(spec.Cancels, own)}";
        }

        if (spec.RefersTo.Count > 0)
        {
            yield return $"referring to {new NameList(spec.RefersTo, own)}";
        }

        if (spec.Published != now)
        {
            yield return $"dated {VoyageClock.Write(spec.Published)}";
        }

        if (spec.Expires is { } date)
        {
            yield return $"expiring on {VoyageClock.Write(date)}";
        }

        if (spec.Active is { DateStart: { } start, DateEnd: { } end })
        {
            yield return $"active from {Day(start)} to {Day(end)}";
        }

        if (spec.Sample is not null)
        {
            yield return $"with {spec.Sample.Name}";
        }

        if (spec.Text is not null)
        {
            yield return $"saying \"{spec.Text}\"";
        }

        var quirks = string.Join("; ", EncodingQuirkPhrases.Of(spec));
        if (quirks.Length > 0)
        {
            yield return $"written with {quirks}";
        }
    }

    private static string Day(TruncatedDate date) =>
        new DateOnly(date.Year!.Value, date.Month!.Value, date.Day!.Value).ToString(
            "d MMMM yyyy",
            CultureInfo.InvariantCulture
        );
}
