import type { Output, Parsed } from '@cairn/core'

const YEAR = 365
const SIX_YEARS = 6 * YEAR + 2

/** Places to start from. docs/policy.md says what each is modelled on. */
export const templates: Record<Parsed<'applyTemplate'>['name'], Output<'applyTemplate'>['settings']> = {
  gdpr: {
    retention: [
      { kind: 'turn', days: YEAR, action: 'erase', evenPinned: true },
      { days: 2 * YEAR, action: 'trash', evenPinned: true },
    ],
    trashDays: 30,
    keepDays: 0,
    personalData: 'mask',
  },
  hipaa: {
    retention: [{ days: SIX_YEARS, action: 'trash', from: 'recordedAt' }],
    trashDays: 30,
    keepDays: SIX_YEARS,
    personalData: 'redact',
  },
  soc2: {
    retention: [{ kind: 'turn', days: YEAR, action: 'trash' }],
    trashDays: 30,
    keepDays: 0,
    personalData: 'flag',
  },
  // Records must stay as they were made, so nothing is redacted.
  finra: {
    retention: [{ days: SIX_YEARS, action: 'archive', from: 'recordedAt' }],
    trashDays: 30,
    keepDays: SIX_YEARS,
    personalData: 'mask',
  },
}
