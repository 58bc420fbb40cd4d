title: URL libraries follow different standards
harm: 2
text: >
  Python's `urllib.parse` takes almost any text and leaves its escapes alone. The JVM's `URI` follows the older RFC
  2396 and throws on a space, while Go, Rust and JavaScript escape it for you. They also part ways over capitals in a
  host, a link that is only a query, and what an absent part is.
when: the address has escapes, unusual characters, or a part that is empty or absent
condition:
  any:
    - { result: '^None$' }
    - { text: '[^\w./?=#&:-]|#.*#' }
    - { text: '^$|^\?|[?#]$|\?#|(?<!:)//|\.\.|^/\.|^(?![a-z]+://).*:' }
    # A host that is more than lower-case words and a port.
    - { text: '//(?![a-z][a-z0-9]*([.-][a-z][a-z0-9]*)*(:\d+)?([/?#]|$))' }
    # An address with no path, to which some libraries add a slash.
    - { result: "^'[a-z]+://[^/?#]*([?#].*)?'$" }
