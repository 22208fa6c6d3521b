import { expect, it } from "vitest";
import { PreviewVersionClient } from "#conformance/azure/azure/versioning/previewVersion/src/index.js";
import { clientOptions } from "../server.js";

const client = new PreviewVersionClient(clientOptions);

const widget = { id: "widget-123", name: "Sample Widget" };

it("reads a preview property", async () => {
  expect(await client.getWidget("widget-123")).toEqual({ ...widget, color: "blue" });
});

it("calls a preview operation", async () => {
  expect(await client.updateWidgetColor("widget-123", { color: "red" })).toEqual({
    ...widget,
    color: "red",
  });
});

it("calls the stable version", async () => {
  const stable = new PreviewVersionClient({ ...clientOptions, apiVersion: "2024-06-01" });
  expect(await stable.listWidgets({ name: "test" })).toEqual({
    widgets: [{ id: "widget-1", name: "test" }],
  });
});
