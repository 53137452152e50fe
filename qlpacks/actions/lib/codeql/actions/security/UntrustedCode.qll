/** Provides what the queries about running an outsider's files have in common. */

private import codeql.actions.Ast
import Artifacts
import Checkouts
import Guards
import Workspace

/** Holds if an outsider who poses `threat` can bring their files into a privileged job, through `event`. */
predicate isPrivilegedPoisoning(Poisoning poisoning, Event event, string threat) {
  isPrivilegedContext(poisoning, event) and
  isExposed(poisoning, event, threat) and
  carriesOutsidersFiles(event)
}

/** Holds if a pull request, or a run for one, goes with `event`. */
private predicate carriesOutsidersFiles(Event event) {
  event.getName().matches(["pull\\_request%", "issue\\_comment", "workflow\\_run"])
}

/** Holds if `checkout` needs approval, but takes whatever has been pushed since. */
predicate outlivesApproval(UntrustedCheckout checkout, Event event) {
  checkout.isMutable() and
  isPrivilegedPoisoning(checkout, event, "race") and
  not isExposed(checkout, event, "code")
}

/** Import this into a query whose paths lead from a `Poisoning` to a later step. */
module PoisoningGraph {
  /** Holds if `later` finds the files that `poisoning` has left. */
  query predicate edges(Poisoning poisoning, Step later) { later = poisoning.getAFollowingStep() }
}
