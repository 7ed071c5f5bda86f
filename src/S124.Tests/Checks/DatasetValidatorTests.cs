using System.Text;
using S124.Checks;

namespace S124.Tests.Checks;

internal sealed class DatasetValidatorTests
{
    [Test]
    public void A_dataset_in_memory_is_checked_whatever_its_extension()
    {
        var bytes = Encoding.UTF8.GetBytes(Sample.Text);

        Assert.That(DatasetValidator.Validate(Sample.Name, bytes), Is.Empty);
        Assert.That(
            DatasetValidator.Validate("warning.txt", bytes).Select(finding => (finding.CheckId, finding.Clause)),
            Is.EqualTo([("S124_Dev0118", "PS 9.7"), ("file-identifier-differs", "PS 9.7")])
        );
    }

    [Test]
    public void What_is_no_file_is_never_taken_for_valid([Values("absent.GML", "absent.zip", ".")] string name)
    {
        using var scratch = new ScratchFolder();

        Assert.That(
            () => DatasetValidator.ValidateFiles([scratch[name]]),
            Throws.InstanceOf<IOException>().With.Message.Contain("is not a file")
        );
    }
}
