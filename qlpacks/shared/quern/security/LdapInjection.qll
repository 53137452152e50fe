/** Provides the flow of untrusted data into LDAP filters and names. */

private import internal.Injection

/** Provides the flow, and the classes that add to it. */
module LdapInjection {
  private string kind() { result = "ldap-injection" }

  import Injection<kind/0>
}
