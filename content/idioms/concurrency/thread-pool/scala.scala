import java.util.concurrent.Executors
import scala.concurrent.duration.*
import scala.concurrent.{Await, ExecutionContext, Future}
import scala.util.Using

def checksum(name: String): Int = name.getBytes.map(_ & 0xff).sum

@main def run(): Unit =
  val files = List("a.png", "b.png", "notes.txt")
  Using.resource(Executors.newFixedThreadPool(2)): pool =>
    given ExecutionContext = ExecutionContext.fromExecutor(pool)
    val sums = Future.traverse(files)(file => Future(checksum(file)))
    println(Await.result(sums, 10.seconds))
