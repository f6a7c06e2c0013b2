packages:
  - packages/*
  - apps/*
  - packages/sdk/examples

engineStrict: true

# None of these scripts is needed, and ONNX Runtime's would download CUDA.
ignoredBuiltDependencies:
  - esbuild
  - onnxruntime-node
  - protobufjs
