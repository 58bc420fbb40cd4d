- id: from-text
  label: From text
  holes: { text: str }
  like: { text: ['true', 'True', 'TRUE', 'false', '1', 't', 'yes'] }
  code:
    python: text.lower() == "true"
    clojure: (Boolean/parseBoolean text)
    scala: text.toBooleanOption.getOrElse(false)
    go: |
      import "strings"
      strings.EqualFold(text, "true")
    java: Boolean.parseBoolean(text)
    typescript: text.toLowerCase() === "true"
    rust: text.eq_ignore_ascii_case("true")
    ruby: text.casecmp?("true")

- id: to-number
  label: True as 1, in a count
  holes: { total: int, flag: bool }
  code:
    python: total + int(flag)
    clojure: (+ total (if flag 1 0))
    scala: total + (if flag then 1 else 0)
    go: |
      n := total
      if flag { n++ }
      => n
    java: |
      total + (flag ? 1 : 0)
    typescript: total + Number(flag)
    rust: total + i64::from(flag)
    ruby: |
      flag ? 1 : 0
