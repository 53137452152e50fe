// The kinds of file that people have beside plain `.py` and `.js`.
import { execFileSync } from "node:child_process";
import { renameSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, quern } from "./quern.ts";
import { commitAll, FLASK, markedLines, placesOf, scanned } from "./scanned.ts";

const PYTHON = `${FLASK}    os.system("ls " + request.args["d"]) # alert\n`;
const NODE = `const cp = require("child_process");
require("express")().get("/", (req, res) => { cp.exec("ls " + req.query.d); }); // alert
`;

/** The lines that are marked have alerts, no others do, and nothing is said to be missed. */
function expectMarked(files: Record<string, string>, ...flags: string[]) {
  const findings = scanned(folderWith(files), ...flags);
  expect(findings.gaps).toEqual([]);
  expect(placesOf(findings)).toEqual(markedLines(files));
  return findings;
}

describe("scripts", () => {
  test("are known by their first line, or by one of Python's other names", () => {
    const files = {
      server: `#!/usr/bin/env python3\n${PYTHON}`,
      "bin/tool-1.2": `#!/usr/bin/env -S uv run --script\n${PYTHON}`,
      "cgi-bin/form.cgi": `\ufeff#! /usr/local/bin/python2.7 -u\n${PYTHON}`.replaceAll("\n", "\r\n"),
      "x.wsgi": PYTHON,
      "x.tac": PYTHON,
      SConstruct: PYTHON,
      "site.html/cli": `#!/usr/bin/env node\n${NODE}`,
      typed: `#!/usr/bin/env -S npx tsx\n${NODE.replace("req.query.d", "same<string>(req.query.d)")}const same = (a) => a;`,
    };
    const others = { LICENSE: PYTHON.replace("# alert", ""), "notes.txt": "#!/usr/bin/python\n(", empty: "" };
    expect(expectMarked({ ...files, ...others }).fileCount).toBe(Object.keys(files).length);
  });

  test("may be in the statically typed languages", () => {
    const kotlin = `import java.security.MessageDigest
val name = "DES"
fun make() = javax.crypto.Cipher.getInstance("DES") // alert
for (each in args) {
  javax.crypto.Cipher.getInstance("RC2") // alert
}
`;
    const { languages, fileCount } = expectMarked(
      {
        deploy: `#!/usr/bin/env kotlin\n${kotlin}`,
        "release.main.kts": kotlin,
        launch: `#!/usr/bin/java --source 17\nclass A { void f() throws Exception { javax.crypto.Cipher.getInstance("DES"); } } // alert\n`,
        icons: '#!/usr/bin/env xcrun swift\nprint("a")\n',
        hello: '#!/usr/bin/env dotnet\nSystem.Console.WriteLine("a");\n',
      },
      "--suite=security-extended",
    );
    expect([languages, fileCount]).toEqual([["java", "csharp", "swift"], 5]);
  });

  test("in a language without a front end are named as such", () => {
    const { gaps } = scanned(
      folderWith({ "a.py": "", rails: "#!/usr/bin/env ruby\n", build: "#!/bin/sh\n" }),
    );
    expect(gaps).toMatchObject([{ kind: "no-front-end", path: "rails", language: "Ruby" }]);
  });

  test("may have any name when they are named", () => {
    const cwd = folderWith({ "job.local": `#!/usr/bin/python3\n${PYTHON}`, other: "#!/bin/sh\n" });
    expect(quern(["scan", "job.local"], { cwd }).stdout).toContain("job.local:7:15: error");
    expect(quern(["inspect", "ast", "job.local"], { cwd }).stdout).toContain("Function");
    expect(quern(["scan", "other"], { cwd }).status).toBe(2);
  });

  test.skipIf(process.platform === "win32")(
    "are read once through a link, and a pipe is not waited for",
    () => {
      const folder = folderWith({ "tool.py": `#!/usr/bin/python3\n${PYTHON}` });
      symlinkSync("tool.py", join(folder, "tool"));
      execFileSync("mkfifo", [join(folder, "pipe")]);
      expect(placesOf(scanned(folder))).toEqual(["tool.py:7"]);
    },
  );

  test("are in the baseline, even under an earlier name", () => {
    const folder = folderWith({ kept: `#!/usr/bin/env node\n${NODE}`, old: `#!/usr/bin/python\n${PYTHON}` });
    commitAll(folder);
    renameSync(join(folder, "old"), join(folder, "renamed"));
    writeFileSync(join(folder, "fresh"), `#!/usr/bin/env node\n${NODE.replace('"ls "', '"du "')}`);
    const findings = scanned(folder, "--baseline=HEAD");
    expect([placesOf(findings), findings.baselineCount]).toEqual([["fresh:3"], 2]);
  });
});

test("Qt's translations, tile sets and videos are not TypeScript", () => {
  const video = (packet: number, first: number) =>
    Uint8Array.from({ length: 20 * packet }, (_, at) => (at % packet === first ? 0x47 : at % 7));
  const findings = scanned(
    folderWith({
      "de.ts": '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n<TS version="2.1"></TS>\n',
      "old.ts": Buffer.from("\ufeff<!DOCTYPE TS><TS>\n<context></context></TS>\n", "utf16le"),
      "tiles.tsx": '<tileset version="1.10" name="a"><image source="a.png"/></tileset>\n',
      "segment0.ts": video(188, 0),
      "00001.MTS": video(192, 4),
      "cast.ts": `<TS>globalThis;\n${NODE}`,
    }),
  );
  expect([findings.gaps, findings.fileCount, placesOf(findings)]).toEqual([[], 1, ["cast.ts:3"]]);
});

