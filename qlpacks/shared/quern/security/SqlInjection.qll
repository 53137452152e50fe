/** Provides the flow of untrusted data into the text of SQL statements. */

private import internal.Injection

/** Provides the flow, and the classes that add to it. */
module SqlInjection {
  private string kind() { result = "sql-injection" }

  import Injection<kind/0>
}
