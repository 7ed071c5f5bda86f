using S124.Adapters;
using S124.Conformance.Core;
using S124.Model;
using S124.Results;

namespace S124.Conformance.Judging;

/// <summary>A way in which a list breaks a rule.</summary>
internal sealed record Breach(WarningSerial Subject, Rule Rule, string Expected, string Actual, Harm Harm)
{
    /// <summary>Null where the list gives the dataset a status that the fact allows.</summary>
    public static Breach? Of(ExpectedEntry fact, ListedWarnings listing)
    {
        var isWarning = fact.Id.Type == fact.Id.Scope.Warning;
        Harm? harm = fact.Standing switch
        {
            ExpectedStatus.InForce when !listing.IsInForce(fact.Id) => Harm.LiveWarningHidden,
            ExpectedStatus.Ended when listing.IsInForce(fact.Id) => isWarning ? Harm.DeadWarningShown : Harm.Other,
            ExpectedStatus.Current when listing.IsCancelled(fact.Id) => Harm.Other,
            _ => null,
        };
        return harm is null
            ? null
            : new Breach(WarningSerial.Of(fact.Id), fact.Rule, Sentence(fact), listing.Describe(fact.Id), harm.Value);
    }

    public static string Sentence(ExpectedEntry fact)
    {
        var status = fact.Standing switch
        {
            ExpectedStatus.InForce => "is in force",
            ExpectedStatus.Ended => "is not in force",
            _ => "is not marked cancelled",
        };
        return $"{fact.Id} {status}: {fact.Because}";
    }

    /// <summary>
    /// A warning may be listed once for each spelling of its identifier that the receiver holds apart.
    /// </summary>
    /// <example>
    /// <c>1; 1.lower</c>: two entries are allowed.
    /// <c>1; 1 says=MORE</c>: two entries are a breach.
    /// </example>
    public static Breach? OfRepetition(WarningId id, RequiredList required, ListedWarnings listing)
    {
        var times = listing.TimesInForce(id);
        if (times <= 1)
        {
            return null;
        }

        var serial = WarningSerial.Of(id);
        var allowed = required.Facts.Count(fact => WarningSerial.Of(fact.Id) == serial && fact.Id.Scope == id.Scope);
        if (times <= allowed)
        {
            return null;
        }

        return new Breach(
            serial,
            LifecycleRules.ListedOnce,
            Expected: $"{id} is listed once",
            Actual: $"it is listed in force {times} times",
            Harm.Other
        );
    }

    public static Breach OfUndelivered(MessageId id, RequiredList required)
    {
        var serial = WarningSerial.Of(id);
        var name = $"{id.Series} {id.Number}/{id.Year} of {id.Agency}";
        var ofOtherAgency = required.Facts.FirstOrDefault(fact =>
            WarningSerial.Of(fact.Id) with { Agency = serial.Agency } == serial
        );
        var because = ofOtherAgency is null
            ? "no such dataset was delivered"
            : $"the dataset with that number is of the agency {ofOtherAgency.Id.Agency}";
        return new Breach(
            serial,
            LifecycleRules.OnlyWhatArrived,
            Expected: $"{name} is not in force: {because}",
            Actual: $"{name} is listed in force",
            Harm.Other
        );
    }
}
