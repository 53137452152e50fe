import swift
import quern.test.InlineFlow
