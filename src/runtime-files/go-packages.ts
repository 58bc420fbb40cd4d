const words = (text: string): string[] => text.trim().split(/\s+/);

/**
 * The standard packages that Go in the browser can import, with everything that they import. The first group comes
 * with the compiler. Each later one is fetched when a program needs it, and may build on the first only.
 */
export const goPackageGroups: Record<string, string[]> = {
  common: words(`
    bufio bytes cmp container/heap container/list container/ring context embed encoding/base32 encoding/base64
    encoding/binary encoding/csv encoding/hex encoding/json errors flag fmt io io/fs iter log log/slog maps math
    math/big math/bits math/cmplx math/rand math/rand/v2 net/url os os/signal path path/filepath reflect regexp
    runtime/debug slices sort strconv strings sync sync/atomic text/tabwriter time unicode unicode/utf16 unicode/utf8
    unique weak`),
  further: words(`
    archive/tar archive/zip compress/gzip compress/zlib crypto/hmac crypto/md5 crypto/pbkdf2 crypto/rand crypto/sha1
    crypto/sha256 crypto/sha512 crypto/subtle database/sql encoding/gob encoding/xml go/parser go/version hash/crc32
    hash/fnv hash/maphash html html/template mime net net/http net/http/cookiejar net/http/httptest net/mail
    net/netip os/exec testing testing/fstest testing/quick testing/synctest text/scanner text/template time/tzdata`),
};
