// What the kit's components have in common.
import type { Component, Snippet } from 'svelte';

export type Tone = 'neutral' | 'accent' | 'good' | 'warn' | 'bad';

export type Icon = Component<{ size?: number | string }>;

export interface Choice<Value extends string> {
  value: Value;
  label: string;
  disabled?: boolean;
}

/** The words around a control. */
export interface Labelled {
  label: string;
  /** Keeps the label for screen readers only, as in a toolbar. */
  hideLabel?: boolean;
  /** Shown at the right of the label. */
  aside?: string;
  hint?: string | Snippet;
  error?: string | Snippet | null;
  /** Why the value cannot be changed. Giving a reason locks the control. */
  locked?: string | Snippet | null;
}
