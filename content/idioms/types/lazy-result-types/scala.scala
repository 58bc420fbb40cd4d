import scala.concurrent.{Await, Future}
import scala.concurrent.ExecutionContext.Implicits.global
import scala.concurrent.duration.*

def squares(n: Int): Iterator[Long] =
  Iterator.tabulate(n)(i => i.toLong * i)

def totalLater(n: Int): Future[Long] = Future(squares(n).sum)

@main def run(): Unit =
  println(Await.result(totalLater(4), 15.seconds))
