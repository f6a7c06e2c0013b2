// The least that a JSON API can do.
import { serve } from '@hono/node-server'
import { Hono } from 'hono'

const app = new Hono().post('*', async (context) => context.json(await context.req.json()))
serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) =>
  console.log(JSON.stringify({ url: `http://127.0.0.1:${port}` })),
)
