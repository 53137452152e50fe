import swift
import quern.test.Stamps
