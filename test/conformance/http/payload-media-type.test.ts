import { MediaTypeClient } from "#conformance/http/payload/media-type/src/index.js";
import { clientOptions } from "../server.js";
import { testAccepted, testResult } from "./tables.js";

const client = new MediaTypeClient(clientOptions);

testAccepted({
  sendAsText: () => client.stringBody.sendAsText("{cat}"),
  sendAsJson: () => client.stringBody.sendAsJson("foo"),
});

testResult("getAsText", () => client.stringBody.getAsText(), { body: "{cat}" });
testResult("getAsJson", () => client.stringBody.getAsJson(), { body: "foo" });
