import { $lib as tcgcLibrary } from "@azure-tools/typespec-client-generator-core";
import type { DecoratorContext, Namespace, Operation, Program } from "@typespec/compiler";

/** Changes to the program, which other emitters share, and so must get back as it was. */
export class Alterations {
  readonly program: Program;
  readonly #undoSteps: (() => void)[] = [];

  constructor(program: Program) {
    this.program = program;
  }

  set<Target, Key extends keyof Target>(target: Target, key: Key, value: Target[Key]): void {
    const original = target[key];
    this.#undoSteps.push(() => (target[key] = original));
    target[key] = value;
  }

  /**
   * Applies a decorator of TCGC's, which keeps its data under `stateName`. It also joins the
   * target's decorators, so that it holds for the copies that versioning makes.
   */
  decorate<Target extends Namespace | Operation>(
    target: Target,
    stateName: string,
    apply: (context: DecoratorContext, target: Target) => void,
  ): void {
    const { program } = this;
    const state = program.stateMap(tcgcLibrary.createStateSymbol(stateName));
    const decorator = (context: DecoratorContext, each: Target) => {
      const original: unknown = state.get(each);
      this.#undoSteps.push(() => (original ? state.set(each, original) : state.delete(each)));
      apply({ ...context, decoratorTarget: each }, each);
    };
    this.set(target, "decorators", [...target.decorators, { decorator, args: [] }]);
    decorator({ program } as DecoratorContext, target);
  }

  undo(): void {
    for (const step of this.#undoSteps.splice(0).reverse()) step();
  }
}
