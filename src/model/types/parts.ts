import {
  getClientType,
  UsageFlags,
  type SdkModelPropertyType,
  type SdkModelType,
  type SdkType,
} from "@azure-tools/typespec-client-generator-core";
import type { ModelProperty } from "@typespec/compiler";
import type { HttpOperationPart } from "@typespec/http";
import type { FileType, Type } from "../ir/types.js";
import type { TypeCatalog } from "./catalog.js";
import { impliedProperty } from "./models.js";

/** What the spec says of one multipart part, in a model or in a tuple. */
export interface PartSource {
  readonly name: string | undefined;
  readonly type: SdkType;
  readonly repeated: boolean;
  readonly isFile: boolean;
  readonly filename: ModelProperty | undefined;
  readonly contentType: ModelProperty | undefined;
  readonly mediaTypes: readonly string[];
  readonly headers: readonly { wireName: string; name: string; type: SdkType; optional: boolean }[];
}

export function partOfProperty(source: SdkModelPropertyType): PartSource | undefined {
  const options = source.serializationOptions.multipart;
  if (!options) return undefined;
  const declared = source.type.kind === "nullable" ? source.type.type : source.type;
  const repeated = options.isMulti && declared.kind === "array";
  return {
    name: options.name,
    type: repeated ? declared.valueType : source.type,
    repeated,
    isFile: options.isFilePart,
    filename: options.filename?.__raw,
    contentType: options.contentType?.__raw,
    mediaTypes: options.defaultContentTypes,
    headers: options.headers.map((header) => ({ ...header, wireName: header.serializedName })),
  };
}

export function partOfTuple({ spec }: TypeCatalog, part: HttpOperationPart): PartSource {
  const type = getClientType(spec.tcgc, part.body.type);
  return {
    name: part.name,
    type,
    repeated: part.multi,
    isFile: part.body.bodyKind === "file" || type.kind === "bytes",
    filename: part.filename,
    contentType: part.body.contentTypeProperty,
    mediaTypes: part.body.contentTypes,
    headers: part.headers.map(({ property, options }) => ({
      wireName: options.name,
      name: property.name,
      type: getClientType(spec.tcgc, property),
      optional: property.optional,
    })),
  };
}

/** The type of a multipart model's property. */
export function partType(
  catalog: TypeCatalog,
  owner: SdkModelType,
  source: SdkModelPropertyType,
): Type {
  const part = partOfProperty(source);
  const received = (owner.usage & (UsageFlags.Input | UsageFlags.Spread)) === 0;
  return part ? typeOfPart(catalog, part, received) : catalog.refer(source.type);
}

export function typeOfPart(catalog: TypeCatalog, part: PartSource, received: boolean): Type {
  const narrowed = received && catalog.spec.settings.flavor.narrowsReceivedFiles;
  let type: Type;
  if (!part.isFile) type = catalog.refer(part.type);
  else if (narrowed) type = { kind: "file", form: "received" };
  else type = uploadType(part.contentType, part.filename, part.mediaTypes);

  const headers = part.headers.filter((header) => header.type.kind !== "constant");
  if (headers.length > 0) {
    type = catalog.inlineModel(`${part.name ?? ""} part`, [
      impliedProperty("body", type),
      ...headers.map((header) =>
        impliedProperty(header.name, catalog.refer(header.type), header.optional),
      ),
    ]);
  }
  return part.repeated ? { kind: "array", item: type } : type;
}

/** A content type that the spec fixes need not be given, even where it is required. */
export function uploadType(
  contentType: ModelProperty | undefined,
  filename: ModelProperty | undefined,
  mediaTypes: readonly string[],
): FileType {
  const isFixed = mediaTypes.length === 1 && !mediaTypes[0]?.includes("*");
  const required: ("contentType" | "filename")[] = [];
  if (contentType && !contentType.optional && !isFixed) required.push("contentType");
  if (filename && !filename.optional) required.push("filename");
  return { kind: "file", form: "upload", required };
}
