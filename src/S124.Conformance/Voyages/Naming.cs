using S124.Model;

namespace S124.Conformance.Voyages;

/// <summary>
/// The names under which a scenario's files are sent. Every name that could collide with one of another scenario goes
/// through here. A scenario with a file whose name does not is never packed.
/// </summary>
internal class Naming
{
    /// <summary>Leaves each name as the scenario has it.</summary>
    public static Naming Own { get; } = new();

    public virtual WarningId Id(WarningId id) => id;

    public virtual string WeatherNumber(string number) => number;

    public virtual string FileName(string name) => name;

    public virtual string SetIdentifier(string identifier) => identifier;

    /// <summary>The dataset with its file, itself and all that it refers to named in this way.</summary>
    public Dataset Apply(Dataset dataset)
    {
        if (this == Own)
        {
            return dataset;
        }

        var fileName = FileName(dataset.Identification.FileIdentifier);
        return dataset with
        {
            Identification = dataset.Identification with { FileIdentifier = fileName },
            Preamble = dataset.Preamble with { MessageSeriesIdentifier = Id(dataset.Id) },
            References =
            [
                .. dataset.References.Select(named => named with { Warnings = [.. named.Warnings.Select(Id)] }),
            ],
        };
    }
}
