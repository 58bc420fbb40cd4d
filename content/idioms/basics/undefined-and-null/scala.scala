@main def run(): Unit =
  for phone <- List(None, Some(None), Some(Some("555"))) do
    phone match
      case None => println("keep")
      case Some(None) => println("clear")
      case Some(Some(number)) => println(s"set $number")
