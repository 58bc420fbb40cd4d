class Codec(name: String):
  println(s"codec $name")

object Codec:
  println("loading tables")

@main def run(): Unit =
  println("started")
  new Codec("gzip")
  new Codec("zstd")
