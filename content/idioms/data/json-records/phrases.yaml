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
    java: gson.fromJson(text, User.class)
    rust: |
      let user: User = serde_json::from_str(text)?;
    typescript: User.parse(JSON.parse(text))
    ruby: |
      User.new(**JSON.parse(text, symbolize_names: true))

- id: encode
  label: To JSON
  code:
    python: json.dumps(asdict(user), separators=(",", ":"))
    clojure: (json/write-str user)
    scala: user.asJson.noSpaces
    go: |
      type User struct { Name string `json:"name"` … }
      … json.Marshal(user)
    java: gson.toJson(user)
    rust: serde_json::to_string(&user)?
    typescript: JSON.stringify(user)
    ruby: JSON.generate(user.to_h)
