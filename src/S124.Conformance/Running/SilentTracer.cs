using System.Globalization;
using Reqnroll;
using Reqnroll.Bindings;
using Reqnroll.Bindings.Reflection;
using Reqnroll.Tracing;

namespace S124.Conformance.Running;

/// <summary>
/// Replaces Reqnroll's tracer, which spends time on a message for each step although nothing reads it.
/// </summary>
internal sealed class SilentTracer : ITestTracer
{
    public void TraceStep(StepInstance stepInstance, bool showAdditionalArguments) { }

    public void TraceWarning(string text) { }

    public void TraceStepDone(BindingMatch match, object[] arguments, TimeSpan duration) { }

    public void TraceStepSkipped(Exception exception) { }

    public void TraceStepSkippedBecauseOfPreviousErrors() { }

    public void TraceStepPending(BindingMatch match, object[] arguments, Exception exception) { }

    public void TraceBindingError(Exception ex) { }

    public void TraceError(Exception ex, TimeSpan duration) { }

    public void TraceNoMatchingStepDefinition(
        StepInstance stepInstance,
        ProgrammingLanguage targetLanguage,
        CultureInfo bindingCulture,
        List<BindingMatch> matchesWithoutScopeCheck
    ) { }

    public void TraceDuration(TimeSpan elapsed, IBindingMethod method, object[] arguments) { }

    public void TraceDuration(TimeSpan elapsed, string text) { }
}
