import pg from 'pg'

const { builtins, arrayParser } = pg.types
const ARRAY_OF = { int4: 1007, text: 1009, int8: 1016 }

type Parser = (text: string) => unknown

const asIs: Parser = (text) => text
const arrayOf =
  (parse: Parser): Parser =>
  (text) =>
    (arrayParser as unknown as { create(text: string, each: Parser): { parse(): unknown } }).create(text, parse).parse()

/** Postgres leaves the minutes out of a zone that has none. */
const time: Parser = (text) => new Date(text.replace(' ', 'T').replace(/[+-]\d\d$/, '$&:00'))

const bytes: Parser = (text) =>
  text.startsWith('\\x') ? Buffer.from(text.slice(2), 'hex') : pg.types.getTypeParser(builtins.BYTEA)(text)

const parsers: Record<number, Parser> = {
  [builtins.TEXT]: asIs,
  [builtins.VARCHAR]: asIs,
  [builtins.UUID]: asIs,
  [builtins.NUMERIC]: asIs,
  [builtins.BOOL]: (text) => text === 't',
  [builtins.BYTEA]: bytes,
  [builtins.INT2]: Number,
  [builtins.INT4]: Number,
  [builtins.INT8]: Number,
  [builtins.FLOAT4]: Number,
  [builtins.FLOAT8]: Number,
  [builtins.JSON]: JSON.parse,
  [builtins.JSONB]: JSON.parse,
  [builtins.TIMESTAMPTZ]: time,
  [ARRAY_OF.int4]: arrayOf(Number),
  [ARRAY_OF.int8]: arrayOf(Number),
  [ARRAY_OF.text]: arrayOf(asIs),
}

/** How the store reads the types that it uses, whatever parsers the program around it has set for pg. */
export const types = {
  getTypeParser: (oid: number) => parsers[oid] ?? pg.types.getTypeParser(oid),
} as pg.CustomTypesConfig
