- id: lines
  code:
    python: |
      query = """\
      SELECT "name"
        FROM users
       WHERE active"""
    clojure: |
      (str/join "\n" ["SELECT \"name\""
                      "  FROM users"
                      " WHERE active"])
    scala: |
      """SELECT "name"
        |  FROM users
        | WHERE active""".stripMargin
    go: |
      const query = `SELECT "name"
        FROM users
       WHERE active`
