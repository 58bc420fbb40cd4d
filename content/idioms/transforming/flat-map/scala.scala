@main def run(): Unit =
  val lines = List("red green", "blue", "cyan pink")

  println(lines.flatMap(_.split(" ", -1)))
