// Makes a git repository of the working tree, packs it, and installs the tarball in an empty folder.

import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { packagePath, packageRoot } from "../../tools/base/paths.js";

const NOT_SOURCES = [".git", "node_modules", "dist", "inputs"];
const AUTHOR = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid"];

function run(cwd: string, command: string, ...args: string[]): string {
  return execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" }).trim();
}

export default function setup({ provide }) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "tinsel-e2e-")));
  process.env.TINSEL_CACHE = join(root, "cache");

  const repository = join(root, "repository");
  const filter = (path) => !NOT_SOURCES.includes(relative(packageRoot, path));
  cpSync(packageRoot, repository, { recursive: true, filter });
  run(repository, "git", "init");
  run(repository, "git", "add", "--all");
  run(repository, "git", ...AUTHOR, "commit", "--no-gpg-sign", "--message=Sources");
  symlinkSync(packagePath("node_modules"), join(repository, "node_modules"));
  const tarball = join(
    root,
    run(repository, "npm", "pack", "--silent", "--pack-destination", root),
  );

  const installed = join(root, "my é folder");
  mkdirSync(installed);
  run(installed, "npm", "install", "--prefix", ".", tarball);
  provide("repository", repository);
  provide("installed", installed);
  return () => rmSync(root, { recursive: true, force: true });
}
