using S124.Adapters;
using S124.Conformance.Core.Questions;
using S124.Conformance.Core.Requirements;
using S124.Conformance.Gherkin;
using S124.Conformance.Judging;
using S124.Conformance.Running.Hosting;
using S124.Conformance.Running.Proposals;
using S124.Gml;
using S124.Model;
using S124.Results;
using S124.Results.Gating;
using S124.Results.Requirements;
using S124.Signatures;

namespace S124.Conformance.Running;

/// <summary>How a run is made.</summary>
internal sealed record RunSettings
{
    public ScenarioFilter Selection { get; init; } = new();

    /// <summary>
    /// The edition to judge by, among those that the adapter declares; by default the first that the suite can send.
    /// </summary>
    public Edition? Edition { get; init; }

    /// <summary>The part of the selection to run, if not all of it.</summary>
    public Shard? Shard { get; init; }

    /// <summary>
    /// The arguments of <c>s124 run</c> that reach the same adapter in the same way, without secrets.
    /// </summary>
    public IReadOnlyList<string> ReplayArguments { get; init; } = [];

    /// <summary>Whether receiver scenarios share resets and imports. Such a run uses one adapter.</summary>
    public bool IsPacked { get; init; }

    /// <summary>
    /// Whether a packed run leaves out what counts only toward profiles that have failed. The verdicts are the same.
    /// </summary>
    public bool SeeksOnlyVerdicts { get; init; }

    /// <summary>Told how a packed run is laid out, before anything is sent.</summary>
    public Action<RequestCounts>? Counted { get; init; }

    public Pictures Pictures { get; init; }

    /// <summary>How many adapters run side by side.</summary>
    public int Jobs { get; init; } = 1;

    /// <summary>Whether an adapter that says this may be used more than once at a time.</summary>
    public Func<HelloReply, bool> AllowsJobs { get; init; } = _ => true;

    /// <summary>Open questions that this run treats as settled: the reading that holds, by question.</summary>
    public Decisions Decisions { get; init; } = Decisions.None;

    /// <summary>The change to the standard that the run is judged by, if any.</summary>
    public Proposal? Proposal { get; init; }

    public Figures Figures => Proposal?.Figures ?? Figures.Standard;

    /// <summary>
    /// Added to every time that is sent to a receiver with <c>clock</c>. The judge keeps to the scenario's own.
    /// </summary>
    public TimeSpan Shift { get; init; }

    /// <summary>The requirements, with any answers to the manual checklist.</summary>
    public IReadOnlyList<RequirementEntry> Requirements { get; init; } = RequirementCatalogue.BuiltIn;

    /// <summary>Told what is to run, once the adapter has said hello. Gives what a cut run has done of it.</summary>
    public Func<AdapterInfo, IReadOnlyList<Scenario>, EarlierResults>? Planned { get; init; }

    /// <summary>Told of each scenario before its first step.</summary>
    public Action<RunObserver>? Starting { get; init; }

    /// <summary>Told of each list that is judged, with the history and the time. Calls may overlap.</summary>
    public Action<ScenarioRun, History, DateTimeOffset>? Listed { get; init; }

    /// <summary>Told of each scenario as it ends, with all that it sent. Calls never overlap.</summary>
    public Action<ScenarioRun, ScenarioResult>? Finished { get; init; }

    /// <summary>Who signs the exchange sets; by default one that is made for this process.</summary>
    public TestAuthority? Authority { get; init; }

    /// <summary>Where a receiver with <c>secom-client</c> finds the suite's services; by default on loopback.</summary>
    public ServiceHost? ServiceHost { get; init; }

    /// <summary>The real time: for the start and length of a run, and for an adapter without <c>clock</c>.</summary>
    public TimeProvider Time { get; init; } = TimeProvider.System;

    /// <summary>How long a receiver without <c>clock</c> needs to import and to list. Null has the suite time it.</summary>
    public TimeSpan? ImportTime { get; init; }

    /// <summary>The least that a pack moves a date of the future on, for a receiver without <c>clock</c>.</summary>
    public TimeSpan FutureMargin { get; init; }

    /// <summary>
    /// Whether time that a receiver without <c>clock</c> is not made to live through is recorded as a skip. A fuzz
    /// campaign only looks for failures, and never gives <c>conforms</c>.
    /// </summary>
    public bool SkipsUnwaitedTime { get; init; } = true;

    public CancellationToken Cancellation { get; init; }
}

/// <summary>The scenarios whose results hold what a report needs to draw them. That takes time and room.</summary>
internal enum Pictures
{
    OfFailuresAndVoyages,
    OfAll,
    OfNone,
}
