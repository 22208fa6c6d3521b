// Once it is published, the SDK is imported as "@acme/parcels".
import { isNotFound, ParcelsClient } from "./tsp-output/sdk/dist/esm/index.js";

export async function callService(endpoint: string): Promise<void> {
  // The example's server speaks plain HTTP, over which a key is sent only if that is allowed.
  const client = new ParcelsClient({ key: "secret" }, { endpoint, allowInsecureConnection: true });

  console.log("Book a parcel. Names are camel case, and dates are Dates:");
  const parcel = await client.shipments.book({
    recipient: "Ada",
    weightGrams: 1200,
    delivery: { kind: "locker", lockerId: "L-7" },
  });
  console.log(parcel);

  console.log("\nList the parcels, two a page:");
  for await (const { id, recipient } of client.shipments.list({ pageSize: 2 })) {
    console.log(`  ${id} for ${recipient}`);
  }

  console.log("\nUpload a file through a clientlet, which binds the parcel's id:");
  const shipment = client.shipments(parcel.id);
  console.log(await shipment.addPhoto({ photo: new File([new Uint8Array(2048)], "box.jpg") }));

  console.log("\nFollow server-sent events:");
  for await (const { data } of await shipment.track()) {
    console.log(`  ${data.scannedAt.toISOString()} ${data.place}`);
  }

  console.log("\nCatch a typed error:");
  try {
    await client.shipments.read("p9");
  } catch (error) {
    if (!isNotFound(error)) throw error;
    console.log(`  ${error.statusCode}: there is no parcel ${error.details.parcelId}`);
  }
}
