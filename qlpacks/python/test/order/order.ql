import python
import quern.test.Stamps
