const address = process.env.SPECTOR_ENDPOINT;
if (!address) {
  throw new Error("These tests need a mock server. Run them with `npm run test:conformance`.");
}

export const endpoint: string = address;

/** For a client whose constructor takes the endpoint. */
export const connectionOptions = {
  allowInsecureConnection: true,
  retryOptions: { maxRetries: 0 },
};

export const clientOptions = { endpoint, ...connectionOptions };
