import { describe, expect, test } from "vitest";
import { frontEnd } from "../../src/languages/actions/front-end.ts";
import { ACTIONS_SCHEMA } from "../../src/languages/actions/schema.ts";
import { SourceText } from "../../src/support/source.ts";

const x = (text: string) => `\${{ ${text} }}`;
const workflow = (step: string) =>
  `on: push\njobs:\n  a:\n    steps:\n      - ${step.replaceAll("\n", "\n        ")}\n`;

async function read(text: string) {
  const source = new SourceText("/w.yml", text);
  const { cells, strings, faults } = await frontEnd.extract(source);
  const table = (name: string) => {
    const { columns } = ACTIONS_SCHEMA.tables[name];
    const width = columns.length;
    const decode = (cell, column) =>
      columns[column].endsWith("string")
        ? strings[cell]
        : columns[column].endsWith("boolean")
          ? cell === 1
          : cell;
    return Array.from({ length: (cells[name]?.length ?? 0) / width }, (_, row) =>
      Array.from(cells[name].slice(row * width, (row + 1) * width), decode),
    );
  };
  const place = (id) =>
    table("locations_default")
      .find((row) => row[0] === id)
      .slice(2) as number[];
  const written = (id) => {
    const [line, column, endLine, endColumn] = place(id);
    return text.slice(
      source.offsetAt({ line, column }),
      source.offsetAt({ line: endLine, column: endColumn + 1 }),
    );
  };
  return { table, place, written, faults };
}

describe("YAML", () => {
  test("nodes have CodeQL's indices, tags, labels and extents", async () => {
    const { table, place } = await read("on: &a [1, 'x']\nempty:\ntext: |\n  one\n\nlast: *a # note\n");
    const locations = new Map(
      table("yaml_locations").map(([id, location]) => [id, place(location).join(":")]),
    );
    expect(
      table("yaml").map(
        ([id, , , index, tag, label]) => `${index} ${String(tag).slice(18)} ${label} ${locations.get(id)}`,
      ),
    ).toEqual([
      "0 map on: &a [1, 'x'] 1:1:6:16",
      "1 bool on 1:1:1:2",
      "-1 seq &a [1, 'x'] 1:5:1:15",
      "0 int 1 1:9:1:9",
      "1 str 'x' 1:12:1:14",
      "2 str empty 2:1:2:5",
      "-2 null  2:7:2:6",
      "3 str text 3:1:3:4",
      "-3 str | 3:7:4:6",
      "4 str last 6:1:6:4",
      "-4  *a 6:7:6:8",
    ]);
    expect(table("yaml_comments").map((row) => row[1])).toEqual([" note"]);
  });

  test("a value that goes on with too little indentation is read, as GitHub reads it", async () => {
    const { table, written, faults } = await read(
      `on: push\njobs:\n  a:\n    name: "one\ntwo ${x("github.ref")}"\n`,
    );
    expect(faults).toEqual([]);
    expect(table("terms").map((row) => written(row[5]))).toEqual(["github.ref", "github"]);
  });

  test("aliases that multiply are refused by name", async () => {
    const levels = Array.from(
      { length: 12 },
      (_, level) => `l${level + 1}: &l${level + 1} [${Array(6).fill(`*l${level}`)}]`,
    );
    const { faults } = await read(`l0: &l0 x\n${levels.join("\n")}\njobs: {}\n`);
    expect(faults[0].message).toMatch(/aliases expanded .* limit/);
  });
});

describe("expressions", () => {
  test.each([
    ["plain", `run: echo a\n  ${x("github.ref")}`],
    ["quoted", `run: "echo \\"\\u00e9\\t\\\n  \\" ${x("github.ref")}"`],
    ["single-quoted", `run: 'echo ''a'' ${x("github.ref")}'`],
    ["literal", `run: |\n  echo 😀\n\n    echo ${x("github.ref")}`],
    ["folded", `run: >-\n  echo a\n  b\n\n  echo ${x("github.ref")}`],
  ])("are located inside a %s scalar, with any line ends", async (_, step) => {
    for (const lineEnd of ["\n", "\r\n"]) {
      const { table, written } = await read(workflow(step).replaceAll("\n", lineEnd));
      const [[id]] = table("actions_expressions");
      expect(written(table("actions_nodes").find((row) => row[0] === id)[4])).toBe(x("github.ref"));
    }
  });

  test("paths ignore case, brackets and round trips through JSON", async () => {
    const { table } = await read(
      workflow(`if: GitHub['Event'].commits[3].Message || fromJSON(toJSON(github.event)).a[env.k] == '}}'`),
    );
    expect(table("term_paths").map((row) => row[1])).toEqual([
      "github.event.commits.*.message",
      "github.event.a.*",
      "env.k",
    ]);
  });

  test("a malformed one is a fault at its place", async () => {
    expect((await read(workflow(`run: echo ${x("a..b")}`))).faults).toEqual([
      { message: "invalid expression", position: { line: 5, column: 25 }, isTotal: false },
    ]);
  });
});

describe("writes to command files", () => {
  test.each([
    ['run: echo "a=$A" >> "$GITHUB_OUTPUT"', ["GITHUB_OUTPUT a  $A"]],
    ["run: printf 'a=%s\\nb=%s\\n' $A $B | tee -a $GITHUB_ENV", ["GITHUB_ENV a  $A", "GITHUB_ENV b  $B"]],
    [
      'run: |\n  { echo "a<<END"; cat f; echo END; echo "b=$B"; } >> $GITHUB_ENV',
      ["GITHUB_ENV a END cat f", "GITHUB_ENV b  $B"],
    ],
    ["run: |\n  cat <<EOF >> $GITHUB_ENV\n  a=$A\n  EOF", ["GITHUB_ENV a  $A"]],
    ["run: cat file >> $GITHUB_PATH", ["GITHUB_PATH   cat file >> $GITHUB_PATH"]],
    ['run: echo "::set-output name=a::$A"', ["GITHUB_OUTPUT a  $A"]],
    [
      'shell: pwsh\nrun: |\n  "a=$env:A" | Out-File -FilePath $env:GITHUB_ENV -Append',
      ["GITHUB_ENV a  $env:A"],
    ],
    ['shell: pwsh\nrun: Add-Content -Path $env:GITHUB_OUTPUT -Value "a=$b"', ["GITHUB_OUTPUT a  $b"]],
    [
      "uses: actions/github-script@v7\nwith:\n  script: core.setOutput('a', process.env.A)",
      ["GITHUB_OUTPUT a * process.env.A"],
    ],
  ])("%s", async (step, expected) => {
    const { table, written } = await read(workflow(step));
    const text = (id) => written(table("script_nodes").find((row) => row[0] === id)[5]);
    expect(
      table("script_writes").map(
        ([value, file, name, delimiter]) => `${file} ${name} ${delimiter} ${text(value)}`,
      ),
    ).toEqual(expected);
  });
});
