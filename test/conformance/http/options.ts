export const options: Record<string, Record<string, unknown>> = {
  "encode/datetime": { "include-headers-in-response": true },
};

export const extraVersions: Record<string, string[]> = {
  "versioning/removed": ["v1", "v2preview"],
};
