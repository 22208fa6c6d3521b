/** Code of the kinds that an SDK has. Formatting it gets prettier compiled before the real work. */
export const warmUpSource = `
import { send, expand, type Context } from "../helpers.js";
import type { Part, PartKind } from "./models.js";
export { type Page, list } from "./operations.js";
/**
 * A widget.
 */
export interface Widget extends Resource<string> {
  /** Its name. */
  readonly name: string;
  parts?: Part[] | null;
  tags?: Record<string, number>;
  read: (id: string, options?: WidgetsReadOptionalParams) => Promise<{ body: Widget }>;
}
/** A colour. */
export type Colour = "red" | "green" | "blue" | "ultramarine" | "vermilion" | (string & {});
export function widgetDeserializer(item: Wire): Widget {
  if (item === undefined || !item.name) return item as Widget;
  switch (item.kind) { case "big": return bigDeserializer(item); default: break; }
  return { ...item, name: item["display_name"], count: 1, madeAt: item.made_at == null ? undefined : new Date(item.made_at), parts: item.parts?.map((part) => partDeserializer(part)) };
}
/** Reads a widget. */
export async function read(context: Context, id: string, options: WidgetsReadOptionalParams = {}): Promise<Widget> {
  const response = await send(context, options, { method: "GET", url: expand("/widgets/{id}{?expand}", { id, expand: options.expand ?? true }), statuses: [200, 201] });
  return widgetDeserializer(response.body);
}
export class Client {
  readonly #context: Context;
  constructor(endpoint: string) { this.#context = create(\`\${endpoint}/v1\`); }
  get widgets(): Widgets { return { read: (id, options) => read(this.#context, id, options) }; }
}
`;
