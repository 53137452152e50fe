import java
import quern.test.InlineSinks
