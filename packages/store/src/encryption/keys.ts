import { type RawBuilder, sql } from 'kysely'
import { isSealed } from './sealed.js'
import { digestOf, type TenantKey } from './tenant-key.js'

/**
 * The keys that one tenant's rows may be under, the one for writing first. There are two while it is being encrypted
 * or its key is being changed. `undefined` stands for the clear.
 */
export class Keys {
  constructor(
    readonly generations: (TenantKey | undefined)[],
    /** The tenant's id, and the mark that changes whenever its keys do. Absent if the database is not encrypted. */
    readonly of?: { tenant: string; epoch: string | null },
  ) {}

  get current(): TenantKey | undefined {
    return this.generations[0]
  }

  /**
   * A condition for every statement that matches on hashes. If the keys have changed since these were loaded, it fails
   * the statement, which would otherwise find nothing, and the request is made again with the new ones.
   */
  get unchanged(): RawBuilder<boolean> {
    if (!this.of) return sql`(select cairn.keys_changed('') from cairn.encryption) is null`
    const { tenant, epoch } = this.of
    return sql`(
      select cairn.keys_changed(id) from cairn.tenants where id = ${tenant} and key_epoch is distinct from ${epoch}
    ) is null`
  }

  /** Every form in which an index may hold some values: all of them under one key, then all under the other. */
  forms(values: string[]): string[][] {
    if (!this.current) return [values]
    const digests = values.map(digestOf)
    return this.generations.map((key) => (key ? digests.map((digest) => key.hash(digest)) : values))
  }

  /** Some items by every form in which an index may hold them, given the form that each has in the clear. */
  byForm<Item>(items: Item[], clear: (item: Item) => string): Map<string, Item> {
    const forms = this.forms(items.map(clear))
    return new Map(forms.flatMap((own) => own.map((form, index) => [form, items[index] as Item] as const)))
  }

  /** A value, or a hash of it under either key, as an index is to hold it from now on. */
  hash(value: string): string {
    return this.current ? this.current.hash(this.digest(value)) : value
  }

  /** The same for a value and for its hash under either key. */
  digest(value: string): Buffer {
    return this.current?.unhash(value) ?? this.generations[1]?.unhash(value) ?? digestOf(value)
  }

  /** A value, in the clear or under either key, as it is to be stored from now on. */
  seal(value: string): string {
    const clear = this.open(value)
    // What cannot be opened stays as it is, for `verify` to name.
    return this.current && !isSealed(clear) ? this.current.seal(clear) : value
  }

  /** A value that is in the clear, or that cannot be opened, is returned as it is. */
  open(stored: string): string {
    return this.keyOf(stored)?.open(stored) ?? stored
  }

  keyOf(stored: string): TenantKey | undefined {
    return this.generations.find((key) => key && stored.startsWith(key.sealMark))
  }
}

export const NO_KEYS = new Keys([undefined])
