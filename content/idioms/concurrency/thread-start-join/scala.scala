@main def run(): Unit =
  val pages = Vector("home", "pricing")
  val sizes = Array(0, 0)

  val threads = pages.indices.map: i =>
    Thread.startVirtualThread: () =>
      Thread.sleep(100)
      sizes(i) = pages(i).getBytes.length
  threads.foreach(_.join())
  println(sizes.toList)
