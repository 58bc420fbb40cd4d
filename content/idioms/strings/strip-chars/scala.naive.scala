@main def run(): Unit =
  println("00420".stripPrefix("0"))
  println("docs/api//".stripSuffix("/"))
  println("*_note_*".replaceAll("^[*_]+|[*_]+\\z", ""))