test("a no-break space in Python is an error, and not part of a name", () => {
  const { fileProblems } = scanned(folderWith({ "a.py": "import\u00a0os\n", "b.py": "größe = 𠮷 = 1\n" }));
  expect(fileProblems).toMatchObject([
    { path: "a.py", column: 7, message: expect.stringContaining("U+00A0") },
  ]);
});

describe("Python 2", () => {
  test("is read, and its statements are calls", () => {
    expectMarked({
      "old.py": `${FLASK}    d = request.args["d"]
    try:
\tx = 0777L + 0xFFl
        print >>sys.stderr, \`x\`, ur"\\u00e9\\d",
    except (IOError, OSError), e:
        raise ValueError, "a", None
    print
    exec d # alert
    exec "a" + d in globals(), {} # alert
    exec "a" in {"d": d}
    os.system("ls " + \`d\`) # alert
    print "done: %s" % os.popen(d).read() # alert
    def run(a, (safe, (b, command)), async=True):
        os.system(safe)
        os.system(command) # alert
    run(1, ("ls", (2, d)))
    (lambda (a, b): os.system(b))((1, d)) # alert
    [os.system(each) for each in "a", d] # alert
    if d <> "list":
        return "no"
    os.system(d)
`,
    });
  });

  test("imports the modules beside it, unless it asks not to", () => {
    const caller = (module: string) =>
      `${FLASK}    import ${module}\n    print ${module}.run(request.args["d"]), \`1\`\n`;
    expectMarked({
      "shop/__init__.py": "",
      "shop/views.py": caller("jobs"),
      "shop/jobs.py": "import os\ndef run(d):\n    os.system(d) # alert\n",
      "shop/newer.py": `from __future__ import absolute_import\n${caller("tasks")}`,
      "shop/tasks.py": "import os\ndef run(d):\n    os.system(d)\n",
    });
  });

  test("with a syntax error is faulted there, and not at its first print", () => {
    const { fileProblems } = scanned(folderWith({ "a.py": 'print "a"\nx = = 1\n', "b.py": "" }));
    expect(fileProblems).toMatchObject([{ path: "a.py", line: 2, column: 5 }]);
  });
});

describe("components", () => {
  test("of Svelte are read, with their labels and runes", () => {
    expectMarked({
      "src/lib/Run.svelte": `<script context="module" lang="ts">
  export function run(code: string): void { eval(code); } // alert
</script>
<Script>not code</Script>
<svelte:head><script src="a.js" /></svelte:head>
<script lang="ts" generics="T extends Array<string>">
  import { page } from "$app/stores";
  $: eval(later); // alert
  $: later = hash;
  $: ({ searchParams } = $page.url);
  $: eval($page.url.searchParams.get("a")); // alert
  let hash = location.hash.slice(1);
  const nested = () => {{ eval(hash) }}; // alert
</script>
{@html "<script>not code</script>"}
{#if hash}<p>{hash}</p>{/if}
`,
      "src/lib/state.svelte.ts": "export const state = $state({ code: location.hash.slice(1) });\n",
      "src/routes/+page.svelte": `<script>
  import { run } from "$lib/Run.svelte";
  import { state } from "../lib/state.svelte";
  let { title = $bindable("a") } = $props();
  let text = $state(location.hash.slice(1));
  const upper = $derived(text.toUpperCase());
  const lower = $derived.by(() => text.toLowerCase());
  $effect(() => { eval(upper); }); // alert
  eval(lower); // alert
  eval(state.code); // alert
  eval(title);
  run(text);
</script>
`,
    });
  });

  test("of Astro are read, the server's code apart from the browser's", () => {
    expectMarked({
      "src/Tools.astro": `---
import { exec } from "node:child_process";
export function run(command: string) { exec(command); } // alert
---
`,
      "src/pages/index.astro": `
---
import { run } from "../Tools.astro";
interface Props { title: string }
// ---
const sample = "<script>(";
const code = Astro.url.searchParams.get("a");
run(await Promise.resolve(code));
if (!code) return Astro.redirect(Astro.url.searchParams.get("next")); // alert
---
<script type="application/ld+json" set:html={JSON.stringify({ a: 1 > 0 })} />
{/* <script>( */}
<script>
  const code: string = "1";
  eval(code);
</script>
<script is:inline define:vars={{ big: 1 > 0 }}>
  eval(location.hash.slice(1)); // alert
</script>
`,
      "src/Plain.astro": `${"<!-- a -->\n".repeat(60)}<p>a</p>\n---\n<p>b</p>\n`,
    });
  });

  test("lose only the script that has a syntax error", () => {
    const page = "<script>\nlet a = ;\n</script>\n<script>eval(location.hash.slice(1))</script>\n";
    const findings = scanned(folderWith({ "a.svelte": page, "b.html": page }));
    expect(placesOf(findings)).toEqual(["a.svelte:4", "b.html:4"]);
    expect(findings.fileProblems).toMatchObject([
      { line: 2, column: 9 },
      { line: 2, column: 9 },
    ]);
  });
});
