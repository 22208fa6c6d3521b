import fs from "node:fs";
import { dirname, join } from "node:path";
import { stagingFolders, stagingPrefix } from "./paths.js";
import type { Plan } from "./plan.js";
import { messageOf, problemWith, type OutputProblem } from "./problem.js";

/**
 * Carries out a plan, or none of it. New text is written to a staging folder and then renamed into
 * place, so a killed process leaves only whole files, and a staging folder that the next emit clears.
 */
export function applyPlan(directory: string, plan: Plan): OutputProblem[] {
  const transaction = new Transaction(directory);
  try {
    transaction.removeLeftovers();
    for (const [path, text] of plan.writes) transaction.stage(path, text);
    for (const path of plan.removals) transaction.remove(path);
    for (const path of plan.emptiedFolders) transaction.removeFolder(path);
    for (const [from, to] of plan.respelledFolders) transaction.rename(from, to);
    transaction.commit();
    return [];
  } catch (error) {
    const detail = transaction.rollBack()
      ? messageOf(error)
      : `${messageOf(error)}. Some files could not be put back; emit again to complete the output.`;
    return problemWith("write-failed", [transaction.currentPath], detail);
  }
}

/** Changes to a folder, each with the step that undoes it. */
class Transaction {
  /** The path that is being changed, to name it in a failure. */
  currentPath = ".";
  readonly #directory: string;
  readonly #undo: (() => void)[] = [];
  readonly #staged = new Map<string, string>();
  readonly #folders = new Set<string>();
  #staging: string | undefined;
  #stagingCount = 0;

  constructor(directory: string) {
    this.#directory = directory;
  }

  removeLeftovers(): void {
    for (const folder of stagingFolders(this.#directory)) removeTree(folder);
  }

  stage(path: string, text: string): void {
    this.currentPath = path;
    const staged = this.#stagingFile();
    fs.writeFileSync(staged, text);
    this.#staged.set(path, staged);
  }

  remove(path: string): void {
    this.#move(this.#enter(path), this.#stagingFile());
  }

  removeFolder(path: string): void {
    const folder = this.#enter(path);
    fs.rmdirSync(folder);
    this.#undo.push(() => fs.mkdirSync(folder));
  }

  rename(from: string, to: string): void {
    this.#move(this.#enter(from), this.#enter(to));
  }

  /** Moves the staged files into place. */
  commit(): void {
    for (const [path, staged] of this.#staged) {
      const target = this.#enter(path);
      this.#makeFolder(dirname(target));
      const backup = fs.existsSync(target) ? this.#backUp(target) : undefined;
      if (backup) fs.chmodSync(staged, fs.statSync(target).mode);
      fs.renameSync(staged, target);
      this.#undo.push(() => (backup ? fs.renameSync(backup, target) : fs.unlinkSync(target)));
    }
    // The output is complete by now, and the next emit removes a staging folder that is left.
    attempt(() => this.#staging && removeTree(this.#staging));
  }

  /** Whether everything could be undone. */
  rollBack(): boolean {
    return this.#undo.toReversed().map(attempt).every(Boolean);
  }

  #enter(path: string): string {
    this.currentPath = path;
    return join(this.#directory, path);
  }

  #move(from: string, to: string): void {
    fs.renameSync(from, to);
    this.#undo.push(() => fs.renameSync(to, from));
  }

  /** Leaves the file where it is, so that there is no moment without it. */
  #backUp(file: string): string {
    const backup = this.#stagingFile();
    if (!attempt(() => fs.linkSync(file, backup))) {
      fs.cpSync(file, backup, { preserveTimestamps: true });
    }
    return backup;
  }

  #makeFolder(folder: string): void {
    if (this.#folders.has(folder)) return;
    if (!fs.existsSync(folder) && dirname(folder) !== folder) {
      this.#makeFolder(dirname(folder));
      // Another emitter of the same compilation may make the same parent folder.
      fs.mkdirSync(folder, { recursive: true });
      this.#undo.push(() => fs.rmdirSync(folder));
    }
    this.#folders.add(folder);
  }

  #stagingFile(): string {
    if (this.#staging === undefined) {
      this.#makeFolder(this.#directory);
      const staging = fs.mkdtempSync(join(this.#directory, stagingPrefix));
      this.#undo.push(() => removeTree(staging));
      this.#staging = staging;
    }
    return join(this.#staging, String(this.#stagingCount++));
  }
}

function removeTree(folder: string): void {
  fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}

function attempt(step: () => void): boolean {
  try {
    step();
    return true;
  } catch {
    return false;
  }
}
