import go
import quern.test.InlineChecks
