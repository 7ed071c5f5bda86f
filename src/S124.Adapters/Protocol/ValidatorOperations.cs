using System.Text.Json.Serialization;

namespace S124.Adapters.Protocol;

internal sealed class ValidateOperation()
    : Operation<IValidator, ValidateRequest, ValidateReply>(
        "validate",
        ValidatorJson.Wire.ValidateRequest,
        ValidatorJson.Wire.ValidateReply,
        (validator, request) => validator.Validate(request)
    )
{
    public static ValidateOperation Instance { get; } = new();
}

[JsonSerializable(typeof(ValidateRequest))]
[JsonSerializable(typeof(ValidateReply))]
internal sealed partial class ValidatorJson : JsonSerializerContext
{
    public static ValidatorJson Wire { get; } = new(WireFormat.Options());
}
