import javascript
import quern.test.InlineChecks
