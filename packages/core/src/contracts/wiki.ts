export interface WikiRequests {
  /** A job. In the scopes of some pages, numbers the decision records and gives the graph the links that pages declare. */
  'ingest.tendPages': { input: { ids: string[] }; output: undefined }
}
