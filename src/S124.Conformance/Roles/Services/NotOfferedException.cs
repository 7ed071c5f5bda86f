using S124.Conformance.Core;

namespace S124.Conformance.Roles.Services;

/// <summary>The service says that it lacks something optional, so the rest of the scenario is skipped.</summary>
/// <param name="rule">What cannot be judged.</param>
internal sealed class NotOfferedException(Rule rule, string why) : Exception(why)
{
    public Rule Rule => rule;
}
