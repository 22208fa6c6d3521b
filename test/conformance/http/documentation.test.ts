import { DocumentationClient } from "#conformance/http/documentation/src/index.js";
import { clientOptions } from "../server.js";
import { testAccepted } from "./tables.js";

const client = new DocumentationClient(clientOptions);

testAccepted({
  bulletPointsOp: () => client.lists.bulletPointsOp(),
  bulletPointsModel: () => client.lists.bulletPointsModel({ prop: "Simple" }),
  numbered: () => client.lists.numbered(),
  boldText: () => client.textFormatting.boldText(),
  italicText: () => client.textFormatting.italicText(),
  combinedFormatting: () => client.textFormatting.combinedFormatting(),
});
