import java.util.*;

class Constants {
  enum Mode { FAST, SLOW }

  static final int LIMIT = 40;
  static final double HALF = 7;
  private static boolean quiet = true;
  private static int calls = 0;
  public static boolean verbose = false;
  private boolean injected = false;

  void numbers() {
    calls++;
    int n = 106;
    sink(7 * 18 + n > 200 && -7 / 2 == -3 && -7 % 3 == -1 ? "a" : source());
    int most = 2147483647;
    sink(most + 1 < 0 && most + 1L > 0 && (byte) 200 < 0 ? "a" : source());
    double d = 7;
    sink(d / 2 > 3 && HALF / 2 > 3 ? "a" : source());
    sink(n / 4 > 26 ? "a" : source()); // $ value
  }

  void texts() {
    String mode = "fast";
    sink(mode.equals("fast") && mode.length() == 4 && "FAST".equalsIgnoreCase(mode) ? "a" : source());
    char letter = mode.toUpperCase().charAt(1);
    switch (letter) {
      case 'F': sink(source()); break;
      case 'A': sink(source()); break; // $ value
      default: sink(source());
    }
    switch (mode + 1) {
      case "fast1" -> sink(source()); // $ value
      default -> sink(source());
    }
    if ("FAST".toLowerCase() != mode) sink(source()); // $ value
    if (letter + 1 != 'B') sink(source());
  }

  void names() {
    if (Constants.LIMIT < 10 || !quiet) sink(source());
    if (calls > 0) sink(source()); // $ value
    if (verbose) sink(source()); // $ value
    if (injected) sink(source()); // $ value
    Mode mode = Mode.FAST;
    switch (mode) {
      case SLOW: sink(source()); break;
      case FAST: sink(source()); break; // $ value
    }
    Map<String, String> map = new HashMap<>();
    map.put("key" + LIMIT, source());
    sink(map.get("key40")); // $ value
    sink(map.get("key" + (LIMIT + 1)));
  }

  void positions(boolean flag) {
    List<String> items = new ArrayList<>();
    items.add("a");
    if (flag) items.add(source());
    else items.add("b");
    items.add("c");
    items.remove(0);
    sink(items.get(0)); // $ value
    sink(items.get(items.size() - 1));
    items.add(0, "d");
    sink(items.get(0));
    items.set(1, "e");
    sink(items.get(1));
    sink(Arrays.asList("a", source()).get(0));
    List<String> sorted = new LinkedList<>();
    sorted.add("a");
    sorted.add(source());
    Collections.sort(sorted);
    sink(sorted.get(0)); // $ value
  }

  interface Listener { void told(); }

  static class Angry implements Listener {
    public void told() { throw new IllegalStateException(); }
  }

  private void refuse() { throw new IllegalArgumentException(); }

  private void stop(boolean hard) {
    if (hard) System.exit(1);
    else refuse();
  }

  void endings(Listener listener, boolean hard) {
    String a = source(), b = source(), c = source();
    if (!safe(a)) System.exit(1);
    sink(a);
    if (!safe(b)) stop(hard);
    sink(b);
    if (!safe(c)) listener.told();
    sink(c); // $ value
  }
}
