namespace S124.Conformance.Judging;

/// <summary>A side of an open question that a receiver may answer apart from its other sides.</summary>
internal enum Facet
{
    Whole,

    // cancellation-instant: the dataset comes at the very instant of its cancellationDate.
    OnArrival,

    // bulletin-revives: how the warning had ended.
    Expired,
    Cancelled,
    Withdrawn,

    // cancel-across-series: what the cancellation and its target differ in.
    Series,
    Agency,

    // future-publication and same-id-new-content: the dataset's own entry, or what its References do.
    Itself,
    Effects,

    // identity-fields and identifiers-disagree: the part of the identifiers that is compared.
    Spelling,
    Nationality,
    Type,
    Mrn,
    SameMrn,
    Number,
}
