@main def run(): Unit =
  var issued = 7
  val ticket = issued
  issued += 1
  println(s"$ticket $issued")

  issued += 1
  println(issued)
