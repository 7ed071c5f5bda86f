using S124.Checks;
using S124.Conformance.Core;

namespace S124.Conformance.Roles.Validators;

/// <summary>The check that a step names by its id.</summary>
internal static class NamedCheck
{
    public static Check Find(string id) =>
        CheckList.All.Where(check => check.Id == id).Concat(CheckList.Find(id)).FirstOrDefault()
        ?? throw new ScenarioException($"There is no check '{id}'. 's124 explain' lists them.");
}
