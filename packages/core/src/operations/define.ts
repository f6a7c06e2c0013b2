import type { z } from 'zod'
import type { Role } from '../model/grants.js'

/** A public request, defined once. SDK methods, CLI commands and MCP tools are derived from it. */
export interface Operation<Input extends z.ZodObject = z.ZodObject, Output extends z.ZodType = z.ZodType> {
  name: string
  /** How the command line spells it, if that is a group and a verb: `keys create`. */
  command?: string
  summary: string
  /** The least role that may call it. */
  role: Role
  /** `destroy` is a write that cannot be undone. */
  effect: 'read' | 'write' | 'destroy'
  /**
   * The role is needed in every scope, tenant and memory that the input names, in fields of those types. An input that
   * names none concerns the whole database, unless the operation is `narrowed`: it then keeps to the principal's grants
   * by itself. One marked `database` concerns the whole database whatever it names.
   */
  reach?: 'narrowed' | 'database'
  input: Input
  output: Output
  /** The fields that a command takes as its arguments, in order. */
  positional?: readonly string[]
  /** The fields that name a file on the machine that serves it. A door resolves them, or refuses them if it is remote. */
  files?: readonly string[]
  /** Its input must reach its handler unscreened. It holds no new content, or the handler screens that. */
  verbatim?: boolean
  /** The tier in which agents get it as an MCP tool. All but `default` are opt-in. It needs a `scope` or an `id`. */
  tool?: 'default' | 'supervised' | 'destructive' | 'sessions' | 'continuity' | 'agents'
  example: z.input<Input>
}

export function defineOperation<Input extends z.ZodObject, Output extends z.ZodType>(
  operation: Operation<Input, Output>,
): Operation<Input, Output> {
  return operation
}

/** The bus's types for an operation. Its handler gets `parsed`: the input checked, with defaults filled in. */
export interface RequestOf<Definition extends { input: z.ZodType; output: z.ZodType }> {
  input: z.input<Definition['input']>
  parsed: z.output<Definition['input']>
  output: z.output<Definition['output']>
}
