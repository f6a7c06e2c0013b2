const SCOPE = 'harbor'
const daysAgo = (days, minutes = 0) => new Date(Date.now() - days * 86_400_000 + minutes * 60_000).toISOString()

const conversations = {
  'database-review': [
    62,
    ['Ines', 'The booking service timed out again during the morning rush.'],
    ['assistant', 'The slow queries all scan the sailings table. An index would help, or a move off MySQL.'],
    ['Ines', 'We decided to move bookings to Postgres, because we need row locks for seat holds.'],
    ['assistant', 'Understood. I will draft the migration and keep MySQL read-only for a month.'],
    ['Tomas', 'Good. Never run a migration on a Friday, please.'],
  ],
  'release-planning': [
    34,
    ['Tomas', 'When can we deploy the new timetable?'],
    ['Ines', 'We deploy on Tuesdays, after the last ferry has left, so that a rollback disturbs nobody.'],
    ['assistant', 'Then the timetable goes out next Tuesday at 23:30.'],
    ['Tomas', 'I would like every deploy announced to the harbour office a day ahead.'],
  ],
  'refund-incident': [
    9,
    ['Mara', 'Eleven passengers were refunded twice after the storm.'],
    ['assistant', 'The payments worker retried without an idempotency key. Every refund call should carry one.'],
    ['Mara', 'Agreed. And a refund above 200 euros needs a second pair of eyes.'],
    ['Ines', 'I will deploy the fix tonight, outside the usual window.'],
  ],
}

/** A made-up team that runs a ferry's booking service, with something for every page of the dashboard. */
export async function fillWithExample(memory) {
  await memory.configure({ scope: SCOPE, reflection: false, predicates: { 'is held for': { single: true } } })
  const scope = `${SCOPE}/booking`
  const said = {}
  for (const [session, [days, ...lines]] of Object.entries(conversations)) {
    const turns = lines.map(([speaker, text], index) => ({ speaker, text, at: daysAgo(days, index) }))
    said[session] = (await memory.capture({ scope, session, turns })).ids
  }
  const [database, release, refund] = Object.values(said)
  const keep = (days, kind, text, more) => memory.remember({ scope, kind, text, at: daysAgo(days), ...more })
  const about = (subject, predicate, object) => ({ subject, predicate, object })

  const postgres = await keep(62, 'decision', 'Bookings are stored in Postgres, for its row locks.', {
    ...about('Booking service', 'stores data in', 'Postgres'),
    sources: [database[2]],
    tags: ['database'],
  })
  const { id } = await keep(48, 'convention', 'We deploy on Thursdays, after the last ferry has left.')
  const deploys = await memory.supersede({
    id,
    text: 'We deploy on Tuesdays, after the last ferry has left.',
    at: daysAgo(34),
    sources: [release[1]],
    tags: ['releases'],
    reason: 'Changed in release planning',
  })
  await keep(61, 'convention', 'No database migration runs on a Friday.', { sources: [database[4]], pinned: true })
  await keep(80, 'fact', 'Ines leads the booking service.', about('Ines', 'leads', 'Booking service'))
  await keep(75, 'fact', 'Mara owns the payments worker.', {
    scope: `${SCOPE}/payments`,
    ...about('Mara', 'owns', 'Payments worker'),
  })
  await keep(55, 'fact', 'Tomas is on call for Postgres.', about('Tomas', 'is on call for', 'Postgres'))
  await keep(21, 'skill', 'To roll back a deploy, promote the previous release and replay the booking queue.')
  await keep(15, 'preference', 'Tomas wants release notes in plain language.', { subject: 'Tomas' })
  await keep(4, 'state', 'The winter timetable is waiting for the harbour office.', { scope: `${SCOPE}/timetable` })
  await memory.link({ scope, from: 'Ines', to: 'Tomas', label: 'works with' })
  await memory.link({ scope, from: deploys.id, to: 'Booking service', type: 'mentions' })
  await memory.forget({ id: (await keep(40, 'note', 'Ask about the old MySQL replica.')).id, reason: 'It is gone' })

  const at = daysAgo(12)
  for (const minutes of [10, 15]) {
    await keep(12, 'fact', `A seat is held for ${minutes} minutes during checkout.`, {
      at,
      ...about('Seat', 'is held for', `${minutes} minutes`),
    })
  }
  const asAgent = { principal: { id: 'agent:scribe', agent: true } }
  for (const [text, source] of [
    ['Every refund call carries an idempotency key.', refund[1]],
    ['A refund above 200 euros needs a second approver.', refund[2]],
    ['Every deploy is announced to the harbour office a day ahead.', release[3]],
  ]) {
    await memory.request('propose', { scope, kind: 'convention', text, sources: [source] }, asAgent)
  }

  await addAgents(memory, scope)
  await memory.createKey({ scope, role: 'writer', name: 'Support bot', agent: true })
  await memory.addGrant({ subject: `team:${SCOPE}/platform`, scope: SCOPE, role: 'reviewer' })
  await memory.addMember({ team: `${SCOPE}/platform`, member: 'user:ines' })
  await memory.settle()
  return { postgres, deploys }
}

async function addAgents(memory, scope) {
  for (const [name, description, ...skills] of [
    ['planner', 'Breaks a job into tasks, and hands them out.', 'Planning', 'Estimates'],
    ['tester', 'Writes and runs tests for the booking service.', 'Unit tests', 'Load tests'],
    ['scribe', 'Turns conversations into notes, for a person to approve.', 'Summaries'],
  ]) {
    await memory.registerAgent({ scope, card: { name, description, skills: skills.map((id) => ({ id, name: id })) } })
  }
  const offer = (text, more) => memory.createTask({ scope, text, tokenBudget: 20_000, ...more })
  async function work(task, agent, outcome) {
    const { lease } = await memory.claimTask({ scope, task: task.id, agent, leaseSeconds: 3600 })
    await memory.updateTask({ id: task.id, lease, ...outcome })
  }
  const result = 'Retried refunds are covered by six tests.'
  await work(await offer('Cover retried refunds with tests'), 'tester', { result, tokensUsed: 8400 })
  const flaky = await offer('Load-test seat holds at the morning peak', { maxAttempts: 1 })
  await work(flaky, 'tester', { error: 'The staging database is full', tokensUsed: 3100 })
  await work(await offer('Write up the refund incident'), 'scribe', { tokensUsed: 1200 })
  await offer('Plan the winter timetable release', { agent: 'planner' })
}
