@main def run(): Unit =
  val floors = Map("ann" -> 2, "bo" -> 1, "cy" -> 2)

  val pairs = floors.map((name, floor) => (floor, name)).toList
  println(pairs.sorted)
