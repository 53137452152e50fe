import { expect, test } from "vitest";
import manifest from "../../package.json";
import { quern } from "./quern.ts";

test("shows its version", () => {
  expect(quern(["--version"])).toEqual({ status: 0, stdout: `${manifest.version}\n`, stderr: "" });
});

test("an unknown flag is an error that names it", () => {
  const { status, stdout, stderr } = quern(["--colour"]);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toContain("unknown option '--colour'");
});
