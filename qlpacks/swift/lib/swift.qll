/** The library for Swift. */

import GeneratedSyntax
import codeql.swift.Elements
import codeql.swift.dataflow.DataFlow
import codeql.swift.dataflow.TaintTracking
