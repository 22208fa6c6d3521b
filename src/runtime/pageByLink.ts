import type { ClientContext } from "./context.js";
import { linkUrl, resolveLink } from "./links.js";
import {
  createPager,
  repeatGuard,
  toPage,
  type Page,
  type PagedAsyncIterableIterator,
} from "./paging.js";
import type { OperationOptions, PipelineResponse } from "./platform.js";
import { requestUrl, send, type Request } from "./send.js";

/** A list in which each page links to the next, or that has a single page. */
export interface LinkPaging<T> {
  request: (pageSize?: number) => Request;
  read: (response: PipelineResponse) => Page<T>;
  /** How links are requested. The default is `GET`. */
  method?: "GET" | "POST";
  /** Parameters that are added to a link that lacks them. */
  query?: Record<string, unknown>;
  /** Gets the first page, where `request` alone does not. */
  first?: (request: () => Request) => PromiseLike<PipelineResponse>;
}

/** Reads a list by following its next links. */
export function pageByLink<T>(
  context: ClientContext,
  options: OperationOptions,
  { request, read, method = "GET", query, first }: LinkPaging<T>,
): PagedAsyncIterableIterator<T> {
  return createPager(async function* ({ continuationToken, maxPageSize }) {
    const initial = request(maxPageSize);
    const refuseRepeat = repeatGuard("next link");
    const headers = Object.fromEntries(
      Object.entries(initial.headers ?? {}).filter(
        ([name]) => !/^content-(type|length|encoding|md5)$/i.test(name),
      ),
    );
    const follow = (link: string) => {
      refuseRepeat(link);
      return send(context, options, {
        ...initial,
        ...(initial.statuses && { statuses: [...initial.statuses, 200] }),
        method,
        url: linkUrl(context, link, query),
        headers,
        body: undefined,
      });
    };

    const initialUrl = requestUrl(context.baseUrl, initial.url);
    let response: PipelineResponse;
    if (continuationToken) {
      response = await follow(resolveLink(continuationToken, initialUrl));
    } else if (first) {
      response = await first(() => initial);
    } else {
      // A link back to the first page is a repeat too, if it is asked alike.
      if (initial.method === method && !initial.body) refuseRepeat(initialUrl);
      response = await send(context, options, initial);
    }
    for (;;) {
      const { items, next } = read(response);
      const link = next ? resolveLink(`${next}`, response.request.url) : "";
      yield toPage(items, link);
      if (!link) return;
      response = await follow(link);
    }
  });
}
