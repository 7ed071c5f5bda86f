using System.Text;
using System.Xml;
using System.Xml.Linq;
using S124.Adapters;
using S124.ExchangeSets;
using S124.Gml;
using S124.Model;

namespace S124.Reference.Faults.Blind;

/// <summary>The places at which a fault can be put into the reference validator.</summary>
internal static class FaultyValidator
{
    /// <summary>Nothing is found in the elements that are skipped, nor within them.</summary>
    public static SeededFault Overlooks(string id, string clause, string mistake, Func<XElement, bool> skips) =>
        new(id, Role.Validator, clause, mistake, () => new Overlooking(skips));

    /// <param name="passes">Whether the check finds nothing in a file of the request.</param>
    public static SeededFault Misses(
        string id,
        string clause,
        string mistake,
        string check,
        Func<ValidateRequest, FileContent, bool> passes
    ) => new(id, Role.Validator, clause, mistake, () => new WeakenedCheck(check, passes));

    public static SeededFault Rejects(string id, string clause, string mistake, Func<Dataset, bool> rejects) =>
        new(id, Role.Validator, clause, mistake, () => new Rejecting(rejects));

    /// <summary>The fault sees only a dataset in UTF-8 that is validated alone.</summary>
    public static SeededFault InValidatedText(string id, string clause, string mistake, Func<string, string> change) =>
        new(id, Role.Validator, clause, mistake, () => new ChangedText(change));

    /// <summary>Whether an element has this name, and follows a sibling that has it too.</summary>
    public static bool IsRepeatOf(this XElement element, string name) =>
        element.Name.LocalName == name && element.ElementsBeforeSelf(element.Name).Any();

    public static IEnumerable<OpenedEntry> Entries(this ValidateRequest request) =>
        InputSets
            .Of(request.Files.Select(file => new SetFile(file.Path, file.Bytes)))
            .Sets.SelectMany(OpenedEntry.AllOf);

    private sealed class Overlooking(Func<XElement, bool> skips) : ReferenceImplementation
    {
        public override ValidateReply Validate(ValidateRequest request)
        {
            var findings = base.Validate(request).Findings;
            var skipped = request
                .Files.Where(file => findings.Any(finding => finding.Path == file.Path))
                .SelectMany(file => SkippedLines(file).Select(line => (file.Path, line)))
                .ToHashSet();
            return new ValidateReply([
                .. findings.Where(finding => !skipped.Contains((finding.Path, finding.Line ?? 0))),
            ]);
        }

        private List<int> SkippedLines(FileContent file)
        {
            try
            {
                using var stream = new MemoryStream(file.Bytes);
                using var reader = XmlReader.Create(stream);
                var lines = XDocument
                    .Load(reader, LoadOptions.SetLineInfo)
                    .Descendants()
                    .GroupBy(element => ((IXmlLineInfo)element).LineNumber);
                return [.. lines.Where(line => line.First().AncestorsAndSelf().Any(skips)).Select(line => line.Key)];
            }
            catch (XmlException)
            {
                return [];
            }
        }
    }

    private sealed class WeakenedCheck(string check, Func<ValidateRequest, FileContent, bool> passes)
        : ReferenceImplementation
    {
        public override ValidateReply Validate(ValidateRequest request) =>
            new([.. base.Validate(request).Findings.Where(finding => !IsMissed(finding, request))]);

        private bool IsMissed(ValidationFinding finding, ValidateRequest request) =>
            finding.Check == check && request.Files.Any(file => file.Path == finding.Path && passes(request, file));
    }

    private sealed class Rejecting(Func<Dataset, bool> rejects) : ReferenceImplementation
    {
        public override ValidateReply Validate(ValidateRequest request)
        {
            var added = request
                .Files.Where(file => DatasetReader.Read(file.Bytes).Dataset is { } dataset && rejects(dataset))
                .Select(file => new ValidationFinding(
                    "content",
                    FindingSeverity.Error,
                    file.Path,
                    "A value is not allowed."
                ));
            return new ValidateReply([.. base.Validate(request).Findings, .. added]);
        }
    }

    private sealed class ChangedText(Func<string, string> change) : ReferenceImplementation
    {
        public override ValidateReply Validate(ValidateRequest request)
        {
            if (request.Files is not [var file] || !System.Text.Unicode.Utf8.IsValid(file.Bytes))
            {
                return base.Validate(request);
            }

            var bytes = Encoding.UTF8.GetBytes(change(Encoding.UTF8.GetString(file.Bytes)));
            return base.Validate(request with { Files = [file with { Bytes = bytes }] });
        }
    }
}
