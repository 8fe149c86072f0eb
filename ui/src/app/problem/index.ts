// Every way in which something fails, in the user's language.
export { Attempt, attempt } from './attempt.svelte';
export {
  assetFaultText,
  dealFaultText,
  firmFaultText,
  identityFaultText,
  outcomeText,
  problemText,
  ringName,
} from './exchange';
export { failureText, notSentText, problemOf, staleText, vaultText } from './terminal';
