using S124.Checks;

namespace S124.Inputs;

/// <summary>All that lies at some paths. Each file is in one of the two lists, or below a folder that is left out.</summary>
internal sealed record FoundInputs(IReadOnlyList<InputFile> Files, IReadOnlyList<LeftOutInput> LeftOut);
