using Reqnroll;
using S124.Adapters;
using S124.Conformance.Running;

namespace S124.Conformance.Roles.Receivers.Lists;

/// <summary>Has a receiver's scenario drawn, also if no step of it asks for the list.</summary>
[Binding]
internal sealed class PictureHooks
{
    [AfterStep]
    public static void EndStep(ScenarioRun run, ScenarioContext context)
    {
        if (run.Scenario.Role == Role.Receiver && run.HasAdapter && run.Settings.Pictures == Pictures.OfAll)
        {
            // The list is what draws the picture at the end, after its own last checkpoint.
            context.ScenarioContainer.Resolve<CurrentList>();
            context.ScenarioContainer.Resolve<VoyagePictures>().EndStep();
        }
    }
}
