import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { brotliCompressSync, gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { folderWith, projectRoot, quern } from "./quern.ts";

function inFolder(files = {}) {
  const cwd = folderWith(files);
  return { cwd, run: (line: string) => quern(line.split(" "), { cwd }) };
}

describe("a database of source", () => {
  function created() {
    const place = inFolder();
    for (const part of [".github", "queries"])
      cpSync(join(projectRoot, "examples", part), join(place.cwd, "code", part), { recursive: true });
    expect(
      place.run("database create db --language actions --source-root code --command make").stderr,
    ).toMatch(/--command is ignored[\s\S]*from 2 files/);
    return place;
  }

  test("gives the scan's results after the tree has gone, and after a trip through a bundle", () => {
    const { cwd, run } = created();
    const scanned = run("scan code").stdout;
    rmSync(join(cwd, "code"), { recursive: true });
    run("database bundle db --output db.zip");
    run("database unbundle db.zip --name copy");
    expect(run("database analyze copy").stdout).toBe(scanned);
    expect(run("dataset check copy").status).toBe(0);
  });

  test("runs named queries, built in or not", () => {
    const { run } = created();
    const csv = run("database analyze db codeql/actions-queries code/queries --format csv").stdout;
    expect(csv.match(/^"[^"]*"/gm)).toEqual(
      [
        '"Condition is always true"',
        '"Steps that can read a secret"',
        '"Untrusted code runs with privileges"',
        '"Code injection"',
      ].toSorted((a, b) => csv.indexOf(a) - csv.indexOf(b)),
    );
  });

  test("is replaced only on request, and nothing else ever is", () => {
    const { cwd, run } = created();
    expect(run("database create db -s code").stderr).toContain("add --overwrite");
    expect(run("database create db -s code --overwrite").status).toBe(0);
    expect(readdirSync(join(cwd, "db"))).toHaveLength(2);
    expect(run("database create code -s code --overwrite").stderr).toContain(
      "code exists, and is not a database",
    );
  });

  test.each([
    ["data", (bytes) => bytes.fill(7, 100, 104), "does not match its checksum"],
    ["data", (bytes) => bytes.subarray(1), "bytes, not"],
    [
      "quern",
      (bytes) => Buffer.from(String(bytes).replace('"fileCount":2', '"fileCount":3')),
      "does not match its checksum",
    ],
    [
      "quern",
      (bytes) => Buffer.from(String(bytes).replace('"formatVersion":1', '"formatVersion":9')),
      "has format 9",
    ],
  ])("tells of damage to its %s file", (prefix, damage, message) => {
    const { cwd, run } = created();
    const file = join(
      cwd,
      "db",
      readdirSync(join(cwd, "db")).find((name) => name.startsWith(prefix)),
    );
    writeFileSync(file, damage(readFileSync(file)));
    expect(run("database analyze db")).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });

  test("one of CodeQL's is recognised", () => {
    expect(inFolder({ "db/codeql-database.yml": "" }).run("database analyze db").stderr).toContain(
      "was made by CodeQL",
    );
  });
});

describe("a database of TRAP", () => {
  const PETS = `people(unique int id: @person, string name: string ref);
    #keyset[owner, name]
    pets(unique int id: @pet, int kind: int ref, int owner: @person ref, varchar(9) name: string ref)
    case @pet.kind of 0 = @cat | 1 = @dog;`;
  const FILES = {
    "pets.dbscheme": PETS,
    "trap/a.trap": '#1=@"ann" people(#1, "Ann ""A""") // one\n#2=@"{#1};rex" pets(#2, 1, #1, "Rex")',
    "trap/b.trap.gz": gzipSync('#a=@"ann"\npets(*, 0, #a, "Tom")'),
    "trap/c.trap.br": brotliCompressSync('#7=@"ann" #8=@"{#7};rex" pets(#8, 1, #7, "Rex")'),
    "dogs.ql":
      "from @dog dog, @person owner, string name where pets(dog, _, owner, _) and people(owner, name) select name, count(@pet pet)",
  };

  function imported(more = {}) {
    const place = inFolder({ ...FILES, ...more });
    return { ...place, outcome: place.run("dataset import db trap --dbscheme pets.dbscheme") };
  }

  test("joins files by their keys", () => {
    expect(imported().run("query run dogs.ql -d db --format csv").stdout).toBe(
      '"name","col1"\n"Ann ""A""",2\n',
    );
  });

  test("a bad row is an error at its place, and leaves nothing", () => {
    const { cwd, outcome } = imported({ "trap/d.trap": 'people(*, "Bo")\npeople(#9, 3)' });
    expect(outcome.stderr).toContain("d.trap:2:8: error: the label #9 is not defined");
    expect(existsSync(join(cwd, "db"))).toBe(false);
  });

  test("dataset check finds dangling references and broken keys", () => {
    const { status, stdout } = imported({
      "trap/d.trap": 'pets(*, 0, @"nobody", "Kit") pets(*, 0, @"ann", "Rex")',
    }).run("dataset check db");
    expect([status, stdout]).toEqual([
      1,
      expect.stringMatching(/pets\.owner: no @person for 1 row[\s\S]*the key \(owner, name\) is the same/),
    ]);
  });

  test("a pack with its own dbscheme reads the tables that match, and is warned of the others", () => {
    const { run } = imported({
      "pack/qlpack.yml": "name: acme/pets\ndbscheme: own.dbscheme\n",
      "pack/own.dbscheme":
        "people(int id: @human, string name: string ref) toys(int id: @toy) pets(int id: @pet)",
      "pack/ok.ql": "select count(@human h), count(@toy t)",
      "pack/clash.ql": "select count(@pet p)",
    });
    expect(run("query run pack/ok.ql -d db --format csv")).toMatchObject({
      stdout: expect.stringContaining("1,0"),
      stderr: expect.stringMatching(/^warning: .*1 table: toys\n$/),
    });
    expect(run("query run pack/clash.ql -d db").stderr).toContain(
      "the query reads the table pets as (entity)",
    );
  });

  const NEW =
    "people(string name: string ref, unique int id: @person) homes(unique int id: @home, int owner: @person ref)";
  const upgrade = (query: string) => ({
    "pack/qlpack.yml": "name: acme/pets\nversion: 1.0.0\nupgrades: up\ndowngrades: down\n",
    "pack/up/a/old.dbscheme": PETS,
    "pack/up/a/new.dbscheme": NEW,
    "pack/up/a/upgrade.properties":
      "compatibility: partial\npets.rel: delete\npeople.rel: reorder people.rel (@person id, string name) name id\nhomes.rel: run homes.qlo made\n",
    "pack/up/a/homes.ql": query,
    "pack/down/b/old.dbscheme": NEW,
    "pack/down/b/pets.dbscheme": PETS,
    "pack/down/b/upgrade.properties": "people.rel: reorder people.rel (string name, @person id) id name\n",
    "homes.ql": "from string name where exists(@person p | homes(_, p) and people(name, p)) select name",
  });

  test("is upgraded and downgraded by scripts", () => {
    const { run } = imported(
      upgrade(
        "module Fresh = QlBuiltins::NewEntity<@person>; query predicate made(Fresh::EntityId id, @person p) { id = Fresh::map(p) }",
      ),
    );
    expect(run("database upgrade db --additional-packs pack").stderr).toContain("Ran 1 script");
    expect(run("query run homes.ql -d db").stdout).toContain('Ann "A"');
    expect(run("dataset check db").status).toBe(0);
    expect(
      run("database upgrade db --additional-packs pack --target-dbscheme pets.dbscheme").stderr,
    ).toContain("--allow-downgrades");
    expect(
      run("database upgrade db --additional-packs pack --target-dbscheme pets.dbscheme --allow-downgrades")
        .status,
    ).toBe(0);
    expect(run("query run dogs.ql -d db")).toMatchObject({ status: 0, stderr: "" });
  });

  test("is unharmed by an upgrade that fails", () => {
    const { run } = imported(upgrade("query predicate made(int wrong) { wrong = 1 }"));
    expect(run("database upgrade db --additional-packs pack").stderr).toContain(
      "upgrade.properties:4:1: error: the new table homes is (entity, entity)",
    );
    expect(run("query run dogs.ql -d db").stdout).toContain('Ann "A"');
  });
});
