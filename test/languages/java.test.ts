import { readFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { signaturesOfClass } from "../../src/languages/java/class-file.ts";
import { folderWith, quern } from "../cli/quern.ts";
import { classFile } from "./class-file.ts";

const alerts = (root: string, ...flags: string[]) =>
  JSON.parse(quern(["scan", root, "--format", "json", ...flags]).stdout).alerts.map(
    ({ ruleId, location }) => `${ruleId} ${location.path}:${location.startLine}`,
  );

const POOL = classFile("kit/Pool", "open", "(I[Ljava/lang/String;)Ljava/sql/Statement;");

test("a class file gives its signatures", () => {
  expect(signaturesOfClass(POOL)).toContain("open(int,java.lang.String[]) java.sql.Statement");
  expect(() => signaturesOfClass(POOL.slice(4))).toThrow("not a class file");
});

test("the jars of --classpath resolve what the summary names as missing", () => {
  const root = folderWith({
    "App.java": `class App { void run(kit.Pool pool, javax.servlet.ServletRequest request) {
      pool.open(1, null).execute(request.getParameter("q")); } }`,
    "lib/kit.jar": zipSync({ "kit/Pool.class": POOL }),
    "broken.jar": "no zip",
  });
  expect(quern(["scan", root]).stderr).toContain(
    "33% of 3 calls were resolved. The most missed libraries: kit (1).",
  );
  expect(alerts(root)).toEqual([]);
  expect(alerts(root, "--classpath", join(root, "lib"))).toEqual(["java/sql-injection App.java:2"]);
  expect(quern(["scan", root, "--classpath", join(root, "broken.jar")])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/cannot read .*broken\.jar/),
  });
});

test("a member with a syntax error is named, and the others are scanned", () => {
  const root = folderWith({
    "App.java": `class App {
      void bad() { int = ; }
      void good() throws Exception { javax.crypto.Cipher.getInstance("DES"); } }`,
  });
  const { stdout, stderr } = quern(["scan", root]);
  expect(stderr).toMatch(/App\.java:2:\d+.*invalid Java/);
  expect(stdout).toContain("java/weak-cryptographic-algorithm");
});

test("an algorithm may be named in a file of properties", () => {
  const root = folderWith({
    "app.properties": "old=DES\nnew=AES/GCM/NoPadding\n",
    "App.java": `import javax.crypto.Cipher; class App { void run(java.util.Properties settings) {
      Cipher.getInstance(settings.getProperty("old"));
      Cipher.getInstance(settings.getProperty("new", "DES")); } }`,
  });
  expect(alerts(root)).toEqual(["java/weak-cryptographic-algorithm App.java:2"]);
});

test("the console is a local source", () => {
  const root = folderWith({
    "App.java": "class App { void run() { Runtime.getRuntime().exec(System.console().readLine()); } }",
  });
  expect(alerts(root)).toEqual([]);
  expect(alerts(root, "--threat-model", "local")).toEqual(["java/command-line-injection App.java:1"]);
});

test("the threat model `library` finds a lookup of logged text in a logging library", () => {
  const root = folderWith({
    "Logger.java": `public class Logger {
      private final Layout layout = new Layout();
      public void info(String text) { System.out.println(layout.format(new Event(text))); } }
      record Event(String message) {}
      interface Lookup { String find(String key); }
      class Layout {
        java.util.Map<String, Lookup> lookups;
        String format(Event event) {
          String key = event.message().substring(event.message().indexOf("{"));
          return lookups.get(key.split(":")[0]).find(key.split(":")[1]); } }`,
    "Directory.java": `class Directory implements Lookup {
      public String find(String key) { return new javax.naming.InitialContext().lookup(key).toString(); } }`,
  });
  expect(alerts(root)).toEqual([]);
  expect(alerts(root, "--threat-model", "library")).toEqual(["java/jndi-injection Directory.java:2"]);
});

const LEDGER = {
  "Entry.java": `package ledger;
    public class Entry {
      private String text; private String date;
      public Entry(String text, String date) { this.text = text; this.date = date; }
      public String text() { return text; }
      public String date() { return date; }
      public static String label() { return "entry"; }
      public static String asked(javax.servlet.ServletRequest request) { return request.getParameter("q"); }
      public static void post(java.sql.Statement statement, String sql) { statement.execute("call " + sql); }
      public void run(java.sql.Statement statement) { statement.execute(date); }
      private void hidden() {} }`,
};
const SHOP = {
  "Shop.java": `import ledger.Entry; class Shop { void buy(java.sql.Statement statement) {
    Entry entry = new Entry(Entry.asked(null), "today");
    Entry.post(statement, entry.text());
    Entry.post(statement, entry.date());
    entry.run(statement);
    new Entry("", Entry.asked(null)).run(statement); } }`,
};

test("generated models alone reveal the flaws of an application, field by field", () => {
  const [library, root, pack] = [folderWith(LEDGER), folderWith(SHOP), folderWith()];
  expect(quern(["model", "generate", library, "--output", pack]).stderr).toMatch(/^Wrote \d+ models/);
  expect(readFileSync(join(pack, "generated.model.yml"), "utf8")).toContain(
    '["ledger", "Entry", "label", "()", "summary", "df-generated"]',
  );
  expect(alerts(root)).toEqual([]);
  expect(alerts(root, "--model-packs", pack)).toEqual([
    "java/sql-injection Shop.java:3",
    "java/sql-injection Shop.java:6",
  ]);
  expect(quern(["model", "endpoints", root, "--model-packs", pack]).stdout).toMatch(
    /^ +2 {2}.*sink.* ledger\.Entry\.post\(\?,\?\)$/m,
  );

  const manual = folderWith({
    "own.yml": `extensions:
      - addsTo: { pack: codeql/java-all, extensible: neutralModel }
        data: [[ledger, Entry, post, "", sink, manual]]`,
  });
  expect(alerts(root, "--model-packs", pack, "--model-packs", join(manual, "own.yml"))).toEqual([
    "java/sql-injection Shop.java:6",
  ]);
});

test("endpoints lists the public functions of a library", () => {
  const { stdout } = quern(["model", "endpoints", folderWith(LEDGER), "--library", "--format", "json"]);
  const names = JSON.parse(stdout).map(({ name }) => name);
  expect(names).toContain("ledger.Entry.post(java.sql.Statement,java.lang.String)");
  expect(names).toHaveLength(7);
});

test("models are generated for Python too", () => {
  const library = folderWith({
    "kit/__init__.py": "import os\ndef clean(text): return text.strip()\ndef run(line): os.system(line)\n",
  });
  const [root, pack] = [
    folderWith({ "app.py": "import flask, kit\nkit.run(kit.clean(flask.request.data))\n" }),
    folderWith(),
  ];
  quern(["model", "generate", library, "--output", pack]);
  expect(alerts(root, "--model-packs", pack)).toEqual(["py/command-line-injection app.py:2"]);
  expect(quern(["model", "endpoints", library, "--library", "--model-packs", pack]).stdout).toMatch(
    /sink +kit\.run/,
  );
});
