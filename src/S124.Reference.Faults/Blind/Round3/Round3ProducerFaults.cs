using System.Text.RegularExpressions;
using S124.Geometry;
using S124.Reference.Faults.Configurable;

namespace S124.Reference.Faults.Blind.Round3;

internal static class Round3ProducerFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyProducer.InProducer(
            "file-name-without-year",
            "9.7",
            "The file name has the warning number and no year, so it is used again after New Year.",
            new ProducerRules
            {
                Amend = dataset =>
                    dataset with
                    {
                        Identification = dataset.Identification with
                        {
                            FileIdentifier = Regex.Replace(
                                dataset.Identification.FileIdentifier,
                                @"\d{5}\.GML$",
                                $"{dataset.Id.Number:00000}.GML"
                            ),
                        },
                    },
            }
        ),
        FaultyProducer.InProducer(
            "rounded-minutes-not-carried",
            "8.8",
            "Minutes that round to 60.0 become zero with no carry, which moves the position by a degree.",
            new ProducerRules
            {
                Amend = dataset =>
                    dataset.WithPositions(at => new Position(WithoutCarry(at.Latitude), WithoutCarry(at.Longitude))),
            }
        ),
        FaultyProducer.InProducer(
            "numbers-compared-as-text",
            "8.7",
            "The next number follows the highest as text, so every dataset after the tenth is numbered 10.",
            new ProducerRules
            {
                Number = year =>
                    year.Select(issued => issued.Dataset.Id.Number)
                        .OrderBy(number => $"{number}", StringComparer.Ordinal)
                        .LastOrDefault() + 1,
            }
        ),
        FaultyProducer.InProducer(
            "bulletin-looks-back-one-year",
            "8.1.3",
            "A bulletin is built from the last 365 days, so it omits an older warning that is still in force.",
            new ProducerRules
            {
                Lists = (warning, now) =>
                    warning.IsListedAt(now) && warning.Dataset.Preamble.PublicationTime > now.AddDays(-365),
            }
        ),
    ];

    private static double WithoutCarry(double degrees) =>
        Math.Round(Math.Abs(degrees % 1) * 60, 1) == 60 ? Math.Truncate(degrees) : degrees;
}
