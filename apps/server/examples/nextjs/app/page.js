import { getMemory } from '../memory.js'

/** The page is public, and reads as the database's owner, so it keeps to a scope that is meant for everyone. */
export default async function Search({ searchParams }) {
  const query = String((await searchParams).q ?? '').trim()
  const { hits } = query ? await (await getMemory()).recall({ scope: 'help', query }) : { hits: [] }
  return (
    <main>
      <form>
        <input name="q" defaultValue={query} aria-label="Question" />
        <button type="submit">Search</button>
      </form>
      <ul>
        {hits.map(({ id, text }) => (
          <li key={id}>{text}</li>
        ))}
      </ul>
    </main>
  )
}
