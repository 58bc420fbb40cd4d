import { qualifiedName } from '../python/qualified-name.ts';
import { part, type Syntax } from '../python/syntax.ts';
import { type Landmark, Lookout } from './landmarks.ts';
import { type NamedForm, namedForms } from './named-forms.ts';

/** Where a pattern is worth trying: at a node with one of `keys` and all of `landmarks`. */
export interface Prefilter {
  keys: string[];
  landmarks?: Landmark[];
}

type Bucket<Entry> = { entry: Entry; lookouts: Lookout[] }[];
type Group<Entry> = Map<string, Bucket<Entry>>;

/** Finds the few entries that could match a node, by the prefilter that `compileRule` gave their patterns. */
export class RuleIndex<Entry> {
  // Keys are split at their first space or dot, so that a look-up joins no strings.
  readonly #groups = new Map<string, Group<Entry>>();
  readonly #kinds = this.#group('kind');
  readonly #forms = new Map<string, { test: NamedForm['test']; bucket: Bucket<Entry> }[]>();
  readonly #references = { byName: this.#group('.'), byModule: this.#group('') };
  readonly #calls = { byName: this.#group('call .'), byModule: this.#group('call') };
  readonly #lookouts = new Map<string, Lookout>();
  #visits = 0;

  #lookout(landmark: Landmark): Lookout {
    const lookout = this.#lookouts.get(landmark.join()) ?? new Lookout(landmark);
    this.#lookouts.set(landmark.join(), lookout);
    return lookout;
  }

  #visitBucket(bucket: Bucket<Entry> | undefined, node: Syntax, visit: (entry: Entry) => void): void {
    if (!bucket) return;
    for (const { entry, lookouts } of bucket) {
      let seen = 0;
      while (seen < lookouts.length && lookouts[seen]?.sees(node, this.#visits)) seen++;
      if (seen === lookouts.length) visit(entry);
    }
  }

  #group(name: string): Group<Entry> {
    const group = this.#groups.get(name) ?? new Map();
    this.#groups.set(name, group);
    return group;
  }

  /** A form is tested once for all its rules, which share a bucket. */
  #addForm(name: string, { kinds, test }: NamedForm): void {
    const bucket: Bucket<Entry> = [];
    this.#kinds.set(name, bucket);
    for (const kind of kinds) this.#forms.set(kind, [...(this.#forms.get(kind) ?? []), { test, bucket }]);
  }

  add({ keys, landmarks = [] }: Prefilter, entry: Entry): void {
    const lookouts = landmarks.map((landmark) => this.#lookout(landmark));
    for (const key of keys) {
      const form = namedForms.get(key);
      if (form && !this.#kinds.has(key)) this.#addForm(key, form);
      const [, name = 'kind', detail = key] =
        /^(call \.|\.|(?:binary|unary|augmented|simple|def) |(?:call )?(?=.*\.$))(.+?)\.?$/.exec(key) ?? [];
      const group = this.#group(name.trim());
      const bucket = group.get(detail) ?? [];
      bucket.push({ entry, lookouts });
      group.set(detail, bucket);
    }
  }

  forEachCandidate(node: Syntax, visit: (entry: Entry) => void): void {
    const { kind } = node;
    if (kind === 'items' || kind === 'block' || kind === 'clauses') return;
    this.#visits++;
    this.#visitBucket(this.#kinds.get(kind), node, visit);
    const forms = this.#forms.get(kind);
    if (forms) for (const { test, bucket } of forms) if (!test || test(node)) this.#visitBucket(bucket, node, visit);
    const reference = kind === 'call' ? part(node, 0) : node;
    if (reference.kind === 'name' || reference.kind === 'attribute') {
      const { byName, byModule } = kind === 'call' ? this.#calls : this.#references;
      const name = qualifiedName(reference);
      const dot = name?.lastIndexOf('.') ?? -1;
      const written = reference.kind === 'name' ? reference.text : part(reference, 1).text;
      this.#visitBucket(byName.get(name?.slice(dot + 1) ?? written), node, visit);
      const module = name === undefined ? part(reference, 0).text : name.slice(0, Math.max(dot, 0));
      if (module) this.#visitBucket(byModule.get(module), node, visit);
    } else if (kind === 'def' || kind === 'binary' || kind === 'unary' || kind === 'augmented' || kind === 'simple') {
      this.#visitBucket(this.#groups.get(kind)?.get(kind === 'def' ? part(node, 0).text : node.text), node, visit);
    }
  }
}
