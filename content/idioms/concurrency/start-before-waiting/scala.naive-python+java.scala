import scala.concurrent.ExecutionContext.Implicits.global
import scala.concurrent.duration.*
import scala.concurrent.{Await, Future, Promise}

@main def run(): Unit =
  val reply = Promise[Unit]()

  def fetch(topic: String): Future[Int] =
    println(s"request $topic")
    reply.future.map(_ => topic.getBytes.length)

  val total =
    for
      prices <- fetch("prices")
      stock <- fetch("stock")
    yield prices + stock
  println("server replies")
  reply.success(())
  println(Await.result(total, 10.seconds))
