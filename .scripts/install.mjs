// Installs the locked dependencies where any is missing. Runs on Node 20 with nothing installed.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const root = new URL("../", import.meta.url);
const readJson = (path) => JSON.parse(readFileSync(new URL(path, root), "utf8"));

function isInstalled([folder, locked]) {
  if (folder === "" || locked.optional || locked.devOptional) return true;
  const manifest = `${folder}/package.json`;
  return existsSync(new URL(manifest, root)) && readJson(manifest).version === locked.version;
}

if (!Object.entries(readJson("package-lock.json").packages).every(isInstalled)) {
  const { status } = spawnSync("npm install --include=dev --no-save --no-audit --no-fund", {
    cwd: root,
    shell: true,
    stdio: "inherit",
  });
  process.exitCode = status ?? 1;
}
