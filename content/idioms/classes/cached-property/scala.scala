class Document(text: String):
  lazy val words: Int =
    println("counting")
    raw"(?U)\S+".r.findAllIn(text).size

@main def run(): Unit =
  val doc = Document("to be or not")
  println("loaded")
  println(doc.words + doc.words)
