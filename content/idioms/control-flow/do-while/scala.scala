@main def run(): Unit =
  var items = 0
  var pages = 0
  while
    pages += 1
    items -= 10
    items > 0
  do ()
  println(pages)
