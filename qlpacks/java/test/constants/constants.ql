import java
import quern.test.InlineFlow
