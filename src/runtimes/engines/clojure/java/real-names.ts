// What exists on the real JVM, which tells a typo from something that the browser lacks. A test writes the file.
import names from './real-names.json' with { type: 'json' };

const has = (list: string, name: string): boolean => ` ${list} `.includes(` ${name} `);

const statics: Record<string, string | undefined> = names.statics;

export const isRealNamespace = (name: string): boolean => has(names.namespaces, name);

/** Whether every namespace can use the class by this name, without importing it. */
export const isRealDefaultClass = (name: string): boolean => has(names.classes, name);

export const isRealStringMethod = (name: string): boolean => has(names.stringMethods, name);

export const isRealStatic = (className: string, name: string): boolean => has(statics[className] ?? '', name);
