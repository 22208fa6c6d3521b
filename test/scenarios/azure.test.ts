import { describe, expect, test } from "vitest";
import { all, build, fakeTransport, flavors, withAzureCore, withTcgc } from "./clientsSupport.ts";

/** A credential whose token is the scopes that it was asked for. */
const credential = {
  getToken: async (scopes: string[]) => ({ token: `${scopes}`, expiresOnTimestamp: Infinity }),
};

describe("a data-plane service", async () => {
  const sdk = await build(
    `${withAzureCore}
    @service @versioned(V) @useAuth(AadOauth2Auth<["https://shop.test/.default"]> | AzureApiKeyAuthentication)
    namespace Shop;
    enum V { v1 }
    @resource("items") model Item { @key @visibility(Lifecycle.Read) name: string; id?: uuid }
    alias Ops = ResourceOperations<Traits.SupportsRepeatableRequests & Traits.SupportsConditionalRequests & Traits.SupportsClientRequestId>;
    /** From the spec. */
    @clientDoc("For clients.", DocumentationMode.replace) @clientName("fetch", "javascript")
    op read is Ops.ResourceRead<Item>;
    op remove is Ops.ResourceDelete<Item>;
    @responseAsBool @head @route("/there") op exists(): void;
    @route("/find") op find(@query @Azure.ClientGenerator.Core.Legacy.clientDefaultValue(10) top?: int32, @query @alternateType(string) since?: utcDateTime): void;`,
    { "package-details": { name: "@azure/shop", version: "2.0.0" } },
  );
  const endpoint = "https://shop.test";
  const item = { json: { name: "i" } };

  test("a token has the spec's scopes unless the caller gives others, and a key has its header", async () => {
    const { sent, options } = fakeTransport(item, item, item);
    await new sdk.root.ShopClient(endpoint, credential, options).fetch("i");
    await new sdk.root.ShopClient(endpoint, credential, {
      ...options,
      credentials: { scopes: ["own"] },
    }).fetch("i");
    await new sdk.root.ShopClient(endpoint, { key: "k" }, options).fetch("i");
    expect(
      sent.map(({ headers }) => headers.authorization ?? headers["ocp-apim-subscription-key"]),
    ).toEqual([`Bearer ${endpoint}/.default`, "Bearer own", "k"]);
  });

  test("the user agent names the layers and the package, and each request has an id", async () => {
    const { sent, options } = fakeTransport(item, item);
    const client = new sdk.root.ShopClient(endpoint, credential, {
      ...options,
      userAgentOptions: { userAgentPrefix: "mine" },
    });
    await client.fetch("i");
    await client.fetch("i", { clientRequestId: "own" });
    expect(sent[0]!.headers["user-agent"]).toMatch(
      /^mine azsdk-js-client azsdk-js-api azsdk-js-shop\/2\.0\.0 /,
    );
    expect(sent.map(({ headers }) => headers["x-ms-client-request-id"])).toEqual([
      expect.stringMatching(/^[\da-f-]{36}$/),
      "own",
    ]);
  });

  test("traits become options", async () => {
    const { sent, options } = fakeTransport();
    await new sdk.root.ShopClient(endpoint, credential, options).remove("i", {
      ifMatch: '"e"',
      repeatabilityRequestId: "r",
      repeatabilityFirstSent: new Date(0),
    });
    expect(sent[0]).toMatchObject({
      url: `${endpoint}/items/i?api-version=v1`,
      headers: {
        "if-match": '"e"',
        "repeatability-request-id": "r",
        "repeatability-first-sent": "Thu, 01 Jan 1970 00:00:00 GMT",
      },
    });
  });

  test("client decorators apply", async () => {
    const { urls, options } = fakeTransport({ status: 404 });
    const client = new sdk.root.ShopClient(endpoint, credential, options);
    expect([await client.exists(), await client.exists()]).toEqual([
      { body: false },
      { body: true },
    ]);
    await client.find({ since: "today" });
    expect(urls()[2]).toBe(`${endpoint}/find?top=10&since=today`);
    expect(sdk.read("src/shopClient.ts")).toContain("For clients.");
  });
});

