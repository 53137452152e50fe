/** Provides the versions of actions that have known flaws. */

private import codeql.actions.Ast
private import codeql.actions.Models

bindingset[version, index]
private int partOf(string version, int index) {
  result = version.regexpCapture("v?(\\d{1,9}(?:\\.\\d{1,9})*)", 1).splitAt(".", index).toInt()
}

/** Holds if `version` is certainly older than `other`. A short one such as `v4` moves to each new release. */
bindingset[version, other]
predicate isBefore(string version, string other) {
  exists(int index | index = [0 .. 2] and partOf(version, index) < partOf(other, index) |
    not exists(int earlier |
      earlier = [0 .. index - 1] and partOf(version, earlier) != partOf(other, earlier)
    )
  )
}

/** Holds if `uses` calls a version with a flaw that `fixed` mends. */
predicate isVulnerable(Uses uses, string fixed) {
  exists(string action, string affected, string commit, string version |
    vulnerableActionsDataModel(action, affected, commit, fixed) and
    uses.getCallee() = action.toLowerCase() and
    version = uses.getRelease()
  |
    [version, uses.getVersion()] = [affected, commit] and version != ""
    or
    affected = ["x", uses.getMajorVersion() + ".x"] and isBefore(version, fixed)
  )
}
