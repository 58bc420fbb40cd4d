import scala.collection.mutable.ListBuffer
import scala.sys.process.*

@main def run(): Unit =
  val errors = ListBuffer[String]()
  val command = Seq("sh", "-c", "echo no space >&2; exit 3")
  val status = command.!(ProcessLogger(_ => (), errors += _))
  if status != 0 then println(s"$status ${errors.mkString("\n")}")
