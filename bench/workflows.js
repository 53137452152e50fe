// Makes workflows like those of ordinary repositories: about 90 lines each, a few with flaws.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { seeded } from "./measure.js";

const expression = (text) => `\${{ ${text} }}`;
const TRIGGERS = [
  "push",
  "pull_request",
  "[push, pull_request]",
  "workflow_dispatch",
  "release",
  "issue_comment",
  "pull_request_target",
];
const VALUES = [
  "github.sha",
  "github.ref_name",
  "matrix.version",
  "github.run_id",
  "github.event.comment.body",
  "github.event.pull_request.title",
];

const STEPS = [
  () => "uses: actions/checkout@v4\nwith:\n  fetch-depth: 0",
  () => `uses: actions/setup-node@v4\nwith:\n  node-version: ${expression("matrix.version")}\n  cache: npm`,
  (n) =>
    `uses: actions/cache@v4\nwith:\n  path: ~/.cache/tool${n}\n  key: ${expression("runner.os")}-${expression(`hashFiles('**/lock${n}')`)}`,
  (n) =>
    `name: Build part ${n}\nrun: |\n  npm ci\n  npm run build -- --target part${n}\n  npm test 2>&1 | tee log${n}.txt`,
  (n, pick) =>
    `id: describe\nenv:\n  TEXT: ${expression(pick(VALUES))}\nrun: |\n  name=$(echo "$TEXT" | cut -c1-${n})\n  if [ -z "$name" ]; then\n    name=none${n}\n  fi\n  echo "name=$name" >> "$GITHUB_OUTPUT"`,
  (n) =>
    `if: github.run_attempt == 1 && !cancelled()\nrun: ./scripts/report${n}.sh "${expression("steps.describe.outputs.name")}"`,
  (n) =>
    `uses: acme/action${n % 7}@v${1 + (n % 3)}\nwith:\n  token: ${expression(`secrets.TOKEN_${n}`)}\n  folder: out/${n}`,
  (n) =>
    `run: |\n  for file in dist/${n}/*; do\n    sha256sum "$file" >> sums.txt\n  done\n  echo "COUNT_${n}=$(wc -l < sums.txt)" >> "$GITHUB_ENV"`,
  (n) => `uses: actions/upload-artifact@v4\nwith:\n  name: part${n}\n  path: dist/${n}`,
  (n) =>
    `uses: actions/github-script@v7\nwith:\n  script: |\n    const { data } = await github.rest.repos.get(context.repo);\n    core.setOutput("stars${n}", data.stargazers_count);`,
];

export function writeWorkflows(root, count) {
  const random = seeded(count);
  const pick = (choices) => choices[random(choices.length)];
  const step = () => `      - ${pick(STEPS)(random(1000), pick).replaceAll("\n", "\n        ")}\n`;
  const job = (index) =>
    `  job${index}:\n${index > 0 ? `    needs: job${index - 1}\n` : ""}    runs-on: ubuntu-latest\n    strategy:\n      matrix:\n        version: [20, 22]\n    steps:\n${Array.from({ length: 5 }, step).join("")}`;
  const folder = join(root, ".github", "workflows");
  mkdirSync(folder, { recursive: true });
  for (let index = 0; index < count; index++) {
    const permissions = pick(["", "permissions:\n  contents: read\n"]);
    writeFileSync(
      join(folder, `workflow${index}.yml`),
      `name: Workflow ${index}\non: ${pick(TRIGGERS)}\n${permissions}jobs:\n${[0, 1, 2].map(job).join("")}`,
    );
  }
  return root;
}
