import javascript
import quern.test.InlineSinks
