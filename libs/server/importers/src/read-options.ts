import { type DateOrder, type DecimalMark, InputError } from '@tidemark/dto';
import iconv from 'iconv-lite';
import { IANAZone } from 'luxon';
import { compileLayout } from './custom-log/compile-layout';
import { quote } from './quote';

export { DATE_ORDERS, type DateOrder, DECIMAL_MARKS, type DecimalMark } from '@tidemark/dto';

/** What someone may say about a file that its content does not. */
export interface ReadOptions {
  /** An nginx or Apache format string. */
  logFormat?: string;
  dateOrder?: DateOrder;
  decimal?: DecimalMark;
  encoding?: string;
  /** The zone of times that name none. */
  fileTimezone?: string;
  /** The most bytes to read, counted after decompression. */
  maxBytes?: number;
}

export function checkReadOptions({ logFormat, encoding, fileTimezone }: ReadOptions): void {
  if (logFormat !== undefined) compileLayout(logFormat);
  if (encoding !== undefined && !iconv.encodingExists(encoding)) {
    throw new InputError(`${quote(encoding)} is not a known encoding. Use a name such as windows-1251.`, 'encoding');
  }
  if (fileTimezone !== undefined && !IANAZone.isValidZone(fileTimezone)) {
    throw new InputError(`${quote(fileTimezone)} is not a time zone. Use a name such as Europe/Paris.`, 'fileTimezone');
  }
}
