- id: decode
  label: From JSON
  code:
    python: User(**json.loads(…))
    clojure: (json/read-str … :key-fn keyword)
    scala: |
      case class User(…) derives Codec
      … decode[User](…)
    go: |
      var user User
      err := json.Unmarshal([]byte(…), &user)

- id: encode
  label: To JSON
  code:
    python: json.dumps(asdict(user), separators=(",", ":"))
    clojure: (json/write-str user)
    scala: user.asJson.noSpaces
    go: |
      type User struct { Name string `json:"name"` … }
      … json.Marshal(user)
