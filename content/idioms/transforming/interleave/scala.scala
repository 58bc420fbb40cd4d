@main def run(): Unit =
  val hosts = List("Ada", "Bo", "Cy")
  val guests = List("Xi", "Yan")
  println(hosts.zip(guests).flatMap((a, b) => List(a, b)))
