using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Results;

namespace S124.Workflows.ByHand;

/// <summary>A filled-in answer sheet that takes the place of an adapter.</summary>
internal interface IAnsweredSheet
{
    /// <summary>The scenarios that the sheet is about.</summary>
    /// <exception cref="InvalidDataException">It names one that is not among these.</exception>
    IReadOnlyList<Scenario> Among(IReadOnlyList<Scenario> known);

    /// <summary>Judges the answers to these of its scenarios.</summary>
    /// <exception cref="InvalidDataException">The sheet answers something that was not asked.</exception>
    RunResults Run(RunSettings settings, IReadOnlyList<Scenario> scenarios);
}
