// Whether this window shows the list of what still binds the firm.

export const listing = $state({ open: false });
