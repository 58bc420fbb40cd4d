import java.nio.file.{Files, Path}
import scala.util.Try

def load(name: String): Try[String] =
  Try(Files.readString(Path.of(name)))

@main def run(): Unit =
  println(load("motd.txt").getOrElse("no message today"))
