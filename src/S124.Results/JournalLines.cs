namespace S124.Results;

/// <summary>The first line of a journal: which run it is of.</summary>
/// <param name="S124Journal">The format of the journal.</param>
/// <param name="Flags">The flags that reach the adapter and bear on the results, without secrets.</param>
/// <param name="Selection">The flags that choose the scenarios.</param>
/// <param name="Hello">A digest of all that the adapter declared.</param>
/// <param name="Plan">A digest of the scenarios that are to run.</param>
internal sealed record JournalHeader(
    int S124Journal,
    SuiteInfo Suite,
    ImplementationInfo Implementation,
    string Hello,
    string Flags,
    string Selection,
    string Plan,
    DateTimeOffset Started
)
{
    public const int CurrentFormat = 1;
}

/// <summary>A further line of a journal: one finished scenario.</summary>
/// <param name="Files">What it sent and no earlier line holds, by hash.</param>
/// <param name="Seconds">How long the run had taken when the scenario ended.</param>
internal sealed record JournalEntry(
    ScenarioResult Result,
    IReadOnlyDictionary<string, StoredFile> Files,
    double Seconds
);
