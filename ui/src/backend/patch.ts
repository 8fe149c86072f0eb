// Applies what `src-tauri/src/watch/patch.rs` makes.

/** Whatever the patch does not name stays the very same object, so that nothing drawn from it is looked at again. */
export function patched(old: unknown, patch: unknown): unknown {
  if (Array.isArray(patch)) return patch[0];
  const copy = (Array.isArray(old) ? old.slice() : { ...(old as object) }) as Record<string, unknown>;
  for (const [member, change] of Object.entries(patch as object)) copy[member] = patched(copy[member], change);
  return copy;
}
