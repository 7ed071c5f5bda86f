using Reqnroll;
using S124.Adapters;
using S124.Adapters.Protocol;
using S124.Checks;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Gml;
using S124.Results;

namespace S124.Conformance.Roles.Validators;

/// <summary>The check that a step names by its id.</summary>
internal static class NamedCheck
{
    public static Check Find(string id) =>
        CheckList.Find(id) is [var check, ..]
            ? check
            : throw new ScenarioException($"There is no check '{id}'. 's124 explain' lists them.");
}
