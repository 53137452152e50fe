import swift
import quern.test.InlineChecks
