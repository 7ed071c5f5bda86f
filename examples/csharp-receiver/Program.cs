using ExampleReceiver;
using S124.Adapters.Hosts;

StdioHost.Run(() => new Adapter());
