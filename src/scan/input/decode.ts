// In the browser, iconv-lite needs the packages `buffer` and `string_decoder`. Its version 1 does not, but reads
// big-endian UTF-16 as little-endian.
import iconv from 'iconv-lite';
import { chardet } from 'jschardet';

const { MODERN_WEB, LEGACY_ISO } = chardet.EncodingEra;

/** The whole file is looked at, and only encodings that iconv has and that Python is written in are considered. */
const options = {
  maxBytes: Number.MAX_SAFE_INTEGER,
  encodingEra: MODERN_WEB | LEGACY_ISO,
  excludeEncodings: [
    'utf-8-sig',
    'utf-7',
    'hz',
    'johab',
    'iso2022_kr',
    'iso2022_jp_2',
    'iso2022_jp_2004',
    'iso2022_jp_ext',
  ],
};

/** The detector names no encoding for code that starts like a bitmap, as `BMI = 25` does. */
export const decode = (bytes: Uint8Array): string =>
  iconv.decode(bytes, chardet.detect(bytes, options).encoding ?? 'utf-8');
