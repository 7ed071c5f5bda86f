using S124.Adapters;
using S124.Conformance.Judging;
using S124.Model;

namespace S124.Conformance.Voyages;

/// <summary>A message as one run sends it.</summary>
/// <param name="Sent">
/// What the file holds: the message's dataset, with its times moved where the adapter has no <c>clock</c>.
/// </param>
/// <param name="Doubts">Why a correct receiver may refuse it.</param>
/// <param name="Valid">Whether it is meant to be a valid dataset.</param>
internal sealed record SentMessage(
    FileContent File,
    Dataset Sent,
    Message Message,
    ValueList<PermittedRefusal> Doubts,
    bool Valid
);
