import { expect, test } from "vitest";
import { folderWith, quernAsync } from "../cli/quern.ts";

const x = (text: string) => `\${{ ${text} }}`;
const flow = (on: string, ...steps: string[]) =>
  `on: ${on}\njobs:\n  job:\n    runs-on: ubuntu-latest\n    steps:\n${steps.map((step) => `      - ${step}\n`).join("")}`;
const BODY = x("github.event.issue.body");
const CHECKOUT = `{ uses: actions/checkout@v4, with: { ref: "${x("github.head_ref")}" } }`;
const ECHO_OUTPUT = `run: echo ${x("steps.a.outputs.text")}`;
const capture = (command: string) => `{ id: a, run: 'echo "text=$(${command})" >> $GITHUB_OUTPUT' }`;
const INJECTION = "actions/code-injection/critical";
const POISONING = "actions/untrusted-checkout/critical";

// A row of each extensible predicate, a workflow, the rule that the row changes, and whether it adds the alert.
test.concurrent.each([
  [
    "actionsSourceModel",
    ["acme/a", "*", "output.text", "text", "manual"],
    flow("issues", "{ id: a, uses: acme/a@v1 }", ECHO_OUTPUT),
    INJECTION,
    true,
  ],
  [
    "actionsSinkModel",
    ["acme/a", "v1", "input.code", "code-injection", "manual"],
    flow("issues", `{ uses: acme/a@v1, with: { code: "${BODY}" } }`),
    INJECTION,
    true,
  ],
  [
    "actionsSummaryModel",
    ["acme/a", "*", "input.in", "output.text", "taint", "manual"],
    flow("issues", `{ id: a, uses: acme/a@v1, with: { in: "${BODY}" } }`, ECHO_OUTPUT),
    INJECTION,
    true,
  ],
  [
    "argumentInjectionSinksDataModel",
    ["(tool)\\s(.*)", 1, 2],
    flow("issues", `{ env: { B: "${BODY}" }, run: tool "$B" }`),
    "actions/argument-injection/critical",
    true,
  ],
  [
    "contextTriggerDataModel",
    ["watch", "github.event.issue"],
    flow("watch", `run: echo ${BODY}`),
    INJECTION,
    true,
  ],
  [
    "externallyTriggerableEventsDataModel",
    ["gollum"],
    flow("gollum", `run: echo ${x("github.event.pages[0].title")}`),
    INJECTION,
    true,
  ],
  ["immutableActionsDataModel", ["acme/a"], flow("push", "uses: acme/a@v1"), "actions/unpinned-tag", false],
  ["trustedActionsOwnerDataModel", ["acme"], flow("push", "uses: acme/a@v1"), "actions/unpinned-tag", false],
  [
    "poisonableActionsDataModel",
    ["acme/a"],
    flow("pull_request_target", CHECKOUT, "uses: acme/a@v1"),
    POISONING,
    true,
  ],
  [
    "poisonableCommandsDataModel",
    ["tool"],
    flow("pull_request_target", CHECKOUT, "run: tool build"),
    POISONING,
    true,
  ],
  [
    "poisonableLocalScriptsDataModel",
    ["tool\\s+(\\S+)", 1],
    flow("pull_request_target", CHECKOUT, "run: tool main.x"),
    POISONING,
    true,
  ],
  ["repositoryDataModel", ["private", "main"], flow("issues", `run: echo ${BODY}`), INJECTION, false],
  [
    "untrustedEventPropertiesDataModel",
    ["github\\.event\\.issue\\.extra", "text"],
    flow("issues", `run: echo ${x("github.event.issue.extra")}`),
    INJECTION,
    true,
  ],
  [
    "untrustedGhCommandDataModel",
    ["gh\\s+gist", "text,multiline"],
    flow("issues", capture("gh gist view"), ECHO_OUTPUT),
    INJECTION,
    true,
  ],
  [
    "untrustedGitCommandDataModel",
    ["git\\s+notes", "text,multiline"],
    flow("pull_request_target", CHECKOUT, capture("git notes show"), ECHO_OUTPUT),
    INJECTION,
    true,
  ],
  [
    "vulnerableActionsDataModel",
    ["acme/a", "v1.0", "abc", "1.1"],
    flow("push", "uses: acme/a@v1.0"),
    "actions/vulnerable-action",
    true,
  ],
  [
    "workflowDataModel",
    [".github/workflows/w.yml", "issues", "job", "None", '{"contents":"read"}', "ubuntu-latest"],
    flow("issues", `run: echo ${BODY}`),
    INJECTION,
    false,
  ],
])("%s has an effect", async (extensible, row, workflow, rule, adds) => {
  const root = folderWith({
    ".github/workflows/w.yml": workflow,
    "models/qlpack.yml":
      'name: acme/models\nversion: 1.0.0\nlibrary: true\nextensionTargets:\n  codeql/actions-all: "*"\ndataExtensions: ["*.model.yml"]\n',
    "models/a.model.yml": JSON.stringify({
      extensions: [{ addsTo: { pack: "codeql/actions-all", extensible }, data: [row] }],
    }),
  });
  const reports = async (...flags) => {
    const { stdout } = await quernAsync(["scan", "--suite", "all", "--format", "json", ...flags], {
      cwd: root,
    });
    return JSON.parse(stdout).alerts.some(({ ruleId }) => ruleId === rule);
  };
  expect([await reports(), await reports("--model-packs", "models")]).toEqual([!adds, adds]);
});
