/**
 * Checks the alerts of a `.qlref` test against comments such as `# $ Alert`.
 *
 * @kind test-postprocess
 */

private import quern.test.InlineAlerts
private import internal.Comments
import InlineAlerts<Comments>
