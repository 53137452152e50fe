/** The library for Go. */

import GeneratedSyntax
import semmle.go.Elements
import semmle.go.dataflow.DataFlow
import semmle.go.dataflow.TaintTracking
import quern.program.Concepts
import quern.program.Sources
