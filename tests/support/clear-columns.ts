/**
 * The columns that an encrypted database leaves in the clear, by what they hold. Any other that can hold text belongs
 * in the store's `secretColumns`. A new sort of thing here must also be told in docs/encryption.md.
 */
export const clearColumns = {
  'ids that Cairn makes': `
    tenants.id tenants.key_epoch entries.memory scopes.epoch memories.id memories.lineage past_states.id erasures.memory
    links.source links.target receipts.ids usage.memory api_keys.id audit_log.position`,
  'words of its own, and kinds': `
    entries.type entries.at scopes.language memories.kind memories.status past_states.kind past_states.status links.type
    tallies.kind tallies.status spaces.embedder migrations.name migrations.timestamp`,
  'hashes of salted or random input, and wrapped keys': `
    tenants.head_hash entries.prev entries.commitment entries.hash api_keys.hash
    tenants.key tenants.old_key encryption.master`,
  'who may see what, and who asked': `
    tenants.name scopes.path memories.private_to memories.purposes api_keys.scope api_keys.record
    tallies.private_to tallies.purposes tallies.audience
    grants.scope grants.subject grants.record members.team members.member counts.counter audit_log.scope audit_log.record`,
  "a caller's request ids": 'receipts.request_id',
  'where work stands': 'marks.name marks.key marks.value tenants.rekeying',
  numbers: 'postings.list vectors.embedding sketches.data',
}
