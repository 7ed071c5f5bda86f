using S124.ExchangeSets;
using S124.Inputs;
using S124.Model;
using S124.Reference.Receiving;
using S124.Signatures;
using S124.Weather;

namespace S124.Workflows.Status;

/// <summary>What a receiver holds after it has been given some files, each at its time of publication.</summary>
internal sealed record Holdings
{
    public required DateTimeOffset At { get; init; }

    /// <summary>Whether any file held a dataset or a catalogue with entries, whatever became of the file.</summary>
    public required bool IsReadable { get; init; }

    public required IReadOnlyList<HeldWarning> Entries { get; init; }

    public required IReadOnlyList<WarningId> Missing { get; init; }

    /// <summary>The files that an S-128 list has in force, and that are not here.</summary>
    public required IReadOnlyList<string> MissingFiles { get; init; }

    /// <summary>Cancellations of warnings that are not among the files.</summary>
    public required IReadOnlyList<Cancellation> Unmatched { get; init; }

    /// <summary>What lay at the paths and never reached the receiver.</summary>
    public required IReadOnlyList<LeftOutInput> LeftOut { get; init; }

    /// <summary>For each warning, the fields that bear on its end and could not be read.</summary>
    public required ILookup<WarningId, string> Doubts { get; init; }

    /// <summary>Each file that was not taken, and why.</summary>
    public required IReadOnlyList<string> Refusals { get; init; }

    /// <summary>Wrappers, signers that are not trusted, and fileless cancellations of files that are not here.</summary>
    public required IReadOnlyList<string> Notes { get; init; }

    /// <summary>The warnings that no filter may hide, since their geometry was guessed or partly left out.</summary>
    public required IReadOnlyDictionary<WarningId, string> PlaceDoubts { get; init; }

    /// <summary>The S-412 warnings that have been issued, in force or not.</summary>
    public required IReadOnlyList<WeatherWarning> Weather { get; init; }

    /// <summary>Says what a route filter left out of <see cref="Entries"/>.</summary>
    public string? Narrowed { get; init; }

    /// <param name="until">Where history stops. Without it, every file is taken and the time is the present.</param>
    public static Holdings Read(
        IEnumerable<string> paths,
        DateTimeOffset? until,
        TrustStore? trust,
        TimeProvider time
    ) => Of(SetSearch.Under(paths), until, trust, time);

    /// <inheritdoc cref="ReplayedFiles(InputSets, TrustStore?, DateTimeOffset?, bool)"/>
    public static Holdings Of(
        InputSets files,
        DateTimeOffset? until,
        TrustStore? trust,
        TimeProvider time,
        bool areBareFilesSigned = false
    )
    {
        var replayed = new ReplayedFiles(files, trust, until, areBareFilesSigned);
        var at = until ?? time.GetUtcNow();
        var issuedLater = replayed.Loader.Weather.Held.Where(warning => warning.Issued > until);
        return new Holdings
        {
            At = at,
            IsReadable = replayed.HasDataset || files.Sets.Any(set => set.Entries.Count > 0),
            Entries = [.. replayed.Loader.Store.Entries(at).OrderBy(entry => Order(entry.Dataset.Id))],
            Missing = [.. replayed.Store.Missing().OrderBy(Order)],
            MissingFiles = [.. replayed.Loader.MissingFiles.Order(StringComparer.Ordinal)],
            Unmatched = [.. replayed.Store.UnmatchedCancellations().Select(WithNumberOfMrn)],
            LeftOut = replayed.LeftOut,
            Doubts = WarningDoubts.Of(replayed.Taken),
            Refusals = replayed.Refusals,
            PlaceDoubts = replayed.Loader.PlaceDoubts,
            Notes = [.. replayed.Wrappers, .. UntrustedSigners(replayed), .. UnmatchedFilelessCancellations(replayed)],
            Weather = [.. replayed.Loader.Weather.Held.Except(issuedLater)],
        };
    }

    /// <summary>Only what concerns these waters (PS 11.1.2).</summary>
    public Holdings Within(Waters waters)
    {
        var filter = waters.Filter;
        var navigational = Entries.ToLookup(entry =>
            PlaceDoubts.ContainsKey(entry.Dataset.Id) || filter.Concerns(entry.Dataset)
        );
        var weather = Weather.ToLookup(filter.Concerns);
        var hidden =
            navigational[false].Count(entry => entry.IsInForce)
            + weather[false].Count(warning => WeatherStore.IsInForce(warning, At));
        var note = FormattableString.Invariant(
            $"Within {waters.Miles} NM of {waters.Name}. In force elsewhere, and not shown: {hidden}"
        );
        var shown = this with { Entries = [.. navigational[true]], Weather = [.. weather[true]], Narrowed = note };
        return shown with { Notes = [.. Notes, .. FilterDoubts.Of(waters, shown)] };
    }

    private static (string, string, int, int) Order(WarningId id) => (id.Agency, id.Series, id.Year, id.Number);

    /// <summary>
    /// Where a reference's MRN and number disagree, the MRN counts (open question <c>identifiers-disagree</c>). The MRN
    /// of the cancelling dataset shows where the number stands.
    /// </summary>
    private static Cancellation WithNumberOfMrn(Cancellation cancellation)
    {
        var target = cancellation.Target;
        if (cancellation.Ending.By is not { } sample || !Mrn.ShowsPlaceOfNumber(sample, target))
        {
            return cancellation;
        }

        return cancellation with
        {
            Target = target with { Number = Mrn.OtherNumberIn(target, sample) ?? target.Number },
        };
    }

    private static IEnumerable<string> UntrustedSigners(ReplayedFiles replayed)
    {
        var pathsByReason = replayed
            .Taken.Where(item => item.Authentication is { Status: not Authenticity.Trusted })
            .GroupBy(item => item.Authentication!.Explanation, item => item.Path);
        foreach (var paths in pathsByReason)
        {
            var others = paths.Count() > 1 ? $" and {paths.Count() - 1} more" : "";
            yield return $"{paths.First()}{others}: {paths.Key}.";
        }
    }

    private static IEnumerable<string> UnmatchedFilelessCancellations(ReplayedFiles replayed) =>
        replayed.Loader.UnmatchedCancellations.Select(name =>
            $"{name} is cancelled by a catalogue entry, and is not among the files that were loaded."
        );
}
