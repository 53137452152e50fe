import com.auth0.jwt.JWT;
import java.io.*;
import java.nio.file.*;
import java.sql.*;
import java.util.*;
import java.util.stream.*;
import javax.servlet.http.*;
import javax.xml.parsers.*;
import org.apache.commons.csv.*;
import org.json.JSONObject;
import org.jsoup.Jsoup;

class Projects {
  private static final List<String> ORDERS = Arrays.asList("asc", "desc");
  private final Path root = Path.of("/srv").toAbsolutePath().normalize();
  Statement db;

  static class Filter {
    private String order;
    private String term;

    String getOrder() { return order; }

    void setOrder(String order) { this.order = order; }

    String getTerm() { return term; }

    void setTerm(String term) { this.term = term; }
  }

  static class Name {
    private final String text;

    Name(String text) {
      if (!text.matches("[a-z]+")) throw new IllegalArgumentException();
      this.text = text;
    }

    String text() { return text; }
  }

  private static List<String> problemsOf(Filter filter) {
    List<String> problems = new ArrayList<>();
    if (!filter.getTerm().matches("\\w+")) problems.add("term");
    return problems;
  }

  private void list(Filter filter) throws SQLException {
    db.execute("select * from t order by id " + filter.getOrder());
  }

  private Optional<Path> locate(String name) {
    Path path = root.resolve(name).normalize();
    return path.startsWith(root) ? Optional.of(path) : Optional.empty();
  }

  private static String safeFileName(String name) {
    StringBuilder kept = new StringBuilder();
    for (char c : name.toCharArray()) {
      if (Character.isLetterOrDigit(c) || c == '.' || c == '-') kept.append(c);
    }
    return kept.toString();
  }

  private static String letters(String name) {
    StringBuilder kept = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9')) kept.append(c);
    }
    return kept.toString();
  }

  void paths(HttpServletRequest request) throws Exception {
    Files.readString(locate(request.getParameter("a")).orElseThrow());
    String name = request.getParameter("name");
    Files.list(root.resolve(safeFileName(name))); // $ alert=path
    Files.list(root.resolve(letters(name)));
    Files.readString(Paths.get("/srv", safeFileName(name), "index")); // $ alert=path
    Files.readString(Paths.get("/srv", safeFileName(name)));
    File file = new File("/srv", name);
    if (file.getAbsolutePath().startsWith("/srv/")) new FileReader(file); // $ alert=path
    if (file.getCanonicalFile().toPath().startsWith(root)) new FileReader(file);
    if (file.getCanonicalFile().getParentFile().equals(root.toFile())) new FileReader(file);
    File real = file.getCanonicalFile();
    if (real.getPath().startsWith("/srv/")) new FileReader(real);
    if (name.contains("..") || name.contains("/") || name.contains("\\")) return;
    Files.list(root.resolve(name));
  }

  void fields(HttpServletRequest request) throws Exception {
    Filter filter = new Filter();
    filter.setOrder(request.getParameter("order"));
    filter.setTerm(request.getParameter("term"));
    if (!"asc".equalsIgnoreCase(filter.getOrder())) filter.setOrder("desc");
    db.execute("select * from t order by id " + filter.getOrder());
    db.execute("select " + filter.getTerm()); // $ alert=sql
    db.execute("select " + new Name(request.getParameter("name")).text());
    String[] orders = request.getParameterValues("orders");
    db.execute("select " + Arrays.stream(orders).filter(ORDERS::contains).collect(Collectors.joining(",")));
    String id = request.getParameter("id");
    if (id.chars().allMatch(Character::isDigit)) db.execute("select " + id);
    list(filter);
    if (problemsOf(filter).isEmpty()) db.execute("select " + filter.getTerm());
    if (ORDERS.stream().anyMatch(order -> order.equals(id))) db.execute("select " + id);
  }

  void parsers(HttpServletRequest request, Runtime system) throws Exception {
    String text = request.getParameter("text");
    system.exec(JWT.decode(text).getClaim("command").asString()); // $ alert=command
    system.exec(new JSONObject(text).getString("command")); // $ alert=command
    system.exec(Jsoup.parse(text).select("title").text()); // $ alert=command
    for (CSVRecord row : CSVFormat.DEFAULT.parse(new StringReader(text))) system.exec(row.get(0)); // $ alert=command
    var document = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(request.getInputStream());
    system.exec(document.getElementsByTagName("command").item(0).getTextContent()); // $ alert=command
    Properties settings = new Properties();
    settings.load(request.getInputStream());
    system.exec(settings.getProperty("command")); // $ alert=command
  }
}
