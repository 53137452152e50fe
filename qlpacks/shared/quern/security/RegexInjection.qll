/** Provides the flow of untrusted data into regular expressions. */

private import internal.Injection

/** Provides the flow, and the classes that add to it. */
module RegexInjection {
  private string kind() { result = "regex-use" }

  import Injection<kind/0>

  /** In a browser, a slow match holds up nobody but the one who asked for it. */
  private class InBrowser extends Sanitizer {
    InBrowser() { isFromBrowser(this) }
  }
}
