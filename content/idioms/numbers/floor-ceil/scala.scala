@main def run(): Unit =
  println(s"${math.floor(-2.5).toLong} ${math.ceil(-2.5).toLong}")

  val (items, perPage) = (45, 20)
  println(Math.ceilDiv(items, perPage))
