import go
import quern.test.Stamps
