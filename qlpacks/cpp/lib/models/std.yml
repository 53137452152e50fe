# The C++ library. A container stands for its elements, and so does an iterator.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: sourceModel
    data:
      - ["std", "", true, "cin,wcin", "", "", "", "stdin", "ai-manual"]
      - ["std", "basic_fstream,basic_ifstream", true, "basic_fstream,basic_ifstream", "", "", "ReturnValue", "file", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: sinkModel
    data:
      - ["std", "basic_fstream,basic_ifstream,basic_ofstream,basic_filebuf", true, "basic_fstream,basic_ifstream,basic_ofstream,open", "", "", "Argument[*0]", "path-injection", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: summaryModel
    data:
      - ["std", "basic_string,basic_string_view,string", true, "append,assign,insert,replace,push_back,operator+=,operator=", "", "", "Argument[*0..]", "Argument[-1]", "taint", "ai-manual"]
      - ["std", "basic_string,basic_string_view,string", true, "append,assign,insert,replace,operator+=,operator=,c_str,data", "", "", "Argument[-1]", "ReturnValue[*]", "value", "ai-manual"]
      - ["std", "basic_string,basic_string_view,string", true, "copy", "", "", "Argument[-1]", "Argument[*0]", "taint", "ai-manual"]
      - ["std", "basic_string,basic_string_view,string", true, "operator+", "", "", "Argument[-1,0]", "ReturnValue", "taint", "ai-manual"]
      - ["std", "", true, "operator+,to_string,stoi,stol,stoll,stoul,stoull,stod,make_pair,make_tuple,make_shared,make_unique,make_optional,min,max,format", "", "", "Argument[*0..]", "ReturnValue", "taint", "ai-manual"]
      - ["std", "", true, "move,forward,addressof,ref,cref,begin,end,back_inserter", "", "", "Argument[*0]", "ReturnValue[*]", "value", "ai-manual"]
      - ["std", "", true, "swap", "", "", "Argument[*0..1]", "Argument[*0..1]", "taint", "ai-manual"]
      - ["std", "", true, "copy,copy_n,transform", "", "", "Argument[0]", "Argument[2]", "taint", "ai-manual"]
      - ["std", "", true, "getline,operator>>", "", "", "Argument[*0]", "Argument[*1]", "taint", "ai-manual"]
      - ["std", "", true, "operator<<", "", "", "Argument[*1]", "Argument[*0]", "taint", "ai-manual"]
      - ["std", "", true, "operator<<,operator>>", "", "", "Argument[*0]", "ReturnValue[*]", "value", "ai-manual"]
      - ["std", "basic_istream", true, "operator>>,read,readsome,get,getline", "", "", "Argument[-1]", "Argument[*0]", "taint", "ai-manual"]
      - ["std", "basic_istream,basic_ostream", true, "operator>>,operator<<,read,write,put", "", "", "Argument[-1]", "ReturnValue[*]", "value", "ai-manual"]
      - ["std", "basic_ostream,basic_stringstream,basic_ostringstream", true, "operator<<,write,put,str", "", "", "Argument[*0]", "Argument[-1]", "taint", "ai-manual"]
      - ["std", "vector,deque,list,forward_list,array,set,unordered_set,multiset,queue,stack,span", true, "push_back,push_front,push,emplace,emplace_back,emplace_front,insert,assign", "", "", "Argument[*0..]", "Argument[-1].Element", "value", "ai-manual"]
      - ["std", "vector,deque,list,forward_list,array,set,unordered_set,multiset,queue,stack,span", true, "at,front,back,top", "", "", "Argument[-1].Element", "ReturnValue[*@]", "value", "ai-manual"]
      - ["std", "vector,deque,list,forward_list,array,set,unordered_set,multiset,queue,stack,span", true, "begin,cbegin,rbegin,data,find", "", "", "Argument[-1]", "ReturnValue", "value", "ai-manual"]
      - ["std", "map,unordered_map,multimap", true, "insert,emplace,try_emplace,insert_or_assign", "", "", "Argument[*0..]", "Argument[-1]", "taint", "ai-manual"]
      - ["std", "map,unordered_map,multimap", true, "at", "", "", "Argument[-1].Element", "ReturnValue[*@]", "value", "ai-manual"]
      - ["std", "unique_ptr,shared_ptr,optional", true, "get,value,release,operator->", "", "", "Argument[-1]", "ReturnValue", "value", "ai-manual"]
      - ["std", "unique_ptr,shared_ptr,optional", true, "reset,emplace", "", "", "Argument[*0]", "Argument[-1]", "taint", "ai-manual"]
      - ["std", "basic_string,basic_string_view,basic_stringstream,basic_istringstream,basic_ostringstream", true, "basic_string,basic_string_view,basic_stringstream,basic_istringstream,basic_ostringstream", "", "", "Argument[*0]", "Argument[-1]", "taint", "ai-manual"]
      - ["std", "basic_stringstream,basic_istringstream,basic_ostringstream", true, "str", "", "", "Argument[-1]", "ReturnValue", "taint", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: neutralModel
    data:
      - ["std", "basic_string,basic_string_view,vector,deque,list,array,set,map,unordered_set,unordered_map", "empty,count,contains,compare", "", "summary", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: traitModel
    data:
      - ["std", "basic_string,basic_string_view,string", true, "append,operator+=,operator+", "", "", "Argument[0]", "appended", "ai-manual"]
      - ["std", "basic_ostream,basic_stringstream,basic_ostringstream", true, "operator<<", "", "", "Argument[0]", "appended", "ai-manual"]
      - ["std", "", true, "operator+,operator<<", "", "", "Argument[1]", "appended", "ai-manual"]
      - ["std", "", true, "min", "", "", "ReturnValue", "minimum", "ai-manual"]
      - ["std", "", true, "max", "", "", "ReturnValue", "maximum", "ai-manual"]
      - ["std", "", true, "min,max", "", "", "ReturnValue", "pure", "ai-manual"]
      - ["std", "basic_string,basic_string_view,string,vector,deque,list,array,span,set,map,unordered_set,unordered_map", true, "size,length,capacity", "", "", "ReturnValue", "container-size", "ai-manual"]
      - ["std", "basic_string,basic_string_view,string,vector,deque,list,array,span,set,map,unordered_set,unordered_map", true, "size,length,capacity,empty", "", "", "ReturnValue", "pure", "ai-manual"]
      - ["std", "basic_string,basic_string_view,string", true, "size,length", "", "", "ReturnValue", "text-length", "ai-manual"]
      - ["std", ",basic_ostream,basic_string", true, "operator<<,append,write,put", "", "", "ReturnValue", "chained", "ai-manual"]
