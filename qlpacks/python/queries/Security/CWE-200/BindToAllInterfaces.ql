/**
 * @name Socket on every interface
 * @description A socket that is bound to `0.0.0.0`, `::` or the empty host takes connections from
 *              every network.
 * @kind problem
 * @problem.severity error
 * @security-severity 6.5
 * @precision high
 * @id py/bind-socket-all-network-interfaces
 * @tags security
 *       external/cwe/cwe-200
 */

import python
import semmle.python.security.BindToAllInterfaces

from DataFlow::Node address, DataFlow::Node host
where BindToAllInterfaces::Flow::flow(address, host)
select BindToAllInterfaces::bindingOf(host), "This binds to $@, which means every interface.",
  address, "'" + address.getStringValue() + "'"
