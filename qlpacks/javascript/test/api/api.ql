import javascript

class Known extends DataFlow::CallNode {
  Known() { this.getCalleeName() = "isKnown" }

  predicate blocksExpr(boolean outcome, Expr e) {
    outcome = true and e = this.getArgument(0).asExpr()
  }
}

module Config implements DataFlow::ConfigSig {
  predicate isSource(DataFlow::Node node) { node instanceof RemoteFlowSource }

  predicate isSink(DataFlow::Node node) {
    node = ModelOutput::getASinkNode("response-body").asSink()
  }

  predicate isBarrier(DataFlow::Node node) {
    node = DataFlow::MakeBarrierGuard<Known>::getABarrierNode()
  }

  predicate isAdditionalFlowStep = TaintTracking::defaultTaintStep/2;
}

query predicate flow = DataFlow::Global<Config>::flow/2;

query DataFlow::Node response() {
  result =
    API::moduleImport("express")
        .getReturn()
        .getMember("get")
        .getParameter(1)
        .getParameter(1)
        .asSource()
}

query predicate bodies(HttpResponse response, DataFlow::Node body) { body = response.getBody() }

query predicate methodCalls(MethodCallExpr call, string name) { name = call.getMethodName() }
