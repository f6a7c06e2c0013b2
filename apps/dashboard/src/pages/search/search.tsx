import { SearchIcon, SlidersHorizontal } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { useParams } from 'react-router'
import { useViewer } from '../../shell/viewer.js'
import { submitting } from '../../ui/form.js'
import { Page, Tabs } from '../../ui/layout.js'
import { useAddress } from '../../ui/links.js'
import { useSettled } from '../../ui/settled.js'
import { Answer, useAsking } from './answer.js'
import { Filters, filterCount, readOf } from './filters.js'
import { Pack } from './pack.js'
import { Latest, Results } from './results.js'

export function Search(): ReactNode {
  const { tab } = useParams()
  const { scope } = useViewer()
  const [params, change] = useAddress()
  const [showsFilters, setShowsFilters] = useState(false)
  const settled = useSettled(params)
  const query = settled.q?.trim() || undefined
  const read = readOf(scope, settled)
  const asking = useAsking(readOf(scope, params), params.q?.trim() ?? '')
  const filters = filterCount(params)

  return (
    <Page title="Search">
      <search className="stack tight">
        <form className="row" onSubmit={submitting(() => tab === 'ask' && params.q?.trim() && asking.refetch())}>
          <label className="search-box">
            <SearchIcon />
            <input
              type="search"
              aria-label="Search"
              placeholder="A question, or words to look for"
              // biome-ignore lint/a11y/noAutofocus: typing is what this page is for
              autoFocus
              value={params.q ?? ''}
              onChange={({ target }) => change({ q: target.value })}
            />
          </label>
          {tab === 'ask' && (
            <button type="submit" className="button primary" disabled={asking.isFetching}>
              Ask
            </button>
          )}
          <button
            type="button"
            className="button narrow-only"
            aria-label="Filters"
            aria-expanded={showsFilters}
            onClick={() => setShowsFilters(!showsFilters)}
          >
            <SlidersHorizontal />
            {filters > 0 && filters}
          </button>
        </form>
        <div className={showsFilters ? '' : 'wide-only'}>
          <Filters />
        </div>
      </search>
      <Tabs base="/search" tabs={{ '': 'Results', context: 'Context pack', ask: 'Ask' }} shareParams />
      {tab === 'ask' && <Answer asking={asking} />}
      {tab === 'context' && <Pack read={read} query={query} budget={settled.tokens} />}
      {!tab && (query ? <Results read={read} query={query} /> : <Latest read={read} />)}
    </Page>
  )
}
