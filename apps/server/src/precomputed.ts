// The all-in-one build replaces this module with its values, so that a command starts without loading zod.
// Export plain JSON only.
import { defaultLimits, operations } from '@cairn/core/internal'
import { defaultRecipe } from '@cairn/sdk'
import manifest from '../package.json' with { type: 'json' }
import { specOf } from './operations/spec.js'

export const commandTable = Object.values(operations).map(specOf)
export const maxStdinBytes = defaultLimits.requestBytes
export const limitNames = Object.keys(defaultLimits)
export const stepNames = defaultRecipe.map(({ step }) => step)
export const version = manifest.version
