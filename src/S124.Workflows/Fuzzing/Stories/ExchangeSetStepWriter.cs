using S124.Conformance.Gherkin;
using S124.Conformance.Voyages;
using S124.Workflows.Fuzzing.Voyages;

namespace S124.Workflows.Fuzzing.Stories;

/// <summary>
/// Writes the steps of a run of exchange sets. After each set it states what the set decides, and leaves the rest of
/// the list to the judge.
/// </summary>
internal sealed class ExchangeSetStepWriter
{
    private const string EarlierEdition = "testdata/exchange-sets/124XX00E140.GML";

    private readonly StepWriter writer = new();
    private readonly Dictionary<WarningName, MessageSpec> issued = [];
    private readonly HashSet<WarningName> held = [];

    /// <summary>A warning counts as ended here once a dataset or a fileless entry may have ended it.</summary>
    private readonly IssuedWarnings<MessageSpec> warnings = new();

    /// <summary>Whether each language pack that has come is still held.</summary>
    private readonly Dictionary<string, bool> packs = [];

    public List<Step> Tell(IReadOnlyList<VoyageEvent> events)
    {
        foreach (var voyageEvent in events)
        {
            switch (voyageEvent)
            {
                case Issued message:
                    issued[message.Name] = message.Spec;
                    writer.Tell(message);
                    break;
                case Shipped set:
                    Tell(
                        set with
                        {
                            Sound = [.. set.Sound.Where(issued.ContainsKey)],
                            Flaw = Fits(set) ? set.Flaw : null,
                        }
                    );
                    break;
                case Translated pack:
                    Tell(pack);
                    break;
                case Looked look:
                    writer.Tell(look);
                    break;
            }
        }

        return writer.Steps;
    }

    private bool Fits(Shipped set) =>
        set is { Flaw: { } flaw, Flawed: { } name }
        && IsLive(name, set.At)
        && held.Contains(name) == flaw.Withdraws
        && (!flaw.NeedsExpiry || issued[name].Expires is not null);

    private bool IsLive(WarningName name, DateTimeOffset at) =>
        issued.TryGetValue(name, out var spec) && spec.LocatesHazard && warnings.IsInForce(spec, at);

    private void Tell(Shipped set)
    {
        var cancelled = set.Sound.SelectMany(name => issued[name].Cancels).Where(issued.ContainsKey).ToList();
        List<(string Warning, string State)> rows = [];
        if (set.Flaw is not null)
        {
            rows.Add(($"{set.Flawed}", set.Flaw.State));
        }

        rows.AddRange(set.Sound.Select(name => ($"{name}", SetFlaw.Sound)));
        rows.AddRange(cancelled.Except(set.Sound).Select(name => ($"{name}", SetFlaw.Fileless)));
        if (set.HasEarlierEdition)
        {
            rows.Add(($"\"{EarlierEdition}\"", SetFlaw.Sound));
        }

        if (rows.Count == 0)
        {
            return;
        }

        var table = StepWriter.Table(rows, ("warning", row => row.Warning), ("state", row => row.State));
        writer.Tell(
            set.At,
            time =>
                $"the ship receives an exchange set{(set.Flaw?.Fault is { } fault ? $" with {fault}" : "")} on {time}:",
            table
        );
        warnings.End(cancelled, set.At);
        var live = set.Sound.Where(name => IsLive(name, set.At)).ToList();
        if (set.Flaw?.Beside == SiblingOutcome.MayBeRefused)
        {
            Ask(SetFlaw.FaultySet, live);
        }
        else
        {
            held.UnionWith(live);
            writer.State(live, names => $"{names.AndVerb} loaded from the set");
        }

        if (set.Flaw is not null)
        {
            StateFlaw(set.Flaw, set.Flawed!, set.At);
        }

        writer.State(set.HasEarlierEdition ? "NAVAREA I 40/26 is in force in Edition 1.0.0" : null);
        writer.State(Looked.WholeList);
    }

    private void StateFlaw(SetFlaw flaw, WarningName name, DateTimeOffset at)
    {
        writer.State(
            flaw switch
            {
                { IsUnauthentic: true } => $"{name} is not shown as authentic",
                { ShouldLoad: true } => $"{name} is in force",
                _ => null,
            }
        );
        if (flaw.Question is { } question)
        {
            Ask(question, [name]);
        }

        if (flaw.Withdraws)
        {
            warnings.End([name], at);
        }
    }

    private void Ask(ReadingPair question, List<WarningName> names)
    {
        if (names.Count > 0)
        {
            var cell = $"{new NameList(names)}";
            writer.State(
                $"one reading of \"{question.Id}\" holds:",
                [
                    ["reading", "in force", "not in force"],
                    [question.InForce, cell, ""],
                    [question.NotInForce, "", cell],
                ]
            );
        }
    }

    /// <summary>The PS does not say what follows a deletion, or what the deletion of an unknown file means.</summary>
    private void Tell(Translated pack)
    {
        var isKnown = packs.TryGetValue(pack.File, out var isHeld);
        if (isKnown ? !isHeld : pack.Deletes)
        {
            return;
        }

        packs[pack.File] = !pack.Deletes;
        var what = (pack.Deletes, isKnown) switch
        {
            (true, _) => "the deletion of the",
            (false, true) => "a new edition of the",
            (false, false) => "a",
        };
        writer.Tell(pack.At, time => $"the ship receives {what} language pack \"{pack.File}\" on {time}");
        foreach (var (file, stays) in packs)
        {
            writer.State($"the language pack \"{file}\" is {(stays ? "held" : "no longer held")}");
        }
    }
}
