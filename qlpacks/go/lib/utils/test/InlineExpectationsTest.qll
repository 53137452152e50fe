/** Provides `TestSig` and `MakeTest`, for tests whose expected results are comments such as `// $ tag=value`. */

private import quern.test.InlineExpectations
private import quern.test.SourceComments
import Make<SourceComments>
