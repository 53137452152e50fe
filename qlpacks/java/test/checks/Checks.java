import com.acme.Text;
import java.io.*;
import java.net.*;
import java.nio.file.*;
import java.sql.*;
import java.util.*;
import java.util.regex.*;
import javax.servlet.http.*;

class Checks {
  static final Pattern WORD = Pattern.compile("\\w+");
  static final Set<String> COLUMNS = Set.of("name", "price");
  static final Path ROOT = Paths.get("/srv/files");
  Statement db;

  static class Page {
    String order;
    String term;

    String getOrder() { return order; }
  }

  static boolean isWord(String text) { return text != null && WORD.matcher(text).matches(); }

  static void requireWord(String text) {
    if (!isWord(text)) throw new IllegalArgumentException();
  }

  static void inspect(Page page) { requireWord(page.getOrder()); }

  static boolean hasOnlyLetters(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!Character.isLetter(text.charAt(i))) return false;
    }
    return true;
  }

  static String sanitize(String text) { return text.trim(); }

  static boolean isValidName(String text) { return WORD.matcher(text).find(); }

  static String tidy(String text) {
    StringBuilder out = new StringBuilder();
    for (char c : text.toCharArray()) {
      switch (c) {
        case '<': out.append("&lt;"); break;
        case '&': out.append("&amp;"); break;
        default: out.append(c);
      }
    }
    return out.toString();
  }

  static String escapeHtml(String text) { return text.replace("<script>", ""); }

  static File locate(String name) throws IOException {
    File file = new File("/srv/files", name);
    if (!file.getCanonicalPath().startsWith("/srv/files/")) throw new IOException();
    return file;
  }

  void helpers(HttpServletRequest request) throws Exception {
    Page page = new Page();
    page.order = request.getParameter("order");
    page.term = request.getParameter("term");
    db.execute("select " + page.order); // $ alert=sql
    inspect(page);
    db.execute("select " + page.getOrder());
    db.execute("select " + page.term); // $ alert=sql
    if (hasOnlyLetters(page.term)) db.execute("select " + page.term);
    if (!COLUMNS.contains(page.term)) page.term = "name";
    db.execute("select " + page.term);
  }

  void types(HttpServletRequest request) throws Exception {
    Object value = request.getParameter("v");
    if (value instanceof Integer) db.execute("select " + value);
    if (value instanceof String) db.execute("select " + value); // $ alert=sql
    if (value instanceof Number number) db.execute("select " + number);
    String id = request.getParameter("id");
    try {
      Integer.parseInt(id);
    } catch (NumberFormatException error) {
      db.execute("select " + id); // $ alert=sql
      return;
    }
    db.execute("select " + id);
  }

  void names(HttpServletRequest request, HttpServletResponse response) throws Exception {
    String name = request.getParameter("name");
    db.execute("select " + sanitize(name)); // $ alert=sql doubt
    response.getWriter().write(escapeHtml(name)); // $ alert=xss
    response.getWriter().write(tidy(name));
    db.execute("select " + name.replaceAll("[^a-zA-Z0-9]", ""));
    if (isValidName(name)) db.execute("select " + name); // $ alert=sql doubt
  }

  void paths(HttpServletRequest request) throws Exception {
    String name = request.getParameter("name");
    new FileReader(locate(request.getParameter("file")));
    Path path = ROOT.resolve(name);
    if (path.startsWith(ROOT)) Files.readString(path); // $ alert=path
    if (path.normalize().startsWith(ROOT)) Files.readString(path);
    Files.readString(ROOT.resolve(name.replace("../", ""))); // $ alert=path
    Files.readString(ROOT.resolve(name.replaceAll("[^\\w.]", "")).resolve("index")); // $ alert=path
    Files.readString(ROOT.resolve(name.replaceAll("[^\\w]", "")).resolve("index"));
  }

  void urls(HttpServletRequest request, HttpServletResponse response) throws Exception {
    String address = request.getParameter("address");
    URL url = new URL(address);
    if ("api.example.com".equals(url.getHost())) url.openStream();
    if (url.getHost().contains("example.com")) url.openStream(); // $ alert=request
    if (address.startsWith("/") && !address.startsWith("//")) response.sendRedirect(address);
    if (!address.startsWith("http")) response.sendRedirect(address); // $ alert=redirect
  }

  void unknown(HttpServletRequest request) throws Exception {
    String text = request.getParameter("text");
    db.execute("select " + Text.shorten(text, 20)); // $ alert=sql assumption=shorten
    db.execute("select " + Text.parse(text).title()); // $ alert=sql assumption=parse
    int width = Text.width(text);
    db.execute("select " + width);
    db.execute("select " + Text.findByTitle(text));
  }
}
