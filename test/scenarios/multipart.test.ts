import { Readable } from "node:stream";
import { describe, expect, it } from "vitest";
import {
  allBytes,
  aWidget,
  formOf,
  jsonOf,
  service,
  when,
  widget,
  wireWidget,
} from "./payloadService.ts";

const spec = `${widget}
  enum Size { small }
  model Named extends File { @header("x-name") filename: string }
  model Common { id: HttpPart<string>; owner?: HttpPart<Widget>; @visibility(Lifecycle.Read) rev?: HttpPart<int32> }
  model Upload extends Common {
    count?: HttpPart<int32, #{ name: "the count" }>;
    size?: HttpPart<Size>;
    label?: HttpPart<string | null>;
    at?: HttpPart<utcDateTime>;
    each?: HttpPart<Widget>[];
    all?: HttpPart<Widget[]>;
    files?: HttpPart<File>[];
    blobs?: HttpPart<bytes[]>;
    named?: HttpPart<Named>;
    note?: HttpPart<{ @header contentType: "text/csv" | "text/html"; @body body: string }>;
    dated?: HttpPart<{ @header("x-at") at: utcDateTime; @body body: Widget }>;
  }
  model Tag { size: Size; inner: { n: int32 } }
  @error model Failure { reason: string }
  alias Mixed<Parts> = { @header contentType: "multipart/mixed"; @multipartBody body: Parts };
  alias Sequence = [HttpPart<Widget>, HttpPart<bytes>[], HttpPart<string>];
  @route("/upload") @post op upload(@multipartBody body: Upload): { @multipartBody body: Upload };
  @route("/sequence") @post op sequence(...Mixed<Sequence>): Mixed<Sequence>;
  @route("/pair") @post op pair(@multipartBody body?: [HttpPart<string, #{ name: "a" }>, HttpPart<File, #{ name: "b" }>]): void;
  @route("/report") @post op report(made_at?: utcDateTime): Mixed<{ title: HttpPart<string>; tag: HttpPart<Tag> }> | Failure;
`;

describe.each(["unbranded", "azure"])("multipart, %s", (flavor) => {
  const api = service(spec, {
    options: { flavor },
    usage: `
      await client.upload({ id: "1", note: { body: "", contentType: "text/html" }, named: new File([], "a") });
      (await client.report()).tag.size satisfies sdk.Size;
      // @ts-expect-error The spec requires a filename.
      await client.upload({ id: "1", named: new Uint8Array() });`,
  });

  it("sends own and inherited parts, and reads them back", async () => {
    api.echo();
    const body = {
      id: "007",
      owner: aWidget,
      count: 0,
      size: "small",
      label: "l",
      at: when,
      each: [aWidget, aWidget],
      all: [aWidget],
      blobs: [new Uint8Array([255])],
      note: { body: "a,b", contentType: "text/html" },
      dated: { body: aWidget, at: when },
    };
    const result = await api.client.upload({ ...body, rev: 1 });
    expect(Object.fromEntries(await formOf(api.last))).toEqual({
      id: "007",
      owner: JSON.stringify(wireWidget),
      "the count": "0",
      size: "small",
      label: "l",
      at: when.toISOString(),
      each: JSON.stringify(wireWidget),
      all: JSON.stringify([wireWidget]),
      blobs: '["/w=="]',
      note: "a,b",
      dated: JSON.stringify(wireWidget),
    });
    expect(result).toStrictEqual(body);
  });

  it("takes a file in every form, under any name", async () => {
    api.echo();
    const files = [
      allBytes,
      new File([allBytes], 'a"\r\né.png', { type: "image/png" }),
      { contents: Readable.from([Buffer.from(allBytes)]), filename: "node", contentType: "a/b" },
      { contents: new Blob([allBytes]).stream(), filename: "web" },
    ];
    const result = await api.client.upload({ id: "1", files, named: new File(["x"], "own") });
    const sent = (await formOf(api.last)).getAll("files") as File[];
    expect(sent.map(({ name, type }) => [name, type])).toEqual([
      ["blob", "application/octet-stream"],
      ['a"\r\né.png', "image/png"],
      ["node", "a/b"],
      ["web", "application/octet-stream"],
    ]);
    for (const file of sent) expect(await file.bytes()).toEqual(allBytes);
    expect(api.last.body.toString()).toContain("x-name: own\r\n");
    expect(result.files[2]).toEqual({ contents: allBytes, filename: "node", contentType: "a/b" });
  });

  it("keeps unnamed parts in order, both ways", async () => {
    api.echo();
    const [first, files, last] = await api.client.sequence([aWidget, [allBytes, allBytes], "é"]);
    expect(api.last.headers["content-type"]).toMatch(/^multipart\/mixed; boundary=/);
    expect([first, files.map((file: any) => file.contents), last]).toEqual([
      aWidget,
      [allBytes, allBytes],
      "é",
    ]);
  });

  it("names the parts of a tuple, and sends nothing without it", async () => {
    await api.client.pair({ body: ["a", "b"] });
    expect([...(await formOf(api.last)).keys()]).toEqual(["a", "b"]);
    await api.client.pair();
    expect([api.last.headers["content-type"], api.last.body.length]).toEqual([undefined, 0]);
  });

  it("reads the models and errors of an operation with a multipart reply", async () => {
    const reply = (tag: string) => ({
      headers: { "content-type": "multipart/mixed; boundary=b" },
      body: `--b\r\n\r\nt\r\n--b\r\n\r\n${tag}\r\n--b--`,
    });
    const tag = { size: "small", inner: { n: 1 } };
    api.answer(reply(JSON.stringify(tag)));
    expect(await api.client.report({ madeAt: when })).toEqual({ title: "t", tag });
    expect(jsonOf(api.last)).toEqual({ made_at: when.toISOString() });
    api.answer(reply("{"));
    await expect(api.client.report()).rejects.toThrow("Part 2 is not valid");
    api.answer({ status: 400, json: { reason: "r" } });
    await expect(api.client.report()).rejects.toMatchObject({ details: { reason: "r" } });
  });
});

describe("parts with names of the caller's choice", () => {
  service(
    `
    model Open { a: HttpPart<string>; ...Record<HttpPart<string>> }
    @post op send(@multipartBody body: Open): void;`,
    { warnings: [[2, "Only the declared parts"]] },
  );
});
