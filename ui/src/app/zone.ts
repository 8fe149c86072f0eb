/** For a time that belongs to no one ring. Chișinău keeps the same hours. */
export const EXCHANGE_ZONE = 'Europe/Bucharest';
