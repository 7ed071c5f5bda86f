using S124.Adapters;
using S124.Gml;

namespace S124.Reference.Faults.Configurable;

/// <summary>The reference, naming one edition alone in its <c>hello</c>.</summary>
internal sealed class OfOneEdition(Edition edition) : ConfigurableReceiver
{
    public override HelloReply Hello(HelloRequest request) => base.Hello(request) with { Editions = [edition.Name] };
}
