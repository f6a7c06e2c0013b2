export interface DocumentRequests {
  /** Summarises those of a document's sections that have no summary, from the one at `from` on. */
  'ingest.summarise': { input: { id: string; from?: number }; output: undefined }
}
