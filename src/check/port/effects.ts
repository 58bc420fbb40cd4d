// A function would be given made-up arguments, so one that visibly acts on the world is not called.
import type { ByLanguage } from '../../catalog/languages.ts';
import { type Reach, replaceLiterals } from './source-text.ts';

const EFFECTS = ['writes files', 'starts processes', 'uses the network'];

const JVM = [
  /\bFiles[./](write|delete|create|move|copy|new(Output|BufferedW))\w*|\b(File(Writer|OutputStream)|RandomAccessFile)\b|\bPrint(Writer|Stream)\.?[ (]+(?!(new |\()?(StringW|ByteArray|System))\w|\.(delete(OnExit)?(\(\)| \()|mkdirs?\b|createNewFile|renameTo)/,
  /\bProcess(Builder|Handle)\b|getRuntime\W*exec\b/,
  /\b(Http(Client|URLConnection)|\w*Socket|DriverManager|InetAddress)\b|\bopen(Connection|Stream)\b/,
] as const;

const withJvm = (...own: RegExp[]): RegExp[] =>
  JVM.map(({ source }, index) => new RegExp(`${source}|${own[index]?.source}`));

const signs: ByLanguage<readonly RegExp[]> = {
  python: [
    /\bopen\((?:[^()]|\([^()]*\))*["'][rbt]*[wax+][bt+]*["']|\.(write_text|write_bytes|unlink|mkdir|rmdir|touch|rename|chmod|symlink_to|to_csv|to_excel|to_parquet|savefig|extractall)\(|\bos\.(remove\w*|renames?|replace|makedirs|mkdir|rmdir|unlink|chmod|chown|truncate|symlink|link|open)\b|\b(shutil\.(?!get_|which)|(tempfile|sqlite3|shelve|dbm)\.)\w+|\b\w*FileHandler\b/,
    /\bsubprocess\.\w+|\bos\.(system|popen|exec\w+|spawn\w+|posix_spawn|fork|kill\w*|startfile)\b|\b(multiprocessing|webbrowser|pexpect|pty)\.\w+|create_subprocess/,
    /\b(urllib\.request|http\.client|urlopen|open_connection)\b|\bsocket\.(socket|create_|get)\w*|\b(requests|httpx|aiohttp|urllib3|smtplib|ftplib|imaplib|boto3|paramiko|psycopg2?|pymysql|pymongo|redis)\.(get|post|put|patch|delete|head|request|connect|client|resource|stream|[A-Z]\w+)\(/,
  ],
  go: [
    /\b(os|ioutil)\.(WriteFile|Create\w*|OpenFile|Remove\w*|Rename|Mkdir\w*|Chmod|Chown|Truncate|Symlink|Link|Temp(File|Dir))\b/,
    /\bexec\.Command|\bos\.(StartProcess|FindProcess)|\bsyscall\.(Exec|ForkExec|Kill)/,
    /\bhttp\.(Get|Post\w*|Head|NewRequest\w*|\w*Client|Listen\w+)\b|\b(net|tls|smtp|rpc|grpc)\.(Dial|Listen|Lookup|SendMail)\w*|\bsql\.Open/,
  ],
  typescript: [
    /\b(fs\w*|fs\/promises|promises)\.(write|append|rm|unlink|mkd|rename|copy|cp|truncate|chmod|symlink|open|createWrite)\w*|\b(writeFile|appendFile|createWriteStream)\w*/,
    /\bchild_process\b|\bexeca\b|\bprocess\.kill\b/,
    /(?<![.\w])fetch\(|\b(https?|http2|net|tls|dgram|dns)\.(get|request|connect|create\w+|lookup)\b|\b(axios|WebSocket|XMLHttpRequest)\b/,
  ],
  rust: [
    /\bfs::(write|remove_\w+|create_dir\w*|rename|copy|set_permissions)\b|\bFile::(create|options)|\bOpenOptions\b/,
    /\bprocess::Command\b|\bCommand::new\b/,
    /\b(Tcp(Stream|Listener)|UdpSocket|reqwest|ureq)::/,
  ],
  java: JVM,
  scala: withJvm(
    /\bos\.(write|remove|move|copy|makeDir)\b/,
    /\bos\.(proc|call|spawn)\b|\bProcess\(|[")\w][. ]!!?(?=\s*$|\.)/,
    /\bfromURL\b|\brequests\.(get|post|put|delete)\(/,
  ),
  clojure: withJvm(
    /\((spit|[\w.]+\/(writer|output-stream|delete-file|make-parents|copy))\s/,
    /\(([\w.]+\/)?sh\s|\b(shell|process)\/\w+/,
    /\((http|client|hato)\/\w+|\(slurp\s+(\(str\s+)?"http/,
  ),
};

/** Lines that give something of a module another name, with the module and the list of names. */
const IMPORTS: ByLanguage<RegExp> = {
  python: /^\s*(?:from +(?<from>[\w.]+) +)?import +(?<names>\([^)]*\)|.*)/gm,
  typescript: /^import +(?<names>[^'"]*?) from +['"](?:node:)?(?<from>[^'"]+)/gm,
  rust: /^use +(?<from>[\w:]+)::(?<names>[^;]*)/gm,
};

/** The imported things that a function uses, written in full: `remove(path)` may be `os.remove(path)`. */
function importedUses(code: string, { language, surroundings }: Reach): string[] {
  const pattern = IMPORTS[language];
  return [...(pattern ? surroundings.matchAll(pattern) : [])].flatMap(({ groups: { from, names = '' } = {} }) =>
    [...names.matchAll(/([\w.]+|\*)(?: +as +(\w+))?/g)].flatMap(([, name = '', alias = name]) => {
      const uses =
        code.match(new RegExp(`(?<![\\w.])${alias.replace(/\W/g, '\\$&')}(?=[.(]|::)[\\w.:]*\\(?`, 'g')) ?? [];
      const full = [from, name].filter((part) => part && part !== '*').join(language === 'rust' ? '::' : '.');
      return uses.map((use) => full + use.slice(alias.length));
    }),
  );
}

/** Such as "writes files (`os.remove`)". */
export function visibleEffect(reach: Reach): string | undefined {
  // A message may mention anything, while a file's mode and an address have no spaces.
  const code = replaceLiterals(reach, (literal) => (/\s/.test(literal) ? '""' : literal));
  const lines = [...code.split('\n'), ...importedUses(code, reach), code.replace(/([(,])\s+/g, '$1')];
  for (const [index, sign] of (signs[reach.language] ?? []).entries()) {
    const found = lines.map((line) => sign.exec(line)?.[0]).find(Boolean);
    if (found) return `${EFFECTS[index]} (\`${found.replace(/^[.(]|(?<=.)\(.*|\s+$/g, '')}\`)`;
  }
  return undefined;
}
