/**
 * @name Condition trusts a bot as the actor
 * @description The actor is whoever caused the last event. An outsider can make a bot act on their
 *              own pull request.
 * @kind problem
 * @problem.severity error
 * @security-severity 7.5
 * @precision high
 * @id actions/spoofable-bot-condition
 * @tags actions
 *       security
 *       external/cwe/cwe-290
 */

import actions
import codeql.actions.Models
import codeql.actions.security.Guards

from BinaryTerm test, Reference actor, LiteralTerm bot, Event event
where
  test.getOperator() = "==" and
  test.hasOperands(actor, bot) and
  contextHasRole(actor, "actor") and
  bot.getValue().matches("%[bot]") and
  test.getExpression().getParentNode() instanceof If and
  not test.getParent() instanceof NotTerm and
  isPrivilegedContext(test.getExpression(), event) and
  isExposed(scopeOf(test.getExpression()), event, "code")
select test, "An outsider can make " + bot.getValue() + " the actor of a $@ event.", event,
  event.getName()
