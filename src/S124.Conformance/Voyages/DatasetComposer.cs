using S124.Model;

namespace S124.Conformance.Voyages;

/// <summary>Turns a draft into a whole dataset of the right type (PS 8.1.2), as a careful producer would write it.</summary>
internal sealed class DatasetComposer(IssueLog coordinators)
{
    private static readonly CodeListValue OtherHazards = CodeListValue.Listed(5);
    private static readonly CodeListValue InForceBulletin = CodeListValue.Listed(8);

    public Message Compose(MessageSpec draft)
    {
        var (name, series) = (draft.Name, draft.Name.Series);
        var copy = coordinators.Under(name).Count;
        var hazard = draft is { LocatesHazard: true, Text: null } ? Hazard.For(name, copy) : null;
        var type =
            draft.Lists is null ? series.Scope.Warning
            : draft.NoMessageOnHand ? series.Scope.NoWarning
            : series.Scope.Bulletin;
        var id = series.Id(name.Year, name.Number, type);
        var preamble = new NavwarnPreamble(
            id,
            draft.Published,
            draft.Lists is not null ? InForceBulletin : draft.Topic ?? hazard?.Topic ?? OtherHazards
        )
        {
            GeneralAreas =
            [
                new Place([
                    new LocalText(
                        "eng",
                        draft.Area ?? (hazard is null ? series.Name : Hazard.Waters).ToUpperInvariant()
                    ),
                ]),
            ],
            CancellationDate = draft.Expires,
            IntService = series.Scope != Scope.Local,
        };
        var identification = new DatasetIdentification(
            series.FileName(name.Year, name.Number, copy),
            $"{id}",
            DateOnly.FromDateTime(draft.Published.UtcDateTime)
        );
        var dataset = new Dataset(identification, preamble)
        {
            References = [.. References(draft, id)],
            Parts = [.. Parts(draft, hazard)],
        };
        return new Message(name, coordinators.FollowDraft ? Draft2019Form.Of(dataset) : dataset)
        {
            Oddities = draft.Oddities,
            Spellings = draft.Spellings,
            Cancels = draft.Cancels,
        };
    }

    private IEnumerable<NavwarnPart> Parts(MessageSpec draft, Hazard? hazard)
    {
        if ((draft.Text ?? hazard?.Text) is { } text)
        {
            yield return Saying(text) with
            {
                NavwarnTypeDetails = hazard is null || draft.Topic is not null ? [] : [hazard.Details],
                FixedDateRanges = draft.Active is null ? [] : [draft.Active],
                Geometry = draft.Lists is null ? TextGeometry.Geometry(text) : [],
            };
            if (draft.Replaces)
            {
                yield return Saying(
                    $"CANCEL {string.Join(", ", draft.Cancels.Select(coordinators.IdOf))}.".ToUpperInvariant()
                );
            }
        }
        else if (draft is { Lists: not null, NoMessageOnHand: false })
        {
            yield return Saying("WARNINGS THAT ARE NO LONGER BROADCAST ARE AVAILABLE IN FULL FROM THE COORDINATOR.");
        }

        if (draft.Oddities.HasFlag(EncodingQuirks.Oversized))
        {
            yield return Saying(
                string.Concat(
                        Enumerable.Repeat("MARINERS ARE ASKED TO REPORT ANY SIGHTING TO THE COAST GUARD. ", 1_000)
                    )
                    .TrimEnd()
            );
        }
    }

    private IEnumerable<References> References(MessageSpec draft, WarningId own)
    {
        (ReferenceCategory Category, IReadOnlyList<WarningName> Names)[] kinds =
        [
            (ReferenceCategory.InForce, draft.Lists ?? []),
            (ReferenceCategory.WarningCancellation, draft.Cancels),
            (ReferenceCategory.WarningReference, draft.RefersTo),
        ];
        return from kind in kinds
            let noMessage = kind.Category == ReferenceCategory.InForce && draft.NoMessageOnHand
            where kind.Names.Count > 0 || noMessage
            let ids = kind
                .Names.Select(name => Respell(name == draft.Name ? own : coordinators.IdOf(name), draft.Oddities))
                .ToArray()
            from warnings in draft.Oddities.HasFlag(EncodingQuirks.ReferencesForEach) && !noMessage
                ? ids.Chunk(1)
                : [ids]
            select new References(kind.Category, [.. warnings], noMessage);
    }

    private static WarningId Respell(WarningId id, EncodingQuirks oddities) =>
        id with
        {
            Series = oddities.HasFlag(EncodingQuirks.LowerCaseSeries) ? id.Series.ToLowerInvariant() : id.Series,
            Year = oddities.HasFlag(EncodingQuirks.TwoDigitYears) ? id.Year % 100 : id.Year,
            Number = oddities.HasFlag(EncodingQuirks.YearAsNumber) ? id.Year : id.Number,
            Nationality = oddities.HasFlag(EncodingQuirks.OtherNationality) ? "GB" : id.Nationality,
        };

    private static NavwarnPart Saying(string text) => new() { Information = [new LocalText("eng", text)] };
}
