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
    java: |
      var query = """
          SELECT "name"
            FROM users
           WHERE active""";
    typescript: |
      const query = `SELECT "name"
        FROM users
       WHERE active`;
    rust: |
      r#"SELECT "name"
        FROM users
       WHERE active"#
    ruby: |
      query = <<~SQL
        SELECT "name"
          FROM users
         WHERE active
      SQL
