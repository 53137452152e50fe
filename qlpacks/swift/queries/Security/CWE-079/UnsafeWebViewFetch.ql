/**
 * @name Untrusted page with no fixed origin
 * @description A page that is loaded without a base URL, or with one that an attacker chooses, may
 *              read local files or act for any site.
 * @kind path-problem
 * @problem.severity warning
 * @security-severity 6.1
 * @precision high
 * @id swift/unsafe-webview-fetch
 * @tags security
 *       external/cwe/cwe-079
 *       external/cwe/cwe-095
 *       external/cwe/cwe-749
 */

import swift
import codeql.swift.security.Injections
import WebViewFetch::Flow::PathGraph

from WebViewFetch::Flow::PathNode source, WebViewFetch::Flow::PathNode sink
where WebViewFetch::Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This page has no fixed origin, and is built from $@.",
  source.getNode(), "untrusted data"
