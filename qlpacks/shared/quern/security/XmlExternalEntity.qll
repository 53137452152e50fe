/** Provides the flow of untrusted data into XML parsers that resolve external entities. */

private import internal.Injection

/** Provides the flow, and the classes that add to it. */
module XmlExternalEntity {
  private string kind() { result = "xxe" }

  import Injection<kind/0>
}
