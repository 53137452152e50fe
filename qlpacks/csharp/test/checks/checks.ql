import csharp
import quern.test.InlineChecks
