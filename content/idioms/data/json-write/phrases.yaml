- id: compact
  label: A value
  holes: { data: ['list[int]', 'list[str]'] }
  like: { data: [[red, green], [Ann, Bo42], ['a > b & c'], [café], [a/b]] }
  code:
    python: |
      import json
      json.dumps(data, separators=(",", ":"))
    clojure: |
      (require '[clojure.data.json :as json])
      (json/write-str data)
    scala: |
      import io.circe.syntax.*
      data.asJson.noSpaces
    go: |
      import "encoding/json"
      encoded, err := json.Marshal(data)
      text := string(encoded)
      => text, err
    java: |
      import com.google.gson.Gson;
      new Gson().toJson(data)
    rust: |
      serde_json::to_string(&data)
    typescript: JSON.stringify(data)
    ruby: JSON.generate(user)
  differs:
    - { in: clojure, cause: escaping, when: a string has a slash }
    - { in: scala, cause: escaping, when: a string has a character outside ASCII }
    - { in: go, cause: escaping, when: 'a string has <, >, & or a character outside ASCII' }
    - { in: [rust, typescript], cause: escaping, when: a string has a character outside ASCII }
    - { in: java, cause: escaping, when: 'a string has <, >, &, =, an apostrophe or a character outside ASCII' }

- id: object
  label: An object with its keys in order
  code:
    python: |
      user = {"name": "Ann", "age": 30, …}
      … json.dumps(user, separators=(",", ":"))
    clojure: (json/write-str {:name "Ann" :age 30 …})
    scala: |
      val user = Json.obj("name" := "Ann", "age" := 30, …)
      … user.noSpaces
    go: |
      user := struct {
        Name string `json:"name"`
        Age  int    `json:"age"` …
      }{"Ann", 30, …}
      data, err := json.Marshal(user)
    java: new Gson().toJson(new User("Ann", 30, false))
    rust: |
      #[derive(Serialize)]
      struct User { … }
      … serde_json::to_string(&user)?
    typescript: |
      const user = { name: "Ann", age: 30, … };
      … JSON.stringify(user)
    ruby: |
      user = { name: "Ann", age: 30, … }
      … JSON.generate(user)
