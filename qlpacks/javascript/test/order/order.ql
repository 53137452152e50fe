import javascript
import quern.test.Stamps
