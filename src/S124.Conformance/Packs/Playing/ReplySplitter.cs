using System.Text.Json;
using System.Text.Json.Nodes;
using S124.Adapters;
using S124.Conformance.Packs.Planning;

namespace S124.Conformance.Packs.Playing;

/// <summary>
/// Splits a reply by the episodes of a pack. An entry that is of none goes to all, so that each judge sees it.
/// </summary>
internal sealed class ReplySplitter(Pack pack)
{
    private readonly Dictionary<string, Episode> byKeptName = pack
        .Episodes.SelectMany(episode => episode.KeptNames, (episode, name) => (name, episode))
        .ToDictionary();

    private readonly ILookup<string, Episode> byTag = pack
        .Episodes.Where(episode => !episode.Alias.KeepsNames)
        .ToLookup(episode => episode.Alias.Tag);

    /// <summary>Gives the reply as each episode would have got it alone, in its own names and in the same order.</summary>
    public Func<Episode, JsonNode> Split(JsonElement reply)
    {
        // The owners of the long lists are found once for all episodes.
        var lists = reply
            .EnumerateObject()
            .Where(field => field.Value.ValueKind == JsonValueKind.Array)
            .ToDictionary(field => field.Name, field => WithOwners(field.Value));
        return episode =>
        {
            var own = new JsonObject();
            foreach (var field in reply.EnumerateObject())
            {
                own[field.Name] = lists.TryGetValue(field.Name, out var list)
                    ? new JsonArray([.. ItemsFor(episode, list).Select(item => Copy(item, episode))])
                    : Copy(field.Value, episode);
            }

            return own;
        };
    }

    private static IEnumerable<JsonElement> ItemsFor(Episode episode, List<(JsonElement Item, Episode? Owner)> list) =>
        list.Where(entry => entry.Owner is null || entry.Owner == episode).Select(entry => entry.Item);

    private List<(JsonElement Item, Episode? Owner)> WithOwners(JsonElement list) =>
        [.. list.EnumerateArray().Select(item => (item, WireIds.SubjectOf(item) is { } id ? OwnerOf(id) : null))];

    private JsonNode? Copy(JsonElement value, Episode episode) =>
        WireIds.Copy(
            value,
            id => OwnerOf(id) == episode ? episode.Alias.Restored(id) : id,
            list => ItemsFor(episode, WithOwners(list))
        );

    private Episode? OwnerOf(MessageId id)
    {
        var name = id.WeatherNumber ?? id.Series;
        return byKeptName.GetValueOrDefault(Episode.Folded(name)) ?? byTag[Alias.TagIn(name) ?? ""].FirstOrDefault();
    }
}
