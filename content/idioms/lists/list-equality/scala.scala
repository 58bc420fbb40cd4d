@main def run(): Unit =
  val header = "id,name".split(",", -1).toSeq

  println(header == Seq("id", "name"))
  println(header == Seq("name", "id"))
