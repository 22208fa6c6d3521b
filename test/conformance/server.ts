const address = process.env.SPECTOR_ENDPOINT;
if (!address) {
  throw new Error("These tests need a mock server. Run them with `npm run test:conformance`.");
}

export const endpoint: string = address;

export const clientOptions = {
  endpoint,
  allowInsecureConnection: true,
  retryOptions: { maxRetries: 0 },
};
