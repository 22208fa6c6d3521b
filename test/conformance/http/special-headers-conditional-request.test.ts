import { ConditionalRequestClient } from "#conformance/http/special-headers/conditional-request/src/index.js";
import { clientOptions } from "../server.js";
import { testAccepted } from "./tables.js";

const client = new ConditionalRequestClient(clientOptions);
const date = new Date("2022-08-26T14:38:00Z");

testAccepted({
  ifMatch: () => client.postIfMatch({ ifMatch: '"valid"' }),
  ifNoneMatch: () => client.postIfNoneMatch({ ifNoneMatch: '"invalid"' }),
  ifModifiedSince: () => client.headIfModifiedSince({ ifModifiedSince: date }),
  ifUnmodifiedSince: () => client.postIfUnmodifiedSince({ ifUnmodifiedSince: date }),
});
