// The fields whose text is still being read, which a form waits for before it submits.

let underWay: Promise<unknown> = Promise.resolve();

export function whileReading(reading: Promise<unknown>): void {
  underWay = Promise.allSettled([underWay, reading]).then(() => undefined);
}

export function allRead(): Promise<unknown> {
  return underWay;
}
