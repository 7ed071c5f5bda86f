import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An S-124 receiver adapter. Your part is in Receiver.java; stdout is for replies only. */
public final class Adapter {
  private final Receiver receiver = new Receiver();

  public static void main(String[] args) throws IOException {
    var requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    var replies = System.out;
    // Whatever the product prints goes to stderr, which the report shows.
    System.setOut(System.err);

    var adapter = new Adapter();
    for (String line; (line = requests.readLine()) != null; ) {
      var request = (Map<?, ?>) Json.parse(line);
      var reply = new HashMap<String, Object>();
      try {
        reply.putAll(adapter.answer(request));
      } catch (RuntimeException failure) {
        failure.printStackTrace();
        reply.put("error", failure.toString());
      }
      reply.put("seq", request.get("seq"));
      replies.println(Json.write(reply));
      replies.flush();
    }
  }

  private Map<String, ?> answer(Map<?, ?> request) {
    return switch ((String) request.get("op")) {
      // Declare what your product can do: "clock" if it takes the time from `now`, "missing", "history".
      case "hello" -> Map.of("name", "my-receiver", "version", "0.1", "roles", List.of("receiver"), "capabilities", List.of("clock"));
      case "reset" -> {
        receiver.reset(now(request));
        yield Map.of();
      }
      case "receive" -> Map.of("rejected", receive((List<?>) request.get("files"), now(request)));
      case "list" -> Map.of("warnings", receiver.list(now(request)).stream().map(Adapter::entry).toList());
      default -> Map.of("error", "unsupported");
    };
  }

  private List<Object> receive(List<?> files, Instant now) {
    var rejected = new ArrayList<Object>();
    for (var item : files) {
      var file = (Map<?, ?>) item;
      var path = (String) file.get("path");
      try {
        receiver.load(path, Base64.getDecoder().decode((String) file.get("base64")), now);
      } catch (Receiver.Rejected refusal) {
        rejected.add(Map.of("path", path, "reason", String.valueOf(refusal.getMessage())));
      }
    }
    return rejected;
  }

  private static Instant now(Map<?, ?> request) {
    return Instant.parse((String) request.get("now"));
  }

  private static Map<String, ?> entry(Receiver.Warning warning) {
    var id = Map.of("agency", warning.agency(), "series", warning.series(), "year", warning.year(), "number", warning.number());
    return Map.of("id", id, "status", warning.status());
  }
}
