import go
import quern.test.InlineSinks
