using System.Text.RegularExpressions;
using S124.Adapters;
using static S124.Reference.Faults.ValidatorFaults;

namespace S124.Reference.Faults;

/// <summary>Validators that look for a defect in only some places, or that reject unusual data.</summary>
internal static class ValidatorInputFaults
{
    public static IEnumerable<SeededFault> All =>
        [
            BlindAfter(
                "validator-first-part-only",
                "4.3.3",
                "Checks only the first part's attributes.",
                "<NavwarnPart ",
                2,
                "language-code"
            ),
            BlindAfter(
                "validator-hundred-parts",
                "8.5",
                "Stops after 100 parts.",
                "<NavwarnPart ",
                101,
                "S124_Dev0103"
            ),
            BlindIn(
                "validator-skips-references",
                "8.3",
                "Does not check numbers in References.",
                "References",
                "S124_Dev0105"
            ),
            BlindIn(
                "validator-skips-labels",
                "8.6",
                "Lets the text of a label be empty.",
                "TextPlacement",
                "nil-value"
            ),
            BlindIn(
                "validator-skips-affected-areas",
                "8.9.1",
                "Lets an affected area cross 180°.",
                "NavwarnAreaAffected",
                "crosses-180"
            ),
            BlindIn(
                "validator-skips-holes",
                "6.2",
                "Does not check the range of a hole's positions.",
                "gml:interior",
                check: null
            ),
            BlindIn(
                "validator-skips-expiry",
                "6.2.2",
                "Does not check the zone of an expiry.",
                "cancellationDate",
                "time-not-utc"
            ),
            Fault("validator-counts-characters", "9.6", "Measures a file in characters.", (request, validate) =>
                validate(request)
                    .Where(finding => finding.Check != "S124_Dev0101" || Text(request.Files[0]).Length > 50_000)
            ),
            Fault("validator-256-files", "8.7", "Stops after 256 files.", (request, validate) =>
                validate(request with { Files = [.. request.Files.Take(256)] })
            ),
            Fault(
                "validator-first-entry-only",
                "S-100 17-4.2",
                "Reports on only the first dataset of a set.",
                (request, validate) => validate(request).Where(finding => !IsAboutLaterDataset(request, finding))
            ),
            RejectsMatch(
                "validator-16-bit-numbers",
                "Rejects a warning number of six digits.",
                @"<warningNumber>\d{6}"
            ),
            RejectsMatch("validator-no-leap-day", "Rejects 29 February 2000.", "2000-02-29"),
            RejectsMatch("validator-no-far-expiry", "Rejects an expiry after 2099.", "<cancellationDate>2[1-9]"),
            RejectsMatch("validator-open-range", "Takes 180° for out of range.", @"<gml:posList>[^<]* -?180[ <]"),
            RejectsMatch("validator-first-plane-only", "Rejects characters past U+FFFF.", @"\p{Cs}"),
            RejectsMatch("validator-old-code-list", "Does not know the last detailed type.", "Details code=\"299\""),
            RejectsMatch(
                "validator-english-first",
                "Wants English before other languages.",
                @"<warningInformation>\s*<information>\s*<language>ara"
            ),
            RejectsMatch(
                "validator-plain-series-names",
                "Rejects an apostrophe in a series name.",
                "<nameOfSeries>[^<]*'"
            ),
            Rejects("validator-limit-excluded", "Rejects a file of exactly 50,000 bytes.", file =>
                file.Bytes.Length == 50_000
            ),
        ];

    private static SeededFault RejectsMatch(string id, string mistake, string pattern)
    {
        var regex = new Lazy<Regex>(() => new Regex(pattern));
        return Rejects(id, mistake, file => regex.Value.IsMatch(Text(file)));
    }

    /// <summary>Overlooks a check from the n-th time that a tag stands in the file.</summary>
    private static SeededFault BlindAfter(
        string id,
        string clause,
        string mistake,
        string tag,
        int nth,
        string check
    ) => Blind(id, clause, mistake, check, before => before.AsSpan().Count(tag) >= nth);

    /// <param name="check">Null for every check.</param>
    private static SeededFault BlindIn(string id, string clause, string mistake, string element, string? check) =>
        Blind(id, clause, mistake, check, before =>
            before.LastIndexOf($"<{element}", StringComparison.Ordinal)
            > before.LastIndexOf($"</{element}>\n", StringComparison.Ordinal)
        );

    /// <param name="isOverlooked">Gets the file up to the end of a finding's line.</param>
    private static SeededFault Blind(
        string id,
        string clause,
        string mistake,
        string? check,
        Func<string, bool> isOverlooked
    ) =>
        Fault(id, clause, mistake, (request, validate) =>
            validate(request)
                .Where(finding =>
                    (check is not null && finding.Check != check) || !isOverlooked(UpTo(finding, request))
                )
        );

    private static string UpTo(ValidationFinding finding, ValidateRequest request)
    {
        var file = request.Files.FirstOrDefault(file => file.Path == finding.Path);
        return file is null ? "" : string.Join('\n', Text(file).Split('\n').Take(finding.Line ?? 0));
    }

    private static bool IsAboutLaterDataset(ValidateRequest request, ValidationFinding finding) =>
        request
            .Files.Where(file => file.Path.Contains("/DATASET_FILES/", StringComparison.Ordinal))
            .Skip(1)
            .Select(file => Path.GetFileName(file.Path))
            .Any(name => $"{finding.Path} {finding.Message}".Contains(name, StringComparison.Ordinal));
}
