const imports = `
  import "@typespec/http";
  import "@typespec/events";
  import "@typespec/sse";
  import "@typespec/xml";
  import "@azure-tools/typespec-azure-core";
  import "@azure-tools/typespec-client-generator-core";
  using Http;
`;

/** A service that needs most of the runtime helpers. */
const shop = `
  /** Sells things. */
  @service
  @useAuth(ApiKeyAuth<ApiKeyLocation.header, "x-key">)
  namespace Shop;

  union Color { string, red: "red" }
  @example(#{ id: "t1", display_name: "Lamp", madeAt: utcDateTime.fromISO("2024-05-17T10:00:00Z") })
  model Thing {
    @visibility(Lifecycle.Read) id: string;
    display_name: string;
    madeAt: utcDateTime;
    color?: Color;
    picture?: bytes;
  }
  model Things { @pageItems items: Thing[]; @nextLink next?: url; }
  @error model Problem { code: string; message: string; }
  model Job {
    @Azure.Core.lroStatus status: "Running" | "Succeeded" | "Failed" | "Canceled";
    @Azure.Core.lroResult result?: Thing;
  }
  model Tick { at: utcDateTime; }
  @TypeSpec.Events.events union Ticks { tick: Tick }
  model Receipt { @Xml.attribute total: int32; }

  @route("/things") interface Catalog {
    /** Lists the things. */
    @get @list list(@query top?: int32): Things | Problem;
    @get read(@path id: string): Thing | Problem;
    @put replace(@path id: string, @body thing: Thing): Thing | Problem;
    @get @route("jobs") job(@path id: string): Job;
    @Azure.Core.pollingOperation(Catalog.job)
    @post @route("repairs") repair(@path id: string): {
      @statusCode status: 202;
      @Azure.Core.pollingLocation @header("Operation-Location") location: url;
    };
  }

  @route("/media") interface Media {
    @post upload(
      @header contentType: "multipart/form-data",
      @multipartBody body: { title: HttpPart<string>; files: HttpPart<File>[] },
    ): void | Problem;
    @get download(@path id: string): { @header contentType: "image/png"; @body image: bytes };
    @get @route("ticks") watch(): SSE.SSEStream<Ticks>;
    @get @route("receipt") receipt(): { @header contentType: "application/xml"; @body receipt: Receipt };
  }
`;

export const oneClient = imports + shop;

export const twoClients = {
  "main.tsp": oneClient,
  "client.tsp": `
    import "./main.tsp";
    using Azure.ClientGenerator.Core;
    namespace Clients;

    @client({ name: "CatalogClient", service: Shop })
    interface CatalogClient extends Shop.Catalog {}
    @client({ name: "MediaClient", service: Shop })
    interface MediaClient extends Shop.Media {}
  `,
};
