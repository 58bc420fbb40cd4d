/** The folder of a relative path, with its final slash. It is empty at the root. */
export const posixFolder = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);
