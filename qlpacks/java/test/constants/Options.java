import java.util.*;

class Options {
  interface Names { String MODE = "fast"; }

  static final boolean DEBUG = true;
  static final boolean QUIET = !DEBUG;
  private static final boolean RAW;
  private static final List<String> MODES = List.of("a", "b");
  private int[] kept;

  static { RAW = false; }

  private boolean off() { return false; }

  boolean hook() { return false; }

  static double seven() { return 7; }

  static String find() { return null; }

  private void start(boolean debug) { serve(source(), debug); } // $ value

  void options() {
    serve(source(), Options.DEBUG); // $ value
    serve(source(), QUIET);
    serve(source(), off());
    start(true);
  }

  void branches() {
    if (RAW || off() || seven() / 2 < 3.5 || !Names.MODE.equals("fast")) sink(source());
    if (MODES.contains("c") || MODES.size() != 2 || !MODES.get(0).equals("a")) sink(source());
    if (Math.max(1, 2) > 2 || !"a b".split(" ")[1].equals("b")) sink(source());
    if (hook()) sink(source()); // $ value
    if (find() != null) sink(source()); // $ value
    if ("a.b".split(".").length == 0) sink(source()); // $ value
    int[] counts = {0};
    kept = counts;
    kept[0]++;
    if (counts[0] > 0) sink(source()); // $ value
    List<String> items = new ArrayList<>(4);
    items.add("a");
    items.add(source());
    sink(items.get(0));
  }
}
