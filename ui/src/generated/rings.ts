// Generated from the Rust types by `cargo xtask generate`. Do not edit.

export const RING_NAMES: Record<string, { ro: string; en: string }> = {
  "ro-petroleum": { ro: "Petroliere", en: "Petroleum" },
  "md-petroleum": { ro: "BRM Est", en: "BRM Est" },
  "ro-emissions": { ro: "Emisii", en: "Emissions" },
  "ro-general": { ro: "General", en: "General" },
  "ro-produce": { ro: "Legume și fructe", en: "Fruit and vegetables" },
};
