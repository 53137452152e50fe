import csharp
import quern.test.Stamps
