using Reqnroll;
using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Core.Questions;
using S124.Conformance.Gherkin;
using S124.Conformance.Judging;
using S124.Conformance.Roles.Receivers.Lists;
using S124.Conformance.Running;
using S124.Conformance.Voyages;
using S124.ExchangeSets;
using S124.Gml;
using S124.Results;

namespace S124.Conformance.Roles.Receivers.ExchangeSets;

/// <summary>Exchange sets that a scenario lays out itself, and what a receiver has to make of them.</summary>
[Binding]
[StepHeading(StepHeading.ExchangeSets)]
internal sealed class SetSteps(
    ScenarioRun run,
    IssueLog issueLog,
    SetCourier courier,
    ReceiverLink link,
    ListCheck listCheck,
    VoyageClock clock
)
{
    private const string Names = $"({WarningListParser.ListPattern})";
    private const string FrenchPack = "124XX00FRA.XML";

    private static readonly Rule Loads = LifecycleRules.LoadsValid with
    {
        Id = "loads-from-set",
        Statement =
            "A receiver loads every valid and authentic dataset of an exchange set, wherever it stands and whatever stands beside it.",
    };

    private static readonly Rule Authenticates = new(
        "authenticates",
        Clause.Ps9_5,
        Level.Should,
        "A dataset that fails authentication (S-100 Part 15) should be refused, or else listed with \"authenticated\": false."
    );

    private static readonly Rule Editions = new(
        "manages-editions",
        Clause.Ps10_5,
        Level.Must,
        "A receiver manages datasets of different editions of the PS side by side."
    );
    private static readonly Rule KeepsSupport = new(
        "keeps-support-file",
        Clause.Ps9_5,
        Level.Should,
        "A receiver that holds support files should take a language pack."
    );
    private static readonly Rule ReplacesSupport = new(
        "replaces-support-file",
        Clause.Ps10_4,
        Level.Must,
        "A support file that is marked as a replacement takes the place of the one of its name."
    );
    private static readonly Rule DeletesSupport = new(
        "deletes-support-file",
        Clause.Ps10_4,
        Level.Must,
        "A support file that is marked for deletion is removed."
    );

    private readonly Dictionary<string, Publication> packs = [];

    [StepDefinition($"^the ship receives an exchange set(| with .+) on ({VoyageClock.Pattern}):$")]
    [StepForm(
        "the ship receives an exchange set on 4 March:",
        "Delivers exactly the rows of a table with the columns `warning` and `state`, signed. Needs `exchange-set`; docs/exchange-sets.md lists the states."
    )]
    public void Receive(string fault, string time, Table table)
    {
        Columns.Check(table, required: ["warning"], optional: ["state"]);
        clock.AdvanceTo(time);
        var rows = table
            .Rows.SelectMany(row =>
                Messages(row["warning"]).Select(message => (Message: message, State: row.Cell("state") ?? "sound"))
            )
            .ToList();
        var hasPack = fault == " with a language pack";
        if (hasPack)
        {
            packs[FrenchPack] = NewPack(FrenchPack, clock.Now, edition: 1);
        }

        Deliver(fault.Length == 0 || hasPack ? null : fault[" with ".Length..], (spec, packing) =>
        {
            if (hasPack)
            {
                spec.Add(NewPack(FrenchPack, packing.Time(packing.Now), edition: 1));
            }

            rows.ForEach(row => spec.Add(Pack(row.Message, packing), row.State));
        });
    }

    [StepDefinition(
        $@"^the ship receives (an? |the deletion of the )(?:new edition of the )?language pack ""(\w+\.XML)"" on ({VoyageClock.Pattern})$"
    )]
    [StepForm(
        "the ship receives a language pack \"124XX00FRA.XML\" on 4 March",
        "Delivers a support file in a set of its own. Also \"a new edition of the language pack\" and \"the deletion of the language pack\"."
    )]
    public void ReceivePack(string what, string name, string time)
    {
        clock.AdvanceTo(time);
        var last = packs.GetValueOrDefault(name);
        var edition = (last?.Entry.EditionNumber ?? 0) + 1;
        var fresh = NewPack(name, clock.Now, edition);
        var isDeletion = what.StartsWith("the deletion", StringComparison.Ordinal);
        var pack = isDeletion ? (last ?? fresh).Withdrawn(clock.Now) : fresh;
        if (!isDeletion)
        {
            packs[name] = fresh;
        }

        Deliver(null, (spec, packing) =>
            spec.Add(pack with { Entry = pack.Entry with { Issued = packing.Time(packing.Now) } })
        );
    }

    [StepDefinition($"^{Names} (?:is|are) loaded from the set$")]
    [StepForm("41/26 and 43/26 are loaded from the set", "They must be in force, and a failure cites PS 9.2.1.")]
    public void Loaded(string names) => Require(names, Loads);

    [StepDefinition($@"^{Names} (?:is|are) in force in Edition ([0-9.]+)$")]
    [StepForm(
        "40/26 is in force in Edition 1.0.0",
        "Must hold where `hello` names that edition, and should hold otherwise (PS 10.5)."
    )]
    public void InEdition(string names, string edition)
    {
        Require(names, Declares(edition) ? Editions : Editions with { Level = Level.Should });
        var isLoaded = issueLog.Read(names).Select(issueLog.IdOf).All(listCheck.Listing.IsInForce);
        if (!Declares(edition) && !isLoaded)
        {
            run.Skip(
                Editions,
                $"Edition {edition} is managed beside the others",
                Capability.Parse($"edition {edition}")
            );
        }
    }

    [StepDefinition($"^{Names} (?:is|are) not shown as authentic$")]
    [StepForm(
        "42/26 is not shown as authentic",
        "Should hold: it is not in force, or is listed with `\"authenticated\": false` (the open question `bad-signature`)."
    )]
    public void NotAuthentic(string names)
    {
        const string Question = BadSignature.Id;
        var decided = run.Settings.Decisions.Consult(Question);
        foreach (var id in issueLog.Read(names).Select(issueLog.IdOf))
        {
            listCheck.Claim([id]);
            var listing = listCheck.Listing;
            var isMarked = listing.Reply.Warnings.Any(entry =>
                WarningSerial.Of(entry.Id) == WarningSerial.Of(id) && entry.Authenticated is false
            );
            var taken = ReadingTaken(listing.IsInForce(id), isMarked);
            var expected = decided switch
            {
                "reject" => $"{id} is not in force",
                "marked" => $"{id} is shown, and marked as unauthenticated",
                _ => $"{id} is not in force, or is marked as unauthenticated",
            };
            if (decided is null && taken is not null)
            {
                run.RecordReading(Authenticates, Question, taken, expected, listing.Describe(id));
            }
            else
            {
                run.Judge(
                    decided is null ? Authenticates : Authenticates with { Level = Level.Must },
                    taken is not null && taken == decided,
                    expected,
                    listing.Describe(id)
                );
            }
        }
    }

    [StepDefinition(@"^the language pack ""(\w+\.XML)"" is (held|no longer held)$")]
    [StepForm(
        "the language pack \"124XX00FRA.XML\" is no longer held",
        "With `support-files`: it must be gone (PS 10.4). \"is held\" should hold, and then must be of the last edition sent."
    )]
    public void PackHeld(string name, string state)
    {
        var wanted = state == "held";
        var rule = wanted ? KeepsSupport : DeletesSupport;
        var expected = $"{name} is {state}";
        var held = (listCheck.Listing.Reply.SupportFiles ?? [])
            .Where(file => SetPath.Same(SetPath.Name(file.Name), name))
            .ToList();
        if (!run.Adapter.Declares(Capability.SupportFiles))
        {
            run.Skip(rule, expected, Capability.SupportFiles);
            return;
        }

        run.Judge(
            rule,
            (held.Count > 0) == wanted,
            expected,
            held.Count > 0 ? "it is still held" : "it is not held",
            capability: Capability.SupportFiles
        );
        if (wanted && held.Count == 0)
        {
            run.SkipBecause(
                DeletesSupport,
                $"{name} can be replaced and deleted",
                "it is not in 'supportFiles', so neither can be seen"
            );
        }

        var edition = packs.GetValueOrDefault(name)?.Entry.EditionNumber;
        if (wanted && held.Count > 0 && edition > 1)
        {
            var actual = $"edition {string.Join(" and ", held.Select(file => file.Edition))} is held";
            run.Judge(
                ReplacesSupport,
                held.TrueForAll(file => file.Edition == edition),
                $"only edition {edition} of {name} is held",
                actual,
                capability: Capability.SupportFiles
            );
        }
    }

    /// <summary>
    /// The reading of <c>bad-signature</c> that a list shows. Null where the warning passes as authentic.
    /// </summary>
    private static string? ReadingTaken(bool isInForce, bool isMarked) =>
        (isInForce, isMarked) switch
        {
            (false, _) => "reject",
            (true, true) => "marked",
            (true, false) => null,
        };

    private void Require(string names, Rule rule)
    {
        foreach (var id in issueLog.Read(names).Select(issueLog.IdOf))
        {
            if (listCheck.StateIfYearOld(id))
            {
                continue;
            }

            listCheck.Claim([id]);
            run.Judge(
                rule,
                listCheck.Listing.IsInForce(id),
                $"{id} is in force",
                listCheck.Listing.Describe(id),
                Harm.LiveWarningHidden
            );
        }
    }

    private void Deliver(string? fault, Action<ExchangeSetSpec, Packing> fill)
    {
        if (!run.Scenario.Needs.Contains(Capability.ExchangeSet))
        {
            throw new ScenarioException(
                $"Only a receiver that declares it takes exchange sets. Tag the scenario @needs:{Capability.ExchangeSet}."
            );
        }

        var identifier = courier.NextIdentifier();
        link.Deliver(packing =>
        {
            var spec = new ExchangeSetSpec(courier, packing);
            fill(spec, packing);
            return spec.Pack(packing.Names.SetIdentifier(identifier), fault);
        });
    }

    /// <summary>
    /// A file of an earlier edition may be refused only by a receiver that does not name that edition.
    /// </summary>
    private SentMessage Pack(Message message, Packing packing)
    {
        var sent = message.Pack(packing);
        if (message.Original is not { } file)
        {
            return sent;
        }

        if (DatasetReader.Read(file.Bytes).Edition is not ((Edition.Edition10 or Edition.Edition15) and { } edition))
        {
            return sent;
        }

        return sent with
        {
            Doubts = Declares(edition.Name) ? [] : [new PermittedRefusal(EarlierEdition.Reject)],
        };
    }

    private Publication NewPack(string name, DateTimeOffset issued, int edition)
    {
        var content = LanguagePackWriter.Write(name, issued, edition);
        return Publication.LanguagePack(name, content, issued, courier.Authority.DataServer, edition);
    }

    private bool Declares(string edition) => run.Adapter.Implementation.Editions.Contains(edition);

    private IEnumerable<Message> Messages(string cell) =>
        cell is ['"', .. var path, '"']
            ? run.Files(path).Select(IssueFromFile)
            : issueLog.Read(cell).Select(issueLog.Find);

    private Message IssueFromFile(FileContent file)
    {
        var message = Message.FromFile(file, issueLog);
        issueLog.Add(message);
        return message;
    }
}
