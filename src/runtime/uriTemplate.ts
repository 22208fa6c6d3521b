import type { OperationOptions } from "./platform.js";

/** Nothing, an empty or dot segment, or the start of a query or fragment. */
const leavesRoute = /^\/?$|\/\/|[?#]|(^|\/)(\.|%2e){1,2}($|\/)/i;

/**
 * Expands the RFC 6570 template of a route. `values` is keyed by decoded name.
 * A path value that would lead to another route or host is refused.
 */
export function expandUrl(
  template: string,
  values: Record<string, unknown>,
  options?: OperationOptions,
): string {
  let inQuery: boolean;
  const expand = (literal: string, operator: string, variables?: string) => {
    if (!variables) {
      inQuery = true;
      return literal;
    }
    const isQuery = /[?&]/.test(operator);
    const isRequired = /^\+?$/.test(operator);
    const reserved =
      /[+#]/.test(operator) || options?.requestOptions?.skipUrlEncoding;
    const separator = isQuery ? "&" : /[./;]/.test(operator) ? operator : ",";
    const parts = variables.split(",").flatMap((variable) => {
      const [encodedName, explode] = variable.split(/(\*)/);
      const name = decodeURIComponent(encodedName!);
      const items = expandValue(
        /[;?&]/.test(operator) && name,
        values[name],
        explode,
        reserved,
      );
      let text = items.join(separator);
      if (operator === ";") text = text.replace(/=(?=;|$)/g, "");
      const inPath = !inQuery && !isQuery && operator !== "#";
      if (inPath && (isRequired || items.length)) {
        const path = reserved ? text.replace(/%5c/gi, "/") : text;
        if (leavesRoute.test(operator === "/" ? `/${path}/` : path)) {
          throw badPathValue(name);
        }
      }
      return items.length ? [text] : [];
    });
    if (!parts.length) return "";
    if (isQuery) {
      operator = inQuery ? "&" : "?";
      inQuery = true;
    }
    return (isRequired ? "" : operator) + parts.join(separator);
  };
  // The slash keeps a route that values made look absolute below the endpoint.
  return template
    .replace(/{([+#./;?&]?)(.+?)}|\?/g, expand)
    .replace(/^https?:/i, "/$&");
}

/** Refuses a value for which `{/name}` and its like would expand to nothing. */
export function required<T>(value: T, name: string): T {
  if (!expandValue(false, value).join("")) throw badPathValue(name);
  return value;
}

/** The items that one variable stands for; none if it is undefined. */
function expandValue(
  name: string | false,
  value: unknown,
  explode?: string,
  reserved?: boolean,
): string[] {
  const encode = (item: unknown) => percentEncode(toText(item), reserved);
  const prefix = name ? encode(name) + "=" : "";
  const record = isRecord(value);
  const items = Object.entries(record ? value : [value].flat())
    .filter(([, item]) => item != null)
    .map(
      ([key, item]) =>
        (record ? encode(key) + (explode ? "=" : ",") : explode ? prefix : "") +
        encode(item),
    );
  return explode || !items.length ? items : [prefix + items];
}

/** Whether a value is an object with no text form of its own. */
function isRecord(value: unknown): value is object {
  return (
    !!value &&
    typeof value === "object" &&
    (typeof value.toString !== "function" || `${value}` === "[object Object]")
  );
}

/** A value as it is written in a URL or a header. */
export function toText(value: unknown): string {
  return value instanceof Date ? value.toISOString() : `${value}`;
}

/** Escapes all but the unreserved characters and, if asked, the reserved. */
export function percentEncode(text: string, reserved?: boolean): string {
  return reserved
    ? encodeURI(text).replace(/%25(?=[\da-f]{2})|%5[bd]/gi, decodeURI)
    : encodeURIComponent(text).replace(
        /[!'()*]/g,
        (mark) => "%" + mark.charCodeAt(0).toString(16).toUpperCase(),
      );
}

function badPathValue(name: string): Error {
  return new Error(`Path parameter "${name}" is empty or leaves the route.`);
}
