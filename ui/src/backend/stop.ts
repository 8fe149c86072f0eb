// "Stop everything".
import { call } from './door';

export const stopEverything = () => call('stop_everything');
export const liftStop = () => call('lift_stop');
