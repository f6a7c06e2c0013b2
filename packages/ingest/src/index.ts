export { type BackupOptions, installBackups } from './backup/install-backups.js'
export { type VerifyFileInput, verifyArchive } from './backup/verify-file.js'
export { installDocuments } from './documents/install-documents.js'
export {
  type ExportInput,
  type ExportOptions,
  type ExportProgress,
  type ExportResult,
  exportTo,
} from './export/export-to.js'
export { importFiles } from './import/import-files.js'
export type { ImportProblem } from './import/report.js'
export type { Extractor, ImportInput, ImportOptions, ImportProgress, ImportResult } from './import/types.js'
export { syncVault } from './vault/sync-vault.js'
export type { VaultCounts, VaultInput, VaultOptions, VaultResult } from './vault/types.js'
export { installWiki } from './wiki/install-wiki.js'
