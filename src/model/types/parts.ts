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
import { impliedProperty } from "./properties.js";

/** What the spec says of one multipart part, in a model or in a tuple. */
export interface PartSource {
  readonly name: string | undefined;
  readonly type: SdkType;
  readonly repeated: boolean;
  readonly isFile: boolean;
  readonly filename: ModelProperty | undefined;
  readonly contentType: ModelProperty | undefined;
  readonly mediaTypes: readonly string[];
  readonly headers: readonly PartSourceHeader[];
  readonly filenameHeader?: string | undefined;
}

interface PartSourceHeader {
  readonly wireName: string;
  readonly name: string;
  readonly type: SdkType;
  readonly optional: boolean;
}

/** A file brings its own name and type. Any other part takes a chosen type as one more header. */
function withOwnHeaders(part: PartSource, contentTypes: SdkType | undefined): PartSource {
  if (part.isFile) {
    const named = part.filename && part.headers.find(({ name }) => name === "filename");
    const headers = part.headers.filter((header) => header !== named);
    return { ...part, headers, filenameHeader: named?.wireName };
  }
  const { contentType, mediaTypes } = part;
  if (!contentType || !contentTypes || isFixed(mediaTypes)) return part;
  // Between formats there is nothing for the caller to choose: the first will do.
  if (part.type.kind !== "string" && mediaTypes.some((each) => /xml/i.test(each))) return part;
  const { name, optional } = contentType;
  const header = { wireName: "Content-Type", name, type: contentTypes, optional };
  return { ...part, headers: [...part.headers, header] };
}

function isFixed(mediaTypes: readonly string[]): boolean {
  return mediaTypes.length === 1 && !mediaTypes[0]?.includes("*");
}

export function partOfProperty(source: SdkModelPropertyType): PartSource | undefined {
  const options = source.serializationOptions.multipart;
  if (!options) return undefined;
  const declared = source.type.kind === "nullable" ? source.type.type : source.type;
  const repeated = options.isMulti && declared.kind === "array";
  const part = {
    name: options.name,
    type: repeated ? declared.valueType : source.type,
    repeated,
    // A list in one part is JSON, whatever its items are.
    isFile: options.isFilePart && (repeated || declared.kind !== "array"),
    filename: options.filename?.__raw,
    contentType: options.contentType?.__raw,
    mediaTypes: options.defaultContentTypes,
    headers: options.headers.map((header) => ({ ...header, wireName: header.serializedName })),
  };
  return withOwnHeaders(part, options.contentType?.type);
}

export function partOfTuple({ spec }: TypeCatalog, part: HttpOperationPart): PartSource {
  const type = getClientType(spec.tcgc, part.body.type);
  const { contentTypeProperty } = part.body;
  const source = {
    name: part.name,
    type,
    repeated: part.multi,
    isFile: part.body.bodyKind === "file" || type.kind === "bytes",
    filename: part.filename,
    contentType: contentTypeProperty,
    mediaTypes: part.body.contentTypes,
    headers: part.headers.map(({ property, options }) => ({
      wireName: options.name,
      name: property.name,
      type: getClientType(spec.tcgc, property),
      optional: property.optional,
    })),
  };
  return withOwnHeaders(
    source,
    contentTypeProperty && getClientType(spec.tcgc, contentTypeProperty),
  );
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
  const required: ("contentType" | "filename")[] = [];
  if (contentType && !contentType.optional && !isFixed(mediaTypes)) required.push("contentType");
  if (filename && !filename.optional) required.push("filename");
  return { kind: "file", form: "upload", required };
}
