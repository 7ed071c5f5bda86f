using S124.Model;

namespace S124.Conformance.Voyages.Samples;

/// <summary>Valid content that must not bear on a dataset's lifecycle, as a change to a plain dataset.</summary>
/// <param name="Name">Follows "with" in a step and in a failure, as in "a surface with a hole".</param>
internal sealed record Sample(string Name, Func<Dataset, Dataset> Apply)
{
    /// <summary>The text of a warning to which a sample is applied. Its position gives the warning a point.</summary>
    public const string PlainText = "HAZARD REPORTED IN 55-30.0N 003-15.0E.";

    public static Sample OfPreamble(string name, Func<NavwarnPreamble, NavwarnPreamble> change) =>
        new(name, dataset => dataset with { Preamble = change(dataset.Preamble) });

    /// <summary>Changes the first part.</summary>
    public static Sample OfPart(string name, Func<NavwarnPart, NavwarnPart> change) =>
        OfParts(name, part => [change(part)]);

    /// <summary>Puts several parts in the place of the first.</summary>
    public static Sample OfParts(string name, Func<NavwarnPart, IEnumerable<NavwarnPart>> change) =>
        new(name, dataset =>
            dataset with
            {
                Parts = [.. dataset.Parts.Take(1).SelectMany(change), .. dataset.Parts.Skip(1)],
            }
        );

    public static ValueList<LocalText> InEnglish(string text) => [new LocalText("eng", text)];

    public static NavwarnPart Saying(string text) => new() { Information = InEnglish(text) };

    /// <summary>This sample, and then a further change.</summary>
    public Sample Then(Func<Dataset, Dataset> change) => this with { Apply = dataset => change(Apply(dataset)) };
}
