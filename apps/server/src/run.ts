import { isHook } from './commands/hook.js'
import { createProgram } from './program.js'
import { reportFailure } from './terminal/failure.js'

export async function run(argv: string[]): Promise<void> {
  const program = createProgram(argv)
  try {
    await program.parseAsync(argv)
  } catch (error) {
    process.exitCode = reportFailure(error, program)
    if (isHook(program, argv.slice(2))) process.exit(0)
  }
}
