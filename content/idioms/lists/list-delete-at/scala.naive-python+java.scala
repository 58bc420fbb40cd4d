import scala.collection.mutable.ArrayBuffer

@main def run(): Unit =
  val tracks =
    ArrayBuffer("intro", "ad", "song", "talk", "news", "outro")

  println(tracks.remove(1))
  tracks.remove(2, 4)
  println(tracks)
