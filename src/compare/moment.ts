const MOMENT =
  /^(?:(\d{4}-\d\d-\d\d)(?:[T ]|$))?(?:(\d\d:\d\d)(:\d\d)?(?:\.(\d{1,9}))? ?(Z|UTC|[+-]\d\d:?\d\d)?(?: [A-Z]{3,5})?)?$/;

export interface Moment {
  /** The date and the time of day, in one spelling. A date alone is at midnight. */
  local: string;
  hasTime: boolean;
  /** Such as `+0100`. */
  offset?: string;
}

/** Reads a date, a time or both, in any of the spellings close to ISO 8601 that languages print by default. */
export function momentOf(text: string): Moment | undefined {
  const [, date = '', time, seconds = ':00', fraction = '', zone] = MOMENT.exec(text) ?? [];
  if (!date && !time) return undefined;
  return {
    local: `${date} ${time ?? '00:00'}${seconds}.${fraction.padEnd(9, '0')}`,
    hasTime: time !== undefined,
    offset: zone?.replace(':', '').replace(/^(?:Z|UTC|-0000)$/, '+0000'),
  };
}
