# The libraries that run a program's functions for it, or carry data from one to another. See docs/calls-dynamic.md.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: relayModel
    data:
      - ["partial", "0", "1..", "partial"]
      - ["partialmethod", "0", "1..", "partial"]
      # Threads, processes and executors.
      - ["Thread", "1,target:", "*3,*args:,**kwargs:", "nothing"]
      - ["Process", "1,target:", "*3,*args:,**kwargs:", "nothing"]
      - ["Timer", "1,function:", "*2,*args:,**kwargs:", "nothing"]
      - ["start_new_thread", "0", "*1,**2", "nothing"]
      - ["submit", "0", "1..", "result"]
      - ["apply", "0,func:", "*1,*args:,**2,**kwds:", "result"]
      - ["apply_async", "0,func:", "*1,*args:,**2,**kwds:", "result"]
      # asyncio, AnyIO, Trio, gevent and Twisted.
      - ["to_thread", "0", "1..", "result"]
      - ["run_in_executor", "1", "2..", "result"]
      - ["call_soon", "0", "1..", "nothing"]
      - ["call_soon_threadsafe", "0", "1..", "nothing"]
      - ["call_later", "1", "2..", "nothing"]
      - ["call_at", "1", "2..", "nothing"]
      - ["run_sync", "0", "1..", "result"]
      - ["start_soon", "0", "1..", "nothing"]
      - ["run_in_threadpool", "0", "1..", "result"]
      - ["spawn", "0", "1..", "result"]
      - ["spawn_callback", "0", "1..", "nothing"]
      - ["add_callback", "0", "1..", "nothing"]
      - ["deferToThread", "0", "1..", "result"]
      - ["callLater", "1", "2..", "nothing"]
      # What FastAPI injects.
      - ["Depends", "0,dependency:", "", "result"]
      - ["Security", "0,dependency:", "", "result"]
      # Starlette, Quart, Celery, Dramatiq, RQ, Django Q and APScheduler.
      - ["add_task", "0,func:", "1..", "nothing"]
      - ["BackgroundTask", "0,func:", "1..", "nothing"]
      - ["add_background_task", "0", "1..", "nothing"]
      - ["delay", "self", "0..", "result"]
      - ["delay_on_commit", "self", "0..", "nothing"]
      - ["apply_async", "self", "*0,*args:,**1,**kwargs:", "result"]
      - ["s", "self", "0..", "result"]
      - ["si", "self", "0..", "result"]
      - ["send", "self", "0..", "nothing"]
      - ["enqueue", "0,f:", "1..,*args:,**kwargs:", "nothing"]
      - ["enqueue", "self", "0..", "nothing"]
      - ["enqueue_call", "0,func:", "*1,*args:,**2,**kwargs:", "nothing"]
      - ["enqueue_in", "1", "2..", "nothing"]
      - ["enqueue_at", "1", "2..", "nothing"]
      - ["async_task", "0", "1..", "nothing"]
      - ["add_job", "0,func:", "*2,*args:,**kwargs:", "nothing"]
  - addsTo:
      pack: quern/shared
      extensible: wrapperModel
    data:
      - ["partial", 0]
      - ["partialmethod", 0]
      - ["update_wrapper", 0]
      - ["staticmethod", 0]
      - ["sync_to_async", 0]
      - ["async_to_sync", 0]
      - ["copy_current_request_context", 0]
      - ["cast", 1]
      - ["list", 0]
      - ["tuple", 0]
      - ["sorted", 0]
      - ["reversed", 0]
      - ["values", -1]
      - ["copy", -1]
      - ["result", -1]
  - addsTo:
      pack: quern/shared
      extensible: collectionModel
    data:
      - ["list", "makes", 0]
      - ["dict", "makes", 0]
      - ["set", "makes", 0]
      - ["deque", "makes", 0]
      - ["defaultdict", "makes", 0]
      - ["OrderedDict", "makes", 0]
      - ["append", "puts", 0]
      - ["appendleft", "puts", 0]
      - ["add", "puts", 0]
      - ["put", "puts", 0]
      - ["put_nowait", "puts", 0]
      - ["set", "puts", 0]
      - ["insert", "puts", 1]
      - ["setdefault", "puts", 1]
      - ["get", "takes", 0]
      - ["get_nowait", "takes", 0]
      - ["pop", "takes", 0]
      - ["popleft", "takes", 0]
      - ["setdefault", "takes", 0]
      - ["items", "pairs", 0]
      - ["emit", "emits", 1]
      - ["send", "emits", 0]
      - ["send_robust", "emits", 0]
      - ["on", "listens", 1]
      - ["once", "listens", 1]
      - ["add_listener", "listens", 1]
      - ["connect", "listens", 0]
      - ["receiver", "listens", 2]
  - addsTo:
      pack: quern/shared
      extensible: summaryModel
    data:
      - ["*", "Member[result].WithArity[0..1]", "Argument[self]", "ReturnValue", "value"]
      - ["*", "Member[add_done_callback]", "Argument[self]", "Argument[0].Parameter[0]", "value"]
      - ["*", "Member[map,map_async,imap,imap_unordered].WithArity[2..]", "Argument[1].Element", "Argument[0].Parameter[0]", "value"]
      - ["*", "Member[map,map_async,imap,imap_unordered,starmap].WithArity[2..]", "Argument[0].ReturnValue", "ReturnValue.Element", "value"]
      - ["*", "Member[starmap,starmap_async]", "Argument[1]", "Argument[0].Parameter[0..]", "taint"]
      - ["*", "Member[get_nowait,popleft]", "Argument[self].Element", "ReturnValue", "value"]
      - ["asyncio", "Member[gather]", "Argument[0..]", "ReturnValue.Element", "value"]
      - ["asyncio", "Member[as_completed]", "Argument[0]", "ReturnValue", "value"]
      - ["concurrent", "Member[futures].Member[as_completed]", "Argument[0]", "ReturnValue", "value"]
  - addsTo:
      pack: quern/shared
      extensible: traitModel
    data:
      - ["threading", "Member[local].Instance", "channel"]
      - ["asgiref", "Member[local].Member[Local].Instance", "channel"]
      - ["werkzeug", "Member[local].Member[Local].Instance", "channel"]
      - ["contextvars", "Member[ContextVar].Instance", "holds-context"]
      - ["queue", "Member[Queue,SimpleQueue,LifoQueue,PriorityQueue].Instance", "channel"]
      - ["asyncio", "Member[Queue,LifoQueue,PriorityQueue].Instance", "channel"]
      - ["multiprocessing", "Member[Queue,SimpleQueue,JoinableQueue].Instance", "channel"]
      - ["blinker", "Member[signal,Signal].Instance", "emitter"]
      - ["blinker", "Member[Namespace].Instance.Member[signal].ReturnValue", "emitter"]
      - ["django", "Member[dispatch].Member[Signal].Instance", "emitter"]
      - ["pyee", "Member[EventEmitter,AsyncIOEventEmitter].Instance", "emitter"]
      - ["ast", "Member[NodeVisitor,NodeTransformer].Instance.Member[visit,generic_visit].ReturnValue", "dispatches-to:visit_"]
      - ["html", "Member[parser].Member[HTMLParser].Instance.Member[feed].ReturnValue", "dispatches-to:handle_"]
      - ["cmd", "Member[Cmd].Instance.Member[onecmd].ReturnValue", "dispatches-to:do_"]
