/** Queries to start from, by name. */
export function startersFor(language: string): [name: string, text: string][] {
  if (language === "actions")
    return [
      ["Steps that run a script", "import actions\n\nfrom Run step\nselect step\n"],
      ["Actions in use", "import actions\n\nfrom UsesStep step\nselect step, step.getCallee()\n"],
    ];
  const head = `import ${language}\n${language === "cpp" ? "import semmle.code.cpp.dataflow.new.TaintTracking\n" : ""}`;
  const sources = `${head}import quern.program.Sources\n\n`;
  return [
    [
      "Untrusted input",
      `${sources}from ActiveThreatModelSource source\nselect source, source.getSourceType() as kind\n`,
    ],
    [
      "Calls by name",
      `${head}\nfrom DataFlow::CallNode call\nwhere call.getCalleeName().matches("%e%")\nselect call, call.getNumArgument() as arguments\n`,
    ],
    [
      "Where untrusted input goes",
      `${sources}module Config implements DataFlow::ConfigSig {
  predicate isSource(DataFlow::Node node) { node instanceof ActiveThreatModelSource }

  predicate isSink(DataFlow::Node node) { node = any(DataFlow::CallNode call).getAnArgument() }
}

from DataFlow::Node source, DataFlow::Node sink
where TaintTracking::Global<Config>::flow(source, sink)
select sink, source
`,
    ],
  ];
}
