import { Compass } from 'lucide-react'
import { lazy, type ReactNode } from 'react'
import { Route, Routes, useMatch } from 'react-router'
import { useSession } from './api/session.js'
import { Admin } from './pages/admin/admin.js'
import { Agents } from './pages/agents/agents.js'
import { Home } from './pages/home/home.js'
import { MemoryPage } from './pages/memory/memory-page.js'
import { Review } from './pages/review/review.js'
import { Search } from './pages/search/search.js'
import { Timeline } from './pages/timeline/timeline.js'
import { Shell } from './shell/shell.js'
import { SignIn } from './shell/sign-in.js'
import { ViewerProvider } from './shell/viewer.js'
import { Page } from './ui/layout.js'
import { Empty } from './ui/states.js'

const Graph = lazy(() => import('./pages/graph/graph.js'))

export function App(): ReactNode {
  const session = useSession()
  const link = useMatch('/sign-in/:link')?.params.link
  if (link || !session) return <SignIn link={link} />
  return (
    <ViewerProvider key={session}>
      <Routes>
        <Route element={<Shell />}>
          <Route index element={<Home />} />
          <Route path="search/:tab?" element={<Search />} />
          <Route path="memory/:id" element={<MemoryPage />} />
          <Route path="review/:tab?" element={<Review />} />
          <Route path="graph" element={<Graph />} />
          <Route path="timeline" element={<Timeline />} />
          <Route path="agents" element={<Agents />} />
          <Route path="admin/:tab?" element={<Admin />} />
          <Route path="*" element={<Lost />} />
        </Route>
      </Routes>
    </ViewerProvider>
  )
}

function Lost(): ReactNode {
  return (
    <Page title="Not found">
      <Empty icon={Compass} title="There is no such page">
        Check the address, or choose a page from the menu.
      </Empty>
    </Page>
  )
}
