/** Which program the `#!` line of a script runs it with. */

/** Programs whose job is to start another, as in `env -S npx tsx` or `poetry run python`. */
const LAUNCHER =
  /^(env|exec|nice|nohup|sudo|xcrun|npm|npx|pnpm|pnpx|yarn|bunx|poetry|pipenv|conda|pixi|with-contenv)$/;
/** These run the file as Python, unless they are given a program to run it with. */
const PYTHON_LAUNCHER = /^(uv|pipx|pdm|hatch|pip-run)$/;
const SUBCOMMAND = /^(run|exec|dlx|x)$/;
/** The options of launchers whose value is the next word. */
const OPTION_WITH_VALUE = /^(-[uCPpn]|--?(unset|chdir|package|name|sdk|with|python|project|directory))$/;
/** Nix names the program on a later line: `#!nix-shell -i python3 -p ...`. */
const NIX_PROGRAM = /^(?:#|\/\/)!\s*nix(?:-shell)?\b.*?\s(?:-i|--command)\s+(\S+)/m;

/**
 * The name of the program, in lower case and without its folder or version: `python` for each of
 * `#!/usr/bin/python3.11`, `#!/usr/bin/env -S A=1 python3 -u` and `#!C:\Python27\python.exe`.
 */
export function interpreterIn(text: string): string | undefined {
  const line = /^#!(.*)/.exec(text)?.[1];
  if (line === undefined) return undefined;
  const words = line
    .replace(/\s(-[iv]*S|--split-string=)/, " ")
    .replace(/^\s*"?[a-z]:.*[\\/](?=[^\\/]*\.exe)/i, "")
    .split(/[\s"']+/);
  let fallback: string | undefined;
  for (let at = 0; at < words.length; at++) {
    const word = words[at];
    if (OPTION_WITH_VALUE.test(word)) at++;
    else if (word !== "" && !/^-|=/.test(word) && !SUBCOMMAND.test(word)) {
      const name = programName(word);
      if (/^nix(-shell)?$/.test(name)) return programName(NIX_PROGRAM.exec(text)?.[1] ?? name);
      if (PYTHON_LAUNCHER.test(name)) fallback = "python";
      else if (!LAUNCHER.test(name)) return name;
    }
  }
  return fallback;
}

function programName(word: string): string {
  return word
    .replace(/.*[\\/]/, "")
    .toLowerCase()
    .replace(/\.exe$/, "")
    .replace(/(?<=[a-z])(-?\d[\w.-]*|@.*)$/, "");
}
