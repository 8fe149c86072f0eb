// Adding a document to a client's file.
import { attempt } from '../../../app';
import { uploadDocument } from '../../../backend/office';
import type { OrderPaper } from '../../../generated/rules';
import { t } from '../../../i18n';
import { carryOut } from '../../office';
import { paperText } from '../words';

/** Asks for the file. Without a product, the paper serves all of the client's. A supply commitment names its asset. */
export function filePaper(
  client: string,
  paper: OrderPaper,
  product: string | null,
  asset: string | null = null,
): Promise<void> {
  return attempt(async () => {
    const file = await uploadDocument({ type: 'dialog', title: paperText(paper) });
    if (!file) return;
    const done = t('deals.file.added', { paper: paperText(paper) });
    await carryOut(
      { type: 'deal', command: { type: 'file_papers', client, papers: [{ paper, product, asset, file }] } },
      done,
    );
  });
}
