import "@typespec/events";
import "@typespec/http";
import "@typespec/sse";

using Http;

/** Books parcels and follows them to the door. */
@service(#{ title: "Parcels" })
@server("https://api.parcels.example")
@useAuth(ApiKeyAuth<ApiKeyLocation.header, "x-api-key">)
namespace Parcels;

model Parcel {
  @visibility(Lifecycle.Read) id: string;
  @visibility(Lifecycle.Read) booked_at: utcDateTime;
  recipient: string;
  weight_grams: int32;
  delivery: Delivery;
}

@discriminator("kind")
model Delivery {
  kind: string;
}

model HomeDelivery extends Delivery {
  kind: "home";
  street_address: string;
}

model LockerDelivery extends Delivery {
  kind: "locker";
  locker_id: string;
}

model ParcelPage {
  @pageItems items: Parcel[];
  @nextLink next_url?: url;
}

model Photo {
  file_name: string;
  size_bytes: int32;
}

model Scan {
  place: string;
  scanned_at: utcDateTime;
}

@Events.events
union TrackingEvents {
  scan: Scan,

  @Events.contentType("text/plain")
  @SSE.terminalEvent
  "[DELIVERED]",
}

@error
model NotFound {
  @statusCode status: 404;
  parcel_id: string;
}

@route("/parcels")
interface Shipments {
  /** Books a parcel. */
  @post book(@body parcel: Parcel): Parcel;

  /** Lists the parcels, oldest first. */
  @get @list list(@query @pageSize page_size?: int32): ParcelPage;

  /** Reads one parcel. */
  @get read(@path id: string): Parcel | NotFound;

  /** Attaches a photo of the parcel. */
  @post
  @route("{id}/photos")
  addPhoto(
    @path id: string,
    @multipartBody body: {
      photo: HttpPart<File>;
    },
  ): Photo | NotFound;

  /** Reports each scan as it happens, until the parcel is delivered. */
  @get
  @route("{id}/scans")
  track(@path id: string): SSE.SSEStream<TrackingEvents> | NotFound;
}
