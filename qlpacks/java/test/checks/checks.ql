import java
import quern.test.InlineChecks
