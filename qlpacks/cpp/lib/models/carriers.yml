# What carries data from one function to another: threads, futures, and the algorithms that take a function.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: summaryModel
    data:
      - ["", "", true, "pthread_create", "", "", "Argument[3]", "Argument[2].Parameter[0]", "value", "ai-manual"]
      - ["", "", true, "thrd_create", "", "", "Argument[2]", "Argument[1].Parameter[0]", "value", "ai-manual"]
      - ["std", "", true, "for_each,find_if,any_of,all_of,none_of,count_if,remove_if,transform", "", "", "Argument[0].Element", "Argument[N-1].Parameter[0]", "value", "ai-manual"]
      - ["std", "", true, "bind,bind_front", "", "", "Argument[0]", "ReturnValue", "value", "ai-manual"]
      # A future stands for its result.
      - ["std", "future,shared_future", true, "get,share", "", "", "Argument[-1]", "ReturnValue", "value", "ai-manual"]
      - ["std", "map,unordered_map,multimap", true, "find,begin", "", "", "Argument[-1]", "ReturnValue", "value", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: traitModel
    data:
      - ["std", "thread,jthread", true, "thread,jthread", "", "", "Argument[0]", "called-with-rest", "ai-manual"]
      - ["std", "", true, "bind,bind_front,invoke", "", "", "Argument[0]", "called-with-rest", "ai-manual"]
      - ["std", "", true, "async", "", "", "Argument[0,1]", "called-with-rest", "ai-manual"]
      - ["std", "promise", true, "set_value", "", "", "Argument[0]", "sent", "ai-manual"]
      - ["std", "future,shared_future", true, "get", "", "", "ReturnValue", "received", "ai-manual"]
      - ["std", "promise", true, "get_future", "", "", "ReturnValue", "same-queue", "ai-manual"]
      - ["std", "map,unordered_map", true, "erase", "", "", "ReturnValue", "replaces-entry", "ai-manual"]
      - ["std", "vector,deque,list,set,unordered_set,map,unordered_map", true, "clear", "", "", "ReturnValue", "empties", "ai-manual"]
