import "@typespec/http";

using Http;

/** Keeps track of widgets. */
@service(#{ title: "Widgets" })
@useAuth(ApiKeyAuth<ApiKeyLocation.header, "x-api-key">)
namespace Widgets;

model Widget {
  @visibility(Lifecycle.Read)
  id: string;

  name: string;
  color: "red" | "blue";
  madeAt?: utcDateTime;
}

model WidgetPage {
  @pageItems items: Widget[];
  @nextLink next?: url;
}

@error
model Problem {
  code: string;
  message: string;
}

@route("/widgets")
interface Widgets {
  /** Lists the widgets. */
  @get @list list(): WidgetPage | Problem;

  /** Gets one widget. */
  @opExample(#{ parameters: #{ id: "w1" } })
  @get
  read(@path id: string): Widget | Problem;

  /** Creates a widget. */
  @post create(@body widget: Widget): Widget | Problem;

  /** Removes a widget. */
  @delete remove(@path id: string): void | Problem;
}
