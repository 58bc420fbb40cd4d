/**
 * WebKit ends a worker only while it is running JavaScript, so a loop inside WebAssembly outlives Stop. Nothing but the
 * browser's name shows this. Chromium's name also mentions WebKit.
 */
export const isWebKit = (): boolean => /AppleWebKit/.test(navigator.userAgent) && !/Chrome\//.test(navigator.userAgent);
