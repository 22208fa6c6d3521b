import {
  getClientType,
  type SdkHttpErrorResponse,
} from "@azure-tools/typespec-client-generator-core";
import { isErrorModel, type Model, type Operation as SpecOperation } from "@typespec/compiler";
import { shapesOf } from "../conversions/shapes.js";
import type { Operation } from "../ir/operations.js";
import type { ErrorGuard, ErrorReader, ReplyHeader, ValueBody } from "../ir/replies.js";
import { isDeclared, type DeclaredType, type ModelType, type Type } from "../ir/types.js";
import { camelCase, pascalCase } from "../names/casing.js";
import { NameScope } from "../names/scope.js";
import type { ReadingServices } from "../services.js";
import { docsOf } from "../spec.js";
import { typeKey } from "../types/compare.js";
import { isModel, leavesOf } from "../types/graph.js";
import { bodiesOf, headersOf } from "./replies.js";
import type { Method } from "./signature.js";

/** Collects the readers of error responses, and the guards that tell which one was used. */
export class ErrorCatalog {
  readonly #services: ReadingServices;
  readonly #readerNames = new NameScope();
  readonly #readers = new Map<string, ErrorReader>();
  readonly #guards = new Map<string, ErrorGuard>();
  readonly #aliases = new Map<Model, DeclaredType>();

  constructor(services: ReadingServices) {
    this.#services = services;
  }

  /** The guards that can hold for what a reader reads. */
  guardsOf({ plan }: ErrorReader): ErrorGuard[] {
    if (plan.kind === "choice") return plan.readers.flatMap((reader) => this.guardsOf(reader));
    return [...this.#guards.values()].filter((guard) => plan.tags.includes(guard.tag));
  }

  /** An operation's readers: exact statuses, then ranges from the narrowest, then the default. */
  of({ operation }: Method): Operation["errors"] {
    return operation.exceptions
      .toSorted((a, b) => breadth(a) - breadth(b))
      .flatMap((response) => {
        const reader = this.#readerOf(response, operation.__raw.operation);
        return reader ? [{ status: statusKey(response), reader }] : [];
      });
  }

  #readerOf(response: SdkHttpErrorResponse, operation: SpecOperation): ErrorReader | undefined {
    const { spec, types } = this.#services;
    const raw = response.__raw.type;
    const declared =
      raw.kind === "Model" && raw.name && isErrorModel(spec.program, raw) ? raw : undefined;
    const bodies = bodiesOf(this.#services, response, operation).flatMap(({ body }) =>
      body.format === "json" || body.format === "xml" || body.format === "text" ? [body] : [],
    );
    const type = bodies.at(-1)?.conversion.type;
    if (!type) {
      if (!declared || response.type) return undefined;
      const model = types.typeOfSpec(declared, operation);
      return this.#modelReader(model, [], headersOf(this.#services, response.headers, model));
    }

    const models = leavesOf(type).filter(isModel);
    if (models.length > 1 && bodies.every((body) => body.format === "json"))
      return this.#choice(type, models);
    const isOwnBody = declared && getClientType(spec.tcgc, declared, operation) === response.type;
    const alias =
      declared && !isOwnBody && hasExplicitBody(response) ? this.#alias(declared, type) : undefined;
    return this.#modelReader(
      type,
      bodies,
      headersOf(this.#services, response.headers, type),
      alias,
    );
  }

  /** An `@error` model that only wraps a `@body` is another name for that body. */
  #alias(declared: Model, body: Type): DeclaredType {
    const { spec, types } = this.#services;
    const alias = this.#aliases.get(declared) ?? {
      kind: "union",
      name: types.names.take(pascalCase(declared.name)),
      inline: false,
      docs: docsOf(spec, { __raw: declared }),
      home: "",
      variants: [body],
    };
    this.#aliases.set(declared, alias);
    return alias;
  }

  #choice(union: Type, models: readonly Type[]): ErrorReader {
    const { conversions } = this.#services;
    return this.#reader(typeKey(union), isDeclared(union) ? union.name : "any", () => ({
      kind: "choice",
      readers: models.map((model) =>
        this.#modelReader(
          model,
          [{ format: "json", conversion: conversions.reader(model) }],
          [],
          named(union),
        ),
      ),
      shapes: shapesOf(models, "read"),
    }));
  }

  #modelReader(
    type: Type,
    bodies: readonly ValueBody[],
    all: readonly ReplyHeader[],
    alias?: DeclaredType,
  ): ErrorReader {
    const headers = all.filter((header) => header.inModel);
    const key = JSON.stringify([
      typeKey(type),
      alias?.name,
      bodies.map((b) => b.format),
      headers.map((h) => h.wireName),
    ]);
    const model = type.kind === "family" ? type.base : type;
    return this.#reader(key, alias?.name ?? (isDeclared(model) ? model.name : model.kind), () => {
      const guarded = [alias, ...(model.kind === "model" ? lineage(model) : [model])].flatMap(
        (each) => named(each) ?? [],
      );
      for (const each of guarded) this.#addGuard(each, each.name, each === model ? type : each, []);
      if (type.kind === "family") this.#addSubtypeGuards(type, type.base.name, []);
      return { kind: "model", tags: guarded.map((each) => each.name), bodies, headers };
    });
  }

  #reader(key: string, name: string, plan: () => ErrorReader["plan"]): ErrorReader {
    const reader = this.#readers.get(key) ?? {
      name: this.#readerNames.take(`${camelCase(name)}Reader`),
      home: "",
      plan: plan(),
    };
    this.#readers.set(key, reader);
    return reader;
  }

  #addGuard(
    type: DeclaredType,
    tag: string,
    details: Type,
    conditions: ErrorGuard["conditions"],
  ): void {
    if (this.#guards.has(type.name)) return;
    const name = this.#services.types.names.take(`is${type.name}`);
    this.#guards.set(type.name, { name, home: "", tag, details, conditions });
  }

  #addSubtypeGuards(type: Type, tag: string, outer: ErrorGuard["conditions"]): void {
    if (type.kind !== "family") return;
    for (const { values, type: member } of type.members) {
      const conditions = [...outer, { key: type.discriminator.name, values }];
      this.#addGuard(member.kind === "family" ? member.base : member, tag, member, conditions);
      this.#addSubtypeGuards(member, tag, conditions);
    }
  }
}

function named(type: Type | undefined): DeclaredType | undefined {
  return type && isDeclared(type) && !type.inline ? type : undefined;
}

function lineage(model: ModelType): ModelType[] {
  return model.base && model.replaced.length === 0 ? [model, ...lineage(model.base)] : [model];
}

function hasExplicitBody(response: SdkHttpErrorResponse): boolean {
  return response.__raw.responses.some((content) => content.body?.property !== undefined);
}

function breadth({ statusCodes }: SdkHttpErrorResponse): number {
  if (statusCodes === "*") return 1000;
  return typeof statusCodes === "number" ? 0 : statusCodes.end - statusCodes.start;
}

function statusKey({ statusCodes }: SdkHttpErrorResponse): string {
  if (statusCodes === "*") return "default";
  return typeof statusCodes === "number"
    ? `${statusCodes}`
    : `${statusCodes.start}-${statusCodes.end}`;
}
