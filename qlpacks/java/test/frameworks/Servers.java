import jakarta.persistence.EntityManager;
import jakarta.servlet.http.*;
import jakarta.ws.rs.QueryParam;
import java.io.*;
import java.net.URI;
import java.net.http.HttpRequest;
import java.sql.Connection;
import org.slf4j.Logger;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.web.bind.annotation.*;

class Servers extends HttpServlet {
  Connection connection;
  EntityManager entities;
  JdbcTemplate jdbc;
  Logger log;
  org.hibernate.Session session;

  protected void doGet(HttpServletRequest request, HttpServletResponse response) throws Exception {
    String name = request.getParameter("name");
    connection.createStatement().executeQuery("select " + name); // $ sink=sql-injection
    connection.prepareStatement("select ?").setString(1, name);
    response.getWriter().println(name); // $ sink=response-body
    response.sendRedirect(request.getCookies()[0].getValue()); // $ sink=url-redirection
    new FileInputStream(new File("/data", name)); // $ sink=path-injection
    connection.createStatement().executeQuery("select " + Integer.parseInt(name));
  }

  @GetMapping("/find")
  void spring(@RequestParam String name, String bound, java.security.Principal user) throws Exception {
    jdbc.queryForList("select " + name); // $ sink=sql-injection
    entities.createQuery("from Item where " + bound); // $ sink=sql-injection
    session.createQuery(user.getName());
    log.info("found {}", name); // $ sink=log-injection
    var tree = new com.fasterxml.jackson.databind.ObjectMapper().readTree(name);
    session.createNativeQuery(tree.get("sql").asText()); // $ sink=sql-injection
  }

  void jaxRs(@QueryParam("url") String url) throws Exception {
    HttpRequest.newBuilder(URI.create(url)); // $ sink=request-forgery
    Runtime.getRuntime().exec(org.apache.commons.lang3.StringUtils.strip(url)); // $ sink=command-injection
    Runtime.getRuntime().exec(System.console().readLine());
  }
}
