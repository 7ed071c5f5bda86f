using S124.Catalogue;
using S124.Conformance.Judging;
using S124.Conformance.Running;
using S124.Conformance.Voyages;
using S124.Geometry;
using S124.Model;
using S124.Results;

namespace S124.Conformance.Roles.Producers;

/// <summary>Judges whether the datasets that an order gave say what was asked. They are free to say more.</summary>
internal sealed class OrderCheck(ScenarioRun run, OrderedSeries orderedSeries, ProducerLink link)
{
    /// <summary>
    /// Enough for a time cut to the minute, a slow reply and a clock that is a little off, and less than any time zone.
    /// </summary>
    private static readonly TimeSpan Leeway = TimeSpan.FromMinutes(10);

    /// <summary>For each series of the scenario, the series that the producer uses for it.</summary>
    private readonly Dictionary<Series, (string Agency, string Name, Scope Scope)> usedSeries = [];

    /// <summary>What holds for every new dataset: its series, its time and its year.</summary>
    public void Heading(Series series, DateTimeOffset now, IssuedFile file)
    {
        var serial = WarningSerial.Of(file.Id);
        var published = file.Published;
        var used = (serial.Agency, serial.Series, file.Id.Scope);
        usedSeries.TryAdd(series, used);
        var sharing = usedSeries.Keys.Where(other => other != series && usedSeries[other] == used);
        var isOwn =
            file.Id.Scope == series.Scope
            && usedSeries[series] == used
            && sharing.All(other => orderedSeries.MayBeOne(series, other));
        run.Judge(
            ProducerRules.OwnSeries,
            isOwn,
            $"{file.Id} is of the one {series.Scope.Name} series that stands for {series.Label}",
            $"it is of the {file.Id.Scope.Name} series {file.Id.Series} of {file.Id.Agency}"
        );
        Dated(now, file);
        run.Judge(
            ProducerRules.OwnYear,
            serial.Year == published.UtcDateTime.Year,
            $"{file.Id} is numbered in {published.UtcDateTime.Year}",
            $"its year is {file.Id.Year}"
        );
    }

    /// <summary>Whether one bulletin speaks for both series, since the producer rightly issues them as one.</summary>
    public bool AreIssuedAsOne(Series one, Series other)
    {
        if (one == other)
        {
            return true;
        }

        var isShared = usedSeries.TryGetValue(one, out var used) && usedSeries.GetValueOrDefault(other) == used;
        return isShared && orderedSeries.MayBeOne(one, other);
    }

    /// <summary>Finds the datasets that carry a warning. A dataset that only cancels may come beside them.</summary>
    public IReadOnlyList<IssuedFile> Warning(Order order, IReadOnlyList<IssuedFile> fresh)
    {
        List<IssuedFile> warnings = [.. fresh.Where(file => !file.IsBulletin)];
        var withText = warnings.FindAll(file => Includes(Text([file], "eng"), order.Text["eng"]));
        var carrying = withText.Count > 0 ? withText : warnings;
        run.Judge(
            order.IsPastRealTraffic ? ProducerRules.IssuesLarge : ProducerRules.Issues,
            carrying.Count > 0,
            $"a new dataset carries \"{order.Name}\"",
            "no new warning can be read from the reply",
            Harm.LiveWarningHidden
        );
        if (carrying.Count == 0)
        {
            return [];
        }

        var name = string.Join(" and ", carrying.Select(file => file.Id));
        foreach (var (language, text) in order.Text)
        {
            var said = Text(carrying, language);

            // PS 4.4 demands English, and only allows other languages beside it.
            var isTranslation = language != "eng" && order.Text.ContainsKey("eng");
            run.Judge(
                isTranslation ? ProducerRules.Says with { Level = Level.Should } : ProducerRules.Says,
                Includes(said, text),
                $"{name} says in {language}: {Shortened(text)}",
                said.Length > 0 ? $"it says: {Shortened(said)}" : $"it has no text in {language}"
            );
        }

        Place(order, name, [.. carrying.SelectMany(file => file.Dataset.Parts).SelectMany(part => part.Geometry)]);
        carrying.ForEach(file => Preamble(order, file.Dataset.Preamble));
        return carrying;
    }

