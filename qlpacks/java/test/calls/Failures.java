package calls;

import static calls.Marks.*;

import java.io.IOException;

class Failures {
  static class Missing extends RuntimeException {
    final String code = "404";
    Missing(String page) { super("No page " + page); }
  }

  static class Refused extends Exception {
    final String user;
    Refused(String user) { super("Refused"); this.user = user; }
  }

  static class Worded extends RuntimeException {
    private final String word;
    Worded(String word) { this.word = word; }
    @Override public String getMessage() { return word; }
  }

  void bad(String s) { throw new IllegalArgumentException(s); }
  void missing(String s) { throw new Missing(s); }
  void refuse(String s) throws Refused { throw new Refused(s); }

  void messages() {
    try { bad(source()); } catch (RuntimeException e) { sink(e.getMessage()); } // $ taint
    try { bad("fixed"); } catch (RuntimeException e) { sink(e.getMessage()); }
    try { missing(source()); } catch (Missing e) {
      sink(e.getMessage()); // $ taint
      sink("Failed: " + e); // $ taint
      sink(e.code);
    }
    try { refuse(source()); } catch (Refused e) {
      sink(e.user); // $ value
      sink(e.getMessage());
    }
    try { throw new Worded(source()); } catch (Exception e) { sink(e.getMessage()); } // $ value
  }

  void wrap(String s) {
    try { refuse(s); } catch (Refused e) { throw new IllegalStateException("Failed", e); }
  }

  void causes() {
    try { wrap(source()); } catch (IllegalStateException e) { sink(((Refused) e.getCause()).user); } // $ value
  }

  void swallow(String s) {
    try { bad(s); } catch (IllegalArgumentException e) {}
  }

  void miss(String s) {
    try { bad(s); } catch (IllegalStateException e) { sink(e.getMessage()); }
  }

  void types() {
    try { bad(source()); }
    catch (Missing e) { sink(e.getMessage()); }
    catch (IllegalArgumentException e) { sink(e.getMessage()); } // $ taint
    catch (Exception e) { sink(e.getMessage()); }
    try { swallow(source()); } catch (Exception e) { sink(e.getMessage()); }
    try { miss(source()); } catch (Exception e) { sink(e.getMessage()); } // $ taint
    try { bad(source()); } catch (Missing | IllegalArgumentException e) { sink(e.getMessage()); } // $ taint
  }
}
