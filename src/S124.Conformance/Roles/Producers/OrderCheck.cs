using S124.Catalogue;
using S124.Conformance.Judging;
using S124.Conformance.Running;
using S124.Conformance.Voyages;
using S124.Geometry;
using S124.Model;
using S124.Results;

namespace S124.Conformance.Roles.Producers;

/// <summary>Judges whether the datasets that an order gave say what was asked. Whatever else they say is the producer's own affair.</summary>
internal sealed class OrderCheck(ScenarioRun run)
{
    /// <summary>Enough for a time cut to the minute, a slow reply and a clock that is a little off, and less than any time zone.</summary>
    private static readonly TimeSpan Leeway = TimeSpan.FromMinutes(10);

    /// <summary>The series in which the producer issues each of the scenario's.</summary>
    private readonly Dictionary<Series, (string Agency, string Name, Scope Scope)> standIns = [];

    /// <summary>What holds for every new dataset: its series, its time and its year.</summary>
    public void Heading(Series series, DateTimeOffset now, IssuedFile file)
    {
        var (serial, published) = (WarningSerial.Of(file.Id), file.Published);
        var used = (serial.Agency, serial.Series, file.Id.Scope);
        standIns.TryAdd(series, used);
        var isOwn =
            file.Id.Scope == series.Scope
            && standIns[series] == used
            && standIns.Values.Count(other => other == used) == 1;
        run.Judge(
            ProducerRules.OwnSeries,
            isOwn,
            $"{file.Id} is of the one {series.Scope.Name} series that stands for {series.Label}",
            $"it is of the {file.Id.Scope.Name} series {file.Id.Series} of {file.Id.Agency}"
        );
        run.Judge(
            ProducerRules.Dated,
            (published - now).Duration() <= Leeway,
            $"{file.Id} is published at {now:u}",
            $"its publicationTime is {published:u}"
        );
        run.Judge(
            ProducerRules.OwnYear,
            serial.Year == published.UtcDateTime.Year,
            $"{file.Id} is numbered in {published.UtcDateTime.Year}",
            $"its year is {file.Id.Year}"
        );
    }

    /// <summary>Finds the datasets that carry a warning. A dataset that only cancels may come beside them.</summary>
    public IReadOnlyList<IssuedFile> Warning(Order order, IReadOnlyList<IssuedFile> fresh)
    {
        List<IssuedFile> warnings = [.. fresh.Where(file => !file.IsBulletin)];
        var bearers = warnings.FindAll(file => Holds(Text([file], "eng"), order.Text["eng"])) is { Count: > 0 } saying
            ? saying
            : warnings;
        run.Judge(
            ProducerRules.Issues,
            bearers.Count > 0,
            $"a new dataset carries \"{order.Name}\"",
            "no new warning can be read from the reply",
            Harm.LiveWarningHidden
        );
        if (bearers.Count == 0)
        {
            return [];
        }

        var name = string.Join(" and ", bearers.Select(file => file.Id));
        foreach (var (language, text) in order.Text)
        {
            var said = Text(bearers, language);
            run.Judge(
                ProducerRules.Says,
                Holds(said, text),
                $"{name} says in {language}: {text}",
                said.Length > 0 ? $"it says: {said}" : $"it has no text in {language}"
            );
        }

        Place(order, name, [.. bearers.SelectMany(file => file.Dataset.Parts).SelectMany(part => part.Geometry)]);
        bearers.ForEach(file => Preamble(order, file.Dataset.Preamble));
        return bearers;
    }

    public void Cancellation(IEnumerable<WarningId> targets, IReadOnlyList<IssuedFile> fresh)
    {
        List<WarningId> named = [.. fresh.SelectMany(file => file.Named(ReferenceCategory.WarningCancellation))];
        var actual =
            fresh.Count == 0 ? "no new dataset can be read from the reply"
            : named.Count == 0 ? "no References cancels anything"
            : $"its References cancel {Spelt(named)}";
        foreach (var target in targets)
        {
            run.Judge(
                ProducerRules.Cancels,
                named.Exists(id => WarningSerial.Of(id) == WarningSerial.Of(target)),
                $"a new dataset cancels {Spelt([target])}",
                actual,
                Harm.DeadWarningShown
            );
        }
    }

    /// <summary>The validator finds what a bulletin lists and should not. A dataset that only cancels may be listed or not.</summary>
    public void Bulletin(IReadOnlyList<WarningId> live, IReadOnlyList<IssuedFile> fresh)
    {
        var bulletin = fresh.LastOrDefault(file => file.IsBulletin);
        run.Judge(
            ProducerRules.Issues,
            bulletin is not null,
            "a new dataset has a References of category 3",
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
        var actual = listed.Count > 0 ? $"it lists {Spelt(listed)}" : "it lists no warning";
        foreach (var warning in live)
        {
            run.Judge(
                ProducerRules.ListsLive,
                listed.Exists(id => WarningSerial.Of(id) == WarningSerial.Of(warning)),
                $"{bulletin.Id} lists {Spelt([warning])}",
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
    }

    private void Preamble(Order order, NavwarnPreamble preamble)
    {
        var (id, topics) = (preamble.MessageSeriesIdentifier, CodeList.NavwarnTypeGeneral);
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
            Holds(places, order.Area),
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
        var actual =
            drawn.Count == 0 ? "it has no geometry"
            : isSwapped ? $"it has the longitude first, and so marks {Extent(drawn)}"
            : $"it marks another place or shape, {Extent(drawn)}";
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

    private static string Extent(IEnumerable<Shape> shapes) =>
        Bounds.Of(shapes) switch
        {
            null => "nowhere",
            { } box when (box.South, box.West) == (box.North, box.East) => TextGeometry.Write(
                new Position(box.South, box.West)
            ),
            { } box =>
                $"from {TextGeometry.Write(new Position(box.South, box.West))} to {TextGeometry.Write(new Position(box.North, box.East))}",
        };

    private static string Spelt(IEnumerable<WarningId> ids) => string.Join(", ", ids);

    private static string Text(IEnumerable<IssuedFile> files, string language) =>
        string.Join(
            ' ',
            files
                .SelectMany(file => file.Dataset.Parts)
                .SelectMany(part => part.Information)
                .Where(text => text.Language == language)
                .Select(text => text.Text)
        );

    /// <summary>A producer may add to a text, put it in capitals, and break it into lines or parts at any place.</summary>
    private static bool Holds(string said, string asked) =>
        Squeezed(said).Contains(Squeezed(asked), StringComparison.OrdinalIgnoreCase);

    private static string Squeezed(string text) => string.Concat(text.Where(letter => !char.IsWhiteSpace(letter)));
}
