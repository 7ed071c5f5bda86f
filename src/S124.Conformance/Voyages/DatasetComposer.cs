using S124.Catalogue;
using S124.Conformance.Voyages.Samples;
using S124.Model;

namespace S124.Conformance.Voyages;

/// <summary>
/// Turns a <see cref="MessageSpec"/> into a whole dataset of the right type (PS 8.1.2), as a careful producer would
/// write it.
/// </summary>
internal sealed class DatasetComposer(IssueLog issueLog)
{
    private static readonly CodeListValue OtherHazards = CodeListValue.Listed(5);
    private static readonly CodeListValue InForceBulletin = CodeListValue.Listed(8);

    public Message Compose(MessageSpec spec)
    {
        if (spec is { LocatesHazard: true, Sample: not null, Text: null })
        {
            spec = spec with { Text = Sample.PlainText };
        }

        var name = spec.Name;
        var series = name.Series;
        var copy = issueLog.Under(name).Count;
        var hazard = spec is { LocatesHazard: true, Text: null } ? Hazard.For(name, copy) : null;
        var id = series.Id(name.Year, name.Number, TypeOf(spec));
        var identification = new DatasetIdentification(
            series.FileName(name.Year, name.Number, copy),
            $"{id}",
            DateOnly.FromDateTime(spec.Published.UtcDateTime)
        );
        var plain = new Dataset(identification, Preamble(spec, id, hazard))
        {
            References = [.. References(spec, id)],
            Parts = [.. Parts(spec, hazard)],
        };
        var dataset = spec.Sample?.Apply(plain) ?? plain;
        return new Message(name, issueLog.FollowDraft ? Draft2019Form.Of(dataset) : dataset)
        {
            Oddities = spec.Oddities,
            Spellings = spec.Spellings,
            Cancels = spec.Cancels,
            Trigger = spec.Sample?.Name ?? TopicInWords(spec),
        };
    }

    private static string? TopicInWords(MessageSpec spec) =>
        spec.Topic is { } topic ? $"the topic {CodeList.NavwarnTypeGeneral.LabelOf(topic)}" : null;

    private static WarningType TypeOf(MessageSpec spec) =>
        spec switch
        {
            { Lists: null } => spec.Name.Series.Scope.Warning,
            { NoMessageOnHand: true } => spec.Name.Series.Scope.NoWarning,
            _ => spec.Name.Series.Scope.Bulletin,
        };

    private static NavwarnPreamble Preamble(MessageSpec spec, WarningId id, Hazard? hazard)
    {
        var series = spec.Name.Series;
        var warningTopic = spec.Topic ?? hazard?.Topic ?? OtherHazards;
        var topic = spec.Lists is null ? warningTopic : InForceBulletin;
        var usualArea = hazard is null ? series.Name : Hazard.Waters;
        var area = spec.Area ?? usualArea.ToUpperInvariant();
        return new NavwarnPreamble(id, spec.Published, topic)
        {
            GeneralAreas = [new Place([new LocalText("eng", area)])],
            CancellationDate = spec.Expires,
            IntService = series.Scope != Scope.Local,
        };
    }

    private IEnumerable<NavwarnPart> Parts(MessageSpec spec, Hazard? hazard)
    {
        if ((spec.Text ?? hazard?.Text) is { } text)
        {
            yield return MainPart(spec, hazard, text);
            if (spec.Replaces)
            {
                var cancelled = string.Join(", ", spec.Cancels.Select(issueLog.IdOf));
                yield return Saying($"CANCEL {cancelled}.".ToUpperInvariant());
            }
        }
        else if (spec is { Lists: not null, NoMessageOnHand: false })
        {
            yield return Saying("WARNINGS THAT ARE NO LONGER BROADCAST ARE AVAILABLE IN FULL FROM THE COORDINATOR.");
        }

        if (spec.Oddities.HasFlag(EncodingQuirks.Oversized))
        {
            var filler = Enumerable.Repeat("MARINERS ARE ASKED TO REPORT ANY SIGHTING TO THE COAST GUARD.", 1_000);
            yield return Saying(string.Join(' ', filler));
        }
    }

    private static NavwarnPart MainPart(MessageSpec spec, Hazard? hazard, string text)
    {
        ValueList<CodeListValue> details = hazard is null || spec.Topic is not null ? [] : [hazard.Details];
        ValueList<FixedDateRange> ranges = spec.Active is null ? [] : [spec.Active];
        var geometry = spec.Lists is null ? TextGeometry.Geometry(text) : [];
        return Saying(text) with { NavwarnTypeDetails = details, FixedDateRanges = ranges, Geometry = geometry };
    }

    private IEnumerable<References> References(MessageSpec spec, WarningId ownId)
    {
        (ReferenceCategory Category, IReadOnlyList<WarningName> Names)[] kinds =
        [
            (ReferenceCategory.InForce, spec.Lists ?? []),
            (ReferenceCategory.WarningCancellation, spec.Cancels),
            (ReferenceCategory.WarningReference, spec.RefersTo),
        ];
        foreach (var (category, names) in kinds)
        {
            var noMessage = category == ReferenceCategory.InForce && spec.NoMessageOnHand;
            if (names.Count == 0 && !noMessage)
            {
                continue;
            }

            var ids = names.Select(name => WithQuirks(IdOf(name), spec.Oddities)).ToArray();
            var oneForEach = spec.Oddities.HasFlag(EncodingQuirks.ReferencesForEach) && !noMessage;
            var groups = oneForEach ? ids.Chunk(1) : [ids];
            foreach (var group in groups)
            {
                yield return new References(category, [.. group], noMessage);
            }
        }

        WarningId IdOf(WarningName name) => name == spec.Name ? ownId : issueLog.IdOf(name);
    }

    private static WarningId WithQuirks(WarningId id, EncodingQuirks quirks)
    {
        var series = quirks.HasFlag(EncodingQuirks.LowerCaseSeries) ? id.Series.ToLowerInvariant() : id.Series;
        var year = quirks.HasFlag(EncodingQuirks.TwoDigitYears) ? id.Year % 100 : id.Year;
        var number = quirks.HasFlag(EncodingQuirks.YearAsNumber) ? id.Year : id.Number;
        var nationality = quirks.HasFlag(EncodingQuirks.OtherNationality) ? "GB" : id.Nationality;
        return id with { Series = series, Year = year, Number = number, Nationality = nationality };
    }

    private static NavwarnPart Saying(string text) => new() { Information = [new LocalText("eng", text)] };
}
