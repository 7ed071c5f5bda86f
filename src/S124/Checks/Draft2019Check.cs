namespace S124.Checks;

/// <summary>A check of the 2019 draft, and the row of S-158:124 that asks the same today.</summary>
/// <param name="Row">Null when the check is withdrawn.</param>
internal sealed record Draft2019Check(int Number, string? Row, string? Remark = null)
{
    /// <summary>
    /// Matched by content. S-158:124's own column of old ids is one too high from the draft's 124 on.
    /// </summary>
    public static IReadOnlyList<Draft2019Check> All { get; } =
    [
        .. Enumerable
            .Range(100, 23)
            .Select(number =>
                number switch
                {
                    104 => new Draft2019Check(104, null, "The draft has no check of this number."),
                    117 => new Draft2019Check(
                        117,
                        "S124_Dev0117",
                        "The draft looked for the datum in the exchange catalogue; it is now stated in the dataset."
                    ),
                    119 or 120 or 121 => new Draft2019Check(number, $"S124_Dev{number}"),
                    _ => new Draft2019Check(number, $"S124_Dev0{number}"),
                }
            ),
        new(
            123,
            null,
            "Withdrawn: the draft fixed the order of objects in its clause 10.7.1. "
                + "Edition 2.0.0 has no such clause, and its schema takes members in any order. "
                + "A dataset of the draft gets draft-123."
        ),
        .. Enumerable.Range(124, 5).Select(number => new Draft2019Check(number, $"S124_Dev0{number + 1}")),
    ];

    public string Id => $"2019-{Number}";
}
