import python
import quern.test.InlineSinks
