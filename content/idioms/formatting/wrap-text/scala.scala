@main def run(): Unit =
  val text = "The night train to Vienna leaves from platform nine"

  val words = """\S+""".r.findAllIn(text)
  val lines = words.foldLeft(Vector.empty[String]):
    case (done :+ line, word) if line.length + word.length < 20 =>
      done :+ s"$line $word"
    case (done, word) => done :+ word
  lines.foreach(println)
