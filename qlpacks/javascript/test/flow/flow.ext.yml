extensions:
  - addsTo: { pack: codeql/javascript-all, extensible: typeModel }
    data:
      - ["kit.Stream", "kit", "Member[open].ReturnValue"]
  - addsTo: { pack: codeql/javascript-all, extensible: sourceModel }
    data:
      - ["kit.Stream", "Member[onText,onData].Argument[0].Parameter[0]", "test"]
  - addsTo: { pack: codeql/javascript-all, extensible: sinkModel }
    data:
      - ["kit", "Member[last].Argument[N-1]", "test"]
      - ["kit", "Member[middle].Argument[1..N-2]", "test"]
      - ["kit", "Member[pair].WithArity[2,3].Argument[0]", "test"]
      - ["kit", "Member[Thing].NewCall.Argument[0]", "test"]
      - ["kit", "Member[plain].Call.Argument[0]", "test"]
  - addsTo: { pack: codeql/javascript-all, extensible: summaryModel }
    data:
      - ["kit", "Member[each]", "Argument[0].ArrayElement", "Argument[1].Parameter[0]", "value"]
      - ["kit", "Member[clean]", "Argument[0]", "ReturnValue", "taint"]
  - addsTo: { pack: codeql/javascript-all, extensible: barrierModel }
    data:
      - ["kit", "Member[clean].ReturnValue", "test"]
  - addsTo: { pack: codeql/javascript-all, extensible: barrierGuardModel }
    data:
      - ["kit", "Member[isBad].Argument[0]", "false", "test"]
