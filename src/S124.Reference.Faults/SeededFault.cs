using S124.Adapters;
using S124.Reference.Faults.Blind.Round1;
using S124.Reference.Faults.Blind.Round10;
using S124.Reference.Faults.Blind.Round2;
using S124.Reference.Faults.Blind.Round3;
using S124.Reference.Faults.Blind.Round4;
using S124.Reference.Faults.Blind.Round5;
using S124.Reference.Faults.Blind.Round6;
using S124.Reference.Faults.Blind.Round7;
using S124.Reference.Faults.Blind.Round8;
using S124.Reference.Faults.Blind.Round9;
using S124.Reference.Faults.Receivers;
using S124.Reference.Faults.Services;

namespace S124.Reference.Faults;

/// <summary>The reference with one mistake that a real implementer might make. The suite has to catch each.</summary>
/// <param name="Clause">The clause that a failure has to cite.</param>
/// <param name="OnlyWarned">Whether the mistake breaks a "should" and no "must".</param>
internal sealed record SeededFault(
    string Id,
    Role Role,
    string Clause,
    string Mistake,
    Func<IImplementation> Create,
    bool OnlyWarned = false
)
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        .. BulletinFaults.All,
        .. CancellationFaults.All,
        .. ContradictionFaults.All,
        .. DisplayFaults.All,
        .. EditionFaults.All,
        .. ExchangeSetFaults.All,
        .. FetchFaults.All,
        .. GeometryFaults.All,
        .. InputFaults.All,
        .. GeometryInputFaults.All,
        .. LifecycleFaults.All,
        .. LoadingFaults.All,
        .. ProducerFaults.All,
        .. ProducerInputFaults.All,
        .. ReaderFaults.All,
        .. ReaderInputFaults.All,
        .. Round1Faults.All,
        .. Round2Faults.All,
        .. Round3Faults.All,
        .. Round4Faults.All,
        .. Round5Faults.All,
        .. Round6Faults.All,
        .. Round7Faults.All,
        .. Round8Faults.All,
        .. Round9Faults.All,
        .. Round10Faults.All,
        .. RouteFilterFaults.All,
        .. S128Faults.All,
        .. S98DisplayFaults.All,
        .. S98ImportFaults.All,
        .. ServiceFaults.All,
        .. ValidatorFaults.All,
        .. ValidatorInputFaults.All,
        .. WeatherFaults.All,
    ];

    /// <summary>The same fault, marked as one that breaks a "should" and no "must".</summary>
    public SeededFault Warned() => this with { OnlyWarned = true };

    public override string ToString() => Id;
}
