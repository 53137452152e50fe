/** The library for GitHub Actions: workflows, actions, their expressions and their scripts. */

import codeql.Locations
import codeql.actions.Ast
