/** The library for C#. */

import GeneratedSyntax
import semmle.code.csharp.Elements
import semmle.code.csharp.dataflow.DataFlow
import semmle.code.csharp.dataflow.TaintTracking
