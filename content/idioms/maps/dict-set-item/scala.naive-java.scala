@main def run(): Unit =
  val seats = Map("ann" -> 12)
  seats.updated("bo", 14)
  seats.updated("ann", 3)
  println(seats)
