import { RemovedClient } from "#conformance/http/versioning/removed/src/index.js";
import { RemovedClient as V1Client } from "#conformance/http/versioning/removed-v1/src/index.js";
import { RemovedClient as PreviewClient } from "#conformance/http/versioning/removed-v2preview/src/index.js";
import { connectionOptions, endpoint } from "../server.js";
import { testResult } from "./tables.js";

const client = new RemovedClient(endpoint, connectionOptions);
const v1Client = new V1Client(endpoint, connectionOptions);
const previewClient = new PreviewClient(endpoint, connectionOptions);
const v2 = { prop: "foo", enumProp: "enumMemberV2", unionProp: "bar" } as const;
const v3 = { id: "123", enumProp: "enumMemberV1" } as const;

testResult("v2", () => client.v2(v2), v2);
testResult("modelV3 in v1", () => v1Client.modelV3(v3), v3);
testResult("modelV3 in v2preview", () => previewClient.modelV3({ id: "123" }), { id: "123" });
testResult("modelV3 in v2", () => client.modelV3(v3), v3);
