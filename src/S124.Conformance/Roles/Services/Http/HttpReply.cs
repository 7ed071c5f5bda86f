using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using S124.Xml;

namespace S124.Conformance.Roles.Services.Http;

/// <param name="Request">Its method and path, for messages.</param>
internal sealed record HttpReply(string Request, int Status, byte[] Body)
{
    /// <summary>How long the service asks to be left alone.</summary>
    public TimeSpan? RetryAfter { get; init; }

    public bool IsSuccess => Status is >= 200 and < 300;

    public bool IsRefusal => Status is >= 400 and < 500;

    /// <exception cref="ServiceException">The request did not succeed.</exception>
    public string Text => IsSuccess ? Encoding.UTF8.GetString(Body).Trim() : throw new ServiceException($"{this}");

    /// <exception cref="ServiceException">
    /// The request did not succeed, or the reply is not of the form that the function reads.
    /// </exception>
    public T Read<T>(Func<JsonNode, T> read)
    {
        try
        {
            return read(JsonNode.Parse(Text) ?? throw new JsonException("It is null."));
        }
        catch (Exception wrong)
            when (wrong is JsonException or InvalidOperationException or FormatException or ArgumentException)
        {
            throw new ServiceException(
                $"the reply to {Request} is not of its protocol's form: {Quote.Plain(wrong.Message, 200)}"
            );
        }
    }

    /// <summary>For a request that ends something, which the service may refuse because it has ended already.</summary>
    /// <exception cref="ServiceException">The status is neither 2xx nor 4xx.</exception>
    public void EnsureSuccessOrRefusal()
    {
        if (!IsSuccess && !IsRefusal)
        {
            throw new ServiceException($"{this}");
        }
    }

    public override string ToString()
    {
        var start = Encoding.UTF8.GetString(Body.AsSpan(0, Math.Min(Body.Length, 1000)));
        return $"{Request} was answered {Status} {Quote.Plain(start, 200)}";
    }
}
