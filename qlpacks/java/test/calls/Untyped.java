package calls;

import static calls.Marks.*;

// What has been through `Object` may be of any class.
class Untyped {
  interface Job { void run(String s); }
  static class Passed implements Job { public void run(String s) { sink(s); } } // $ value
  static class Other implements Job { public void run(String s) { sink(s); } } // $ value

  private void start(Object job) { ((Job) job).run(source()); }

  void main() { start(new Passed()); }
}
