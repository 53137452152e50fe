import swift
import quern.test.InlineSinks
