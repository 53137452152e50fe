import python
import semmle.python.ApiGraphs

API::Node client() {
  result = API::moduleImport("kit").getMember("net").getMember("Client").getASubclass*()
}

query DataFlow::Node sent() {
  result = client().getInstance().getMember("send").getParameter(0).asSink()
}

query DataFlow::Node timeout() {
  result = client().getACall().getKeywordParameter("timeout").asSink()
}

query DataFlow::Node received() {
  result = client().getMember("on_text").getParameter(0).asSource()
}

DataFlow::TypeTrackingNode connection(DataFlow::TypeTracker state) {
  state.start() and result = client().getACall()
  or
  exists(DataFlow::TypeTracker earlier | result = connection(earlier).track(earlier, state))
}

query DataFlow::Node tracked() { result = connection(DataFlow::TypeTracker::end()) }

query predicate methods(Class owner, Function method) { method = owner.getAStmt() }
