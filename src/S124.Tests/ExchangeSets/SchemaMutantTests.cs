using System.Xml.Linq;
using S124.Checks;
using S124.ExchangeSets;
using static S124.Tests.ExchangeSets.TestProducer;

namespace S124.Tests.ExchangeSets;

/// <summary>Holds the built-in checks of form to what xmllint says with IHO's schemas.</summary>
[Category("Slow")]
internal sealed class SchemaMutantTests
{
    private static readonly string[] FormChecks = ["100_0300", "signature-file-form"];

    /// <summary>These also refuse some files that the schemas allow.</summary>
    private static readonly string[] StricterChecks = ["100_0266", "100_0276", "100_0278", "100_0306"];

    [Test]
    public void Mutants_of_our_catalogue_are_refused_as_xmllint_refuses_them() =>
        Compare(IhoSchemas.Catalogue, Set(Cancelling(), Expiring().Withdrawn(Noon), LanguagePack())[0], count: 400);

    [Test]
    public void Mutants_of_a_catalogue_with_every_element_are_refused_as_xmllint_refuses_them()
    {
        var bytes = File.ReadAllBytes(Repository.Path($"{SampleSetTests.Folder}/every-element.xml"));

        Compare(IhoSchemas.Catalogue, new SetFile("S100_ROOT/CATALOG.XML", bytes), count: 1200);
    }

    [Test]
    public void Mutants_of_a_signature_file_are_refused_as_xmllint_refuses_them() =>
        Compare(IhoSchemas.Signature, Set(Warning())[1], count: 200);

    private static void Compare(string schema, SetFile file, int count)
    {
        var original = XElement.Load(new MemoryStream(file.Bytes));
        var mutator = new XmlMutator(seed: 124);
        var mutants = Enumerable.Range(0, count).Select(_ => mutator.Mutate(original)).ToList();
        var encoded = mutants.ConvertAll(mutant => CatalogueWriter.Encode(mutant.Root));
        var faults = IhoSchemas.Faults(schema, encoded);

        var disagreements = new List<string>();
        foreach (var (mutant, bytes, fault) in mutants.Zip(encoded, faults))
        {
            var errors = Errors(file with { Bytes = bytes });
            var ofForm = errors.Find(finding => FormChecks.Contains(finding.Check.Id));
            var isRefused = ofForm is not null || errors.Exists(finding => StricterChecks.Contains(finding.Check.Id));
            if (fault is not null && !isRefused)
            {
                disagreements.Add($"{mutant.Change}: only xmllint refuses it. {fault}");
            }
            else if (fault is null && ofForm is not null && !IsBeyondXmllint(ofForm))
            {
                disagreements.Add($"{mutant.Change}: only we refuse it. {ofForm}");
            }
        }

        Assert.That(disagreements, Is.Empty, string.Join('\n', disagreements));
        Assert.That(faults.Count(fault => fault is null), Is.InRange(count / 10, count * 9 / 10));
    }

    /// <summary>xmllint skips a character that base 64 does not have, where XML Schema (3.2.16) refuses it.</summary>
    private static bool IsBeyondXmllint(Finding finding) =>
        finding.Wanted == "base 64"
        && finding.Found.Any(letter => !char.IsAsciiLetterOrDigit(letter) && letter is not ('+' or '/' or '=' or ' '));

    private static List<Finding> Errors(SetFile file)
    {
        // A signature file is read only beside a catalogue.
        var others = file.Name == SetPath.Catalogue ? [] : Set().Without(file.Name);
        var files = others.Append(file).Select(each => InputFile.InMemory(each.Path, each.Bytes));
        return [.. new Validator(new()).Validate([.. files]).Where(finding => finding.Severity > Severity.Warning)];
    }
}
