/** Provides the steps that publish, and the caches that feed them. */

private import codeql.actions.Ast
private import codeql.actions.Models

private Command publishingCommand(Step step, string role) {
  role = ["publishes-package", "publishes-release"] and
  result.getAStep() = step and
  commandHasRole(result, role) and
  not result.getAnArgument().getValue() = "--dry-run"
}

/** Holds if `step` publishes a package or a release. */
predicate publishes(Step step) {
  actionHasRole(step, "publishes-release", _) or exists(publishingCommand(step, _))
}

/** A step that restores a cache. */
class CacheRestore extends UsesStep {
  CacheRestore() {
    exists(string switch | actionHasRole(this, "restores-cache", switch) |
      switch = "" and not this.getArgument("lookup-only") = "true"
      or
      exists(this.getArgument(switch)) and not this.getArgument(switch) = ["false", ""]
      or
      exists(string input | switch = "!" + input | not this.getArgument(input) = "false")
    )
  }
}

/** Holds if `step` publishes with the secret `token` to a registry that offers trusted publishing. */
predicate publishesWithToken(Step step, SecretsExpression token) {
  not token.getFieldName() = "github_token" and
  (
    exists(string input |
      actionHasRole(step, "publishes-with-token", input) and
      token = step.(Uses).getArgumentExpr(input)
    ) and
    not step.(Uses)
        .getArgument(["repository-url", "repository_url", "registry"])
        .regexpMatch("(?!.*(pypi\\.org|npmjs\\.org)).*")
    or
    exists(Command command |
      command = publishingCommand(step, "publishes-package") and
      not command.getLine().matches("%--registry%")
    |
      token = command.getAnArgument().getAPart().(Interpolation).getExpression() or
      token =
        declaredVariable(step, any(string name | name.regexpMatch(".*(TOKEN|PASSWORD|API_KEY).*")))
            .getAnExpression()
    )
  )
}