    public void Cancellation(IEnumerable<WarningId> targets, IReadOnlyList<IssuedFile> fresh)
    {
        List<WarningId> named = [.. fresh.SelectMany(file => file.Named(ReferenceCategory.WarningCancellation))];
        var actual = named switch
        {
            [] when fresh.Count == 0 => "no new dataset can be read from the reply",
            [] => "no References cancels anything",
            _ => $"its References cancel {Listed(named)}",
        };
        foreach (var target in targets)
        {
            run.Judge(
                ProducerRules.Cancels,
                named.Exists(id => WarningSerial.Of(id) == WarningSerial.Of(target)),
                $"a new dataset cancels {Listed([target])}",
                actual,
                Harm.DeadWarningShown
            );
        }
    }

    /// <summary>Only the date is judged, since the entry may repeat the <c>issueTime</c> of its dataset.</summary>
    public void FilelessDates(IReadOnlyList<WarningId> targets, DateTimeOffset now)
    {
        string[] days = [$"{(now - Leeway).UtcDateTime:yyyy-MM-dd}", $"{(now + Leeway).UtcDateTime:yyyy-MM-dd}"];
        foreach (var (entry, _) in link.NewFileless.Where(one => link.KnowsTime && targets.Contains(one.Id)))
        {
            var stated = entry.Source?.Child("issueDate")?.Value.Trim() ?? "absent";
            run.Judge(
                ProducerRules.DatesFileless,
                days.Any(day => stated.StartsWith(day, StringComparison.Ordinal)),
                $"the entry that cancels {entry.Name} has the issueDate {now.UtcDateTime:yyyy-MM-dd}",
                $"its issueDate is {stated}"
            );
        }
    }

    /// <summary>
    /// Judges that the bulletin lists each live warning. The validator finds entries that should not be there. A
    /// dataset that only cancels may be listed or not.
    /// </summary>
    public void Bulletin(IReadOnlyList<WarningId> live, IReadOnlyList<IssuedFile> fresh)
    {
        var bulletin = fresh.LastOrDefault(file => file.IsBulletin);
        run.Judge(
            ProducerRules.Issues,
            bulletin is not null,
            "a new dataset has a References element of category 3",
            "no new bulletin can be read from the reply"
        );
        if (bulletin is null)
        {
            return;
        }

        List<WarningId> listed =
        [
            .. bulletin
                .Named(ReferenceCategory.InForce)
                .Where(id => WarningSerial.Of(id) != WarningSerial.Of(bulletin.Id)),
        ];
        var actual = listed.Count > 0 ? $"it lists {Listed(listed)}" : "it lists no warning";
        foreach (var warning in live)
        {
            run.Judge(
                ProducerRules.ListsLive,
                listed.Exists(id => WarningSerial.Of(id) == WarningSerial.Of(warning)),
                $"{bulletin.Id} lists {Listed([warning])}",
                actual,
                Harm.LiveWarningHidden
            );
        }

        if (live.Count == 0 && listed.Count == 0)
        {
            run.Judge(
                ProducerRules.NoMessage,
                bulletin.NoMessageOnHand,
                $"{bulletin.Id} says that no message is on hand",
                "its noMessageOnHand is false"
            );
        }
        else if (live.Count == 0 && !link.HasWholeSeries && !listed.TrueForAll(link.HasIssued))
        {
            const string Why = "it lists what was issued before this scenario";
            run.SkipBecause(ProducerRules.NoMessage, $"{bulletin.Id} says that no message is on hand", Why);
        }
    }

    private void Dated(DateTimeOffset now, IssuedFile file)
    {
        if (!link.KnowsTime)
        {
            run.SkipBecause(ProducerRules.Dated, $"{file.Id} has its time of issue", "the time on the sheet is blank");
            return;
        }

        run.Judge(
            ProducerRules.Dated,
            (file.Published - now).Duration() <= Leeway,
            $"{file.Id} is published at {now:u}",
            $"its publicationTime is {file.Published:u}"
        );
    }

