/** Provides the syntax of workflows and actions. */

import codeql.Locations
import ast.Nodes
import ast.Workflows
import ast.Jobs
import ast.Steps
import ast.Expressions
import ast.References
import ast.Scripts
