import { execFile } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { tempFolder } from "#testing/temp-folder";

export const CHECKOUT = fileURLToPath(new URL("..", import.meta.url));

/** The path of a package that the checks depend on, or of a file in it. */
export const tool = (path) => realpathSync(join(CHECKOUT, "checks/node_modules", path));

/** What this test run and its package manager have put into the environment must not reach a user's program. */
const USER_ENVIRONMENT = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(VITEST|NODE_(ENV|PATH|OPTIONS|TEST)|npm_(?!config_(registry|cache))|LOG_|UPDATE_LOGS|SKIP_BUILD|(NO|FORCE)_COLOR|GITHUB_ACTIONS)/.test(
        name,
      ),
  ),
);

/** A user's project named `shop`, in a folder outside the checkout. */
export class Project {
  constructor(whenDone) {
    this.folder = tempFolder(whenDone);
    this.write({ "package.json": '{ "name": "shop", "version": "1.0.0", "type": "module" }' });
  }

  path(file) {
    return join(this.folder, file);
  }

  read(file) {
    return readFileSync(this.path(file), "utf8");
  }

  write(files) {
    for (const [file, text] of Object.entries(files)) {
      mkdirSync(dirname(this.path(file)), { recursive: true });
      writeFileSync(this.path(file), text);
    }
    return this;
  }

  copy(folder) {
    cpSync(folder, this.folder, { recursive: true });
    return this;
  }

  /** Installs a copy of what was last built, from the root or from a folder in `packages`. */
  addBuilt(name = "slf4t", source = ".") {
    for (const part of ["package.json", "dist"]) {
      cpSync(join(CHECKOUT, source, part), this.path(join("node_modules", name, part)), { recursive: true });
    }
    return this;
  }

  link(...names) {
    return this.linkFrom(join(CHECKOUT, "checks"), ...names);
  }

  /** Links packages that the workspace in `folder` depends on. `{ pino9: "pino" }` links one under another name. */
  linkFrom(folder, ...names) {
    for (const [from, name] of names.flatMap((each) =>
      typeof each === "string" ? [[each, each]] : Object.entries(each),
    )) {
      const link = this.path(join("node_modules", name));
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(realpathSync(join(folder, "node_modules", from)), link);
    }
    return this;
  }

  /** Resolves also where the command fails. */
  run(command, args, env = {}) {
    const options = { cwd: this.folder, env: { ...USER_ENVIRONMENT, ...env }, maxBuffer: 2 ** 28, timeout: 540_000 };
    return new Promise((resolve) => {
      execFile(command, args, options, (error, stdout, stderr) => {
        resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr });
      });
    });
  }

  /** Gives the command's output, and rejects with it where the command fails. */
  async succeed(command, args, env) {
    const { code, stdout, stderr } = await this.run(command, args, env);
    if (code !== 0) throw new Error(`${command} ${args.join(" ")} ended with ${code}:\n${stdout}${stderr}`);
    return stdout;
  }

  node(args, env) {
    return this.run(process.execPath, args, env);
  }

  bash(line, env) {
    return this.run("bash", ["-o", "pipefail", "-c", line], env);
  }
}

export function jsonLines(text) {
  return text
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}
