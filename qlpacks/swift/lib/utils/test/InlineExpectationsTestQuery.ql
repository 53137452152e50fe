/**
 * Checks the alerts of a `.qlref` test against comments such as `// $ Alert`.
 *
 * @kind test-postprocess
 */

private import quern.test.InlineAlerts
private import quern.test.SourceComments
import InlineAlerts<SourceComments>
