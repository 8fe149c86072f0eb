// A file of its own, which a start in Romanian does not read.
export default import.meta.glob<string>('../locales/en/*.json', { eager: true, query: '?raw', import: 'default' });
