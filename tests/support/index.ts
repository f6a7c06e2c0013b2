export { backends, databaseUrl, serverDatabase, withSql } from './backends.js'
export { runProgram } from './child.js'
export { open, openForFile } from './open.js'
export { tempDir } from './temp-dir.js'
