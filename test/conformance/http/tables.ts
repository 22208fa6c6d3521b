// Spector checks each request, and answers a wrong one with an error. These tables check what
// comes back. Their types require a row for every operation, with a value that it accepts.
import { expect, test } from "vitest";

type Operation = (value?: unknown) => Promise<unknown>;
type Argument<F> = F extends (value: infer T) => unknown ? T : never;

/** The first argument of each operation of a group. */
type Arguments<Group> = {
  [
    Name in keyof Group as Group[Name] extends (...args: never[]) => Promise<unknown> ? Name : never
  ]: Argument<Group[Name]>;
};

/** The first argument of `Method`, for each group of a client that has it. */
export type GroupArguments<Client, Method extends string> = {
  [Name in keyof Client as Method extends keyof Client[Name] ? Name : never]: Argument<
    Client[Name][Method & keyof Client[Name]]
  >;
};

/** Calls an operation that a table names. */
export function call(group: unknown, operation: string, ...args: [unknown?]): Promise<unknown> {
  return (group as Record<string, Operation>)[operation]!(...args);
}

/** Each row of a table, with the group that it names. */
export function groupRows<Client>(client: Client, table: object) {
  return Object.entries(table).map(([name, value]) => ({
    name,
    group: client[name as keyof Client],
    value: value as unknown,
  }));
}

/** The server accepts each call, which returns nothing. */
export function testAccepted(calls: Record<string, () => Promise<void>>): void {
  for (const [name, send] of Object.entries(calls)) {
    test(name, () => expect(send()).resolves.toBeUndefined());
  }
}

export function testResult(name: string, send: () => Promise<unknown>, expected: unknown): void {
  test(name, () => expect(send()).resolves.toEqual(expected));
}

/** Each operation takes its value, and returns nothing. */
export function testSends<Group>(
  title: string,
  group: Group,
  values: NoInfer<Arguments<Group>>,
): void {
  for (const [name, value] of Object.entries(values)) {
    testResult(`${title} ${name}`, () => call(group, name, value), undefined);
  }
}

/** Each operation takes its value, and returns it. */
export function testEchoes<Group>(
  title: string,
  group: Group,
  values: NoInfer<Arguments<Group>>,
): void {
  for (const [name, value] of Object.entries(values)) {
    testResult(`${title} ${name}`, () => call(group, name, value), value);
  }
}

/** Each group's `put` takes its value, and its `get` returns it, or what `toResult` makes of it. */
export function testGetAndPut<Client>(
  client: Client,
  values: NoInfer<GroupArguments<Client, "put">>,
  toResult = (value: unknown) => value,
): void {
  for (const { name, group, value } of groupRows(client, values)) {
    testResult(`${name} get`, () => call(group, "get"), toResult(value));
    testResult(`${name} put`, () => call(group, "put", value), undefined);
  }
}
