/** Provides the flow of untrusted data into the interpreters and lookups of the JVM's libraries. */

private import quern.security.internal.Injection

/** Provides the flow into JNDI names, and the classes that add to it. */
module JndiInjection {
  private string kind() { result = "jndi-injection" }

  import Injection<kind/0>
}

/** Provides the flow into Spring's expression language, and the classes that add to it. */
module SpelInjection {
  private string kind() { result = "spel-injection" }

  import Injection<kind/0>
}

/** Provides the flow into Groovy scripts, and the classes that add to it. */
module GroovyInjection {
  private string kind() { result = "groovy-injection" }

  import Injection<kind/0>
}

/** Provides the flow into a session, and the classes that add to it. */
module TrustBoundary {
  private string kind() { result = "trust-boundary-violation" }

  import Injection<kind/0>
}
