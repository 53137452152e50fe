import go
import quern.test.InlineFlow
