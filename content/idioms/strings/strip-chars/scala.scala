@main def run(): Unit =
  println("00420".dropWhile(_ == '0'))
  println("docs/api//".replaceAll("/+\\z", ""))
  println("*_note_*".replaceAll("^[*_]+|[*_]+\\z", ""))
