# What errors keep of their arguments, and how promises are rejected. The message of an error is also an element of it,
# since that is what `String(e)`, a template and a sink read of an object. Its other fields stay clean.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: typeModel
    data:
      - ["global.ErrorClass", "global", "Member[Error,TypeError,RangeError,SyntaxError,ReferenceError,EvalError,URIError]"]
      - ["global.ErrorClass", "http-errors", "AnyMember"]
      - ["global.ErrorClass", "@hapi/boom", "AnyMember"]
      - ["global.ErrorClass", "@nestjs/common", "Member[HttpException,BadRequestException,NotFoundException,ForbiddenException]"]
      - ["http-errors.Maker", "http-errors", ""]
      - ["http-errors.Maker", "koa.Context", "Member[throw]"]
  - addsTo:
      pack: quern/shared
      extensible: summaryModel
    data:
      - ["global.ErrorClass", "", "Argument[0]", "ReturnValue.Member[message,stack]", "value"]
      - ["global.ErrorClass", "", "Argument[0]", "ReturnValue.ArrayElement", "value"]
      - ["global.ErrorClass", "", "Argument[1].Member[cause]", "ReturnValue.Member[cause]", "value"]
      - ["global.ErrorClass", "Instance.Member[constructor]", "Argument[0]", "Argument[this].Member[message,stack]", "value"]
      - ["global.ErrorClass", "Instance.Member[constructor]", "Argument[0]", "Argument[this].ArrayElement", "value"]
      - ["http-errors.Maker", "", "Argument[0,1]", "ReturnValue.Member[message]", "value"]
  - addsTo:
      pack: quern/shared
      extensible: traitModel
    data:
      - ["koa.Context", "Member[throw].ReturnValue", "thrown"]
      - ["global", "Member[Promise].Member[reject].Argument[0]", "rejection"]
      - ["global", "Member[Promise].Argument[0].Parameter[1].Argument[0]", "rejection"]
      - ["*", "Member[catch].Argument[0]", "rejection-handler"]
      - ["*", "Member[then].Argument[1]", "rejection-handler"]
      - ["global", "Member[Promise].Member[all,race,any,resolve].ReturnValue", "joins-promises"]
