# On a Postgres server, with a hosted embedder or none, Cairn needs neither PGlite nor ONNX Runtime.
ignoredOptionalDependencies:
  - "@electric-sql/*"
  - onnxruntime-node
  - sharp
