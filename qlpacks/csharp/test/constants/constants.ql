import csharp
import quern.test.InlineFlow
