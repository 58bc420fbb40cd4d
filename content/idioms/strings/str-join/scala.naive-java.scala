@main def run(): Unit =
  println(String.join(", ", List("red", "green", "blue")))

  val octets = List(192, 168, 0, 1)
  println(String.join(".", octets.map(_.toString)))
