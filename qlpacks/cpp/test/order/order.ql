import quern.test.Stamps
