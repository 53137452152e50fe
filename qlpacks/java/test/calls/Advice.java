package calls;

import static calls.Marks.*;

import java.util.*;
import jakarta.servlet.http.*;
import org.springframework.web.bind.annotation.*;

class Advice {
  static class Unknown extends RuntimeException { Unknown(String id) { super("Unknown " + id); } }
  static class Busy extends RuntimeException { Busy(String id) { super(id); } }

  static String find(String id) { return Optional.<String>empty().orElseThrow(() -> new Unknown(id)); }

  static class Pages {
    @GetMapping("/a") String show() { return find(source()); }
    @GetMapping("/b") String busy() { throw new Busy("fixed"); }
    @ExceptionHandler(Unknown.class) void unknown(Unknown e) { sink(e.getMessage()); } // $ taint
    @ExceptionHandler(Busy.class) void refused(Busy e) { sink(e.getMessage()); }
    @ExceptionHandler void other(RuntimeException e) { sink(e.getMessage()); }
  }

  static class Expired extends RuntimeException { String token; }
  static class Account {
    @GetMapping("/c") void show() { Expired e = new Expired(); e.token = source(); throw e; }
  }
  static class Elsewhere {
    @ExceptionHandler void expired(Expired e) { sink(e.token); }
  }
  @RestControllerAdvice static class Everywhere {
    @ExceptionHandler void expired(Expired e) { sink(e.token); } // $ value
  }

  void filter(jakarta.servlet.FilterChain chain) throws Exception {
    try { chain.doFilter(null, null); } catch (Expired e) { sink(e.token); } // $ value
    try { open(); } catch (Expired e) { sink(e.token); }
  }

  @org.springframework.stereotype.Component static class Caller { String name; String plan; }
  static class Gate { Caller caller; void enter() { caller.name = source(); } }
  static class Page {
    Caller caller;
    void show() {
      sink(caller.name); // $ value
      sink(caller.plan);
    }
  }

  static class Late extends RuntimeException { Late(String id) { super(id); } }
  static Late late(String id) { return new Late(id); }
  static void check(String id) { throw late(id); }

  void supplied() {
    try { find(source()); } catch (Unknown e) { sink(e.getMessage()); } // $ taint
    try { check(source()); } catch (Late e) { sink(e.getMessage()); } // $ value
    try { check(source()); } catch (Busy e) { sink(e.getMessage()); }
    try (AutoCloseable c = open()) { check(source()); } catch (Exception e) { sink(e.toString()); } // $ taint
    Exception last = null;
    try { try { check(source()); } finally { open(); } } catch (Late e) { last = e; }
    sink(last.getMessage()); // $ value
  }

  AutoCloseable open() { return null; }

  static final class Tenants {
    private static final ThreadLocal<Scope> CURRENT = ThreadLocal.withInitial(Scope::new);
    private static final ThreadLocal<Map<String, String>> BAG = ThreadLocal.withInitial(HashMap::new);
    static class Scope { String tenant; String zone; }
    static Scope current() { return CURRENT.get(); }
    static void put(String key, String value) { BAG.get().put(key, value); }
    static String get(String key) { return BAG.get().get(key); }
  }

  enum Keys { USER, ROLE }
  static class Session { String name; String plan; }

  void intercept(HttpServletRequest request) {
    Tenants.current().tenant = source();
    Tenants.put("user", source());
    Session session = new Session();
    request.setAttribute(Session.class.getName(), session);
    session.name = source();
    request.setAttribute(Keys.USER.name(), source());
    request.setAttribute(PREFIX + "id", source());
  }

  static final String PREFIX = "app.";

  void handle(HttpServletRequest request) {
    sink(Tenants.current().tenant); // $ value
    sink(Tenants.current().zone);
    sink(Tenants.get("user")); // $ value
    Session session = (Session) request.getAttribute(Session.class.getName());
    sink(session.name); // $ value
    sink(session.plan);
    sink(request.getAttribute(Keys.USER.name())); // $ value
    sink(request.getAttribute(Keys.ROLE.name()));
    sink(request.getAttribute("app.id")); // $ value
  }

  static class Request {
    String url; String method;
    static class Builder {
      private String url; private String method;
      Builder url(String url) { this.url = url; return this; }
      Builder method(String method) { this.method = method; return this; }
      Request build() { Request r = new Request(); r.url = url; r.method = method; return r; }
    }
  }

  void memory() {
    Request r = new Request.Builder().url(source()).method("GET").build();
    sink(r.url); // $ value
    sink(r.method);
    sink(new Request.Builder().url(source()).url("fixed").build().url);
    StringBuilder b = new StringBuilder();
    sink(b.toString());
    b.append("a").append(source());
    sink(b.toString()); // $ taint
    String[] parts = {source(), "b"};
    parts[0] = "a";
    sink(parts[0]);
    List<String> original = new ArrayList<>();
    List<String> copy = new ArrayList<>(original);
    copy.add(source());
    sink(original.get(0));
  }
}
