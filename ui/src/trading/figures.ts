// An asset's figures, with its own decimals and units.
import { formatMoney, formatPrice, formatQuantity } from '../format';
import type { AssetLabel } from '../generated/desk';
import { t } from '../i18n';

/** Stands where a figure does not exist. */
export const NONE = '–';

export function priceText(value: string | null | undefined, label: AssetLabel): string {
  return value ? formatPrice(value, label.price_decimals) : NONE;
}

export function quantityText(value: string | null | undefined, label: AssetLabel): string {
  return value ? formatQuantity(value, label.unit) : NONE;
}

/** Price times quantity. Where the price is a swap's ratio, that is a number of certificates and not money. */
export function valueText(value: string, label: AssetLabel): string {
  return label.price_currency === null ? formatQuantity(value) : formatMoney(value, label.price_currency);
}

/** "RON/t", or "ratio". */
export function priceUnit(label: AssetLabel): string {
  return label.price_currency === null ? t('trading.ratio') : `${label.price_currency}/${label.unit}`;
}

/** "100 t at 21,000.00", or the quantity alone where there is no price. */
export function termsText(quantity: string | null, price: string | null, label: AssetLabel): string {
  const amount = quantityText(quantity, label);
  return price === null ? amount : t('trading.terms', { quantity: amount, price: priceText(price, label) });
}

export function isZero(value: string): boolean {
  return !/[1-9]/.test(value);
}

export function isNegative(value: string): boolean {
  return value.startsWith('-') && !isZero(value);
}

export function magnitude(value: string): string {
  return value.replace(/^-/, '');
}
