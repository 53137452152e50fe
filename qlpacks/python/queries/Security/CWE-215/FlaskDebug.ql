/**
 * @name Flask in debug mode
 * @description In debug mode, an error page offers a console that runs Python on the server.
 * @kind problem
 * @problem.severity error
 * @security-severity 7.5
 * @precision high
 * @id py/flask-debug
 * @tags security
 *       external/cwe/cwe-215
 *       external/cwe/cwe-489
 */

import python
import quern.program.Semantics

from DataFlow::CallNode run
where hasTrait(run, "debug-server")
select run, "This serves the application with its debugger on."
