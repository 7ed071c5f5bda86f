using System.Text;
using System.Text.RegularExpressions;
using S124.Adapters;
using S124.Xml;

namespace S124.Reference.Faults;

/// <summary>
/// Validators that overlook something, or that reject what is right. Most mend the input as their mistake would, and
/// then check it properly.
/// </summary>
internal static class ValidatorFaults
{
    public static IEnumerable<SeededFault> All =>
        [
            Fault("validator-accepts-all", "8.5", "Reports nothing, ever.", (_, _) => []),
            Fault("validator-rejects-all", "8.11.1", "Reports the same error on every file.", (request, _) =>
                [Alarm(request.Files[0], "The file is invalid.")]
            ),
            Fault(
                "validator-each-file-alone",
                "8.1.3",
                "Checks each file alone, and never a series.",
                (request, validate) =>
                    request.Files.All(file => !file.Path.Contains('/'))
                        ? request.Files.SelectMany(file => validate(request with { Files = [file] }))
                        : validate(request)
            ),
            Fault(
                "validator-ignores-file-name",
                "9.7",
                "Validates a copy under the name that the header gives.",
                (request, validate) =>
                    validate(request)
                        .Where(finding => finding.Check is not ("S124_Dev0118" or "file-identifier-differs"))
            ),
            Mends(
                "validator-transcodes",
                "8.4",
                "Decodes the file first, and checks the text as if it were UTF-8.",
                text => Replace(text, "encoding=\"[^\"]*\"", "encoding=\"UTF-8\"")
            ),
            Mends("validator-measures-minified", "9.6", "Measures the size after dropping the indentation.", text =>
                Replace(text, @">\s+<", "><")
            ),
            Mends(
                "validator-lenient-times",
                "5.4.1",
                "Parses times with a lenient parser that takes the basic format.",
                text => Replace(text, @">(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)Z<", ">$1-$2-$3T$4:$5:$6Z<")
            ),
            Mends("validator-converts-offsets", "6.2.2", "Converts a time to UTC before it looks at it.", text =>
                Replace(text, @"\+\d\d:\d\d<", "Z<")
            ),
            Mends(
                "validator-parses-numbers-first",
                "8.3",
                "Parses numbers before it checks them, and so never sees a leading zero.",
                text => Replace(text, @">0+([1-9]\d*)<", ">$1<")
            ),
            Mends("validator-empty-is-present", "8.6", "Takes an empty element for a value.", text =>
                Replace(text, "<nameOfSeries></", "<nameOfSeries>?</")
            ),
            Mends("validator-trusts-labels", "4.3.1", "Reads a label and never its code.", text =>
                Replace(text, "code=\"4\">Coastal", "code=\"2\">Coastal")
            ),
            Mends("validator-first-srs-only", "S-100 7-4.2.11.1", "Reads only the envelope's srsName.", text =>
                text.Contains("Envelope srsName") ? Replace(text, "(<S100:Point [^>]*) srsName=\"[^\"]*\"", "$1") : text
            ),
            Mends("validator-any-language", "4.4", "Takes any language for English.", text =>
                Replace(text, "<language>fra<", "<language>eng<")
            ),
            Mends(
                "validator-skips-text",
                "9.3",
                "Does not read the text of a warning.",
                text => Replace(text, " CANCEL [^<]*", ""),
                onlyWarned: true
            ),
            Rejects("validator-rejects-bom", "Takes a byte-order mark for another encoding.", file =>
                file.Bytes is [0xEF, 0xBB, 0xBF, ..]
            ),
            Rejects("validator-wants-link-back", "Wants the preamble to link back to each part.", file =>
                Text(file).Contains("<header ") && !Text(file).Contains("theWarningPart")
            ),
            Rejects("validator-wants-geometry", "Wants a geometry on every part.", file =>
                Text(file).Contains("<NavwarnPart") && !Text(file).Contains("<geometry")
            ),
            Rejects("validator-wants-word-booleans", "Does not know that XML spells true as 1 too.", file =>
                Text(file).Contains("<intService>1<")
            ),
        ];

    public static SeededFault Fault(
        string id,
        string clause,
        string mistake,
        Behaviour behaviour,
        bool onlyWarned = false
    ) => new(id, Role.Validator, clause, mistake, () => new FaultyValidator(behaviour), onlyWarned);

    private static SeededFault Mends(
        string id,
        string clause,
        string mistake,
        Func<string, string> mend,
        bool onlyWarned = false
    )
    {
        return Fault(
            id,
            clause,
            mistake,
            (request, validate) => validate(request with { Files = [.. request.Files.Select(Mended)] }),
            onlyWarned
        );

        // The files of an exchange set are signed, so a change to one would be a fault of its own.
        FileContent Mended(FileContent file)
        {
            if (file.Path.Contains('/'))
            {
                return file;
            }

            var text = Text(file);
            var mended = mend(text);
            return mended == text ? file : file with { Bytes = Encoding.UTF8.GetBytes(mended) };
        }
    }

    public static SeededFault Rejects(string id, string mistake, Func<FileContent, bool> rejects) =>
        Fault(id, "8.11.1", mistake, (request, validate) =>
            validate(request).Concat(request.Files.Where(rejects).Select(file => Alarm(file, mistake)))
        );

    private static ValidationFinding Alarm(FileContent file, string message) =>
        new("invalid", FindingSeverity.Error, file.Path, message);

    public static string Text(FileContent file) => TextEncoding.Decode(file.Bytes).Text;

    private static string Replace(string text, string pattern, string replacement) =>
        Regex.Replace(text, pattern, replacement);

    public delegate IEnumerable<ValidationFinding> Behaviour(
        ValidateRequest request,
        Func<ValidateRequest, IEnumerable<ValidationFinding>> validate
    );

    private sealed class FaultyValidator(Behaviour behaviour) : ReferenceImplementation
    {
        public override ValidateReply Validate(ValidateRequest request) =>
            new([.. behaviour(request, each => base.Validate(each).Findings)]);
    }
}
