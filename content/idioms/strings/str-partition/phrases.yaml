- id: first
  label: At the first
  holes: { text: str }
  code:
    python: |
      key, _, value = text.partition("=")
      => key, value
    clojure: |
      (require '[clojure.string :as str])
      (let [[k v] (str/split text #"=" 2)]
        [k (or v "")])
    scala: |
      text match
        case s"$key=$value" => (key, value)
        case key            => (key, "")
    go: |
      import "strings"
      key, value, _ := strings.Cut(text, "=")
      => key, value
    java: |
      var parts = text.split("=", 2);
      var key = parts[0];
      var value = parts.length > 1 ? parts[1] : "";
      => key, value
    typescript: |
      const [key, ...rest] = text.split("=");
      const value = rest.join("=");
      => key, value
    rust: text.split_once('=').unwrap_or((text, ""))
    ruby: key, _, value = "query=a=b".partition("=")

- id: last
  label: At the last
  holes: { text: str }
  code:
    python: |
      before, _, after = text.rpartition(":")
      => before, after
    clojure: |
      (require '[clojure.string :as str])
      (if-let [i (str/last-index-of text ":")]
        [(subs text 0 i) (subs text (inc i))]
        ["" text])
    scala: |
      val i = text.lastIndexOf(':')
      (text.take(i), text.drop(i + 1))
    go: |
      import "strings"
      i := strings.LastIndex(text, ":")
      before, after := text[:max(0, i)], text[i+1:]
      => before, after
    java: |
      var i = text.lastIndexOf(':');
      var before = text.substring(0, Math.max(i, 0));
      var after = text.substring(i + 1);
      => before, after
    typescript: |
      const i = text.lastIndexOf(":");
      const before = text.slice(0, Math.max(i, 0));
      const after = text.slice(i + 1);
      => before, after
    rust: text.rsplit_once(':').unwrap_or(("", text))
    ruby: host, _, port = "[::1]:8080".rpartition(":")
