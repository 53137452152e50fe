/** Provides what is known of events, commands and actions. Data extensions add rows; docs/actions.md lists them. */

private import codeql.actions.Ast

/** Holds if `output` (`output.name`, `env.NAME` or `output.*`) of `action` is an attacker's text of `kind`. */
extensible predicate actionsSourceModel(
  string action, string version, string output, string kind, string provenance
);

/** Holds if `action` uses `input` (`input.name`, `env.NAME` or `artifact`) in the dangerous way that `kind` names. */
extensible predicate actionsSinkModel(
  string action, string version, string input, string kind, string provenance
);

/** Holds if `action` passes `input` on to `output`. */
extensible predicate actionsSummaryModel(
  string action, string version, string input, string output, string kind, string provenance
);

/** Holds if, in a command that `regexp` matches, the group `argument_group` can make `command_group` run anything. */
extensible predicate argumentInjectionSinksDataModel(
  string regexp, int command_group, int argument_group
);

/** Holds if the paths that start with `context_prefix` have a value when the event is `trigger`. */
extensible predicate contextTriggerDataModel(string trigger, string context_prefix);

/** Holds if somebody without write access can cause `event`. */
extensible predicate externallyTriggerableEventsDataModel(string event);

/** Holds if the released versions of `action` cannot be changed, so that a tag pins it. */
extensible predicate immutableActionsDataModel(string action);

/** Holds if `action` runs code that files in the workspace decide. */
extensible predicate poisonableActionsDataModel(string action);

/** Holds if a command that starts as `regexp` says runs code that files in the workspace decide. */
extensible predicate poisonableCommandsDataModel(string regexp);

/** Holds if a command that `regexp` matches runs the file that `group` names. */
extensible predicate poisonableLocalScriptsDataModel(string regexp, int group);

/** Holds if the scanned repository is `public` or `private`, and has the given default branch. */
extensible predicate repositoryDataModel(string visibility, string default_branch_name);

/** Holds if the actions of `owner` need not be pinned. */
extensible predicate trustedActionsOwnerDataModel(string owner);

/** Holds if a path that `property` matches is an attacker's text of `kind`. */
extensible predicate untrustedEventPropertiesDataModel(string property, string kind);

/** Holds if a `gh` command that `cmd_regex` matches prints an attacker's text. `flag` is its kind, then `,oneline` or `,multiline`. */
extensible predicate untrustedGhCommandDataModel(string cmd_regex, string flag);

/** Holds if a `git` command that `cmd_regex` matches prints an attacker's text, once their commits are checked out. */
extensible predicate untrustedGitCommandDataModel(string cmd_regex, string flag);

/** Holds if a version of `action`, by tag or by commit, has a flaw that `fixed_version` mends. */
extensible predicate vulnerableActionsDataModel(
  string action, string vulnerable_version, string vulnerable_sha, string fixed_version
);

/** Holds if a run of `job`, in the workflow at `path`, was seen with the given secrets, permissions and runner. */
extensible predicate workflowDataModel(
  string path, string trigger, string job, string secrets_source, string permissions, string runner
);

/** Holds if `action` plays `role`, as docs/actions.md lists them. `detail` is the input or output that it concerns. */
extensible predicate actionRoleModel(string action, string role, string detail);

/** Holds if a command whose words `regexp` matches plays `role`. */
extensible predicate commandRoleModel(string regexp, string role);

/** Holds if a path that `regexp` matches plays `role`. */
extensible predicate contextRoleModel(string regexp, string role);

/** Holds if `uses` calls `action` at `version`, as a model writes them. */
bindingset[action, version]
predicate isModelled(Uses uses, string action, string version) {
  uses.getCallee() = action.toLowerCase() and (version = "*" or version = uses.getVersion())
}

/** Holds if the action of `step` plays `role`. */
predicate actionHasRole(UsesStep step, string role, string detail) {
  exists(string action |
    actionRoleModel(action, role, detail) and step.getCallee() = action.toLowerCase()
  )
}

/** Holds if `step` gives an input the value with which its action plays `role`. A model writes it as `input=value`. */
predicate actionHasSetting(UsesStep step, string role) {
  exists(string input | actionHasRole(step, role, input + "=" + step.getArgument(input)))
}

/** Gets one pattern for all the commands with `role`, so that a command is matched once. */
private string commandPattern(string role) {
  result =
    "(?s)" +
      strictconcat(string regexp | commandRoleModel(regexp, role) | "(?:" + regexp + ")", "|")
}

/** Holds if `command` plays `role`. */
bindingset[role]
predicate commandHasRole(Command command, string role) {
  command.getLine().regexpMatch(commandPattern(role))
}

private predicate pathHasRole(string path, string role) {
  term_paths(_, path, _) and
  path.regexpMatch(strictconcat(string regexp |
      contextRoleModel(regexp, role)
    |
      "(?:" + regexp + ")", "|"
    ))
}

/** Holds if what `reference` reads plays `role`. */
predicate contextHasRole(Reference reference, string role) {
  pathHasRole(reference.getPath(), role)
}

/** Gets the expressions in what `uses` is given as `input`: `input.name`, or `env.NAME`. */
bindingset[input]
Expression modelledInput(Uses uses, string input) {
  exists(string name |
    input.toLowerCase() = "input." + name and result = uses.getArgumentExpr(name)
    or
    input = "env." + name and result = declaredVariable(uses, name).getAnExpression()
  )
}
