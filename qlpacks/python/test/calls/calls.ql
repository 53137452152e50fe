import python
import quern.test.InlineFlow
