import java.time.Instant;
import java.util.List;

/** Connect your product at the three places marked TODO. */
final class Receiver {
  /** The status is "in-force" or "cancelled". */
  record Warning(String agency, String series, int year, int number, String status) {}

  /** The product refuses a file. */
  static final class Rejected extends Exception {
    private static final long serialVersionUID = 1;

    Rejected(String reason) {
      super(reason);
    }
  }

  void reset(Instant now) {
    // TODO: make the product forget every warning.
  }

  void load(String path, byte[] content, Instant now) throws Rejected {
    // TODO: give the product one dataset, and return once it has taken effect.
  }

  List<Warning> list(Instant now) {
    // TODO: return what the product holds, each as new Warning("XX", "NAVAREA I", 2026, 12, "in-force").
    return List.of();
  }
}
