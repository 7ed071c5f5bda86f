using S124.Adapters;
using S124.Model;

namespace S124.Reference.Receiving;

internal static class MessageIds
{
    /// <summary>A warning's identifier as the adapter protocol gives it.</summary>
    public static MessageId ToMessageId(this WarningId id) =>
        new(id.Agency, id.Series, id.Year, id.Number, id.Scope.Name, id.Mrn);
}
