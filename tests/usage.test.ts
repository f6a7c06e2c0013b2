import { openMemory } from '@cairn/sdk'
import { describe, expect, test } from 'vitest'
import { backends, open, withSql } from './support/index.js'

describe.each(backends)('$name', ({ url: newUrl }) => {
  test('use and feedback are counted outside the chain, outlast the process, and go with their memory', async () => {
    const url = await newUrl()
    const first = await openMemory({ url, embedder: 'none' })
    const { id } = await first.remember({ scope: 'ana', text: 'Ana lives in Porto' })
    const other = await first.remember({ scope: 'ana', text: 'The boiler is new' })
    const heads = await first.heads()

    await first.recall({ scope: 'ana/**', query: 'Porto' })
    await first.context({ scope: 'ana', query: 'Porto' })
    await first.recall({ scope: 'ana', query: 'boiler', peek: true })
    await first.context({ scope: 'ana', query: 'boiler', peek: true })
    for (const requestId of ['once', 'once', 'again']) await first.feedback({ id, helpful: true, requestId })

    expect(await first.feedback({ id, helpful: false })).toMatchObject({ uses: 2, helpful: 2, unhelpful: 1 })
    expect(await first.strength({ id: other.id })).toMatchObject({ uses: 0, strength: 1, halfLife: 365 })
    expect(await first.heads()).toEqual(heads)
    await expect(first.feedback({ id: 'none' })).rejects.toMatchObject({ code: 'NOT_FOUND' })
    await first.close()

    const second = await open({ url, embedder: 'none' })
    await second.rebuild()
    expect(await second.strength({ id })).toMatchObject({ uses: 2, helpful: 2, unhelpful: 1, strength: 0.8 })
    await second.recall({ scope: 'ana', query: 'Porto' })
    await second.erase({ id })
    await second.close()
    expect(await withSql(url, (sql) => sql('select from cairn.usage'))).toEqual([])
  })
})
