using System.Collections.Specialized;
using System.Globalization;
using System.Net;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Unicode;
using System.Web;
using S124.Xml;

namespace S124.Reference.Serving.Http;

/// <summary>The client has to change its request. The message says how.</summary>
internal sealed class RefusalException(int status, string message) : Exception(message)
{
    public int Status => status;
}
