# The libraries that run a program's functions for it, or carry data from one to another. See docs/calls-dynamic.md.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: relayModel
    data:
      - ["bind", "this", "this=0,1..", "partial"]
      - ["partial", "0", "1..", "partial"]
      - ["setTimeout", "0", "2..", "nothing"]
      - ["setInterval", "0", "2..", "nothing"]
      - ["setImmediate", "0", "1..", "nothing"]
      - ["nextTick", "0", "1..", "nothing"]
      - ["defer", "0", "1..", "nothing"]
      - ["apply", "0", "this=1,*2", "result"]
      - ["delay", "0", "2..", "nothing"]
      # AsyncLocalStorage and AsyncResource.
      - ["run", "1", "2..", "result"]
      - ["runInAsyncScope", "0", "this=1,2..", "result"]
  - addsTo:
      pack: quern/shared
      extensible: wrapperModel
    data:
      - ["partial", 0]
      - ["filter", -1]
      - ["slice", -1]
      - ["sort", -1]
      - ["reverse", -1]
      - ["values", -1]
      - ["from", 0]
  - addsTo:
      pack: quern/shared
      extensible: collectionModel
    data:
      - ["Map", "makes", 0]
      - ["WeakMap", "makes", 0]
      - ["Set", "makes", 0]
      - ["push", "puts", 0]
      - ["unshift", "puts", 0]
      - ["add", "puts", 0]
      - ["set", "puts", 1]
      - ["run", "puts", 0]
      - ["enterWith", "puts", 0]
      - ["get", "takes", 0]
      - ["pop", "takes", 0]
      - ["shift", "takes", 0]
      - ["find", "takes", 0]
      - ["getStore", "takes", 0]
      - ["entries", "pairs", 0]
      - ["forEach", "visits", 0]
      - ["map", "visits", 0]
      - ["some", "visits", 0]
      - ["every", "visits", 0]
      - ["filter", "visits", 0]
      - ["find", "visits", 0]
      - ["flatMap", "visits", 0]
      - ["emit", "emits", 1]
      - ["emitAsync", "emits", 1]
      - ["on", "listens", 1]
      - ["once", "listens", 1]
      - ["addListener", "listens", 1]
      - ["prependListener", "listens", 1]
      - ["OnEvent", "listens", 1]
  - addsTo:
      pack: quern/shared
      extensible: typeModel
    data:
      - ["events.EmitterClass", "events", ""]
      - ["events.EmitterClass", "eventemitter2", ""]
      - ["events.EmitterClass", "eventemitter3", ""]
      - ["events.EmitterClass", "emittery", ""]
      - ["events.EmitterClass", "mitt", ""]
      - ["events.EmitterClass", "events.EmitterClass", "Member[EventEmitter,EventEmitter2]"]
      - ["bull.Queue", "bull", "Instance"]
      - ["nest.Events", "@nestjs/event-emitter", "Member[EventEmitter2].Instance"]
      - ["nest.Events", "@nestjs/event-emitter", "Member[OnEvent]"]
      - ["express.Events", "express", "ReturnValue"]
      - ["express.Events", "express.Request", "Member[app]"]
      - ["process.Events", "global", "Member[process]"]
      - ["bull.Queue", "bullmq", "Member[Queue].Instance"]
  - addsTo:
      pack: quern/shared
      extensible: traitModel
    data:
      - ["events.EmitterClass", "Instance", "emitter"]
      - ["nest.Events", "", "shared-emitter"]
      - ["express.Events", "", "shared-emitter"]
      - ["process.Events", "", "shared-emitter"]
      - ["async_hooks", "Member[AsyncLocalStorage].Instance", "holds-context"]
      - ["cls-hooked", "Member[createNamespace].ReturnValue", "channel"]
      - ["bull.Queue", "", "channel"]
      - ["bull.Queue", "Member[add].Argument[0,1]", "job-data"]
      - ["bull.Queue", "Member[process].Argument[N-1]", "job-processor"]
      - ["bullmq", "Member[Worker].Argument[1]", "job-processor"]
