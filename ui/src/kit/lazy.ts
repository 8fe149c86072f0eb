// A component whose code is read only when it is first drawn.
import type { Component } from 'svelte';
import Lazy from './Lazy.svelte';

export function lazy<Props extends object>(load: () => Promise<{ default: Component<Props> }>): Component<Props> {
  let loaded: Component<Props> | undefined;
  const remember = async () => (loaded = (await load()).default);
  return (anchor, props) => (loaded ? loaded(anchor, props) : Lazy(anchor, { loading: remember(), props }));
}
