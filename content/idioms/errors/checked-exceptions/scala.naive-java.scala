import java.nio.file.{Files, Path}

@throws[java.io.IOException]
def load(name: String): String = Files.readString(Path.of(name))

@main def run(): Unit =
  println(load("motd.txt"))
