import type { Conversion, Shape } from "./conversions.js";
import type { Parameter, Part } from "./requests.js";
import type { Literal, Placed, Type } from "./types.js";
import type { XmlType } from "./xml.js";

export type Status = number | { readonly start: number; readonly end: number };

/** One way in which a response is read. */
export interface Reply {
  readonly statuses: readonly Status[];
  readonly mediaTypes: readonly string[];
  readonly body: ReplyBody;
  /** Headers that become properties of the result. */
  readonly headers: readonly ReplyHeader[];
}

export interface ReplyHeader extends Parameter {
  readonly wireName: string;
  readonly conversion: Conversion;
  /** Whether it stands for every header that starts with its name. */
  readonly prefix: boolean;
  /** Whether the body's model declares it. */
  readonly inModel: boolean;
}

export type ReplyBody =
  | { readonly format: "none" | "binary" | "bytes" }
  | { readonly format: "constant"; readonly value: boolean }
  | ValueBody
  | { readonly format: "jsonLines"; readonly conversion: Conversion }
  | EventsBody
  | { readonly format: "multipart"; readonly type: Type; readonly parts: readonly ReplyPart[] };

export type ValueBody = { readonly conversion: Conversion } & (
  | { readonly format: "json" | "text" }
  | { readonly format: "form"; readonly fields: Readonly<Record<string, string>> }
  | { readonly format: "xml"; readonly xml: XmlType }
);

export interface EventsBody {
  readonly format: "events";
  readonly events: readonly ServerEvent[];
  /** Data that ends the stream unyielded. */
  readonly terminalData: readonly string[];
  /** Events that end the stream once they are yielded. */
  readonly terminalEvents: readonly string[];
}

export interface ServerEvent {
  readonly name: string;
  /** `either`: JSON where the data parses as such, else text. */
  readonly format: "json" | "text" | "either";
  readonly conversion: Conversion;
}

export interface ReplyPart extends Part {
  /** The result's property, or its place in a tuple. */
  readonly key: string | number;
}

/** A generated `ErrorReader`. */
export interface ErrorReader extends Placed {
  readonly plan:
    | {
        readonly kind: "model";
        /** The guards that hold for an error that it reads. */
        readonly tags: readonly string[];
        /** Several where the media type picks the format; none for an error without a body. */
        readonly bodies: readonly ValueBody[];
        readonly headers: readonly ReplyHeader[];
      }
    | {
        readonly kind: "choice";
        readonly readers: readonly ErrorReader[];
        readonly shapes: readonly Shape[];
      };
}

export interface ErrorGuard extends Placed {
  readonly tag: string;
  readonly details: Type;
  /** For a subtype: the discriminator values that `details` must have. */
  readonly conditions: readonly { readonly key: string; readonly values: readonly Literal[] }[];
}
