@main def run(): Unit =
  val header = "id,name".split(",", -1)

  println(header == Array("id", "name"))
  println(header == Array("name", "id"))
