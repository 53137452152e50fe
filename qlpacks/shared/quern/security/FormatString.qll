/** Provides the flow of untrusted data into format strings. */

private import internal.Injection

/** Provides the flow, and the classes that add to it. */
module FormatString {
  private string kind() { result = "format-string" }

  import Injection<kind/0>
}
