using S124.ExchangeSets;

namespace S124.Checks.ExchangeSets;

/// <summary>How PS 9.5 and 12 narrow the exchange catalogue of S-100 for navigational warnings.</summary>
internal sealed class ProfileChecks : IInspector<CheckedSet>
{
    private static readonly Check Box = new(
        "entry-bounding-box",
        Severity.Error,
        "PS 12.2.2",
        "A dataset's entry must have a boundingBox that lies on the earth and does not cross 180°."
    );

    private static readonly Check FlatBox = new(
        "entry-box-without-area",
        Severity.Warning,
        "S-100 17-4.5",
        "A boundingBox should have some height and width, also for a single point."
    )
    {
        Note = "IHO's Schematron rules for the catalogue refuse a box of no height. The text of S-100 does not.",
    };

    private static readonly Check Fixed = new(
        "entry-fixed-value",
        Severity.Error,
        "PS 12.2.2",
        "An entry must state the purpose, usage, format, protection and product that the PS fixes."
    )
    {
        Note =
            "The PS gives both 1.0.0 and 2.0.0 as its version, "
            + "and both 3 and 4 as its category (the open question catalogue-version). All are accepted.",
    };

    private static readonly Check Removed = new(
        "entry-attribute-not-used",
        Severity.Warning,
        "PS 12.1",
        "A dataset's entry should have only the attributes that S-124 keeps of S-100's."
    )
    {
        Note =
            "The table of PS 12.2.2 also leaves out editionNumber. It is accepted, "
            + "since the IHO's own sets state it and 100_0290 reads it.",
    };

    private static readonly Check Compressed = new(
        "entry-compressed",
        Severity.Warning,
        "PS 9.5",
        "A dataset should not be compressed."
    );

    private static readonly Check NotLanguagePack = new(
        "support-file-not-language-pack",
        Severity.Error,
        "PS 9.5",
        "A support file of S-124 must be a language pack.",
        "100_0272",
        "100_0273",
        "100_0279"
    )
    {
        Note =
            "Those rows are about ISO metadata files and files that a dataset refers to, "
            + "neither of which S-124 allows.",
    };

    public static readonly NotApplicable Coverage = new(
        "S-124 entries have no dataCoverage or resourceMaintenance (PS 12.2.2). "
            + "One that does breaks entry-attribute-not-used.",
        "100_0294",
        "100_0307..100_0312",
        "100_0318..100_0323"
    );

    public static readonly NotApplicable Updates = new(
        "S-124 has no updates or re-issues (PS 9.4). An entry that claims one breaks entry-fixed-value.",
        "100_0287",
        "100_0288",
        "100_0293"
    );

    private static readonly string[] RemovedAttributes =
    [
        "protectionScheme",
        "updateNumber",
        "updateApplicationDate",
        "referenceID",
        "dataCoverage",
        "replacedData",
        "dataReplacement",
        "navigationPurpose",
        "resourceMaintenance",
    ];

    private static readonly (string Field, string? Part, string[] Allowed)[] FixedValues =
    [
        ("dataProtection", null, ["false"]),
        ("purpose", null, [Purposes.NewDataset, Purposes.Cancellation]),
        ("specificUsage", null, ["Navigational Warning Service"]),
        ("encodingFormat", null, ["GML"]),
        ("productSpecification", "name", ["Navigational Warnings"]),
        ("productSpecification", "productIdentifier", ["S-124"]),
        ("productSpecification", "compliancyCategory", ["category3", "category4"]),
    ];

    public void Inspect(CheckedSet subject, Findings findings)
    {
        foreach (var entry in subject.Warnings)
        {
            InspectBox(entry, findings);
            InspectFixedValues(entry, findings);
            InspectUnusedFeatures(entry, findings);
        }

        foreach (var entry in subject.Entries.Where(entry => entry.Entry.ClaimsS124))
        {
            if (
                entry.Entry.Kind == EntryKind.SupportFile
                && entry.Field("resourcePurpose") is { } purpose and not "languagePack"
            )
            {
                entry.Report(
                    findings,
                    NotLanguagePack,
                    "resourcePurpose",
                    $"{entry.Name} is a kind of support file that S-124 does not allow.",
                    purpose,
                    "languagePack"
                );
            }

            if (
                entry.Entry is { Kind: EntryKind.Catalogue, Purpose: { } stated }
                && CatalogueValue.OneOf(stated, "newEdition", Purposes.Cancellation) is { } wanted
            )
            {
                entry.Report(
                    findings,
                    Fixed,
                    "purpose",
                    $"The purpose of {entry.Name} is not one that a catalogue may have (PS 12.2.4).",
                    stated,
                    wanted
                );
            }
        }
    }

    private static void InspectBox(OpenedEntry entry, Findings findings)
    {
        if (
            entry.Entry.BoundingBox is not { South: >= -90, North: <= 90, West: >= -180, East: <= 180 } box
            || box.South > box.North
            || box.West > box.East
        )
        {
            var found = entry.Entry.BoundingBox is { } odd ? AgreementChecks.Describe(odd) : null;
            entry.Report(
                findings,
                Box,
                "boundingBox",
                $"The entry for {entry.Name} has no usable boundingBox.",
                found,
                "four bounds in degrees, from south to north and from west to east"
            );
        }
        else if (box.South == box.North || box.West == box.East)
        {
            entry.Report(
                findings,
                FlatBox,
                "boundingBox",
                $"The boundingBox for {entry.Name} has no area.",
                AgreementChecks.Describe(box),
                "a margin of up to 0.01° around the geometry"
            );
        }
    }

    private static void InspectFixedValues(OpenedEntry entry, Findings findings)
    {
        foreach (var (field, part, allowed) in FixedValues)
        {
            var element = part is null ? entry.Source.Child(field) : entry.Source.Child(field)?.Child(part);
            if (element is null)
            {
                continue;
            }

            // CatalogueChecks reports a value that the schema forbids.
            var value = CatalogueReader.Text(element) ?? "";
            if (
                CatalogueGrammar.AllowsInDatasetEntry(field, part, value)
                && CatalogueValue.OneOf(value, allowed) is { } wanted
            )
            {
                entry.Report(
                    findings,
                    Fixed,
                    field,
                    $"The entry for {entry.Name} has a {element.Name} that S-124 does not allow.",
                    value,
                    wanted
                );
            }
        }
    }

    private static void InspectUnusedFeatures(OpenedEntry entry, Findings findings)
    {
        foreach (var name in RemovedAttributes.Where(name => entry.Source.Child(name) is not null))
        {
            entry.Report(
                findings,
                Removed,
                name,
                $"The entry for {entry.Name} has a {name}, which S-124 does not use.",
                name,
                $"no {name}"
            );
        }

        if (entry.Entry.IsCompressed)
        {
            entry.Report(
                findings,
                Compressed,
                "compressionFlag",
                $"{entry.Name} is marked as compressed.",
                "true",
                "false"
            );
        }
    }
}
