import swift

from Call call
where call.getTarget().getName() = ["Read", "Wrap", "wrap", "read"]
select call.getTarget().getQualifiedName(), call.getEnclosingCallable().getName(),
  call.getNumberOfArguments()
