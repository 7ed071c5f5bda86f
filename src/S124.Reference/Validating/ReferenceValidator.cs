using S124.Adapters;
using S124.Checks;

namespace S124.Reference.Validating;

/// <summary>The validator role: the checks of <c>s124 validate</c>, in the words of the adapter protocol.</summary>
internal static class ReferenceValidator
{
    public static ValidateReply Validate(ValidateRequest request)
    {
        var validator = new Validator(new ValidationOptions { Trust = request.Trust ?? [] });
        var files = request.Files.Select(file =>
            InputFile.InMemory(file.Path, file.Bytes, named: request.Files.Count == 1)
        );
        return new ValidateReply(validator.Validate([.. files]).ConvertAll(Describe));
    }

    private static ValidationFinding Describe(Finding finding)
    {
        var severity = finding.Severity switch
        {
            Severity.Critical => FindingSeverity.Critical,
            Severity.Error => FindingSeverity.Error,
            _ => FindingSeverity.Warning,
        };
        var message = $"{finding.Message} Found: {finding.Found}. Wanted: {finding.Wanted}.";
        return new ValidationFinding(finding.Check.Id, severity, finding.Path, message, finding.Line);
    }
}
