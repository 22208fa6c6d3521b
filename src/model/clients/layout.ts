import type { Method } from "../operations/signature.js";
import type { Spec } from "../spec.js";
import { isGroup, type SdkClient } from "./tree.js";

/** Where operations go, before anything is named. */
export interface GroupLayout {
  readonly source: SdkClient;
  readonly methods: readonly Method[];
  readonly groups: readonly GroupLayout[];
}

export function layoutOf(spec: Spec, client: SdkClient): GroupLayout {
  const nested = nestedLayout(client);
  const { options } = spec.settings;
  if (options["hierarchy-client"] !== false) return nested;

  const groups = descendants(nested).filter((group) => group.methods.length > 0);
  const methods = [nested, ...groups].flatMap((group) => group.methods);
  const collides = new Set(methods.map((method) => method.name)).size < methods.length;
  return (options["enable-operation-group"] ?? collides)
    ? { ...nested, groups: groups.map((group) => ({ ...group, groups: [] })) }
    : { source: client, methods, groups: [] };
}

function nestedLayout(source: SdkClient): GroupLayout {
  const groups = (source.children ?? []).filter(isGroup).map(nestedLayout);
  return {
    source,
    methods: source.methods,
    groups: groups.filter((each) => each.methods.length + each.groups.length > 0),
  };
}

function descendants(layout: GroupLayout): GroupLayout[] {
  return layout.groups.flatMap((group) => [group, ...descendants(group)]);
}