describe.each(flavors)("a Resource Manager service, %s", async (flavor) => {
  const { root } = await build(
    `import "@azure-tools/typespec-azure-resource-manager"; ${withAzureCore} using Azure.ResourceManager;
    @armProviderNamespace @service @versioned(V) namespace Microsoft.Farm;
    enum V { @armCommonTypesVersion(CommonTypes.Versions.v5) v1: "2025-01-01" }
    union Breed { string, Angus: "angus" }
    model CowProperties { breed?: Breed }
    model Cow is TrackedResource<CowProperties> { ...ResourceNameParameter<Cow> }
    @tenantResource model Rule is ProxyResource<CowProperties> { ...ResourceNameParameter<Rule> }
    @armResourceOperations interface Cows {
      get is ArmResourceRead<Cow>;
      createOrUpdate is ArmResourceCreateOrReplaceAsync<Cow>;
      delete is ArmResourceDeleteWithoutOkAsync<Cow>;
      list is ArmListBySubscription<Cow>;
    }
    @armResourceOperations interface Rules { get is ArmResourceRead<Rule> }`,
    { flavor, "azure-arm": true },
    `import type { Breed } from "./src/index.js";
    "any other" satisfies Breed;`,
  );
  const token = flavor === "azure" ? credential : { getOAuth2Token: async () => "t" };
  const provider = "providers/Microsoft.Farm";
  const query = "?api-version=2025-01-01";
  const cloud = "https://management.azure.com";
  const cow = { json: { location: "l", properties: { breed: "angus" } } };

  test("the client holds the subscription, or does without", async () => {
    const { urls, options } = fakeTransport(cow, cow);
    await new root.FarmClient(token, "s", options).cows.get("g", "c");
    await new root.FarmClient(token, options).rules.get("r");
    await expect(new root.FarmClient(token, options).cows.get("g", "c")).rejects.toThrow(
      "subscriptionId",
    );
    expect(urls()).toEqual([
      `${cloud}/subscriptions/s/resourceGroups/g/${provider}/cows/c${query}`,
      `${cloud}/${provider}/rules/r${query}`,
    ]);
    expect(root.KnownBreed.Angus).toBe("angus");
  });

  test("cloudSetting picks the endpoint and the scope", async () => {
    const { sent, options } = fakeTransport({ json: { value: [cow.json] } });
    const client = new root.FarmClient(token, "s", {
      ...options,
      cloudSetting: root.AzureClouds.AZURE_CHINA_CLOUD,
    });
    expect(await all(client.cows.list())).toEqual([cow.json]);
    const china = "https://management.chinacloudapi.cn";
    expect(sent[0]!.url).toBe(`${china}/subscriptions/s/${provider}/cows${query}`);
    expect(sent[0]!.headers.authorization).toBe(
      flavor === "azure" ? `Bearer ${china}/.default` : "Bearer t",
    );
  });

  test("resources are created and deleted by polling", async () => {
    const { urls, options } = fakeTransport(
      { ...cow, status: 201, headers: { "azure-asyncoperation": `${cloud}/op` } },
      { json: { status: "Succeeded" } },
      cow,
      { status: 202, headers: { location: `${cloud}/gone` } },
    );
    const { cows } = new root.FarmClient(token, "s", options);
    expect(await cows.createOrUpdate("g", "c", cow.json)).toEqual(cow.json);
    expect(await cows.delete("g", "c")).toBeUndefined();
    const [resource] = urls();
    expect(urls()).toEqual([
      resource,
      `${cloud}/op${query}`,
      resource,
      resource,
      `${cloud}/gone${query}`,
    ]);
  });
});

test.each([
  ["Gadget", ["AVersions", "Gadget", "KnownBVersions", "Only", "Widget"]],
  ["Widget", ["AOnly", "AVersions", "AWidget", "BWidget", "KnownBVersions"]],
])(
  "two services' version enums prefix no model, unlike two models: Widget and %s",
  async (name, expected) => {
    const sdk = await build(
      `${withTcgc}
    @service @versioned(Versions) namespace A {
      enum Versions { v1 }
      model Widget { only: Only }
      model Only { id: string }
      @route("/a") op read(@query apiVersion: Versions): Widget;
    }
    @service @versioned(Versions) namespace B {
      enum Versions { v2 }
      model ${name} { id: string }
      @route("/b") op read(@query apiVersion: string): ${name};
    }`,
      { flavor: "azure" },
    );
    const declared = sdk.files
      .filter((path) => path.endsWith("/models.ts"))
      .flatMap((path) => sdk.read(path).match(/(?<=^export \w+ )\w+/gm) ?? []);
    expect(declared.sort()).toEqual(expected);
  },
);
