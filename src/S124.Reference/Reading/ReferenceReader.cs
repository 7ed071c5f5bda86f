using S124.Adapters;
using S124.Gml;
using S124.Json;
using S124.Weather;
using S124.Xml;

namespace S124.Reference.Reading;

/// <summary>The reader role: the content of an S-124 or S-412 dataset, as canonical JSON.</summary>
internal static class ReferenceReader
{
    public static ReadReply Read(ReadRequest request)
    {
        var tree = XmlTree.Parse(request.File.Bytes);
        if (WeatherReader.Read(tree) is { } weather)
        {
            return weather.IsRefused
                ? new ReadReply(Rejected: $"{weather.Problem}")
                : new ReadReply(WeatherJson.Canonical(weather.Warnings));
        }

        var result = DatasetReader.Read(tree);
        return result.Dataset is { } dataset
            ? new ReadReply(CanonicalJson.Of(dataset))
            : new ReadReply(Rejected: $"{result.Problem}");
    }
}
