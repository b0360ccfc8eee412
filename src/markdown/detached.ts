/** A copy. To V8, a piece of a text is a view of it, which would keep every file's text in memory for the whole build. */
export function detached<Value>(value: Value): Value {
  return JSON.parse(JSON.stringify(value)) as Value;
}
