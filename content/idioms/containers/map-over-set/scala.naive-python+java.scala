@main def run(): Unit =
  val offsets = Set(-3, 3, 4)

  println(offsets.map(_.abs).sum)
