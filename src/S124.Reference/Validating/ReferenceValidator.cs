using S124.Adapters;
using S124.Checks;

namespace S124.Reference;

[Declares(Roles = ["validator"], Capabilities = ["series", "exchange-set"])]
public partial class ReferenceImplementation : IValidator
{
    /// <inheritdoc/>
    public virtual ValidateReply Validate(ValidateRequest request)
    {
        var validator = new Validator(new ValidationOptions { Trust = request.Trust ?? [] });
        var findings = validator.Validate([
            .. request.Files.Select(file => InputFile.InMemory(file.Path, file.Bytes, named: request.Files.Count == 1)),
        ]);
        return new ValidateReply(
            findings.ConvertAll(finding => new ValidationFinding(
                finding.Check.Id,
                finding.Severity switch
                {
                    Severity.Critical => FindingSeverity.Critical,
                    Severity.Error => FindingSeverity.Error,
                    _ => FindingSeverity.Warning,
                },
                finding.Path,
                $"{finding.Message} Found: {finding.Found}. Wanted: {finding.Wanted}.",
                finding.Line
            ))
        );
    }
}
