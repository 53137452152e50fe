/** Provides the flow of untrusted data into XPath expressions. */

private import internal.Injection

/** Provides the flow, and the classes that add to it. */
module XPathInjection {
  private string kind() { result = "xpath-injection" }

  import Injection<kind/0>
}
