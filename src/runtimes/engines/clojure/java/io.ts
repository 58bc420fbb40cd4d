import { raise } from './classes.ts';
import { stringMethods } from './strings.ts';

/** Text by absolute path, and null for a folder. */
const disk = new Map<string, string | null>([
  ['/', null],
  ['/tmp', null],
  ['/work', null],
]);

export class Writer {
  readonly className: string = 'Writer';
  constructor(readonly take: (text: string) => void) {}
  write = (text: unknown): void => this.take(typeof text === 'number' ? String.fromCharCode(text) : String(text));
  newLine = (): void => this.take('\n');
  flush(): void {}
  close(): void {}
}

/** StringWriter and StringBuilder. */
export class TextBuffer extends Writer {
  text = '';
  constructor(
    override readonly className: string,
    readonly textOf: (value: unknown) => string,
  ) {
    super((text) => (this.text += text));
  }
  append(value: unknown): this {
    this.text += value === null ? 'null' : this.textOf(value);
    return this;
  }
  reverse(): this {
    this.text = Array.from(this.text).reverse().join('');
    return this;
  }
  length = (): number => this.text.length;
  override toString = (): string => this.text;
}

export class Reader {
  readonly className = 'BufferedReader';
  #closed = false;
  constructor(private text: string) {}

  #take(pattern: RegExp): string {
    if (this.#closed) raise('IOException', 'Stream closed');
    const [taken = ''] = pattern.exec(this.text) ?? [];
    this.text = this.text.slice(taken.length);
    return taken;
  }

  readLine = (): string | null =>
    (this.#take(/^[^\r\n]*(\r\n?|\n)?/) || null)?.replace(/(?<![\r\n])[\r\n]+$/, '') ?? null;
  readRest = (): string => this.#take(/[^]*/);
  close(): void {
    this.#closed = true;
  }
}

/** java.io.File, on a disk that lasts for one run. */
export class JavaFile {
  readonly className = 'File';
  readonly path: string;

  constructor(...parts: unknown[]) {
    this.path = parts
      .join('/')
      .replace(/\/+/g, '/')
      .replace(/(?<=.)\/$/, '');
  }

  toString = (): string => this.path;
  getPath = this.toString;
  getName = (): string => this.path.replace(/^.*\//, '');
  isAbsolute = (): boolean => this.path.startsWith('/');
  getAbsolutePath = (): string => (this.isAbsolute() ? this.path : `/work/${this.path}`);
  getAbsoluteFile = (): JavaFile => new JavaFile(this.getAbsolutePath());
  getParent = (): string | null => (/.\/|\/./.test(this.path) ? this.path.replace(/\/[^/]*$/, '') || '/' : null);
  getParentFile = (): JavaFile | null => (this.getParent() ? new JavaFile(this.getParent()) : null);
  exists = (): boolean => disk.has(this.getCanonicalPath());
  isDirectory = (): boolean => disk.get(this.getCanonicalPath()) === null;
  isFile = (): boolean => this.exists() && !this.isDirectory();
  length = (): number => stringMethods.getBytes(disk.get(this.getCanonicalPath()) ?? '').length;
  listFiles = (): JavaFile[] | null => this.list()?.map((name) => new JavaFile(this.path, name)) ?? null;
  delete = (): boolean => !this.list()?.length && disk.delete(this.getCanonicalPath());
  mkdir = (): boolean => this.#create(null);
  createNewFile = (): boolean => this.#create('');

  getCanonicalPath(): string {
    const parts: string[] = [];
    for (const part of this.getAbsolutePath().split('/')) {
      if (part === '..') parts.pop();
      else if (part !== '' && part !== '.') parts.push(part);
    }
    return `/${parts.join('/')}`;
  }

  #create(content: string | null): boolean {
    if (this.exists() || !new JavaFile(this.path, '..').isDirectory()) return false;
    disk.set(this.getCanonicalPath(), content);
    return true;
  }

  #missing(): never {
    return raise(
      'FileNotFoundException',
      `${this.path} (${this.exists() ? 'Is a directory' : 'No such file or directory'})`,
    );
  }

  mkdirs(): boolean {
    this.getParentFile()?.mkdirs();
    return this.mkdir();
  }

  list(): string[] | null {
    const prefix = this.getCanonicalPath().replace(/\/?$/, '/');
    const inside = [...disk.keys()].filter((path) => path.startsWith(prefix)).map((path) => path.slice(prefix.length));
    return this.isDirectory() ? inside.filter((name) => /^[^/]+$/.test(name)) : null;
  }

  renameTo(other: JavaFile): boolean {
    const [from, to] = [this.getCanonicalPath(), other.getCanonicalPath()];
    const moving = [...disk].filter(([path]) => `${path}/`.startsWith(`${from}/`));
    for (const [path] of moving) disk.delete(path);
    for (const [path, content] of moving) disk.set(to + path.slice(from.length), content);
    return moving.length > 0;
  }

  reader = (): Reader => new Reader(disk.get(this.getCanonicalPath()) ?? this.#missing());

  writer(append: boolean): Writer {
    const path = this.getCanonicalPath();
    if (!this.createNewFile() && !this.isFile()) this.#missing();
    if (!append) disk.set(path, '');
    return new Writer((text) => disk.set(path, (disk.get(path) ?? '') + text));
  }
}
