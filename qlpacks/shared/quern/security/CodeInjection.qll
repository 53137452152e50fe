/** Provides the flow of untrusted data into code that is evaluated. */

private import internal.Injection

/** Provides the flow, and the classes that add to it. */
module CodeInjection {
  private string kind() { result = "code-injection" }

  import Injection<kind/0>
}
