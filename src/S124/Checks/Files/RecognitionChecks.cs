using S124.Catalogue;
using S124.Checks.Draft2019;
using S124.Gml;
using S124.Weather;
using S124.Xml;

namespace S124.Checks.Files;

/// <summary>Whether a file is a dataset at all. One that is not gets a single finding, and no other check.</summary>
internal sealed class RecognitionChecks : IChecks
{
    private static readonly Check NotXml = new(
        "not-xml",
        Severity.Critical,
        "PS 8.1.1",
        "A dataset must be well-formed XML."
    );

    private static readonly Check Doctype = new(
        "doctype",
        Severity.Error,
        "PS 8.1.1",
        "A dataset must not have a document type declaration."
    )
    {
        Note =
            "The standards do not mention it. The file is refused unread, "
            + "because its entities could read other files or fill the memory.",
    };

    private static readonly Check PastLimits = new(
        "past-limits",
        Severity.Critical,
        "PS 9.6",
        "A file must be within the limits of what is read: 32 MB, a million elements, 100 levels."
    );

    private static readonly Check OtherProduct = new(
        "not-s124",
        Severity.Critical,
        "PS 8.1.1",
        "A file must be a dataset of the product that it is validated as."
    );

    private static readonly Check UnknownEdition = new(
        "unknown-edition",
        Severity.Critical,
        "PS 10.5",
        "A dataset must be of a known edition: the 2019 draft, 1.0.0, 1.5 or 2.0.0."
    );

    public static DatasetFile? Open(InputFile file, XmlTree tree, ValidationOptions options, Findings findings)
    {
        if (tree.Problem is { } problem)
        {
            ReportUnreadable(problem, tree, findings);
            return null;
        }

        if (options.Catalogue == FeatureCatalogue.BuiltIn && WeatherProduct.Is(tree.Root))
        {
            var weatherOptions = options with { Catalogue = WeatherProduct.CatalogueOf(tree) };
            return new DatasetFile(file, tree, new ReadResult(), weatherOptions);
        }

        var root = tree.Root!;
        var product = options.Catalogue.ProductId;
        var reading = product == "S-124" ? DatasetReader.Read(tree) : new ReadResult();
        if (reading.Edition == Edition.Draft)
        {
            // The draft has checks of its own, and those of 2.0.0 do not apply to it.
            Inspectors.Run(Inspectors.OfDraft2019Dataset, new Draft2019File(file, tree, reading, options), findings);
            return null;
        }

        var isRecognised = product == "S-124" ? reading.Edition is not null : IsOfProduct(root, product);
        if (isRecognised)
        {
            return new DatasetFile(file, tree, reading, options);
        }

        ReportUnrecognised(root, product, reading, findings);
        return null;
    }

    private static void ReportUnreadable(XmlProblem problem, XmlTree tree, Findings findings)
    {
        var (check, found, wanted) = problem.Kind switch
        {
            XmlProblemKind.Dtd => (Doctype, "a DOCTYPE", "none"),
            XmlProblemKind.TooLarge or XmlProblemKind.TooDeep => (
                PastLimits,
                $"a file of {tree.Size:N0} bytes past a limit",
                "a dataset of ordinary size and depth"
            ),
            XmlProblemKind.Empty => (NotXml, "an empty file", "well-formed XML"),
            XmlProblemKind.Binary => (NotXml, "binary data", "well-formed XML"),
            XmlProblemKind.Truncated => (NotXml, "the start of a document", "the whole document"),
            _ => (NotXml, "malformed XML", "well-formed XML"),
        };
        findings.Add(check, problem.Line, problem.Message, found, wanted);
    }

    private static void ReportUnrecognised(Element root, string product, ReadResult reading, Findings findings)
    {
        var check = reading.Problem?.Kind == ProblemKind.UnknownEdition ? UnknownEdition : OtherProduct;
        var message = reading.Problem?.Message
            ?? $"This is not a dataset of {product}, which the feature catalogue describes.";
        if (reading.HoldsSeveral)
        {
            message += " Each is checked as if it were, with its lines counted from its own start.";
        }

        var space = root.Namespace.Length == 0 ? "no namespace" : Quote.Of(root.Namespace);
        var wanted = product == "S-124" ? $"Dataset in '{Edition.Final.Namespace}'" : $"a Dataset of {product}";
        findings.Add(check, root.Line, message, $"{root.Name} in {space}", wanted);
    }

    private static bool IsOfProduct(Element root, string product) =>
        root.Namespace.Replace("-", "").Contains(product.Replace("-", ""), StringComparison.OrdinalIgnoreCase)
        || root.Child("DatasetIdentificationInformation")?.Child("productIdentifier")?.Value == product;
}
