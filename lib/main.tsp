import "../dist/index.js";

using TypeSpec.Reflection;

namespace TsModular;

/**
 * Fixes the leading parameters that a group's clientlet binds, whatever the `clientlets` option
 * says. Without names, the group has no clientlet.
 *
 * @param parameters The names of required path, query or header parameters, in their order.
 *
 * @example
 * ```typespec
 * @clientlet("group", "name")
 * interface Items {
 *   read(@path group: string, @path name: string): Item;
 * }
 * ```
 */
extern dec clientlet(target: Interface | Namespace, ...parameters: valueof string[]);
