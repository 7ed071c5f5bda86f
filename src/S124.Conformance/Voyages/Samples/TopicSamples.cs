using S124.Catalogue;
using S124.Model;

namespace S124.Conformance.Voyages.Samples;

/// <summary>Each topic and each kind of hazard of the feature catalogue, paired as PS Appendix H has them.</summary>
internal static class TopicSamples
{
    private const string OfBulletins = "In-Force Bulletin";

    /// <summary>One for each topic of a warning. Its part names every kind of hazard of that topic.</summary>
    public static IReadOnlyList<Sample> Topics { get; } =
    [
        .. from topic in CodeList.NavwarnTypeGeneral.Values
        let label = CodeList.NavwarnTypeGeneral.LabelOf(topic)
        where label != OfBulletins
        let hazards = CodeList.NavwarnTypeDetails.Values.Where(hazard => TopicOf(hazard) == topic)
        select About($"the topic {label}", topic, [.. hazards]),
    ];

    /// <summary>One for each kind of hazard.</summary>
    public static IReadOnlyList<Sample> Hazards { get; } =
    [
        .. CodeList.NavwarnTypeDetails.Values.Select(hazard =>
            About($"the hazard {CodeList.NavwarnTypeDetails.LabelOf(hazard)}", TopicOf(hazard), [hazard])
        ),
    ];

    private static CodeListValue TopicOf(CodeListValue hazard) =>
        CodeListValue.Listed(SoftList.GeneralTypeOf(hazard.Code!.Value));

    private static Sample About(string name, CodeListValue topic, ValueList<CodeListValue> hazards) =>
        Sample
            .OfPart(name, part => part with { NavwarnTypeDetails = hazards })
            .Then(dataset => dataset with { Preamble = dataset.Preamble with { NavwarnTypeGeneral = topic } });
}
