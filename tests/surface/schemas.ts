export const schemaOf = (zod, io) => zod.toJSONSchema({ io, unrepresentable: 'any' })

/** The forms that a value can take, each with a single type. */
export const formsOf = (schema) =>
  (schema.anyOf ?? schema.oneOf)?.flatMap(formsOf) ?? [schema.type ?? 'any'].flat().map((type) => ({ ...schema, type }))

export const choicesOf = (form) => form.enum ?? (form.const === undefined ? undefined : [form.const])
