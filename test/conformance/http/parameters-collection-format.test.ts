import { CollectionFormatClient } from "#conformance/http/parameters/collection-format/src/index.js";
import { clientOptions } from "../server.js";
import { testSends } from "./tables.js";

const client = new CollectionFormatClient(clientOptions);
const colors = ["blue", "red", "green"];

testSends("query", client.query, { multi: colors, ssv: colors, pipes: colors, csv: colors });
testSends("header", client.header, { csv: colors });
