package calls;

import static calls.Marks.*;

import jakarta.servlet.*;
import jakarta.servlet.http.*;
import org.springframework.web.bind.annotation.RequestAttribute;

class Contexts {
  static final String TENANT = "tenant";
  static final ThreadLocal<String> USER = new ThreadLocal<>();
  static final ThreadLocal<String> ZONE = new ThreadLocal<>();

  static void remember(ServletRequest request, String key, Object value) { request.setAttribute(key, value); }
  static Object recall(ServletRequest request, String key) { return request.getAttribute(key); }

  void filter(ServletRequest request) {
    sink(request.getAttribute("tenant"));
    request.setAttribute(TENANT, source());
    request.setAttribute("shard", "one");
    remember(request, "trace", source());
    remember(request, "span", "fixed");
    USER.set(source());
    ZONE.set("fixed");
  }

  void handler(HttpServletRequest request, @RequestAttribute("trace") String trace, @RequestAttribute String shard) {
    sink(request.getAttribute("tenant")); // $ value
    sink(request.getAttribute("shard"));
    sink(request.getSession().getAttribute("tenant"));
    sink(recall(request, "trace")); // $ value
    sink(recall(request, "span"));
    sink(trace); // $ value
    sink(shard);
    sink(USER.get()); // $ value
    sink(ZONE.get());
  }
}
