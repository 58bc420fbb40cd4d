@main def run(): Unit =
  val query = """
    SELECT "name"
      FROM users
     WHERE active"""
  println(query)
