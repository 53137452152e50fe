import csharp
import quern.test.InlineSinks
