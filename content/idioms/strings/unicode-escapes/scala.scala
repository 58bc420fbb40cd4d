@main def run(): Unit =
  println("ネコ" == "\u30cd\u30b3")
  println("café" == "caf\u00e9")
  println("😀" == "\ud83d\ude00")
