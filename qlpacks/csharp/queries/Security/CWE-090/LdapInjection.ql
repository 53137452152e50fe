/**
 * @name LDAP injection
 * @description Untrusted data in an LDAP filter or name can change which entries it finds.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 9.8
 * @precision high
 * @id cs/ldap-injection
 * @tags security
 *       external/cwe/cwe-090
 */

import csharp
import quern.security.LdapInjection
import LdapInjection::Flow::PathGraph

from LdapInjection::Flow::PathNode source, LdapInjection::Flow::PathNode sink
where LdapInjection::Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This LDAP query is built from $@.", source.getNode(),
  "untrusted data"
