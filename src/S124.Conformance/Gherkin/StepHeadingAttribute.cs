namespace S124.Conformance.Gherkin;

/// <summary>The headings of docs/steps.md and <c>s124 steps</c>, in their order.</summary>
internal enum StepHeading
{
    Displays,
    ExchangeSets,
    Fetching,
    Geometry,
    Plugfests,
    Producers,
    Readers,
    Receivers,
    S98,
    Services,
    Validators,
    Weather,
}

/// <summary>Names the heading under which the steps of a binding class are listed.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class StepHeadingAttribute(StepHeading heading) : Attribute
{
    public StepHeading Heading { get; } = heading;
}
