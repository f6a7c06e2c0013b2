export const texts = (memories) => memories.map(({ text }) => text)
export const said = (text, more = {}) => ({ speaker: 'Ana', text, ...more })

export function helpersOn(memory) {
  return {
    async hear(scope, session, ...turns) {
      const { ids } = await memory.capture({ scope, session, turns })
      return { ids, ...(await memory.reflect({ scope })) }
    },
    async beliefs(scope, status = 'active') {
      const kind = ['fact', 'decision', 'preference', 'convention', 'skill']
      return (await memory.list({ scope, kind, status, order: 'oldest' })).items
    },
    movesOf: async ({ id }) => (await memory.history({ id })).items.find((version) => version.id === id).moves,
  }
}
