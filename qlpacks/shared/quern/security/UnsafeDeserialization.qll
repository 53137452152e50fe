/** Provides the flow of untrusted data into decoders that can run code. */

private import internal.Injection

/** Provides the flow, and the classes that add to it. */
module UnsafeDeserialization {
  private string kind() { result = "unsafe-deserialization" }

  import Injection<kind/0>
}
