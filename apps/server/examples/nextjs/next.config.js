export default {
  // Cairn finds its own files at run time, so it must stay out of the bundle.
  serverExternalPackages: ['cairn-memory'],
}
