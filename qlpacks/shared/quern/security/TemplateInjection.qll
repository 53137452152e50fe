/** Provides the flow of untrusted data into the text of templates. */

private import internal.Injection

/** Provides the flow, and the classes that add to it. */
module TemplateInjection {
  private string kind() { result = "template-injection" }

  import Injection<kind/0>
}
