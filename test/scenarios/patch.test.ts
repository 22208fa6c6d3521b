import { describe, expect, it } from "vitest";
import { jsonOf, service, when } from "./payloadService.ts";

describe("merge patches", () => {
  const api = service(
    `model Inner { note?: string; seen_at?: utcDateTime; size: int32 }
    model Thing { @visibility(Lifecycle.Read) id: string; name: string; note?: string; inner?: Inner; byKey?: Record<Inner> }
    alias Patch = { @header contentType: "application/merge-patch+json" };
    @route("/typed") @patch op typed(@body body: MergePatchUpdate<Thing>): Thing;
    @route("/plain") @patch op plain(...Patch, @body body: Thing): void;
    @route("/spread") @patch op spread(...Patch, ...Thing): void;
    @route("/typedSpread") @patch op typedSpread(...MergePatchUpdate<Thing>): void;
    @route("/implicit") @patch(#{ implicitOptionality: true }) op implicit(@body body: Thing): void;`,
    {
      usage: `
        const patch = { note: null, inner: { seenAt: null } };
        await client.typed(patch);
        await client.plain({ ...patch, byKey: { a: null, b: { note: null } } });
        await client.spread("n", { ...patch, byKey: null });
        await client.typedSpread(patch);
        await client.implicit({ inner: {} });
        // @ts-expect-error A required property cannot be removed.
        await client.plain({ name: null });`,
    },
  );
  const patch = { note: null, inner: { seenAt: null }, byKey: { a: null, b: { seenAt: when } } };
  const wire = {
    note: null,
    inner: { seen_at: null },
    byKey: { a: null, b: { seen_at: when.toISOString() } },
  };

  it.each(["typed", "plain", "typedSpread"])(
    "%s sends null, and nothing that is absent",
    async (name) => {
      if (name === "typed") api.answer({ json: {} });
      await api.client[name](patch);
      expect(api.last.headers["content-type"]).toBe("application/merge-patch+json");
      expect(jsonOf(api.last)).toEqual(wire);
    },
  );

  it("does so for loose parameters too", async () => {
    await api.client.spread("n", { ...patch, inner: null });
    expect(jsonOf(api.last)).toEqual({ ...wire, name: "n", inner: null });
  });

  it("leaves out what implicit optionality lets go", async () => {
    await api.client.implicit({ inner: { note: "a" } });
    expect(api.last.headers["content-type"]).toBe("application/json");
    expect(jsonOf(api.last)).toEqual({ inner: { note: "a" } });
  });
});

describe("a merge patch under ignore-nullable-on-optional", () => {
  const api = service(
    `@patch op update(@header contentType: "application/merge-patch+json", @body note: { text?: string | null }): void;`,
    {
      options: { "ignore-nullable-on-optional": true },
      usage: "await client.update({ text: null });",
    },
  );

  it("can still remove a property", async () => {
    await api.client.update({ text: null });
    expect(jsonOf(api.last)).toEqual({ text: null });
  });
});
