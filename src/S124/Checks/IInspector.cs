namespace S124.Checks;

/// <summary>
/// Marks a class whose static <see cref="Check"/> and <see cref="NotApplicable"/> fields belong to the
/// <see cref="CheckList"/>.
/// </summary>
internal interface IChecks;

/// <summary>
/// Runs its checks on a <see cref="DatasetFile"/>, a series or a whole <see cref="ValidatedInput"/>. Each inspector is
/// listed in <see cref="Inspectors"/>. It is made once and called from several threads, so it keeps no state.
/// </summary>
internal interface IInspector<in TSubject> : IChecks
{
    void Inspect(TSubject subject, Findings findings);
}
