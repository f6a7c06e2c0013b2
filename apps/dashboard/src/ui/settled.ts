import { useEffect, useState } from 'react'

const TYPING_MS = 150

/** What was typed, once the typing pauses. */
export function useSettled<Value>(value: Value): Value {
  const json = JSON.stringify(value)
  const [settled, setSettled] = useState(value)
  useEffect(() => {
    const timer = setTimeout(() => setSettled(JSON.parse(json)), TYPING_MS)
    return () => clearTimeout(timer)
  }, [json])
  return settled
}
