import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Enough JSON for the suite's requests, since the JDK has none. If your product has Jackson or Gson, use that. */
final class Json {
  private final String text;
  private int at;

  private Json(String text) {
    this.text = text;
  }

  /** Returns a Map, List, String, BigDecimal, Boolean or null. */
  static Object parse(String text) {
    return new Json(text).value();
  }

  /** Writes ASCII only, so the platform's charset cannot matter. */
  static String write(Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream().map(field -> write(field.getKey()) + ":" + write(field.getValue())).collect(Collectors.joining(",", "{", "}"));
    }
    if (value instanceof List<?> list) {
      return list.stream().map(Json::write).collect(Collectors.joining(",", "[", "]"));
    }
    if (value instanceof String string) {
      return string.chars().mapToObj(Json::escape).collect(Collectors.joining("", "\"", "\""));
    }
    return String.valueOf(value);
  }

  private static String escape(int c) {
    return c < ' ' || c > '~' || c == '"' || c == '\\' ? String.format("\\u%04x", c) : Character.toString(c);
  }

  private Object value() {
    if (take('{')) {
      var map = new LinkedHashMap<Object, Object>();
      while (!take('}')) {
        var name = value();
        take(':');
        map.put(name, value());
        take(',');
      }
      return map;
    }
    if (take('[')) {
      var list = new ArrayList<Object>();
      while (!take(']')) {
        list.add(value());
        take(',');
      }
      return list;
    }
    return take('"') ? string() : literal();
  }

  private String string() {
    var string = new StringBuilder();
    for (char c; (c = text.charAt(at++)) != '"'; ) {
      if (c != '\\') {
        string.append(c);
      } else if ((c = text.charAt(at++)) == 'u') {
        string.append((char) Integer.parseInt(text.substring(at, at += 4), 16));
      } else {
        string.append("\"\\/\b\f\n\r\t".charAt("\"\\/bfnrt".indexOf(c)));
      }
    }
    return string.toString();
  }

  private Object literal() {
    var start = at;
    while (",]} \t".indexOf(text.charAt(at)) < 0) {
      at++;
    }
    var word = text.substring(start, at);
    return switch (word) {
      case "null" -> null;
      case "true", "false" -> Boolean.valueOf(word);
      default -> new BigDecimal(word);
    };
  }

  private boolean take(char expected) {
    while (Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    if (text.charAt(at) != expected) {
      return false;
    }
    at++;
    return true;
  }
}
