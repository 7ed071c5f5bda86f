using S124.Checks;

namespace S124.Conformance.Core;

/// <summary>A place in a standard. A bare number is of the PS; others name their document.</summary>
internal sealed record Clause
{
    public static readonly Clause Ps1_4_2 = new("1.4.2");
    public static readonly Clause Ps4_3 = new("4.3");
    public static readonly Clause Ps4_3_1 = new("4.3.1");
    public static readonly Clause Ps4_4 = new("4.4");
    public static readonly Clause Ps4_5 = new("4.5");
    public static readonly Clause Ps5_4_1 = new("5.4.1");
    public static readonly Clause Ps6_2 = new("6.2");
    public static readonly Clause Ps6_2_2 = new("6.2.2");
    public static readonly Clause Ps8_1_1 = new("8.1.1");
    public static readonly Clause Ps8_1_2 = new("8.1.2");
    public static readonly Clause Ps8_1_3 = new("8.1.3");
    public static readonly Clause Ps8_1_4 = new("8.1.4");
    public static readonly Clause Ps8_2 = new("8.2");
    public static readonly Clause Ps8_4 = new("8.4");
    public static readonly Clause Ps8_7 = new("8.7");
    public static readonly Clause Ps8_8 = new("8.8");
    public static readonly Clause Ps8_11_1 = new("8.11.1");
    public static readonly Clause Ps9_2_1 = new("9.2.1");
    public static readonly Clause Ps9_2_2 = new("9.2.2");
    public static readonly Clause Ps9_3 = new("9.3");
    public static readonly Clause Ps9_4 = new("9.4");
    public static readonly Clause Ps9_5 = new("9.5");
    public static readonly Clause Ps10_4 = new("10.4");
    public static readonly Clause Ps10_5 = new("10.5");
    public static readonly Clause Ps11_1_1 = new("11.1.1");
    public static readonly Clause Ps11_1_2 = new("11.1.2");
    public static readonly Clause Ps11_1_3 = new("11.1.3");
    public static readonly Clause Ps11_2 = new("11.2");
    public static readonly Clause Draft10_1_3 = new("Draft 10.1.3");
    public static readonly Clause Draft11_2_1 = new("Draft 11.2.1");
    public static readonly Clause DraftAnnexA = new("Draft Annex A");
    public static readonly Clause Iala3_3 = new("IALA-3.3");
    public static readonly Clause IalaA_2 = new("IALA-A.2");
    public static readonly Clause IalaA_3_2 = new("IALA-A.3.2");
    public static readonly Clause IalaA_3_5 = new("IALA-A.3.5");
    public static readonly Clause S98_6_1_1 = new("S-98 6.1.1");
    public static readonly Clause S98_11_12_1 = new("S-98 11.12.1");
    public static readonly Clause S98_11_12_2 = new("S-98 11.12.2");
    public static readonly Clause S98_11_12_3 = new("S-98 11.12.3");
    public static readonly Clause S98_14_1 = new("S-98 14.1");
    public static readonly Clause S98_19_4_3 = new("S-98 19.4.3");
    public static readonly Clause S98AppendixB = new("S-98 Appendix B");
    public static readonly Clause S100_15_8_3 = new("S-100 15-8.3");
    public static readonly Clause S412_2_1 = new("S-412 2.1");
    public static readonly Clause S412_2_4_1 = new("S-412 2.4.1");
    public static readonly Clause S412_2_4_2 = new("S-412 2.4.2");
    public static readonly Clause S412_4_16 = new("S-412 4.16");
    public static readonly Clause DraftTag11_2_2 = new("draft-11.2.2");
    public static readonly Clause SecomAcknowledgement = new("SECOM-Acknowledgement");
    public static readonly Clause SecomCapability = new("SECOM-Capability");
    public static readonly Clause SecomGet = new("SECOM-Get");
    public static readonly Clause SecomGetSummary = new("SECOM-GetSummary");
    public static readonly Clause SecomPing = new("SECOM-Ping");
    public static readonly Clause SecomSignature = new("SECOM-Signature");
    public static readonly Clause SecomSubscription = new("SECOM-Subscription");
    public static readonly Clause AppendixE = new("Appendix E");

    private Clause(string cited) => Cited = cited;

    /// <summary>As results and reports write it, such as <c>S-100 15-8.3</c>.</summary>
    public string Cited { get; }

    /// <summary>As the value of a <c>@req:</c> tag, which holds no space: <c>S-100-15-8.3</c>.</summary>
    public string Tag => Cited.Replace(' ', '-');

    public bool IsOfPsOrEncodingGuide =>
        Cited is [>= '0' and <= '9', ..] || Cited.StartsWith("DCEG", StringComparison.Ordinal);

    /// <summary>A clause from a tag, a table or a step. It is cited as it is written there.</summary>
    public static Clause Parse(string text) => new(text);

    /// <summary>The first clause of a validation check, bare for the PS.</summary>
    public static Clause Of(Check check)
    {
        const string Ps = "PS ";
        var first = check.Clause.Split(", ")[0];
        var isNumberOfPs = first.StartsWith(Ps, StringComparison.Ordinal) && char.IsAsciiDigit(first[Ps.Length]);
        return new Clause(isNumberOfPs ? first[Ps.Length..] : first);
    }

    /// <summary>Turns the tag form <c>Draft-11.4</c> into <c>Draft 11.4</c>, and leaves other clauses alone.</summary>
    public Clause WithDraftTagCited() => new(Cited.Replace("Draft-", "Draft "));

    public override string ToString() => Cited;
}
