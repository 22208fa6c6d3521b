emit: [typespec-ts-modular]
options:
  typespec-ts-modular:
    emitter-output-dir: "{project-root}/tsp-output/sdk"
    package-details: { name: "@acme/parcels" }
