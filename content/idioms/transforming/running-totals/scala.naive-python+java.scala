@main def run(): Unit =
  val payments = List(50, -20, 35)

  println(payments.scanLeft(0)(_ + _))
