import { useMemo, useState, type ReactNode } from 'react';
import { t, type TextKey } from '@/messages/text';
import type { DateOrder } from '@/sources/read/dates';
import { FALLBACK_ENCODING } from '@/sources/read/decode';
import { readFile, type Doubts, type FileContent } from '@/sources/read/read-file';
import { ConfirmDialog } from '@/ui/kit/dialog';
import { SelectField } from '@/ui/kit/field';

const ENCODINGS: [label: string, name: TextKey][] = [
  [FALLBACK_ENCODING, 'encodingWestern'],
  ['macintosh', 'encodingMac'],
  ['windows-1250', 'encodingCentral'],
  ['windows-1251', 'encodingCyrillic'],
  ['windows-1253', 'encodingGreek'],
  ['windows-1254', 'encodingTurkish'],
  ['windows-1255', 'encodingHebrew'],
  ['windows-1256', 'encodingArabic'],
  ['gb18030', 'encodingSimplified'],
  ['big5', 'encodingTraditional'],
  ['shift_jis', 'encodingJapanese'],
  ['euc-kr', 'encodingKorean'],
];

interface DoubtsDialogProps {
  bytes: Uint8Array;
  onConfirm: (content: FileContent) => Promise<void>;
  onClose: () => void;
}

/** Asks what a file does not say about itself, instead of guessing in silence. */
export function DoubtsDialog({ bytes, onConfirm, onClose }: DoubtsDialogProps): ReactNode {
  const [encoding, setEncoding] = useState(FALLBACK_ENCODING);
  const [dateOrder, setDateOrder] = useState<DateOrder>(
    navigator.language === 'en-US' ? 'month-first' : 'day-first',
  );
  const doubts = useMemo(() => readFile(bytes).doubts, [bytes]);
  const sample = useMemo((): Doubts['encoding'] => {
    try {
      return readFile(bytes, { encoding }).doubts.encoding;
    } catch {
      // The wrong code page can swallow a quote. Confirming it shows that cause.
      return undefined;
    }
  }, [bytes, encoding]);

  return (
    <ConfirmDialog
      title={t('doubtsTitle')}
      confirmLabel={t('doubtsConfirm')}
      onConfirm={() => onConfirm(readFile(bytes, { encoding, dateOrder }))}
      onClose={onClose}
    >
      {doubts.encoding && (
        <SelectField
          label={t('doubtsEncoding')}
          hint={t('doubtsEncodingHint', sample?.slice(0, 120) ?? '')}
          value={encoding}
          onChange={({ target }) => setEncoding(target.value)}
        >
          {ENCODINGS.map(([label, name]) => (
            <option key={label} value={label}>
              {t(name)}
            </option>
          ))}
        </SelectField>
      )}
      {doubts.dateOrder && (
        <SelectField
          label={t('doubtsDate', doubts.dateOrder)}
          value={dateOrder}
          onChange={({ target }) => setDateOrder(target.value as DateOrder)}
        >
          <option value="day-first">{t('doubtsDayFirst')}</option>
          <option value="month-first">{t('doubtsMonthFirst')}</option>
        </SelectField>
      )}
    </ConfirmDialog>
  );
}
