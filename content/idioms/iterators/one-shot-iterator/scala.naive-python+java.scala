@main def run(): Unit =
  val lines = "eggs\nmilk".linesIterator

  println(lines.size)
  lines.foreach(println)
