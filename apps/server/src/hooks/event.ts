import { CairnError } from '@cairn/core/internal/errors'

/** The events of Claude Code that Cairn acts on, and how many seconds it may take over each. */
export const deadlines = {
  SessionStart: 8,
  UserPromptSubmit: 4,
  Stop: 4,
  PreCompact: 4,
  // The client gives all of these hooks 1.5 seconds together.
  SessionEnd: 1,
}

export type EventName = keyof typeof deadlines

export interface HookEvent {
  name: EventName
  session: string
  folder?: string
  transcript?: string
  /** Why a session starts: startup, resume, clear, compact or fork. */
  source?: string
  prompt?: string
  reply?: string
}

/** Reads what the client wrote to stdin. An event that Cairn has no use for gives nothing. */
export function parseEvent(json: string): HookEvent | undefined {
  const fields = objectIn(json)
  const text = (field: string) => (typeof fields[field] === 'string' && fields[field]) || undefined
  const name = text('hook_event_name')
  const session = text('session_id')
  if (!name || !session) {
    const hint = 'This command is for Claude Code to run. cairn setup claude-code connects the two.'
    throw new CairnError('INVALID_INPUT', 'Stdin holds no JSON object with hook_event_name and session_id.', hint)
  }
  if (!Object.hasOwn(deadlines, name)) return undefined
  return {
    name: name as EventName,
    session,
    folder: text('cwd'),
    transcript: text('transcript_path'),
    source: text('source'),
    prompt: text('prompt'),
    reply: text('last_assistant_message'),
  }
}

/** The fields of a JSON object, and none of anything else. */
export function objectIn(json: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(json) }
  } catch {
    return {}
  }
}
