package calls;

class Marks {
  static String source() { return System.getenv("A"); }
  static void sink(Object value) {}
}
