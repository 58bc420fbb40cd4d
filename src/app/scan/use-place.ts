import { createContext, useContext } from 'react';
import { useKept } from '../place.ts';

/** Tells one report from the next, whose place starts afresh. */
export const ReportName = createContext('');

/** A part of the reader's place in the report, which Back and a reload keep. */
export function usePlace<Value extends string | number>(name: string, initial: Value): [Value, (value: Value) => void] {
  return useKept(`${useContext(ReportName)} ${name}`, initial);
}
