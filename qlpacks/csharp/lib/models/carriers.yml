# What carries data from one function to another: tasks, channels, events, contexts and containers of dependencies.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: summaryModel
    data:
      # A task stands for its result.
      - ["*", "", true, "ContinueWith", "", "", "Argument[this]", "Argument[0].Parameter[0]", "value", "ai-manual"]
      - ["*", "", true, "ContinueWith,StartNew", "", "", "Argument[0].ReturnValue", "ReturnValue", "value", "ai-manual"]
      - ["*", "", true, "GetAwaiter,GetResult,AsTask,Unwrap,WaitAsync", "", "", "Argument[this]", "ReturnValue", "value", "ai-manual"]
      - ["System.Threading.Tasks", "Task", true, "WhenAll", "", "", "Argument[0..]", "ReturnValue.Element", "value", "ai-manual"]
      - ["System.Threading.Tasks", "TaskCompletionSource", true, "SetResult,TrySetResult", "", "", "Argument[0]", "Argument[this].Field[Task]", "value", "ai-manual"]
      - ["System.Threading.Tasks", "Parallel", true, "ForEach,ForEachAsync", "", "", "Argument[0].Element", "Argument[N-1].Parameter[0]", "value", "ai-manual"]
      - ["System.Threading", "ThreadPool", true, "QueueUserWorkItem", "", "", "Argument[1]", "Argument[0].Parameter[0]", "value", "ai-manual"]
      - ["*", "", true, "TryDequeue,TryPop,TryTake,TryPeek", "", "", "Argument[this].Element", "Argument[0]", "value", "ai-manual"]
      - ["*", "", true, "GetConsumingEnumerable", "", "", "Argument[this]", "ReturnValue", "value", "ai-manual"]
      - ["*", "", true, "SelectMany", "", "", "Argument[0].ReturnValue", "ReturnValue", "value", "ai-manual"]
      - ["System", "Lazy", true, "Lazy", "", "", "Argument[0].ReturnValue", "ReturnValue.Field[Value]", "value", "ai-manual"]
      - ["*", "", true, "GetOrAdd", "", "", "Argument[1].ReturnValue", "ReturnValue", "value", "ai-manual"]
      - ["*", "", true, "GetOrAdd", "", "", "Argument[1].ReturnValue", "Argument[this].Element", "value", "ai-manual"]
      - ["*", "", true, "GetOrAdd", "", "", "Argument[this].Element", "ReturnValue", "value", "ai-manual"]
      - ["*", "", true, "GetOrAdd", "", "", "Argument[0]", "Argument[1].Parameter[0]", "value", "ai-manual"]
      - ["System.Threading", "Timer", true, "Timer", "", "", "Argument[1]", "Argument[0].Parameter[0]", "value", "ai-manual"]
      - ["*", "", true, "StartNew", "", "", "Argument[1]", "Argument[0].Parameter[0]", "value", "ai-manual"]
      - ["System.Collections.Generic", "IEnumerable", true, "GetEnumerator", "", "", "Argument[this]", "ReturnValue", "value", "ai-manual"]
      - ["*", "", true, "GetInvocationList", "", "", "Argument[this]", "ReturnValue.Element", "value", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: traitModel
    data:
      - ["System", "Exception", true, "Message,InnerException,GetBaseException", "", "", "ReturnValue", "part-of-exception", "ai-manual"]
      - ["*", "", true, "Message,InnerException", "", "", "ReturnValue", "part-of-exception", "ai-manual"]
      - ["MediatR", "IMediator,ISender,IPublisher", true, "Send,Publish", "", "", "Argument[0]", "published-event", "ai-manual"]
      - ["MediatR", "IRequestHandler,INotificationHandler", true, "Handle", "", "", "Parameter[0]", "received-event", "ai-manual"]
      - ["*", "", true, "AddScoped,AddSingleton,AddTransient,TryAddScoped,TryAddSingleton,TryAddTransient,AddHttpClient", "", "", "ReturnValue", "registers-service", "ai-manual"]
      - ["Microsoft.AspNetCore.Mvc", "FromServices", true, "", "", "Annotated", "", "injected", "ai-manual"]
      - ["*", "", true, "Remove,TryRemove", "", "", "ReturnValue", "replaces-entry", "ai-manual"]
      - ["*", "", true, "Clear", "", "", "ReturnValue", "empties", "ai-manual"]
      - ["Microsoft.AspNetCore.Http,System.Web", "HttpContext", true, "Items", "", "", "ReturnValue", "context-table:request", "ai-manual"]
      - ["System.Threading", "AsyncLocal,ThreadLocal", true, "Value", "", "", "Argument[0]", "context-value:thread", "ai-manual"]
      - ["System.Threading", "AsyncLocal,ThreadLocal", true, "Value", "", "", "ReturnValue", "context-entry:thread", "ai-manual"]
      - ["*", "", true, "Result", "", "", "ReturnValue", "stands-for-object", "ai-manual"]
      - ["System", "IServiceProvider", true, "GetService,GetRequiredService", "", "", "ReturnValue", "injected", "ai-manual"]
      - ["Microsoft.AspNetCore.Http", "ISession", true, "SetString,GetString,Set,Get", "", "", "Argument[0]", "context-key:session", "ai-manual"]
      - ["Microsoft.AspNetCore.Http", "ISession", true, "SetString,Set", "", "", "Argument[1]", "context-value:session", "ai-manual"]
      - ["Microsoft.AspNetCore.Http", "ISession", true, "GetString,Get", "", "", "ReturnValue", "context-entry:session", "ai-manual"]
      # What is handed from one thread to another.
      - ["System.Collections.Concurrent", "BlockingCollection,ConcurrentQueue", true, "Add,TryAdd,Enqueue", "", "", "Argument[0]", "sent", "ai-manual"]
      - ["System.Collections.Concurrent", "BlockingCollection", true, "Take", "", "", "ReturnValue", "received", "ai-manual"]
      - ["System.Collections.Concurrent", "BlockingCollection,ConcurrentQueue", true, "TryTake,TryDequeue", "", "", "Argument[0]", "received", "ai-manual"]
      - ["*", "", true, "TryWrite,WriteAsync,OnNext", "", "", "Argument[0]", "sent", "ai-manual"]
      - ["*", "", true, "ReadAsync", "", "", "ReturnValue", "received", "ai-manual"]
      - ["*", "", true, "TryRead", "", "", "Argument[0]", "received", "ai-manual"]
      - ["*", "", true, "Subscribe", "", "", "Argument[0].Parameter[0]", "received", "ai-manual"]
      - ["*", "", true, "Writer,Reader,ReadAllAsync,GetConsumingEnumerable,AsObservable", "", "", "ReturnValue", "same-queue", "ai-manual"]
      - ["Microsoft.AspNetCore.Diagnostics", "IExceptionHandler", true, "TryHandleAsync", "", "", "Parameter[1]", "handled-exception", "ai-manual"]
      - ["Microsoft.AspNetCore.Builder", "IApplicationBuilder", true, "Use", "", "", "Argument[0].Parameter[1]", "runs-handlers", "ai-manual"]
      - ["System.Collections.Generic", "IEnumerator", true, "Current", "", "", "ReturnValue", "element-of-object", "ai-manual"]
