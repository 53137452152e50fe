import javascript
import quern.test.InlineFlow
