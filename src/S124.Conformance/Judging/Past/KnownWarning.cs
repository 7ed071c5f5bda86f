using S124.Conformance.Core.Questions;
using S124.Model;

namespace S124.Conformance.Judging.Past;

/// <summary>All that a history says of one <see cref="WarningSerial"/>. Nothing here depends on a reading.</summary>
/// <param name="index">Its place among the known warnings.</param>
/// <param name="id">Its identifier where it first arrived or was named.</param>
internal sealed class KnownWarning(int index, WarningId id, KnownSeries series)
{
    public int Index { get; } = index;

    public WarningId Id { get; } = id;

    public KnownSeries Series { get; } = series;

    /// <summary>Null where it has only been named.</summary>
    public Dataset? Dataset { get; set; }

    public DateTimeOffset Published { get; set; }

    public DateTimeOffset? Expires { get; set; }

    public bool IsBulletin { get; set; }

    /// <summary>Whether it has two spellings or two contents, or shares its MRN with another serial.</summary>
    public bool IsAmbiguous { get; set; }

    /// <summary>Whether it is not authentic, contradicts itself, or was rejected with a reason.</summary>
    public bool IsDiscredited { get; set; }

    /// <summary>The readings that let a receiver refuse it, and that the receiver may still take.</summary>
    public List<QuestionReading> Refusals { get; } = [];

    public bool MayBeRefused => IsDiscredited || Refusals.Count > 0;

    /// <summary>The datasets that cancel it.</summary>
    public List<KnownWarning> CancelledBy { get; } = [];

    /// <summary>The datasets that cancel it or refer to it.</summary>
    public List<KnownWarning> NamedBy { get; } = [];

    public HashSet<KnownWarning> ListedBy { get; } = [];

    /// <summary>The latest time of publication among the bulletins that list it.</summary>
    public DateTimeOffset? LastListed { get; set; }

    /// <summary>What it lists, if it is a bulletin.</summary>
    public List<KnownWarning> Lists { get; } = [];

    /// <summary>Whether it is a bulletin of the 2019 draft, or lists something of another series.</summary>
    public bool IsUnusualBulletin { get; set; }

    public (int Year, int Number) Sequence => (Id.FullYear, Id.Number);

    /// <summary>Whether it has arrived, and has the same meaning for every receiver.</summary>
    public bool IsPlain => Dataset is not null && !IsAmbiguous && !MayBeRefused;

    /// <summary>Whether its References have effect under every reading.</summary>
    public bool HasEffectAt(DateTimeOffset now) => IsPlain && Published <= now;
}

/// <summary>One spelling of a series: its agency, name, scope and nationality.</summary>
/// <param name="index">Its place among the known series.</param>
internal sealed class KnownSeries(int index)
{
    public int Index { get; } = index;

    /// <summary>The first of its datasets to arrive.</summary>
    public KnownWarning? First { get; set; }

    public List<KnownWarning> Bulletins { get; } = [];

    /// <summary>Whether the history has another spelling that some reading takes for the same series.</summary>
    public bool HasOtherSpelling { get; set; }
}
