/** The library for JavaScript and TypeScript. */

import quern.dynamic.ApiGraphs
import quern.program.Concepts
import quern.program.Sources
import semmle.javascript.Syntax
import semmle.javascript.dataflow.DataFlow
import semmle.javascript.dataflow.TaintTracking
