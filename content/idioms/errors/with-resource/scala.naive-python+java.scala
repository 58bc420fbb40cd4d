// hide
import java.nio.file.{Files, Path}
// show
import scala.io.Source
import scala.util.Using

@main def run(): Unit =
  // hide
  Files.writeString(Path.of("names.txt"), "ann\nrobert\n")
  // show
  val sizes = Using(Source.fromFile("names.txt")): file =>
    file.getLines().map(_.length)
  println(sizes.get.toList)
