using S124.Conformance.Voyages;
using S124.ExchangeSets;
using S124.Model;

namespace S124.Conformance.Packs.Scripts;

/// <summary>What a delivery holds, as found by packing it once with the scenario's own names and times.</summary>
internal sealed class DeliveryFacts
{
    private readonly NameLog names = new();
    private readonly HashSet<DateTimeOffset> times = [];

    public DeliveryFacts(Delivery delivery, Packing packing)
    {
        Delivery = delivery;
        DeliveredAt = packing.Now;
        Packed = delivery(packing with { Time = NoteTime, Range = NoteRange, Names = names });
        foreach (var fromDisk in Packed.Parcels.Where(sent => sent.Message.Original is not null))
        {
            names.Apply(fromDisk.Sent);
            names.FileName(SetPath.Name(fromDisk.File.Path));
        }
    }

    public Delivery Delivery { get; }

    public DateTimeOffset DeliveredAt { get; }

    public PackedDelivery Packed { get; }

    /// <summary>Of its datasets, and of all that they refer to.</summary>
    public IReadOnlySet<WarningId> Ids => names.Ids;

    public IReadOnlySet<string> WeatherNumbers => names.WeatherNumbers;

    public IReadOnlySet<string> FileNames => names.FileNames;

    /// <summary>Every time that its files state.</summary>
    public IReadOnlySet<DateTimeOffset> Times => times;

    public bool HasDateRange { get; private set; }

    public bool IsSet => Packed.Files.Any(file => IsCatalogue(file.Path));

    /// <summary>Whether it has a file that is neither a warning nor a catalogue, such as a language pack.</summary>
    public bool HasOtherFiles => Packed.Files.Any(file => !IsCatalogue(file.Path) && !Has(file.Path));

    /// <summary>
    /// Whether it may travel in one delivery with others. A receiver that may refuse one of its files might refuse
    /// the whole of that delivery.
    /// </summary>
    public bool IsMergeable => Packed.IsOrdinary && !Packed.Parcels.Any(MayBeRefused);

    private static bool MayBeRefused(SentMessage sent) =>
        sent.Doubts.Count > 0 || (sent.Sent.HasNoMessageOnHand && !sent.Valid);

    private static bool IsCatalogue(string path) =>
        SetPath.Name(path) is SetPath.Catalogue or SetPath.CatalogueSignature;

    private bool Has(string path) => FileNames.Contains(SetPath.Name(path));

    private DateTimeOffset NoteTime(DateTimeOffset time)
    {
        times.Add(time);
        return time;
    }

    private FixedDateRange NoteRange(FixedDateRange range)
    {
        HasDateRange = true;
        return range;
    }

    private sealed class NameLog : Naming
    {
        public HashSet<WarningId> Ids { get; } = [];

        public HashSet<string> WeatherNumbers { get; } = [];

        public HashSet<string> FileNames { get; } = new(SetPath.Comparer);

        public override WarningId Id(WarningId id) => Noted(Ids, id);

        public override string WeatherNumber(string number) => Noted(WeatherNumbers, number);

        public override string FileName(string name) => Noted(FileNames, name);

        private static T Noted<T>(HashSet<T> log, T name)
        {
            log.Add(name);
            return name;
        }
    }
}
