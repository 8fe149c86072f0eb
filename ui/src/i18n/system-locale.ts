// Under the C locale WebKitGTK names its language "C", and a library that hands that to Intl fails as it loads.
try {
  Intl.getCanonicalLocales(navigator.language);
} catch {
  Object.defineProperty(navigator, 'language', { value: 'en' });
}

export {};
