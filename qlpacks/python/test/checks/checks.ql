import python
import quern.test.InlineChecks
