using System.Text;
using System.Text.Json;
using S124.Adapters.Protocol;

namespace S124.Adapters.Tests;

public sealed class WeatherIdTests
{
    private const string Navigational = """{"agency":"XX","series":"NAVAREA I","year":2026,"number":12}""";
    private const string Weather = """{"product":"S-412","number":"007"}""";

    [Test]
    public void Both_forms_are_read_from_one_list_and_written_as_they_came()
    {
        var reply = Read(Navigational, Weather);

        Assert.That(
            reply.Warnings.Select(entry => entry.Id),
            Is.EqualTo(new[] { new MessageId("XX", "NAVAREA I", 2026, 12), MessageId.Weather("007") })
        );
        Assert.That(
            JsonSerializer.Serialize(reply, ReceiverJson.Wire.ListReply),
            Is.EqualTo(List(Navigational, Weather))
        );
    }

    [Test]
    public void A_navigational_id_may_name_its_product() =>
        Assert.That(
            Read(Navigational.Replace("{", """{"product":"S-124",""")).Warnings[0].Id,
            Is.EqualTo(new MessageId("XX", "NAVAREA I", 2026, 12))
        );

    [TestCase("""{"product":"S-412","number":7}""", "has 7 for 'warnings[0].id.number', which must be text")]
    [TestCase("""{"product":"S-412"}""", "lacks the field 'warnings[0].id.number'")]
    [TestCase("""{"number":"007"}""", "lacks the field 'warnings[0].id.agency'")]
    [TestCase(
        """{"product":"S-124","agency":"XX","series":"I","year":2026,"number":"12"}""",
        "'warnings[0].id.number', which must be a whole number"
    )]
    [TestCase("\"007\"", "'warnings[0].id', which must be an object")]
    public void A_malformed_id_is_refused_in_the_terms_of_its_product(string id, string message) =>
        Assert.That(() => Read(id), Throws.TypeOf<ProtocolException>().With.Message.Contains(message));

    private static string List(params string[] ids) =>
        $$"""{"warnings":[{{string.Join(',', ids.Select(id => $$"""{"id":{{id}},"status":"in-force"}"""))}}]}""";

    private static ListReply Read(params string[] ids) =>
        ListOperation.Instance.ReadReply(Encoding.UTF8.GetBytes(List(ids)));
}
