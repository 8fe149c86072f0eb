// A form that Rust reads: what was typed, and what Rust says of each field.
import { assetFaultText, dealFaultText, firmFaultText } from '../../app';
import type { FormField, FormSlot, FormTrouble } from '../../generated/office';
import { t } from '../../i18n';

export type Texts = Partial<Record<FormField, string>>;
type Slots = Partial<Record<FormField, FormSlot>>;

export interface Sheet {
  /** Reactive, and written to by the fields. */
  texts: Texts;
  slots: Slots;
  /** Each field's `data-test` name is NAME-FIELD. */
  test: string;
}

export function fieldText(field: FormField): string {
  return t(`asset.field.${field}`);
}

export function troubleText(trouble: FormTrouble): string {
  if (trouble.type === 'rule') return assetFaultText(trouble.fault);
  if (trouble.type === 'deal') return dealFaultText(trouble.fault, null);
  return trouble.type === 'firm' ? firmFaultText(trouble.fault) : t(`asset.trouble.${trouble.type}`);
}

/** An empty field is not an error yet: it is marked as required. */
export function notesOf(slot: FormSlot | undefined): { aside?: string; error?: string } {
  if (!slot?.trouble) return {};
  return slot.trouble.type === 'missing' ? { aside: t('asset.trouble.missing') } : { error: troubleText(slot.trouble) };
}

export function troublesOf(slots: Slots): [FormField, FormTrouble][] {
  return Object.entries(slots).flatMap(([field, { trouble }]) => (trouble ? [[field as FormField, trouble]] : []));
}
