import type { Literal, Placed } from "./types.js";

export interface XmlNamespace {
  readonly uri: string;
  readonly prefix: string;
}

export interface XmlName {
  readonly name: string;
  readonly ns?: XmlNamespace | undefined;
}

export type XmlType =
  | { readonly kind: "string" | "number" | "boolean" | "unknown" }
  | { readonly kind: "model"; readonly table: XmlTable }
  | ({ readonly kind: "list"; readonly item: XmlType } & XmlName)
  | { readonly kind: "record"; readonly value: XmlType };

export interface XmlProperty extends XmlName {
  /** Its key in the model's JSON form, which the JSON serializers read and write. */
  readonly key: string;
  readonly type: XmlType;
  readonly as?: "attribute" | "text" | "unwrapped" | undefined;
  readonly required: boolean;
  readonly nullable: boolean;
}

/** How one model is laid out in XML. */
export interface XmlTable extends Placed {
  properties: readonly XmlProperty[];
  additional?: XmlType | undefined;
  discriminator?: string | undefined;
  subtypes: readonly { readonly value: Literal; readonly table: XmlTable }[];
}

export interface XmlRoot extends XmlName {
  readonly type: XmlType;
}
