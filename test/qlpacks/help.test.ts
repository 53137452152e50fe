import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { LANGUAGES } from "../../src/languages/index.ts";
import { folderWith, projectRoot, quernAsync } from "../cli/quern.ts";

const EXTENSIONS = { python: "py", csharp: "cs" };

test.concurrent.each(LANGUAGES.filter(({ syntax }) => syntax).map(({ name }) => name))(
  "each %s query reports the flawed example of its help, and not the fixed one",
  async (language) => {
    const folder = join(projectRoot, "qlpacks", language, "queries");
    const queries = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter(
      (name) => name.endsWith(".ql") && !name.startsWith("Audit"),
    );
    const files = {};
    const wanted = queries.map((query) => {
      const help = readFileSync(join(folder, query.replace(/ql$/, "md")), "utf8");
      const [flawed, fixed] = help.matchAll(/```(\w+)\n(.*?)```/gs);
      const name = `${basename(query, ".ql")}/example.${EXTENSIONS[flawed[1]] ?? flawed[1]}`;
      files[`flawed/${name}`] = flawed[2];
      files[`fixed/${name}`] = fixed[2];
      return { id: /^# (\S+)/.exec(help)[1], name };
    });
    const { stdout, stderr } = await quernAsync([
      "scan",
      folderWith(files),
      "--suite",
      "all",
      "--format",
      "json",
    ]);
    const reported = new Set(
      JSON.parse(stdout).alerts.map(({ ruleId, location }) => `${ruleId} ${location.path}`),
    );
    expect(stderr).not.toMatch(/could not/);
    expect(
      wanted.filter(
        ({ id, name }) => !reported.has(`${id} flawed/${name}`) || reported.has(`${id} fixed/${name}`),
      ),
    ).toEqual([]);
  },
);