    private void Preamble(Order order, NavwarnPreamble preamble)
    {
        var id = preamble.MessageSeriesIdentifier;
        var topics = CodeList.NavwarnTypeGeneral;
        run.Judge(
            ProducerRules.Classified,
            preamble.NavwarnTypeGeneral == order.Topic,
            $"{id} is about {topics.LabelOf(order.Topic)}",
            $"it is about {topics.LabelOf(preamble.NavwarnTypeGeneral)}"
        );

        var places = string.Join(
            ", ",
            preamble.GeneralAreas.Concat(preamble.Localities).SelectMany(place => place.Names).Select(name => name.Text)
        );
        run.Judge(
            ProducerRules.NamesArea,
            Includes(places, order.Area),
            $"{id} names {order.Area}",
            $"it names {(places.Length > 0 ? places : "no place")}"
        );
        if (order.Expires is { } end)
        {
            var harm = preamble.CancellationDate < end ? Harm.LiveWarningHidden : Harm.DeadWarningShown;
            run.Judge(
                ProducerRules.Expires,
                preamble.CancellationDate == end,
                $"{id} has the cancellationDate {end:u}",
                preamble.CancellationDate is { } date ? $"it has {date:u}" : "it has none",
                harm
            );
        }
    }

    /// <summary>A warning that was given no position may still be drawn, as over its whole region.</summary>
    private void Place(Order order, string name, List<Shape> drawn)
    {
        if (order.Geometry.Count == 0)
        {
            return;
        }

        var isSame = Footprint.Same(order.Geometry, drawn);
        var isSwapped = !isSame && Footprint.Swapped(order.Geometry, drawn);
        var actual = drawn switch
        {
            [] => "it has no geometry",
            _ when isSwapped => $"it has the longitude first, and so marks {Extent(drawn)}",
            _ => $"it marks another place or shape, {Extent(drawn)}",
        };
        run.Judge(
            isSwapped ? ProducerRules.LatitudeFirst : ProducerRules.Marks,
            isSame,
            $"{name} marks what was asked, {Extent(order.Geometry)}",
            actual,
            Harm.LiveWarningHidden
        );
        if (!isSame)
        {
            run.Exhibits = new Exhibits(
                Map: [.. Outline("asked", order.Geometry, ShapeKind.A), .. Outline(name, drawn, ShapeKind.B)]
            );
        }
    }

    private static IEnumerable<MapShape> Outline(string label, IEnumerable<Shape> shapes, ShapeKind kind) =>
        shapes.Select(shape => new MapShape(label, shape.ToGeometry(toleranceMetres: 50).AsText(), kind));

    private static string Extent(IEnumerable<Shape> shapes)
    {
        if (Bounds.Of(shapes) is not { } box)
        {
            return "nowhere";
        }

        var southWest = TextGeometry.Write(new Position(box.South, box.West));
        var northEast = TextGeometry.Write(new Position(box.North, box.East));
        var isPoint = box.South == box.North && box.West == box.East;
        return isPoint ? southWest : $"from {southWest} to {northEast}";
    }

    /// <summary>A long text by its length and its two ends, since it is most often the end that is lost.</summary>
    private static string Shortened(string text)
    {
        const int End = 200;
        var characters = text.EnumerateRunes().ToList();
        if (characters.Count <= 2 * End)
        {
            return text;
        }

        var ends = $"{string.Concat(characters[..End])} … {string.Concat(characters[^End..])}";
        return $"{ends} ({characters.Count} characters)";
    }

    private static string Listed(IEnumerable<WarningId> ids) => string.Join(", ", ids);

    private static string Text(IEnumerable<IssuedFile> files, string language) =>
        string.Join(
            ' ',
            files
                .SelectMany(file => file.Dataset.Parts)
                .SelectMany(part => part.Information)
                .Where(text => text.Language == language)
                .Select(text => text.Text)
        );

    /// <summary>
    /// A producer may add to a text, put it in capitals, and break it into lines or parts at any place.
    /// </summary>
    private static bool Includes(string said, string asked) =>
        WithoutSpaces(said).Contains(WithoutSpaces(asked), StringComparison.OrdinalIgnoreCase);

    private static string WithoutSpaces(string text) => string.Concat(text.Where(letter => !char.IsWhiteSpace(letter)));
}
