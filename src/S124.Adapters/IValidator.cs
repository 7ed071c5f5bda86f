using System.Text.Json.Serialization;

namespace S124.Adapters;

/// <summary>The <c>validator</c> role: a tool that says what is wrong with a producer's files.</summary>
public interface IValidator : IImplementation
{
    /// <summary>Checks the files together, and keeps nothing of them.</summary>
    ValidateReply Validate(ValidateRequest request);
}

/// <summary>
/// One dataset; several where <c>series</c> is declared; or the files of an exchange set where <c>exchange-set</c> is.
/// </summary>
/// <param name="Trust">Root certificates in PEM form, for the signatures of an exchange set.</param>
public sealed record ValidateRequest(IReadOnlyList<FileContent> Files, IReadOnlyList<string>? Trust = null);

/// <summary>All that is wrong with the files.</summary>
public sealed record ValidateReply(IReadOnlyList<ValidationFinding> Findings);

/// <summary>One thing that is wrong.</summary>
/// <param name="Check">The validator's own name for the check. It need not be a published id.</param>
/// <param name="Line">From 1, where the finding has a line.</param>
public sealed record ValidationFinding(
    string Check,
    FindingSeverity Severity,
    string Path,
    string Message,
    int? Line = null
);

/// <summary>The classes of S-158. A file with only warnings is accepted.</summary>
public enum FindingSeverity
{
    /// <summary>A "should" is broken.</summary>
    [JsonStringEnumMemberName("warning")]
    Warning,

    /// <summary>A "must" is broken.</summary>
    [JsonStringEnumMemberName("error")]
    Error,

    /// <summary>The file may be unusable.</summary>
    [JsonStringEnumMemberName("critical")]
    Critical,
}
